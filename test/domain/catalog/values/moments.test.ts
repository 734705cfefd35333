import { expect, test } from 'vitest';
import { startPostgres } from '../../../support/postgres.ts';
import { replies, replyTo, rowsOf } from './support.ts';

/** 1 March 2026 at 02:00 and at 12:00 in UTC. The first is still February in Denver. */
const [EARLY, NOON] = [1_772_330_400, 1_772_366_400];
const visits = (heading: string, cells: unknown[]) => ({
  'visits.csv': [`Guest,${heading}`, ...cells.map((cell, at) => `${['Ida', 'Jon', 'Kit'][at]},${cell}`)].join('\n'),
});
const table = (type: string, cells: unknown[]) =>
  `CREATE TABLE visits (guest TEXT, created_at ${type}); INSERT INTO visits VALUES ('Ida', ${cells[0]}), ('Jon', ${cells[1]})`;
const IN_MARCH = 'how many visits in March 2026';
const inZones = async (data) => [await rowsOf(data, IN_MARCH), await rowsOf(data, IN_MARCH, 'America/Denver')].flat(2);

test.each([
  ['seconds', visits('created', [EARLY, NOON]), 1],
  ['milliseconds', visits('timestamp', [EARLY * 1000, NOON * 1000]), 1],
  ['Z', visits('When', ['2026-03-01T02:00:00Z', '2026-03-01T12:00:00Z']), 1],
  ['a heading in UTC', visits('Created (UTC)', ['2026-03-01 02:00', '2026-03-01 12:00']), 1],
  ['SQLite seconds', table('INTEGER', [EARLY, NOON]), 1],
  ['SQLite milliseconds', table('DATETIME', [EARLY * 1000, NOON * 1000]), 1],
  ['SQLite text', table('TEXT', ["'2026-03-01T02:00:00.000Z'", "'2026-03-01T12:00:00.000Z'"]), 1],
  ['a local offset', visits('When', ['2026-03-01T02:00:00+01:00', '2026-03-01T12:00:00+01:00']), 2],
  ['no zone', visits('When', ['2026-03-01 02:00', '2026-03-01 12:00']), 2],
  ['whole days in seconds', visits('Date', [EARLY - 7200, EARLY + 79_200]), 2],
  ['YYYYMMDDHH', visits('Hour', [2026030102, 2026030112, 2026022823]), 2],
  ['a date key', table('INTEGER', [20260301, 20260331]).replace('created_at', 'visit_date_key'), 2],
  ['a named zone', visits('When', ['03/01/2026 02:00 America/Denver', '03/21/2026 12:00 AKDT']), 2],
  [
    'JavaScript',
    visits(
      'When',
      ['02', '12'].map((hour) => `Sun Mar 01 2026 ${hour}:00:00 GMT+0000 (Coordinated Universal Time)`),
    ),
    1,
  ],
  ['YYYYMM', visits('Period', [202603, 202603, 202602]), 2],
  ['months', visits('Month', ['2026-03', '2026-03', '2026-02']), 2],
])('%s, asked about in London and in Denver', async (_, data, inDenver) => {
  expect(await inZones(data)).toEqual([2, inDenver]);
});

test('PostgreSQL reads Unix times, date keys and cents alike', async () => {
  const server = await startPostgres();
  try {
    await server.sql(`${table('bigint', [EARLY * 1000, NOON * 1000])};
      CREATE TABLE rentals (fee_cents integer, rental_date integer); INSERT INTO rentals VALUES (1250, 20260301), (99, 20260228), (1, 0)`);
    expect(await inZones(server.url)).toEqual([2, 1]);
    expect(await rowsOf(server.url, 'total fee of rentals in March 2026')).toEqual([[12.5]]);
  } finally {
    await server.stop();
  }
});

test('a large amount is no Unix time', async () => {
  expect(await rowsOf(visits('Revenue', [EARLY, NOON]), 'total revenue')).toEqual([[EARLY + NOON]]);
});

test('a Unix time that is set to a day falls on it in the zone of whoever set it', async () => {
  const turns = 'set created of Ida to 5 March 2026 | yes | created of Ida';
  expect(await rowsOf(visits('created', [EARLY, NOON]), turns, 'America/Denver')).toEqual([
    ['Ida', '2026-03-05T00:00:00'],
  ]);
});

test.each([
  ['Date of birth', ['25/03/29', '20/07/91', '13/01/04'], ['1929-03-25', '1991-07-20', '2004-01-13']],
  ['Born', ['25/03/15', '20/07/24'], ['2015-03-25', '2024-07-20']],
  ['Expires', ['25/03/52', '20/07/27'], ['2052-03-25', '2027-07-20']],
  ['Hire date', ['2026-03-01', '46083', '46084'], ['2026-03-01', '2026-03-02', '2026-03-03']],
])('%s of %j', async (heading, cells, dates) => {
  const rows = await rowsOf(visits(heading, cells), `${heading} of each visit`);
  expect(rows.map((row) => row.at(-1))).toEqual(dates);
});

const OPEN = visits('Date', ['03/04/2025', '03/05/2025', '06/03/2025']);

test('an open order is asked about once, when it matters, and the reply is kept', async () => {
  const turns = [
    'how many visits in 2025',
    'how many visits in March 2025',
    'day first',
    'how many visits in April 2025',
  ];
  const [year, asked, march, april] = await replies(OPEN, turns);
  expect(year.rows).toEqual([[3]]);
  expect(asked.options).toEqual([{ label: 'Day first' }, { label: 'Month first' }]);
  expect([march.rows, april.rows]).toEqual([[[1]], [[1]]]);
  expect(april.notes).toEqual([expect.stringContaining('means day first')]);
});

test('the order that was guessed can be confirmed, and any order forgotten', async () => {
  const march = 'how many visits in March 2025';
  expect(await rowsOf(OPEN, `${march} | 2`)).toEqual([[2]]);
  expect((await replyTo(OPEN, `${march} | 1 | forget dates in visits | ${march}`)).kind).toBe('clarify');
});

test.each([
  ['bookings', 'created_at,starts_at'],
  ['deliveries', 'created_at,delivered_at'],
  ['invoices', 'created_at,issued_on'],
  ['deals', 'Created Date,Close Date'],
])('a bare period of %s goes by the second of %s', async (name, headings) => {
  const data = { [`${name}.csv`]: `Id,${headings}\n1,2025-12-20,2026-01-15\n2,2025-12-21,2026-01-16` };
  expect(await rowsOf(data, `how many ${name} in January 2026`)).toEqual([[2]]);
});
