// Questions that leave the amount, or the rows that count, for the hearer to supply.
import { expect, test } from 'vitest';
import { folderWith, opened } from '../../support/data.ts';
import { agreeing, talk, worldOf } from '../dialogue/support.ts';

const DATA = {
  orders: {
    'orders.csv': `Order ID,Date,Customer,Status,Discount Amount,Tax,Total
A1,2026-11-03,Birch Ltd,Paid,5,2,100
A2,2026-11-09,Alder & Co,Paid,0,3,40
A3,2026-11-20,Alder & Co,Paid,0,3,70
A4,2026-11-21,Cedar Inc,Cancelled,0,9,900
A5,2026-10-02,Birch Ltd,Paid,1,1,7`,
  },
  statement: {
    'bank statement.csv': `Date,Description,Category,Debit,Credit
2026-11-01,FERNLEA PROPERTY,Rent,800,
2026-11-04,PARCEL HUB 114,Postage,12.5,
2026-11-05,CARD TAKINGS,Takings,,2100
2026-11-18,PARCEL HUB 209,Postage,7.5,
2026-10-01,FERNLEA PROPERTY,Rent,790,
2026-05-01,FERNLEA PROPERTY,Rent,775,
2026-10-07,CARD TAKINGS,Takings,,1500`,
  },
  signed: {
    'statement.csv': `Date,Payee,Amount,Balance
2026-11-01,Fernlea Property,-800,200
2026-11-05,Card takings,2100,2300
2026-11-18,Parcel Hub,-20,2280`,
  },
  deals: {
    'deals.csv': `Deal,Owner,Stage,Amount,Close Date
Kiln,Ines,Closed Won,500,2026-11-02
Loom,Ines,Closed Lost,900,2026-11-03
Mast,Otto,Proposal,70,2027-01-04
Nave,Otto,Closed Won,300,2026-11-05
Oast,Ines,Discovery,20,2027-02-06`,
  },
  staff: {
    'employees.csv': `Name,Department,Hire Date,Termination Date
Ada Finch,Research & Development,2020-01-06,
Bo Marsh,Sales,2021-02-01,2026-03-31
Cy Reed,Sales,2022-05-09,
Di Vale,Research & Development,2019-07-01,2025-01-31`,
  },
  accounts: {
    'accounts.csv': `id,name,plan,deleted_at
1,Birch,basic,
2,Alder,basic,2026-04-01
3,Cedar,plus,`,
  },
  leave: {
    'leave.csv': `Name,Start Date,End Date
Ada Finch,2026-12-14,2026-12-18
Bo Marsh,2026-12-16,2026-12-16
Cy Reed,2026-12-01,2026-12-15`,
  },
  parts: { 'parts.csv': 'Part,Cost\nHinge,2\nLatch,4\nBolt,3' },
};

const conversationOn = async (name) => talk(worldOf(await opened(folderWith(DATA[name]))));

test.for([
  ['orders', 'revenue last month', [[210]]],
  ['orders', 'how much did we take in October', [[7]]],
  ['statement', 'how much did we spend last month', [[820]]],
  ['statement', 'how much came in last month', [[2100]]],
  ['statement', 'what did we spend at Parcel Hub', [[20]]],
  ['statement', 'total rent in October', [[790]]],
  ['statement', 'how much was rent in may', [[775]]],
  ['statement', "I'm doing the tax return. How much did we spend in October?", [[790]]],
  ['statement', 'total spend in October for the board deck', [[790]]],
  ['signed', 'how much did we spend in November', [[820]]],
  ['deals', 'revenue in November', [[800]]],
  ['deals', 'total of open deals', [[90]]],
  ['deals', 'pipeline', [[90]]],
  ['deals', 'how many deals did we lose', [[1]]],
  ['staff', 'headcount', [[2]]],
  ['staff', 'how many people have left this year', [[1]]],
  ['staff', 'how many employees in R&D', [[2]]],
  ['accounts', 'how many accounts', [[2]]],
  ['accounts', 'how many deleted accounts', [[1]]],
])('%s: %s', async ([data, text, rows]) => {
  expect(await agreeing(await conversationOn(data))(text)).toMatchObject({ kind: 'answer', rows });
});

test('a customer is as big as all of its orders', async () => {
  const reply = await (await conversationOn('orders'))('biggest customer by revenue');
  expect(reply.rows).toEqual([['Alder & Co', 110]]);
});

test.for([
  ['leave', 'who is on leave today', ['Ada Finch', 'Bo Marsh']],
  ['signed', 'latest balance', [2280]],
])('%s: %s', async ([data, text, firstColumn]) => {
  const reply = await (await conversationOn(data))(text);
  expect(reply.rows.map(([first]) => first)).toEqual(firstColumn);
});

test.for([
  ['orders', 'share of revenue by customer within each month'],
  ['orders', 'total profit by customer'],
  ['deals', 'how many deals were open on 1 November'],
  ['deals', 'which owner went up the most'],
  ['signed', 'total balance'],
  ['parts', 'average price'],
])('%s: "%s" is not answered with some other figure', async ([data, text]) => {
  expect(['clarify', 'decline']).toContain((await (await conversationOn(data))(text)).kind);
});

test('a fragment after a question that got no answer is not taken for a new question', async () => {
  const say = await conversationOn('staff');
  expect((await say('average zorblat')).kind).toBe('decline');
  expect((await say('just Sales')).kind).not.toBe('answer');
  expect((await say('how many employees in Sales')).rows).toEqual([[2]]);
});
