import type { Comparison, Cut, Direction } from '../graph.ts';
import type { Frame } from './constituents.ts';

/** Bands as they were listed, each cut in the unit that it was said in. */
export type Bands = readonly (Cut & { readonly unit?: string })[];

/** "How many hours". `isUsual` asks what is usual, and not for each row's. */
export interface Elapsed {
  readonly unit?: string;
  readonly isUsual?: boolean;
}

/** Whether someone is there for the first time, has been before, or has just one row in all or more than one. */
export type Novelty = 'new' | 'returning' | 'once' | 'repeat';

/** What is wanted of a plan and its actual: the excess, the shortfall, what is left, or one as a percentage of the other. */
export type Variance = 'over' | 'under' | 'left' | 'percent-over' | 'attained';

/** The categories of analysis, and the meaning that an edge of each carries. */
export interface AnalysisMeanings {
  bands: Bands;
  elapsed: Elapsed;
  /** The date of an event, as one end of a length of time. */
  moment: Frame;
  /** The days between two of them. */
  span: Frame;
  /** "Slowest". */
  pace: Direction;
  /** "Faster", with its "than" still to come. */
  'relative-pace': Comparison;
  /** "Sells more", "a higher margin": the figure on which two sides are compared. */
  excess: Frame;
  /** "Per mile": the total that something is divided by. */
  divisor: Frame;
  /** "Twice", before what it multiplies. */
  multiple: number;
  novelty: Novelty;
  /** "Who" or "their", after two answers: what the first had in place of the second's subject. */
  pair: Frame;
  variance: Variance;
  /** "Beat" and "missed", before a plan. */
  outcome: Comparison;
}
