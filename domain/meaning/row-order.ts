/** The order in which a file lists its rows. A database's table has none. */

import type { Entity } from '../catalog/catalog.ts';
import { allOf, comparing } from './conditions.ts';
import type { Condition, Term, Things } from './graph.ts';
import { HERE, overall } from './terms.ts';

export type Side = 'after' | 'before';

export const positionOf = ({ id, isListed, view }: Entity): Term | undefined =>
  isListed && !view ? { kind: 'position', path: HERE, entity: id } : undefined;

const ENDS = { after: ['>', 'max', 'min'], before: ['<', 'min', 'max'] } as const;

/** Listed anywhere on that side of all the others. */
export function listedBeyond(position: Term, side: Side, others: Things): Condition {
  const [comparison, far] = ENDS[side];
  return comparing(position, comparison, overall(far, others, position));
}

/** The nearest of those, so a row that was deleted or is hidden leaves no hole. */
export function listedNextTo(position: Term, side: Side, others: Things): Condition {
  const beyond = allOf(others.entity, listedBeyond(position, side, others));
  return comparing(position, '=', overall(ENDS[side][2], beyond, position));
}
