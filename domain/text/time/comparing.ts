/** Periods that are set against each other. */
import { add, startOf, UNITS, type Unit } from './calendar.ts';
import { type Days, days, end, fromToday, moved, NEXT_DAY, start } from './moves.ts';

export type Bounded = Days & { readonly from: string; readonly to: string };

export const isBounded = (period: Days): period is Bounded => period.from?.length === 10 && period.to?.length === 10;

/** The unit of which it is exactly one. */
export const wholeUnit = ({ from, to }: Bounded): Unit | undefined =>
  UNITS.find((unit) => startOf(from, unit) === from && add(from, 1, unit) === to);

/** The shortest unit that holds all of it. */
export const unitAround = ({ from, to }: Bounded): Unit | undefined =>
  UNITS.find((unit) => to <= add(startOf(from, unit), 1, unit));

/** The unit of which it is the part that has passed: year to date. */
export function unitSoFar(period: Bounded, today: string): Unit | undefined {
  if (period.to !== add(today, 1, 'day')) return undefined;
  const fitting = UNITS.slice(1).filter((unit) => startOf(today, unit) === period.from);
  // In January the year and the month have begun on the same day, and only the way there tells them apart.
  return fitting.find((unit) => start(period).moves === fromToday(today, unit).moves) ?? fitting.at(-1);
}

/** The same days, so many units on. A month that is shorter is taken whole. */
export function movedBy(period: Bounded, count: number, unit: Unit): Bounded {
  const to = period.to.endsWith('-01')
    ? moved(end(period), [count, unit])
    : moved(end(period), [-1, 'day'], [count, unit], NEXT_DAY);
  return days(moved(start(period), [count, unit]), to);
}

const monthsOf = (day: string): number => Number(day.slice(0, 4)) * 12 + Number(day.slice(5, 7));

/** How many units the one day lies after the other, which starts one. */
export function unitsBetween(first: string, later: string, unit: Unit): number {
  const daysApart = (Date.parse(later) - Date.parse(first)) / 86_400_000;
  const monthsApart = monthsOf(later) - monthsOf(first);
  return Math.floor(
    { day: daysApart, week: daysApart / 7, month: monthsApart, quarter: monthsApart / 3, year: monthsApart / 12 }[unit],
  );
}

/** The like period that comes just before. */
export function periodBefore(period: Bounded, today: string): Bounded {
  const unit = wholeUnit(period) ?? unitSoFar(period, today);
  if (unit) return movedBy(period, -1, unit);
  // The last 12 months are a year long, leap day or none. The last 30 days are as many days, though they be a month too.
  const months = unitsBetween(period.from, period.to, 'month');
  const isOfMonths =
    add(period.from, months, 'month') === period.to &&
    (period.from.endsWith('-01') || !/\dd/.test(start(period).moves?.replace(/\+1d$/, '') ?? ''));
  const size = isOfMonths ? 'month' : 'day';
  return days(moved(start(period), [-unitsBetween(period.from, period.to, size), size]), start(period));
}

/** A period that is under way, as far as it has got. */
export const soFar = <Of extends Days>(period: Of, today: string): Of =>
  period.to && period.to > add(today, 1, 'day') && (period.from ?? '') <= today
    ? { ...period, ...days(start(period as Days), fromToday(today, NEXT_DAY)) }
    : period;

/** "Q3 vs last year", "month to date vs last month": the longer period only says where the like of the shorter lies. */
export function likeOf(period: Bounded, other: Bounded, today: string): Bounded {
  const unit = wholeUnit(other);
  const isPart = unit && unit !== wholeUnit(period) && (unit === 'year' || unit === unitSoFar(period, today));
  if (!isPart || period.to > add(period.from, 1, unit)) return other;
  return movedBy(period, -unitsBetween(other.from, period.from, unit), unit);
}
