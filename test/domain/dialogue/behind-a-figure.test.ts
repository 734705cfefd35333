import { expect, test } from 'vitest';
import { folderWith, opened } from '../../support/data.ts';
import { worker } from '../../support/workspace.ts';

const FILES = {
  invoices: `Invoice No,Customer,Issued,Region,Amount,Amount Due
INV-1,Ida Marsh,2026-10-05,North,100,0
INV-2,Ida Marsh,2026-11-06,North,200,50
INV-3,Raj Noor,2026-11-07,South,400,400
INV-4,Raj Noor,2026-11-08,South,800,0
INV-5,Tove Lind,2026-12-01,North,1600,0
INV-6,Ida Marsh,2026-12-02,South,3200,7`,
  expenses: `Date,Category,Amount
2026-11-02,Rent,900
2026-12-02,Rent,950
2026-12-03,Travel,40
2026-12-09,Travel,60`,
  trips: `Trip ID,From Station,To Station
T1,Quay,Mill
T2,Quay,Mill
T3,Mill,Quay
T4,Park,Quay
T5,Mill,Park`,
};

const rowsAfter = async (files: Record<string, string>, ...texts: string[]) => {
  const reply = await worker(await opened(folderWith(files))).say(...texts);
  return reply.kind === 'answer' ? reply.rows.toSorted() : reply;
};

test.each([
  [
    'invoices',
    'total amount in November',
    'by whom?',
    [
      ['Ida Marsh', 200],
      ['Raj Noor', 1200],
    ],
  ],
  ['invoices', 'how many invoices in November', 'from how many people?', [[2]]],
  [
    'expenses',
    'total amount in December',
    'break that down',
    [
      ['Rent', 950],
      ['Travel', 100],
    ],
  ],
  ['invoices', "Ida Marsh's latest invoice", 'what is her total amount', [[3500]]],
  ['trips', 'how many trips with from station Quay and to station Mill', 'and the other way?', [[1]]],
] as const)('of %s: %s, then %s', async (table, first, second, rows) => {
  expect(await rowsAfter({ [`${table}.csv`]: FILES[table] }, first, second)).toEqual(rows);
});

test('the rows behind what is owed are those that still owe', async () => {
  const rows = await rowsAfter({ 'invoices.csv': FILES.invoices }, 'total amount due for Ida Marsh', 'which ones?');
  expect(rows.map(([number]) => number)).toEqual(['INV-2', 'INV-6']);
});

test('a follow-up stays on its table, though another has its word as a value', async () => {
  const files = {
    'deals.csv': 'Deal Name,Stage,Amount,Close Date\nFir,Closed Won,10,2026-12-01\nOak,Proposal,40,2026-12-20',
    'tickets.csv': 'Id,Status,Created\n1,Open,2026-12-01\n2,Closed,2026-12-02',
  };
  const rows = await rowsAfter(files, 'deals closing this month', 'only open ones');
  expect(rows.map(([name]) => name)).toEqual(['Oak']);
});
