import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { LONGEST_LEDGER } from '../../../domain/catalog/values/running.ts';
import { folderWith, opened, sqliteFile } from '../../support/data.ts';
import { startPostgres } from '../../support/postgres.ts';
import { worker } from '../../support/workspace.ts';
import { csv, said, team } from '../merge/support.ts';
import { workbook } from '../sources/files/support.ts';

const orders = (first = 'O-1,Ann,2,5,10') =>
  csv(
    'orders',
    `Order ID,Rep,Qty,Price,Amount; ${first}; O-2,Bo,3,7,21; O-3,Bo,4,2.25,9; O-4,Bo,10,1.5,15; O-5,Ann,5,10,45`,
  );

/** The confirmation warns, the answer warns from the yes to the undo, and never before or after. */
async function expectTold(say, command: string, question: string, name: string) {
  expect(said(await say(question))).not.toContain('out of date');
  expect(said(await say(command))).toMatch(/may be left out of date/);
  expect((await say(command, 'yes')).kind).toBe('done');
  expect(said(await say(question))).toContain(`${name} may be out of date`);
  expect((await say('undo')).kind).toBe('done');
  expect(said(await say(question))).not.toContain('out of date');
}

test('a row that never fitted its formula', async () => {
  const { ann } = await team(orders());
  await expectTold(ann, 'set qty of O-5 to 6', 'total amount', 'Amount');
  await ann('set qty of O-5 to 6', 'yes');
  expect(said(await ann('total qty'))).not.toContain('out of date');
  await ann('set amount of O-5 to 60', 'yes');
  expect(said(await ann('total amount'))).not.toContain('out of date');
});

test('it is kept from someone who may not see that row', async () => {
  const { ann, under } = await team(orders());
  await ann('set qty of O-5 to 6', 'yes');
  const only = (rep: string) => under(rep, { orders: { rows: { Rep: [rep] } } });
  expect(said(await only('Ann')('total amount'))).toContain('Amount may be out of date');
  expect(said(await only('Bo')('total amount'))).toBe('Total amount: 45');
});

test('a part that the vocabulary hides, which is not named', async () => {
  const vocabulary = join(folderWith({ 'v.yaml': 'tables: {orders: {columns: {Price: {hidden: true}}}}' }), 'v.yaml');
  const { ann } = await team(orders(), { vocabulary });
  await expectTold(ann, 'set qty of O-1 to 5', 'total amount', 'Amount');
  const replies = [await ann('set qty of O-1 to 5'), await ann('set qty of O-1 to 5', 'yes', 'total amount')];
  expect(JSON.stringify(replies)).not.toContain('Price');
});

test.for(['keep mine', 'keep theirs'])('another part that a fresh export changed, after "%s"', async (verdict) => {
  const { ann, load } = await team(orders());
  await ann('set qty of O-1 to 5', 'yes');
  await load(orders('O-1,Ann,2,6,12'));
  await ann(verdict);
  expect(said(await ann('total amount'))).toContain('Amount may be out of date');
});

test('an earlier change, made before the formula was known', async () => {
  const { ann, load } = await team(csv('orders', 'Order ID,Rep,Qty,Price,Amount; O-1,Ann,2,5,10; O-2,Bo,3,7,21'));
  await ann('set qty of O-1 to 5', 'yes');
  await load(orders());
  expect(said(await ann('total amount'))).toContain('Amount may be out of date');
});

test.for([
  ['Sales,Share %', '100,12.5; 300,37.5; 250,31.25; 150,18.75', 'share', 'Share %'],
  ['Sales,Fees,Total', '100,3,171; 300,9,412; 250,4,333; 150,8,209', 'total', 'Total'],
])('a share of the total, and a total that its figures do not explain: %s', async ([headings, rows, word, name]) => {
  const lines = rows.split('; ').map((row, at) => `S-${at + 1},${row}`);
  const { ann } = await team(csv('shops', `Shop ID,${headings}; ${lines.join(';')}`));
  await expectTold(ann, 'set sales of S-1 to 5', `${word} of S-1`, name);
});

test.for([
  ['a gap', 12, 5],
  ['too many rows', LONGEST_LEDGER + 1, -1],
] as const)('a running balance with %s', async ([, length, gap]) => {
  const rows = Array.from({ length }, (_, at) => `T-${at + 1},${at + 1},${((at + 1) * (at + 2)) / 2}`);
  const { ann } = await team(
    csv('entries', `Entry ID,Amount,Balance; ${rows.filter((_, at) => at !== gap).join(';')}`),
  );
  await expectTold(ann, 'set amount of T-2 to 50', 'balance of T-9', 'Balance');
  await expectTold(ann, 'delete T-2', 'balance of T-9', 'Balance');
});

test("a workbook's own formulas, in a row and on another sheet", async () => {
  const cell = (formula: string, value: number) => ({ xml: `<c><f>${formula}</f><v>${value}</v></c>` });
  const jobs = [
    ['J-1', 'Alder', 4, 2],
    ['J-2', 'Birch', 9, 3],
    ['J-3', 'Alder', 16, 5],
  ];
  const rows = jobs.map((row, at) => [
    ...row,
    cell(`SQRT(C${at + 2})*LOG10(100)`, 2 * Math.sqrt(row[2])),
    cell(`C${at + 2}*D${at + 2}`, row[2] * row[3]),
  ]);
  const load = (at: number, value: number) => cell(`SUMIF('Jobs'!B:B,A${at},Jobs!$C$2:$C$4)`, value);
  const sheets = [
    { name: 'Jobs', rows: [['Job ID', 'Client', 'Hours', 'Rate', 'Effort', 'Fee'], ...rows] },
    {
      name: 'Clients',
      rows: [
        ['Client', 'City', 'Workload'],
        ['Alder', 'Leeds', load(2, 20)],
        ['Birch', 'York', load(3, 9)],
      ],
    },
  ];
  const { ann } = await team({ 'book.xlsx': workbook(sheets) });
  await expectTold(ann, 'set hours of J-1 to 25', 'total effort', 'Effort');
  await expectTold(ann, 'set hours of J-1 to 25', 'workload of Alder', 'Workload');
  await ann('set rate of J-1 to 10', 'yes');
  expect(said(await ann('total effort'))).not.toContain('out of date');
  expect((await ann('fee of J-1')).rows.flat()).toContain(40);
});

const shop = (view: string) => `
  CREATE TABLE sales (id int PRIMARY KEY, name text, qty int, price numeric(8, 2), amount numeric(8, 2),
    weight int GENERATED ALWAYS AS (qty * 3) STORED);
  INSERT INTO sales (id, name, qty, price, amount) VALUES (1, 'Alder', 2, 5, 10), (2, 'Birch', 3, 7, 21), (3, 'Cedar', 4, 2.25, 9);
  CREATE TABLE entries (id int PRIMARY KEY, payee text, movement int, balance int);
  INSERT INTO entries VALUES (1, 'Elm', 100, 100), (2, 'Fir', -30, 70), (3, 'Gum', 50, 120);
  CREATE ${view} summaries AS SELECT 'Yard' AS site, sum(qty) AS throughput FROM sales`;

async function expectShop({ say, select }) {
  await expectTold(say, 'set qty of Alder to 5', 'total throughput of summaries', 'summaries');
  await say('set qty of Alder to 5', 'yes');
  expect((await select('SELECT amount, weight FROM sales WHERE id = 1'))[0].map(Number)).toEqual([25, 15]);
  expect(said(await say('total amount')) + said(await say('total weight'))).not.toContain('out of date');
  expect((await say('set weight of Alder to 1', 'yes')).kind).toBe('decline');
}

test("SQLite's worked-out and generated columns follow, and a view is said not to", async () => {
  const own = worker(await opened(sqliteFile(shop('VIEW'))));
  await expectShop(own);
  await own.say('set movement of Fir to -80', 'yes');
  expect((await own.select('SELECT balance FROM entries')).flat()).toEqual([100, 20, 70]);
  expect(said(await own.say('set throughput of Yard to 1'))).toContain('worked out from other tables');
});

test("PostgreSQL's do too, and its running balances and materialized views are said not to", async () => {
  const server = await startPostgres();
  onTestFinished(() => server.stop());
  await server.sql(shop('MATERIALIZED VIEW'));
  const own = worker(await opened(server.url, { writable: true }));
  await expectShop(own);
  await expectTold(own.say, 'set movement of Fir to -80', 'highest balance of all entries', 'balance');
});

test('a rate and an amount, of which either may be the result', async () => {
  const { ann, lines } = await team(
    csv(
      'deals',
      'Deal ID,Value,Expected,Probability; D-1,1200,300,25; D-2,5000,3750,75; D-3,830,332,40; D-4,900,810,90; D-5,700,385,55',
    ),
  );
  await expectTold(ann, 'set probability of D-1 to 50', 'total expected', 'Expected');
  await expectTold(ann, 'set expected of D-1 to 50', 'probability of D-1', 'Probability');
  await ann('set value of D-1 to 2400', 'yes');
  expect((await lines('deals'))[0]).toBe('D-1,2400,300,25');
});
