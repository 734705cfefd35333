/** Arithmetic on ISO days, which have no time zone and compare as text. */
import { remembered } from '../remembered.ts';

export const UNITS = ['day', 'week', 'month', 'quarter', 'year'] as const;
export type Unit = (typeof UNITS)[number];

const MONTHS_IN = { month: 1, quarter: 3, year: 12 } as const;
const datesIn = remembered(
  (timeZone) => new Intl.DateTimeFormat('en-US', { timeZone, year: 'numeric', month: 'numeric', day: 'numeric' }),
);

const pad = (value: number, width: number): string => String(value).padStart(width, '0');

/** The day that it is in a time zone at an instant. */
export function today(now: Date, timeZone: string): string {
  const parts = datesIn(timeZone).formatToParts(now);
  const part = (type: string): number => Number(parts.find((each) => each.type === type)?.value);
  return isoDay(part('year'), part('month'), part('day'));
}

/** Months and days out of range carry over: month 13 is the next January. */
export function isoDay(year: number, month: number, day: number): string {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return `${pad(date.getUTCFullYear(), 4)}-${pad(date.getUTCMonth() + 1, 2)}-${pad(date.getUTCDate(), 2)}`;
}

export function partsOf(iso: string): { year: number; month: number; day: number } {
  return { year: Number(iso.slice(0, -6)), month: Number(iso.slice(-5, -3)), day: Number(iso.slice(-2)) };
}

export function addDays(iso: string, count: number): string {
  const { year, month, day } = partsOf(iso);
  return isoDay(year, month, day + count);
}

/** A day that the month reached does not have becomes its last. */
export function add(iso: string, count: number, unit: Unit): string {
  if (unit === 'day' || unit === 'week') return addDays(iso, unit === 'day' ? count : 7 * count);
  const { year, month, day } = partsOf(iso);
  const reached = month + count * MONTHS_IN[unit];
  const same = isoDay(year, reached, day);
  return partsOf(same).day === day ? same : isoDay(year, reached + 1, 0);
}

/** Monday is 1 and Sunday 7. */
export function weekdayOf(iso: string): number {
  return new Date(iso).getUTCDay() || 7;
}

export function startOf(iso: string, unit: Unit): string {
  if (unit === 'day') return iso;
  if (unit === 'week') return addDays(iso, 1 - weekdayOf(iso));
  const { year, month } = partsOf(iso);
  return isoDay(year, month - ((month - 1) % MONTHS_IN[unit]), 1);
}
