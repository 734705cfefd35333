import { chmodSync, copyFileSync, existsSync, renameSync, rmSync } from 'node:fs';
import { basename, parse } from 'node:path';
import { withWritten } from '../../../domain/catalog/as-written.ts';
import type { Catalog } from '../../../domain/catalog/catalog.ts';
import { inferCatalog } from '../../../domain/catalog/infer.ts';
import type { TableProfile } from '../../../domain/catalog/inference/profile.ts';
import { LIMITS, refusal } from '../../../domain/tidy/grid.ts';
import { count, quote } from '../../../domain/tidy/wording.ts';
import type { OpenOptions } from '../dataset.ts';
import { DataError, unreadable } from '../error.ts';
import { type Imported, importFiles, noteOrigins } from '../files/import.ts';
import { listTables, openSqlite, quoteName, type Sqlite, type SqliteTable, selectRows } from '../sqlite.ts';
import { isSnapshot, writeContents } from './format.ts';
import type { Inputs } from './inputs.ts';
import { profileTables } from './profile.ts';
import { hintsOnViews, storeViews } from './views.ts';

function withConnection<T>(file: string, work: (connection: Sqlite) => T): T {
  const connection = openSqlite(file);
  try {
    // Leaves no log beside the file. A snapshot that is not finished is thrown away, so it needs no syncing.
    connection.exec('PRAGMA journal_mode = MEMORY; PRAGMA synchronous = OFF');
    return work(connection);
  } finally {
    connection.close();
  }
}

/** Even a read-only connection may write beside its database, so SQLite opens only a copy, with any changes still in the log. */
function copyDatabase(path: string, copy: string): void {
  for (const suffix of ['', '-wal', '-journal'].filter((suffix) => existsSync(path + suffix))) {
    copyFileSync(path + suffix, copy + suffix);
    chmodSync(copy + suffix, 0o600);
  }
}

/** Refuses what a text file or a workbook could not hold either. `earlier` counts the other files' tables. */
function checkLimits(connection: Sqlite, source: string, earlier: number): SqliteTable[] {
  const tables = listTables(connection);
  if (earlier + tables.length > LIMITS.tables)
    throw refusal(source, null, `there are more than the limit of ${LIMITS.tables} tables and views`);
  for (const { name, isView, columns } of tables) {
    const over = (limit: string) =>
      refusal(source, null, `the ${isView ? 'view' : 'table'} ${quote(name)} has more than the limit of ${limit}`);
    if (columns.length > LIMITS.columns) throw over(`${LIMITS.columns} columns`);
    if (!isView && Number(selectRows(connection, `SELECT count(*) FROM ${quoteName(name)}`)[0]?.[0]) > LIMITS.rows)
      throw over(`${count(LIMITS.rows)} rows. Put it in PostgreSQL`);
  }
  return tables;
}

/** Returns a note for each table that had to be renamed. */
async function addDatabase(path: string, file: string, { origins, hints }: Imported): Promise<string[]> {
  const copy = `${file}.part`;
  copyDatabase(path, copy);
  const found = withConnection(copy, (connection) => checkLimits(connection, basename(path), origins.size));
  const taken = new Set([...origins.keys()].map((name) => name.toLowerCase()));
  const nameFor = (name: string): string => (taken.has(name.toLowerCase()) ? `${parse(path).name} ${name}` : name);
  hints.push(...withConnection(copy, (connection) => hintsOnViews(connection, found, nameFor)));
  const views = found.filter(({ isView }) => isView).map(({ name }) => name);
  if (views.length > 0) await storeViews(copy, path, views);
  const tables = withConnection(copy, listTables);
  if (!existsSync(file)) {
    renameSync(copy, file);
    return [];
  }
  const notes = withConnection(file, (connection) => {
    connection.prepare('ATTACH ? AS part').run(copy);
    return tables.flatMap(({ name, columns }) => {
      const newName = nameFor(name);
      const [target, source] = [`main.${quoteName(newName)}`, `part.${quoteName(name)}`];
      if (newName !== name) {
        connection.exec(`CREATE TABLE ${target} AS SELECT * FROM ${source}`);
      } else {
        const sql = `SELECT sql FROM part.sqlite_schema WHERE name = ?1 AND type = 'table'`;
        connection.prepare(String(selectRows(connection, sql, [name])[0]?.[0])).run();
        const stored = selectRows(connection, `SELECT name FROM pragma_table_info(?1, 'part')`, [name]).flat();
        const list = columns.flatMap((column) => (stored.includes(column.name) ? quoteName(column.name) : []));
        connection.exec(`INSERT INTO ${target} (${list}) SELECT ${list} FROM ${source}`);
      }
      return newName === name
        ? []
        : [`${basename(path)}: table ${name} is called "${newName}", as its name was taken.`];
    });
  });
  rmSync(copy);
  return notes;
}

function indexLinks(connection: Sqlite, { entities, links }: Catalog): void {
  const ends = new Map(links.flatMap(({ from, to }) => [from, to]).map((ids) => [ids.join('+'), ids]));
  for (const { table, attributes } of entities) {
    for (const [name, ids] of ends) {
      const columns = attributes.filter(({ id }) => ids.includes(id)).map(({ column }) => quoteName(column));
      if (columns.length === 0) continue;
      connection.exec(`CREATE INDEX IF NOT EXISTS ${quoteName(`link ${name}`)} ON ${quoteName(table)} (${columns})`);
    }
  }
  connection.exec('PRAGMA analysis_limit = 1000; ANALYZE');
}

function catalogOf(given: readonly TableProfile[], { reshaping }: Imported): Catalog {
  const mirrored = reshaping ? [...reshaping.replaced, ...reshaping.made.map(({ table }) => table)] : [];
  const profiles = given.map((profile) => ({ ...profile, isMirrored: mirrored.includes(profile.name) }));
  const tidy = inferCatalog(profiles.filter(({ name }) => !reshaping?.replaced.has(name)));
  if (!reshaping?.made.length) return tidy;
  const written = inferCatalog(profiles.filter(({ name }) => reshaping.made.every(({ table }) => table !== name)));
  return withWritten(tidy, written, reshaping.made);
}

interface Building extends OpenOptions {
  /** The source is the owner's, so if it is a snapshot already its catalog is believed. */
  readonly isTrusted?: boolean;
}

/** Writes the inputs' tables and their inferred catalog to `file`, which must not exist. Gives each table's file. */
export async function buildSnapshot(source: string, inputs: Inputs, file: string, { onProgress, isTrusted }: Building) {
  const imported: Imported =
    inputs.sheets.length > 0
      ? await importFiles(inputs.sheets, file, onProgress)
      : { guesses: [], hints: [], origins: new Map() };
  const renamed: string[] = [];
  for (const path of inputs.databases) {
    try {
      renamed.push(...(await addDatabase(path, file, imported)));
      withConnection(file, (connection) => noteOrigins(connection, path, imported.origins));
    } catch (error) {
      throw unreadable(path, error);
    }
  }
  onProgress?.('Working out types and links');
  withConnection(file, (connection) => {
    // To infer its catalog again would show what its vocabulary hides.
    if (isTrusted && inputs.sheets.length + inputs.databases.length === 1 && isSnapshot(connection)) return;
    const catalog = catalogOf(profileTables(connection, imported.hints, imported.summaries), imported);
    if (catalog.entities.length === 0) throw new DataError(`${source} has no tables.`);
    indexLinks(connection, catalog);
    writeContents(connection, { catalog, guesses: [...imported.guesses, ...renamed] }, imported.layouts);
  });
  return Object.fromEntries(imported.origins);
}
