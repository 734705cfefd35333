/** Pearson's coefficient, from the sums and deviations of the rows that have both figures. */

import { same } from './canonical.ts';
import { allOf, not } from './conditions.ts';
import type { Summary, Term } from './graph.ts';
import { arithmetic, constant, summaryOf } from './terms.ts';

export function correlation(entity: string, x: Term, y: Term): Term {
  const things = allOf(entity, ...[x, y].map((term) => not({ kind: 'empty', term })));
  const of = (summary: Summary, term: Term): Term => ({ ...summaryOf(entity, summary, term), things });
  // Dividing first keeps a product of whole numbers from overflowing.
  const products = of('sum', arithmetic(arithmetic(x, '/', constant(1)), '*', y));
  const together = arithmetic(products, '-', arithmetic(of('sum', x), '*', of('average', y)));
  const covariance = arithmetic(together, '/', arithmetic(of('count', x), '-', constant(1)));
  return arithmetic(covariance, '/', arithmetic(of('deviation', x), '*', of('deviation', y)));
}

/** The two figures, if a term is their correlation. */
export function correlated(term: Term): readonly [Term, Term] | undefined {
  if (term.kind !== 'arithmetic' || term.right.kind !== 'arithmetic') return undefined;
  const { left, right } = term.right;
  if (left.kind !== 'aggregate' || right.kind !== 'aggregate' || !left.term || !right.term) return undefined;
  return same(term, correlation(left.things.entity, left.term, right.term)) ? [left.term, right.term] : undefined;
}
