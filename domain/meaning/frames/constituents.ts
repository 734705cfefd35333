import type { Whence } from '../../text/time/moves.ts';
import type { ActMeanings } from '../acts.ts';
import type { CommandMeanings } from '../commands/clause.ts';
import type {
  Arithmetic,
  Comparison,
  Direction,
  Order,
  Question,
  Scheme,
  Step,
  Summary,
  Term,
  TextMatch,
  Things,
  TimeUnit,
} from '../graph.ts';
import type { AnalysisMeanings } from './analysis-constituents.ts';
import type { DialogueMeanings } from './dialogue-constituents.ts';
import type { TableMeanings } from './table-constituents.ts';
import type { TrendMeanings } from './trend.ts';

/** A question in the making: some things, and what is said of them so far. */
export interface Frame {
  readonly kind: 'frame';
  readonly things: Things;
  readonly show: readonly Term[];
  readonly order: readonly Order[];
  readonly distinct?: boolean;
  /** A noun named the things, as in "names of clients" but not in "countries". */
  readonly named?: boolean;
  /** A verb named it ("hired", "reports"), so it is more likely said of something than asked for. */
  readonly verbal?: boolean;
  /** The things were named by a link that refers to them ("manager"): the step back along it. */
  readonly via?: Step;
  /** Only values were said ("Paris or Rome"): the attribute that has them. */
  readonly bare?: string;
  /** "Top 3", waiting for what to rank by. */
  readonly limit?: Extreme;
  /** "In each team", waiting for something to rank. */
  readonly per?: readonly Term[];
}

export interface Extreme {
  readonly direction?: Direction;
  readonly count?: number;
  /** "Last 5", which goes by date if by nothing else. */
  readonly inTime?: boolean;
}

/** A test that waits for the term it applies to. */
export type Test =
  | { readonly kind: 'number'; readonly comparison: Comparison; readonly value: number; readonly unit?: string }
  | { readonly kind: 'range'; readonly low: number; readonly high: number; readonly unit?: string }
  | {
      readonly kind: 'time';
      readonly from?: string;
      readonly to?: string;
      readonly whence?: Whence;
      readonly unit?: TimeUnit;
      /** No year was stated, and the same days of the next year are nearer to today. */
      readonly isNearerNext?: boolean;
    }
  | { readonly kind: 'text'; readonly match: TextMatch; readonly text: string }
  | { readonly kind: 'truth'; readonly yes: boolean }
  | { readonly kind: 'empty' }
  /** Against another thing or measure, or against a summary of the term itself. */
  | {
      readonly kind: 'against';
      readonly comparison: Comparison;
      readonly frame?: Frame;
      readonly summary?: Summary;
      readonly same?: Term;
      /** "Twice the average". */
      readonly times?: number;
    }
  | { readonly kind: 'negated'; readonly test: Test }
  | { readonly kind: 'either' | 'each'; readonly tests: readonly Test[] };

/** What narrows a head down, whichever entity the head turns out to be. */
export type Filter =
  | Frame
  | { readonly kind: 'measure'; readonly frame: Frame; readonly test: Test }
  | { readonly kind: 'not' | 'only' | 'every'; readonly filter: Filter }
  | { readonly kind: 'or' | 'both'; readonly filters: readonly Filter[] };

export interface Ranking {
  /** What is ranked by. Things stand for their number. */
  readonly frame: Frame;
  readonly direction: Direction;
  readonly count?: number;
  readonly nth?: boolean;
  /** "Latest" wants a date, and "most" an amount in all. */
  readonly manner?: 'time' | 'quantity';
}

export interface Sorting {
  readonly frame?: Frame;
  readonly direction?: Direction;
}

export type Grouping =
  | { readonly kind: 'by'; readonly frame: Frame }
  | { readonly kind: 'period'; readonly unit: TimeUnit; readonly attribute?: string; readonly scheme?: Scheme }
  /** Values or periods set side by side. */
  | { readonly kind: 'versus'; readonly frame: Frame; readonly term: Term };

/** A gradable word's sense: the attribute that it measures, and the end that it points to. */
export interface Grade {
  readonly attribute: string;
  readonly direction: Direction;
}

export interface Reading {
  readonly question: Question;
  /** What a later fragment joins. */
  readonly frame: Frame;
  /** A second request in the same message. */
  readonly next?: Reading;
}

type Marker =
  | 'begin'
  | 'end'
  | 'whether'
  | 'not'
  | 'only'
  | 'every'
  | 'or'
  | 'both'
  | 'between'
  | 'to'
  | 'each'
  | 'distinct'
  | 'sort'
  | 'first'
  | 'share'
  | 'versus'
  | 'same'
  | 'than'
  | 'lapsed'
  | 'in-force'
  | 'excluded'
  | 'leaving'
  | 'out'
  | 'compare-on'
  | 'limit'
  | 'previous'
  | 'duplicate'
  | 'breakdown'
  | 'difference'
  | 'ratio'
  | 'rate'
  | 'blanks-aside'
  | 'weighted'
  | 'band'
  | 'placing'
  | 'interquartile'
  | 'making-up'
  | 'rest'
  | 'times-more'
  | 'conversion'
  | 'off-plan'
  | 'as-columns'
  | 'pivot';

export type Basis = 'before-tax' | 'with-tax' | 'after-fees' | 'before-fees';

/** What a word says of someone or something for as long as a row lasts. */
export type Presence = 'away' | 'staying' | 'on-duty' | 'in-force';

/** The chart's categories, and the meaning that an edge of each carries. */
export interface Meanings
  extends Record<Marker, undefined>,
    AnalysisMeanings,
    DialogueMeanings,
    CommandMeanings,
    ActMeanings,
    TableMeanings,
    TrendMeanings {
  presence: Presence;
  basis: Basis;
  /** What is wanted of some rows, said after them. */
  columns: readonly Frame[];
  phrase: Frame;
  condition: Frame;
  filter: Filter;
  literal: Test;
  /** "In hours". */
  'in-unit': string;
  /** "How many more". */
  margin: '<' | '>';
  test: Test;
  comparator: Comparison;
  /** "Or more", after its number. */
  bound: Comparison;
  /** "More" or "lower", with its "than" still to come. */
  more: Comparison;
  matcher: TextMatch;
  summary: readonly Summary[];
  extreme: Extreme;
  comparative: Grade;
  superlative: Grade;
  ranking: Ranking;
  direction: Direction;
  sorting: Sorting;
  grouping: Grouping;
  unit: TimeUnit;
  ordinal: number;
  /** The start or the end of a period. */
  edge: Direction;
  operation: Arithmetic;
  question: Reading;
}

export type Category = keyof Meanings;
