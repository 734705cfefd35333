import { add, addDays, partsOf, startOf, type Unit } from './calendar.ts';
import { MONTH_NAMES } from './words.ts';

export interface Period {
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
  /** The words might be something else: a bare year, "may", "sat". */
  readonly doubtful: boolean;
}

/** The calendar period that holds a day, or the one so many after it. */
export function periodAround(day: string, unit: Unit, offset = 0): Period {
  const from = add(startOf(day, unit), offset, unit);
  return { from, to: add(from, 1, unit), unit, doubtful: false };
}

export function range(from: string, to: string): Period {
  return { from, to, unit: 'range', doubtful: false };
}

/** Where a period starts and ends, to the second where a time was stated. */
export function boundsOf({ from, to, time, endTime }: Period): { from: string; to: string } {
  const last = addDays(to, -1);
  const end = endTime ?? (last === from ? time : undefined);
  const afterEnd = end && new Date(Date.parse(`${last}T${end}Z`) + 1000).toISOString().slice(0, 19);
  return { from: time ? `${from}T${time}` : from, to: afterEnd || to };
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
