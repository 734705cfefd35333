import type { Cell } from '../text/cells.ts';
import { DataError } from '../tidy/error.ts';

export interface Statement {
  readonly sql: string;
  readonly params: readonly Cell[];
  /** The cells may be written back, so one that a number would alter comes as the server's text. */
  readonly exact?: boolean;
  /** A live database stops it after this long, in place of its usual limit. */
  readonly timeoutMs?: number;
}

/** A value does not fit the type that it was to have. */
export class OutOfRange extends DataError {}

export interface Result {
  readonly rows: Cell[][];
  /** How many rows there are in all, past the limit too. */
  readonly total: number;
}

/**
 * A way to run read-only SQL. Parameters are numbered: `?1` in SQLite, `$1` in PostgreSQL.
 * A SQLite connection also defines `fold(text)`, `to_number(text)` and `to_date(text, order)`; the last two give
 * NULL for what they cannot read, and `to_date` gives ISO text. `decode(cell, json)` reads an attribute's encoding.
 * `run_together(text)` folds and joins words, and `commonest(json)` is the mode of an array. `bare_name(text)`
 * and `domain_of(text)` are the forms of `matchedBy`.
 */
export interface Database {
  readonly dialect: 'sqlite' | 'postgres';
  run(statement: Statement, limit: number): Promise<Result>;
}
