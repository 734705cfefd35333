import { closeSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { DataError, unreadable } from '../error.ts';
import { checkSize } from '../files/size.ts';

/** The files that a source consists of. */
export interface Inputs {
  readonly sheets: readonly string[];
  readonly databases: readonly string[];
}

const SHEET = /\.(csv|tsv|xlsx)$/i;
const DATABASE = /\.(sqlite3?|db3?)$/i;
/** Hidden files, and the lock files that Excel leaves beside an open workbook. */
const LITTER = /^(\.|~\$)/;
const SQLITE_HEADER = 'SQLite format 3\0';

export const isTableFile = (name: string): boolean => SHEET.test(name) || DATABASE.test(name);

function hasSqliteHeader(path: string): boolean {
  const header = Buffer.alloc(SQLITE_HEADER.length);
  const descriptor = openSync(path, 'r');
  try {
    readSync(descriptor, header);
  } finally {
    closeSync(descriptor);
  }
  return header.toString('latin1') === SQLITE_HEADER;
}

function filesIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => !LITTER.test(name) && name !== 'Thumbs.db' && isTableFile(name))
    .sort()
    .map((name) => join(folder, name));
}

function classify(path: string): keyof Inputs {
  try {
    if (hasSqliteHeader(path)) return 'databases';
    if (SHEET.test(path)) checkSize(path);
  } catch (error) {
    throw unreadable(path, error);
  }
  if (SHEET.test(path)) return 'sheets';
  const cause = DATABASE.test(path) ? 'it is not a SQLite database' : 'it is not a CSV, TSV, xlsx or SQLite file';
  throw new DataError(`Cannot read ${path}: ${cause}.`);
}

export function findInputs(source: string): Inputs {
  let paths: string[];
  try {
    paths = statSync(source).isDirectory() ? filesIn(source) : [source];
  } catch (error) {
    throw unreadable(source, error);
  }
  if (paths.length === 0) throw new DataError(`${source} has no CSV, TSV, xlsx or SQLite files.`);
  const sheets = paths.filter((path) => classify(path) === 'sheets');
  return { sheets, databases: paths.filter((path) => !sheets.includes(path)) };
}
