import type { Table } from '../../domain/acts/change/merge/tables.ts';
import { type Edit, sameCell } from '../../domain/acts/journal.ts';
import type { Attribute, Catalog } from '../../domain/catalog/catalog.ts';
import { asAsked, asStored } from '../../domain/catalog/values/earlier.ts';
import type { Database, Statement } from '../../domain/sql/database.ts';
import { quote } from '../../domain/sql/printer.ts';
import type { Cell, Row } from '../../domain/text/cells.ts';

/** The data cannot take an edit, and nothing was changed. The message says why. */
export class Misfit extends Error {
  override readonly name = 'Misfit';
}

/** Gives the edits that were not there already, or nothing if one misfits. */
export type Apply = (edits: readonly Edit[]) => Promise<Edit[] | undefined>;

/** A private copy of a snapshot, which follows the journal. */
export interface Copy {
  readonly database: Database;
  readonly file: string;
  /** Tries the edits and takes them back. Gives them as they would be stored. */
  rehearse(edits: readonly Edit[]): Promise<Edit[]>;
  /** Makes the changes that `apply` is given, in one transaction. */
  replay<T>(work: (apply: Apply) => Promise<T>): Promise<T>;
  /** Without the running balances that are laid over them. */
  tables(): ReadonlyMap<string, Table>;
  /** By table, the running balances in which a figure that someone gave does not follow. */
  readonly broken: ReadonlyMap<string, readonly string[]>;
  close(): void;
}

/** Writes to live data. */
export interface LiveWriter {
  /** One transaction. `prepared` runs just before the commit, with the edits as stored and the transaction's id. */
  write(edits: readonly Edit[], prepared: (made: Edit[], transaction: string) => Promise<void>): Promise<Edit[]>;
  /** Throws while the transaction is still open. */
  isCommitted(transaction: string): Promise<boolean>;
}

/** Data that never changes, but that a fresh export may replace. */
export interface Snapshot {
  /** Differs when it has been replaced. */
  readonly version: string;
  readonly catalog: Catalog;
  tables(): ReadonlyMap<string, Table>;
  copy(): Copy;
  /** Where others can replace it while it is open: asks afresh whether they have. */
  isReplaced?(): Promise<boolean>;
}

export const isSnapshot = (database: EditableDatabase): database is EditableDatabase & Snapshot =>
  database.copy !== undefined;

export interface EditableDatabase extends Database, Partial<Snapshot> {
  readonly writer?: LiveWriter;
  /** For live data: its catalog has all that was in the tables by this time. */
  catalogAt?(): number;
  /** The same data, with its instants falling on the days of another time zone. */
  inZone?(timeZone: string): EditableDatabase;
}

/** What differs between the engines, inside one open transaction. */
export interface Engine {
  query(statement: Statement): Promise<Cell[][]>;
  readonly parameter: '?' | '$';
  readonly lock: string;
  readonly insertion: string;
  /** How a column is read, where an edit may date from when it was read otherwise. */
  attribute?(table: string, column: string): Attribute | undefined;
  /** Every stored column, hidden ones too, with the SQL that reads it whole. */
  columns(edit: Edit): Promise<(readonly [name: string, sql: string])[]>;
}

const rowOf = (columns: readonly string[], cells: readonly Cell[] = []): Row =>
  Object.fromEntries(columns.map((column, index) => [column, cells[index] ?? null]));

/** The edit with its cells as their columns now store them. */
function restored(engine: Engine, edit: Edit): Edit {
  const stored = ([column, cell]: [string, Cell]): [string, Cell] => {
    const attribute = engine.attribute?.(edit.table, column);
    const now = attribute ? asStored(cell, attribute) : cell;
    if (now === undefined) throw new Misfit(`${column} holds numbers, and "${cell}" is not one.`);
    return [column, now];
  };
  const row = (cells: Row): Row => Object.fromEntries(Object.entries(cells).map(stored));
  const { key, before, after } = edit;
  return { ...edit, key: row(key), ...(before && { before: row(before) }), ...(after && { after: row(after) }) };
}

/** `01:30:00` and `1h 30m` are one duration. */
function holds(engine: Engine, { table }: Edit, row: Row | undefined, wanted: Row | undefined): boolean {
  if (!row || !wanted) return row === wanted;
  return Object.entries(wanted).every(([column, cell]) => {
    if (sameCell(row[column], cell)) return true;
    const attribute = engine.attribute?.(table, column);
    return attribute !== undefined && asAsked(row[column] ?? null, attribute) === asAsked(cell, attribute);
  });
}

/** Makes one edit if its row is as it says. With `mayBeThere`, one whose result is in the data already gives nothing. */
async function applyEdit(engine: Engine, edit: Edit, mayBeThere: boolean): Promise<Edit | undefined> {
  const { key, before, after } = edit;
  const table = edit.schema ? `${quote(edit.schema)}.${quote(edit.table)}` : quote(edit.table);
  const keys = Object.keys(key);
  const where = `WHERE ${keys.map((column, i) => `${quote(column)} = ${engine.parameter}${i + 1}`).join(' AND ')}`;
  const onRow = (sql: string, ...more: Cell[]) => engine.query({ sql, params: [...Object.values(key), ...more] });
  const columns = Object.keys({ ...before, ...after });
  const list = (names: readonly string[]): string => names.map(quote).join(', ');

  const found = await onRow(`SELECT ${list(columns)} FROM ${table} ${where}${engine.lock}`);
  const current = found[0] && rowOf(columns, found[0]);
  if (found.length > 1) throw new Misfit(`More than one row is ${edit.name}.`);
  if (!holds(engine, edit, current, before)) {
    if (mayBeThere && holds(engine, edit, current, after)) return undefined;
    throw new Misfit(`${edit.name} has changed since.`);
  }
  if (!after) {
    const all = await engine.columns(edit);
    const [cells] = await onRow(`DELETE FROM ${table} ${where} RETURNING ${all.map(([, sql]) => sql).join(', ')}`);
    if (!cells) throw new Misfit(`The database would not delete ${edit.name}.`);
    return {
      ...edit,
      before: rowOf(
        all.map(([name]) => name),
        cells,
      ),
    };
  }
  if (before) {
    const changed = Object.entries(after).filter(([column, cell]) => !sameCell(cell, before[column]));
    const sets = changed.map(([column], i) => `${quote(column)} = ${engine.parameter}${keys.length + i + 1}`);
    if (sets.length === 0) return edit;
    const sql = `UPDATE ${table} SET ${sets.join(', ')} ${where} RETURNING ${list(columns)}`;
    const [cells] = await onRow(sql, ...changed.map(([, cell]) => cell));
    if (!cells) throw new Misfit(`The database would not change ${edit.name}.`);
    return { ...edit, after: rowOf(columns, cells) };
  }
  const given = Object.entries({ ...after, ...key }).filter(
    ([column, cell]) => cell !== null || !keys.includes(column),
  );
  const [cells] = await engine.query({
    sql: `INSERT INTO ${table} (${list(given.map(([column]) => column))})${engine.insertion}
          VALUES (${given.map((_, i) => `${engine.parameter}${i + 1}`).join(', ')}) RETURNING ${list([...keys, ...columns])}`,
    params: given.map(([, cell]) => cell),
  });
  if (!cells) throw new Misfit(`The database would not add ${edit.name}.`);
  return { ...edit, key: rowOf(keys, cells), after: rowOf(columns, cells.slice(keys.length)) };
}

/** Gives the edits as the database took them: a deleted row whole, and a new row with its key. */
export async function applyEdits(engine: Engine, edits: readonly Edit[], mayBeThere = false): Promise<Edit[]> {
  const made: Edit[] = [];
  for (const edit of edits) {
    const result = await applyEdit(engine, restored(engine, edit), mayBeThere);
    if (result) made.push(result);
  }
  return made;
}
