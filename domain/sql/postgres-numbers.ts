/** PostgreSQL's kinds of number, as the plain ones that people ask about. */
import type { Attribute } from '../catalog/catalog.ts';
import { conversion } from '../lexicon/english/index.ts';

type Stored = Pick<Attribute, 'sqlType' | 'unit'>;

const DAY_SECONDS = 86_400;

export const isInterval = ({ sqlType }: Stored): boolean => sqlType?.startsWith('interval') === true;
export const isWholeNumber = ({ sqlType = '' }: Stored): boolean => /^(smallint|integer|bigint)$/.test(sqlType);
/** The column itself can be compared with a number, and its index used. */
export const isComparable = ({ sqlType = '' }: Stored): boolean => /^(numeric|double)/.test(sqlType);
/** It is a measure, whatever its name and values. */
export const isAmount = (stored: Stored): boolean => stored.sqlType === 'money' || isInterval(stored);

/** The server's year has 365¼ days. Ours has 365, or else 12 months of 30 where months are counted. */
function intervalSql(sql: string, unit = 'hour'): string {
  const months = conversion(unit, 'month');
  const isCalendar = conversion(unit, 'second') === undefined && months !== undefined;
  const excess = (isCalendar ? 5.25 : 0.25) * DAY_SECONDS;
  const seconds = isCalendar ? months * 30 * DAY_SECONDS : conversion(unit, 'second');
  return `((extract(epoch from ${sql}) - ${excess} * extract(year from ${sql}))::numeric / ${seconds})`;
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
