import type { Layout } from '../../../domain/acts/change/rewriting/layout.ts';
import type { ColumnProfile, TableProfile } from '../../../domain/catalog/inference/profile.ts';
import type { Ledger } from '../../../domain/tidy/cells/entries.ts';
import type { Grid, Report } from '../../../domain/tidy/grid.ts';
import type { Written } from '../../../domain/tidy/reshape/plan.ts';
import type { TypedColumn } from '../../../domain/tidy/table.ts';
import type { Sqlite } from '../sqlite.ts';
import type { Summary } from './summary.ts';

/** What a file showed about a column, or with none about its table, that its stored values no longer do. */
export interface Hint {
  readonly table: string;
  readonly column?: string;
  /** A table's name without what saving its file added. */
  readonly subject?: string;
  /** It is a tidy table, made from others. */
  readonly isMade?: boolean;
  readonly grid?: TableProfile['grid'];
  /** What to call a column that has no heading. */
  readonly called?: string;
  /** The column in which its values were written, as headings over the rows. */
  readonly takenFrom?: string;
  readonly unit?: string;
  readonly currency?: string;
  readonly ledger?: Ledger;
  readonly dayFirst?: boolean;
  readonly openOrder?: boolean;
  readonly utc?: boolean;
  readonly restsOn?: ColumnProfile['restsOn'];
  /** A guess that every answer resting on it must state. */
  readonly caveat?: string;
}

/** By table and then by column. */
export type Summaries = Map<string, Map<string, Summary>>;

export interface Job {
  readonly database: Sqlite;
  readonly tables: Set<string>;
  readonly hints: Hint[];
  readonly layouts: Layout[];
  readonly summaries: Summaries;
  readonly report: Report;
  /** The tables that may yet be reshaped. */
  readonly written: Written[];
  /** The headings of those that were too long to keep in memory. */
  readonly unheld: string[][];
  heldCells: number;
  /** Guesses about each table that are told only if no tidy table replaces it. */
  readonly readings: Map<string, string[]>;
  progress(verb: string, grid: Grid): (rows: number) => void;
}

export function addHint(
  job: Job,
  table: string,
  column: string | undefined,
  facts: Omit<Hint, 'table' | 'column'>,
): void {
  const known = Object.entries(facts).filter(([, value]) => value);
  if (known.length > 0) job.hints.push({ table, ...(column && { column }), ...Object.fromEntries(known) });
}

/** Records how a column was read. */
export function noteReading(
  job: Job,
  table: string,
  source: string,
  { heading, reader }: TypedColumn,
  more: Partial<Hint> = {},
): void {
  const { unit, currency, ledger, dayFirst, openOrder, utc, guesses, caveats } = reader;
  job.readings.set(table, [
    ...(job.readings.get(table) ?? []),
    ...[...guesses, ...caveats].map((guess) => `${source}: ${guess}`),
  ]);
  const caveat = caveats.join(' ');
  addHint(job, table, heading.name, { unit, currency, ledger, dayFirst, openOrder, utc, caveat, ...more });
}
