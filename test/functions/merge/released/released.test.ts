import { expect, test } from 'vitest';
import { storeWith } from '../../../support/recording.ts';
import { csv, said, team } from '../support.ts';
import recording from './0.1.0.generated.json' with { type: 'json' };
import { FILES, STOCK } from './files.ts';

async function upgraded(files = FILES) {
  const made = await team(files, undefined, await storeWith(recording.items));
  return { ...made, author: made.under('U1', 'all') };
}

const { 'stock.csv': _, ...OTHERS } = FILES;
const CHANGED = ['East,Ink,10', 'East,Pen,7', 'North,Pen,60', 'South,Glue,3'];

test.for([
  ['the same file', 'stock', `Region,Product,Qty;${STOCK.join(';')}`, CHANGED],
  ['sorted rows', 'stock', `Region,Product,Qty;${STOCK.toSorted().join(';')}`, CHANGED],
  ['a row above', 'stock', `Region,Product,Qty;West,Ink,10;${STOCK.join(';')}`, [...CHANGED, 'West,Ink,10']],
  ['other names', 'stock-2026-03-09', `Region,Product,Quantity;${STOCK.toReversed().join(';')}`, CHANGED],
])('in %s, each change is on the row that its history names', async ([, name, rows, expected]) => {
  const { ann, lines } = await upgraded({ ...OTHERS, ...csv(name, rows) });
  expect((await lines(name)).sort()).toEqual(expected);
  expect((await ann('who changed North Pen')).total).toBe(2);
  expect((await ann('what changed')).total).toBe(16);
});

test('a change to a row that has gone lands on no other', async () => {
  const { ann, lines } = await upgraded({
    ...FILES,
    ...csv('stock', 'Region,Product,Qty; North,Glue,10; East,Pen,10; East,Ink,10'),
  });
  expect(await lines('stock')).toEqual(['North,Glue,10', 'East,Pen,10', 'East,Ink,10', 'South,Glue,3']);
  expect((await ann('conflicts')).rows.join()).toContain('North Pen 10 to 60, but I cannot find that row');
});

test('a change beside a cell that it misread is kept', async () => {
  const { lines } = await upgraded();
  expect([(await lines('quotes'))[4], (await lines('fees'))[0]]).toEqual(['Q-5,4200,Lost', 'Elm,1500,5']);
});

test('a change to a cell that it misread is announced, and made at a word', async () => {
  const { author, lines } = await upgraded();
  expect(said(await author('how many quotes'))).toMatch(
    /You set Price of Q-1 to 2000, but the new data has 1234.*5 more/,
  );
  expect((await author('conflicts')).rows.map(([name]) => name).join()).toBe('Q-1,Q-3,Q-4,L-1,L-3,L-4,P-2,P-3');
  await author('keep theirs for Q-3', 'keep theirs for L-3', 'keep mine');
  expect(await Promise.all(['quotes', 'leases', 'parcels'].map(lines))).toEqual([
    ['Q-1,2000,Sent', 'Q-2,750,Sent', 'Q-3,2500,Sent', 'Q-5,4200,Lost'],
    ['L-1,2046-01-31,1', 'L-2,2030-02-28,2', 'L-3,2052-06-30,3'],
    ['P-1,2026-01-01,1', 'P-2,2026-01-05,2', 'P-4,2026-01-08,4', 'P-5,2026-01-09,5'],
  ]);
});
