/** Productions for months, quarters, halves, years and decades. */
import { partsOf } from './calendar.ts';
import { doubted, fixed, halfOf, inYear, type Mention, monthOf, newYear, quarterOf, type Yearly } from './mentions.ts';
import { type Day, end, moved, start } from './moves.ts';
import { count, dot, fullYear, month, named, offset, ofYear, ordinal, yearNumber } from './parts.ts';
import { either, lookup, optional, rule, shaped, shared, word } from './patterns.ts';
import { periodAround, range } from './period.ts';
import { MONTHS } from './words.ts';

const monthNumbers = new Map(Object.entries(MONTHS));

const DAYS_IN = { day: 1, days: 1, week: 7, weeks: 7 };

const wholeYear = (year: Day): Mention => ({ period: periodAround(year, 'year') });

/** q2, h1, 03 or mar, as written next to a year in one token. */
function coded(code = ''): Yearly {
  const [, letter, number] = /^([qh])([1-4])$/.exec(code) ?? [];
  if (letter) return (letter === 'q' ? quarterOf : halfOf)(Number(number));
  return monthOf(monthNumbers.get(code) ?? Number(code));
}

function decade(digits: string, today: Day): Mention {
  const stated = fullYear(digits, today);
  const first = digits.length === 2 && stated > partsOf(today.iso).year ? stated - 100 : stated;
  return { period: { ...range(newYear(first), newYear(first + 10)), doubtful: digits.length === 2 } };
}

const partOfYear = shared(
  either(
    // q2, h1
    rule([shaped(/^(q[1-4]|h[12])$/)], ([[code]]) => coded(code)),
    // second quarter, quarter 2
    rule([ordinal, word('quarter qtr')], ([number]) => quarterOf(number)),
    rule([word('quarter qtr'), shaped(/^([1-4])$/)], ([, [number]]) => quarterOf(Number(number))),
    // first half
    rule([ordinal, word('half')], ([number]) => halfOf(number)),
  ),
);

export const namedPeriods = either(
  // March
  rule([named(MONTHS)], ([{ value, doubtful }], today) => doubted(inYear(monthOf(value), undefined, today), doubtful)),
  // March 2026, March last year
  rule([month, dot, ofYear], ([number, , year], today) => (year ? inYear(monthOf(number), year, today) : undefined)),
  // this March, which is in this year; last March and next March, which are never this month
  rule([offset, month], ([direction, number], today) => {
    if (direction === 0) return inYear(monthOf(number), moved(today, 'year'), today);
    const now = periodAround(today, 'month');
    const near = direction < 0 ? moved(start(now), [-1, 'day']) : end(now);
    return fixed(inYear(monthOf(number), undefined, today)?.nearest?.(near, direction));
  }),
  // the first week of March, the last 10 days of March 2026
  rule(
    [word('first last'), optional(count), lookup(DAYS_IN), word('of in'), month, ofYear],
    ([side, length = 1, size, , number, year], today) => {
      const whole = inYear(monthOf(number), year, today)?.period;
      const days = length * size;
      if (!whole || days >= 28) return undefined;
      const from = side === 'first' ? start(whole) : moved(end(whole), [-days, 'day']);
      return fixed(range(from, moved(from, [days, 'day'])));
    },
  ),
  // q1 2026, second quarter of last year
  rule([partOfYear, ofYear], ([part, year], today) => inYear(part, year, today)),
  // first half of the year
  rule([partOfYear, word('of'), word('the'), word('year')], ([part], today) => inYear(part, undefined, today)),
  // last quarter of 2025
  rule([word('last final'), word('quarter'), word('of'), ofYear], ([, , , year]) =>
    year ? fixed(quarterOf(4)(year)) : undefined,
  ),
  // 2026 q1, 2026 March
  rule([yearNumber, partOfYear], ([year, part]) => fixed(part(year))),
  rule([yearNumber, month], ([year, number]) => fixed(monthOf(number)(year))),
  // 2026-03, 2026-Q1
  rule([shaped(/^([12]\d{3})(?:[-/]|(?=q))(\d\d|[qh]\d|[a-z]{3,9})$/)], ([[year, code]]) =>
    fixed(coded(code)(newYear(Number(year)))),
  ),
  // 03/2026, Mar-2026, Q1-2026
  rule([shaped(/^(\d\d?|[qh]\d|[a-z]{3,9})(?:[-/]|(?<=[a-z]))([12]\d{3})$/)], ([[code, year]]) =>
    fixed(coded(code)(newYear(Number(year)))),
  ),
  // 2018-19
  rule([yearNumber, word('-'), shaped(/^(1[3-9]|[2-9]\d)$/)], ([year, , [digits]]) => {
    const first = partsOf(year.iso).year;
    const last = first - (first % 100) + Number(digits);
    return last > first && last - first < 10 ? fixed(range(year, newYear(last + 1))) : undefined;
  }),
  // 2005, year 2005
  rule([yearNumber], ([year]) => doubted(wholeYear(year))),
  rule([word('year'), optional(word('of')), yearNumber], ([, , year]) => wholeYear(year)),
  // 1990s, 90s, 1990's
  rule([shaped(/^((?:1\d|20)?\d0)s$/)], ([[digits = '']], today) => decade(digits, today)),
  rule([shaped(/^((?:1\d|20)?\d0)$/), word("'s")], ([[digits = '']], today) => decade(digits, today)),
);
