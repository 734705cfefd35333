import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { addDays, describePeriod, findPeriods, today } from '../../../domain/text/time/index.ts';
import { reckoned } from '../../../domain/text/time/moves.ts';
import { tokenise } from '../../../domain/text/tokens.ts';

/** A Wednesday. */
const TODAY = '2026-12-16';

function readings(text, day = TODAY) {
  const tokens = tokenise(text);
  return findPeriods(tokens, day)
    .filter(({ start, end }) => start === 0 && end === tokens.length)
    .map(({ period }) => period);
}

/** The first and last day of each reading, with a bar between rivals. */
const daysOf = (text, day) =>
  readings(text, day)
    .map(({ from, to }) => (addDays(from, 1) === to ? from : `${from} ${addDays(to, -1)}`))
    .join(' | ');

const CORPUS = {
  days: {
    '2026-06-17': `June 17; jun 17th; Jun. 17, 2026; 17 June; 17th of June 2026; june the seventeenth; 2026-06-17;
      2026/6/17; 6/17/2026; 17/6/2026; 17.06.26; 17-Jun-2026; 6/17; Wednesday, June 17; wed 17 june 2026;
      june 17 this year; June 17 at 3pm; 2026-06-17 10:30:00; 2026-06-17T10:30:00Z`,
    '2026-03-04 | 2026-04-03': '3/4/2026',
    '2026-04-04': '4/4/2026',
    '1987-09-07': '7th September, 1987; sept 7 1987; 7-Sep-87',
    '2024-02-29': 'feb 29',
    '2026-12-25': 'dec 25',
    '2026-12-16': 'today; wednesday',
    '2026-12-15': 'yesterday; Tuesday; tues; last tuesday; a day ago',
    '2026-12-14': 'day before yesterday; a couple of days ago; two days ago',
    '2026-12-11': 'friday; friday of last week; last week on friday',
    '2026-12-09': 'last wednesday',
    '2026-12-18': 'next friday; this friday; 2 days from now',
  },
  'named periods': {
    '2026-03-01 2026-03-31':
      'march; Mar 2026; March, 2026; march of 2026; 2026-03; 03/2026; last march; month of march',
    '2025-03-01 2025-03-31': 'march last year; march of the year 2025; Mar-2025; 2025 march',
    '2025-12-01 2025-12-31': 'last december',
    '2027-01-01 2027-01-31': 'next january; next month',
    '2026-04-01 2026-06-30': 'q2; Q2 2026; 2026-Q2; 2026 q2; second quarter; 2nd quarter of 2026; quarter 2',
    '2025-10-01 2025-12-31': 'q4 last year; last quarter of 2025',
    '2026-01-01 2026-06-30': 'h1; first half of 2026; first half of the year',
    '2005-01-01 2005-12-31': '2005; year 2005',
    '1990-01-01 1999-12-31': "1990s; 90s; 1990's; '90s",
    '1930-01-01 1939-12-31': '30s',
  },
  'relative periods': {
    '2026-12-07 2026-12-13': 'last week; previous week; week of dec 9',
    '2026-12-01 2026-12-31': 'this month; current month; december',
    '2026-07-01 2026-09-30': 'last quarter; last full quarter',
    '2025-01-01 2025-12-31': 'last year; prior yr',
    '2026-11-17 2026-12-16': 'last 30 days; past thirty days; last 30d; past month',
    '2026-12-03 2026-12-16': 'past 2 weeks; last two weeks',
    '2026-12-16 2026-12-22': 'next 7 days',
    '2026-10-01 2026-11-30': 'last 2 completed months; previous two full months',
    '2026-10-01 2026-10-31 | 2026-10-16': '2 months ago',
    '2026-01-01 2026-12-16': 'ytd; year-to-date; this year so far; so far this year; january to now',
    '2026-12-01 2026-12-16': 'MTD; month to date; this month to date',
    '2026-11-01 2026-11-16': 'last month to date',
    '2025-01-01 2025-12-16': 'last year to date',
    '2026-12-12 2026-12-13': 'last weekend',
    '2026-12-16 2026-12-31': 'rest of the month; rest of this year',
  },
  ranges: {
    '2025-03-10 2025-03-20': `march 10 to march 20 2025; march 10 2025 through march 20; March 10-20, 2025;
      10th to 20th of March 2025; between 2025-03-10 and 2025-03-20; between march 10 and 20 2025; 10–20 mar 2025`,
    '2026-01-01 2026-01-06': 'Jan 1-6; from jan 1 until jan 6',
    '2026-03-01 2026-05-31': 'between March and May; mar-may; march - may 2026',
    '2025-11-01 2026-02-28': 'november to february 2026; nov 2025 to feb',
    '2019-01-01 2021-12-31': 'from 2019 to 2021; 2019-2021; between 2019 and 2021',
    '2026-01-01 2026-09-30': 'q1 to q3; Q1-Q3',
    '2026-12-14 2026-12-18': 'monday to friday',
  },
};

describe.each(Object.entries(CORPUS))('%s', (_, family) => {
  const cases = Object.entries(family).flatMap(([days, texts]) => texts.split(/;\s+/).map((text) => [text, days]));
  test.each(cases)('%s', (text, days) => expect(daysOf(text)).toBe(days));
});

test.each(
  `june 31; feb 29 2026; 2026-13-01; 13/13/2026; 999; 2101; 2,019; q5; third half; 30 days; last 0 days; last 2.5 days;
  from 2021 to 2019; jan 6-1; march and may; in march; since 2019; monday 17 june 2026; 99999 years ago; constructor;
  last 999999999999 days; june 17 25:00; T-2019; 1.2.3`.split(/;\s+/),
)('%s is no period', (text) => expect(readings(text)).toEqual([]));

test('the calendar has short months and new years', () => {
  expect(daysOf('past month', '2026-03-31')).toBe('2026-03-01 2026-03-31');
  expect(daysOf('last week', '2027-01-03')).toBe('2026-12-21 2026-12-27');
  expect(daysOf('march', '2027-02-28')).toBe('2026-03-01 2026-03-31');
  expect(daysOf('monday to friday', '2026-12-20')).toBe('2026-12-14 2026-12-18');
});

test('says what was left unstated, and the time where there was one', () => {
  expect(readings('june')).toMatchObject([
    { from: '2026-06-01', to: '2026-07-01', unit: 'month', month: 6, recurs: true, doubtful: false },
  ]);
  expect(readings('june 2026')[0].month).toBeUndefined();
  expect(readings('june 17')[0]).toMatchObject({ month: 6, day: 17 });
  expect(readings('sunday')[0].weekday).toBe(7);
  expect(readings('june 17 12:30 am to june 18 3pm')[0]).toMatchObject({ time: '00:30:00', endTime: '15:00:00' });
});

test.each([
  ...['2019', 'may', 'march', 'sat', '1/2', '20s', 'last day', '1000 to 2000'].map((text) => [text, true]),
  ...['year 2019', 'may 2019', 'may 3', 'june', 'last sat', 'march to may'].map((text) => [text, false]),
])('%s is doubtful: %s', (text, doubtful) => expect(readings(text)[0].doubtful).toBe(doubtful));

test('nested periods are found too', () => {
  const spans = findPeriods(tokenise('picked 17 June 2025'), TODAY).map(({ start, end }) => `${start}-${end}`);
  expect(spans.sort()).toEqual(['1-3', '1-4', '2-3', '2-4', '3-4']);
});

test('a description shows the days, and reads back as them on any later day', () => {
  expect(describePeriod(readings('march')[0])).toBe('March 2026');
  expect(describePeriod(readings('last week')[0])).toBe('7 December 2026 to 13 December 2026');
  const texts = ['today', 'last week', 'this month', 'next quarter', 'last year', 'ytd', 'last 45 days', 'h2', '80s'];
  const check = (text, offset) => {
    const [period] = readings(text, addDays(TODAY, offset));
    expect(readings(describePeriod(period), '2040-01-01')).toMatchObject([{ from: period.from, to: period.to }]);
  };
  fc.assert(fc.property(fc.constantFrom(...texts), fc.integer({ min: -4000, max: 4000 }), check), { seed: 1 });
});

test('how a day was reached leads, on any other day, to what the words mean then', () => {
  // The century of a decade stays as it was first read, and so does the wait for a leap year.
  const texts = Object.values(CORPUS)
    .flatMap((family) => Object.values(family).flatMap((each) => each.split(/;\s+/)))
    .filter((text) => !/\b\d0s|feb 29/.test(text));
  const check = (offset) => {
    const later = addDays(TODAY, offset);
    for (const text of [...texts, 'christmas', "new year's eve", 'first week of march', 'friday to monday']) {
      const [{ from, to, whence = {} }] = readings(text);
      const [first, next] = [from, to].map((day) => (whence[day] ? reckoned(later, whence[day]) : day));
      expect(readings(text, later)[0], `${text} on ${later}`).toMatchObject({ from: first, to: next });
    }
  };
  fc.assert(fc.property(fc.integer({ min: -1500, max: 1500 }), check), { seed: 1, numRuns: 30 });
});

test('today depends on the time zone', () => {
  const now = new Date('2026-12-31T23:30:00Z');
  expect([today(now, 'UTC'), today(now, 'Asia/Tokyo')]).toEqual(['2026-12-31', '2027-01-01']);
});
