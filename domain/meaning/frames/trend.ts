import type { Unit } from '../../text/time/calendar.ts';
import type { Days } from '../../text/time/moves.ts';
import type { Direction, Term } from '../graph.ts';
import type { Extreme, Frame, Grouping, Sorting, Test } from './constituents.ts';

/** What the words of a question about time have said so far. They come in any order, so each adds to one record. */
export interface Trend {
  /** "Vs" only sets periods side by side, where "growth" asks how far apart they are. */
  readonly kind?: 'versus' | 'growth' | 'running' | 'moving' | 'standing' | 'events' | 'lapsed' | 'retention';
  /** Some word can mean nothing else. "Up" and "change" need periods to show what they mean. */
  readonly isPlain?: boolean;
  readonly direction?: Direction;
  readonly percent?: boolean;
  /** "In dollars". */
  readonly isMoney?: boolean;
  /** "Month on month", "7-day", "at each month end". */
  readonly unit?: Unit;
  /** How many periods a moving figure takes in. */
  readonly length?: number;
  readonly periods?: readonly Days[];
  /** The period that another is set against: "up on last year". */
  readonly base?: Days;
  /** The same, told from the other: "the month before", "the previous period". */
  readonly back?: Unit | 'period';
  /** "The same period last year" reaches only as far as this one has. */
  readonly isLikeForLike?: boolean;
  /** "Since March": one stretch of time, to be followed and not compared. */
  readonly isStretch?: boolean;
  /** Two values that stand for periods, the earlier first: "from Baseline to Final". */
  readonly values?: Frame;
  /** "By invoice date". */
  readonly date?: Term;
  /** The first day after the one on which things stood. */
  readonly until?: Days;
  /** "Open", "on the books": a word says that the things had begun and not ended. */
  readonly isInForce?: boolean;
  /** "In the bank". */
  readonly isBalance?: boolean;
  /** "Created vs solved", and whether the second is taken from the first. */
  readonly events?: readonly [Frame, Frame];
  readonly isNet?: boolean;
  /** "From opened date until closed date". */
  readonly lifespan?: { readonly start: Term; readonly ends: readonly Term[] };
  /** The period in which nothing happened. With no start, it is all the time since the other. */
  readonly absent?: Days;
  /** No period was named for that. */
  readonly isAssumed?: boolean;
  /** "How many". */
  readonly isCounted?: boolean;
  readonly isByCohort?: boolean;
  /** "Where it went up", "which ones fell": only the groups that moved that way. */
  readonly isChoice?: boolean;
  /** "Average monthly growth". */
  readonly isAveraged?: boolean;
  readonly isWhy?: boolean;
  readonly sorting?: Sorting;
  readonly extreme?: Extreme;
  /** "More than 10%", "pass 1m". */
  readonly test?: Test;
  /** What is measured. */
  readonly frame?: Frame;
  /** The things of which some are to be picked: "which region". */
  readonly subject?: Frame;
  readonly groupings?: readonly Grouping[];
}

export interface TrendMeanings {
  'trend-word': Trend;
  trend: Trend;
}
