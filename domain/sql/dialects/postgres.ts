import type { Attribute } from '../../catalog/catalog.ts';
import { ITEM_END } from '../../text/items.ts';
import { SPARE_PARTS } from '../../text/matching.ts';
import type { Dialect, Spelling } from '../functions.ts';
import { numberSql } from './postgres-numbers.ts';
import { foldText, textToDate, textToNumber } from './postgres-text.ts';

const period =
  (unit: string, format: string): Spelling =>
  ([x]) =>
    `to_char(date_trunc('${unit}', ${x}), '${format}')`;

const spine =
  (unit: string): Spelling =>
  ([first, last]) =>
    `(SELECT generate_series(date_trunc('${unit}', ${first}::timestamp), ${last}::timestamp, '1 ${unit}') AS value)`;

const without =
  (pattern: string): Spelling =>
  ([x = '']) =>
    `regexp_replace(${foldText(x)}, '${pattern}', '', 'g')`;

function decode(sql: string, { encoding, hasTime, storedAsText, dateOrder = 'ymd' }: Partial<Attribute>): string {
  if (encoding?.kind === 'compact') {
    const pattern = 'YYYYMMDDHH24MISS'.slice(0, encoding.digits + (hasTime ? 2 : 0));
    return `CASE WHEN ${sql} BETWEEN 19${'0'.repeat(encoding.digits - 2)} AND 21${'0'.repeat(encoding.digits - 2)} THEN to_timestamp(${sql}::text, '${pattern}')::${hasTime ? 'timestamp' : 'date'} END`;
  }
  const instant =
    encoding?.kind === 'unix'
      ? `to_timestamp(CASE WHEN ${sql} > 0 THEN ${sql} / ${encoding.perSecond}.0 END)`
      : `(${storedAsText ? textToDate(sql, dateOrder, true) : sql} AT TIME ZONE 'UTC')`;
  return hasTime ? `${instant}::timestamp` : `(${instant} AT TIME ZONE 'UTC')::date`;
}

export const postgres: Dialect = {
  // Comparing an integer column with a numeric would pass over its index.
  parameter: (position, value) =>
    typeof value === 'number' ? `$${position}::${Number.isSafeInteger(value) ? 'bigint' : 'numeric'}` : `$${position}`,
  spellings: {
    // A row's place is unique only within its partition.
    row: ([table]) => `(${table}.tableoid::text || ${table}.ctid::text)`,
    // Unlike IS NOT DISTINCT FROM, this can be hashed, so a join on it need not try every pair.
    sameOrBothEmpty: ([a, b]) => `ARRAY[${a}] = ARRAY[${b}]`,
    fold: ([x = '']) => foldText(x),
    runTogether: ([x = '']) => `regexp_replace(${foldText(x)}, '(?<=[a-z])[ -](?=[a-z])', '', 'g')`,
    bareName: without(SPARE_PARTS.name),
    domain: without(SPARE_PARTS.domain),
    bytewise: ([x]) => `${x} COLLATE "C"`,
    alphabetical: ([x]) => `lower(${x}) COLLATE "C"`,
    number: ([x = ''], stored) => numberSql(x, stored ?? {}),
    readNumber: ([x = '']) => textToNumber(x),
    readDate: ([x = ''], stored) => textToDate(x, stored?.dateOrder ?? 'ymd', stored?.hasTime === true),
    decode: ([x = ''], stored) => decode(x, stored ?? {}),
    day: period('day', 'YYYY-MM-DD'),
    week: period('week', 'YYYY-MM-DD'),
    month: period('month', 'YYYY-MM'),
    quarter: period('quarter', 'YYYY-"Q"Q'),
    year: period('year', 'YYYY'),
    weekday: period('day', 'FMDay'),
    hour: ([x]) => `extract(hour from ${x})::integer`,
    clockHour: ([x]) => `substring(${x}::text from '^([0-9]{1,2}):')::integer`,
    daysBetween: ([later, earlier]) => `(extract(epoch from ${later}::timestamp - ${earlier}::timestamp) / 86400)`,
    daysLater: ([day, count]) => `(${day}::date + ceil(${count})::integer)`,
    items: ([x, padding]) =>
      `LATERAL (SELECT DISTINCT btrim(item, ${padding}) AS value FROM unnest(string_to_array(${x}, chr(${ITEM_END.charCodeAt(0)}))) item WHERE btrim(item, ${padding}) <> '')`,
    days: spine('day'),
    months: spine('month'),
    // Not every type has a MAX.
    anyFilled: ([x]) => `mode() WITHIN GROUP (ORDER BY ${x}) FILTER (WHERE ${x}::text <> '')`,
  },
};
