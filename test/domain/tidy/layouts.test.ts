import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { LIMITS } from '../../../domain/tidy/grid.ts';
import { casesIn, tidied } from './support.ts';

const FOLDER = join(import.meta.dirname, 'layouts');

describe.each(readdirSync(FOLDER))('%s', (name) => {
  test.for(casesIn(readFileSync(join(FOLDER, name), 'utf8')))('$title', async ({ files, tables }) => {
    expect((await tidied(files)).tables).toEqual(tables);
  });
});

test('says what was done, and to which lines and columns', async () => {
  const { guesses } = await tidied({
    'costs 2026.csv': `Item,Jan,Feb,Mar,Total
      Premises,,,,
      Rent,900,910,920,2730
      Power,80,70,60,210
      Total premises,980,980,980,2940`,
  });
  expect(guesses).toContain('Left out as headings: line 2 "Premises"');
  expect(guesses).toContain('Left out as totals: line 5 "Total premises');
  expect(guesses).toContain('3 columns are read as Month and Costs: "Jan", "Feb", "Mar"');
  expect(guesses).toContain('Left out as worked out from those: "Total"');
});

test.for([
  ['alone', 'North,Ann,100\nNorth,Bo,200\nNorth,,300\nSouth,Cy,40\nSouth,Di,10\nEast,Ed,70', true],
  [
    'among others that do not',
    'North,Ann,1\nNorth,Bo,2\nNorth,,3\nSouth,Cy,4\nSouth,Di,1\nSouth,,2\nEast,Ed,7\nEast,Flo,1\nEast,,4',
    false,
  ],
] as const)('a row with less text that adds up its group %s is kept', async ([, rows, isDoubted]) => {
  const { tables, guesses } = await tidied({ 'sales.csv': `Region,Rep,Amount\n${rows}` });
  expect(tables.sales).toBe(`Region,Rep,Amount\n${rows}`);
  expect(guesses.includes('(if they are subtotals, delete them): line 4')).toBe(isDoubted);
});

test('a report with more blocks than there may be tables is one table', async () => {
  const block = (at) => `Account:,A${at},Name:,Firm ${at}\nRef,Type,Day,Value,Tax\nr${at},SI,2026-01-05,${at}.5,1\n`;
  const { tables } = await tidied({
    'activity.csv': Array.from({ length: LIMITS.tables + 2 }, (_, at) => block(at)).join('\n'),
  });
  const lines = tables.activity.split('\n');
  expect([Object.keys(tables), lines.length, lines[0], lines.at(-1)]).toEqual([
    ['activity'],
    LIMITS.tables + 3,
    'Ref,Type,Day,Value,Tax,Account,Name',
    'r201,SI,2026-01-05,201.5,1,A201,Firm 201',
  ]);
});

test('files are not merged without one that is too long to join them', async () => {
  const { heldCells } = LIMITS;
  onTestFinished(() => void Object.assign(LIMITS, { heldCells }));
  LIMITS.heldCells = 5;
  const [short, long] = ['Rep,Units\nAna,1', 'Rep,Units\nAna,2\nBen,3\nCy,7\nDi,9'];
  const { tables } = await tidied({ 'sales jan.csv': short, 'sales feb.csv': short, 'sales mar.csv': long });
  expect(Object.keys(tables)).toEqual(['sales jan', 'sales feb', 'sales mar']);
});
