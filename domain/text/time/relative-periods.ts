/** Productions for periods counted from today. */

import type { Unit } from './calendar.ts';
import { doubted, fixed, type Mention } from './mentions.ts';
import { type Day, end, moved, NEXT_DAY, start } from './moves.ts';
import { count, of, offset, the } from './parts.ts';
import { after, either, lookup, optional, type Pattern, rule, shaped, word } from './patterns.ts';
import { periodAround, range } from './period.ts';
import { DIRECTIONS, TO_DATE, UNIT, UNITS } from './words.ts';

const unit = lookup(UNIT);
const units = lookup(UNITS);
const direction = lookup(DIRECTIONS);
const whole = word('completed complete full whole calendar');
const ahead = after('due expire expires expiring end ends ending renew renews renewing start starts starting');
const howMany = either(
  count,
  rule([word('a an')], () => 1),
  rule([optional(word('a')), word('couple'), of], () => 2),
);

/** So many units that end with today, or that begin with it. */
function rolling(way: number, length: number, size: Unit, today: Day): Mention {
  if (way > 0) return { period: range(today, moved(today, [length, size])) };
  return { period: range(moved(today, [-length, size], NEXT_DAY), moved(today, NEXT_DAY)) };
}

/** So many calendar units before the present one, or after it. */
function completed(way: number, length: number, size: Unit, today: Day): Mention {
  const first = periodAround(today, size, way > 0 ? 1 : -length);
  return { period: length === 1 ? first : range(start(first), moved(start(first), [length, size])) };
}

const wholeMonths: typeof rolling = (way, length, size, today) =>
  (way < 0 && (size === 'month' || size === 'quarter') ? completed : rolling)(way, length, size, today);

/** Where figures are monthly, the last 3 months are whole ones. */
const grain: Pattern<typeof rolling> = ({ isMonthly }, end) => [{ end, value: isMonthly ? wholeMonths : rolling }];

function toDate(size: Unit, today: Day): Mention {
  return { period: range(moved(today, size), moved(today, NEXT_DAY)) };
}

function weekend(weeks: number, today: Day): Mention {
  const to = end(periodAround(today, 'week', weeks));
  return { period: range(moved(to, [-2, 'day']), to) };
}

export const relativePeriods = either(
  // last week, this calendar year; "last day" more often means the final one
  rule([offset, optional(whole), unit], ([steps, , size], today) =>
    doubted(fixed(periodAround(today, size, steps)), size === 'day'),
  ),
  // last months orders, typed with no apostrophe
  rule(
    [offset, lookup({ weeks: 'week', months: 'month', quarters: 'quarter', years: 'year' } as const)],
    ([steps, size], today) => fixed(periodAround(today, size, steps)),
  ),
  // the month before last
  rule([unit, word('before'), word('last')], ([size], today) => fixed(periodAround(today, size, -2))),
  // last weekend
  rule([offset, word('weekend')], ([weeks], today) => weekend(weeks, today)),
  // past month
  rule([optional(word('this')), word('past'), unit], ([, , size], today) => rolling(-1, 1, size, today)),
  // last 30 days, last 30d
  rule([grain, direction, howMany, units], ([recent, way, length, size], today) => recent(way, length, size, today)),
  rule([direction, shaped(/^([1-9]\d*)d$/)], ([way, [length]], today) => rolling(way, Number(length), 'day', today)),
  // last 2 completed months
  rule([direction, howMany, whole, units], ([way, length, , size], today) => completed(way, length, size, today)),
  // 2 weeks ago: that week, or else that very day
  rule([howMany, units, word('ago back')], ([length, size], today) => fixed(periodAround(today, size, -length))),
  rule([howMany, units, word('ago back')], ([length, size], today) =>
    fixed(periodAround(moved(today, [-length, size]), 'day')),
  ),
  // 3 days from now
  rule([howMany, units, word('from'), word('now today')], ([length, size], today) =>
    fixed(periodAround(moved(today, [length, size]), 'day')),
  ),
  // due in 3 days, expiring within a month: from today to that day
  rule([ahead, word('in within'), howMany, units], ([, , length, size], today) =>
    fixed(range(today, moved(today, [length, size], NEXT_DAY))),
  ),
  // ytd, year to date, this year so far, so far this year
  rule([optional(word('calendar this')), lookup(TO_DATE)], ([, size], today) => toDate(size, today)),
  rule([optional(word('calendar')), unit, word('to'), word('date')], ([, size], today) => toDate(size, today)),
  rule([word('this'), unit, word('so'), word('far')], ([, size], today) => toDate(size, today)),
  rule([word('so'), word('far'), word('this'), unit], ([, , , size], today) => toDate(size, today)),
  // last month to date: as far into it as today is into this one
  rule([offset, unit, word('to'), word('date')], ([steps, size], today) => toDate(size, moved(today, [steps, size]))),
  rule([word('last prior previous'), lookup(TO_DATE)], ([, size], today) => toDate(size, moved(today, [-1, size]))),
  // ttm
  rule([grain, word('ttm ltm t12m')], ([recent], today) => recent(-1, 12, 'month', today)),
  // the whole year
  rule([word('whole entire full'), unit], ([, size], today) => doubted(fixed(periodAround(today, size)))),
  // rest of the month
  rule([word('rest remainder'), word('of'), either(word('this'), the), unit], ([, , , size], today) =>
    fixed(range(today, end(periodAround(today, size)))),
  ),
);
