// Words that have a second sense, which is not the one meant.
import { expect, test } from 'vitest';
import { talkOver } from '../dialogue/support.ts';

const LEDGER = {
  'ledger.csv': `Date,Memo,Payment,Refund,Guests
2026-11-02,Hall,£120.00,£0.00,40
2026-11-09,Band,,£15.00,2
2026-12-01,Cake,£35.50,£0.00,12
2026-12-03,Chairs,£64.50,£5.00,6`,
};
const CRATES = {
  'crates.csv': 'Crate ID,Depot,Quantity,Amount\n1,East,4,100\n2,West,1,250\n3,East,2,50\n4,West,2,600',
};
const SALES = {
  'sales.csv': 'Sale ID,Region,Amount,Tax\n1,East,100,10\n2,West,300,20\n3,East,200,60',
  'items.csv': 'Item ID,Sale ID,Quantity\n11,1,2\n12,1,3\n13,2,4\n14,3,1',
};
const REPAIRS = {
  'repairs.csv': `Repair,Trade,Status,Cost
Gutter,Roofing,Done,30
Tap,Plumbing,Open,10
Slates,Roofing,Open,50
Fuse,Wiring,Open,20
Drain,Plumbing,Ordered,40`,
};
const CALLERS = { 'callers.csv': 'Name,Phone\nInes Varga,555 0101\nTomas Brel,555 0102' };
const RECEIPTS = {
  'receipts.csv': `Receipt No,Date,Amount
${[2025, 2026].flatMap((year) => [1, 2, 3, 4, 5, 6].map((n) => `RC-2026-${year}${n},${year}-0${n}-10,${year - 2024}`)).join('\n')}`,
};
// Today is 16 December 2026.
const PERMITS = {
  'permits.csv': `Permit,Issued,Expiry Date,Fee
Dock,2026-01-20,2027-01-20,5
Crane,2026-02-11,2027-02-11,7
Shed,2025-01-15,2026-01-15,11
Yard,2026-10-01,2026-12-09,13`,
};

async function last(files, messages: string) {
  const say = await talkOver(files);
  const replies = [];
  for (const message of messages.split(' / ')) replies.push(await say(message));
  return replies.at(-1);
}

test.for([
  // An amount is counted by "how many", unless it holds a count.
  ['how many payments', LEDGER, [[3]]],
  ['number of refunds', LEDGER, [[2]]],
  ['payment count', LEDGER, [[3]]],
  ['how many payments in December', LEDGER, [[2]]],
  ['how many payments and refunds', LEDGER, [[3, 2]]],
  ['total payments', LEDGER, [[220]]],
  ['how many guests in total', LEDGER, [[60]]],
  // A number after a noun says which one.
  ['what is the quantity of crate 2', CRATES, [[2, 1]]],
  ["crate 2's quantity", CRATES, [[2, 1]]],
  ['quantity in crate no. 2', CRATES, [[2, 1]]],
  ['how many crates with quantity 2', CRATES, [[2]]],
  // A count stays one count.
  ['count the number of different trades of repairs', REPAIRS, [[3]]],
  ['show the number of all callers', CALLERS, [[2]]],
  // Every measure is answered.
  ['total amount and total quantity', SALES, [[600, 10]]],
  ['total quantity and amount', SALES, [[10, 600]]],
  ['average amount and total quantity', SALES, [[200, 10]]],
  ['average amount and tax', SALES, [[200, 30]]],
  [
    'total amount and quantity by region',
    SALES,
    [
      ['East', 300, 6],
      ['West', 300, 4],
    ],
  ],
  // A year is a period, whatever ids have it in them.
  ['total amount in 2026', RECEIPTS, [[12]]],
  // A date that looks ahead takes the nearest month, and any other the last.
  ['total fee with expiry in January', PERMITS, [[5]]],
  ['total fee of permits expiring by February 15', PERMITS, [[36]]],
  ['total fee with expiry between January and February', PERMITS, [[12]]],
  ['total fee with expiry in December / what about February', PERMITS, [[7]]],
  ['total fee of permits whose expiry date was in January', PERMITS, [[11]]],
  ['total fee issued in February', PERMITS, [[7]]],
  // A period with no rows is an answer, though another date has rows in it.
  ['how many permits last week', PERMITS, [[0]]],
  ['total amount last week', RECEIPTS, [[null]]],
  ['how many receipts in 2019', RECEIPTS, [[0]]],
  // The same question gets the same answer.
  ['total cost / total cost', REPAIRS, [[150]]],
  ['total cost / total cost again', REPAIRS, [[150]]],
  ['highest cost / highest cost', REPAIRS, [['Slates', 50]]],
  // "Not just" takes in more.
  ['how many open roofing repairs / any trade, not just roofing', REPAIRS, [[3]]],
  ['how many open roofing repairs / not only roofing but wiring too', REPAIRS, [[2]]],
  ['how many repairs, not just open ones', REPAIRS, [[5]]],
])('%s', async ([messages, files, rows]) => {
  const reply = await last(files, messages);
  expect(reply.rows, reply.understood ?? reply.text).toEqual(rows);
});

test.for(['repairs sorted by cost', 'repairs ordered by cost', 'repairs / sorted by cost'])(
  '"%s" leaves no row out',
  async (messages) => {
    const { rows, understood } = await last(REPAIRS, messages);
    expect(understood).toMatch(/^Repairs, sorted by cost/);
    expect(rows).toHaveLength(5);
  },
);

test.for([
  ['open repairs / what does trade mean', 'Trade: Roofing, Plumbing or Wiring'],
  ['what is meant by cost', 'a column of repairs'],
  ['what does open mean?', 'Repairs with status Open'],
  ['what does zorb mean', 'I do not know "zorb"'],
])('"%s" is told how the word is read', async ([messages, text]) => {
  expect(await last(REPAIRS, messages)).toMatchObject({ kind: 'info', text: expect.stringContaining(text) });
});
