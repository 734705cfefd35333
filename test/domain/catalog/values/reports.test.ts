import { expect, test } from 'vitest';
import { replyTo, rowsOf } from './support.ts';

const BALANCES = {
  'balances.csv': `Month,Account,Balance
2026-01-31,Float,10\n2026-01-31,Reserve,200\n2026-02-28,Float,30\n2026-02-28,Reserve,100`,
};
const PERMITS = {
  'permits.csv': `Year,District,Count
2024,All districts,12\n2024,Quay,5\n2024,Heath,7\n2025,All districts,30\n2025,Quay,20\n2025,Heath,10`,
};
const ADVERTS = {
  'adverts.csv': `Day,Placement,Clicks,Cost,CPC
2026-02-01,Banner,10,10,1\n2026-02-01,Video,1,9,9\n2026-02-02,Banner,30,60,2\n2026-02-02,Video,9,21,2.33`,
};
const STAFF = {
  'headcount.csv':
    'Month,Team,Headcount\n2026-01-31,Bar,4\n2026-01-31,Kitchen,5\n2026-02-28,Bar,3\n2026-02-28,Kitchen,8',
};
const LEDGER = {
  'ledger.csv': `Date,Account,Debit,Credit
2026-02-01,1000 Bank,500,\n2026-02-01,4000 Tuition,,500\n2026-02-03,4000 Tuition,50,\n2026-02-03,1000 Bank,,50
2026-02-09,6100 Heating,80,\n2026-02-09,1000 Bank,,80`,
};

test.each([
  [BALANCES, 'total balance', [[130]]],
  [BALANCES, 'total balance | in January', [[210]]],
  [PERMITS, 'how many permits', [[42]]],
  [PERMITS, 'how many permits in 2025', [[30]]],
  [PERMITS, 'how many permits in Quay', [[25]]],
  [ADVERTS, 'average CPC', [[2]]],
  [LEDGER, 'total income', [[450]]],
  [LEDGER, 'how much did we spend', [[80]]],
  [LEDGER, 'total income and expenses', [[450, 80]]],
  [STAFF, 'total headcount', [[11]]],
  [LEDGER, 'total credit', [[630]]],
])('%# the rows of a report are figures already', async (data, asked, rows) => {
  expect(await rowsOf(data, asked)).toEqual(rows);
});

test('the best rate is that of all a thing’s rows', async () => {
  const [best] = await rowsOf(ADVERTS, 'which placement has the highest CPC');
  expect(best).toEqual(['Video', 3]);
});

test('what is left of each month’s bill adds up', async () => {
  const data = { 'rents.csv': BALANCES['balances.csv'].replace('Balance', 'Balance Due') };
  expect(await rowsOf(data, 'total balance due')).toEqual([[340]]);
});

test('headings lose the name of their own table, and a table the list that it is in', async () => {
  const data = {
    'List of plans.csv':
      'plans.id,plans.trial_start,plans.created_at\nP1,2026-01-05,2026-02-01\nP2,2026-01-07,2026-02-03',
  };
  const { understood, rows } = await replyTo(data, 'how many plans in February');
  expect(rows).toEqual([[2]]);
  expect(understood).toMatch(/^Number of plans with created at/);
});
