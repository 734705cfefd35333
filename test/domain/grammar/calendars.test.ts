/** Named days, parts of the day, monthly reports and seasons. */
import { expect, test } from 'vitest';
import { statedFiscalStart } from '../../../domain/text/time/fiscal-start.ts';
import { findPeriods } from '../../../domain/text/time/index.ts';
import { tokenise } from '../../../domain/text/tokens.ts';
import { agreeing, talkOver } from '../dialogue/support.ts';

const TODAY = '2026-12-16';

test.for([
  ['Thanksgiving 2024', '2024-11-28'],
  ['Black Friday', '2026-11-27'],
  ['Cyber Monday 2025', '2025-12-01'],
  ['last July and this July', '2025-07-01'],
])('"%s" starts on %s', ([text, from]) => {
  const spans = findPeriods(tokenise(text), TODAY).filter(({ start }) => start === 0);
  expect(spans.toSorted((a, b) => b.end - a.end)[0].period.from).toBe(from);
});

test.for([
  ['sales by financial year (April to March)', 4],
  ['FY25 spend, our year starts on 1 July', 7],
  ['this fiscal year, which ends in September', 10],
  ['sales this fiscal year from April to June', undefined],
  ['sales April to March', undefined],
])('"%s" starts the fiscal year in month %s', ([text, month]) =>
  expect(statedFiscalStart(tokenise(text), TODAY)?.month).toBe(month),
);

const rowsOf = async (files, ...texts) => {
  const say = agreeing(await talkOver(files));
  let reply = {};
  for (const text of texts) reply = await say(text);
  return reply.rows;
};

test.for([
  ['in the morning', 3],
  ['in the evening', 1],
  ['outside business hours', 3],
])('calls %s', async ([when, count]) => {
  const times = ['14 08:59', '14 09:00', '14 16:59', '14 17:00', '12 10:00'];
  const calls = ['Call ID,Received At', ...times.map((time, at) => `C-${at},2026-12-${time}`)];
  expect(await rowsOf({ 'calls.csv': calls.join('\n') }, `how many calls ${when}`)).toEqual([[count]]);
});

test('the last 3 months of a monthly report are whole ones', async () => {
  const months = ['08', '09', '10', '11'].map((month, at) => `2026-${month}-01,${10 ** at}`);
  const files = { 'takings.csv': ['Month,Revenue', ...months].join('\n') };
  expect(await rowsOf(files, 'total revenue in the last 3 months')).toEqual([[1110]]);
});

const FEES = {
  'fees.csv': `Season,Club,Issued,Amount
2024-25,Rowing,2025-10-01,10
2024-25,Chess,2025-10-02,30
2025-26,Rowing,2026-09-01,15
2025-26,Chess,2026-10-05,45
2025-26,Chess,2026-10-06,20`,
};

test('seasons are compared as the values that they are', async () =>
  expect(await rowsOf(FEES, 'growth in total amount, 2025-26 compared with 2024-25')).toEqual([[40, 80, 40, 100]]));

test('a breakdown keeps apart the periods that were compared', async () => {
  const rows = await rowsOf(FEES, 'total amount in October 2025 vs October 2026', 'by club');
  expect(rows.filter((row) => row.includes('Chess')).map((row) => row[2])).toEqual([30, 65]);
});
