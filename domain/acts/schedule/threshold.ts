import type { Threshold } from '../../meaning/acts.ts';
import { same } from '../../meaning/canonical.ts';
import type { Comparison, Question } from '../../meaning/graph.ts';
import type { Outcome } from '../../sql/running.ts';
import type { Answer, ColumnFormat } from '../reply.ts';
import { formatColumn } from '../reply-cells.ts';
import { isNumeric } from '../show/plot.ts';

/** The one number that an answer stands for. It has no value when there is nothing to sum or average. */
export interface Gauge {
  readonly value: number | undefined;
  readonly format: ColumnFormat;
}

const WORDS: Readonly<Record<Comparison, string>> = {
  '>': 'over',
  '>=': 'at least',
  '<': 'under',
  '<=': 'at most',
  '=': 'exactly',
};

/** A list stands for its length. Nothing for an answer with several numbers, of which none can be singled out. */
export function gaugeOf({ show, things }: Question, { formats }: Answer, outcome: Outcome): Gauge | undefined {
  const { columns, rows, total } = outcome;
  if (show.length === 0 && !things.by) return { value: total, format: { type: 'number' } };
  const column = columns.findIndex((term) => same(term, show[0]));
  const [format, cell] = [formats[column], rows[0]?.[column]];
  if (show.length > 1 || things.by || total > 1 || !format || !isNumeric(format)) return undefined;
  return { value: typeof cell === 'number' ? cell : undefined, format };
}

export function isMet({ comparison, value: limit }: Threshold, { value }: Gauge): boolean {
  if (value === undefined) return false;
  return comparison.includes(value < limit ? '<' : value > limit ? '>' : '=');
}

export const describeValue = (value: number | undefined, gauge?: Gauge): string =>
  formatColumn([value ?? 'empty'], gauge?.format ?? { type: 'number' })[0] as string;

/** "Over $1,000". */
export const describeThreshold = ({ comparison, value }: Threshold, gauge?: Gauge): string =>
  `${WORDS[comparison]} ${describeValue(value, gauge)}`;
