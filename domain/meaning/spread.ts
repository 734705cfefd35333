/** Summaries that say how values are spread. */
import type { Summary } from './graph.ts';

export const percentile = (percent: number): Summary => (percent === 50 ? 'median' : `p${percent}`);

/** The percentage of values that lie below a summary, if it is a percentile. */
export const percentOf = (summary: Summary): number | undefined =>
  summary === 'median' ? 50 : summary[0] === 'p' ? Number(summary.slice(1)) : undefined;
