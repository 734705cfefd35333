import { chmodSync, copyFileSync, existsSync, renameSync, rmSync } from 'node:fs';
import { basename, parse } from 'node:path';
import { withWritten } from '../../../domain/catalog/as-written.ts';
import type { Catalog } from '../../../domain/catalog/catalog.ts';
import { inferCatalog } from '../../../domain/catalog/infer.ts';
import type { TableProfile } from '../../../domain/catalog/inference/profile.ts';
import type { OpenOptions } from '../dataset.ts';
import { DataError, unreadable } from '../error.ts';
import { type Imported, importFiles, noteOrigins } from '../files/import.ts';
import { listTables, openSqlite, quoteName, type Sqlite, selectRows } from '../sqlite.ts';
import { writeContents } from './format.ts';
import type { Inputs } from './inputs.ts';
import { profileTables } from './profile.ts';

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

/** A snapshot never changes, so a view may as well be a table, which has row ids and can be indexed. */
function storeViews(connection: Sqlite): void {
  // Otherwise renaming a table fails if any view is broken.
  connection.exec('PRAGMA legacy_alter_table = ON');
  for (const { name } of listTables(connection).filter(({ isView }) => isView)) {
    connection.exec(`CREATE TABLE _stored AS SELECT * FROM ${quoteName(name)}; DROP VIEW ${quoteName(name)};
      ALTER TABLE _stored RENAME TO ${quoteName(name)}`);
  }
}

/** Returns a note for each table that had to be renamed. */
function addDatabase(path: string, file: string): string[] {
  const copy = `${file}.part`;
  copyDatabase(path, copy);
  const tables = withConnection(copy, (connection) => {
    storeViews(connection);
    return listTables(connection);
  });
  if (!existsSync(file)) {
    renameSync(copy, file);
    return [];
  }
  const notes = withConnection(file, (connection) => {
    const taken = new Set(listTables(connection).map(({ name }) => name.toLowerCase()));
    connection.prepare('ATTACH ? AS part').run(copy);
    return tables.flatMap(({ name, columns }) => {
      const newName = taken.has(name.toLowerCase()) ? `${parse(path).name} ${name}` : name;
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

function catalogOf(profiles: readonly TableProfile[], { reshaping }: Imported): Catalog {
  const tidy = inferCatalog(profiles.filter(({ name }) => !reshaping?.replaced.has(name)));
  if (!reshaping?.made.length) return tidy;
  const written = inferCatalog(profiles.filter(({ name }) => reshaping.made.every(({ table }) => table !== name)));
  return withWritten(tidy, written, reshaping.made);
}

/** Writes the inputs' tables and their inferred catalog to `file`, which must not exist. Gives each table's file. */
export async function buildSnapshot(source: string, inputs: Inputs, file: string, { onProgress }: OpenOptions) {
  const imported: Imported =
    inputs.sheets.length > 0
      ? await importFiles(inputs.sheets, file, onProgress)
      : { guesses: [], hints: [], origins: new Map() };
  const renamed = inputs.databases.flatMap((path) => {
    try {
      const notes = addDatabase(path, file);
      withConnection(file, (connection) => noteOrigins(connection, path, imported.origins));
      return notes;
    } catch (error) {
      throw unreadable(path, error);
    }
  });
  onProgress?.('Working out types and links');
  withConnection(file, (connection) => {
    const catalog = catalogOf(profileTables(connection, imported.hints, imported.summaries), imported);
    if (catalog.entities.length === 0) throw new DataError(`${source} has no tables.`);
    indexLinks(connection, catalog);
    writeContents(connection, { catalog, guesses: [...imported.guesses, ...renamed] });
  });
  return Object.fromEntries(imported.origins);
}
