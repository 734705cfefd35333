import { expect, test } from 'vitest';
import { newConversation } from '../../../../domain/acts/conversation.ts';
import { afresh } from '../../../../domain/acts/save/query.ts';
import { withhold } from '../../../../domain/catalog/withhold.ts';
import { takeTurn } from '../../../../domain/dialogue/turn.ts';
import { attributeTerm } from '../../../../domain/meaning/terms.ts';
import { lexiconOf } from '../../../../domain/parser/lexicons.ts';
import { openData } from '../../../../functions/sources/open.ts';
import { inFolder } from '../../../functions/sources/files/support.ts';
import { replies, replyTo, rowsOf } from './support.ts';

const FEES = { 'lessons.csv': 'Lesson,fee_cents\nHarp,1999\nOboe,12000\nTuba,501' };
const DEALS = {
  'deals.csv': 'Deal,Stall,Amount,Currency\nS1,North,100,USD\nS2,North,900,JPY\nS3,South,700,USD\nS4,South,50,EUR',
};
const SHOP = `CREATE TABLE buyers (id INTEGER PRIMARY KEY, name TEXT);
  CREATE TABLE payments (id INTEGER PRIMARY KEY, buyer_id REFERENCES buyers, amount_cents INTEGER, currency TEXT);
  INSERT INTO buyers VALUES (1, 'Ines'), (2, 'Otto');
  INSERT INTO payments VALUES (1, 1, 1000, 'usd'), (2, 1, 5000, 'jpy'), (3, 2, 2500, 'usd'), (4, 1, 250, 'usd')`;

test.each([
  [FEES, 'total fee', [[145]]],
  [FEES, 'how many lessons with a fee over $100', [[1]]],
  [FEES, 'how many lessons with fee_cents over 1000', [[2]]],
  [FEES, 'set the fee of Tuba to $7.50 | yes | start over | total fee', [[147.49]]],
  [FEES, 'increase the fee of Oboe by 5 | yes | start over | total fee', [[150]]],
  [{ 'charges.csv': 'id,amount,currency\nch_3Kq81LmZx0,1250,usd\nch_9Tr22PoWy1,4000,usd' }, 'total amount', [[52.5]]],
  [{ 'charges.csv': 'id,amount,currency\n1,1250,usd\n2,4000,usd' }, 'total amount', [[5250]]],
  [
    DEALS,
    'total amount',
    [
      ['EUR', 50],
      ['JPY', 900],
      ['USD', 800],
    ],
  ],
  [
    DEALS,
    'total amount by stall',
    [
      ['North', 'JPY', 900],
      ['North', 'USD', 100],
      ['South', 'EUR', 50],
      ['South', 'USD', 700],
    ],
  ],
  [DEALS, 'total amount where currency is USD', [[800]]],
  [DEALS, 'how many deals over $500', [[1]]],
  [DEALS, 'how many deals over 40 euros', [[1]]],
  [DEALS, 'total amount in yen', [[900]]],
  [DEALS, 'how many deals', [[4]]],
  [
    DEALS,
    'deal with the highest amount',
    [
      ['EUR', 'S4', 50],
      ['JPY', 'S2', 900],
      ['USD', 'S3', 700],
    ],
  ],
  [DEALS, 'how many deals with amount above average', [[1]]],
  [
    { 'gifts.csv': 'Donor,Amount\nIda,$5\nJon,£7\nKit,$10' },
    'total amount',
    [
      ['GBP', 7],
      ['USD', 15],
    ],
  ],
  [
    SHOP,
    'total amount',
    [
      ['jpy', 5000],
      ['usd', 37.5],
    ],
  ],
])('case %#', async (data, turns, rows) => {
  expect(await rowsOf(data, turns)).toEqual(rows);
});

test('what each buyer paid is given for each of their currencies', async () => {
  const rows = await rowsOf(SHOP, 'total amount for each buyer');
  expect(rows.map((row) => row.filter((cell) => cell !== 1 && cell !== 2).sort()).sort()).toEqual([
    [12.5, 'Ines', 'usd'],
    [25, 'Otto', 'usd'],
    [5000, 'Ines', 'jpy'],
  ]);
});

test('a converted amount is not split, and stands in for the mixed one', async () => {
  const data = { 'sales.csv': 'Sale,Amount,Currency,Amount (USD)\nS1,100,USD,100\nS2,900,JPY,6' };
  const [total, apart] = await replies(data, ['total amount of sales', 'sum of amount by currency']);
  expect(total.rows).toEqual([[106]]);
  expect(apart.rows).toEqual([
    ['JPY', 900],
    ['USD', 100],
  ]);
});

test.for(['invoices over €500', 'invoices over 500 euros', 'invoices between £100 and £700'])(
  '"%s" is not compared with dollars',
  async (text) => {
    const invoices = { 'invoices.csv': 'Invoice,Amount\nI-1,$100\nI-2,$900' };
    expect((await replyTo(invoices, text)).text).toMatch(/^Amount is in USD, not (EUR|GBP)/);
    expect(await rowsOf(invoices, 'how many invoices over $500')).toEqual([[1]]);
  },
);

test('shares of a total in several currencies are declined', async () => {
  expect((await replyTo(DEALS, 'share of total amount by stall')).text).toContain('several currencies');
});

test('amounts whose currency is hidden are still not added up', () =>
  inFolder(DEALS, async (folder) => {
    const dataset = await openData(folder, {});
    const catalog = withhold(dataset.catalog, new Set(['deals.Currency']));
    const world = { catalog, database: dataset.database, now: new Date('2026-03-10'), timeZone: 'UTC' };
    const { reply } = await takeTurn(newConversation, { text: 'total amount', user: 'U1' }, world);
    await dataset.close();
    expect(JSON.stringify(catalog)).not.toContain('Currency');
    expect(reply).toMatchObject({ kind: 'decline', text: expect.stringContaining('several currencies') });
  }));

test('a change to cents is put to the user in whole units', async () => {
  expect((await replyTo(FEES, 'set the fee of Tuba to 7.50')).understood).toContain('from 5.01 to 7.5');
});

test('a question that was saved with a figure in cents keeps its meaning', () =>
  inFolder(FEES, async (folder) => {
    const dataset = await openData(folder, {});
    const world = { ...dataset, now: new Date('2026-03-10'), timeZone: 'UTC' };
    const term = attributeTerm(lexiconOf(dataset.catalog).schema.attribute('lessons.fee_cents').id);
    const where = [{ kind: 'compare', term, comparison: '>', to: { kind: 'constant', value: 10_000 } }];
    const question = { things: { entity: 'lessons', where }, show: [], order: [] };
    const once = afresh({ question, frame: { kind: 'frame', ...question }, datings: [] }, world);
    await dataset.close();
    expect([once, afresh(once, world)].map((query) => query.question.things.where[0].to.value)).toEqual([100, 100]);
  }));
