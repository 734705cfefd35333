import { expect, test } from 'vitest';
import { replyTo, rowsOf } from './support.ts';

const file = (name: string, ...lines: string[]) => ({ [name]: lines.join('\n') });
const ROWS = ['S1,100,USD,100', 'S2,1000,JPY,7', 'S3,200,EUR,220'];
const twins = (headings: string) => file('sales.csv', `Sale,${headings}`, ...ROWS);
const rated = (...rates: number[]) =>
  file(
    'sales.csv',
    'Sale,Amount,Currency,Exchange Rate',
    ...ROWS.map((row, at) => row.replace(/\d+$/, String(rates[at]))),
  );

test.each([
  'Amount,Currency,USD Equivalent',
  'Amount,Cur,Reimbursable Amount',
  'Amount (Foreign Currency),Currency,Amount',
  'Amount,Currency,Amount in company currency',
])('the figures show which column is converted: %s', async (headings) => {
  expect(await rowsOf(twins(headings), 'total amount')).toEqual([[327]]);
});

test.each([
  [twins('Amount,Currency,Amount USD'), 'total sales in USD', [[327]]],
  [twins('Amount,Currency,Amount USD'), 'how many sales in USD', [[1]]],
  [twins('Original Amount,Currency,Amount'), 'total amount in euros', [[200]]],
  [rated(1, 0.007, 1.1), 'total amount', [[327]]],
  [rated(1, 0.007, 1.1), 'total amount in USD', [[327]]],
  [rated(1, 125, 0.8), 'total amount', [[358]]],
  [rated(1, 0.007, 1.1), 'total amount in euros', [[200]]],
])(
  '%# a question in the home currency takes in every row, and one in another only its own',
  async (data, asked, rows) => {
    expect(await rowsOf(data, asked)).toEqual(rows);
  },
);

test('by currency is by the currency that differs', async () => {
  const data = file(
    'sales.csv',
    'Sale,Original Amount,Original Currency,Amount,Currency',
    ...ROWS.map((row) => `${row},USD`),
  );
  expect(await rowsOf(data, 'total amount by currency')).toHaveLength(3);
});

test('an answer says at which rates it converted', async () => {
  const reply = await replyTo(rated(1, 0.007, 1.1), 'total amount');
  expect(JSON.stringify(reply)).toContain("converted it to USD at each row's Exchange Rate");
});

test('a tax that some countries charge is no rate of exchange', async () => {
  const data = file('sales.csv', 'Sale,Subtotal,Tax,Total,Currency', 'S1,100,0,100,USD', 'S2,100,20,120,GBP');
  expect(await rowsOf(data, 'sum of total')).toEqual([
    ['GBP', 120],
    ['USD', 100],
  ]);
});

test('amounts are in the currency of the row that they refer to', async () => {
  const data = {
    ...file('wallets.csv', 'Wallet ID,Currency', 'W1,USD', 'W2,JPY'),
    ...file('payments.csv', 'Payment ID,Wallet ID,Amount', 'P1,W1,10', 'P2,W2,900', 'P3,W1,5'),
  };
  expect(await rowsOf(data, 'total amount')).toEqual([
    ['JPY', 900],
    ['USD', 15],
  ]);
});
