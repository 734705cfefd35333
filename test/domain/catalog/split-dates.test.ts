import { afterAll, expect, test } from 'vitest';
import { run } from '../../../domain/sql/running.ts';
import { folderWith, opened } from '../../support/data.ts';
import { copyToPostgres, startPostgres } from '../../support/postgres.ts';
import { askerOf } from '../recovery/support.ts';

const server = await startPostgres();
afterAll(() => server.stop());

// Today is 16 December 2026.
const MONTHS = ['2025,November,1', '2026,April,20', '2026,June,300', '2026,September,4000', '2026,November,50000'];
const table = (headings, rows) => [headings, ...rows].join('\n');
const BY_MONTH = { 'total revenue last month': 50000, 'total revenue in Q2': 320, 'total revenue since May': 54300 };

test.each([
  ['names', table('Year,Month,Revenue', MONTHS), BY_MONTH],
  [
    'short names',
    table(
      'Year,Month,Revenue',
      MONTHS.map((row) => row.replace(/(?<=[A-Z]\w\w)[a-z]+/, '')),
    ),
    BY_MONTH,
  ],
  [
    'figures',
    table('order_year,order_month,order_day,Revenue', [
      '2026,12,9,1',
      '2026,12,14,20',
      '2026,2,28,300',
      '2025,12,9,4000',
    ]),
    { 'total revenue last week': 1, 'total revenue on 28 February': 300 },
  ],
])('a date in parts, with months as %s, is a date on either engine', async (_, rows, asks) => {
  const data = await opened(folderWith({ 'sales.csv': rows }));
  for (const each of [data, await opened(await copyToPostgres(data, server))])
    for (const [text, total] of Object.entries(asks)) {
      const { readings, sentence } = askerOf(each).parse(text);
      expect((await run(readings[0].question, sentence.schema, each.database)).rows, text).toEqual([[total]]);
    }
});

test('a fiscal year and a month make no date', async () => {
  const data = await opened(folderWith({ 'sales.csv': table('Fiscal Year,Month,Revenue', MONTHS) }));
  expect(askerOf(data).parse('total revenue in Q2').readings).toEqual([]);
});
