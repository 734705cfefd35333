import type { Cell, DateOrder } from '../../text/cells.ts';
import type { Ledger } from './entries.ts';

/** What it takes to write a value so that its column reads it back. */
export type Style =
  | ({ readonly kind: 'number' } & Ledger)
  | { readonly kind: 'date'; readonly order: DateOrder; readonly isUtc?: boolean };

/** How to read one column, and what was guessed in deciding so. */
export interface Reader {
  readonly type: 'INTEGER' | 'REAL' | 'TEXT';
  /** Never throws, since a draft gives it cells that the survey had not seen when it was chosen. */
  read(cell: string): Cell;
  /** All that `read` depends on: two readers with one method give the same value for every cell. */
  readonly method: string;
  /** None for text. */
  readonly style?: Style;
  readonly unit?: 'money' | 'percent';
  readonly currency?: string;
  /** Its amounts are written with `Cr` or `Dr`. */
  readonly ledger?: Ledger;
  readonly dayFirst?: boolean;
  /** Nothing settles whether the day or the month comes first, in any of its dates. */
  readonly openOrder?: boolean;
  /** Its times are in UTC. */
  readonly utc?: boolean;
  /** Its amounts are in several currencies, and this reads the currency of each from the same cell. */
  readonly currencies?: Reader;
  readonly guesses: string[];
  readonly caveats: string[];
}

/** How a user overrules a guess. */
export const rename = (name: string, instruction: string): string =>
  `rename the column to "${name} (${instruction})" in the file`;
