/** A part of a whole, as a percentage. */

import { not } from '../../meaning/conditions.ts';
import type { Aggregate, Condition, Share } from '../../meaning/graph.ts';
import { isList } from '../../meaning/lists.ts';
import { termsAsked } from '../../meaning/ratios.ts';
import { type Expression, op, orZero } from '../expressions.ts';
import { aggregateOf } from './aggregates.ts';
import { keyOf, type Place } from './terms.ts';

/** The groups do not add up to the whole where some are left out, or where a row is in one for each of its items. */
function allGroups(place: Place, { term: measure, within = [] }: Share, ofGroup: Expression): Expression {
  const { group } = place;
  if (!group) return aggregateOf(place, { ...measure, path: null });
  const { entity, from, where, having } = group.things;
  const isApart = place.isPicking || having !== undefined || group.keys.some(isList);
  if (!isApart || measure.path?.length !== 0)
    return group.overAll(
      ofGroup,
      within.map((key) => keyOf(place, key)),
    );
  const things = { entity, from, where: [...where, ...measure.things.where] };
  return aggregateOf(place, { ...measure, path: null, things, same: within[0] });
}

const among = (measure: Aggregate, where: readonly Condition[]): Aggregate => ({
  ...measure,
  things: { ...measure.things, where: [...measure.things.where, ...where] },
});

export function shareOf(place: Place, share: Share): Expression {
  const known = share.ofKnown ? termsAsked(share.where).map((term) => not({ kind: 'empty', term })) : [];
  const measure = among(share.term, known);
  const whole = aggregateOf(place, measure);
  if (share.where.length === 0) return op('percent', whole, allGroups(place, share, whole));
  return op('percent', orZero(aggregateOf(place, among(measure, share.where))), whole);
}
