/** A sample's standard deviation, from sums, which every engine has. */
import type { Aggregate, Summary, Term } from '../../meaning/graph.ts';
import { arithmetic, constant, sourceOf } from '../../meaning/terms.ts';
import { type Expression, literal, op } from '../expressions.ts';
import { aggregateOf } from './aggregates.ts';
import type { Place } from './terms.ts';

export function deviationOf(place: Place, deviation: Aggregate, term: Term): Expression {
  // Squares of large figures that lie close together would lose their differences, so they are measured from the least.
  const least = Number(sourceOf(term, place.scope.schema)?.min ?? 0);
  const offset = arithmetic(arithmetic(term, '-', constant(least)), '/', constant(1));
  const of = (summary: Summary, each: Term): Expression => aggregateOf(place, { ...deviation, summary, term: each });
  const [count, sum, squares] = [of('count', term), of('sum', offset), of('sum', arithmetic(offset, '*', offset))];
  const variance = op('/', op('-', squares, op('/', op('*', sum, sum), count)), op('-', count, literal(1)));
  return op('sqrt', op('abs', variance));
}
