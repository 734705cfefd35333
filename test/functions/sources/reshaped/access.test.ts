import { join } from 'node:path';
import { expect, test } from 'vitest';
import { permitFor } from '../../../../domain/access/policy.ts';
import { viewOf } from '../../../../domain/acts/permits/view.ts';
import { lexiconOf } from '../../../../domain/parser/lexicons.ts';
import { readPolicy } from '../../../../functions/sources/access/read.ts';
import { folderWith, opened } from '../../../support/data.ts';
import { FILES, NOW, STATEMENT } from './support.ts';

/** Every table and column that can be reached under a rule, by name or by a stored meaning. */
async function reached(tables: string, vocabulary?: string) {
  const folder = folderWith({ ...FILES, ...STATEMENT, 'words.yaml': vocabulary ?? '' });
  const { catalog, database } = await opened(folder, { vocabulary: vocabulary && join(folder, 'words.yaml') });
  const policy = readPolicy(`rules: [{ tables: ${tables} }]`, 'access.yaml', catalog);
  const permit = permitFor(policy, { user: 'U1', channel: 'C1', isDirect: false });
  const view = (await viewOf({ catalog, database, now: NOW, timeZone: 'UTC' }, permit)).catalog;
  const { schema } = lexiconOf(view);
  const all = (await opened(folder)).catalog;
  const columns = [...all.entities, ...all.written.entities].flatMap(({ attributes }) =>
    attributes.map(({ id }) => id),
  );
  const shown = view.entities.map(({ table, rows }) => `${table}: ${rows}`);
  return { shown, columns: columns.filter((id) => schema.has(id)).join(', ') };
}

test('whoever may see all that a tidy table is made from is shown it', async () => {
  expect((await reached('[budget, timesheet - Ana, timesheet - Ben]')).shown).toEqual([
    'budget by month: 8',
    'timesheet: 4',
  ]);
});

test("one person's file gives away nobody else's", async () => {
  expect(await reached('[timesheet - Ana]')).toEqual({
    shown: ['timesheet - Ana: 2'],
    columns: 'timesheet - Ana.Job, timesheet - Ana.Task, timesheet - Ana.Hours',
  });
});

test('a hidden month stays hidden', async () => {
  expect((await reached('{ budget: { hide: [Mar 2026, Total] } }')).columns).toBe(
    'budget.Item, budget.Owner, budget.Jan 2026, budget.Feb 2026',
  );
});

test('a limit on rows holds, whichever table it names, and leaves nothing behind it', async () => {
  const written = await reached('{ budget: { rows: { Owner: [Wen] } } }');
  const tidy = await reached('{ budget by month: { rows: { Owner: [Wen] } } }');
  expect([written.shown, tidy.shown]).toEqual([['budget: 2'], ['budget by month: 5']]);
  expect(written.columns).not.toContain('by month');
  expect(tidy.columns).not.toContain('budget.');
});

test('the headings that were written in a hidden column are hidden with it', async () => {
  expect((await reached('{ sales: { hide: [Date] } }')).columns).toBe('sales.Product, sales.Price');
});

test("a limited statement's totals are not shown", async () => {
  expect((await reached('{ accounts: { hide: [Mar 2026] } }')).shown).toEqual(['accounts: 5']);
  expect((await reached('[accounts]')).shown).toEqual(['accounts by month: 14', 'accounts totals: 3']);
});

test('what a vocabulary hides is in neither table', async () => {
  expect((await reached('all', 'tables: { timesheet - Ben: { hidden: true } }')).columns).not.toMatch(
    /Ben|timesheet\./,
  );
  const hiding = 'tables: { budget by month: { columns: { Owner: { hidden: true } } } }';
  expect((await reached('all', hiding)).columns).not.toContain('Owner');
  await expect(reached('[budget]', hiding)).rejects.toThrow('There is no table "budget"');
});
