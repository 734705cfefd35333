/** Productions for single days. */

import { wordSet } from '../word-lists.ts';
import { partsOf, weekdayOf } from './calendar.ts';
import { dayOf, doubted, fixed, inYear, type Mention, nearestWeekday, newYear, type Yearly } from './mentions.ts';
import { type Day, moved, start } from './moves.ts';
import { comma, day, dot, fullYear, month, named, of, offset, ofYear, the, time, weekday } from './parts.ts';
import { either, lookup, optional, rule, shaped, shared, word } from './patterns.ts';
import { type Period, periodAround } from './period.ts';
import { DAY_OFFSETS, MONTHS, WEEKDAYS } from './words.ts';

const BEFORE_NOW = wordSet('between until till before from');

const BEFORE_DAY = wordSet('on since until');

const monthNumbers = new Map(Object.entries(MONTHS));

/** A date written in one token, whose month may be a number or a name. */
function written(year: string | undefined, month = '', day = '', today: Day): Mention | undefined {
  const yearly = dayOf(monthNumbers.get(month) ?? Number(month), Number(day));
  return inYear(yearly, year === undefined ? undefined : newYear(fullYear(year, today)), today);
}

function at(date: Mention | undefined, time: string): Mention | undefined {
  return date && { ...date, period: { ...date.period, time } };
}

function weekdayIn(weekday: number, weeks: number, today: Day): Period {
  return periodAround(moved(today, 'week'), 'day', 7 * weeks + weekday - 1);
}

const yearLast = shaped(/^(\d\d?|[a-z]{3,9})[-/.](\d\d?|[a-z]{3,9})[-/.](\d{4}|\d\d)$/);
const yearless = shaped(/^(\d\d?)\/(\d\d?)$/);

const christmas = word('christmas xmas');
const newYears = either(
  rule([word('new'), word('year'), word("'s")], () => true),
  rule([word('new'), word('years')], () => true),
);
const holiday = either<readonly [month: number, day: number]>(
  rule([christmas, word('eve')], () => [12, 24] as const),
  rule([christmas, optional(word('day'))], () => [12, 25] as const),
  rule([newYears, word('eve')], () => [12, 31] as const),
  rule([newYears, word('day')], () => [1, 1] as const),
  rule([word('boxing'), word('day')], () => [12, 26] as const),
  rule([word('valentine valentines'), optional(word("'s")), word('day')], () => [2, 14] as const),
);

/** How many days it falls after the fourth Thursday of November. */
const lateNovember = either(
  rule([word('thanksgiving')], () => 0),
  rule([word('black'), word('friday')], () => 1),
  rule([word('cyber'), word('monday')], () => 4),
);

const afterThanksgiving =
  (days: number): Yearly =>
  (year) =>
    periodAround(start(nearestWeekday(4, moved(year, [10, 'month'], [21, 'day']), 1)), 'day', days);

const nearestYear = (month: number, today: Day): Day => moved(today, [7 - month, 'month'], 'year');

const date = shared(
  either(
    // June 17, June the 17th 2026
    rule([month, dot, the, day, ofYear], ([m, , , d, y], today) => inYear(dayOf(m, d), y, today)),
    // 17th of June 2026
    rule([day, of, month, ofYear], ([d, , m, y], today) => inYear(dayOf(m, d), y, today)),
    // 2026-06-17
    rule([shaped(/^(\d{4})[-/.](\d\d?|[a-z]{3,9})[-/.](\d\d?)$/)], ([[y, m, d]], today) => written(y, m, d, today)),
    // 6/17/2026, Jun-17-26
    rule([yearLast], ([[m, d, y]], today) => written(y, m, d, today)),
    // 17/6/2026, 17-Jun-26
    rule([yearLast], ([[d, m, y]], today) => written(y, m, d, today)),
    // 6/17 and 17/6, which may be fractions
    rule([yearless], ([[m, d]], today) => doubted(written(undefined, m, d, today))),
    rule([yearless], ([[d, m]], today) => doubted(written(undefined, m, d, today))),
    // Christmas Eve: the nearest, whether past or to come
    rule([holiday, ofYear], ([[m, d], y], today) => inYear(dayOf(m, d), y ?? nearestYear(m, today), today)),
    // Black Friday, which may also be the name of a campaign
    rule([lateNovember, ofYear], ([days, y], today) => doubted(inYear(afterThanksgiving(days), y, today))),
    // yesterday
    rule([lookup(DAY_OFFSETS)], ([days], today) => fixed(periodAround(today, 'day', days))),
  ),
);

export const days = either<Mention>(
  date,
  // June 17 at 10:30
  rule([date, optional(word('at , @')), time], ([mention, , clock]) => at(mention, clock)),
  // 2026-06-17T10:30:00
  rule([shaped(/^(\d{4})-(\d\d)-(\d\d)t(\d\d:\d\d)(:\d\d)?/)], ([[y, m, d, minute, second = ':00']], today) =>
    at(written(y, m, d, today), `${minute}${second}`),
  ),
  // Wednesday, June 17
  rule([weekday, comma, the, date], ([wanted, , , mention]) =>
    mention.nearest || weekdayOf(mention.period.from) === wanted ? doubted(mention, false) : undefined,
  ),
  // on the 14th: the latest so far. With a word after it, it is a place in an order.
  ({ tokens, today }, at) => {
    const day = Number(/^(\d\d?)(st|nd|rd|th)$/.exec(tokens[at + 1]?.word ?? '')?.[1]);
    const isLed = tokens[at]?.word === 'the' && BEFORE_DAY.has(tokens[at - 1]?.word ?? '');
    const isLast = (tokens[at + 2]?.kind ?? 'punctuation') === 'punctuation';
    const date = isLed && isLast && day > 0 && moved(today, [1 - day, 'day'], 'month', [day - 1, 'day']);
    return date && partsOf(date.iso).day === day ? [{ end: at + 2, value: { period: periodAround(date, 'day') } }] : [];
  },
  // between now and, until now
  (input, at) =>
    input.tokens[at]?.word === 'now' && BEFORE_NOW.has(input.tokens[at - 1]?.word ?? '')
      ? [{ end: at + 1, value: { period: periodAround(input.today, 'day') } }]
      : [],
  // day before yesterday
  rule([word('day'), word('before'), word('yesterday')], (_, today) => fixed(periodAround(today, 'day', -2))),
  rule([word('day'), word('after'), word('tomorrow')], (_, today) => fixed(periodAround(today, 'day', 2))),
  // Tuesday
  rule([named(WEEKDAYS)], ([{ value, doubtful }], today) => ({
    period: { ...nearestWeekday(value, today, -1), weekday: value, doubtful },
    nearest: (from, direction) => nearestWeekday(value, from, direction),
  })),
  // last Tuesday and next Friday, which are never today; this Friday, which is in this week
  rule([offset, weekday], ([way, wanted], today) =>
    fixed(way === 0 ? weekdayIn(wanted, 0, today) : nearestWeekday(wanted, moved(today, [way, 'day']), way)),
  ),
  // Tuesday of last week, last week Tuesday
  rule([weekday, of, offset, word('week')], ([wanted, , weeks], today) => fixed(weekdayIn(wanted, weeks, today))),
  rule([offset, word('week'), optional(word('on')), weekday], ([weeks, , , wanted], today) =>
    fixed(weekdayIn(wanted, weeks, today)),
  ),
);
