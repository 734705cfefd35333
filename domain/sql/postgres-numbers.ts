/** PostgreSQL's kinds of number, as the plain ones that people ask about. */
import type { Attribute } from '../catalog/catalog.ts';
import { conversion } from '../lexicon/english/index.ts';

type Stored = Pick<Attribute, 'sqlType' | 'unit'>;

const DAY_SECONDS = 86_400;
const SERVER_YEAR_DAYS = 365.25;
const INTERVAL =
  /^(?:([+-]?\d+) years? ?)?(?:([+-]?\d+) mons? ?)?(?:([+-]?\d+) days? ?)?(?:([+-])?(\d+):(\d\d):([\d.]+))?$/;

export const isInterval = ({ sqlType }: Stored): boolean => sqlType?.startsWith('interval') === true;
export const isWholeNumber = ({ sqlType = '' }: Stored): boolean => /^(smallint|integer|bigint)$/.test(sqlType);
/** The column itself can be compared with a number, and its index used. */
export const isComparable = ({ sqlType = '' }: Stored): boolean => /^(numeric|double)/.test(sqlType);
/** It is a measure, whatever its name and values. */
export const isAmount = (stored: Stored): boolean => stored.sqlType === 'money' || isInterval(stored);

/** The seconds in a unit, and the days in a year: 365, or else 12 months of 30 where months are counted. */
function scaleOf(unit = 'hour'): { seconds: number; yearDays: number } {
  const seconds = conversion(unit, 'second');
  return seconds
    ? { seconds, yearDays: 365 }
    : { seconds: (conversion(unit, 'month') ?? 1) * 30 * DAY_SECONDS, yearDays: 360 };
}

function intervalSql(sql: string, unit?: string): string {
  const { seconds, yearDays } = scaleOf(unit);
  const excess = (SERVER_YEAR_DAYS - yearDays) * DAY_SECONDS;
  return `((extract(epoch from ${sql}) - ${excess} * extract(year from ${sql}))::numeric / ${seconds})`;
}

/** The number that `intervalSql` gives for an interval that the server prints so: `1 year 2 mons 3 days 04:05:06`. */
export function readInterval(text: string, unit?: string): number | undefined {
  const [whole, years = 0, months = 0, days = 0, sign, hours = 0, minutes = 0, rest = 0] = INTERVAL.exec(text) ?? [];
  if (!whole) return undefined;
  const { seconds, yearDays } = scaleOf(unit);
  const clock = (sign === '-' ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(rest));
  return ((Number(years) * yearDays + Number(months) * 30 + Number(days)) * DAY_SECONDS + clock) / seconds;
}

/** NULL for NaN and the infinities, which would otherwise top every ranking and spoil every total. */
export function numberSql(sql: string, stored: Stored): string {
  if (isInterval(stored)) return intervalSql(sql, stored.unit);
  if (stored.sqlType === 'money') return `${sql}::numeric`;
  const finite = (value: string): string => `CASE WHEN ${sql} - ${sql} = 0 THEN ${value} END`;
  // Only its text says that a real is 19.99: widened it is 19.98999977, and a plain cast keeps six digits.
  if (stored.sqlType === 'real') return finite(`${sql}::text::numeric`);
  return isComparable(stored) ? finite(sql) : sql;
}
