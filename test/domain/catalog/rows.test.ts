// What an export's rows are, and which of their amounts, dates and links a question means when it does not say.
import { describe, expect, test } from 'vitest';
import { readColumnName } from '../../../domain/catalog/inference/names.ts';
import { csv, team } from './things/support.ts';

const times = <Row>(count: number, row: (at: number) => Row): Row[] =>
  Array.from({ length: count }, (_, at) => row(at));
const day = (at: number): string => `2026-03-${String(1 + (at % 28)).padStart(2, '0')}`;

test.for([
  ['INSP_RSLT', 'inspection result'],
  ['viol_cd', 'violation code'],
  ['loan_offcr', 'loan officer'],
  ['Parent/carer', 'parent carer'],
  ['cont_id', 'cont id'],
  ['MTTR', 'mttr'],
])('the heading %s reads as "%s"', ([heading = '', words]) => {
  expect(readColumnName(heading).words.join(' ')).toBe(words);
});

const FILES: Record<string, Record<string, string>> = {
  leave: {
    'Staff.csv': 'Name,Department\nIda Marsh,Kilns\nRaj Noor,Shop\nTove Lind,Office',
    'Leave requests.csv': csv(
      'Requested,Name,From,To,Days,Approved by',
      times(6, (at) => [`2026-02-1${at}`, at < 4 ? 'Ida Marsh' : 'Raj Noor', day(at), day(at + 1), 2, 'Tove Lind']),
    ),
  },
  audits: {
    'Audits.csv': csv(
      'Audit ID,Audit Date,Score,Finding Code,Finding Description,Finding Status',
      times(12, (at) => {
        const audit = at < 10 ? Math.floor(at / 2) : at;
        const finding = [`F${at % 3}`, ['No guard', 'Spill', 'Loose cable'][at % 3], at % 2 ? 'Fixed' : 'Raised'];
        return [`A${audit}`, day(audit), 80 + audit, ...(at < 10 ? finding : ['', '', ''])];
      }),
    ),
  },
  groups: {
    'Tidewell-Pottery-Works-Ad-groups.csv': csv(
      'Ad group name,Day,Clicks',
      times(30, (at) => [['Mugs', 'Bowls', 'Vases'][at % 3], day(Math.floor(at / 3)), at]),
    ),
  },
  deals: {
    'deals.csv': `Title,Value,Total activities,Stage,Status,Currency
Kiln,900,1,Proposal,Open,GBP\nWheel,300,8,Proposal,Lost,GBP\nGlaze,200,3,Demo,Open,GBP\nClay,100,2,Demo,Won,GBP`,
  },
  settlement: {
    'export.csv': `Date,Settlement ID,Type,Quantity,Selling fees,Total
2026-03-01,S1,Order,2,-3.00,40.00\n2026-03-02,S1,Order,1,-1.50,20.00
2026-03-03,S1,Refund,1,1.50,-20.00\n2026-03-04,S1,Transfer,,0,-40.00`,
  },
  loans: {
    'tape.csv': `ln_no,orig_amt,int_rt,pmt_amt,mat_dt,nxt_due_dt,amt_due
L1,9000,4.5,120.50,2031-01-01,2026-04-01,0\nL2,5000,6.1,410.25,2027-01-01,2026-04-02,410.25`,
  },
  stacked: {
    'Sales.csv': `Region,Target\nNorth,100\nSouth,200\n
Date,Item,Rep,Quantity,Amount\n2026-01-02,Mug,Ida,2,10\n2026-01-03,Cup,Raj,1,7\n2026-01-04,Pot,Ida,3,30`,
  },
  book: {
    'Cash book.csv': 'Date,Details,Money in,Money out\n2026-03-01,Clay,,40\n2026-03-02,Stall,90,\n2026-03-03,Clay,,15',
  },
  tasks: { 'Tasks.csv': 'Name,Actual time\nGlaze,0:30\nFire,9:00\nPack,2:30' },
};

describe('what a question leaves unsaid', () => {
  test.for<[string, string, unknown[][]]>([
    [
      'leave',
      'total days by department',
      [
        ['Kilns', 8],
        ['Shop', 4],
      ],
    ],
    ['leave', 'how many leave requests in March 2026', [[6]]],
    ['audits', 'how many audits', [[7]]],
    ['audits', 'how many findings', [[10]]],
    ['groups', 'how many ad groups', [[3]]],
    ['deals', 'how much did we win', [[100]]],
    ['deals', 'how many deals are in proposal', [[1]]],
    ['deals', 'how many lost deals are in proposal', [[1]]],
    ['settlement', 'total quantity', [[3]]],
    ['settlement', 'total revenue', [[60]]],
    ['settlement', 'total quantity of refunds', [[1]]],
    ['loans', 'how much are the loans worth in total', [[14000]]],
    ['book', 'how much on clay', [[55]]],
    ['stacked', 'total target', [[300]]],
    ['stacked', 'total amount', [[47]]],
  ])('%s: %s', async ([name, question, rows]) => {
    const reply = await (await team(FILES[name] ?? {})).say(question);
    expect(reply.rows, reply.understood ?? reply.text).toEqual(rows);
  });
});

test('a time that is never past noon, and sometimes under an hour, is a duration', async () => {
  const { catalog } = await team(FILES.tasks ?? {});
  expect(catalog.entities[0]?.attributes[1]?.role).toBe('measure');
});

test('the wide table keeps the name of a file that has a short one above it', async () => {
  const { catalog } = await team(FILES.stacked ?? {});
  expect(catalog.entities.map(({ id, rows }) => [id, rows])).toEqual([
    ['Sales', 3],
    ['Sales 2', 2],
  ]);
});

test("a statement's opening sums are no table", async () => {
  const text = FILES.stacked?.['Sales.csv']?.replace(
    /^.*200/s,
    'Summary,Amount\nOpening balance,100\nClosing balance,147',
  );
  expect((await team({ 'Sales.csv': text ?? '' })).catalog.entities).toHaveLength(1);
});

test('an amount on which an order disagrees beyond the sample has a caveat', async () => {
  const lines = times(24_000, (at) => {
    const order = Math.floor(at / 2);
    return [`SO-${order}`, at % 50, 3 + (order % 7), at === 23_999 ? 99 : 1 + (order % 5)];
  });
  const { say } = await team({ 'orders.csv': csv('Order No,Line Amount,Handling,Shipping', lines) });
  expect((await say('total handling')).notes).toEqual([]);
  expect((await say('total shipping')).notes).toEqual([
    'Shipping counts once for each order, but 1 order has rows that disagree on it. Only one of the values is counted.',
  ]);
});
