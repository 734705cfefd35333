import { WEEKDAYS } from '../../meaning/graph.ts';
import { type Dialect, named, type Spelling, unchanged } from '../functions.ts';
import { literalSql } from '../printer.ts';

const spine =
  (unit: string): Spelling =>
  ([first, last]) =>
    `(WITH RECURSIVE _parsley_spine(value) AS (SELECT date(substr(${first}, 1, 10), 'start of ${unit}') UNION ALL SELECT date(value, '+1 ${unit}') FROM _parsley_spine WHERE value <= ${last}) SELECT value FROM _parsley_spine WHERE value <= ${last})`;

/** Dates are ISO text. `Database` lists the functions that a connection defines. */
export const sqlite: Dialect = {
  parameter: (position) => `?${position}`,
  spellings: {
    row: ([table]) => `${table}.rowid`,
    text: unchanged,
    fold: named('fold'),
    runTogether: named('run_together'),
    bareName: named('bare_name'),
    domain: named('domain_of'),
    alphabetical: ([x]) => `${x} COLLATE NOCASE`,
    readNumber: named('to_number'),
    readDate: ([x], stored) => `to_date(${x}, ${literalSql(stored?.dateOrder ?? 'ymd')})`,
    decode: ([x], stored) =>
      `decode(${x}, ${literalSql(JSON.stringify({ encoding: stored?.encoding, hasTime: stored?.hasTime, dateOrder: stored?.dateOrder }))})`,
    toDay: unchanged,
    moment: ([x]) => `replace(${x}, ' ', 'T')`,
    day: ([x]) => `substr(${x}, 1, 10)`,
    week: ([x]) => `date(${x}, 'weekday 0', '-6 days')`,
    month: ([x]) => `substr(${x}, 1, 7)`,
    quarter: ([x]) => `(substr(${x}, 1, 4) || '-Q' || ((substr(${x}, 6, 2) + 2) / 3))`,
    year: ([x]) => `substr(${x}, 1, 4)`,
    weekday: ([x]) =>
      `CASE (strftime('%w', ${x}) + 6) % 7 ${WEEKDAYS.map((day, index) => `WHEN ${index} THEN '${day}'`).join(' ')} END`,
    hour: ([x]) => `CAST(NULLIF(substr(${x}, 12, 2), '') AS INTEGER)`,
    clockHour: ([x]) => `CASE WHEN ${x} GLOB '[0-9]*:*' THEN CAST(${x} AS INTEGER) END`,
    daysBetween: ([later, earlier]) => `(julianday(${later}) - julianday(${earlier}))`,
    daysLater: ([day, count]) => `date(julianday(substr(${day}, 1, 10)) + ${count} + 0.999)`,
    items: ([x, padding]) => `json_each(items(${x}, ${padding}))`,
    days: spine('day'),
    months: spine('month'),
    percentile: named('percentile_cont'),
    commonest: ([x]) => `commonest(json_group_array(${x}))`,
  },
};
