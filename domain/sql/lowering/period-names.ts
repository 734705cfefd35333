/** The name of the period that a date lies in. Within one scheme, names sort as their periods do. */

import { type Period, WEEKDAYS } from '../../meaning/graph.ts';
import { add, partsOf, startOf, type Unit } from '../../text/time/calendar.ts';
import { type Expression, literal, op } from '../expressions.ts';

const digits = (month: Expression, ...span: number[]): Expression =>
  op('toInteger', op('substring', month, ...span.map(literal)));

/** The months since the year 0, of a month that is written 2026-03. */
export const monthsIn = (month: Expression): Expression =>
  op('+', op('*', digits(month, 1, 4), literal(12)), digits(month, 6, 2), literal(-1));

/** FY2026, FY2026-Q1, 2026-H1, Weekend. */
export function periodName({ unit, scheme = {} }: Pick<Period, 'unit' | 'scheme'>, date: Expression): Expression {
  const { fiscalStart, isCoarse } = scheme;
  if (!fiscalStart && !isCoarse) return op(unit, date);
  if (unit === 'weekday')
    return op(
      'recode',
      op(unit, date),
      ...WEEKDAYS.flatMap((day, at) => [literal(day), literal(at < 5 ? 'Weekday' : 'Weekend')]),
    );
  // A fiscal year is named for the year in which it ends.
  const months = op('+', monthsIn(op('month', date)), literal((13 - (fiscalStart ?? 1)) % 12));
  const year = [literal(fiscalStart ? 'FY' : ''), op('toText', op('quotient', months, literal(12)))];
  const place = op('+', op('quotient', op('remainder', months, literal(12)), literal(isCoarse ? 6 : 3)), literal(1));
  return op('concat', ...year, ...(unit === 'year' ? [] : [literal(isCoarse ? '-H' : '-Q'), op('toText', place)]));
}

/** The first day of the period that holds a day, or of the one so many before it. */
export function firstDayOf({ unit, scheme = {} }: Period, day: string, back = 0): string {
  const late = (scheme.fiscalStart ?? 1) - 1;
  const own = startOf(add(startOf(day, late > 0 ? 'month' : 'day'), -late, 'month'), unit as Unit);
  const first = scheme.isCoarse ? add(own, -((partsOf(own).month - 1) % 6), 'month') : own;
  return add(add(first, late, 'month'), -back * (scheme.isCoarse ? 2 : 1), unit as Unit);
}
