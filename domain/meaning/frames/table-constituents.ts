import type { Side } from '../row-order.ts';
import type { Frame, Grouping, Ranking, Sorting } from './constituents.ts';

/** What a request for a chart has named so far. Its fields come in any order, and their kinds say what each is for. */
export interface Plot {
  readonly fields: readonly Frame[];
  readonly periods: readonly Grouping[];
  readonly sorting?: Sorting;
  /** One figure is set against another, and not merely listed with it. */
  readonly isCrossed?: boolean;
  /** A word such as "against" waits for its field. */
  readonly isOpen?: boolean;
}

/** The categories of charts and of a table's own shape, and the meaning that an edge of each carries. */
export interface TableMeanings {
  plot: Plot;
  /** "Against", or "coloured by", which can only be said of a chart. */
  channel: 'plain' | 'drawn';
  /** A sentence on how a chart is to look. */
  styling: undefined;
  /** "After", or "right after". */
  side: { readonly side: Side; readonly isNext?: boolean };
  /** "More hours", with the candidates still to come. */
  lead: Ranking;
  /** "The most common value of". */
  mode: undefined;
  /** "Than any other". */
  'than-all': undefined;
  length: undefined;
  correlation: undefined;
}
