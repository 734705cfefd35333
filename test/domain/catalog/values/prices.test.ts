// Which of a table's amounts is what its rows come to.
import { expect, test } from 'vitest';
import { rowsOf } from './support.ts';

const table = (heading: string, rows: (string | number)[][]) => ({
  'sales.csv': [heading, ...rows.map((row) => row.join())].join('\n'),
});
const LINES = Array.from({ length: 60 }, (_, at) => ({
  day: `2026-02-${String(1 + (at % 28)).padStart(2, '0')}`,
  item: ['Oats', 'Rye', 'Spelt'][at % 3],
  price: [2.5, 4.1, 7.3][at % 3],
  count: 1 + ((at * 7) % 11),
}));
const WORTH = Number(LINES.reduce((sum, { price, count }) => sum + price * count, 0).toFixed(6));
const totalOf = ({ price, count }) => (price * count).toFixed(2);

test.for([
  ['Date,Item,Qty,Sales Price,Amount', (line) => [line.price, totalOf(line)]],
  ['Date,Item,Units,Proceeds', (line) => [line.price]],
  ['Date,Item,Qty,Price', (line) => [totalOf(line)]],
  ['Date,Item,Qty,Service Fee,Sales (excl. tax)', (line) => [(line.price * 0.1).toFixed(2), totalOf(line)]],
])('revenue under %s is what the lines come to', async ([heading, amounts]) => {
  const files = table(
    heading,
    LINES.map((line) => [line.day, line.item, line.count, ...amounts(line)]),
  );
  expect(await rowsOf(files, 'revenue last month')).toEqual([[WORTH]]);
});

test('a bare cost beside a quantity is not multiplied by it', async () => {
  const files = { 'purchases.csv': 'Date,Item,Qty,Cost\n2026-02-02,Seed,40,310\n2026-02-09,Lime,3,95\n' };
  expect(await rowsOf(files, 'how much did we spend last month')).toEqual([[405]]);
});
