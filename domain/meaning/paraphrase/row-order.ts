import type { Condition, Rank } from '../graph.ts';
import type { Schema } from '../schema.ts';
import { describeThings, ordinalName } from './things.ts';

/** "Listed right after tickets with subject Dry beds". */
export function describeListing(condition: Condition, schema: Schema): string | undefined {
  if (condition.kind !== 'compare' || condition.term.kind !== 'position' || condition.to.kind !== 'aggregate')
    return undefined;
  const { things } = condition.to;
  const [beyond] = things.where;
  if (condition.comparison === '=') return beyond && describeListing(beyond, schema)?.replace(' ', ' right ');
  return `listed ${condition.comparison === '>' ? 'after' : 'before'} ${describeThings(things, schema)}`;
}

export function describeEndOfList({ direction, limit, nth }: Rank): string {
  const end = direction === 'low' ? 'first' : 'last';
  if (nth) return `listed ${ordinalName(limit)}${direction === 'low' ? '' : ' last'}`;
  return limit > 1 ? `among the ${end} ${limit} listed` : `listed ${end}`;
}
