import { expect, test } from 'vitest';
import { csv, said, team } from '../merge/support.ts';

const ORDERS = csv(
  'orders',
  'Order ID,Qty,Price,Amount,Shipping,Total; O-1,2,5,10,3,13; O-2,3,7,21,4,25; O-3,4,2.25,9,2,11; O-4,10,1.5,15,1,16; O-5,5,10,45,2,47',
);
const invoices = (headings: string, rows: string) => csv('invoices', `Invoice ID,${headings}; ${rows}`);

test.for([
  [ORDERS, 'set qty of O-1 to 5', 'O-1,5,5,25,3,28'],
  [ORDERS, 'set shipping of O-1 to 4', 'O-1,2,5,10,4,14'],
  [ORDERS, 'set qty of O-1 to 5 and amount to 20', 'O-1,5,5,20,3,23'],
  [invoices('Net,Tax,Total', 'I-1,100,20,120; I-2,50,10,60'), 'set net of I-1 to 200', 'I-1,200,20,220'],
  [invoices('Total,Net,Tax', 'I-1,120,100,20; I-2,60,50,10'), 'set tax of I-1 to 5', 'I-1,105,100,5'],
  [
    invoices('Revenue,Cost,Profit', 'I-1,90,20,70; I-2,50,10,40; I-3,80,55,25'),
    'set cost of I-1 to 30',
    'I-1,90,30,60',
  ],
  [invoices('Hours,Miles,Fee', 'I-1,1,2,3; I-2,5,10,40; I-3,8,55,25'), 'set miles of I-1 to 30', 'I-1,1,30,3'],
  [
    invoices('Net,Tax,Amount Paid', 'I-1,100,20,120; I-2,50,10,60; I-3,70,7,77'),
    'set net of I-1 to 200',
    'I-1,200,20,120',
  ],
  [invoices('Rating,Net,Tax,Total', 'I-1,0,100,20,120; I-2,0,50,10,60'), 'set rating of I-1 to 4', 'I-1,4,100,20,120'],
] as const)('worked-out columns follow a change and its undoing: %#', async ([files, command, row]) => {
  const { ann, lines } = await team(files);
  const table = Object.keys(files)[0].replace('.csv', '');
  const before = await lines(table);
  await ann(command, 'yes');
  expect(await lines(table)).toEqual(before.with(0, row));
  await ann('undo');
  expect(await lines(table)).toEqual(before);
});

test('the confirmation shows what follows, and says what does not', async () => {
  const { ann } = await team(ORDERS);
  expect(said(await ann('set qty of O-1 to 5'))).toContain(
    'Qty from 2 to 5; Amount from 10 to 25; Total from 13 to 28',
  );
  expect(said(await ann('set qty of O-5 to 6'))).toContain('Amount and Total of O-5 may be left out of date');
});

test('a new row is given its worked-out figures', async () => {
  const { ann, lines } = await team(ORDERS);
  await ann('add an order with qty 3, price 4 and shipping 1', 'yes');
  expect((await lines('orders')).at(-1)).toBe('O-6,3,4,12,1,13');
});

test.for(['Amount', 'Price'])('they follow, and come back, for someone who may not see %s', async (hidden) => {
  const { under, lines } = await team(ORDERS);
  const bo = under('Bo', { orders: { hide: [hidden] } });
  const replies = [await bo('set qty of O-1 to 5'), await bo('set qty of O-1 to 5', 'yes'), await bo('what changed')];
  expect((await lines('orders'))[0]).toBe('O-1,5,5,25,3,28');
  replies.push(await bo('undo'));
  expect((await lines('orders'))[0]).toBe('O-1,2,5,10,3,13');
  expect(JSON.stringify(replies)).not.toContain(hidden);
});

test("a sheet's totals follow a change to the tidy table that is made from it", async () => {
  const rows = ['Rent,900,910,920,2730', 'Power,80,70,60,210', 'Water,30,31,32,93'];
  const { ann, lines } = await team(csv('budget', `Item,Jan 2026,Feb 2026,Mar 2026,Total; ${rows.join(';')}`));
  await ann(
    'set the amount for Power in March 2026 to 65',
    'yes',
    'delete the entries for Rent in February 2026',
    'yes',
  );
  expect(await lines('budget')).toEqual(['Rent,900,,920,1820', 'Power,80,70,65,215', rows[2]]);
  await ann('undo', 'undo');
  expect(await lines('budget')).toEqual(rows);
});

test.for([
  ['Cost,Units,Cost per Unit', '100,8,12.5; 90,7,12.86; 55,3,18.33', 'cost of I-1 to 50', '50,8,6.25'],
  ['Cost,Units,Cost per Unit', '100,8,12.5; 90,7,12.86; 55,3,18.33', 'units of I-1 to 0', '100,0,'],
  ['CTR,Clicks,Views', '2.31%,30,1300; 4.12%,70,1700; 1.22%,11,900', 'clicks of I-1 to 65', '5,65,1300'],
  ['Revenue,Cost,Margin %', '90,20,77.8; 70,45,35.7; 30,11,63.3', 'cost of I-1 to 30', '90,30,66.7'],
  ['Budget,Actual,Change %', '900,990,10; 700,450,-35.71; 300,410,36.67', 'actual of I-1 to 450', '900,450,-50'],
  ['Net,VAT,Gross', '100,20,120; 55,11,66; 72.5,14.5,87', 'net of I-1 to 200', '200,40,240'],
  ['Opening,Added,Used,Closing', '120,31,7,144; 340,52,90,302; 75,400,18,457', 'used of I-1 to 50', '120,31,50,101'],
  ['Qty,Price,Shipping,Total', '2,15,4,34; 3,17,5,56; 7,21,9,156', 'qty of I-1 to 3', '3,15,4,49'],
  ['Qty,Price,Discount,Total', '2,15,10%,27; 3,17,5%,48.45; 7,21,20%,117.6', 'qty of I-1 to 3', '3,15,10,40.5'],
])('rates and longer formulas follow: %s, %s, %s', async ([headings, rows, setting, row]) => {
  const numbered = rows.split('; ').map((each, at) => `I-${at + 1},${each}`);
  const { ann, lines } = await team(invoices(headings, numbered.join(';')));
  const before = await lines('invoices');
  await ann(`set ${setting}`, 'yes');
  expect(await lines('invoices')).toEqual(before.with(0, `I-1,${row}`));
  expect(said(await ann('list invoices'))).not.toContain('out of date');
  await ann('undo');
  expect(await lines('invoices')).toEqual(before);
});
