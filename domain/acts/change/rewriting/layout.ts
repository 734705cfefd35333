import type { Style } from '../../../tidy/cells/reader.ts';
import { isKept, type Reason } from '../../../tidy/left-out.ts';
import type { Figure } from '../../../tidy/outline/figures.ts';
import type { Sorted } from '../../../tidy/sorting.ts';
import type { TypedColumn } from '../../../tidy/table.ts';

export interface PlacedColumn {
  readonly name: string;
  /** Its place in the file's rows. An amount and its currency share one. */
  readonly index: number;
  readonly style?: Style;
  /** Some of its values are not in their own rows, but in a heading or a cell above. This is the heading that it needs. */
  readonly filled?: string;
}

/** Where a stored table lies in its file, so that a change can be written back there. It holds no cell. */
export interface Layout {
  readonly table: string;
  /** The `source` of its grid. */
  readonly grid: string;
  /** The header's last line, and the columns that it names. */
  readonly header?: { readonly line: number; readonly named: readonly number[] };
  /** Its rows lie from this line up to `next`. */
  readonly first: number;
  readonly next?: number;
  /** The rows there that are not data. */
  readonly skipped: readonly (readonly [line: number, reason: Reason])[];
  /** The stored rows are numbered from 1 in the order of their lines, but for these. */
  readonly jumps: readonly (readonly [line: number, id: number])[];
  readonly columns: readonly PlacedColumn[];
  /** The profits and ratios, and the rows that each is worked out from. */
  readonly figures?: readonly (Pick<Figure, 'parts' | 'quotient'> & { readonly line: number })[];
}

/** For a table whose rows were sorted again, and came out otherwise. */
function outlined({ found, outline, ids }: Sorted): Pick<Layout, 'skipped' | 'jumps'> & { filled: Set<number> } {
  const data = new Map(outline?.rows.map(({ line, cells }) => [line, cells]));
  const [skipped, jumps, filled]: [[number, Reason][], [number, number][], Set<number>] = [[], [], new Set()];
  let last = 0;
  for (const { line, cells } of found.held ?? []) {
    const [stored, id = 0] = [data.get(line), ids.get(line)];
    if (!stored) {
      skipped.push([line, outline?.reasons.get(line) ?? 'note']);
      continue;
    }
    if (id !== last + 1) jumps.push([line, id]);
    last = id;
    for (const [at, cell] of stored.entries()) if (cell && !cells[at]) filled.add(at);
  }
  return { skipped, jumps, filled };
}

export function layoutOf(sorted: Sorted, columns: readonly TypedColumn[], table: string): Layout {
  const { found, shape, outline } = sorted;
  const { grid, header, first, next, leftOut } = found;
  const plain = () => [...leftOut.reasons].filter(([line, reason]) => line >= first && !isKept(reason));
  const { filled, ...rows } = shape === found ? { skipped: plain(), jumps: [], filled: undefined } : outlined(sorted);
  const line = header.rows.at(-1)?.line;
  return {
    table,
    grid: grid.source,
    header: line ? { line, named: header.names.flatMap((name, at) => (name ? at : [])) } : undefined,
    first,
    next,
    ...rows,
    figures: outline?.figures.map(({ row, parts, quotient }) => ({ line: row.line, parts, quotient })),
    columns: columns.map(({ index, heading: { name }, reader: { style } }) => ({
      name,
      index,
      style,
      filled: filled?.has(index) ? (outline?.called.get(index) ?? name) : undefined,
    })),
  };
}
