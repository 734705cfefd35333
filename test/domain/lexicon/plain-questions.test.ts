// First questions whose words are easily taken for a column, a number or talk.
import { expect, onTestFinished, test } from 'vitest';
import { parseIn } from '../../../domain/acts/ask/reading.ts';
import { newConversation } from '../../../domain/acts/conversation.ts';
import { run } from '../../../domain/sql/running.ts';
import { folderWith, opened } from '../../support/data.ts';
import { copyToPostgres, startPostgres } from '../../support/postgres.ts';
import { worker } from '../../support/workspace.ts';
import { talkOver, worldOf } from '../dialogue/support.ts';

const RIDES = {
  'rides.csv': `Ride ID,Started At,Dock,Fare
1,2026-09-01 07:10,Quay,2
2,2026-09-01 08:00,Quay,4
3,2026-09-03 08:45,Park,8
4,2026-09-30 17:20,Park,16
5,2026-09-30 08:05,Quay,30
6,2026-12-01 21:30,Quay,60`,
};
const TILL = {
  'receipts.csv': `Receipt,Date,Time,Amount
R1,2026-11-02,9:15 AM,1
R2,2026-11-02,12:30 PM,2
R3,2026-11-03,12:30 PM,4
R4,2026-11-03,3:05 PM,8
R5,2026-11-04,9:15 AM,16
R6,2026-11-04,3:05 PM,32`,
};
const TIMESHEET = {
  'timesheet.csv': `Date,Task,Hours,Approved,Invoiced
2026-11-02,Survey,1,Yes,Yes
2026-11-03,Survey,2,No,No
2026-11-04,Drafting,4,Yes,No
2026-11-05,Drafting,8,No,No`,
};
const REQUESTS = {
  'requests.csv': 'Request ID,Days,Status\n1,2,Approved\n2,3,Pending\n3,1,Refused\n4,5,Approved\n5,4,Refused',
};
const INVOICES = {
  'invoices.csv': `Invoice No,Issue Date,Invoice Amount,Paid Amount,Balance,Status
N1,2026-07-02,100,100,0,Closed
N2,2026-08-03,200,50,150,Sent
N3,2026-10-04,400,0,400,Sent`,
};
const STAFF = {
  'staff.csv': `Name,Team,Start Date,Leaving Date
Ada Venn,Bar,2021-03-01,
Bo Lund,Bar,2022-05-09,2025-01-31
Cy Marsh,Kitchen,2023-01-16,
Di Okafor,Kitchen,2024-06-03,`,
};
const GOODS = {
  'products.csv': 'Product,Price,Qty On Hand\nTwine,3.5,4\nWax,12,30\nWicks,1.25,12',
};
const ORDERS = {
  'orders.csv': 'Order ID,Status,Order Total\n1,Shipped,$10.00\n2,Shipped,$25.00\n3,Held,$40.00',
};

test.for([
  ['how many rides before 8am', RIDES, [[1]]],
  ['how many rides between 8 and 9am', RIDES, [[3]]],
  ['how many rides at 5pm or later', RIDES, [[2]]],
  [
    'number of rides by hour',
    RIDES,
    [
      [7, 1],
      [8, 3],
      [17, 1],
      [21, 1],
    ],
  ],
  ['total amount after 2pm', TILL, [[40]]],
  [
    'total amount by hour',
    TILL,
    [
      [9, 17],
      [12, 6],
      [15, 40],
    ],
  ],
  // Days and months with no rows count too.
  ['average rides per day in September', RIDES, [[5 / 30]]],
  ['average rides per day on Tuesdays', RIDES, [[1.5]]],
  ['rides per month on average', RIDES, [[1.5]]],
  ['average hours a day', TIMESHEET, [[3.75]]],
  ['how many hours still need approving', TIMESHEET, [[10]]],
  ['how many hours need to be invoiced', TIMESHEET, [[14]]],
  ['how many requests are waiting for sign-off', REQUESTS, [[1]]],
  ['how much are we owed', INVOICES, [[550]]],
  ['what did we invoice in Q3', INVOICES, [[300]]],
  ['how many staff do we have at the moment', STAFF, [[3]]],
  ['how much wax have we got', GOODS, [[30]]],
  [
    'order count by status',
    ORDERS,
    [
      ['Held', 1],
      ['Shipped', 2],
    ],
  ],
] as const)('"%s"', async ([message, files, rows]) => {
  const reply = await (await talkOver(files))(message);
  expect(reply.rows, reply.understood ?? reply.text).toEqual(rows);
});

test('hours and averages per period are the same in PostgreSQL', async () => {
  const server = await startPostgres();
  onTestFinished(() => server.stop());
  const world = worldOf(await opened(await copyToPostgres(await opened(folderWith({ ...RIDES, ...TILL })), server)));
  const figure = async (message: string) => {
    const { readings, sentence } = parseIn(newConversation, message, world);
    return Number((await run(readings[0].question, sentence.schema, world.database)).rows[0][0]);
  };
  expect(await figure('how many rides between 8 and 9am')).toBe(3);
  expect(await figure('total amount of receipts after 2pm')).toBe(40);
  expect(await figure('average rides per day in September')).toBeCloseTo(5 / 30);
  expect(await figure('rides per month on average')).toBeCloseTo(1.5);
  expect(await figure('average rides per week')).toBeCloseTo(6 / 14);
});

test('"no" before a noun is not short for "number"', async () => {
  const say = await talkOver({
    'pupils.csv': 'Pupil No,Name\n1,Ada Venn\n2,Bo Lund\n3,Cy Marsh',
    'marks.csv': 'Pupil No,Paper,Score\n1,Baseline,40\n2,Baseline,55\n3,Final,70\n1,Final,62',
  });
  const { rows } = await say('who has no mark for the baseline');
  expect(rows?.map((row) => row.at(-1))).toEqual(['Cy Marsh']);
});

test('a word taught as a test of an amount stands for the rows, and not for their total', async () => {
  const { say } = worker(
    await opened(
      folderWith({ 'spend.csv': 'Date,Amount\n2026-11-02,99\n2026-11-03,50\n2026-11-04,99\n2026-11-05,120' }),
    ),
  );
  await say('deluxe means amount 99');
  const reply = await say('list deluxe');
  expect(reply.rows, reply.text).toHaveLength(2);
});
