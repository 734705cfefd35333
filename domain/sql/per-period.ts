/** An average per period: the total over the number of periods, empty ones included. */
import type { Aggregate, Condition, Term } from '../meaning/graph.ts';
import { sourceOf } from '../meaning/terms.ts';
import { addDays, startOf, type Unit } from '../text/time/calendar.ts';
import type { Dialect } from './dialects.ts';
import { type Place, termSql } from './terms.ts';

type During = Extract<Condition, { kind: 'during' }>;

const rangesIn = (where: readonly Condition[]): During[] =>
  where.flatMap((each) => {
    if (each.kind === 'related') return rangesIn(each.things.where);
    return each.kind === 'all' ? rangesIn(each.conditions) : each.kind === 'during' ? [each] : [];
  });

const namesWeekday = (part: unknown): boolean =>
  typeof part === 'object' &&
  part !== null &&
  (('unit' in part && part.unit === 'weekday') || Object.values(part).some(namesWeekday));

const PER_PERIOD = { day: 1, week: 7, month: 1, quarter: 3, year: 12 };

/** How many periods lie from one to another, both counted. Each is written as its first day, or as its month. */
function countSql(unit: Unit, first: string, last: string, dialect: Dialect): string {
  if (unit === 'day' || unit === 'week')
    return `(${dialect.daysBetween(`(${last})`, `(${first})`)} / ${PER_PERIOD[unit]} + 1)`;
  const place = (month: string): string =>
    `(CAST(substr(${month}, 1, 4) AS INTEGER) * 12 + CAST(substr(${month}, 6, 2) AS INTEGER) - 1) / ${PER_PERIOD[unit]}`;
  return `(${place(last)} - ${place(first)} + 1)`;
}

/** The periods are those of the range that was asked for, or else run from the rows' first to their last. */
export function perPeriodSql(place: Place, average: Aggregate, unit: Unit, date: Term): string {
  const { schema, dialect } = place.scope.writer;
  const where = [...average.things.where, ...(place.group?.things.where ?? [])];
  const keys = place.group?.keys ?? [];
  const ofRows = { ...average, per: undefined };
  const total = termSql(place, { ...ofRows, summary: average.term ? 'sum' : 'count' });
  const over = (count: string): string => `(1.0 * ${total} / NULLIF(${count}, 0))`;
  // What Saturdays take in a day is not spread over the other days.
  if (unit === 'day' && namesWeekday([where, keys]))
    return over(
      termSql(place, { ...ofRows, summary: 'count', distinct: true, term: { kind: 'period', unit, term: date } }),
    );
  // A grid has no figure yet for the months to come, and each month of a breakdown has only its own days.
  const isOwnSpan = schema.entity(average.things.entity).grid || keys.some(({ kind }) => kind === 'period');
  const ranges = rangesIn(isOwnSpan ? [] : where).filter(
    ({ term }) => sourceOf(term, schema) === sourceOf(date, schema),
  );
  const [from] = ranges
    .flatMap(({ from }) => from ?? [])
    .sort()
    .slice(-1);
  const [to] = ranges.flatMap(({ to }) => to ?? []).sort();
  const endSql = (day: string | undefined, summary: 'min' | 'max'): string =>
    day
      ? `'${startOf(day.slice(0, 10), unit).replace(/[^\d-]/g, '')}'`
      : dialect.period(
          unit === 'day' || unit === 'week' ? unit : 'month',
          termSql(place, { ...ofRows, summary, term: date }),
        );
  const last = to && (to.length > 10 ? to : addDays(to, -1));
  return over(countSql(unit, endSql(from, 'min'), endSql(last, 'max'), dialect));
}
