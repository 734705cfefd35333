/** Productions for ranges, which include both ends, and for periods built on another. */

import { days } from './days.ts';
import { fiscalPeriods } from './fiscal-periods.ts';
import { between, dayOf, fixed, inYear, type Mention } from './mentions.ts';
import { type Day, moved, NEXT_DAY, start } from './moves.ts';
import { namedPeriods } from './named-periods.ts';
import { day, dot, month, of, ofYear, the } from './parts.ts';
import { either, joint, type Pattern, rule, shared, word } from './patterns.ts';
import { periodAround, range } from './period.ts';
import { relativePeriods } from './relative-periods.ts';

const single = shared(either(fiscalPeriods, days, namedPeriods, relativePeriods));

const lastEnd = either(
  rule([the, single], ([, mention]) => mention),
  rule([word('now')], (_, today) => fixed(periodAround(today, 'day'))),
);

function daysOfMonth(month: number, first: number, last: number, year: Day | undefined, today: Day) {
  const on = (day: number): Mention | undefined => inYear(dayOf(month, day), year, today);
  return first > last ? undefined : between(on(first), on(last));
}

function joinedBy(link: Pattern<string>): Pattern<Mention> {
  return either(
    // March 10 to March 20 2026
    rule([single, link, lastEnd], ([first, , last]) => between(first, last)),
    // Jan 1-6
    rule([month, dot, day, link, the, day, ofYear], ([m, , first, , , last, y], today) =>
      daysOfMonth(m, first, last, y, today),
    ),
    // 1st to 6th of January
    rule([day, link, the, day, of, month, ofYear], ([first, , , last, , m, y], today) =>
      daysOfMonth(m, first, last, y, today),
    ),
  );
}

const stretch = shared(joinedBy(either(word('to through thru until till til - — ..'), joint)));

const soFar = either(
  word('ytd qtd mtd'),
  rule([word('so'), word('far')], ([so]) => so),
  rule([word('to'), word('date')], ([to]) => to),
);

export const periods = either(
  single,
  stretch,
  // from 2019 to 2021
  rule([word('from between'), the, stretch], ([, , mention]) => mention),
  // between March and May
  rule([word('between'), the, joinedBy(word('and &'))], ([, , mention]) => mention),
  // December so far, 2026 YTD
  rule([namedPeriods, soFar], ([{ period }], today) =>
    period.from <= today.iso && today.iso < period.to ? fixed(range(start(period), moved(today, NEXT_DAY))) : undefined,
  ),
  // week of June 17
  rule([word('week'), word('of starting beginning commencing'), the, days], ([, , , { period }]) =>
    fixed(periodAround(start(period), 'week')),
  ),
  // month of March
  rule([word('month'), word('of'), namedPeriods], ([, , mention]) =>
    mention.period.unit === 'month' ? { period: { ...mention.period, doubtful: false } } : undefined,
  ),
);
