// Rankings that leave what is ranked, its measure or its date for the hearer to supply.
import { expect, test } from 'vitest';
import { folderWith, opened } from '../../support/data.ts';
import { agreeing, talk, worldOf } from '../dialogue/support.ts';

const DATA = {
  sales: {
    'sales.csv': `Date,Region,Product,Quantity,Revenue,Profit
2026-11-02,North,Stool,1,30,9
2026-11-03,North,Stool,1,30,8
2026-11-04,South,Stool,5,150,2
2026-11-05,East,Lamp,9,450,1
2026-11-09,North,Lamp,1,50,7
2026-10-06,South,Stool,2,60,3
2026-10-07,East,Desk,1,400,5`,
  },
  invoices: {
    'invoices.csv': `Invoice,Date,Customer,Total
I-1,2026-11-03,Birch Ltd,100
I-2,2026-11-09,Alder & Co,40
I-3,2026-11-20,Alder & Co,30
I-4,2026-10-21,Alder & Co,20
I-5,2026-10-02,Cedar Inc,7`,
  },
  tickets: {
    'tickets.csv': `Ticket ID,Assignee,Status,Created At,Solved At,First Reply Time
T1,Ines,Closed,2026-10-20,2026-11-02,20
T2,Ines,Closed,2026-10-21,2026-11-03,25
T3,Otto,Solved,2026-11-04,2026-11-05,40
T4,Otto,Solved,2026-11-28,2026-12-02,
T5,Ines,Open,2026-12-03,,15`,
  },
  traffic: {
    'traffic.csv': `Date,Channel,Sessions
2026-11-01,Search,10
2026-11-01,Email,12
2026-11-01,Social,11
2026-11-02,Search,90
2026-11-03,Search,14
2026-11-03,Email,13`,
  },
  time: {
    'time entries.csv': `Date,Client,User,Hours
2026-11-02,Nell Ash,Ines Roe,6
2026-11-03,Pia Holt,Ines Roe,5
2026-11-03,Nell Ash,Otto Lund,7
2026-11-04,Pia Holt,Otto Lund,1`,
  },
  bank: {
    'statement.csv': `Date,Counter Party,Amount,Balance
2026-11-01,Fernlea Property,-800,200
2026-11-05,Birch Ltd,300,500
2026-11-09,Alder Ltd,200,700
2026-11-18,Alder Ltd,250,950
2026-11-19,Birch Ltd,-20,930`,
  },
  staff: {
    'employees.csv': `Name,Overtime Paid,Total Pay
Ada Finch,900,4100
Bo Marsh,10,5200
Cy Reed,300,3900`,
  },
};

async function conversationOn(name: string) {
  return agreeing(talk(worldOf(await opened(folderWith(DATA[name as keyof typeof DATA])))));
}

test.for([
  ['sales', 'what sold the most in November', ['Lamp']],
  ['sales', 'what product brought in the most revenue in October', ['Desk']],
  ['sales', 'which region sold the most stools', ['South']],
  ['sales', 'top 2 regions by revenue and profit', ['East', 'South']],
  ['invoices', 'which customer has the biggest invoice', ['Birch Ltd']],
  ['invoices', 'which customer did we invoice the most', ['Birch Ltd']],
  ['invoices', 'top customers by total', ['Birch Ltd', 'Alder & Co', 'Cedar Inc']],
  ['invoices', 'which customer received the most invoices', ['Alder & Co']],
  ['invoices', 'worst month by total', ['2026-10']],
  ['sales', 'revenue by region outside the North', ['East', 'South']],
  ['tickets', 'who solved the most tickets last month', ['Ines']],
  ['tickets', 'which assignee has the highest first reply time', ['Otto']],
  ['time', 'who logged the most hours', ['Ines Roe']],
  ['bank', 'which counter party paid us the most', ['Alder Ltd']],
  ['traffic', 'busiest day', ['2026-11-02']],
  ['staff', 'highest paid employee', ['Bo Marsh']],
] as const)('%s: %s', async ([data, text, leaders]) => {
  const reply = await (await conversationOn(data))(text);
  expect(reply.rows, reply.text).toEqual(leaders.map((leader) => expect.arrayContaining([leader])));
});

test.for([
  ['sales', ['which product had the most revenue in October', 'how much'], [400]],
  ['sales', ['which region had the most revenue in November', 'how much was that'], [450]],
  ['sales', ['top 2 products by revenue in October', 'by profit'], ['Desk', 5]],
  ['invoices', ['biggest customer in November', 'how much'], [100]],
] as const)('%s: the period and the figure carry on in %j', async ([data, [first, next], row]) => {
  const say = await conversationOn(data);
  await say(first);
  const reply = await say(next);
  expect(reply.rows[0], reply.text).toEqual(expect.arrayContaining([...row]));
});

test('the most of a total is the highest amount, and not the most rows', async () => {
  const say = await conversationOn('invoices');
  await say('total in November');
  expect((await say('who got the most of that')).rows).toEqual([['Birch Ltd', 100]]);
});
