import { expect, test } from 'vitest';
import { sumIn } from '../../../../domain/text/sums.ts';
import { folderWith, opened } from '../../../support/data.ts';
import { worker } from '../../../support/workspace.ts';

const PAYMENTS = `Payment ID,Date,Customer,Amount,Fee,Status
P1,2026-10-05,Acme,100,3,Paid
P2,2026-11-25,Borg,200,6,Paid
P3,2026-12-05,Acme,400,12,Paid
P4,2026-12-06,Cole,50,,Paid
P5,2026-12-07,Cole,70,2,Failed`;
const DEALS = `Deal,Owner,Stage,Amount,Fee,Probability,Created Date,Close Date
Alpha,Ida Marsh,Closed Won,1000,100,100,2026-08-01,2026-10-05
Beta,Ida Marsh,Closed Lost,2000,50,0,2026-09-01,2026-11-05
Gamma,Raj Noor,Closed Won,4000,300,100,2026-10-01,2026-11-20
Delta,Raj Noor,Proposal,8000,0,50,2026-11-01,2027-01-15
Omega,Raj Noor,Verbal,16000,500,90,2026-11-11,2026-12-28`;
const LEAVE = `Employee,Type,Start Date,End Date
Ida Marsh,Holiday,2026-12-10,2026-12-18
Raj Noor,Sick,2026-12-16,2026-12-16
Bo Lund,Holiday,2026-11-01,2026-11-05
Al Voss,Holiday,2026-12-20,2026-12-28`;

const bot = async (files) => worker(await opened(folderWith(files)));

test.each([
  ['a minus b times c', { left: 'a', operation: '-', right: { left: 'b', operation: '*', right: 'c' } }],
  ['(a - b) / 2', { left: { left: 'a', operation: '-', right: 'b' }, operation: '/', right: 2 }],
  ['a less b less c', { left: { left: 'a', operation: '-', right: 'b' }, operation: '-', right: 'c' }],
  ['10% of total sales', { left: 'total sales', operation: '*', right: 0.1 }],
  ['price plus 25%', { left: 'price', operation: '*', right: 1.25 }],
  ['amount less than 5', undefined],
  ['no-shows', undefined],
  ['Amount (USD)', undefined],
])('the arithmetic of "%s"', (text, sum) => expect(sumIn(text)).toEqual(sum));

test.for([
  [['takings means total amount', 'net takings means takings minus fees'], 'net takings', 797],
  // Each part is what it would be alone: revenue leaves out the failed payment, and its fee was still charged.
  [['net revenue means revenue minus fees'], 'net revenue', 750 - 23],
  [['net revenue is revenue less fees'], 'net revenue in december', 450 - 14],
  [['keep = amount - fee'], 'keep', 797],
  [['commission is 10% of revenue'], 'commission', 75],
  [['cutlet means (total amount minus total fee) / 2'], 'cutlet', 398.5],
  [['upside means amount minus fee times 10'], 'upside of P2', 140],
  [['bite means total amount as a percentage of total fee'], 'bite for Acme', 50000 / 15],
])('%s', async ([lessons, question, figure]) => {
  const { say } = await bot({ 'payments.csv': PAYMENTS });
  for (const lesson of lessons) expect((await say(lesson)).kind, lesson).toBe('done');
  const { rows, assumed } = await say(question);
  expect(rows[0]).toContainEqual(expect.closeTo(figure));
  expect(assumed).toEqual([
    expect.stringMatching(new RegExp(`^${lessons.at(-1).split(/ means| is| =/)[0]} is the `, 'i')),
  ]);
});

test('a measure that is a built-in one by another name has both explained, as the answer uses both names', async () => {
  const { say } = await bot({ 'payments.csv': PAYMENTS });
  const { rows, understood, assumed } = await say(
    'bite means total fee as a percentage of total amount',
    'bite for Acme',
  );
  expect(rows[0]).toContainEqual(expect.closeTo(3));
  expect(understood).toMatch(/^Fee rate/);
  expect(assumed).toEqual([expect.stringMatching(/^Fee rate is the /), expect.stringMatching(/^Bite is the /)]);
});

test('a taught measure works where a column does, and keeps its line in a follow-up and once saved', async () => {
  const { say, person } = await bot({ 'deals.csv': DEALS });
  await say('net revenue means revenue minus fees');
  const assumed = ['Net revenue is the total amount minus fee of deals with stage Closed Won.'];
  expect(await say('net revenue')).toMatchObject({ rows: [[4600]], assumed });
  const byOwner = {
    rows: [
      ['Ida Marsh', 900],
      ['Raj Noor', 3700],
    ],
    assumed,
  };
  expect(await say('by owner')).toMatchObject(byOwner);
  await say('save this as league');
  expect(await person('Bo')('run league')).toMatchObject(byOwner);
  expect((await person('Al')('deals with net revenue over 1000')).rows.map(([deal]) => deal)).toEqual(['Gamma']);
});

test.for([
  ['revenue means total amount', 'revenue', 31000],
  ['revenue means amount', 'total revenue', 31000],
  ['pipeline means total amount of deals with stage Proposal', 'pipeline', 8000],
  ['won means stage Closed Won or Verbal', 'how many won deals', 3],
  ['open means stage Proposal', 'how many open deals', 1],
  ['win rate means average probability', 'win rate', 68],
  ['odds means fee', 'highest odds', 500],
])('"%s" goes before the dictionary', async ([lesson, question, figure]) => {
  const { say } = await bot({ 'deals.csv': DEALS });
  await say(lesson, 'yes');
  const { rows, assumed } = await say(question);
  expect(rows[0]).toContain(figure);
  expect(assumed.join()).not.toMatch(/Closed Won/);
});

test('the dictionary keeps its word for another table, and does not explain a figure by a name that is taken', async () => {
  const { say, person } = await bot({ 'deals.csv': DEALS, 'payments.csv': PAYMENTS });
  await say('revenue means total amount of payments');
  expect((await say('revenue')).rows).toEqual([[820]]);
  expect((await person('Bo')('revenue of deals')).rows).toEqual([[5000]]);
  await say('pipeline means total fee of deals');
  expect(await person('Al')('total amount of open deals')).toMatchObject({ rows: [[24000]], assumed: [] });
});

test.for(['out means', 'out is', 'absent is'])('"%s" a span that covers today', async (opening) => {
  const { say, person, clock } = await bot({ 'leave.csv': LEAVE });
  const [word] = opening.split(' ');
  expect((await say(`${opening} start date on or before today and end date on or after today`)).kind).toBe('done');
  expect((await say(`who is ${word}`)).rows.map(([name]) => name)).toEqual(['Ida Marsh', 'Raj Noor']);
  expect((await person('Bo')('find out how many leave requests there are')).rows).toEqual([[4]]);
  clock.now = new Date('2026-12-21T12:00:00Z');
  expect((await person('Al')(`who is ${word}`)).rows.map(([name]) => name)).toEqual(['Al Voss']);
});

test('a lesson is restated with its brackets', async () => {
  const { say } = await bot({ 'payments.csv': PAYMENTS });
  expect((await say('cutlet is (amount - fee) / 2')).text).toContain(
    'means (amount minus fee) divided by 2 of payments',
  );
});

test('"is" teaches an amount of some rows', async () => {
  const { say } = await bot({ 'deals.csv': DEALS });
  expect((await say('revenue is amount of deals with stage Closed Won or Verbal')).kind).toBe('done');
  expect((await say('total revenue')).rows).toEqual([[21000]]);
});

const JOBS = `Job,Booked,Fitted,Charged,Parts
J1,2026-10-01,,100,30
J2,2026-10-05,2026-10-09,200,
J3,2026-12-10,,400,50`;

test('a row that a blank keeps out of a measure is owned up to', async () => {
  const { say, person } = await bot({ 'jobs.csv': JOBS });
  const { rows, notes } = await say('upside is charged minus parts', 'total upside');
  expect(rows).toEqual([[420]]);
  expect(notes).toContain('A row with Parts empty has no upside, and adds nothing to it.');
  expect((await person('Bo')('keep is total charged minus total parts', 'keep')).rows).toEqual([[620]]);
});

test('"more than 30 days ago" in a lesson is a bound that moves with the calendar', async () => {
  const { say, clock } = await bot({ 'jobs.csv': JOBS });
  await say('stuck means booked more than 30 days ago and fitted is empty');
  expect((await say('how many stuck jobs')).rows).toEqual([[1]]);
  clock.now = new Date('2027-02-01T12:00:00Z');
  expect((await say('how many stuck jobs')).rows).toEqual([[2]]);
});

test.for(['define win rate', 'how is win rate calculated', 'how do you work out win rate', 'formula for win rate'])(
  '"%s" gives the formula',
  async (question) =>
    expect((await (await bot({ 'deals.csv': DEALS })).say(question)).text).toContain(
      'Win rate is the percentage of deals with stage Closed Won, among',
    ),
);
