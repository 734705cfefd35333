/** Questions about time, from their words to their rows, against SQL written by hand. */
import { describe, expect, test } from 'vitest';
import { same } from '../../../domain/meaning/canonical.ts';
import { paraphrase } from '../../../domain/meaning/paraphrase/index.ts';
import { asOf } from '../../../domain/meaning/periods.ts';
import { lexiconOf } from '../../../domain/parser/lexicons.ts';
import { parse } from '../../../domain/parser/parse.ts';
import { engines } from '../sql/shop.ts';

const today = '2026-05-10';
const SHOP = engines();

const between = (column, from, to) => `${column} >= '${from}' AND ${column} < '${to}'`;
const [Q1, Q2] = [between('placed', '2026-01-01', '2026-04-01'), between('placed', '2026-04-01', '2026-07-01')];
const total = (figure, test) => `TOTAL(CASE WHEN ${test} THEN ${figure} END)`;
const growth = (before, after) =>
  `${before}, ${after}, ${after} - ${before}, 100.0 * (${after} - ${before}) / abs(${before})`;
const inMonth = (month, column = 'placed') => `substr(${column}, 1, 7) = '${month}'`;
const MONTHS = `WITH months(m) AS (VALUES ('2025-12'), ('2026-01'), ('2026-02'), ('2026-03'), ('2026-04'), ('2026-05'))`;
const ofMonths = (figure, test = '=', from = 'orders', column = 'placed') =>
  `(SELECT ${figure} FROM ${from} WHERE substr(${column}, 1, 7) ${test} m)`;
const WITH_LINES = 'lines JOIN orders ON orders.id = order_id';
const ROPE = "(SELECT * FROM orders WHERE id IN (SELECT order_id FROM lines WHERE product = 'rope'))";

const CASES = [
  ['growth in total fee from Q1 to Q2', `SELECT ${growth(total('fee', Q1), total('fee', Q2))} FROM orders`],
  [
    'growth in total fee from February to March',
    `SELECT ${growth(total('fee', inMonth('2026-02')), total('fee', inMonth('2026-03')))} FROM orders`,
  ],
  [
    'growth in total fee from April to May',
    `SELECT ${growth(total('fee', inMonth('2026-04')), total('fee', inMonth('2026-05')))} FROM orders`,
  ],
  [
    'change in average fee from February to March',
    `SELECT NULL, avg(fee), NULL, NULL FROM orders WHERE ${inMonth('2026-03')}`,
  ],
  [
    'growth in total fee of orders from Q1 to Q2 by product',
    `SELECT product, ${growth(total('fee', Q1), total('fee', Q2))}
     FROM (SELECT DISTINCT product, orders.* FROM ${WITH_LINES} WHERE placed >= '2026') GROUP BY 1 ORDER BY 1 NULLS LAST`,
  ],
  [
    'which channel grew the most in number of orders from January to February',
    `SELECT channel, 1, 0, -1, -100 FROM orders WHERE ${inMonth('2026-01')} ORDER BY 1`,
  ],
  [
    'cumulative total fee by month',
    `${MONTHS} SELECT m, ${ofMonths('TOTAL(fee)')}, ${ofMonths('TOTAL(fee)', '<=')} FROM months`,
  ],
  [
    'cumulative total fee of orders with product rope by month',
    `${MONTHS} SELECT m, ${ofMonths('TOTAL(fee)', '=', ROPE)}, ${ofMonths('TOTAL(fee)', '<=', ROPE)} FROM months WHERE m < '2026-04'`,
  ],
  [
    'cumulative average fee by month',
    `${MONTHS} SELECT m, ${ofMonths('avg(fee)')}, ${ofMonths('avg(fee)', '<=')} FROM months`,
  ],
  [
    'cumulative number of different buyer ids by month',
    `${MONTHS} SELECT m, ${ofMonths('count(DISTINCT buyer_id)')}, ${ofMonths('count(DISTINCT buyer_id)', '<=')} FROM months`,
  ],
  [
    '3 month moving average of total fee',
    `${MONTHS} SELECT m, f, avg(f) OVER (ORDER BY m ROWS 2 PRECEDING) FROM (SELECT m, ${ofMonths('TOTAL(fee)')} f FROM months)`,
  ],
  [
    'number of orders placed vs packed by month',
    `${MONTHS} SELECT m, ${ofMonths('count(*)')}, ${ofMonths('count(*)', '=', 'orders', 'packed')} FROM months`,
  ],
  [
    'total fee of orders in force from placed until packed at the end of each month',
    `${MONTHS} SELECT m, ${ofMonths('TOTAL(fee)', '<=', "(SELECT * FROM orders WHERE coalesce(substr(packed, 1, 7), '9') > m)")} FROM months`,
  ],
  [
    'number of orders in force from placed until packed on 10 January',
    `SELECT count(*) FROM orders WHERE placed <= '2026-01-10' AND coalesce(date(packed), '9') > '2026-01-10'`,
  ],
  [
    'buyers with orders in Q1 but not in Q2',
    `SELECT buyers.id, name, region FROM buyers JOIN orders ON buyer_id = buyers.id GROUP BY 1
     HAVING ${total(1, Q1)} > 0 AND ${total(1, Q2)} = 0`,
  ],
  [
    'buyer retention of orders from Q1 to Q2',
    `SELECT 100.0 * avg(kept) FROM (SELECT ${total(1, Q2)} > 0 kept FROM orders WHERE buyer_id GROUP BY buyer_id HAVING ${total(1, Q1)} > 0)`,
  ],
  [
    'buyer cohort retention of orders by month',
    `SELECT *, 100.0 * n / max(n) OVER (PARTITION BY cohort) FROM (
       SELECT substr(first, 1, 7) cohort, substr(placed, 1, 7), count(DISTINCT buyer_id) n
       FROM orders JOIN (SELECT buyer_id, min(placed) first FROM orders GROUP BY 1) USING (buyer_id)
       WHERE placed IS NOT NULL GROUP BY 1, 2) ORDER BY 1, 2`,
  ],
];

/** The restatements of these need not parse back. */
const OTHERS = [
  ['which months had total fee over 15', "VALUES ('2026-01', 20), ('2026-03', 30)"],
  [
    'how many months had total fee over 10',
    `SELECT count(*) FROM (SELECT 1 FROM orders WHERE placed IS NOT NULL GROUP BY substr(placed, 1, 7) HAVING sum(fee) > 10)`,
  ],
  ['budget is 15 a month. which months did total fee go over?', "VALUES ('2026-01', 20), ('2026-03', 30)"],
  [
    'which months had total fee above the monthly average',
    `WITH t AS (SELECT substr(placed, 1, 7) m, sum(fee) f FROM orders WHERE placed IS NOT NULL GROUP BY 1) SELECT * FROM t WHERE f > (SELECT avg(f) FROM t)`,
  ],
  [
    'how many months did total fee go down',
    `${MONTHS} SELECT count(*) FROM (SELECT f < lag(f) OVER (ORDER BY m) fell FROM (SELECT m, ${ofMonths('TOTAL(fee)')} f FROM months)) WHERE fell`,
  ],
  ['the most total fee in a single month', "VALUES ('2026-03', 30)"],
  ['average total fee per month', 'SELECT sum(fee) / 6.0 FROM orders WHERE placed IS NOT NULL'],
  ['average number of orders per month in Q1', `SELECT count(*) / 3.0 FROM orders WHERE ${Q1}`],
  ['average total fee per month of orders with product rope', `SELECT sum(fee) / 4.0 FROM ${ROPE}`],
  [
    'total fee on a typical Saturday',
    "SELECT 1.0 * sum(fee) / count(DISTINCT placed) FROM orders WHERE strftime('%w', placed) = '6'",
  ],
  ['total fee per trading day in Q1', `SELECT 1.0 * sum(fee) / count(DISTINCT placed) FROM orders WHERE ${Q1}`],
  [
    'total fee by financial year (April to March)',
    "SELECT 'FY' || (substr(placed, 1, 4) + (substr(placed, 6, 2) >= '04')), sum(fee) FROM orders GROUP BY 1",
  ],
  [
    'total fee, weekdays vs weekends',
    "SELECT CASE WHEN strftime('%w', placed) IN ('0', '6') THEN 'Weekend' WHEN placed IS NOT NULL THEN 'Weekday' END, sum(fee) FROM orders GROUP BY 1",
  ],
  [
    'growth in total fee, year to date vs the same period last year',
    `SELECT 0, sum(fee), sum(fee), NULL FROM orders WHERE ${between('placed', '2026-01-01', '2026-05-11')}`,
  ],
  [
    'growth in total fee, month to date vs last month to date',
    `SELECT ${growth(total('fee', between('placed', '2026-04-01', '2026-04-11')), total('fee', between('placed', '2026-05-01', '2026-05-11')))} FROM orders`,
  ],
  [
    "buyers we haven't heard from in the last 60 days",
    "SELECT id, name, region FROM buyers WHERE id NOT IN (SELECT buyer_id FROM orders WHERE buyer_id AND placed > '2026-03-11')",
  ],
  ['which buyers had orders every quarter in 2026', "VALUES (1, 'Alder', 2)"],
  ['how many buyers with orders in Q1 came back in Q2', 'VALUES (1)'],
  ['what % of buyers who first ordered in January ordered again', 'VALUES (0)'],
  ['what % of buyers who first ordered in 2025 ordered again', 'VALUES (100)'],
  [
    'number of new buyers by month',
    'SELECT substr(first, 1, 7), count(*) FROM (SELECT min(placed) first FROM orders WHERE buyer_id GROUP BY buyer_id) GROUP BY 1',
  ],
  [
    'number of orders by month, running total',
    `${MONTHS} SELECT m, ${ofMonths('count(*)')}, ${ofMonths('count(*)', '<=')} FROM months`,
  ],
  ['how many months in Q1 had no orders', 'VALUES (1)'],
];

const byHand = (sql) => SHOP[0].run({ sql, params: [] });
const sorted = (rows) => rows.toSorted((a, b) => JSON.stringify(a).localeCompare(JSON.stringify(b)));

describe.each(SHOP)('on $dialect', ({ ask, schema, dialect }) => {
  const readings = (text, day = today) =>
    parse(text, { lexicon: lexiconOf(schema().catalog), today: day }).readings.flatMap(({ question, ignored }) =>
      ignored.every((word) => word === 'values') ? question : [],
    );

  test.for([...CASES, ...OTHERS])('%s', async ([text, sql]) => {
    const results = [];
    for (const question of readings(text).slice(0, 3)) results.push(sorted(await ask(question)));
    expect(results).toContainEqual(sorted(await byHand(sql)));
  });

  test.runIf(dialect === 'sqlite').for(CASES)('the restatement of "%s" reads back', ([text]) => {
    const [question] = readings(text);
    expect(readings(paraphrase(question, schema())).some((each) => same(each, question))).toBe(true);
  });

  test.for(['day', 'week', 'month', 'quarter', 'year'])('a running total by %s ends at the total', async (unit) => {
    const rows = await ask(readings(`running total of total fee by ${unit}`)[0]);
    expect([[rows.at(-1).at(-1)]]).toEqual(await byHand('SELECT sum(fee) FROM orders WHERE placed IS NOT NULL'));
  });

  test.for([
    'growth in total fee, year to date vs the same period last year',
    'total fee last month vs the month before, in percent',
    'number of orders in force from placed until packed at the end of last month',
  ])('"%s" is asked of another day with no second parse', (text) => {
    expect(same(asOf(readings(text)[0], '2026-08-20'), readings(text, '2026-08-20')[0])).toBe(true);
  });
});
