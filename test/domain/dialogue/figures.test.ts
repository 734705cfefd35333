// Follow-ups to a total or a count keep its measure and its conditions.
import { expect, test } from 'vitest';
import { talkOver } from './support.ts';

const FILES = {
  'invoices.csv': `Invoice ID,Date,Branch,Billing,Amount,Disputed,Chased,Deleted At
1,2026-10-05,Leith,monthly,900,yes,no,
2,2026-10-06,Leith,annual,50,no,no,
3,2026-10-07,Leith,monthly,50,no,no,
4,2026-11-02,Perth,monthly,10,yes,yes,
5,2026-11-03,Perth,annual,20,yes,no,
6,2026-11-03,Troon,annual,400,no,yes,
7,2026-11-20,Leith,monthly,5,yes,yes,
8,2026-09-09,Troon,monthly,7,no,no,2026-10-12`,
};

test.for([
  ['total amount in November / which branch had the most?', [['Troon', 400]]],
  ['how many invoices in November / which branch had the most', [['Perth', 2]]],
  ['invoices in November / which branch had the most', [['Perth', 2]]],
  [
    'total amount in November / top 2 branches',
    [
      ['Troon', 400],
      ['Perth', 30],
    ],
  ],
  ['total amount in November / which day was best', [['2026-11-03', 420]]],
  ['total amount in November / by billing / which branch was lowest', [['Leith', 5]]],
  ['total amount in November / what about Leith', [[5]]],
  ['total amount in November / and for annual?', [[420]]],
  ['total amount in November / monthly billing only', [[15]]],
  ['how many invoices with no deleted at / and in October?', [[3]]],
])('%s', async ([messages, rows]) => {
  const say = await talkOver(FILES);
  let reply: Awaited<ReturnType<typeof say>> | undefined;
  for (const message of messages.split(' / ')) reply = await say(message);
  expect(reply.rows, reply.understood ?? reply.text).toEqual(rows);
});

test('the rows behind a count are listed, and stay a list', async () => {
  const say = await talkOver(FILES);
  await say('how many invoices in November');
  expect((await say('which of them are disputed')).rows.map(([id]) => id)).toEqual([4, 5, 7]);
  expect((await say('only Perth')).rows.map(([id]) => id)).toEqual([4, 5]);
});

test('a bare "not" after two yes-or-no conditions asks which it denies', async () => {
  const say = await talkOver(FILES);
  await say('total amount of disputed chased invoices');
  expect((await say('and not?')).options).toHaveLength(2);
});
