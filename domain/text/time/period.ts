import { addDays, partsOf, type Unit } from './calendar.ts';
import { type Day, type Days, days, end, moved, start } from './moves.ts';
import { MONTH_NAMES } from './words.ts';

export interface Period extends Days {
  /** ISO days, `to` exclusive. */
  readonly from: string;
  readonly to: string;
  readonly unit: Unit | 'range';
  /** Set for a month or a day stated with no year, for data of other years. January is 1. */
  readonly month?: number;
  /** Set with `month` when the period is one day of it. */
  readonly day?: number;
  /** No year was stated, so the same days of the next year may be meant. */
  readonly recurs?: boolean;
  /** Set for a bare weekday. Monday is 1 and Sunday 7. */
  readonly weekday?: number;
  /** The times stated with the first and the last day of the period, as HH:MM:SS. */
  readonly time?: string;
  readonly endTime?: string;
  readonly isFiscal?: boolean;
  /** The two periods that a range was named by. */
  readonly ends?: readonly [Period, Period];
  /** The words might be something else: a bare year, "may", "sat". */
  readonly doubtful: boolean;
}

/** The calendar period that holds a day, or the one so many after it. */
export function periodAround(day: Day, unit: Unit, offset = 0): Period {
  const from = moved(day, unit, [offset, unit]);
  return { ...range(from, moved(from, [1, unit])), unit };
}

export function range(from: Day, to: Day): Period {
  return { ...days(from, to), unit: 'range', doubtful: false };
}

export const lastDay = (period: Days & { readonly to: string }): Day => moved(end(period), [-1, 'day']);

/** Where a period starts and ends, to the second where a time was stated. */
export function boundsOf(period: Period): Days & Pick<Period, 'from' | 'to'> {
  const { from, to, time, endTime } = period;
  const last = lastDay(period);
  const closing = endTime ?? (last.iso === from ? time : undefined);
  const iso = closing ? new Date(Date.parse(`${last.iso}T${closing}Z`) + 1000).toISOString().slice(0, 19) : to;
  const first = { ...start(period), iso: time ? `${from}T${time}` : from };
  return days(first, { ...(iso.startsWith(to) ? end(period) : last), iso });
}

/** Plain English that shows the days used, and that reads back as the same days. */
export function describePeriod({ from, to, unit }: Pick<Period, 'from' | 'to' | 'unit'>): string {
  const { year, month } = partsOf(from);
  if (unit === 'year') return String(year);
  if (unit === 'quarter') return `Q${Math.ceil(month / 3)} ${year}`;
  if (unit === 'month') return `${MONTH_NAMES[month - 1]} ${year}`;
  const last = addDays(to, -1);
  return last === from ? describeDay(from) : `${describeDay(from)} to ${describeDay(last)}`;
}

function describeDay(iso: string): string {
  const { year, month, day } = partsOf(iso);
  return `${day} ${MONTH_NAMES[month - 1]} ${year}`;
}
