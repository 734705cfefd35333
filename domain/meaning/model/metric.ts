import type { Adding } from '../../catalog/catalog.ts';
import type { Condition, Term } from '../graph.ts';

/** A named figure, whether it is built in, declared or taught. */
export interface Metric {
  readonly name: string;
  /** Its grain: the things that it is worked out from. */
  readonly entity: string;
  /** A ratio keeps its numerator and its denominator. */
  readonly term: Term;
  /** The things that count. */
  readonly where: readonly Condition[];
  /** The attribute that a period goes by. */
  readonly date?: string;
  /** With none, it adds up freely. */
  readonly adds?: Adding;
  readonly unit?: 'money' | 'percent';
}

/** The highest of a figure is no name for the figure itself. */
const OF_EACH_ROW: ReadonlySet<string> = new Set(['sum', 'average', 'median']);

/** What each row adds to a summary of one figure. */
export const rowFigureOf = (term: Term): Term | undefined =>
  term.kind === 'aggregate' &&
  term.path?.length === 0 &&
  term.things.where.length === 0 &&
  OF_EACH_ROW.has(term.summary)
    ? term.term
    : undefined;
