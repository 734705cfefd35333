// Constructions that need columns the bundled example lacks.
import { expect, test } from 'vitest';
import { agreeing, talkOver } from '../dialogue/support.ts';

const FILES = {
  'calls.csv': `Call ID,Caller,Started At,Length (min),Recorded?
1,Ola,2026-03-02 08:15:00,12,yes
2,Pim,2026-03-02 14:40:00,75,no
3,Ola,2026-03-03 09:05:00,130,yes`,
  'purchase_orders.csv': `PO No,Stage,Due Date,Done?
P-1,Sent,2026-01-05,no
P-2,Sent,2026-01-06,yes
P-3,Sent,2027-01-07,no`,
  'properties.csv': `Prop Ref,Address,Rent
A1,4 Mill Row,900
A2,9 Kiln Lane,700`,
  'repairs.csv': `Job #,Property,Fault
J1,4 Mill Row,Leak
J2,4 Mill Row,Leak
J3,9 Kiln Lane,Damp`,
  'parts.csv': `Part,Bin,In Stock,Unit Cost
Hinge,B1,0,$2.00
Latch,B2,14,$3.00
Bolt,B2,5,$1.00`,
  'claims.csv': `Claim,Filed,Resolved On,Delay (days),Smoker,Age
C1,01/09/2026,25/09/2026,2,yes,24
C2,09/01/2026,,9,no,31
C3,20/02/2026,22/02/2026,4,no,47`,
};

test.for([
  ['calls started after 2 March 2026 12:00', [2, 3]],
  ['calls longer than an hour', [2, 3]],
  ['calls with length over 2 hours', [3]],
  ['calls with recorded = 0', [2]],
  ['overdue purchase orders', ['P-1']],
  ['which parts have run out', ['Hinge']],
  ['how many latches have we got', [14]],
  ['total stock value', [47]],
  ['open claims', ['C2']],
  ['claim with the worst delay', ['C2']],
  ['claims filed on 1/9/2026', ['C1']],
  ['claims of people in their 30s', ['C2']],
  ['smokers', ['C1']],
  ['how many pos', [3]],
  ['how many jobs', [3]],
  ['total rent of properties with a leak', [900]],
])('%s', async ([text, firstColumn]) => {
  const reply = await agreeing(await talkOver(FILES))(text);
  expect(
    reply.rows?.map(([first]) => first),
    reply.text,
  ).toEqual(firstColumn);
});

test.for([
  ['Week starting', '2026-12-07', '2026-12-14', '2026-12-21'],
  ['Week ending', '2026-12-13', '2026-12-20', '2026-12-27'],
])('a day is in the row of its week, under %s', async ([heading, ...weeks]) => {
  const rows = weeks.map((week, place) => `${week},${['Ana', 'Ben', 'Cy'][place]}`);
  const say = agreeing(await talkOver({ 'rota.csv': [`${heading},Cover`, ...rows].join('\n') }));
  expect((await say('cover for tomorrow')).rows).toEqual([expect.arrayContaining(['Ben'])]);
});

test('a word inside one heading does not pick out the date that shares it', async () => {
  const say = await talkOver({
    'orders.csv': 'Order ID,Order Date,Ship Date,Shipping Fee\n1,2026-11-28,2026-12-02,5\n2,2026-10-30,2026-11-02,7',
  });
  expect((await agreeing(say)('total shipping fees last month')).rows).toEqual([[5]]);
});

const DEALS = {
  'deals.csv': `Deal ID,Owner,Created,Last Activity Date,Promised Delivery Date,Actual Delivery Date,Value,Hours,Hours Rounded
1,Ada,2026-11-03,2026-12-01,2026-11-30,2026-12-02,100,1.2,1.5
2,Ada,2026-11-20,2026-12-09,2026-12-04,2026-11-28,300,2.2,2.5
3,Bo,2026-10-02,2026-11-11,2026-11-04,2026-10-30,800,0.6,1`,
};

test.for([
  ['how many new deals last month', 2],
  ['total value of deals last month', 400],
  ['total value of deals delivered last month', 300],
  ['average deal size', 400],
  ['total hours', 4],
  ['total hours rounded', 5],
] as const)('among columns with like names: %s', async ([text, figure]) => {
  const reply = await agreeing(await talkOver(DEALS))(text);
  expect([reply.rows, reply.ignored], reply.understood).toEqual([[[figure]], []]);
});

test('what is open has come to none of its ends', async () => {
  const say = await talkOver({
    'deals.csv': 'Deal ID,Stage,Value,Won Time,Lost Time\n1,Won,100,2026-11-03,\n2,Lost,20,,2026-11-04\n3,Demo,3,,',
  });
  expect((await agreeing(say)('total pipeline')).rows).toEqual([[3]]);
});

test('what is still to play is not what was played', async () => {
  const say = await talkOver({ 'games.csv': 'Opponent,Status\nElm,Played\nOak,Played\nAsh,Scheduled' });
  expect((await say('games still to play')).understood ?? '').not.toMatch(/status Played/);
});
