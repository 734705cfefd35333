/** Cells that are stored as something else, as the values that people ask about. */
import type { Attribute } from '../../catalog/catalog.ts';
import { minorUnitsOf } from '../../catalog/values/currencies.ts';
import { currencyCode } from '../../catalog/values/currency-codes.ts';
import { currencyOf } from '../../meaning/currencies.ts';
import type { Condition, Path } from '../../meaning/graph.ts';
import { attributeTerm } from '../../meaning/terms.ts';
import { addDays } from '../../text/time/calendar.ts';
import { type Expression, literal, op, value } from '../expressions.ts';
import { type Place, termOf } from './terms.ts';

/** Yen and the like have no cents. */
function minorUnits(row: Place, path: Path, { id, currency: fixed }: Attribute): Expression {
  const { schema } = row.scope;
  const currency = currencyOf(attributeTerm(id, path), schema);
  const values = currency?.kind === 'attribute' ? schema.attribute(currency.attribute).values : [];
  const whole = values.filter((each) => minorUnitsOf(each) === 1).map((each) => value(currencyCode(each) ?? null));
  if (!currency || whole.length === 0) return literal(minorUnitsOf(fixed));
  return op('case', op('in', op('upper', termOf(row, currency)), ...whole), literal(1), literal(100));
}

export function decoded(row: Place, path: Path, stored: Attribute): Expression {
  const cell = row.scope.column([...row.at, ...path], stored);
  if (stored.encoding?.kind !== 'cents') return { ...op('decode', cell), stored };
  return op('/', stored.storedAsText ? op('readNumber', cell) : cell, minorUnits(row, path, stored));
}

/** Tests of the stored cells that spare most rows from being decoded. No zone is as much as a day from UTC. */
export function roughlyDuring(place: Place, { term, from, to }: Extract<Condition, { kind: 'during' }>): Expression[] {
  if (term.kind !== 'attribute' || place.group) return [];
  const attribute = place.scope.schema.attribute(term.attribute);
  const { encoding, storedAsText } = attribute;
  if (storedAsText || (encoding?.kind !== 'unix' && encoding?.kind !== 'utc')) return [];
  const cell = place.scope.column([...place.at, ...term.path], attribute);
  const bound = (iso: string, days: number): Expression => {
    const day = addDays(iso.slice(0, 10), days);
    return value(encoding.kind === 'unix' ? (Date.parse(day) / 1000) * encoding.perSecond : day);
  };
  return [...(from ? [op('>=', cell, bound(from, -1))] : []), ...(to ? [op('<', cell, bound(to, 2))] : [])];
}
