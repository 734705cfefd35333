import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { openSqlite, quoteName } from '../../../functions/sources/sqlite.ts';
import { workbook } from '../../functions/sources/files/support.ts';
import { seeded } from '../businesses/invent.ts';

type Row = Record<string, string | number | null>;
type Tables = Record<string, Row[]>;

export interface Export {
  /** By file name: a `.csv` is rows as objects or arrays, an `.xlsx` is sheets with a name and rows, and a `.db` is tables. */
  files: Record<string, unknown>;
  /** The same facts as clean tables, which the questions' SQL runs on. */
  reference: Tables;
}

export const exportSets = (): string[] =>
  readdirSync(import.meta.dirname, { withFileTypes: true }).flatMap((entry) => (entry.isDirectory() ? entry.name : []));

function writeDatabase(file: string, tables: Tables): void {
  rmSync(file, { force: true });
  const database = openSqlite(file);
  database.exec('PRAGMA synchronous = OFF; BEGIN');
  for (const [table, rows] of Object.entries(tables)) {
    const columns = Object.keys(rows[0]);
    database.exec(
      `CREATE TABLE ${quoteName(table)} (${columns.map((column) => `${quoteName(column)} ${typeOf(rows, column)}`)})`,
    );
    const insert = database.prepare(`INSERT INTO ${quoteName(table)} VALUES (${columns.map(() => '?')})`);
    for (const row of rows) insert.run(...columns.map((column) => row[column] ?? null));
  }
  database.exec('COMMIT');
  database.close();
}

function typeOf(rows: Row[], column: string): string {
  const values = rows.flatMap((row) => row[column] ?? []);
  if (values.length === 0 || values.some((value) => typeof value === 'string')) return 'TEXT';
  return values.every(Number.isInteger) ? 'INTEGER' : 'REAL';
}

/** Writes `data/` and `reference.sqlite` into the folder. */
export async function writeSet(name: string, folder: string): Promise<void> {
  const { make } = await import(`./${name}/export.ts`);
  const { files, reference }: Export = make(seeded(name.length));
  rmSync(join(folder, 'data'), { recursive: true, force: true });
  mkdirSync(join(folder, 'data'), { recursive: true });
  for (const [file, content] of Object.entries(files)) {
    const path = join(folder, 'data', file);
    if (file.endsWith('.db')) writeDatabase(path, content as Tables);
    else writeFileSync(path, file.endsWith('.xlsx') ? workbook(content) : `${Papa.unparse(content as Row[])}\r\n`);
  }
  writeDatabase(join(folder, 'reference.sqlite'), reference);
}
