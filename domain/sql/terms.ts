import type { Attribute } from '../catalog/catalog.ts';
import { same } from '../meaning/canonical.ts';
import type { Aggregate, Path, Term, Things } from '../meaning/graph.ts';
import { isList } from '../meaning/lists.ts';
import type { Schema } from '../meaning/schema.ts';
import { sidesOf } from '../meaning/sizes.ts';
import { attributeTerm, sourceOf, typeOf } from '../meaning/terms.ts';
import { aggregateSql } from './aggregates.ts';
import type { Dialect } from './dialects.ts';
import { decodedSql } from './encodings.ts';
import { listSql, spread } from './lists.ts';
import { perPeriodSql } from './per-period.ts';
import { numberSql } from './postgres-numbers.ts';
import type { Scope } from './scope.ts';

/** Where a term or a condition is worked out: on the row at the end of a path, or on a group of rows. */
export interface Place {
  readonly scope: Scope;
  readonly at: Path;
  /** A test of a list is of the item in hand. */
  readonly item?: boolean;
  /** Here no window function may stand: within another, or in a test of groups. */
  readonly windowless?: boolean;
  readonly group?: { readonly things: Things; readonly keys: readonly Term[] };
}

export const rowOf = ({ scope, at }: Place): Place => ({ scope, at });

/** A flag whose states are not numbers. */
export const isSpeltOut = ({ states }: Attribute): boolean => states !== undefined && typeof states.yes[0] !== 'number';

/** Keys stay bare, so that their indexes are used. */
export const isConverted = ({ sqlType, role }: Attribute): boolean =>
  sqlType === 'real' || (sqlType !== undefined && role === 'measure');

/** An attribute's value, fit to compare: converted if need be, and NULL when empty. */
function valueSql({ scope, at }: Place, path: Path, attribute: Attribute): string {
  const { dialect } = scope.writer;
  if (attribute.list) return listSql(scope, [...at, ...path], attribute.list);
  const column = scope.column([...at, ...path], attribute);
  if (attribute.type === 'flag') return isSpeltOut(attribute) ? dialect.text(column) : column;
  if (attribute.type === 'text')
    return attribute.empty > 0 ? `NULLIF(${dialect.text(column)}, '')` : dialect.text(column);
  if (attribute.encoding) return decodedSql({ scope, at }, path, attribute, attribute.encoding);
  if (!attribute.storedAsText) return isConverted(attribute) ? numberSql(column, attribute) : column;
  return attribute.type === 'date' ? dialect.toDate(column, attribute) : dialect.toNumber(column);
}

/** The groups do not add up to the whole where some are left out, or where a row is in one for each of its items. */
function allGroupsSql(place: Place, measure: Aggregate, ofGroup: string): string {
  const { things, keys = [] } = place.group ?? {};
  const isApart = place.windowless || things?.having !== undefined || keys.some(isList);
  if (!things || !isApart || measure.path?.length !== 0) return `SUM(${ofGroup}) OVER ()`;
  const where = [...things.where, ...measure.things.where];
  return aggregateSql(place, { ...measure, path: null, things: { entity: things.entity, where } });
}

/** A line's Credit is blank where it has a Debit, and is then nothing rather than unknown. */
function isBetweenSides({ operation, left, right }: Extract<Term, { kind: 'arithmetic' }>, schema: Schema): boolean {
  const [first, second] = [sourceOf(left, schema), sourceOf(right, schema)];
  const sides = Object.values((first && sidesOf(schema.entity(first.entity))) ?? {});
  return (
    (operation === '-' || operation === '+') &&
    sides.length > 0 &&
    sides.every((side) => side === first || side === second)
  );
}

function hourOnClock(sql: string, dialect: Dialect): string {
  const [hour, text] = [dialect.clockHour(sql), `lower(${dialect.text(sql)})`];
  return `CASE WHEN ${text} LIKE '%pm' THEN ${hour} % 12 + 12 WHEN ${text} LIKE '%am' THEN ${hour} % 12 ELSE ${hour} END`;
}

export function termSql(place: Place, term: Term): string {
  const { writer } = place.scope;
  const { schema, dialect } = writer;
  switch (term.kind) {
    case 'attribute': {
      const sql = valueSql(place, term.path, schema.attribute(term.attribute));
      // A group may be compared with an attribute that all its rows share. PostgreSQL takes that only in an aggregate.
      const isKey = place.group?.keys.some((key) => same(key.kind === 'period' ? key.term : key, term)) ?? true;
      return isKey ? sql : `MAX(${sql})`;
    }
    case 'thing':
      return place.scope.identity([...place.at, ...term.path]).join(', ');
    case 'constant':
      return writer.parameter(term.value);
    case 'period':
      return term.unit === 'hour' && typeOf(term.term, schema) === 'text'
        ? hourOnClock(termSql(place, term.term), dialect)
        : dialect.period(term.unit, termSql(place, term.term));
    case 'arithmetic': {
      const [left, right] = [termSql(place, term.left), termSql(place, term.right)];
      if (typeOf(term.left, schema) === 'date') return dialect.daysBetween(left, right);
      if (isBetweenSides(term, schema)) return `(COALESCE(${left}, 0) ${term.operation} COALESCE(${right}, 0))`;
      return term.operation === '/' ? `(1.0 * ${left} / NULLIF(${right}, 0))` : `(${left} ${term.operation} ${right})`;
    }
    case 'aggregate':
      return term.per && term.summary === 'average'
        ? perPeriodSql(place, term, term.per.unit, term.per.term)
        : aggregateSql(place, term);
    case 'share': {
      const whole = aggregateSql(place, term.term);
      if (term.where.length === 0) return `(100.0 * ${whole} / NULLIF(${allGroupsSql(place, term.term, whole)}, 0))`;
      const things = { ...term.term.things, where: [...term.term.things.where, ...term.where] };
      return `(100.0 * COALESCE(${aggregateSql(place, { ...term.term, things })}, 0) / NULLIF(${whole}, 0))`;
    }
    case 'change': {
      const measure = termSql({ ...place, windowless: true }, term.term);
      const keys = place.group?.keys ?? [];
      const window = (wanted: boolean): string[] =>
        keys.filter((key) => (key.kind === 'period') === wanted).map((key) => keySql(place, key));
      const partition = window(false).length > 0 ? `PARTITION BY ${window(false).join(', ')} ` : '';
      const before = `LAG(${measure}) OVER (${partition}ORDER BY ${window(true).join(', ') || 'NULL'})`;
      return term.percent ? `(100.0 * (${measure} - ${before}) / NULLIF(${before}, 0))` : `(${measure} - ${before})`;
    }
  }
}

const hasVariants = ({ scope }: Place, term: Term): boolean =>
  term.kind === 'attribute' && scope.writer.schema.attribute(term.attribute).hasVariants === true;

/** What rows are grouped or told apart by: spellings of one value count as one. */
export function keySql(place: Place, term: Term): string {
  if (!place.group) spread(place, term);
  const sql = termSql(place, term);
  return hasVariants(place, term) ? place.scope.writer.dialect.runTogether(sql) : sql;
}

/** What is shown: an attribute as it is stored, unless that is in a code. */
export function shownSql(place: Place, term: Term): string {
  if (term.kind !== 'attribute') return termSql(place, term);
  const attribute = place.scope.writer.schema.attribute(term.attribute);
  if (attribute.encoding?.kind === 'month') return place.scope.writer.dialect.period('month', termSql(place, term));
  const converted = attribute.storedAsText === true && !attribute.encoding;
  const sql = converted ? `NULLIF(${place.scope.column(term.path, attribute)}, '')` : termSql(place, term);
  if (place.group && attribute.hasVariants) return place.scope.writer.dialect.commonest(sql);
  return place.group && converted ? `MIN(${sql})` : sql;
}

/** A thing is grouped by its key, or by its label if it has no key. */
export function keyTerms({ writer }: Scope, term: Term): Term[] {
  if (term.kind !== 'thing') return [term];
  const { key, label } = writer.schema.entity(term.entity);
  const ids = key.length > 0 ? key : label;
  return ids.length > 0 ? ids.map((id) => attributeTerm(id, term.path)) : [term];
}
