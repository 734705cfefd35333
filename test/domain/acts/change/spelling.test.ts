import { expect, test } from 'vitest';
import { spellDate, spellNumber } from '../../../../domain/acts/change/rewriting/spelling.ts';
import { movesOf } from '../../../../domain/acts/change/rewriting/totals.ts';

test.for([
  [1234.5, ['$8.00', '$1,000.00'], '$1,234.50'],
  [-3, ['£8.00'], '-£3.00'],
  [3, ['-8.00'], '3'],
  [-3, ['8.00 Dr', '2.00 Cr'], '3.00 Cr'],
  [1.234, ['750'], '1.2340'],
  [0.0000001, ['TBD', '5%'], '0.0000001%'],
  [2500, ["CHF 1'200"], "CHF 2'500"],
] as const)('%d among %j is %s', ([value, examples, spelt]) => {
  expect(spellNumber(value, examples, { mark: '.', negative: 'cr' })).toBe(spelt);
});

test.for([
  ['2026-05-04', '3/25/26', 'mdy', '5/4/26'],
  ['2026-05-04', '25.03.2026', 'dmy', '04.05.2026'],
  ['2026-09-04', '03-MAR-26', 'dmy', '04-SEP-26'],
  ['2026-09-04', 'March 3, 2026', 'mdy', 'September 4, 2026'],
  ['2026-09-04', 'March 3rd, 2026', 'mdy', '2026-09-04'],
  ['2026-09-04', 'Tue, 3 Mar 2026', 'dmy', '2026-09-04'],
  ['2026-09-04', '20260303', 'ymd', '20260904'],
  ['1926-09-04', '3/25/26', 'mdy', '1926-09-04'],
  ['2026-09-04T15:05:00', '3/25/2026 9:00 AM', 'mdy', '9/4/2026 3:05 PM'],
  ['2026-09-04T15:05:00', '2026-03-01T09:30:00+02:00', 'ymd', '2026-09-04T15:05:00+02:00'],
  ['2026-09-04', '2026-03-01 09:30 UTC', 'ymd', '2026-09-04 00:00 UTC'],
] as const)('%s beside %s (%s) is %s', ([iso, example, order, spelt]) => {
  expect(spellDate(iso, [example], order)).toBe(spelt);
});

const marks = (...each: (number | null)[][]) => each.map(([line, value, rows, sum]) => ({ line, value, rows, sum }));

test('a closing balance moves and an opening one does not, and so does a total over its rows', () => {
  const balances = marks([0, null, 0, 0], [2, 100, 0, 0], [5, 130, 2, 30], [9, null, 2, 30]);
  expect([...movesOf(balances, [{ line: 3, by: 5 }], new Map())]).toEqual([
    [2, 0],
    [5, 5],
  ]);
  const headings = marks([0, null, 0, 0], [2, 30, 0, 0], [5, 7, 2, 30], [9, null, 4, 37]);
  expect([...movesOf(headings, [{ line: 6, by: 5 }], new Map())]).toEqual([
    [2, 0],
    [5, 5],
  ]);
});
