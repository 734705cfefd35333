/** Tables that have no file of text behind them, as CSV. */
import pluralize from 'pluralize';
import { count } from '../../domain/tidy/wording.ts';
import { quoteName, type Sqlite, type SqliteTable } from '../sources/sqlite.ts';
import { exactLine } from './csv.ts';
import type { Output } from './output.ts';

export type TextRow = readonly (string | null)[];

export interface TextTable {
  readonly name: string;
  readonly columns: readonly string[];
  readonly batches: Iterable<readonly TextRow[]> | AsyncIterable<readonly TextRow[]>;
}

const ROWS_PER_BATCH = 200;

export const counted = (number: number, noun: string): string => `${count(number)} ${pluralize(noun, number)}`;

/** Bytes are written in hexadecimal, as PostgreSQL writes them. */
function textOf(value: unknown): string | null {
  if (value instanceof Uint8Array) return `\\x${Buffer.from(value).toString('hex')}`;
  return value === null ? null : String(value);
}

export function sqliteTable(connection: Sqlite, { name, columns }: SqliteTable): TextTable {
  const names = columns.map((column) => column.name);
  function* batches(): Iterable<TextRow[]> {
    const statement = connection.prepare(`SELECT ${names.map(quoteName)} FROM ${quoteName(name)} NOT INDEXED`);
    statement.setReturnArrays(true);
    statement.setReadBigInts(true);
    const batch: TextRow[] = [];
    for (const row of statement.iterate()) if (batch.push(row.map(textOf)) === ROWS_PER_BATCH) yield batch.splice(0);
    yield batch;
  }
  return { name, columns: names, batches: batches() };
}

export async function writeTable(
  { name, columns, batches }: TextTable,
  output: Output,
  guard: (text: string) => string,
): Promise<void> {
  let rows = 0;
  async function* lines(): AsyncIterable<string> {
    yield exactLine(columns);
    for await (const batch of batches) {
      rows += batch.length;
      yield batch.map((row) => exactLine(row.map((cell) => cell && guard(cell)))).join('');
    }
  }
  output.tell(`${await output.write(output.nameFor(name), lines())}: ${counted(rows, 'row')}`);
}
