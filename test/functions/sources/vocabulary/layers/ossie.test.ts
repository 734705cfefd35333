import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { modelsOf } from '../../../../../domain/meaning/model/model.ts';
import { asOf } from '../../../../../domain/meaning/periods.ts';
import { unfoldedSchema } from '../../../../../domain/meaning/totals.ts';
import { run } from '../../../../../domain/sql/running.ts';
import { worker } from '../../../../support/workspace.ts';
import { shopWith, untakenIn } from './shop.ts';

const written = (name, expression, synonyms = undefined, dialect = 'ANSI_SQL') => ({
  name,
  expression: { dialects: [{ dialect, expression }] },
  ai_context: synonyms ? { synonyms } : 'Prose for a language model.',
});

const model = (metrics) => ({
  name: 'shop',
  datasets: [
    {
      name: 'orders',
      source: 'warehouse.marts.fct_orders',
      ai_context: { synonyms: ['baskets'] },
      fields: [
        { ...written('dispatched', 'shipped_at'), dimension: { is_time: true } },
        written('rebate', 'rebate', ['kickback']),
        written('kept', 'gross - COALESCE(rebate, 0)'),
        written('is_hefty', 'gross >= 400'),
        written('shout', 'UPPER(state)'),
      ],
    },
    { name: 'buyers', source: { kind: 'table', object: 'marts.dim_buyers' } },
    { name: 'visits', source: 'SELECT * FROM raw.visits' },
  ],
  relationships: [{ name: 'by', from: 'orders', to: 'buyers', from_columns: ['buyer_id'], to_columns: ['buyer_id'] }],
  metrics,
});
const open = (metrics) => shopWith('shop.yaml', stringify({ version: '0.1.1', semantic_model: [model(metrics)] }));

/** Each must give what SQLite gives for the same SQL. */
const TAKEN = [
  'SUM(orders.gross)',
  'SUM(gross - orders.rebate)',
  'SUM(gross - COALESCE(orders.rebate, 0))',
  'AVG(COALESCE(orders.rebate, 0))',
  'AVG(orders.rebate)',
  'MAX(gross)-1',
  'MIN(-gross) * -2',
  'COUNT(orders.state)',
  'COUNT(DISTINCT orders.buyer_id)',
  'COUNT(orders.order_id)',
  "COUNT(*) FILTER (WHERE orders.state <> 'paid')",
  "SUM(CASE WHEN state NOT IN ('paid', 'refunded') THEN gross ELSE 0 END)",
  "SUM(CASE WHEN NOT (state = 'paid' OR gross > 1000) THEN 1 ELSE 0 END)",
  "SUM(CASE state WHEN 'paid' THEN gross END)",
  "AVG(CASE WHEN state = 'paid' THEN 1.0 ELSE 0 END)",
  'AVG(CASE WHEN gross BETWEEN 200 AND 800 THEN gross END)',
  'SUM(CASE WHEN orders.rebate NOT BETWEEN 5 AND 50 THEN gross END)',
  'SUM(CASE WHEN 400 > gross THEN 2 END)',
  'SUM(CASE WHEN orders.rebate != 10 THEN gross END)',
  'COUNT(CASE WHEN shipped_at IS NULL THEN 1 END)',
  "COUNT(DISTINCT CASE WHEN placed_at >= '2026-11-20' AND state IS NOT NULL THEN orders.buyer_id END)",
  'SUM(gross) - SUM(CASE WHEN gross > 9000 THEN gross ELSE 0 END)',
  '100.0 * SUM(orders.rebate) / NULLIF(SUM(gross), 0)',
  'CAST(SUM(gross) AS REAL) / (COUNT(*) + 2)',
  "SUM(CASE WHEN buyers.zone = 'North' THEN orders.gross END)",
  'SUM(orders.gross * buyers.seats)',
  "SUM(IIF(LOWER(state) = 'paid', gross, 0))",
  "COUNT(IIF(UPPER(state) NOT IN ('PAID'), 1, NULL))",
  'ROUND(SUM(`orders`.`gross`) / 5, 2)',
  '1.0 * SUM(orders.gross) / COUNT(DISTINCT buyers.buyer_id)',
];

async function figuresOf(dataset, names) {
  const schema = unfoldedSchema(dataset.catalog);
  const figures = [];
  for (const name of names) {
    const { entity, where, term } = asOf(modelsOf(schema).flatMap((each) => each.metric(name) ?? [])[0], '2026-12-16');
    figures.push(
      (await run({ things: { entity, where }, show: [term], order: [] }, schema, dataset.database)).rows[0][0],
    );
  }
  return figures;
}
const numbered = (all) => all.map((sql, at) => written(`m${at}`, sql));

test('a metric gives the figure that its SQL does', async () => {
  const dataset = await open(numbered(TAKEN));
  expect(untakenIn(dataset).filter((line) => line.includes('metric'))).toEqual([]);
  const figures = await figuresOf(
    dataset,
    numbered(TAKEN).map(({ name }) => name),
  );
  for (const [at, expression] of TAKEN.entries()) {
    const sql = `SELECT ${expression} FROM fct_orders AS orders JOIN dim_buyers AS buyers USING (buyer_id)`;
    const { rows } = await dataset.database.run({ sql, params: [] }, 1);
    expect.soft(figures[at], expression).toBeCloseTo(rows[0][0]);
  }
});

test('flags, days, fields and other metrics are followed, and a joined row counts once', async () => {
  const figures = {
    'SUM(CASE WHEN is_gift THEN gross END)': 900,
    'SUM(CASE WHEN is_gift = FALSE THEN gross END)': 600,
    'SUM(CASE WHEN is_gift IS NOT TRUE THEN gross END)': 2200,
    "SUM(CASE WHEN placed_at >= CURRENT_DATE - INTERVAL '15 days' THEN gross END)": 2400,
    'SUM(orders.kept)': 2890,
    "DIV0(COUNT_IF(state = 'paid'), COUNT(*))": 0.4,
    "SUM(IF(CAST(placed_at AS DATETIME) >= '2026-12-01', gross, 0))": 2400,
    'm0 / 9': 100,
    'SUM(orders.gross) / SUM(buyers.seats)': 3100 / 70,
  };
  const metrics = numbered(Object.keys(figures));
  expect(
    await figuresOf(
      await open(metrics),
      metrics.map(({ name }) => name),
    ),
  ).toEqual(Object.values(figures));
});

test.for([
  ['SUM(gross) OVER ()', /a formula has nothing like/],
  ['SUM(ROUND(gross))', /nothing like round\(\)/],
  ['STDDEV(gross)', /nothing like stddev\(\)/],
  ['SUM(DISTINCT gross)', /nothing like sum\(\)/],
  ['(SELECT MAX(gross) FROM fct_orders)', /nothing like/],
  ['SUM(gross); DROP TABLE fct_orders', /could not be parsed/],
  ["SUM(CASE WHEN state LIKE 'p%' THEN 1 END)", /nothing like/],
  ['SUM(CASE WHEN is_gift THEN 1 ELSE 2 END)', /nothing like/],
  ['SUM(orders.tax)', /fct_orders has no column tax/],
  ['SUM(visits.pages)', /the data has no table visits/],
  ['COUNT(buyer_id)', /several datasets have buyer_id/],
  ['SUM(orders.state)', /State is no number/],
  ['SUM(buyers.seats) / COUNT(orders.state)', /which dataset it counts/],
  ['odd + 1', /rests on itself/],
])('%s is listed as not taken, and the rest is kept', async ([sql, reason]) => {
  const dataset = await open([written('odd', sql), written('haul', 'SUM(gross)')]);
  expect(untakenIn(dataset).find((line) => line.startsWith('the metric odd: '))).toMatch(reason);
  expect(dataset.catalog.vocabulary.metrics.map(({ name }) => name)).toEqual(['kept', 'haul']);
});

test.for(['in a list', 'alone'])('questions use the words of a model that stands %s', async (shape) => {
  const metrics = [written('gross_take', 'SUM(orders.gross)', ['haul']), written('cubed', '[Measures].[X]', [], 'MDX')];
  const dataset = await (shape === 'alone' ? shopWith('shop.json', JSON.stringify(model(metrics))) : open(metrics));
  expect(untakenIn(dataset)).toEqual([
    'the dataset visits: the data has no table visits.',
    'the field shout: a formula has nothing like upper().',
    'the metric cubed: it is not written in SQL.',
  ]);
  const { person } = worker(dataset);
  const asked = {
    'haul in november': 300,
    'how many hefty baskets': 3,
    'total kickback': 210,
    'gross take for Borg': 1200,
  };
  for (const [text, figure] of Object.entries(asked)) expect((await person(text)(text)).rows, text).toEqual([[figure]]);
});

test('a file of the wrong shape, or about other data, is refused', async () => {
  await expect(shopWith('shop.yaml', 'semantic_model: [{ datasets: [{ source: a }] }]')).rejects.toThrow(
    'is not an Ossie model. At semantic_model[0].datasets[0].name',
  );
  await expect(shopWith('shop.yaml', 'datasets: [{ name: ships }]')).rejects.toThrow("none of the data's tables");
});
