/** Figures that are worked out from several summaries: rates, ratios and percentages. */

import { same } from './canonical.ts';
import type { Term, Things } from './graph.ts';
import { arithmetic, constant, gathers, isMeasure, mapLeaves, summaryOf } from './terms.ts';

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
