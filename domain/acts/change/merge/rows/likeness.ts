/** A row with no key is known by its content, and by how many others were like it. */
import { cellsWhere, type Row } from '../../../../text/cells.ts';
import { grouped } from '../../../../text/groups.ts';
import { type Held, ROWID, type Table } from '../tables.ts';

export interface Likes {
  /** Equal to the source's row. */
  readonly same: readonly Held[];
  /** Equal to what the changes made of it. */
  readonly made: readonly Held[];
  /** Equal to the source's row in all but its amounts. */
  readonly kin: readonly Held[];
  /** Different from it in just one cell, which is no date. */
  readonly near: readonly Held[];
}

/** How many of the source's other rows were like one, in each way. */
export type Census = Readonly<Record<keyof Likes, number>>;

/** A row as the source has it and as it was changed. An added one has no `row`, and a deleted one no `made`. */
export interface Pattern {
  readonly row?: Row;
  readonly made?: Row;
}

/** Names and dates that more rows share than this single out none. */
const MOST_KIN = 50_000;
const FEWEST_FOR_NEAR = 3;
/** So many equal cells are no accident. */
export const CONVINCING = 4;

/** The columns of a row that the table still has, and that are its content. */
export const columnsOf = (row: Row, table: Table): string[] =>
  table.columns.filter(
    (column) => Object.hasOwn(row, column) && !table.counts(column, row[column]) && !table.isStamp(column),
  );

export const differences = (row: Row, { cells }: Held, table: Table): string[] =>
  columnsOf(row, table).filter((column) => !table.same(column, row[column], cells[column]));

/** Finds the rows that have one of some rows' cells in some columns, in one pass. */
function indexOn(columns: readonly string[], rows: readonly Row[], table: Table, most?: number): (row: Row) => Held[] {
  const printOf = (row: Row): string => JSON.stringify(columns.map((column) => table.print(column, row[column])));
  const found = columns.length > 0 ? [...table.having(columns, rows, most)] : [];
  const index = grouped(found.length === most ? [] : found, ({ cells }) => printOf(cells));
  return (row) => index.get(printOf(row)) ?? [];
}

/** A row that differs from another in at most one cell has one of any two, so the two most varied are looked up. */
function likesAmong(patterns: readonly Pattern[], table: Table): (pattern: Pattern) => Likes {
  const rows = patterns.flatMap(({ row, made }) => [row ?? [], made ?? []].flat());
  const [first = {}] = rows;
  const variety = (column: string): number => table.attribute(column)?.distinct ?? 0;
  const columns = columnsOf(first, table).sort((a, b) => variety(b) - variety(a));
  const sources = patterns.flatMap(({ row }) => (row ? [row] : []));
  const indexes = columns.slice(0, 2).map((column) => indexOn([column], sources, table, MOST_KIN));
  const describing = columns.filter((column) => table.describes(column, first[column]));
  const kinOf = indexOn(describing, sources, table, MOST_KIN);
  // Fractions are equal to 15 digits, which no query asks.
  const exact = columns.filter((column) =>
    rows.every(({ [column]: cell }) => typeof cell !== 'number' || cell % 1 === 0),
  );
  const alike = indexOn(exact.length > 0 ? exact : columns, rows, table);
  const equal = (row?: Row): Held[] =>
    row ? alike(row).filter((each) => differences(row, each, table).length === 0) : [];
  const nearTo = (row: Row): Held[] =>
    indexes.flatMap((index, at) =>
      index(row).filter((each) => {
        const [only, second] = differences(row, each, table);
        const isNew = at === 0 || only === columns[0];
        return isNew && only !== undefined && !second && table.attribute(only)?.type !== 'date';
      }),
    );
  return ({ row, made }) => ({
    same: equal(row),
    made: equal(made),
    kin: row ? kinOf(row) : [],
    near: row && columns.length >= FEWEST_FOR_NEAR ? nearTo(row) : [],
  });
}

export function likesOf(patterns: readonly Pattern[], table: Table): Likes[] {
  const layoutOf = ({ row, made }: Pattern): string => JSON.stringify(columnsOf(row ?? made ?? {}, table));
  const finders = new Map([...grouped(patterns, layoutOf)].map(([layout, all]) => [layout, likesAmong(all, table)]));
  return patterns.map((each) => (finders.get(layoutOf(each)) as (pattern: Pattern) => Likes)(each));
}

export function censusOf({ same, made, kin, near }: Likes, own?: number | null): Census {
  const count = (rows: readonly Held[]): number => rows.filter(({ id }) => id !== own).length;
  return { same: count(same), made: count(made), kin: count(kin), near: count(near) };
}

/** An added row is known by what it was given, since the source may take it in under a key of its own. */
export const givenOf = (cells: Row, key: Row): Row =>
  cellsWhere(cells, (column) => cells[column] !== null && !Object.hasOwn(key, column));

/** Numbers that only count the rows are no key from one export to the next. */
export const isByContent = (key: Row, table: Table): boolean =>
  Object.entries(key).some(([column, cell]) => column === ROWID || table.counts(column, cell));
