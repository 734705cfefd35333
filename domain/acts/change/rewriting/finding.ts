/** One pass over a file, for what writing changes into it needs to know. */
import { readEntry } from '../../../tidy/cells/entries.ts';
import type { Grid, Row } from '../../../tidy/grid.ts';
import type { Layout, PlacedColumn } from './layout.ts';
import type { Mark } from './totals.ts';

export interface Found {
  /** The rows that were asked for, by their stored numbers. */
  readonly rows: ReadonlyMap<number, Row>;
  /** The first rows of data, which show how each column is written. */
  readonly sample: readonly Row[];
  readonly skipped: ReadonlyMap<number, Row>;
  readonly lastLine: number;
  readonly marks: ReadonlyMap<PlacedColumn, readonly Mark[]>;
}

const SAMPLE_ROWS = 1000;

export async function findRows(
  grid: Grid,
  layout: Layout,
  isWanted: (id: number) => boolean,
  summed: readonly PlacedColumn[],
): Promise<Found> {
  const { first, next = Number.POSITIVE_INFINITY } = layout;
  const [reasons, jumps] = [new Map(layout.skipped), new Map(layout.jumps)];
  const [rows, skipped, sample] = [new Map<number, Row>(), new Map<number, Row>(), [] as Row[]];
  const tracks = (reasons.size > 0 ? summed : []).map((column) => ({ column, sum: 0, marks: [] as Mark[] }));
  let [id, count, lastLine] = [0, 0, layout.header?.line ?? first - 1];
  const figure = ({ index, style }: PlacedColumn, row?: Row): number | null =>
    style?.kind === 'number' ? readEntry(row?.cells[index] ?? '', style) : null;
  const mark = (line: number, row?: Row): void => {
    for (const { column, sum, marks } of tracks) marks.push({ line, value: figure(column, row), rows: count, sum });
  };

  mark(0);
  for await (const batch of grid.rows()) {
    for (const row of batch.filter(({ line }) => line >= first && line < next)) {
      if (reasons.has(row.line)) {
        skipped.set(row.line, row);
        mark(row.line, row);
        continue;
      }
      [id, lastLine] = [jumps.get(row.line) ?? id + 1, row.line];
      if (count++ < SAMPLE_ROWS) sample.push(row);
      if (isWanted(id)) rows.set(id, row);
      for (const track of tracks) track.sum += figure(track.column, row) ?? 0;
    }
  }
  mark(Number.POSITIVE_INFINITY);
  return { rows, sample, skipped, lastLine, marks: new Map(tracks.map(({ column, marks }) => [column, marks])) };
}
