import type { Attribute } from '../../catalog/catalog.ts';
import { bandNames } from '../../meaning/bands.ts';
import type { Cut, Path, Term } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { sidesOf } from '../../meaning/sizes.ts';
import { attributeTerm, sourceOf, typeOf } from '../../meaning/terms.ts';
import { and, type Expression, literal, op, orZero, value } from '../expressions.ts';
import { aggregateOf } from './aggregates.ts';
import { conjunction } from './conditions.ts';
import { deviationOf } from './deviation.ts';
import { decoded } from './encodings.ts';
import type { Groups } from './groups.ts';
import { listOf, spread } from './lists.ts';
import { perPeriod } from './per-period.ts';
import { periodName } from './period-names.ts';
import type { Scope } from './scope.ts';
import { resultName } from './select.ts';
import { shareOf } from './shares.ts';
import { dateOfParts } from './split-dates.ts';
import { calendarOf, changeOf, timedOf } from './timed.ts';

/** Where a term or a condition is worked out: on the row at the end of a path, or on a group of rows. */
export interface Place {
  readonly scope: Scope;
  readonly at: Path;
  /** A test of a list is of the item in hand. */
  readonly item?: boolean;
  /** It is not yet known here which groups are kept. */
  readonly isPicking?: boolean;
  readonly group?: Groups;
}

export const rowOf = ({ scope, at }: Place): Place => ({ scope, at });

/** A flag whose states are not numbers. */
export const isSpeltOut = ({ states }: Attribute): boolean => states !== undefined && typeof states.yes[0] !== 'number';

/** Keys stay bare, so that their indexes are used. */
export const isConverted = ({ sqlType, role }: Attribute): boolean =>
  sqlType === 'real' || (sqlType !== undefined && role === 'measure');

export const unlessBlank = (text: Expression): Expression => op('nullIf', text, literal(''));

/** An attribute's value, fit to compare: converted if need be, and NULL when empty. */
function attributeOf({ scope, at }: Place, path: Path, stored: Attribute): Expression {
  if (stored.list) return listOf(scope, [...at, ...path], stored.list);
  if (stored.parts) return dateOfParts({ scope, at }, path, stored.parts);
  const cell = scope.column([...at, ...path], stored);
  if (stored.type === 'flag') return isSpeltOut(stored) ? op('text', cell) : cell;
  if (stored.type === 'text') return stored.empty > 0 ? unlessBlank(op('text', cell)) : op('text', cell);
  if (stored.encoding) return decoded({ scope, at }, path, stored);
  if (stored.storedAsText) return { ...op(stored.type === 'date' ? 'readDate' : 'readNumber', cell), stored };
  return isConverted(stored) ? { ...op('number', cell), stored } : cell;
}

/** A line's Credit is blank where it has a Debit, and is then nothing rather than unknown. */
function isBetweenSides({ operation, left, right }: Extract<Term, { kind: 'arithmetic' }>, schema: Schema): boolean {
  const [first, second] = [sourceOf(left, schema), sourceOf(right, schema)];
  const sides = Object.values((first && sidesOf(schema.entity(first.entity))) ?? {});
  const areSides = sides.length > 0 && sides.every((side) => side === first || side === second);
  return areSides && (operation === '-' || operation === '+');
}

function bandOf(figure: Expression, cuts: readonly Cut[]): Expression {
  const names = bandNames(cuts).map((name) => op('text', value(name)));
  const tests = [...cuts.map(({ at, isBelow }) => op(isBelow ? '<=' : '<', figure, value(at))), op('present', figure)];
  return op('case', ...tests.flatMap((test, place) => [test, names[place] as Expression]));
}

function hourOnClock(time: Expression): Expression {
  const hour = op('clockHour', time);
  const ofHalfDay = op('remainder', hour, literal(12));
  const ends = (half: string): Expression => op('like', op('lower', op('text', time)), literal(`%${half}`));
  return op('case', ends('pm'), op('+', ofHalfDay, literal(12)), ends('am'), ofHalfDay, hour);
}

const hasVariants = ({ scope }: Place, term: Term): boolean =>
  (term.kind === 'attribute' || term.kind === 'result') && sourceOf(term, scope.schema)?.hasVariants === true;

export function termOf(place: Place, term: Term): Expression {
  const { scope, group } = place;
  const { schema } = scope;
  const key = group?.key(term);
  if (group && key) return hasVariants(place, term) ? group.pick('commonest', termOf(rowOf(place), term)) : key;
  // A group may be compared with something that all its rows share.
  if (group && (term.kind === 'attribute' || term.kind === 'thing' || term.kind === 'result'))
    return group.pick('max', termOf(rowOf(place), term));
  switch (term.kind) {
    case 'attribute':
      return attributeOf(place, term.path, schema.attribute(term.attribute));
    case 'result':
      return scope.root.column(resultName(term.term));
    case 'thing': {
      const [first = literal(null), ...rest] = scope.identity([...place.at, ...term.path]);
      return rest.length > 0 ? op('joined', literal(', '), first, ...rest) : first;
    }
    case 'position': {
      const position = scope.position([...place.at, ...term.path]);
      return group?.pick('min', position) ?? position;
    }
    case 'length':
      return op('length', termOf(place, term.term));
    case 'constant':
      return value(term.value);
    case 'period': {
      if (term.calendar) return calendarOf(place, term);
      const date = termOf(place, term.term);
      return term.unit === 'hour' && typeOf(term.term, schema) === 'text' ? hourOnClock(date) : periodName(term, date);
    }
    case 'arithmetic': {
      const sides = [termOf(place, term.left), termOf(place, term.right)];
      if (typeOf(term.left, schema) === 'date') {
        if (term.operation === '+') return op('daysLater', ...sides);
        // Where only one end has a time of day, whole days are counted.
        const [left, right] = [term.left, term.right].map((each) => sourceOf(each, schema)?.hasTime === true);
        return op('daysBetween', ...(left === right ? sides : sides.map((side) => op('day', op('toDay', side)))));
      }
      return op(term.operation, ...(term.blanksAreZero || isBetweenSides(term, schema) ? sides.map(orZero) : sides));
    }
    case 'aggregate':
      if (term.summary === 'deviation' && term.term) return deviationOf(place, term, term.term);
      return term.per && term.summary === 'average'
        ? perPeriod(place, term, term.per.unit, term.per.term)
        : aggregateOf(place, term);
    case 'share':
      return shareOf(place, term);
    case 'band':
      return bandOf(termOf(place, term.term), term.cuts);
    case 'side': {
      const isMet = and(conjunction({ scope, at: [...place.at, ...term.path] }, term.where));
      return op('case', isMet, op('text', value('yes')), op('text', value('no')));
    }
    case 'today':
      return op('text', value(term.day));
    case 'place': {
      const by = termOf({ ...place, isPicking: true }, term.term);
      const sort = { by, descending: term.direction === 'high' };
      return (term.asShare ? group?.shareAhead(sort) : group?.placeBy(sort)) ?? literal(null);
    }
    case 'change': {
      const now = termOf({ ...place, isPicking: true }, term.term);
      const before = group?.series?.previous(now, term.periods) ?? literal(null);
      return changeOf(before, now, term.percent);
    }
    case 'timed':
      return timedOf(place, term);
  }
}

/** What rows are grouped or told apart by: spellings of one value count as one. */
export function keyOf(place: Place, term: Term): Expression {
  if (place.group) return place.group.key(term) ?? termOf(place, term);
  spread(place, term);
  return hasVariants(place, term) ? op('runTogether', termOf(place, term)) : termOf(place, term);
}

/** What is shown: an attribute as it is stored, unless that is in a code. */
export function shownOf(place: Place, term: Term): Expression {
  if (term.kind !== 'attribute') return termOf(place, term);
  const attribute = place.scope.schema.attribute(term.attribute);
  if (attribute.encoding?.kind === 'month') return op('month', termOf(place, term));
  if (!attribute.storedAsText || attribute.encoding) return termOf(place, term);
  const cell = unlessBlank(place.scope.column(term.path, attribute));
  return place.group?.pick(attribute.hasVariants ? 'commonest' : 'min', cell) ?? cell;
}

/** A thing is grouped by its key, or by its label if it has no key. */
export function keyTerms({ schema }: Scope, term: Term): Term[] {
  if (term.kind !== 'thing') return [term];
  const { key, label } = schema.entity(term.entity);
  const ids = key.length > 0 ? key : label;
  return ids.length > 0 ? ids.map((id) => attributeTerm(id, term.path)) : [term];
}
