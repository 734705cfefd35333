import type { Category, Meanings } from '../../meaning/frames/constituents.ts';
import { wordSet } from '../../text/word-lists.ts';

export type Keywords = { [C in Category]: readonly [category: C, meaning: Meanings[C], phrases: string] }[Category];

const HIGHEST = 'highest, largest, greatest, biggest, maximum, max, maximal, top, peak, best, longest';
const LOWEST = 'lowest, smallest, minimum, min, minimal, least, worst, shortest';
const TEXT = 'word, words, substring, string, letter, letters, phrase, term, text, keyword, character';

/** Superlatives that rank by how much there is in all. */
export const QUANTIFYING = wordSet('most least fewest');

/** The closed words of the grammar. Phrases are parted by commas. */
export const KEYWORDS: readonly Keywords[] = [
  [
    'not',
    undefined,
    'not, no, never, without, non, neither, none, nobody, no one, nothing, except, excluding, exclude, besides, other than, as opposed to, outside, missing, lacking, lack, lacks, apart from, aside from, leaving aside, leaving out, filter out, strip out, take out, taking out, not counting, not including, omit, omitting, barring, awaiting, waiting for, waiting on, waiting to be, still to be, yet to, but not, everything but, everyone but, everybody but, anything but, anyone but, anybody but, anywhere but, everywhere but, all but, save for, sans, outwith, excepting, with the exception of, no longer, not both, ex, !=, ≠, <>, do not count, different from, leave out, skip, skipped, ignoring, minus, zero',
  ],
  ['excluded', undefined, 'excluded, left out, not included, aside'],
  ['only', undefined, 'only, exclusively, solely, nothing but'],
  ['every', undefined, 'every, all, all of'],
  ['or', undefined, 'or, nor, and or'],
  ['both', undefined, 'both'],
  ['between', undefined, 'between, from, in the range, in the range of, range of, ranging from, within'],
  ['to', undefined, 'to, and, through, until, till, up to, -'],
  [
    'each',
    undefined,
    'each, every, per, by, different, across, group by, grouped by, broken down by, break down by, breakdown by, split by, separate by, separated by, broken out by, break out by, based on, according to, depending on, each kind of, each type of, each of, all, in terms of, going by',
  ],
  [
    'distinct',
    undefined,
    'distinct, different, diff, unique, various, distinctive, kinds of, types of, possible, separate',
  ],
  [
    'sort',
    undefined,
    'by, order by, ordered by, sort by, sorted by, rank by, ranked by, arranged by, order of, ordering by, sorting by, based on, according to, in terms of, sorted on, sorted, ordered, sort, order, ranked, arranged, listed by, going by',
  ],
  ['first', undefined, 'first, on top, at the top'],
  [
    'share',
    undefined,
    '%, percent, percentage, percentages, how many percent, % of all, % of total, % of the total, percentages of the total, pct, share, proportion, portion, fraction, % share, percentage share, percent share, rate, in percent, as a percentage, as a percent, likely to, likelihood, likelihood of',
  ],
  [
    'versus',
    undefined,
    'vs, vs ., versus, as opposed to, compared to, compared with, against, v, relative to, compare that with, compare that to, compare it with, compare it to, does that compare to, does that compare with',
  ],
  ['compare-on', undefined, 'compare on, compare by, compare for, stack up on'],
  ['same', undefined, 'same'],
  ['than', undefined, 'than'],
  [
    'lapsed',
    undefined,
    'past, out of, beyond, behind on, missed, overdue, overdue for, overdue on, expired, lapsed, blown, overrun',
  ],
  ['breakdown', undefined, 'breakdown, break down, split, distribution, mix, tally'],
  ['difference', undefined, 'difference, gap, range, spread'],
  ['ratio', undefined, 'ratio'],
  [
    'blanks-aside',
    undefined,
    'excluding blanks, ignoring blanks, without blanks, blanks aside, of those who answered, of those who answered it, of those who answered that question, of those who answered the question, of those that answered, of people who answered',
  ],
  ['weighted', undefined, 'weighted, weighted by'],
  [
    'as-columns',
    undefined,
    'as columns, as the columns, in columns, in the columns, across the top, along the top, across the columns',
  ],
  ['pivot', undefined, 'pivot, pivoted, pivot table, crosstab, cross tab, cross - tab'],

  [
    'comparator',
    '>',
    '>, more than, greater than, higher than, larger than, bigger than, longer than, later than, older than, heavier than, taller than, over, above, exceeding, exceeds, exceed, exceeded, beaten, topped, after, post, beyond, past, gt, in excess of, upwards of, north of, more of, better than, more recent than',
  ],
  [
    'comparator',
    '<',
    '<, less than, fewer than, lower than, smaller than, shorter than, earlier than, younger than, cheaper than, under, below, before, pre, pre -, prior to, beneath, less of, ahead of, lt, worse than',
  ],
  [
    'comparator',
    '>=',
    '>=, at least, since, no less than, no fewer than, not less than, greater than or equal to, more than or equal to, equal to or greater than, equal to or more than, on or after, in or after, at or above, starting, starting from, a minimum of, minimum, min, at minimum, no earlier than, ge',
  ],
  [
    'comparator',
    '<=',
    '<=, at most, up to, up to and including, up until, until, till, by, through, no more than, not more than, less than or equal to, equal to or less than, on or before, in or before, at or below, a maximum of, maximum, max, at maximum, no later than, within, le',
  ],
  ['comparator', '=', '=, exactly, equal to, equals, equal, eq, only, just, precisely'],
  ['more', '>', 'more, more often, higher, greater, larger, bigger, longer, better, later'],
  ['more', '<', 'less, less often, fewer, lower, smaller, shorter, worse, earlier'],
  [
    'bound',
    '>=',
    'or more, or greater, or higher, or above, or over, or later, or after, or older, or longer, or better, or bigger, or larger, or newer, or heavier, or taller, and above, and over, and up, and later, and after, and older, onwards, onward, +, plus, minimum, min, at least',
  ],
  [
    'bound',
    '<=',
    'or less, or fewer, or lower, or below, or under, or earlier, or before, or younger, or shorter, or smaller, or cheaper, or lighter, or worse, and below, and under, and earlier, and before, maximum, max, at most, tops',
  ],
  [
    'matcher',
    'contains',
    `contain, contains, containing, include, includes, including, like, mention, mentions, mentioning, matching, about, ${TEXT}`,
  ],
  [
    'matcher',
    'starts',
    'start with, starts with, starting with, started with, begin with, begins with, beginning with, prefix',
  ],
  ['matcher', 'ends', 'end with, ends with, ending with, ended with, end in, ends in, ending in, suffix'],
  ['literal', { kind: 'number', comparison: '=', value: 1, unit: 'times' }, 'once'],
  ['literal', { kind: 'number', comparison: '=', value: 2, unit: 'times' }, 'twice'],
  ['literal', { kind: 'number', comparison: '=', value: 1 }, 'single, a single'],
  ['literal', { kind: 'number', comparison: '=', value: 1000 }, 'a grand'],
  ['literal', { kind: 'number', comparison: '=', value: 10, unit: 'money' }, 'tenner'],
  ['literal', { kind: 'number', comparison: '=', value: 5, unit: 'money' }, 'fiver'],
  ['test', { kind: 'number', comparison: '>=', value: 100_000 }, 'six figure, six figures'],
  ['margin', '>', 'how many more, how much more, how much higher, how much bigger, how much larger, how much longer'],
  ['margin', '<', 'how many fewer, how many less, how much less, how much lower, how much smaller, how much cheaper'],
  ['literal', { kind: 'truth', yes: true }, 'yes, true, enabled, ticked'],
  ['literal', { kind: 'truth', yes: false }, 'no, false, disabled, unticked'],
  ['literal', { kind: 'empty' }, 'null, empty, blank, missing, unknown, unset, not set, none, nobody, no one'],
  ['test', { kind: 'number', comparison: '>', value: 1 }, 'multiple, several'],
  ['test', { kind: 'number', comparison: '>=', value: 1 }, 'at least a, at least an'],
  [
    'summary',
    ['count'],
    'how many, number of, numbers of, count, counts, numbers, number only, count only, just the number, just the count, row count, count of, counts of, #, # of, no of, no . of, num of, amount of, how much, total, volume, number, frequency of, quantity of',
  ],
  [
    'summary',
    ['sum'],
    'total, totals, sum, sum of, summed, combined, how much, aggregate, add up, overall, in total, altogether, in all, add up to, added up, totalled, totaled, totalling, totaling, amount of',
  ],
  ['summary', ['average'], 'average, averages, averaged, averaging, avg, mean, typical, on average'],
  ['summary', ['median'], 'median'],
  ['summary', ['deviation'], 'standard deviation, std dev, stdev, stddev, std deviation, st dev'],
  ['interquartile', undefined, 'interquartile range, iqr'],
  ['summary', ['p25'], 'lower quartile, first quartile, 1st quartile'],
  ['summary', ['p75'], 'upper quartile, third quartile, 3rd quartile'],
  ['summary', ['p25', 'median', 'p75'], 'quartiles'],
  ['summary', ['max'], `${HIGHEST}, most, last, latest, most recent`],
  ['summary', ['min'], `${LOWEST}, fewest, first, earliest`],
  ['extreme', { direction: 'high' }, `${HIGHEST}, most, the more, number one, # 1`],
  ['extreme', { direction: 'high', inTime: true }, 'last, latest, most recent, newest'],
  ['extreme', { direction: 'low' }, `${LOWEST}, fewest, bottom`],
  ['extreme', { direction: 'low', inTime: true }, 'first, earliest, longest ago'],
  ['limit', undefined, 'limit, limit to'],
  [
    'previous',
    undefined,
    'last, previous, prior, the one before, the day before, the week before, the month before, the quarter before, the year before',
  ],
  ['edge', 'low', 'start of, beginning of'],
  ['edge', 'high', 'end of'],
  [
    'direction',
    'high',
    'descending, descending order, desc, decreasing, decreasing order, descendingly, reverse order, reversed order, reverse alphabetical order, reversed alphabetical order, reverse alphabetical, reverse alphabetically, descending alphabetical order, reversed lexicographical order, reverse lexicographical order, z to a, z - a, high to low, large to small, more to less, reverse chronological order',
  ],
  [
    'direction',
    'low',
    'ascending, ascending order, asc, increasing, increasing order, ascendingly, alphabetical, alphabetic, alphabetically, alphabetical order, alphabetic order, ascending alphabetical order, ascending alphabetic order, lexicographical order, lexicographic order, lexicographically, a to z, a - z, low to high, small to large, chronological order, chronologically, in order',
  ],
  ['unit', 'day', 'day, date'],
  ['unit', 'week', 'week'],
  ['unit', 'weekday', 'weekday, day of week, day of the week'],
  ['duplicate', undefined, 'duplicate, duplicated, duplicates, repeated'],
  ['unit', 'month', 'month'],
  ['unit', 'quarter', 'quarter'],
  ['unit', 'year', 'year'],
  ['grouping', { kind: 'period', unit: 'day' }, 'daily, day by day'],
  ['grouping', { kind: 'period', unit: 'week' }, 'weekly, week over week, week by week, week on week'],
  [
    'grouping',
    { kind: 'period', unit: 'month' },
    'monthly, month by month, month on month, over time, month over month, trend',
  ],
  ['grouping', { kind: 'period', unit: 'quarter' }, 'quarterly, quarter by quarter, quarter over quarter'],
  [
    'grouping',
    { kind: 'period', unit: 'year' },
    'yearly, annual, annually, year over year, year by year, year on year',
  ],
  ['operation', '+', '+, plus'],
  ['operation', '-', '-, minus, less, net of'],
  ['operation', '*', '*, x, times, multiplied by'],
  ['operation', '/', '/, divided by, per, over'],
];

/** Function words that only now and then have such a sense, and are otherwise treated as any function word is. */
export const OCCASIONAL: readonly Keywords[] = [
  [
    'making-up',
    undefined,
    'make up, makes up, made up, account for, accounts for, accounted for, bring in, brings in, generate, drive, drives',
  ],
  [
    'rest',
    undefined,
    `rest, the rest, others, the others, all others, all the others, everyone else, everybody else, everything else,
    everywhere else, without, those without, ones without, those who do not, those who did not, those that do not,
    those that did not, those who are not, those that are not, those who were not, those who have not, those not`,
  ],
  [
    'times-more',
    undefined,
    'how many times more, how many times bigger, how many times larger, how many times higher, how many times as many, how many times as much',
  ],
  ['placing', undefined, 'rank, rank by, ranked, ranking, stand, place, position'],
  ['than', undefined, 'then, as, that'],
  ['or', undefined, '+, plus'],
  ['test', { kind: 'number', comparison: '<', value: 0 }, 'negative'],
  ['test', { kind: 'number', comparison: '>', value: 0 }, 'positive'],
  ['summary', ['sum'], 'add'],
  ['bound', '>=', 'on'],
  ['comparator', '<=', 'in'],
  ['not', undefined, '!, -, ❌, 🚫, ⛔, :x:, :no_entry:, :no_entry_sign:, but, bar, save, less'],
  ['ordinal', 2, 'next to, second to'],
  ['literal', { kind: 'truth', yes: true }, 'y'],
  ['literal', { kind: 'truth', yes: false }, 'n'],
  ['in-force', undefined, 'under, in, within'],
  [
    'presence',
    'away',
    'off, away, out, absent, off work, on leave, on holiday, on vacation, on pto, out of office, out of the office, ooo, booked off',
  ],
  ['presence', 'staying', 'staying, stay, stayed, staying with us, in house, occupied, in residence, sleeping'],
  ['presence', 'on-duty', 'on call, oncall, on duty, on the rota, on cover, covering'],
  [
    'presence',
    'in-force',
    `active, live, running, ongoing, employed, in force, in effect, under way, underway, on the books, on our books,
    on the payroll, on staff, with us, working here, worked here, work here, on hire, on loan`,
  ],
  ['literal', { kind: 'truth', yes: true }, 'on'],
  ['literal', { kind: 'truth', yes: false }, 'off'],
];
