/** Figures that are worked out from several summaries: rates, ratios and percentages. */

import { same } from './canonical.ts';
import { isConstrained } from './conditions.ts';
import type { Aggregate, Condition, Share, Term, Things } from './graph.ts';
import { arithmetic, constant, gathers, isMeasure, leavesOf, mapLeaves, summaryOf } from './terms.ts';

const HUNDRED = 100;

export const percentage = (part: Term, whole: Term): Term =>
  arithmetic(arithmetic(part, '/', whole), '*', constant(HUNDRED));

/** The part and the whole, if a term is one as a percentage of the other. */
export function sidesOfPercentage(term: Term): readonly [part: Term, whole: Term] | undefined {
  if (term.kind !== 'arithmetic' || term.operation !== '*' || !same(term.right, constant(HUNDRED))) return undefined;
  return isQuotient(term.left) ? [term.left.left, term.left.right] : undefined;
}

/** Dividing by a constant only changes the unit. */
export const isQuotient = (term: Term): term is Extract<Term, { kind: 'arithmetic' }> =>
  term.kind === 'arithmetic' && term.operation === '/' && term.right.kind !== 'constant';

export const isPercentage = (term: Term): boolean => term.kind === 'share' || sidesOfPercentage(term) !== undefined;

/** It is made of summaries, and is as much a measure of any rows as one of them is. */
export const isCompound = (term: Term): boolean =>
  term.kind === 'share' ? term.where.length > 0 : term.kind === 'arithmetic' && gathers(term);

/** A ratio over several rows is the ratio of their totals, and never the mean or the sum of their ratios. */
export function pooledRatio(entity: string, term: Term): Term | undefined {
  const total = (side: Term): Term => summaryOf(entity, 'sum', side);
  const sides = sidesOfPercentage(term);
  if (isMeasure(term)) return undefined;
  if (sides) return percentage(total(sides[0]), total(sides[1]));
  return isQuotient(term) ? arithmetic(total(term.left), '/', total(term.right)) : undefined;
}

/** The same measure of some things as a whole, whichever row or group it is seen from. */
export const ofAll = (term: Term, { where }: Things): Term =>
  mapLeaves(term, (leaf) =>
    leaf.kind === 'aggregate'
      ? {
          ...leaf,
          path: null,
          things: { ...leaf.things, where: [...leaf.things.where, ...(leaf.path?.length === 0 ? where : [])] },
        }
      : leaf,
  );

/** The terms that a row must have for conditions to be known true or false of it. */
export const termsAsked = (conditions: readonly Condition[]): Term[] =>
  conditions.flatMap((each) => {
    if (each.kind === 'not') return termsAsked([each.condition]);
    if ('conditions' in each) return termsAsked(each.conditions);
    if (each.kind === 'related' || each.kind === 'empty') return [];
    return each.kind === 'compare' && each.to.kind !== 'constant' ? [each.term, each.to] : each.term;
  });

export const shareTerm = (term: Aggregate, where: readonly Condition[]): Share => ({ kind: 'share', term, where });

/** It does not grow with the number of rows: an average, a rate, or what is made of those. */
export function isMean(term: Term): boolean {
  if (term.kind !== 'arithmetic')
    return term.kind === 'share' || (term.kind === 'aggregate' && term.summary === 'average');
  const sides = [term.left, term.right];
  return isQuotient(term) || sides.every((side) => side.kind === 'constant' || isMean(side));
}

/** What a figure made of totals comes to on one row. */
export function ofOneRow(term: Term): Term | undefined {
  const isTotal = (leaf: Term): leaf is Aggregate & { term: Term } =>
    leaf.kind === 'aggregate' && leaf.summary === 'sum' && leaf.path?.length === 0 && !isConstrained(leaf.things);
  if (term.kind !== 'arithmetic' || !leavesOf(term).every((leaf) => leaf.kind === 'constant' || isTotal(leaf)))
    return undefined;
  return mapLeaves(term, (leaf) => (isTotal(leaf) ? leaf.term : leaf));
}

/** A total of no rows takes nothing from another, and adds nothing to it. */
export const netted = (left: Term, operation: '+' | '-', right: Term): Term =>
  ({
    ...arithmetic(left, operation, right),
    blanksAreZero: [left, right].every((side) => side.kind === 'aggregate' && side.summary === 'sum'),
  }) as Term;
