/** Ten minutes is no exact number of hours, so the figure that was asked for and the cell that means it may differ a little. */
import type { Condition } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { sourceOf } from '../../meaning/terms.ts';

/** A figure that was converted to its column's unit keeps twelve digits. Nobody types ten of a quantity. */
const leewayOf = (value: number): number =>
  Number.isInteger(value) || Number(value.toPrecision(9)) === value ? 0 : Math.abs(value) * 1e-11;

/** A test of a quantity, with its bounds moved so that a cell which equals one counts as equal. */
export function withLeeway(condition: Condition, schema: Schema): Condition {
  if (condition.kind !== 'is' && condition.kind !== 'between' && condition.kind !== 'compare') return condition;
  const { term } = condition;
  const source = sourceOf(term, schema);
  if (!source?.unit || source.unit === 'money') return condition;
  const between = (low: number, high = low): Condition => ({
    kind: 'between',
    term,
    low: low - leewayOf(low),
    high: high + leewayOf(high),
  });
  if (condition.kind === 'between') return between(condition.low, condition.high);
  if (condition.kind === 'is') {
    const values = condition.values.map(Number);
    return values.some(leewayOf) ? { kind: 'any', conditions: values.map((value) => between(value)) } : condition;
  }
  const { comparison, to } = condition;
  if (to.kind !== 'constant' || leewayOf(to.value) === 0) return condition;
  if (comparison === '=') return between(to.value);
  const sign = comparison === '>' || comparison === '<=' ? 1 : -1;
  return { ...condition, to: { ...to, value: to.value + sign * leewayOf(to.value) } };
}
