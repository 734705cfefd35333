import { expect, test } from 'vitest';
import { folderWith, opened } from '../../../support/data.ts';
import { worker } from '../../../support/workspace.ts';
import { FILES, NOW, STATEMENT, WITH_RATIOS } from './support.ts';

async function workerOn(files: Record<string, string>) {
  const made = worker(await opened(folderWith(files)));
  made.clock.now = NOW;
  return { ...made, lines: async (sql: string) => (await made.select(sql)).map((row) => row.join()) };
}

const GRID = 'SELECT Item, "Jan 2026", "Feb 2026", "Mar 2026" FROM budget ORDER BY 1';
const [POWER, RENT, WATER] = ['Power,80,70,60', 'Rent,900,910,920', 'Water,30,,32'];

test.for([
  ['set the amount for Power in March to 65', ['Power,80,70,65', RENT, WATER]],
  ['delete the entries for Rent in February', [POWER, 'Rent,900,,920', WATER]],
  ['delete the entries with item Water', [POWER, RENT]],
  ['set the date of the entry for Water in March to 2026-02-01', [POWER, RENT, 'Water,30,32,']],
  ['set the item of the entry for Power in March to Water', ['Power,80,70,', RENT, WATER, 'Water,,,60']],
])('"%s" reaches the cell in the grid, and so does its undoing', async ([command, changed]) => {
  const { say, lines } = await workerOn(FILES);
  expect((await say(command, 'yes')).kind).toBe('done');
  expect(await lines(GRID)).toEqual(changed);
  expect((await say('undo')).kind).toBe('done');
  expect(await lines(GRID)).toEqual([POWER, RENT, WATER]);
});

test("a row that is given to someone else moves to that person's file", async () => {
  const { say, lines } = await workerOn(FILES);
  await say('set the employee of timesheets with task Review to Ben', 'yes');
  expect(await lines('SELECT * FROM "timesheet - Ana"')).toEqual(['J1,Design,5']);
  expect(await lines('SELECT * FROM "timesheet - Ben"')).toEqual(['J1,Build,8', 'J3,Build,6', 'J2,Review,3']);
});

test("a statement's ratios follow what they are the ratios of", async () => {
  const { say, lines } = await workerOn(WITH_RATIOS);
  const ratios = () => lines('SELECT "Gross Margin %", "Wages % of income" FROM "accounts totals"');
  const stated = await ratios();
  await say('set the amount for Rent in February to 420', 'yes');
  expect(await ratios()).toEqual(stated);
  await say(
    'set the amount for Wholesale in February to 5000',
    'yes',
    'set the amount for Wages in March to 401',
    'yes',
  );
  expect(await ratios()).toEqual(['55.7,41', '60.5,30', '61.8,10']);
  await say('undo', 'undo');
  expect(await ratios()).toEqual(stated);
});

test("a statement's results move with their parts", async () => {
  const { say, lines } = await workerOn(STATEMENT);
  const results = () => lines('SELECT "Gross Profit", "Net Income" FROM "accounts totals"');
  await say('set the amount for Rent in February to 420', 'yes');
  expect(await results()).toEqual(['2040,120', '1975,55', '2480,510']);
  await say('delete the entries with account Courses', 'yes');
  expect(await results()).toEqual(['1590,-330', '1975,55', '1870,-100']);
  await say('undo', 'undo');
  expect(await results()).toEqual(['2040,120', '1975,-45', '2480,510']);
});
