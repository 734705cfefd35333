import type { DecimalMark } from '../text/cells.ts';
import { DataError } from './error.ts';
import { quote } from './wording.ts';

/** A row with something in it. Its cells are trimmed, and their accents composed. */
export interface Row {
  readonly line: number;
  readonly cells: string[];
  /** A blank row comes before it. */
  readonly afterGap: boolean;
  /** The first and last column of each cell that is merged sideways. */
  readonly spans?: readonly (readonly [number, number])[];
}

/** A text file or a sheet, before anything is known of its header or types. */
export interface Grid {
  readonly name: string;
  /** What messages call it. */
  readonly source: string;
  readonly delimiter?: string;
  readonly encoding?: string;
  /** The decimal mark that its format implies, if any. */
  readonly mark?: DecimalMark;
  /** The size of a text file. */
  readonly bytes?: number;
  /** Of a sheet: its name, and once its rows have been read, their formulas by column and line. */
  readonly sheet?: { readonly name: string; readonly formulas: ReadonlyMap<number, ReadonlyMap<number, string>> };
  /** Streams the rows in batches, from the top each time. */
  rows(): AsyncIterable<readonly Row[]>;
}

/** Records a guess about a file, or about one of its sheets. */
export type Report = (source: string, guess: string) => void;

export const MEGABYTE = 1024 * 1024;

export const LIMITS = {
  fileBytes: 500 * MEGABYTE,
  unpackedBytes: 1000 * MEGABYTE,
  /** A workbook's shared text is the one part that is held in memory. */
  sharedTextBytes: 100 * MEGABYTE,
  rowCharacters: 1_000_000,
  rows: 5_000_000,
  columns: 500,
  tables: 200,
  /** For all the views of a SQLite file together, which may also hold `fileBytes`. */
  viewSeconds: 30,
  viewMemoryBytes: 1000 * MEGABYTE,
  /** A worker has 2 GB of disk, and needs room for a copy that takes changes. */
  snapshotBytes: 900 * MEGABYTE,
  /** A table with more cells is a list of records, not a report. It is not kept in memory, and so not reshaped. */
  heldCells: 1_000_000,
  allHeldCells: 4_000_000,
};

export function refusal(source: string, line: number | null, cause: string): DataError {
  return new DataError(`Cannot read ${source}${line === null ? '' : `, line ${line}`}: ${cause}.`);
}

export const filled = (row: Row): string[] => row.cells.filter((cell) => cell !== '');

/** The `rows` of a grid that is in memory. */
export const inOneBatch = (rows: readonly Row[]): Grid['rows'] =>
  async function* () {
    yield rows;
  };

export const quoteRow = (row: Row): string => `line ${row.line} ${quote(filled(row).join(' | '))}`;

/** Composes accents, and drops or replaces the characters that cannot be seen. */
export function normalise(text: string): string {
  if (!/[\u0300-\uffff\0\u00a0]/.test(text)) return text;
  return text
    .replace(/[\0\u200b\ufeff]/g, '')
    .replace(/[\u00a0\u202f]/g, ' ')
    .normalize('NFC');
}

export const tidy = (text: string): string => normalise(text).trim();

/** Adds a number to a name that is taken, and takes the result. SQL names ignore case. */
export function claimName(name: string, taken: Set<string>): string {
  let unique = name;
  for (let copy = 2; taken.has(unique.toLowerCase()); copy++) unique = `${name} ${copy}`;
  taken.add(unique.toLowerCase());
  return unique;
}

/** SQLite keeps names that start with sqlite_ for itself. */
export const tableName = (name: string): string => tidy(name).replace(/^(sqlite)_/i, '$1 ') || 'Table';
