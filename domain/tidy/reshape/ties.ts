/** Where each value of a tidy table is written, so that a change to either table can be made to the other. */
import type { Cell } from '../../text/cells.ts';
import type { Operand, Parts, Quotient } from '../outline/quotients.ts';
import type { Plan, Slice } from './plan.ts';

export interface End {
  readonly table: string;
  /** Pair by pair with those of the other end. */
  readonly columns: readonly string[];
  /** What all its rows have. */
  readonly fixed: readonly (readonly [column: string, value: Cell])[];
}

/** Columns that hold the same values, for one sheet or one column of periods. */
export interface Tie {
  readonly tidy: End;
  readonly written: End;
  /** The pairs that no other tie of a row has. The rest are its labels. */
  readonly own: readonly number[];
}

/** How each written row counts towards a sum. */
export interface Shares {
  /** A row counts as the others of its group do, or with none as its labels say. */
  readonly keys: readonly [groups: readonly string[], labels: readonly string[]];
  readonly signs: readonly (readonly [key: string, sign: number])[];
}

/** A total of a report, or a ratio of two. */
export interface Tally extends Shares {
  readonly tidy: End;
  readonly written: End;
  readonly quotient?: Quotient<Shares>;
}

/** Gives a cell of a tidy column as it is stored. */
type Read = (column: string, cell: string) => Cell;

function endsOf(slice: Slice, table: string, read: Read): Pick<Tie, 'tidy' | 'written'> {
  const { from, cells, fixed, only = new Map() } = slice;
  return {
    tidy: {
      table,
      columns: [...cells.keys()],
      fixed: [...fixed].map(([column, cell]) => [column, read(column, cell)]),
    },
    written: {
      table: from.table,
      columns: [...cells.values()].map((index) => from.stored.get(index) ?? ''),
      fixed: [...only].map(([index, cell]) => [from.stored.get(index) ?? '', cell]),
    },
  };
}

/** `plans` are all that were made, since two may share a label. */
export function tieOf(slice: Slice, plan: Plan, plans: readonly Plan[], table: string, read: Read): Tie {
  const elsewhere = plans
    .filter((other) => other !== plan && !other.isTotals)
    .flatMap(({ slices }) => [...(slices.find(({ from }) => from === slice.from)?.cells.values() ?? [])]);
  const own = [...slice.cells].flatMap(([column, index], at) =>
    (plan.measures.length > 0 ? plan.measures.includes(column) : !elsewhere.includes(index)) ? at : [],
  );
  return { ...endsOf(slice, table, read), own };
}

export const keyOf = ([groups, labels]: Shares['keys'], cell: (column: string) => Cell | undefined): string =>
  JSON.stringify((groups.some((column) => cell(column)) ? groups : labels).map((column) => String(cell(column) ?? '')));

export const isTallied = ({ from, rows }: Slice): boolean =>
  from.outline.figures.some(({ row, parts, quotient }) => row === rows[0] && (parts.length > 0 || quotient));

export function tallyOf(slice: Slice, table: string, read: Read): Tally {
  const { outline, columns } = slice.from;
  const named = (test: (index: number) => boolean): string[] =>
    columns.filter(({ index }) => test(index)).map(({ heading }) => heading.name);
  const groups = named((index) => outline.groups.includes(index));
  const labels = named((index) => index < (outline.amounts[0] ?? 0));
  function sharesOf(given: Parts, keys: Shares['keys'] = [groups, labels]): Shares {
    const parts = new Map(given);
    const signs = outline.rows.flatMap(({ line, cells }): [string, number][] => {
      const cell = (name: string): string | undefined =>
        cells[columns.find(({ heading }) => heading.name === name)?.index ?? -1];
      return parts.has(line) ? [[keyOf(keys, cell), parts.get(line) ?? 0]] : [];
    });
    return { keys, signs: [...new Map(signs)] };
  }
  // One row of a group does not stand for the rest.
  const side = ({ line, parts }: Operand): Shares => sharesOf(parts, parts[0]?.[0] === line ? [[], labels] : undefined);
  const { parts = [], quotient } = outline.figures.find(({ row }) => row === slice.rows[0]) ?? {};
  return {
    ...endsOf(slice, table, read),
    ...sharesOf(parts),
    quotient: quotient && { ...quotient, of: side(quotient.of), per: side(quotient.per) },
  };
}
