import type { Attribute } from '../../catalog/catalog.ts';
import { monthNumber } from '../../catalog/split-dates.ts';
import type { Path } from '../../meaning/graph.ts';
import { attributeTerm } from '../../meaning/terms.ts';
import { type Expression, literal, op, value } from '../expressions.ts';
import { type Place, termOf } from './terms.ts';

/** The date that some cells of a row make. With no day, it is the first of its month. */
export function dateOfParts(
  place: Place,
  path: Path,
  { year, month, day }: NonNullable<Attribute['parts']>,
): Expression {
  const cell = (id: string): Expression => termOf(place, attributeTerm(id, path));
  const digits = (id: string): Expression => op('toText', op('toInteger', cell(id)));
  const months = place.scope.schema
    .attribute(month)
    .values.flatMap((each) => [value(each), literal(`-${monthNumber(each)}-`)]);
  const text = op(
    'concat',
    digits(year),
    op('recode', cell(month), ...months, literal(null)),
    day ? digits(day) : literal('1'),
  );
  return op('readDate', text);
}
