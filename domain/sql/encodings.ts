/** Cells that are stored as something else, as the values that people ask about. */
import type { Attribute } from '../catalog/catalog.ts';
import { minorUnitsOf } from '../catalog/values/currencies.ts';
import { currencyCode } from '../catalog/values/currency-codes.ts';
import { currencyOf } from '../meaning/currencies.ts';
import type { Condition, Path } from '../meaning/graph.ts';
import { attributeTerm } from '../meaning/terms.ts';
import { addDays } from '../text/time/calendar.ts';
import type { Encoding } from '../tidy/cells/encodings.ts';
import { type Place, termSql } from './terms.ts';

/** Yen and the like have no cents. */
function minorUnitsSql(place: Place, path: Path, { id, currency: fixed }: Attribute): string {
  const { writer } = place.scope;
  const currency = currencyOf(attributeTerm(id, path), writer.schema);
  const values = currency?.kind === 'attribute' ? writer.schema.attribute(currency.attribute).values : [];
  const whole = values.filter((value) => minorUnitsOf(value) === 1).map((value) => `'${currencyCode(value)}'`);
  if (!currency || whole.length === 0) return `${minorUnitsOf(fixed)}.0`;
  return `CASE WHEN upper(${termSql({ scope: place.scope, at: place.at }, currency)}) IN (${whole.join(', ')}) THEN 1.0 ELSE 100.0 END`;
}

export function decodedSql(place: Place, path: Path, attribute: Attribute, encoding: Encoding): string {
  const { dialect } = place.scope.writer;
  const column = place.scope.column([...place.at, ...path], attribute);
  if (encoding.kind !== 'cents') return dialect.decode(column, attribute);
  const cents = attribute.storedAsText ? dialect.toNumber(column) : column;
  return `(${cents} / ${minorUnitsSql(place, path, attribute)})`;
}

/** Tests of the stored cells that spare most rows from being decoded. No zone is as much as a day from UTC. */
export function roughlyDuring(place: Place, { term, from, to }: Extract<Condition, { kind: 'during' }>): string[] {
  if (term.kind !== 'attribute' || place.group) return [];
  const { writer } = place.scope;
  const attribute = writer.schema.attribute(term.attribute);
  const { encoding, storedAsText } = attribute;
  if (storedAsText || (encoding?.kind !== 'unix' && encoding?.kind !== 'utc')) return [];
  const column = place.scope.column([...place.at, ...term.path], attribute);
  const bound = (iso: string, days: number): string => {
    const day = addDays(iso.slice(0, 10), days);
    return writer.parameter(encoding.kind === 'unix' ? (Date.parse(day) / 1000) * encoding.perSecond : day);
  };
  return [...(from ? [`${column} >= ${bound(from, -1)}`] : []), ...(to ? [`${column} < ${bound(to, 2)}`] : [])];
}
