import { expect, test } from 'vitest';
import { agreeing } from '../../../domain/dialogue/support.ts';
import { asFiles } from '../../../domain/tidy/support.ts';
import { folderWith, opened } from '../../../support/data.ts';
import { worker } from '../../../support/workspace.ts';
import { NOW, STATEMENT } from './support.ts';

const PLAN = asFiles({
  'spending 2026.csv': `,,Jan,,Feb,,Mar,
    Team,Purpose,Actual,Budget,Actual,Budget,Actual,Budget
    Shop,Travel,300,100,50,100,,100
    Shop,Software,200,250,210,250,,250
    Yard,Travel,90,100,80,100,,100
    Yard,Fuel,280,300,260,300,,300`,
});
const SCHOOLS = asFiles({
  'pupils 2023-24.csv': 'School,Places\nElm,310\nOak,200',
  'pupils 2024-25.csv': 'School,Places\nElm,320\nOak,190',
});

async function ask(files, question: string) {
  const { say, clock } = worker(await opened(folderWith(files)));
  clock.now = NOW;
  const reply = await agreeing(say)(question);
  return reply.kind === 'answer' ? reply.rows.map((row) => row.join()).join(' ') : reply.kind;
}

test.for([
  ['gross profit in March', '2480'],
  ['total income in Q1', '11620'],
  ['net profit this year', '585'],
  ['how much did we spend in February', '3995'],
  ['rent in February', '520'],
  ['wholesale by month', '2026-01,3210 2026-02,3950 2026-03,3400'],
  ['which month had the lowest profit', '2026-02,-45'],
  ['which months did we make a loss', '2026-02,-45'],
  ['income and expenses in March', 'Expenses,1970 Income,4010'],
  ['income breakdown for March', '4000 Wholesale,3400 4100 Courses,610'],
  ['cash at bank', '5585'],
  ['cash at bank in Q1', '5585'],
])('of a statement: %s', async ([question, answer]) => {
  expect(await ask(STATEMENT, question)).toBe(answer);
});

test("a statement's income is never added to its costs", async () => {
  expect(await ask(STATEMENT, 'sum of amount in January')).not.toBe(String(3660 + 1620 + 1920));
});

test.for([
  ['top 2 purposes by actual', 'Fuel,540 Travel,520'],
  ['which purposes had actual over 500', 'Fuel,540 Travel,520'],
  ['budget vs actual by team in January', `Shop,500,350,150,${50_000 / 350} Yard,370,400,-30,92.5`],
  ['which teams are over budget', 'Shop,60'],
  ['actuals by month', '2026-01,870 2026-02,600'],
  ['how much was budgeted for March', '750'],
])('of a grid: %s', async ([question, answer]) => {
  expect(await ask(PLAN, question)).toBe(answer);
});

test('a split year is the one that a file is named for', async () => {
  expect(await ask(SCHOOLS, 'total places in 2024-25')).toBe('510');
});

test('May is a month, where the months have no year', async () => {
  expect(await ask({ 'plan.csv': 'Item,April,May,June\nRent,900,910,920\nPower,80,70,60\n' }, 'rent in may')).toBe(
    '910',
  );
});

test("a column of the table beside is not answered with this one's", async () => {
  const { say } = worker(
    await opened(folderWith({ 'plan.csv': 'Tool,Cost,,Worker,Days\nHoe,100,,Ana,5\nRake,21,,Ben,7\n,,,Cy,1\n' })),
  );
  expect((await say('how many tools')).rows).toEqual([[2]]);
  expect(['clarify', 'decline']).toContain((await say('cost for Ana')).kind);
});
