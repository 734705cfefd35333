import type { ChartStyle, FileFormat } from '../meaning/acts.ts';
import type { Repair } from '../recovery/repair.ts';
import type { Cell } from '../text/cells.ts';

/** How a column is best shown to people. */
export interface ColumnFormat {
  readonly type: 'text' | 'number' | 'money' | 'percent' | 'date' | 'period' | 'id';
  readonly currency?: string;
  /** The column is computed over the groups that the other columns name, so it can be charted. */
  readonly measure?: boolean;
}

export interface Answer {
  readonly kind: 'answer';
  readonly text: string;
  readonly understood: string;
  readonly columns: readonly string[];
  readonly formats: readonly ColumnFormat[];
  readonly rows: readonly (readonly Cell[])[];
  readonly total: number;
  readonly sql: string;
  readonly repairs: readonly Repair[];
  readonly ignored: readonly string[];
  /** A sentence for each default or formula that was supplied. */
  readonly assumed: readonly string[];
  /** Guesses and taught words that the answer rests on. */
  readonly notes: readonly string[];
  /** Identifies this answer in its conversation. */
  readonly id?: string;
  readonly otherReadings?: number;
  /** How many rows come before these. */
  readonly from?: number;
  readonly chart?: ChartStyle;
  /** The places of the columns whose values are to be shown as headings, with their order if it is not alphabetical. */
  readonly across?: { readonly columns: readonly number[]; readonly order?: readonly string[] };
  /** The rows are wanted as a file, and all of them are here. */
  readonly export?: FileFormat;
}

export interface Clarification {
  readonly kind: 'clarify';
  readonly text: string;
  /** Identifies this question in its conversation, so that a button on an older one is told apart. */
  readonly question: string;
  readonly options: readonly { readonly label: string }[];
}

export type Reply =
  | Answer
  | Clarification
  | { readonly kind: 'confirm'; readonly text: string; readonly understood: string; readonly question: string }
  /** `unknown` has the words, as typed, that the data and the vocabulary lack. */
  | { readonly kind: 'decline'; readonly text: string; readonly unknown?: readonly string[] }
  | { readonly kind: 'done' | 'info' | 'error'; readonly text: string };
