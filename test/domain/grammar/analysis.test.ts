/** Each kind of analysis, against SQL written by hand, on both engines. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { expectation } from '../../../cli/check/judge.ts';
import { renderReply } from '../../../cli/terminal/reply.ts';
import { plainScreen } from '../../../cli/terminal/screen.ts';
import { answer } from '../../../domain/acts/ask/answers.ts';
import { refocused } from '../../../domain/acts/ask/context/focusing.ts';
import { newConversation } from '../../../domain/acts/conversation.ts';
import { pivoted } from '../../../domain/acts/show/pivot.ts';
import { asOf } from '../../../domain/meaning/periods.ts';
import { lexiconOf } from '../../../domain/parser/lexicons.ts';
import { parse } from '../../../domain/parser/parse.ts';
import { priors } from '../../../domain/ranking/weights.ts';
import { run } from '../../../domain/sql/running.ts';
import { fileOf } from '../../../functions/export/file.ts';
import { richPayload } from '../../../functions/slack/blocks/render.ts';
import { openData } from '../../../functions/sources/open.ts';
import { copyToPostgres, startPostgres } from '../../support/postgres.ts';

// East has no miles and no target, two orders have no amount, two regions tie on fees, and orders have several parcels.
const FILES = {
  'customers.csv': `Customer ID,Name,Segment
1,Ashby,Retail\n2,Brandt,Retail\n3,Corvo,Trade\n4,Dunmore,Trade\n5,Elstow,Trade\n6,Farrow,Retail`,
  'orders.csv': `Order ID,Customer ID,Region,Status,Order Date,Due Date,Delivered Date,Amount,Fee,Miles,Target,Gift
101,1,North,Delivered,2025-01-06,2025-01-10,2025-01-08,$100,$5,10,$90,yes
102,1,North,Delivered,2025-01-20,2025-01-24,2025-01-27,$250,$10,40,$200,no
103,2,South,Cancelled,2025-01-22,2025-01-29,,$80,$0,5,$100,
104,3,South,Delivered,2025-02-03,2025-02-07,2025-02-04,$499.50,$20,25,$600,no
105,2,North,Delivered,2025-02-11,2025-02-14,2025-02-21,$500,$15,50,$450,yes
106,1,East,Open,2025-02-17,2025-02-21,,,$2,0,$0,no
107,4,East,Delivered,2025-03-03,2025-03-10,2025-03-06,$60,$3,0,$0,
108,3,South,Delivered,2025-03-12,2025-03-14,2025-03-14,$1200,$10,30,$1300,no
109,5,West,Open,2025-03-18,2025-03-25,,$99.99,$4,12,$80,no
110,5,West,Delivered,2025-03-19,2025-03-24,2025-03-29,,$6,8,$70,yes
111,1,North,Cancelled,2025-03-25,2025-03-31,,$30,$0,3,$40,no`,
  // Corvo has nothing in January, and Farrow nothing at all.
  'quotas.csv': `Customer,Month,Quota
Ashby,2025-01-01,$300\nAshby,2025-02-01,$100\nCorvo,2025-01-01,$200\nCorvo,2025-02-01,$400\nFarrow,2025-01-01,$50\nFarrow,2025-02-01,$0`,
  'parcels.csv': `Parcel ID,Order ID,Carrier,Weight (kg)
1,101,Swift,2\n2,101,Swift,3\n3,102,Swift,8\n4,104,Haul,1\n5,104,Haul,4\n6,104,Haul,6\n7,108,Haul,9\n8,105,Swift,7`,
};

const folder = mkdtempSync(join(tmpdir(), 'parsley-analysis-'));
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
const files = await openData(folder, {});
const server = await startPostgres();
const copy = await openData(await copyToPostgres(files, server), {});
const lexicon = lexiconOf(files.catalog);
const { schema } = lexicon;
const today = '2025-04-10';

afterAll(async () => {
  await Promise.all([files.close(), copy.close()]);
  await server.stop();
  rmSync(folder, { recursive: true });
});

/** Those of the last turn. Each earlier one is taken by its first. */
async function readingsOf(turns, words = lexicon, database = files.database) {
  let [discourse, readings] = [newConversation, []];
  for (const say of turns.split(' | ')) {
    const [last] = readings;
    if (last) discourse = refocused(discourse, last, await run(last.question, words.schema, database), words.schema);
    readings = parse(say, { lexicon: words, today, discourse, weights: priors }).readings;
  }
  return readings.filter(({ ignored }) => ignored.length === 0);
}

async function isBuilt(say, sql, { catalog, database }) {
  const { holds } = await expectation({ say, sql }, files.database);
  const words = lexiconOf(catalog);
  for (const { question } of await readingsOf(say, words, database))
    if (holds((await run(question, words.schema, database)).rows)) return true;
  return false;
}

const DAYS = 'julianday("Delivered Date") - julianday("Order Date")';
const FIRSTS = `select "Customer ID" id, min("Order Date") first, count(*) n from orders where Status <> 'Cancelled' group by 1`;
const GAPS = `select lag("Order Date") over own "before", row_number() over own place,
  julianday("Order Date") - julianday(lag("Order Date") over own) gap
  from orders where Status <> 'Cancelled' window own as (partition by "Customer ID" order by "Order Date")`;

const KINDS = {
  'shares and rates': [
    ['fees as a % of amount by region', 'select Region, 100.0 * sum(Fee) / sum(Amount) from orders group by 1'],
    ['what percent of the amount goes to fees', 'select 100.0 * sum(Fee) / sum(Amount) from orders'],
    [
      'fees as a percentage of amount in March',
      `select 100.0 * sum(Fee) / sum(Amount) from orders where "Order Date" like '2025-03%'`,
    ],
    ['cancellation rate by region', `select Region, 100.0 * avg(Status = 'Cancelled') from orders group by 1`],
    [
      'which region has the worst cancellation rate',
      `select Region from orders group by 1 order by avg(Status = 'Cancelled') desc limit 1`,
    ],
    ['on-time delivery rate', 'select 100.0 * avg("Delivered Date" <= "Due Date") from orders'],
    ['gift rate', `select 100.0 * avg(Gift = 'yes') from orders where Gift is not null`],
    [
      'share of amount by region within each month',
      `select substr("Order Date", 1, 7) m, Region, 100.0 * sum(Amount) / sum(sum(Amount)) over (partition by substr("Order Date", 1, 7))
        from orders group by 1, 2`,
    ],
    [
      'what share of fees comes from the top 1 region',
      `select 100.0 * sum(Fee * (Region in ('North', 'South'))) / sum(Fee) from orders`,
    ],
    ['fee share by region', 'select Region, 100.0 * sum(Fee) / 75 from orders group by 1'],
    [
      "what share of each region's orders are delivered",
      `select Region, 100.0 * avg(Status = 'Delivered') from orders group by 1`,
    ],
    [
      'what share of orders are delivered, by amount',
      `select 100.0 * sum(Amount * (Status = 'Delivered')) / sum(Amount) from orders`,
    ],
    ["how much of March's fees was South, in percent", 'select 100.0 * 10 / 23'],
    [
      'share of fees by carrier',
      `select Carrier, 100.0 * sum(Fee) / sum(sum(Fee)) over ()
        from orders join (select distinct "Order ID", Carrier from parcels) using ("Order ID") group by 1`,
    ],
    [
      'which regions make up more than 30% of the amount',
      'select Region from orders group by 1 having sum(Amount) > 0.3 * (select sum(Amount) from orders)',
    ],
  ],
  ratios: [
    ['fees per 100 miles by region', 'select Region, 100.0 * sum(Fee) / sum(Miles) from orders group by 1'],
    ['regions where fees exceed miles', `select 'East'`],
    ['regions with above average fees', `values ('North'), ('South')`],
    ['amount per mile by region', 'select Region, sum(Amount) / sum(Miles) from orders group by 1'],
    ['average fee per mile', 'select 1.0 * sum(Fee) / sum(Miles) from orders'],
    ['ratio of fees to miles by region', 'select Region, 1.0 * sum(Fee) / sum(Miles) from orders group by 1'],
    [
      'fee per kg by region',
      `select Region, 1.0 * sum(Fee) / sum((select sum("Weight (kg)") from parcels p where p."Order ID" = o."Order ID"))
        from orders o group by 1`,
    ],
    [
      'average amount weighted by miles',
      'select sum(Amount * Miles) / sum(Miles) from orders where Amount is not null',
    ],
    ['amount net of fees by region', 'select Region, total(Amount) - total(Fee) from orders group by 1'],
    [
      'which order has the highest fee per mile',
      'select "Order ID" from orders where 1.0 * Fee / Miles = (select max(1.0 * Fee / Miles) from orders)',
    ],
  ],
  'two sides': [
    ['total fee for North vs the rest', `select iif(Region = 'North', 'yes', 'no'), sum(Fee) from orders group by 1`],
    ['average fee for orders over 20 miles vs under', 'select avg(Fee) from orders group by Miles > 20'],
    [
      'total fee for orders with parcels vs without',
      'select sum(Fee) from orders group by "Order ID" in (select "Order ID" from parcels)',
    ],
    [
      'total weight for North vs the rest',
      `select sum("Weight (kg)") from parcels join orders using ("Order ID") group by Region = 'North'`,
    ],
    [
      'is the average amount higher in North than in South',
      `select Region, avg(Amount) from orders where Region in ('North', 'South') group by 1`,
    ],
    ['how many times bigger is North than East in fees', 'select 6'],
    ['how much higher is the total fee in North than in West, in percent', 'select 200'],
  ],
  funnels: [
    [
      'conversion from order to delivery by region',
      'select Region, 100.0 * count("Delivered Date") / count(*) from orders group by 1',
    ],
  ],
  spread: [
    [
      '25th and 75th percentile of amount',
      'select percentile_cont(Amount, 0.25), percentile_cont(Amount, 0.75) from orders',
    ],
    ['median orders per customer', 'select 2'],
    ['top half of customers by total fee', `values ('Ashby'), ('Brandt'), ('Corvo')`],
    ['p90 amount by region', 'select Region, percentile_cont(Amount, 0.9) from orders group by 1'],
    [
      'standard deviation of amount by region',
      `select Region, sqrt(sum((Amount - mean) * (Amount - mean)) / (count(Amount) - 1))
        from orders join (select Region, avg(Amount) mean from orders group by 1) using (Region) group by 1`,
    ],
    [
      'upper quartile of order amount by carrier',
      `select Carrier, percentile_cont(Amount, 0.75)
        from orders join (select distinct "Order ID", Carrier from parcels) using ("Order ID") group by 1`,
    ],
    ['orders more than 2 standard deviations above the mean', 'select 108'],
    ['how much do fees vary', 'select sqrt((sum(Fee * Fee) - 75 * 75 / 11.0) / 10) from orders'],
    ['unusually large orders', 'select 108'],
  ],
  bands: [
    [
      'number of orders by amount: under 100, 100-499, 500 and up',
      `select case when Amount < 100 then 'under 100' when Amount < 500 then '100 to under 500' when Amount >= 500 then '500 or more' end,
        count(*) from orders group by 1`,
    ],
    [
      'total fee of open orders by age: 0-30 days, 31-60, over 60',
      `select sum(Fee) from orders where Status = 'Open' group by julianday('${today}') - julianday("Order Date") > 30`,
    ],
    [
      'customers by total fee: under 10, 10 to under 30, 30+',
      `select count(*) from (select (select sum(Fee) from orders o where o."Customer ID" = c."Customer ID") fee from customers c)
        group by (fee >= 10) + (fee >= 30)`,
    ],
    [
      'how many customers have 0, 1-2 and 3+ orders',
      `values ('0 to under 1', 1), ('1 to under 3', 4), ('3 or more', 1)`,
    ],
    ['number of customers by number of orders', 'values (0, 1), (1, 1), (2, 3), (4, 1)'],
    ['how many regions had fees under 8, 8 to 20 and over 20', `values ('under 8', 1), ('8 to 20', 1), ('over 20', 2)`],
    ['number of orders by miles in 20 mile bands', 'select count(*) from orders group by Miles / 20'],
  ],
  'time between': [
    [
      'days between first and last order for each region',
      'select Region, julianday(max("Order Date")) - julianday(min("Order Date")) from orders group by 1',
    ],
    ['how long does each region take to deliver', `select Region, avg(${DAYS}) from orders group by 1`],
    ['average days between orders', `select avg(gap) from (${GAPS})`],
    ['average days between orders in March', `select avg(gap) from (${GAPS}) where "before" like '2025-03%'`],
    ['average days between first and second order', `select avg(gap) from (${GAPS}) where place = 2`],
    ['which order has been open the longest', 'select 106'],
    ['how many orders took more than 5 days to deliver', `select count(*) from orders where ${DAYS} > 5`],
    ['average hours from order to delivery by region', `select Region, 24 * avg(${DAYS}) from orders group by 1`],
    [
      'how long do orders take to deliver by carrier',
      `select Carrier, avg(${DAYS}) from orders join (select distinct "Order ID", Carrier from parcels) using ("Order ID") group by 1`,
    ],
    ['what percent were delivered within 3 days', `select 100.0 * avg(${DAYS} <= 3) from orders`],
    [
      'how many days late were orders on average',
      'select avg(julianday("Delivered Date") - julianday("Due Date")) from orders where "Delivered Date" > "Due Date"',
    ],
    [
      'days since the last order for each customer',
      `select Name, julianday('${today}') - julianday(max("Order Date")) from orders join customers using ("Customer ID") group by 1`,
    ],
  ],
  'first and last': [
    ['how many one-time customers', `select count(*) from (${FIRSTS}) where n = 1`],
    [
      'customers whose last order was in February',
      `select Name from orders join customers using ("Customer ID") where Status <> 'Cancelled'
        group by 1 having max("Order Date") like '2025-02%'`,
    ],
    ['customers who first ordered in March', `values ('Dunmore'), ('Elstow')`],
    [
      'total fee of first orders',
      `select sum(Fee) from orders join (${FIRSTS}) on id = "Customer ID" and first = "Order Date"`,
    ],
    ['new customers per month', `select substr(first, 1, 7), count(*) from (${FIRSTS}) group by 1`],
    ['how many first-time customers in February', `select count(*) from (${FIRSTS}) where first like '2025-02%'`],
    ['repeat rate', `select 100.0 * avg(n > 1) from (${FIRSTS})`],
    [
      'total fee from new customers in March',
      `select sum(Fee) from orders join (${FIRSTS}) on id = "Customer ID" where first >= '2025-03' and "Order Date" >= '2025-03'`,
    ],
    [
      'new vs returning customers by month',
      `select month, count(distinct iif(first like month || '%', id, null)), count(distinct iif(first < month, id, null))
        from (select *, substr("Order Date", 1, 7) month from orders where Status <> 'Cancelled') join (${FIRSTS}) on id = "Customer ID"
        group by 1`,
    ],
  ],
  'plan and actual': [
    ['are we on target', 'select sum(Amount), sum(Target) from orders where Amount is not null'],
    ['orders within 10% of target', 'select "Order ID" from orders where abs(Amount - Target) <= 0.1 * Target'],
    [
      'orders more than 20% off target',
      'select "Order ID" from orders where Target > 0 and abs(Amount - Target) > 0.2 * Target',
    ],
    ['the limit is $1,000 a week. which weeks went over?', `select '2025-03-10'`],
    [
      'what % of target did we hit by region',
      'select Region, 100.0 * sum(Amount) / sum(Target) from orders where Amount is not null group by 1',
    ],
    ['how far over target is North', `select sum(Amount - Target) from orders where Region = 'North'`],
    [
      'which regions missed target',
      'select Region from orders where Amount is not null group by 1 having sum(Amount) < sum(Target)',
    ],
    ['quota attainment in January', 'select 100.0 * 350 / 550'],
    ['variance to quota by month', `values ('2025-01', 350 - 550), ('2025-02', 499.5 - 500)`],
    ['how many orders beat their target', 'select count(*) from orders where Amount > Target'],
    ['orders more than 20% over target', 'select "Order ID" from orders where Target > 0 and Amount > 1.2 * Target'],
  ],
  ranks: [
    ['top 2 customers by fees and their share of the total', `values ('Corvo', 40), ('Ashby', 100 * 17 / 75.0)`],
    ['what rank is East by total fee', `select 'East', 4`],
    ['how many regions make up half of the amount', 'select 1'],
    [
      'average fee by region, ignoring regions with fewer than 3 orders',
      'select Region, avg(Fee) from orders group by 1 having count(*) >= 3',
    ],
    ['where does West rank by total fee', `select 'West', 3`],
    ['where does South rank by total fee', `select 'South', 1`],
    ['which regions make up 80% of the amount', `values ('South'), ('North')`],
    ['which regions make up 30% of fees', `values ('South'), ('North')`],
  ],
  pivots: [
    [
      'total fee by region with months as columns',
      'select Region, substr("Order Date", 1, 7), sum(Fee) from orders group by 1, 2',
    ],
  ],
  'follow-ups': [
    ['total fee by region | as a % of amount', 'select Region, 100.0 * sum(Fee) / sum(Amount) from orders group by 1'],
    ['total fee by region | what % is West', 'select 100 * 10 / 75.0'],
    ['total fee by region | where does West come', `select 'West', 3`],
    ['total fee by region | the second highest', `select 'West', 10`],
    ['total fee by region | which are above average', `values ('North', 30), ('South', 30)`],
    ['total fee in North | per order', 'select 30 / 4.0'],
    ['total amount by region | per mile', 'select Region, sum(Amount) / sum(Miles) from orders group by 1'],
    ['cancellation rate | by region | which is worst', `select 'South'`],
    ['average days from order to delivery | in hours', `select 24 * avg(${DAYS}) from orders`],
    ['total fee in North | and East | which has less', `select 'East', 5`],
    ['total fee in North | and East | what is their total', 'select 35'],
    ['total fee in North | is that higher than East', `select 'North', 30`],
  ],
};

describe.for([
  ['SQLite', files],
  ['PostgreSQL', copy],
])('on %s', ([, dataset]) => {
  describe.for(Object.entries(KINDS))('%s', ([, cases]) => {
    test.for(cases)('%s', async ([say, sql]) => expect(await isBuilt(say, sql, dataset)).toBe(true));
  });
});

const rowsOf = async (say, day = today) =>
  (await run(asOf((await readingsOf(say))[0].question, day), schema, files.database)).rows;
const sumOfLast = (rows) => rows.reduce((sum, row) => sum + row.at(-1), 0);

test.for(['amount', 'fees', 'orders'].flatMap((of) => ['region', 'status', 'month'].map((by) => [of, by])))(
  'shares of %s by %s add up to 100',
  async ([of, by]) => expect(sumOfLast(await rowsOf(`each ${by}'s share of ${of}`))).toBeCloseTo(100),
);

test.for([
  'by amount: under 100, 100-499, 500+',
  'by amount: 80-99, 100-250, 251-499',
  'by amount: up to 100, over 100 to 500, over 500',
  'by fee band',
  'by fee: 0, 1-9, 10+',
  'by miles in bands of 7',
])('bands cover every row once: %s', async (bands) => {
  const rows = await rowsOf(`number of orders ${bands}`);
  expect(rows.length).toBeGreaterThan(2);
  expect(sumOfLast(rows)).toBe(11);
});

test.for(['North', 'delivered orders', 'orders over 20 miles', 'orders with parcels'])(
  'two sides cover every row once: %s',
  async (some) => {
    const rows = await rowsOf(`total fee for ${some} vs the rest`);
    expect(rows).toHaveLength(2);
    expect(sumOfLast(rows)).toBe(75);
  },
);

test('a month with no year lies inside the period that it is a share of', async () => {
  const { readings } = parse('what share of the 2025 fees was in March', {
    lexicon,
    today: '2026-06-01',
    weights: priors,
  });
  const { rows } = await run(readings[0].question, schema, files.database);
  expect(rows[0][0]).toBeCloseTo((100 * 23) / 75);
});

test('bands are listed from the lowest', async () =>
  expect((await rowsOf('number of orders by fee: under 5, 5 to under 10, 10 and up')).map(([band]) => band)).toEqual([
    'under 5',
    '5 to under 10',
    '10 or more',
  ]));

test('a saved age is counted to the day on which it is run', async () => {
  const [[[then]], [[later]]] = await Promise.all(
    [today, '2025-04-20'].map((day) => rowsOf('average age of orders', day)),
  );
  expect(later - then).toBeCloseTo(10);
});

test('a figure that does not pass another has no row to prove that it does', async () => {
  const [{ question }] = await readingsOf('total fee in East | is that higher than North');
  expect(question.whether).toBe(true);
  expect((await run(question, schema, files.database)).rows).toEqual([]);
});

describe('a pivot', async () => {
  const [reading] = await readingsOf('total fee by region with months as columns');
  const long = { ...answer(reading, await run(reading.question, schema, files.database), schema), assumed: [] };
  const headings = ['Region', '2025-01', '2025-02', '2025-03'];

  test('keeps a row for each combination, and is shown with a column for each month', () => {
    expect(long.rows).toHaveLength(9);
    expect(pivoted(long)).toMatchObject({
      columns: headings,
      rows: [
        ['East', null, 2, 3],
        ['North', 15, 15, 0],
        ['South', 0, 20, 10],
        ['West', null, null, 10],
      ],
    });
  });

  test('is wide in Slack, in the terminal and in a file', async () => {
    const table = richPayload(long, { kind: 'thread', channel: 'C1', thread: '1' }).blocks.find(({ rows }) => rows);
    expect(table.rows[0].map(({ text }) => text)).toEqual(headings);
    expect(renderReply(long, plainScreen).some((line) => headings.every((each) => line.includes(each)))).toBe(true);
    expect(Buffer.from((await fileOf(long, 'csv')).bytes).toString()).toContain(headings.join());
  });

  test('stays long where only some of its rows are there', () => {
    const part = { ...long, rows: long.rows.slice(0, 3) };
    expect(pivoted(part)).toBe(part);
  });
});
