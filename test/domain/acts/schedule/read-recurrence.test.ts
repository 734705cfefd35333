import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeRecurrence, nextDue } from '../../../../domain/acts/schedule/trigger.ts';
import { readRecurrence } from '../../../../domain/grammar/scheduling/recurrence.ts';

test.each([
  ['every Monday at 9', 'every Monday at 09:00'],
  ['on Mondays and Thursdays at 4.15 p.m.', 'every Monday and Thursday at 16:15'],
  ['each tues, wed at 5', 'every Tuesday and Wednesday at 17:00'],
  ['every wendesday at 05:00', 'every Wednesday at 05:00'],
  ['every Mon-Fri at noon', 'every weekday at 12:00'],
  ['every Friday to Sunday', 'every Friday, Saturday and Sunday at 09:00'],
  ['at 12am daily', 'every day at 00:00'],
  ['every evening at 8', 'every day at 20:00'],
  ['every morning at six', 'every day at 06:00'],
  ['weekly', 'every Monday at 09:00'],
  ['monthly', 'on day 1 of every month at 09:00'],
  ['every month on the 15th at 17:30', 'on day 15 of every month at 17:30'],
  ['on the last day of every month', 'on the last day of every month at 09:00'],
  ['every hour', 'every hour'],
])('"%s" is %s', (text, meaning) => {
  expect(describeRecurrence(readRecurrence(text))).toBe(meaning);
});

test.each([
  'every other Monday',
  'every 2 weeks',
  'every two days',
  'every 2nd Monday',
  'on the first Monday of every month',
  'every day at 25',
  'every day at 9 and 5',
  'every Monday at 9am EST',
  'every hour on weekdays',
  'every day except Sunday',
  'on Monday at 9',
  'every',
])('"%s" is not taken for something simpler', (text) => {
  expect(readRecurrence(text)).toBeUndefined();
});

function dues(text, zone, from, count) {
  let at = Date.parse(from);
  return Array.from({ length: count }, () => {
    at = nextDue(readRecurrence(text), zone, at);
    return new Date(at).toISOString().slice(5, 16);
  });
}

test.each([
  [
    'a time that the clocks skip',
    'daily at 2:30am',
    'America/New_York',
    '2026-03-07',
    ['03-07T07:30', '03-08T07:30', '03-09T06:30'],
  ],
  [
    'a time that they show twice',
    'daily at 1:30am',
    'America/New_York',
    '2026-10-31',
    ['10-31T05:30', '11-01T05:30', '11-02T06:30'],
  ],
  ['a change of half an hour', 'daily at 9', 'Australia/Lord_Howe', '2026-04-03', ['04-03T22:00', '04-04T22:30']],
  [
    'a weekday across the date line',
    'every Monday at 9',
    'Pacific/Auckland',
    '2026-03-28',
    ['03-29T20:00', '04-05T21:00'],
  ],
  ['a short month', 'every month on the 30th', 'UTC', '2026-01-31', ['02-28T09:00', '03-30T09:00']],
])('%s is due once', (_, text, zone, from, expected) => {
  expect(dues(text, zone, from, expected.length)).toEqual(expected);
});

test('a daily time is due on the wall clock, within a day and an hour', () => {
  const zones = fc.constantFrom('Europe/London', 'America/Santiago', 'Asia/Kathmandu', 'Pacific/Chatham');
  const instants = fc.integer({ min: Date.parse('2026-01-01'), max: Date.parse('2027-01-01') });
  const property = fc.property(zones, instants, fc.integer({ min: 4, max: 22 }), (timeZone, after, hour) => {
    const due = nextDue({ minutes: hour * 60 }, timeZone, after);
    expect(new Date(due).toLocaleTimeString('en-GB', { timeZone })).toBe(`${String(hour).padStart(2, '0')}:00:00`);
    expect(due > after && due - after <= 25 * 3_600_000).toBe(true);
  });
  fc.assert(property, { seed: 7, numRuns: 150 });
});
