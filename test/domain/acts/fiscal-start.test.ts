import { expect, test } from 'vitest';
import { findPeriods } from '../../../domain/text/time/index.ts';
import { tokenise } from '../../../domain/text/tokens.ts';
import { folderWith, opened } from '../../support/data.ts';
import { worker } from '../../support/workspace.ts';

const SALES = 'Date,Amount\n2025-03-31,1\n2025-04-01,2\n2026-03-31,4\n2026-04-01,8\n2026-12-01,16';
const bot = async (csv = SALES) => worker(await opened(folderWith({ 'sales.csv': csv })));

test.for(['April', 'it starts in April', '1 April', '4', 'April to March'])(
  '"%s" says when the year starts',
  async (reply) => {
    const { say } = await bot();
    expect((await say('total amount in FY26')).kind).toBe('clarify');
    expect((await say(reply)).rows).toEqual([[6]]);
  },
);

test('it is asked once, for everyone, until it is forgotten', async () => {
  const { say, person } = await bot();
  await say('total amount last fiscal year', 'April');
  expect((await person('Kwame')('total amount by fiscal year')).rows).toEqual([
    ['FY2025', 1],
    ['FY2026', 6],
    ['FY2027', 24],
  ]);
  expect((await say('forget fiscal year start', 'total amount by fiscal year')).kind).toBe('clarify');
});

test('another question is no reply, though it names a month', async () => {
  const { say } = await bot();
  expect((await say('total amount in FY26', 'total amount in April')).rows).toEqual([[8]]);
});

test('a column of fiscal years needs no question', async () => {
  const { say } = await bot('Date,Fiscal Year,Amount\n2025-03-31,2025,1\n2025-04-01,2026,2\n2026-03-31,2026,4');
  expect((await say('total amount in FY26')).rows).toEqual([[6]]);
});

test.for([
  ['FY26', 7, '2025-07-01', '2026-07-01'],
  ['FY26', 1, '2026-01-01', '2027-01-01'],
  ['fiscal year 2024/25', 4, '2024-04-01', '2025-04-01'],
  ['FY2024-25', 4, '2024-04-01', '2025-04-01'],
  ['Q3 FY26', 10, '2026-04-01', '2026-07-01'],
  ['FY26 H1', 2, '2025-02-01', '2025-08-01'],
  ['this financial year', 4, '2026-04-01', '2027-04-01'],
  ['last fiscal quarter', 2, '2026-08-01', '2026-11-01'],
  ['fiscal Q4', 4, '2026-01-01', '2026-04-01'],
  ['FYTD', 7, '2026-07-01', '2026-12-17'],
])('"%s", in a year that starts in month %i', ([text, month, from, to]) => {
  const tokens = tokenise(text);
  const whole = findPeriods(tokens, '2026-12-16', month).find(({ start, end }) => end - start === tokens.length);
  expect(whole?.period).toMatchObject({ from, to });
});

test('it may be said unasked, and changed after a yes', async () => {
  const { say, person } = await bot();
  expect((await say('our fiscal year starts in April')).kind).toBe('done');
  expect((await person('Kwame')('total amount in FY26')).rows).toEqual([[6]]);
  expect((await say('the financial year begins on 1 March')).kind).toBe('confirm');
  expect((await say('yes', 'total amount in FY26')).rows).toEqual([[3]]);
  expect((await say('our fiscal year starts soon')).text).toContain('starts with a month');
});

test('it is not said against the vocabulary file', async () => {
  const folder = folderWith({ 'sales.csv': SALES, 'words.yaml': 'fiscal_year_starts: April' });
  const { say } = worker(await opened(folder, { vocabulary: `${folder}/words.yaml` }));
  expect((await say('our fiscal year starts in July')).text).toContain('The vocabulary file says');
  expect((await say('total amount in FY26')).rows).toEqual([[6]]);
});
