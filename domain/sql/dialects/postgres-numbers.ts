/** PostgreSQL's kinds of number, as the plain ones that people ask about. */

import { isInterval, type Stored, scaleOf } from '../../catalog/inference/sql-types.ts';
import { DAY_SECONDS } from '../../tidy/cells/serial.ts';

const SERVER_YEAR_DAYS = 365.25;

export const isWholeNumber = ({ sqlType = '' }: Stored): boolean => ['smallint', 'integer', 'bigint'].includes(sqlType);
/** The column itself can be compared with a number, and its index used. */
export const isComparable = ({ sqlType = '' }: Stored): boolean => /^(numeric|double)/.test(sqlType);

function intervalSql(sql: string, unit?: string): string {
  const { seconds, yearDays } = scaleOf(unit);
  const excess = (SERVER_YEAR_DAYS - yearDays) * DAY_SECONDS;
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
