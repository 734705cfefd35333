import { expect, test } from 'vitest';
import { applyVocabulary } from '../../../../../functions/sources/vocabulary/read.ts';
import { startingVocabulary } from '../../../../../functions/sources/vocabulary/starting.ts';
import { worker } from '../../../../support/workspace.ts';
import { shopWith, untakenIn } from './shop.ts';

const where = (...templates) => ({ where_filters: templates.map((where_sql_template) => ({ where_sql_template })) });
const metric = (name, type, type_params, more = {}) => ({
  name,
  type,
  type_params,
  filter: null,
  label: null,
  ...more,
});
const simple = (name, measure, more) => metric(name, 'simple', { measure: { name: measure, filter: null } }, more);
const PAID = where("{{ Dimension('sale__status') }} = 'paid'");

const MANIFEST = {
  semantic_models: [
    {
      name: 'orders',
      node_relation: { alias: 'fct_orders', schema_name: 'marts', database: 'warehouse' },
      defaults: { agg_time_dimension: 'placed' },
      entities: [
        { name: 'sale', type: 'primary', expr: 'order_id' },
        { name: 'buyer', type: 'foreign', expr: 'buyer_id' },
      ],
      dimensions: [
        { name: 'placed', type: 'time', expr: "date_trunc('day', placed_at)" },
        { name: 'shipped_at', type: 'time', expr: null },
        { name: 'status', type: 'categorical', expr: 'state' },
        { name: 'is_gift', type: 'categorical', expr: null },
        { name: 'band', type: 'categorical', expr: "case when gross > 500 then 'high' else 'low' end" },
      ],
      measures: [
        { name: 'gross', agg: 'sum', expr: null },
        { name: 'sent', agg: 'sum', expr: 'gross', agg_time_dimension: 'shipped_at' },
        { name: 'rebates', agg: 'sum', expr: 'rebate' },
        { name: 'order_count', agg: 'sum', expr: '1' },
        { name: 'gifts', agg: 'sum_boolean', expr: 'is_gift' },
        { name: 'middle', agg: 'percentile', expr: 'gross', agg_params: { percentile: 0.5 } },
        { name: 'tail', agg: 'percentile', expr: 'gross', agg_params: { percentile: 0.99 } },
        {
          name: 'closing',
          agg: 'sum',
          expr: 'gross',
          non_additive_dimension: { name: 'placed', window_choice: 'max' },
        },
      ],
    },
    {
      name: 'buyers',
      node_relation: { alias: 'dim_buyers', schema_name: 'marts' },
      entities: [{ name: 'buyer', type: 'primary', expr: 'buyer_id' }],
      dimensions: [{ name: 'territory', type: 'categorical', expr: 'zone' }],
      measures: [{ name: 'seats', agg: 'sum' }],
    },
    { name: 'visits', node_relation: { alias: 'fct_visits' } },
  ],
  metrics: [
    simple('revenue', 'gross', { filter: PAID, label: 'Banked Sales' }),
    simple('dispatch_value', 'sent'),
    simple('giveaways', 'rebates'),
    simple('orders', 'order_count'),
    simple('presents', 'gifts'),
    simple('typical_basket', 'middle'),
    simple('northern_haul', 'gross', {
      filter: where(
        "{{ Dimension('buyer__territory') }} = 'North'",
        "{{ TimeDimension('metric_time', 'day') }} >= '2026-11-01'",
      ),
    }),
    simple('southern_haul', 'gross', {
      filter: where("{{ Dimension('buyer__territory', entity_path=[]) }} = 'South'"),
    }),
    simple('total_postings', 'gross'),
    simple('big_ones', 'order_count', { filter: PAID }),
    simple('average_order_value', 'tail'),
    metric('peak', 'simple', { expr: 'gross', metric_aggregation_params: { semantic_model: 'orders', agg: 'max' } }),
    metric('paid_ratio', 'ratio', { numerator: { name: 'orders', filter: PAID }, denominator: { name: 'orders' } }),
    metric(
      'keep',
      'derived',
      { expr: 'r - giveaways', metrics: [{ name: 'revenue', alias: 'r' }, { name: 'giveaways' }] },
      { filter: where("{{ Dimension('sale__is_gift') }}") },
    ),
    metric('inner', 'simple', { measure: { name: 'gross' }, is_private: true }),
    simple('seat_total', 'seats'),
    simple('tail', 'tail'),
    simple('closing', 'closing'),
    simple('loyal', 'gross', { filter: where("{{ Metric('orders', group_by=['buyer']) }} > 1") }),
    metric('to_date', 'cumulative', { measure: { name: 'gross' } }),
    metric('growth', 'derived', {
      expr: 'revenue - before',
      metrics: [
        { name: 'revenue' },
        { name: 'revenue', alias: 'before', offset_window: { count: 1, granularity: 'month' } },
      ],
    }),
    metric('per_seat', 'ratio', { numerator: { name: 'revenue' }, denominator: { name: 'seat_total' } }),
    metric('lag', 'derived', {
      expr: 'revenue - dispatch_value',
      metrics: [{ name: 'revenue' }, { name: 'dispatch_value' }],
    }),
    metric('loop', 'derived', { expr: 'loop + 1', metrics: [{ name: 'loop' }] }),
  ],
  project_configuration: { time_spines: [] },
};
const open = (manifest = MANIFEST) => shopWith('semantic_manifest.json', JSON.stringify(manifest));

test.for([
  ['revenue', [[300]]],
  [
    'banked sales by month',
    [
      ['2026-10', 100],
      ['2026-11', 200],
    ],
  ],
  ['dispatch value in november', [[300]]],
  [
    'giveaways by territory',
    [
      ['North', 170],
      ['South', 40],
    ],
  ],
  ['presents', [[2]]],
  ['typical basket', [[400]]],
  ['northern haul', [[1800]]],
  ['southern haul', [[1200]]],
  ['postings', [[3100]]],
  ['peak', [[1600]]],
  ['paid ratio', [[0.4]]],
  ['keep', [[90]]],
  ['how many orders in december', [[2]]],
])('%s', async ([question, rows]) => {
  expect((await worker(await open()).say(question)).rows).toEqual(rows);
});

test('an answer gives the formula, and the table keeps its name', async () => {
  const { say, person } = worker(await open());
  expect((await say('revenue')).assumed).toEqual([
    expect.stringMatching(/^Revenue is the total gross of .* with state paid, by placed/),
  ]);
  expect((await person('Bo')('list orders')).rows).toHaveLength(5);
});

test('a count is explained with its noun once', async () =>
  expect((await worker(await open()).say('big ones')).assumed).toEqual([
    expect.stringMatching(/^Big ones is the number of (fct )?orders with state paid, by placed/),
  ]));

test('an answer to the name of a metric that was not taken says that it may differ, until that is taught', async () => {
  const { person } = worker(await open());
  const notes = async (text) => (await person(text)(text)).notes.join();
  expect(await notes('average order value')).toContain('I cannot work out "average order value" as your metric layer');
  expect(await notes('revenue')).not.toContain('cannot work out');
  await person('Al')('average order value means median gross', 'yes');
  expect((await person('Al')('average order value')).notes.join()).not.toContain('cannot work out');
});

test('all that is not taken is listed, with the reason', async () => {
  expect(untakenIn(await open())).toEqual([
    'the model visits: the data has no table fct_visits.',
    'the dimension band: a formula has nothing like this CASE.',
    'the metric average_order_value: a formula has no percentile.',
    'the metric tail: a formula has no percentile.',
    'the metric closing: it takes the first or last value of a period.',
    'the metric loyal: its filter uses more than dimensions, entities and days.',
    'the metric to_date: it is a cumulative metric.',
    'the metric growth: it compares with an earlier period.',
    'the metric per_seat: its parts are of different tables.',
    'the metric lag: its parts go by different dates.',
    'the metric loop: it rests on itself.',
  ]);
});

test('what was taken can be written as a vocabulary of its own', async () => {
  const { catalog } = await open();
  const plain = await shopWith('empty.yaml', '');
  const { vocabulary, links } = applyVocabulary(plain, startingVocabulary(catalog), 'words.yaml').catalog;
  expect(vocabulary.metrics).toEqual(catalog.vocabulary.metrics);
  expect(new Set(vocabulary.synonyms)).toEqual(new Set(catalog.vocabulary.synonyms));
  expect(links).toEqual(catalog.links);
});

test('another of dbt’s files is refused, with the one to give', async () => {
  await expect(open({ semantic_models: { 'semantic_model.shop.orders': {} } })).rejects.toThrow(
    'is not the target/semantic_manifest.json that "dbt parse" writes.',
  );
});
