/** The words of growth and of running figures. Phrases are parted by commas. */

import type { Trend } from '../../meaning/frames/trend.ts';
import { WEEKDAYS } from '../../meaning/graph.ts';
import { UNITS, type Unit } from '../../text/time/calendar.ts';

type Words = readonly [Trend, phrases: string];

const stepWords = (unit: Unit, short: string): Words => [
  { kind: 'growth', isPlain: true, unit },
  `${unit} on ${unit}, ${unit} over ${unit}, ${unit} to ${unit}, from ${unit} to ${unit}, from one ${unit} to the next, ${short}`,
];

const ADVERBS = { day: 'daily', week: 'weekly', month: 'monthly', quarter: 'quarterly', year: 'yearly annual' };

/** "Monthly", "annual". */
export const unitOfAdverb = (word: string): Unit | undefined =>
  UNITS.find((unit) => ADVERBS[unit].split(' ').includes(word));

const averageWords = (unit: Unit): Words => [
  { kind: 'growth', isPlain: true, isAveraged: true, unit },
  ['average', 'avg']
    .flatMap((mean) =>
      [...ADVERBS[unit].split(' '), `${unit} on ${unit}`, `${unit} over ${unit}`, `${unit[0]}o${unit[0]}`].map(
        (how) => `${mean} ${how}`,
      ),
    )
    .flatMap((lead) => ['growth', 'growth rate', 'change', 'increase'].map((noun) => `${lead} ${noun}`))
    .join(', '),
];

const FIRSTS = [
  'first order',
  'first purchase',
  'first visit',
  'first payment',
  'first gift',
  'sign up',
  'signup',
  'acquisition',
  'joining',
  'cohort',
];

const cohortWords = (unit: Unit): Words => [
  { kind: 'retention', isByCohort: true, unit },
  [
    ...FIRSTS.flatMap((first) => [`by ${first} ${unit}`, `by ${unit} of ${first}`, `by ${unit} of their ${first}`]),
    `${unit} cohorts`,
  ].join(', '),
];

/** Any of these makes the message a question about time. */
export const CUES: readonly Words[] = [
  [
    { kind: 'growth', isPlain: true, direction: 'high', percent: true },
    'growth, growth in, by growth, by growth in, growth rate, growth rates, rate of growth',
  ],
  [{ kind: 'growth', isPlain: true, direction: 'high' }, 'grow, grows, grew, grown, growing, trending up'],
  [{ kind: 'growth', isPlain: true, direction: 'low' }, 'shrink, shrinks, shrank, shrunk, shrinking, trending down'],
  [
    { kind: 'growth', isPlain: true, percent: true },
    `% change, percent change, percentage change, pct change, change %, % changes, rate of change, % increase,
    percent increase, percentage increase, % delta`,
  ],
  [
    { kind: 'growth', isPlain: true },
    'change in, net change, net change in, higher or lower, better or worse, ahead or behind, ahead of or behind, up or down, trending, go up or down, gone up or down, going up or down, down or up, increase or decrease, rise or fall, period over period, period on period',
  ],
  [
    { kind: 'growth', direction: 'high' },
    `up, go up, goes up, went up, gone up, going up, rise, rises, rose, risen, rising, increase, increases, increased,
    increasing, jump, jumps, jumped, climb, climbed, gain, gains, gained, improve, improved, improvement, improving,
    get better, getting better, got better, gainer, gainers, risers, growers, climbers, 
    uplift, spike, spiked, surge, surged, raise, get bigger, got bigger, higher, more, better, bigger, ahead`,
  ],
  [
    { kind: 'growth', direction: 'low' },
    `down, go down, goes down, went down, gone down, going down, fall, falls, fell, fallen, falling, decrease, decreases,
    decreased, decreasing, drop, drops, dropped, dropping, decline, declines, declined, declining, dip, dipped, slump,
    get worse, getting worse, got worse, decliner, decliners, fallers, losers, slip, slipped, slipping, slow down, slowed,
    slowing, slowed down, slowing down,  tail off, tailed off, cut back,
    slumped, cut, reduce, reduced, reduction, get smaller, got smaller, lower, fewer, less, worse, smaller, behind`,
  ],
  [
    { kind: 'growth' },
    'change, changes, changed, move, moved, movers, movement, swing, delta, difference, more or less, more or fewer',
  ],
  [{ kind: 'retention' }, 'retention, retention rate, retention rates, retention %, % retained, percent retained'],
  [
    { kind: 'retention', isByCohort: true },
    `cohort, cohorts, cohort retention, cohort table, cohort analysis, retention cohorts, cohort report, by cohort,
    cohort triangle, cohort matrix, cohort view`,
  ],
  ...UNITS.slice(1).map(cohortWords),
  ...UNITS.map(averageWords),
  stepWords('day', 'dod'),
  stepWords('week', 'wow, w/w, w / w'),
  stepWords('month', 'mom, m/m, m / m, m o m'),
  stepWords('quarter', 'qoq, q/q, q / q, q o q'),
  stepWords('year', 'yoy, y/y, y / y, y o y'),
  [
    { kind: 'versus' },
    'vs, versus, v, against, compare, compares, compared, comparing, comparison, relative to, stack up, stacks up',
  ],
  [
    { kind: 'running', isPlain: true },
    `cumulative, cumulatively, cumulated, accumulated, cum, cumul, cumsum, running total, running totals, running sum,
    running count, running tally, cumulative total, cumulative sum, cumulative count, cumulative figure, burn up, burnup`,
  ],
  [{ kind: 'running' }, 'rolling, rolling total, rolling sum, moving total, moving sum, trailing total'],
  [
    { kind: 'moving', isPlain: true },
    `moving average, moving avg, moving mean, rolling average, rolling avg, rolling mean, trailing average, trailing avg,
    moving averages, rolling averages, smoothed`,
  ],
];

const NOUNS = [
  'period',
  'time',
  'point',
  'stage',
  'dates',
  'day',
  'days',
  'week',
  'weeks',
  'month',
  'months',
  'quarter',
];
const before = (noun: string): string =>
  `${noun} before, ${noun} before that, ${noun} prior, ${noun} earlier, previous ${noun}, prior ${noun}, preceding ${noun}`;

const sameBefore = (unit: Unit): Words => [
  { back: unit, isLikeForLike: true },
  NOUNS.flatMap((noun) =>
    [
      `last ${unit}`,
      `of last ${unit}`,
      `a ${unit} ago`,
      `the ${unit} before`,
      `a ${unit} earlier`,
      `prior ${unit}`,
      `previous ${unit}`,
    ].map((when) => `same ${noun} ${when}`),
  )
    .concat(`this time last ${unit}`, `this point last ${unit}`)
    .join(', '),
];

/** These say more about a comparison, and nothing without one. */
export const OF_COMPARISONS: readonly Words[] = [
  [
    { percent: true },
    '%, percent, percentage, pct, in %, in percent, as a %, as a percent, as a percentage, by what %, by what percent, per cent, how many percent, percentage terms, % terms, proportionally',
  ],
  [{ percent: true, extreme: { direction: 'high' } }, 'fastest, quickest'],
  [{ percent: true, extreme: { direction: 'low' } }, 'slowest'],
  [{ extreme: { direction: 'high' } }, 'sharpest, steepest, furthest'],
  [
    { percent: false, isMoney: true },
    'in dollars, in pounds, in euros, in $, in £, in €, dollar terms, in money, in value, in cash terms',
  ],
  [{ percent: false }, 'absolute, in absolute terms, in real numbers, points'],
  [{}, ['part', ...NOUNS].flatMap((noun) => [`same ${noun} of`, `same ${noun} in`]).join(', ')],
  [{ isChoice: true }, 'where it, which ones, those that, the ones that'],
  [
    {},
    'how much, by how much, how far, how fast, over, than, between, saw, see, seen, tracking, pacing, doing, looking, performing, perform, net, now, today, overall',
  ],
  ...UNITS.map((back): Words => [{ back }, `${before(back)}, a ${back} ago, a ${back} earlier`]),
  [{ back: 'week' }, WEEKDAYS.map((day) => before(day.toLowerCase())).join(', ')],
  [{ back: 'period' }, `${before('period')}, one before, previous one, previous, prior, last`],
  [{ back: 'year', isLikeForLike: true }, 'ly, py, sply, lytd, pytd, like for like'],
  ...UNITS.slice(1).map(sameBefore),
];

/** "When did we pass 1m". */
export const PASSING =
  'pass, passed, hit, reach, reached, cross, crossed, break, broke, top, topped, exceed, get to, get past, go over, go above, get over, get above, go past';

/** Said of a past day, these mean that something had begun and not yet ended. */
export const IN_FORCE = `open, active, live, running, current, ongoing, employed, enrolled, subscribed, outstanding, pending,
  unresolved, unsolved, unfinished, incomplete, uncorrected, unfixed, undelivered, in force, in progress, in flight,
  in transit, in play, in post, in service, under way, underway, on the books, on our books, on the payroll, on payroll,
  on staff, on the market, with us, working here, worked here, on the roll`;

/** Figures that are of what is in force, whatever else is said. */
export const LEVELS = 'headcount head_count backlog mrr arr debtors receivables payables pipeline';

export const IN_THE_BANK =
  'in the bank, in our bank, in the account, in our account, was in, closing, bank balance, cash balance, cash position';

export const WHY = `why, how come, what drove, what is driving, what 's driving, whats driving, what was driving, what caused,
  what is causing, what 's causing, what explains, what is behind, what 's behind, what was behind, what accounts for,
  what contributed to, what led to, what happened to, causes of, cause of, drivers of, reason for, reasons for, explain`;

/** After one of those, these too say that something changed. */
export const OUTCOMES: readonly Words[] = [
  [{ kind: 'growth', direction: 'high' }, 'so high, high, higher, so good, so strong, so big, up, so much'],
  [
    { kind: 'growth', direction: 'low' },
    'so low, low, lower, so bad, so weak, so slow, so poor, down, drop, fall, decline, tank, tanked',
  ],
];

/** With no period, these are said of those who have had no rows for some days. */
export const GONE_QUIET = `lapsed, dormant, gone quiet, went quiet, gone cold, stopped ordering, stopped buying, stopped coming,
  stopped paying, stopped booking, stopped giving, stopped visiting, stopped purchasing, no longer order, no longer buy`;

/** After a negation, these say that someone has had no rows. */
export const IDLING = `been in, come in, been back, come back, came back, back, returned, return, heard from, seen, shown up, showed up,
  turned up, been here, been seen, been active, reordered, done business with us, done business with, used us, bought from us,
  ordered again, bought again, given again, booked again, had any activity`;

/** Between two periods, these say that those of the first had rows in the second. */
export const RETURNING =
  'again, came back, come back, been back, returned, also, still, reordered, renewed, stayed, stuck around, more than once, a second time, keep, kept, retain';

export const FIRST_TIMES = 'first, for the first time, first time, first - time, new, acquired';
