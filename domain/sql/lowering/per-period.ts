/** An average per period: the total over the number of periods, empty ones included. */
import { not } from '../../meaning/conditions.ts';

import type { Aggregate, Term } from '../../meaning/graph.ts';
import { nodesIn } from '../../meaning/substitution.ts';
import { HERE, seenFrom } from '../../meaning/terms.ts';
import { startOf, type Unit } from '../../text/time/calendar.ts';
import { type Expression, literal, op, value } from '../expressions.ts';
import { monthsIn } from './period-names.ts';
import { daysIn, rangesIn, testsOf } from './series.ts';
import { type Place, termOf } from './terms.ts';

const namesWeekday = (meaning: unknown): boolean =>
  nodesIn(meaning).some((part) => 'unit' in part && part.unit === 'weekday');

const PER_PERIOD = { day: 1, week: 7, month: 1, quarter: 3, year: 12 };

/** How many periods the last lies after the first. Each is written as its first day, or as its month. */
function distance(unit: Unit, first: Expression, last: Expression): Expression {
  const length = literal(PER_PERIOD[unit]);
  if (unit === 'day' || unit === 'week') return op('/', op('daysBetween', last, first), length);
  return op('-', op('quotient', monthsIn(last), length), op('quotient', monthsIn(first), length));
}

/** The periods are those of the range that was asked for, or else run from the rows' first to their last. */
export function perPeriod(place: Place, average: Aggregate, unit: Unit, date: Term): Expression {
  const { keys = [], where = [] } = place.group ?? {};
  const ofRows = { ...average, per: undefined };
  // A row with no date is in none of the periods.
  const things = { ...average.things, where: [...average.things.where, not({ kind: 'empty', term: date })] };
  const total = termOf(place, { ...ofRows, things, summary: average.term ? 'sum' : 'count' });
  // What Saturdays take in a day is not spread over the other days.
  if (unit === 'day' && namesWeekday([average.things.where, where, keys])) {
    const day = { kind: 'period', unit, term: date } as const;
    return op('/', total, termOf(place, { ...ofRows, summary: 'count', distinct: true, term: day }));
  }
  // A grid has no figure yet for the months to come, and each month of a breakdown has only its own days.
  const isOwnSpan = place.scope.schema.entity(average.things.entity).grid || keys.some(({ kind }) => kind === 'period');
  const tests = [...testsOf(date, average.things.where), ...testsOf(seenFrom(average.path ?? HERE, date), where)];
  const [first, last] = daysIn(isOwnSpan ? [] : rangesIn(tests));
  const end = (day: string | undefined, summary: 'min' | 'max'): Expression =>
    day
      ? op('text', value(startOf(day, unit)))
      : op(unit === 'day' || unit === 'week' ? unit : 'month', termOf(place, { ...ofRows, summary, term: date }));
  return op('/', total, op('+', distance(unit, end(first, 'min'), end(last, 'max')), literal(1)));
}
