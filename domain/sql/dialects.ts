import type { Attribute } from '../catalog/catalog.ts';
import { type TimeUnit, WEEKDAYS } from '../meaning/graph.ts';
import type { Cell } from '../text/cells.ts';
import { ITEM_END } from '../text/items.ts';
import type { Database } from './database.ts';
import { foldText, textToDate, textToNumber } from './postgres-text.ts';

/** Only what the engines spell differently. */
export interface Dialect {
  parameter(position: number, value: Cell): string;
  /** Tells apart the rows of a table with no key. */
  rowIdentity(alias: string): string;
  /** The hidden columns that it reads. */
  readonly identityColumns: readonly string[];
  readonly sameOrBothEmpty: string;
  text(sql: string): string;
  fold(sql: string): string;
  runTogether(sql: string): string;
  /** The value that most of a group's rows have. */
  commonest(sql: string): string;
  alphabetical(sql: string): string;
  toNumber(sql: string): string;
  toDate(sql: string, attribute: Attribute): string;
  /** Reads a cell that has an encoding other than cents. Moments come out in the asker's zone. */
  decode(sql: string, attribute: Attribute): string;
  /** A date and time, fit to compare with ISO text. */
  moment(sql: string): string;
  period(unit: TimeUnit, sql: string): string;
  /** The number before the colon of a time that is kept as text. */
  clockHour(sql: string): string;
  daysBetween(later: string, earlier: string): string;
  median(sql: string): string;
  /** A table of the different items of a text in which each ends in `ITEM_END`, trimmed of some characters. */
  items(sql: string, padding: string): string;
  /** The value that a group's rows share, blanks aside. */
  anyFilled(sql: string): string;
}

const sqlite: Dialect = {
  parameter: (position) => `?${position}`,
  rowIdentity: (alias) => `${alias}.rowid`,
  identityColumns: ['rowid'],
  sameOrBothEmpty: 'IS',
  text: (sql) => sql,
  fold: (sql) => `fold(${sql})`,
  runTogether: (sql) => `run_together(${sql})`,
  commonest: (sql) => `commonest(json_group_array(${sql}))`,
  alphabetical: (sql) => `${sql} COLLATE NOCASE`,
  toNumber: (sql) => `to_number(${sql})`,
  toDate: (sql, { dateOrder }) => `to_date(${sql}, '${dateOrder ?? 'ymd'}')`,
  decode: (sql, { encoding, hasTime, dateOrder }) =>
    `decode(${sql}, '${JSON.stringify({ encoding, hasTime, dateOrder })}')`,
  moment: (sql) => `replace(${sql}, ' ', 'T')`,
  period: (unit, sql) =>
    ({
      day: `substr(${sql}, 1, 10)`,
      week: `date(${sql}, 'weekday 0', '-6 days')`,
      month: `substr(${sql}, 1, 7)`,
      quarter: `substr(${sql}, 1, 4) || '-Q' || ((substr(${sql}, 6, 2) + 2) / 3)`,
      year: `substr(${sql}, 1, 4)`,
      weekday: `CASE (strftime('%w', ${sql}) + 6) % 7 ${WEEKDAYS.map((day, index) => `WHEN ${index} THEN '${day}'`).join(' ')} END`,
      hour: `CAST(NULLIF(substr(${sql}, 12, 2), '') AS INTEGER)`,
    })[unit],
  clockHour: (sql) => `CASE WHEN ${sql} GLOB '[0-9]*:*' THEN CAST(${sql} AS INTEGER) END`,
  daysBetween: (later, earlier) => `(julianday(${later}) - julianday(${earlier}))`,
  median: (sql) => `median(${sql})`,
  items: (sql, padding) => `json_each(items(${sql}, ${padding}))`,
  anyFilled: (sql) => `MAX(NULLIF(${sql}, ''))`,
};

const POSTGRES_PERIODS = {
  day: 'YYYY-MM-DD',
  week: 'YYYY-MM-DD',
  month: 'YYYY-MM',
  quarter: 'YYYY-"Q"Q',
  year: 'YYYY',
  weekday: 'FMDay',
};

function postgresDecode(sql: string, { encoding, hasTime, storedAsText, dateOrder = 'ymd' }: Attribute): string {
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

const postgres: Dialect = {
  // Comparing an integer column with a numeric would pass over its index.
  parameter: (position, value) =>
    typeof value === 'number' ? `$${position}::${Number.isSafeInteger(value) ? 'bigint' : 'numeric'}` : `$${position}`,
  // A row's place is unique only within its partition.
  rowIdentity: (alias) => `(${alias}.tableoid::text || ${alias}.ctid::text)`,
  identityColumns: ['tableoid', 'ctid'],
  sameOrBothEmpty: 'IS NOT DISTINCT FROM',
  text: (sql) => `${sql}::text`,
  fold: foldText,
  runTogether: (sql) => `regexp_replace(${foldText(sql)}, '(?<=[a-z])[ -](?=[a-z])', '', 'g')`,
  commonest: (sql) => `mode() WITHIN GROUP (ORDER BY ${sql})`,
  alphabetical: (sql) => `lower(${sql}) COLLATE "C"`,
  toNumber: textToNumber,
  toDate: (sql, { dateOrder, hasTime }) => textToDate(sql, dateOrder ?? 'ymd', hasTime === true),
  decode: postgresDecode,
  moment: (sql) => sql,
  period: (unit, sql) =>
    unit === 'hour'
      ? `extract(hour from ${sql})::integer`
      : `to_char(date_trunc('${unit === 'weekday' ? 'day' : unit}', ${sql}), '${POSTGRES_PERIODS[unit]}')`,
  clockHour: (sql) => `substring(${sql}::text from '^([0-9]{1,2}):')::integer`,
  daysBetween: (later, earlier) => `(extract(epoch from ${later}::timestamp - ${earlier}::timestamp) / 86400)`,
  median: (sql) => `percentile_cont(0.5) WITHIN GROUP (ORDER BY ${sql})`,
  items: (sql, padding) =>
    `LATERAL (SELECT DISTINCT btrim(item, ${padding}) AS value FROM unnest(string_to_array(${sql}, chr(${ITEM_END.charCodeAt(0)}))) item WHERE btrim(item, ${padding}) <> '')`,
  // Not every type has a MAX.
  anyFilled: (sql) => `mode() WITHIN GROUP (ORDER BY ${sql}) FILTER (WHERE ${sql}::text <> '')`,
};

export const dialects: Record<Database['dialect'], Dialect> = { sqlite, postgres };
