import { expect, test } from 'vitest';
import { csv, said, team } from '../merge/support.ts';

const ROWS = [
  '2026-03-01,Alder,100,100',
  '2026-03-02,Birch,-30,70',
  '2026-03-04,Cedar,50,120',
  '2026-03-06,Damson,-10,110',
];
const statement = (rows = ROWS, headings = 'Date,Payee,Amount,Balance') =>
  csv('statement', `${headings}; ${rows.join(';')}`);
const SIDES = [
  '2026-03-01,Alder,,100,100',
  '2026-03-02,Birch,30,,70',
  '2026-03-04,Cedar,,50,120',
  '2026-03-06,Damson,10,,110',
];
const BIRCH = 'set the amount for Birch to -80';

async function ledger(files) {
  const all = await team(files);
  const balances = async () =>
    (await all.lines('statement'))
      .sort()
      .map((line) => line.split(',').at(-1))
      .join();
  return { ...all, balances };
}

test.for([
  [BIRCH, '100,20,70,60'],
  ['set the amount for Alder to 200', '200,170,220,210'],
  ['delete Birch', '100,150,140'],
  ['delete Alder', '-30,20,10'],
  ['add a transaction with payee Elm, amount 5 and date 3 March 2026', '100,70,75,125,115'],
  ['add a transaction with payee Elm, amount 5 and date 6 March 2026', '100,70,120,110,115'],
  ['set the date for Birch to 5 March 2026', '100,150,120,110'],
  ['set the balance for Alder to 500', '500,470,520,510'],
])('a running balance follows "%s" and its undoing, in either order of the rows', async ([command, expected]) => {
  for (const rows of [ROWS, ROWS.toReversed()]) {
    const { ann, balances } = await ledger(statement(rows));
    expect(said(await ann(command))).toContain('Balance is a running figure');
    await ann(command, 'yes');
    expect(await balances()).toBe(expected);
    expect(said(await ann('latest balance'))).not.toContain('out of date');
    expect((await ann('undo')).kind).toBe('done');
    expect(await balances()).toBe('100,70,120,110');
  }
});

test('the latest balance is that of the changed amounts', async () => {
  const { ann } = await team(statement());
  expect((await ann(BIRCH, 'yes', 'latest balance')).rows.flat()).toContain(60);
});

test('it follows debits and credits', async () => {
  const { ann, balances } = await ledger(statement(SIDES, 'Date,Payee,Debit,Credit,Balance'));
  await ann('set the debit for Birch to 80', 'yes', 'set the credit for Cedar to 55', 'yes');
  expect(await balances()).toBe('100,20,75,65');
});

test('each account has its own, and a row that has none is left so', async () => {
  const rows = [
    '01,Cash,Alder,10,110',
    '02,Bank,Birch,7,507',
    '03,Cash,Cedar,5,',
    '04,Bank,Damson,-2,505',
    '05,Cash,Elm,3,118',
  ];
  const { ann, balances } = await ledger(
    statement(
      rows.map((row) => `2026-03-${row}`),
      'Date,Account,Payee,Amount,Balance',
    ),
  );
  await ann('set the amount for Alder to 20', 'yes');
  expect(await balances()).toBe('120,507,,505,128');
});

test('changes to it are undone in any order, and a deleted row comes back to the balance of the day', async () => {
  const { ann, bo, balances } = await ledger(statement());
  await ann(BIRCH, 'yes');
  await bo('delete Cedar', 'yes');
  expect(await balances()).toBe('100,20,10');
  await ann('undo');
  expect(await balances()).toBe('100,70,60');
  await bo('undo');
  expect(await balances()).toBe('100,70,120,110');
});

test('a new row is not taken for the deleted one whose number it has', async () => {
  const { ann, balances } = await ledger(statement(ROWS.toReversed()));
  await ann('delete Alder', 'yes', 'add a transaction with payee Elm, amount 5 and date 6 March 2026', 'yes');
  expect(await balances()).toBe('-30,20,10,15');
});

test("it runs through a fresh export's rows, with no conflict, until the source takes the change in", async () => {
  const { ann, balances, load } = await ledger(statement());
  await ann(BIRCH, 'yes', 'delete Cedar', 'yes');
  await load(statement([...ROWS, '2026-03-08,Elm,7,117']));
  expect(await balances()).toBe('100,20,10,17');
  await load(statement([ROWS[0], '2026-03-02,Birch,-80,20', '2026-03-06,Damson,-10,10', '2026-03-08,Elm,9,19']));
  expect(await balances()).toBe('100,20,10,19');
  expect(said(await ann('conflicts'))).toContain('No change is in conflict');
});

test('it follows for someone who may not see it', async () => {
  const { under, balances } = await ledger(statement());
  const bo = under('Bo', { statement: { hide: ['Balance'] } });
  const replies = [await bo(BIRCH), await bo(BIRCH, 'yes'), await bo('list transactions')];
  expect(await balances()).toBe('100,20,70,60');
  expect(JSON.stringify(replies)).not.toContain('Balance');
});

test('a figure that is typed over one in the middle stands, and answers say that it does not follow', async () => {
  const { ann, balances } = await ledger(statement());
  await ann('set the balance for Cedar to 200', 'yes');
  expect(await balances()).toBe('100,70,200,190');
  expect(said(await ann('latest balance'))).toContain('Balance may be out of date');
});

test('between an opening and a closing line it follows, and the closing line is said not to', async () => {
  const rows = ['2026-02-28,Opening balance,,0', ...ROWS, '2026-03-31,Closing balance,,110'];
  const { ann, balances } = await ledger(statement(rows));
  expect(said(await ann(BIRCH))).toMatch(/Closing balance .*may be left out of date/i);
  await ann(BIRCH, 'yes');
  expect(await balances()).toBe('100,20,70,60');
  expect(said(await ann('closing balance of summaries'))).toContain('may be out of date');
});

test.for([1, 2, 3])(
  'after any changes and undos, each balance is the sum of the amounts so far: seed %i',
  async (seed) => {
    let state = seed * 7919;
    function below(limit: number): number {
      state = (state * 48271) % 2147483647;
      return state % limit;
    }
    const { ann, bo, lines } = await team(statement(seed % 2 ? ROWS : ROWS.toReversed()));
    const rows = async () => (await lines('statement')).sort().map((line) => line.split(','));
    for (let step = 0; step < 15; step++) {
      const all = await rows();
      const [payee, day] = [all[below(all.length)][1], `2026-03-${10 + step}`];
      const command = [
        [`set the amount for ${payee} to ${below(90) + 201}`, 'yes'],
        [`set the date for ${payee} to ${day}`, 'yes'],
        [
          `add a transaction with payee "Shop ${'abcdefghijklmno'[step]}", amount ${below(90) + 1} and date ${day}`,
          'yes',
        ],
        all.length > 2 ? [`delete the transaction with payee ${payee}`, 'yes'] : ['undo'],
        ['undo'],
      ][below(5)];
      await [ann, bo][below(2)](...command);
      const after = await rows();
      const sums = after.map((_, at) => after.slice(0, at + 1).reduce((sum, row) => sum + Number(row[2]), 0));
      expect(
        after.map((row) => Number(row[3])),
        command[0],
      ).toEqual(sums);
    }
    expect((await rows()).map(String)).not.toEqual(ROWS);
  },
);
