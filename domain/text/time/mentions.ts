import { isoDay, partsOf } from './calendar.ts';
import { type Day, end, moved, start } from './moves.ts';
import { lastDay, type Period, periodAround, range } from './period.ts';

/** A period as it was named. What was left unsaid can still be settled by the other end of a range. */
export interface Mention {
  readonly period: Period;
  /** For a name that recurs: the nearest occurrence that starts on a day, or before (-1) or after (1) it. */
  readonly nearest?: (day: Day, direction: number) => Period | undefined;
}

/** A part of the year, such as March, 17 June or Q2, placed in the year that begins on a day, if that year has it. */
export type Yearly = (year: Day) => Period | undefined;

/** The longest wait for a 29 February. */
const LEAP_GAP = 8;

export const newYear = (year: number): Day => ({ iso: isoDay(year, 1, 1) });

const firstOf = (month: number, year: Day): Day => moved(year, [month - 1, 'month']);

export function fixed(period: Period | undefined): Mention | undefined {
  return period && { period };
}

export function doubted(mention: Mention | undefined, doubtful = true): Mention | undefined {
  return mention && { ...mention, period: { ...mention.period, doubtful } };
}

export function dayOf(month: number, day: number): Yearly {
  return (year) => {
    const date = moved(firstOf(month, year), [day - 1, 'day']);
    const parts = partsOf(date.iso);
    return parts.month === month && parts.day === day ? periodAround(date, 'day') : undefined;
  };
}

export function monthOf(month: number): Yearly {
  return (year) => (month >= 1 && month <= 12 ? periodAround(firstOf(month, year), 'month') : undefined);
}

export function quarterOf(quarter: number): Yearly {
  return (year) => (quarter <= 4 ? periodAround(firstOf(quarter * 3 - 2, year), 'quarter') : undefined);
}

export function halfOf(half: number): Yearly {
  return (year) => (half <= 2 ? range(firstOf(half * 6 - 5, year), firstOf(half * 6 + 1, year)) : undefined);
}

/** In the year stated; with none, in the latest year in which its month has begun. */
export function inYear(yearly: Yearly, year: Day | undefined, today: Day): Mention | undefined {
  if (year !== undefined) return fixed(yearly(year));
  const inLeapYear = yearly(newYear(2000));
  if (!inLeapYear) return undefined;
  const { month, day } = partsOf(inLeapYear.from);
  const nearest = (near: Day, direction: number): Period | undefined => {
    // The last year in which it had begun by that day, or looking ahead, by the day before.
    const latest = moved(near, [Number(direction < 0) - day, 'day'], [1 - month, 'month'], 'year');
    for (let step = 0; step <= LEAP_GAP; step += 1) {
      const period = yearly(moved(latest, [direction < 0 ? -step : step + 1, 'year']));
      if (period) return period;
    }
    return undefined;
  };
  const period = yearly(moved(today, [1 - month, 'month'], 'year')) ?? nearest(today, -1);
  if (!period) return undefined;
  const stated = period.unit === 'day' ? { month, day } : period.unit === 'month' ? { month } : {};
  return { period: { ...period, ...stated, recurs: true }, nearest };
}

export function nearestWeekday(weekday: number, day: Day, direction: number): Period {
  const monday = moved(day, [(direction < 0 ? 1 : 7) - weekday, 'day'], 'week');
  return periodAround(monday, 'day', weekday - 1);
}

/** From the start of one to the end of the other. An end that recurs is placed by the other end. */
export function between(first: Mention | undefined, last: Mention | undefined): Mention | undefined {
  if (!first || !last) return undefined;
  const opening = first.nearest && !last.nearest ? first.nearest(lastDay(last.period), -1) : first.period;
  const closing = opening && last.nearest ? last.nearest(start(opening), 1) : last.period;
  if (!opening || !closing || opening.from >= closing.to) return undefined;
  const { time } = first.period;
  const endTime = last.period.time;
  const doubtful = [first, last].every(({ period }) => period.doubtful && period.unit !== 'month');
  const stated = { ...(time && { time }), ...(endTime && { endTime }) };
  const recurs = first.period.recurs && last.period.recurs;
  return {
    period: {
      ...range(start(opening), end(closing)),
      ...stated,
      ...(recurs && { recurs }),
      ends: [opening, closing],
      isFiscal: opening.isFiscal ?? closing.isFiscal,
      doubtful,
    },
  };
}
