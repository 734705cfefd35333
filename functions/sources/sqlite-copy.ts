import { chmodSync, copyFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type Stored, type Table, tablesIn } from '../../domain/acts/change/merge/tables.ts';
import { type Edit, sameCell } from '../../domain/acts/journal.ts';
import type { Catalog } from '../../domain/catalog/catalog.ts';
import type { Cell } from '../../domain/text/cells.ts';
import { scratchFolder } from '../scratch.ts';
import { Balances } from './balances.ts';
import { applyEdits, type Copy, type EditableDatabase, type Engine, Misfit, type Snapshot } from './edits.ts';
import { causeOf } from './error.ts';
import { Mirror } from './mirror.ts';
import { openSqlite, quoteName, rowReader, type Sqlite } from './sqlite.ts';
import { sqliteDatabase } from './sqlite-database.ts';
import { storedIn } from './sqlite-stored.ts';

/** What SQLite says of an edit that the tables cannot take, as opposed to a fault such as a full disk. */
const REFUSED = /constraint|no such (table|column)|has no column|cannot (modify|update|insert)|datatype mismatch/i;

function engineOn(connection: Sqlite, { entities, written }: Catalog): Engine {
  const readers = new Map<string, (params: readonly Cell[]) => Cell[][]>();
  const query: Engine['query'] = async ({ sql, params }) => {
    try {
      const read = readers.get(sql) ?? rowReader(connection, sql);
      readers.set(sql, read);
      return read(params);
    } catch (error) {
      throw REFUSED.test(causeOf(error)) ? new Misfit(`The database refuses that: ${causeOf(error)}.`) : error;
    }
  };
  const columns: Engine['columns'] = async ({ table }) => {
    const names = await query({ sql: 'SELECT name FROM pragma_table_info(?1)', params: [table] });
    return names.map(([name]) => [String(name), quoteName(String(name))]);
  };
  const tables = new Map([...(written?.entities ?? []), ...entities].map((entity) => [entity.table, entity]));
  const attribute: Engine['attribute'] = (table, column) =>
    tables.get(table)?.attributes.find((each) => each.column === column);
  return { query, attribute, columns, parameter: '?', lock: '', insertion: '' };
}

function openCopy(snapshot: string, source: () => Stored, catalog: Catalog, timeoutMs: number | undefined): Copy {
  const folder = scratchFolder('copy');
  const file = join(folder, 'data.sqlite');
  copyFileSync(snapshot, file);
  chmodSync(file, 0o600);
  const connection = openSqlite(file);
  // The journal is the record, so the copy need not survive a crash. With WAL, questions can be read meanwhile.
  connection.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = OFF');
  const database = sqliteDatabase(file, timeoutMs);
  const engine = engineOn(connection, catalog);
  const indexed = new Set<string>();
  const mirror = new Mirror(connection, catalog.written?.entities ?? []);
  const balances = new Balances(connection, source);
  const tables = tablesIn(balances.beneath(storedIn(connection)), catalog);
  const touched = new Set<Table | undefined>();

  /** The edit as it is to be replayed, when no balances lie over its row. */
  function uncovered(edit: Edit): Edit {
    const [{ key, before, after }, table] = [edit, tables.get(edit.table)];
    const running = table?.entity?.formulas?.filter(({ run, column }) => run && before && column in before) ?? [];
    const cells = running.length > 0 ? table?.byKey([key])(key)[0]?.cells : undefined;
    if (!cells) return edit;
    const idle = running.find(({ column }) => after && sameCell(after[column], cells[column]));
    if (idle) throw new Misfit(`${idle.column} is a running figure. Change what it is worked out from.`);
    const stored = Object.fromEntries(running.map(({ column }) => [column, cells[column] ?? null]));
    return { ...edit, before: { ...before, ...stored } };
  }

  async function applyMirrored(edits: readonly Edit[]): Promise<Edit[]> {
    const made: Edit[] = [];
    for (const edit of edits) made.push(...(await mirror.follow(edit, () => applyEdits(engine, [edit], true))));
    return made;
  }

  /** Without an index, each edit would read its whole table. */
  function index({ table, key }: Edit): void {
    const columns = Object.keys(key).map(quoteName).join(', ');
    const name = `_parsley ${table} ${columns}`;
    if (indexed.has(name) || 'rowid' in key) return;
    indexed.add(name);
    try {
      connection.exec(`CREATE INDEX ${quoteName(name)} ON ${quoteName(table)} (${columns})`);
    } catch {
      // A table that the data no longer has: the edit itself will say so.
    }
  }

  async function within<T>(work: () => Promise<T>, keep: boolean): Promise<T> {
    connection.exec('SAVEPOINT edits');
    let isKept = false;
    try {
      const result = await work();
      isKept = keep;
      return result;
    } finally {
      connection.exec(isKept ? 'RELEASE edits' : 'ROLLBACK TO edits; RELEASE edits');
    }
  }

  async function apply(edits: readonly Edit[]): Promise<Edit[] | undefined> {
    edits.forEach(index);
    for (const { table } of edits) touched.add(tables.get(table));
    try {
      return await within(() => applyMirrored(edits), true);
    } catch (error) {
      if (error instanceof Misfit) return undefined;
      throw error;
    }
  }

  return {
    database,
    file,
    tables: () => tables,
    broken: balances.broken,
    async rehearse(edits) {
      edits.forEach(index);
      const made = await within(() => applyEdits(engine, edits), false);
      if (
        made.some(
          ({ before, after }) =>
            !after && Object.values(before ?? {}).some((cell) => /^\(\d+ bytes\)$/.test(String(cell))),
        )
      )
        throw new Misfit('That row holds binary data, which I could not bring back.');
      return made.map(uncovered);
    },
    replay: (work) => within(() => balances.around(() => work(apply), touched), true),
    close() {
      database.close();
      if (connection.isOpen) connection.close();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** A snapshot, which is never written, and from which copies that may be are made. They are closed with it. */
export function snapshotDatabase(
  file: string,
  catalog: Catalog,
  timeoutMs?: number,
): EditableDatabase & Snapshot & { close(): void } {
  const original = sqliteDatabase(file, timeoutMs);
  const copies: { close(): void }[] = [];
  let tables: ReadonlyMap<string, Table> | undefined;
  let stored: Stored | undefined;
  function source(): Stored {
    if (stored) return stored;
    const connection = openSqlite(file, { readOnly: true });
    copies.push(connection);
    stored = storedIn(connection);
    return stored;
  }
  const inZone = (timeZone: string): EditableDatabase & Snapshot => ({
    ...original.inZone(timeZone),
    inZone,
    version: basename(file, '.snapshot'),
    catalog,
    tables: () => (tables ??= tablesIn(source(), catalog)),
    copy() {
      const copy = openCopy(file, source, catalog, timeoutMs);
      copies.push(copy);
      return copy;
    },
  });
  return {
    ...inZone('UTC'),
    close() {
      for (const each of [original, ...copies.splice(0)]) each.close();
    },
  };
}
