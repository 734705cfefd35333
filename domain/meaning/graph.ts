/** The meaning of a question: concepts of the catalog, with no words and no SQL in it. Plain data. */
import type { Days } from '../text/time/moves.ts';

/** A link followed to the row that it refers to (`>link`), or back to the rows that refer (`<link`). */
export type Step = string;
export type Path = readonly Step[];
export type Direction = 'high' | 'low';
export type Comparison = '<' | '<=' | '=' | '>=' | '>';
/** `p90` is the 90th percentile, and `deviation` a sample's standard deviation. */
export type Summary = 'count' | 'sum' | 'average' | 'median' | 'min' | 'max' | 'deviation' | `p${number}`;
export type TimeUnit = 'day' | 'week' | 'month' | 'quarter' | 'year' | 'weekday' | 'hour';
export const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
export type Arithmetic = '+' | '-' | '*' | '/';

export interface AttributeTerm {
  readonly kind: 'attribute';
  readonly path: Path;
  readonly attribute: string;
}

export interface Aggregate {
  readonly kind: 'aggregate';
  readonly summary: Summary;
  /** From the current row or group to the things summed up: empty for the group's own rows, null for any such things. */
  readonly path: Path | null;
  readonly things: Things;
  readonly term?: Term;
  readonly distinct?: boolean;
  /** With no path: only the things that agree with the current row on this. */
  readonly same?: Term;
  /** With no path: only the things on which the first term of each pair is what the second is on the current row. */
  readonly matching?: readonly (readonly [theirs: Term, own: Term])[];
  /** An average of what each period of a date comes to: the term's total, or with none the number of things. */
  readonly per?: { readonly unit: Exclude<TimeUnit, 'weekday' | 'hour'>; readonly term: Term };
}

/** Years and quarters may be fiscal. Coarse quarters are halves, and coarse weekdays only tell the weekend from the rest. */
export interface Scheme {
  readonly fiscalStart?: number;
  readonly isCoarse?: boolean;
}

export interface Period {
  readonly kind: 'period';
  readonly unit: TimeUnit;
  readonly term: Term;
  readonly scheme?: Scheme;
  /**
   * Not the row's own period: the row stands beside every period that meets `where`, or that this date or the other
   * `dates` reach. A `timed` measure then says which rows count in each.
   */
  readonly calendar?: { readonly where: readonly Condition[]; readonly dates?: readonly Term[] };
}

/** The dates between which a row is in force. */
export interface Lifespan {
  readonly start: Term;
  readonly ends: readonly Term[];
}

export type Timing =
  /** Where two events share a period, each `isEvent` and is known by its date. */
  | { readonly kind: 'within'; readonly rows: Things; readonly isEvent?: boolean }
  /** With `isWhy`, the answer is what explains it. */
  | {
      readonly kind: 'growth';
      readonly before: Things;
      readonly after: Things;
      readonly percent?: boolean;
      readonly isWhy?: boolean;
    }
  /** Of this period and those before it, or only of so many in all. */
  | { readonly kind: 'running'; readonly periods?: number }
  | { readonly kind: 'moving'; readonly periods: number }
  /** As a percentage of the first period of its cohort. */
  | { readonly kind: 'retained' }
  /** In a calendar: of the rows with a date in the period, or of those that are in force at its end. */
  | { readonly kind: 'dated'; readonly date: Term }
  | ({ readonly kind: 'in-force'; readonly onFirstDay?: boolean } & Lifespan)
  /**
   * A share of those who left, or with `isKept` stayed, out of those in force when a period began. `withJoiners`, one
   * who came and went within it is a leaver too. Only the `leavers` who meet some conditions may count.
   */
  | ({
      readonly kind: 'turnover';
      readonly isKept?: boolean;
      readonly withJoiners?: boolean;
      readonly leavers: readonly Condition[];
    } & Lifespan);

/** A measure, taken over time. */
export interface Timed {
  readonly kind: 'timed';
  readonly term: Term;
  readonly how: Timing;
}

/** The percentage of a group's measure that meets the conditions; with none, the group's part of all groups. */
export interface Share {
  readonly kind: 'share';
  readonly term: Aggregate;
  readonly where: readonly Condition[];
  /** Rows that leave blank what the conditions test are no part of the whole. */
  readonly ofKnown?: boolean;
  /** With no conditions: the groups that agree on these keys make a whole. */
  readonly within?: readonly Term[];
}

/** Where one band ends and the next begins. A value at the cut is in the upper band, unless it `isBelow`. */
export interface Cut {
  readonly at: number;
  readonly isBelow?: boolean;
}

export type Term =
  | AttributeTerm
  | Aggregate
  | Period
  | Timed
  | Share
  | { readonly kind: 'band'; readonly term: Term; readonly cuts: readonly Cut[] }
  /** Whether the row at the end of the path meets the conditions: the key of "those that do, against the rest". */
  | { readonly kind: 'side'; readonly path: Path; readonly where: readonly Condition[] }
  | { readonly kind: 'today'; readonly day: string }
  /** A group's place among all the groups, by a measure. Those that tie share one. `asShare`, it is the percentage that those ahead have. */
  | ({ readonly kind: 'place'; readonly asShare?: boolean } & Order)
  | { readonly kind: 'thing'; readonly path: Path; readonly entity: string }
  /** Where its file lists a row. It orders rows, and is never shown. */
  | { readonly kind: 'position'; readonly path: Path; readonly entity: string }
  /** How many characters a text has. */
  | { readonly kind: 'length'; readonly term: Term }
  | { readonly kind: 'constant'; readonly value: number }
  /** One date less another is a number of days, and a date plus a number is so many days later. */
  | {
      readonly kind: 'arithmetic';
      readonly operation: Arithmetic;
      readonly left: Term;
      readonly right: Term;
      readonly blanksAreZero?: boolean;
    }
  /** A column of the answer that the things are `from`, by its meaning there. */
  | { readonly kind: 'result'; readonly term: Term }
  /** How a measure differs from that of the period before, or of the one named before it, or of so many `periods` ago. */
  | { readonly kind: 'change'; readonly term: Term; readonly percent?: boolean; readonly periods?: number };

/** `word` wants the text whole among a value's words: Peter Smith, but not Ann Peterson. */
export type TextMatch = 'contains' | 'word' | 'starts' | 'ends' | 'equals';

/** A test of a year says `whence` it came, as one of a date does. */
type OfValues = Pick<Days, 'whence'> &
  (
    | { readonly kind: 'is'; readonly term: Term; readonly values: readonly (string | number)[] }
    | { readonly kind: 'compare'; readonly term: Term; readonly comparison: Comparison; readonly to: Term }
    | { readonly kind: 'between'; readonly term: Term; readonly low: number; readonly high: number }
  );

export type Condition =
  | OfValues
  | ({ readonly kind: 'during'; readonly term: Term } & Days)
  | { readonly kind: 'text'; readonly term: Term; readonly match: TextMatch; readonly text: string }
  | { readonly kind: 'empty'; readonly term: Term }
  /** Some such thing lies one step away. With no step, the row itself is one, or some row of the group is. */
  | { readonly kind: 'related'; readonly step?: Step; readonly things: Things }
  | { readonly kind: 'not'; readonly condition: Condition }
  | { readonly kind: 'any' | 'all'; readonly conditions: readonly Condition[] };

export interface Order {
  readonly term: Term;
  readonly direction: Direction;
}

export interface Rank extends Order {
  readonly limit: number;
  /** Only those in the last place counted: the second highest, not the highest two. */
  readonly nth?: boolean;
  readonly per?: readonly Term[];
}

/** Rows that meet `where`, gathered into groups if there is `by`, kept if they meet `having`, and then ranked. */
export interface Things {
  readonly entity: string;
  /** The rows are those of this question's answer, in place of the entity's own. They have `result` terms only. */
  readonly from?: Question;
  readonly where: readonly Condition[];
  readonly by?: readonly Term[];
  readonly having?: readonly Condition[];
  readonly rank?: Rank;
  /** The key whose values are shown as columns. The rows of the answer stay one for each group. */
  readonly across?: Term;
}

export interface Question {
  readonly things: Things;
  /** Empty when the things themselves are asked for. */
  readonly show: readonly Term[];
  readonly order: readonly Order[];
  readonly distinct?: boolean;
  /** A yes/no question: are there any? */
  readonly whether?: boolean;
  /** A list keeps to the columns that name and pick its rows, as one that was stored before format 3 did. */
  readonly isBrief?: true;
}
