import { conversion } from '../../english/index.ts';
import { DAY_SECONDS } from '../../tidy/cells/serial.ts';
import type { Attribute } from '../catalog.ts';

export type Stored = Pick<Attribute, 'sqlType' | 'unit'>;

export const isInterval = ({ sqlType }: Stored): boolean => sqlType?.startsWith('interval') === true;
/** It is a measure, whatever its name and values. */
export const isAmount = (stored: Stored): boolean => stored.sqlType === 'money' || isInterval(stored);

const INTERVAL =
  /^(?:([+-]?\d+) years? ?)?(?:([+-]?\d+) mons? ?)?(?:([+-]?\d+) days? ?)?(?:([+-])?(\d+):(\d\d):([\d.]+))?$/;

/** The seconds in a unit, and the days in a year: 365, or else 12 months of 30 where months are counted. */
export function scaleOf(unit = 'hour'): { seconds: number; yearDays: number } {
  const seconds = conversion(unit, 'second');
  return seconds
    ? { seconds, yearDays: 365 }
    : { seconds: (conversion(unit, 'month') ?? 1) * 30 * DAY_SECONDS, yearDays: 360 };
}

/** The number that `intervalSql` gives for an interval that the server prints so: `1 year 2 mons 3 days 04:05:06`. */
export function readInterval(text: string, unit?: string): number | undefined {
  const [whole, years = 0, months = 0, days = 0, sign, hours = 0, minutes = 0, rest = 0] = INTERVAL.exec(text) ?? [];
  if (!whole) return undefined;
  const { seconds, yearDays } = scaleOf(unit);
  const clock = (sign === '-' ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(rest));
  return ((Number(years) * yearDays + Number(months) * 30 + Number(days)) * DAY_SECONDS + clock) / seconds;
}
