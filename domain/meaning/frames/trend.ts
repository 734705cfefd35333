import type { Unit } from '../../text/time/calendar.ts';
import type { Days } from '../../text/time/moves.ts';
import type { Direction, Lifespan, Term } from '../graph.ts';
import type { Extreme, Frame, Grouping, Sorting, Test } from './constituents.ts';

/** What the words of a question about time have said so far. They come in any order, so each adds to one record. */
export interface Trend {
  /** "Vs" only sets periods side by side, where "growth" asks how far apart they are. */
  readonly kind?:
    | 'versus'
    | 'growth'
    | 'running'
    | 'moving'
    | 'standing'
    | 'events'
    | 'passing'
    | 'lapsed'
    | 'regular'
    | 'retention';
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
  /** "At the start of each month". */
  readonly onFirstDay?: boolean;
  /** "In the bank". */
  readonly isBalance?: boolean;
  /** "Created vs solved", and whether the second is taken from the first. */
  readonly events?: readonly [Frame, Frame];
  readonly isNet?: boolean;
  /** "From opened date until closed date". */
  readonly lifespan?: Lifespan;
  /** The period in which nothing happened. With no start, it is all the time since the other. */
  readonly absent?: Days;
  /** No period was named for that, or no word said that the period's end is meant. */
  readonly isAssumed?: boolean;
  /** "Have not been in": they need never have had rows. */
  readonly isIdle?: boolean;
  /** "How many". */
  readonly isCounted?: boolean;
  readonly isByCohort?: boolean;
  /** "Who first ordered in May": only those who were new then. */
  readonly isOfNew?: boolean;
  /** "Where it went up", "which ones fell": only the groups that moved that way. */
  readonly isChoice?: boolean;
  /** "Average monthly growth", "average headcount". */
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
  /** "In a single day". */
  'single-period': Unit;
  /** "On a typical Monday", "per working day": those days of the week, or with none the days that have rows. */
  'average-day': readonly string[];
}
