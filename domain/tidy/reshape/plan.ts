import type { Grid, Row } from '../grid.ts';
import type { Outline } from '../outline/outline.ts';
import type { Column } from '../table.ts';

/** A table as its file has it, or one of several that lie side by side in it. */
export interface Written {
  /** The stored table that has its rows. */
  readonly table: string;
  readonly subject: string;
  readonly file: string;
  readonly grid: Grid;
  readonly above: readonly Row[];
  /** Its sheet's name, the lines above it, and its file's name. */
  readonly titles: readonly string[];
  readonly columns: readonly Column[];
  readonly outline: Outline;
  /** Doubts about which rows are data. */
  readonly caveats: readonly string[];
  /** The number of the stored row, by its line. */
  readonly ids: ReadonlyMap<number, number>;
  /** The name of the stored column, by its place. */
  readonly stored: ReadonlyMap<number, string>;
}

/** Some rows of a written table, as rows of a tidy one. Both maps go by the tidy table's columns. */
export interface Slice {
  readonly from: Written;
  readonly rows: readonly Row[];
  /** Where each value lies in the written row. */
  readonly cells: ReadonlyMap<string, number>;
  /** The values that came from a heading or a name. */
  readonly fixed: ReadonlyMap<string, string>;
  /** What picks its rows from the written ones, by the place of the cell. */
  readonly only?: ReadonlyMap<number, string>;
}

/** How a tidy table is made. */
export interface Plan {
  readonly name: string;
  /** What its rows are about, without what `name` adds to tell it from the written table. */
  readonly subject: string;
  readonly columns: readonly string[];
  /** The columns that hold figures from a grid. A row with none of them is no row. */
  readonly measures: readonly string[];
  readonly slices: readonly Slice[];
  /** Slices that agree on these columns share a row. */
  readonly key?: readonly string[];
  /** It holds what a report states about its rows. */
  readonly isTotals?: boolean;
  /** What was done. None means that the written table stays as it is. */
  readonly steps: readonly string[];
}

/** What one written table becomes. */
export interface Shaped {
  readonly main: Plan;
  /** What was said once of each row, where `main` has several rows for it. */
  readonly rest?: Plan;
  readonly totals?: Plan;
}

export interface TidyRow {
  readonly cells: string[];
  readonly from: (readonly [Slice, Row])[];
}

export const writtenOf = ({ main }: Shaped): Written => main.slices[0]?.from as Written;

export const nameOf = ({ index, heading }: Column, { outline }: Written): string =>
  outline.called.get(index) ?? heading.name;

export function plainPlan(from: Written, columns = from.columns): Plan {
  const cells = new Map(columns.map((column) => [nameOf(column, from), column.index]));
  const slices = [{ from, rows: from.outline.rows, cells, fixed: new Map() }];
  return { name: from.table, subject: from.subject, columns: [...cells.keys()], measures: [], slices, steps: [] };
}

export const valueIn = ({ cells, fixed }: Slice, row: Row, column: string): string =>
  fixed.get(column) ?? row.cells[cells.get(column) ?? -1] ?? '';

export const renamed = (slice: Slice, rename: (column: string) => string): Slice => ({
  ...slice,
  cells: new Map([...slice.cells].map(([column, index]) => [rename(column), index])),
});

const folded = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

export function rowsOf({ columns, measures, slices, key }: Plan): TidyRow[] {
  const rows: TidyRow[] = [];
  const shared = new Map<string, TidyRow[]>();
  for (const slice of slices) {
    const own = columns.flatMap((column, at) => (measures.includes(column) && slice.cells.has(column) ? at : []));
    for (const row of slice.rows) {
      const cells = columns.map((column) => valueIn(slice, row, column));
      if (measures.length > 0 && own.every((at) => /^[-–—]?$/.test(cells[at] ?? ''))) continue;
      const id = key && folded(key.map((column) => valueIn(slice, row, column)).join('\t'));
      const alike = id === undefined ? [] : (shared.get(id) ?? []);
      const match = alike.find((other) => own.every((at) => other.cells[at] === ''));
      if (match) {
        for (const [at, cell] of cells.entries()) match.cells[at] ||= cell;
        match.from.push([slice, row]);
        continue;
      }
      const made: TidyRow = { cells, from: [[slice, row]] };
      rows.push(made);
      if (id !== undefined) shared.set(id, [...alike, made]);
    }
  }
  return rows;
}
