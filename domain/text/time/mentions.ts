import { add, addDays, isoDay, partsOf, weekdayOf } from './calendar.ts';
import { type Period, periodAround, range } from './period.ts';

/** A period as it was named. What was left unsaid can still be settled by the other end of a range. */
export interface Mention {
  readonly period: Period;
  /** For a name that recurs: the nearest occurrence that starts on a day, or before (-1) or after (1) it. */
  readonly nearest?: (day: string, direction: number) => Period | undefined;
}

/** A part of the year, such as March, 17 June or Q2, placed in a given year if that year has it. */
export type Yearly = (year: number) => Period | undefined;

/** The longest wait for a 29 February. */
const LEAP_GAP = 8;

export function fixed(period: Period | undefined): Mention | undefined {
  return period && { period };
}

export function doubted(mention: Mention | undefined, doubtful = true): Mention | undefined {
  return mention && { ...mention, period: { ...mention.period, doubtful } };
}

export function dayOf(month: number, day: number): Yearly {
  return (year) => {
    const iso = isoDay(year, month, day);
    const parts = partsOf(iso);
    return parts.month === month && parts.day === day ? periodAround(iso, 'day') : undefined;
  };
}

export function monthOf(month: number): Yearly {
  return (year) => (month >= 1 && month <= 12 ? periodAround(isoDay(year, month, 1), 'month') : undefined);
}

export function quarterOf(quarter: number): Yearly {
  return (year) => (quarter <= 4 ? periodAround(isoDay(year, quarter * 3, 1), 'quarter') : undefined);
}

export function halfOf(half: number): Yearly {
  return (year) => (half <= 2 ? range(isoDay(year, half * 6 - 5, 1), isoDay(year, half * 6 + 1, 1)) : undefined);
}

/** In the year stated; with none, in the latest year in which its month has begun. */
export function inYear(yearly: Yearly, year: number | undefined, today: string): Mention | undefined {
  if (year !== undefined) return fixed(yearly(year));
  const nearest = (day: string, direction: number): Period | undefined => {
    for (let step = 0; step <= LEAP_GAP; step += 1) {
      const period = yearly(partsOf(day).year + step * direction);
      if (period && (direction < 0 ? period.from <= day : period.from >= day)) return period;
    }
    return undefined;
  };
  const period = nearest(addDays(periodAround(today, 'month').to, -1), -1);
  if (!period) return undefined;
  const { month, day } = partsOf(period.from);
  const stated = period.unit === 'day' ? { month, day } : period.unit === 'month' ? { month } : {};
  return { period: { ...period, ...stated, recurs: true }, nearest };
}

export function nearestWeekday(weekday: number, day: string, direction: number): Period {
  const distance = (direction * (weekday - weekdayOf(day)) + 7) % 7;
  return periodAround(add(day, direction * distance, 'day'), 'day');
}

/** From the start of one to the end of the other. An end that recurs is placed by the other end. */
export function between(first: Mention | undefined, last: Mention | undefined): Mention | undefined {
  if (!first || !last) return undefined;
  const start = first.nearest && !last.nearest ? first.nearest(addDays(last.period.to, -1), -1) : first.period;
  const end = start && last.nearest ? last.nearest(start.from, 1) : last.period;
  if (!start || !end || start.from >= end.to) return undefined;
  const { time } = first.period;
  const endTime = last.period.time;
  const doubtful = [first, last].every(({ period }) => period.doubtful && period.unit !== 'month');
  const stated = { ...(time && { time }), ...(endTime && { endTime }) };
  const recurs = first.period.recurs && last.period.recurs;
  return { period: { ...range(start.from, end.to), ...stated, ...(recurs && { recurs }), doubtful } };
}
