import { meaningKey, same } from '../meaning/canonical.ts';
import { askedColumns, columnsOf } from '../meaning/columns.ts';
import { perCurrency, withCurrencies } from '../meaning/currencies.ts';
import type { Question, Term } from '../meaning/graph.ts';
import type { Schema } from '../meaning/schema.ts';
import { isMeasure } from '../meaning/terms.ts';
import { isSerial } from '../meaning/timing.ts';
import { compile } from './compile.ts';
import type { Database, Result } from './database.ts';
import { type Dispute, disputesIn } from './disputes.ts';
import type { Fingerprint } from './fingerprint.ts';

export const MOST_ROWS = 5000;
/** Rows past these are not compared. */
const COMPARED_ROWS = 300;

export interface Outcome extends Result {
  readonly sql: string;
  /** The question as it was run, which may be for each currency. */
  readonly answered: Question;
  readonly columns: readonly Term[];
  readonly fingerprint: Fingerprint;
  readonly disputes: readonly Dispute[];
}

export async function run(meant: Question, schema: Schema, database: Database, mostRows = MOST_ROWS): Promise<Outcome> {
  const question = perCurrency(meant, schema);
  const columns = withCurrencies(columnsOf(question, schema), schema);
  const statement = compile(question, schema, database.dialect, columns);
  const { rows, total } = await database.run(statement, mostRows);
  // Groups with nothing in them do not make two results different.
  const measure = columns.length > 1 ? columns.findIndex(isMeasure) : -1;
  const compared = rows.slice(0, COMPARED_ROWS).filter((row) => measure < 0 || row[measure]);
  const valuesOf = (index: number): unknown[] => [...new Set(compared.map((row) => row[index]))];
  const prints = columns.map((_, index) => meaningKey(valuesOf(index), true) + (total > COMPARED_ROWS ? total : 0));
  const asked = askedColumns(question, schema).map((term) => columns.findIndex((column) => same(column, term)));
  // A series has its periods even when there is nothing in any of them.
  const isSeries = columns.some(isSerial);
  const fingerprint = {
    columns: prints,
    asked: asked.flatMap((index) => prints[index] ?? []),
    pairing:
      columns.length > 1 ? meaningKey([...new Set(compared.map((row) => meaningKey(row, true)))], true) : undefined,
    order: question.order.length > 0 ? meaningKey(valuesOf(asked[0] ?? 0)) : undefined,
    isEmpty: rows.every((row) =>
      row.every((cell, at) => cell === null || cell === 0 || (isSeries && !isMeasure(columns[at] as Term))),
    ),
    rows: total,
  };
  const disputes = await disputesIn(question, schema, database);
  return { rows, total, sql: statement.sql, answered: question, columns, fingerprint, disputes };
}

/** Runs each reading. A rival that cannot be run costs no answer, and after it no more are tried. */
export async function runAll<Reading extends { readonly question: Question }>(
  readings: readonly Reading[],
  schema: Schema,
  database: Database,
  isEnough: (ran: readonly (Reading & Outcome)[], rest: readonly Reading[]) => boolean,
): Promise<(Reading & Outcome)[]> {
  const ran: (Reading & Outcome)[] = [];
  try {
    for (const reading of readings) {
      ran.push({ ...reading, ...(await run(reading.question, schema, database)) });
      if (isEnough(ran, readings.slice(ran.length))) break;
    }
  } catch (error) {
    if (ran.length === 0) throw error;
  }
  return ran;
}
