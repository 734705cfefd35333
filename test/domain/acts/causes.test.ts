/** "Why did it change", on sales that are drawn at random, with a cause planted in them or with none. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { causesOf } from '../../../domain/acts/ask/causes/weighing.ts';
import { folderWith, opened } from '../../support/data.ts';
import { worker } from '../../support/workspace.ts';

const KINDS = {
  Region: ['North', 'South', 'East', 'West'],
  Channel: ['Web', 'Shop', 'Phone'],
  Product: ['Rope', 'Tarp', 'Peg', 'Stove', 'Lamp', 'Mat'],
};

/** October's and November's. `planted` may change a sale of November, or leave it out. */
async function shop(seed: number, planted = (sale) => sale, lastDay = 30) {
  const random = () => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647;
  };
  const pick = (values) => values[Math.floor(random() * values.length)];
  const sales = Array.from({ length: 2400 }, (_, at) => ({
    Date: `2026-${at < 1200 ? 10 : 11}-${String(1 + (at % 30)).padStart(2, '0')}`,
    ...Object.fromEntries(Object.entries(KINDS).map(([name, values]) => [name, pick(values)])),
    Returned: random() < 0.1 ? 'yes' : 'no',
    Amount: 20 + Math.round(random() * 80),
  })).flatMap((sale) =>
    sale.Date < '2026-11' ? sale : sale.Date.slice(8) > `${lastDay}` ? [] : (planted(sale) ?? []),
  );
  const csv = [Object.keys(sales[0]), ...sales.map(Object.values)].join('\n');
  const data = await opened(folderWith({ 'sales.csv': csv }));
  const statements = [];
  const run = (statement, most) => statements.push(statement) && data.database.run(statement, most);
  return { ...worker({ ...data, database: { ...data.database, run } }), statements };
}

const halved = (sale) => (sale.Region === 'East' && sale.Amount % 2 === 0 ? undefined : sale);

test.for([11, 22, 33])('a region that lost half its sales is the cause, with seed %i', async (seed) => {
  const { say, select, statements } = await shop(seed, halved);
  const reply = await say('why did the total amount drop in November');
  expect(statements.length).toBeLessThanOrEqual(20);
  const [[before], [after]] = await select(
    "SELECT sum(Amount) FROM sales WHERE Region = 'East' GROUP BY substr(Date, 1, 7)",
  );
  expect(reply.rows[0].slice(0, 5)).toEqual(['Region', 'East', before, after, after - before]);
});

test('a follow-up goes into one value', async () => {
  const { say } = await shop(11, (sale) => (sale.Region === 'East' && sale.Channel === 'Web' ? undefined : sale));
  const reply = await say('why did the total amount drop in November', 'just East');
  expect(reply.rows[0].slice(0, 2)).toEqual(['Channel', 'Web']);
});

test.for([
  ['what drove the change in the average amount from October to November', 'Product', 'Stove', { Amount: 15 }],
  ['why did the percentage of returned sales go up in November', 'Channel', 'Phone', { Returned: 'yes' }],
])('%s', async ([text, attribute, value, change]) => {
  const { say } = await shop(44, (sale) => (sale[attribute] === value ? { ...sale, ...change } : sale));
  expect((await say(text)).rows[0].slice(0, 2)).toEqual([attribute, value]);
});

test.for([1, 2, 3, 4, 5, 6])('with no cause, no value stands out, with seed %i', async (seed) => {
  const { say } = await shop(seed * 7919);
  expect((await say('why did the total amount change in November')).text).toContain('No value stands out');
});

test('nor does one where all fell alike', async () => {
  const { say } = await shop(55, (sale) => ({ ...sale, Amount: sale.Amount / 2 }));
  expect((await say('why did the total amount drop in November')).text).toContain('No value stands out');
});

test('a month in which the data stops is only incomplete', async () => {
  const { say } = await shop(66, undefined, 12);
  expect((await say('why did the total amount drop in November')).text).toContain('the data stops on 12 November 2026');
});

test('a median is not taken apart', async () => {
  const { say } = await shop(77, (sale) => ({ ...sale, Amount: 5 }));
  expect((await say('why did the median amount drop in November')).text).toContain('not made of parts');
});

test('the causes add up to the change, of a total and of a rate', () => {
  const figures = fc.record({
    part: fc.integer({ min: -99, max: 99 }),
    whole: fc.integer({ min: 1, max: 99 }),
    squares: fc.constant(1),
  });
  const slices = fc.array(fc.record({ before: figures, after: figures }), { minLength: 1 });
  const sum = (items, figure) => items.reduce((total, each) => total + figure(each), 0);
  const property = fc.property(slices, fc.boolean(), (drawn, isRate) => {
    const own = (each) => (isRate ? each : { ...each, whole: undefined });
    const all = drawn.map(({ before, after }, value) => ({ value, before: own(before), after: own(after) }));
    const of = (side) => sum(all, (each) => each[side].part) / (isRate ? sum(all, (each) => each[side].whole) : 1);
    expect(sum(causesOf(all), ({ change }) => change)).toBeCloseTo(of('after') - of('before'), 8);
  });
  fc.assert(property, { seed: 1 });
});
