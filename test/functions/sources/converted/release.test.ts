// What the last release stored about cells that are now read as numbers and dates.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, opened } from '../../../support/data.ts';
import { storeWith } from '../../../support/recording.ts';
import { worker } from '../../../support/workspace.ts';
import recording from './0.1.0.generated.json' with { type: 'json' };
import { FILES, NOW } from './support.ts';

async function restored(files = FILES) {
  const { person, clock } = worker(await opened(folderWith(files)), await storeWith(recording.items));
  clock.now = NOW;
  let threads = 0;
  const say = (...texts: string[]) => person('U1', `new ${++threads}`)(...texts);
  return { say, rows: async (text: string) => (await say(text)).rows };
}

test.for([
  ['amount of Porch', 20],
  ['discount of Porch', 0.4],
  ['created of Porch', '2026-01-06T10:00:00'],
  ['closed at of Porch', '2026-02-01T02:00:00'],
  ['total balance of jobs', -100 - 30 + 20 + 5 - 8],
  ['total duration of shifts', 1.5 + 3 + 0.75],
])('after its changes, %s is %s', async ([question, value]) => {
  expect((await (await restored()).rows(question)).flat()).toContain(value);
});

test('a row that it deleted comes back with its balance as a number', async () => {
  const { say, rows } = await restored();
  expect((await say('undo')).kind).toBe('done');
  expect(await rows('total balance of jobs')).toEqual([[-100 - 30 + 20 + 75.5 + 5 - 8]]);
});

test('a change gives way if its cell now has another value', async () => {
  const { rows } = await restored({ ...FILES, 'jobs.csv': FILES['jobs.csv'].replace('50.00 Dr', '50.00 Cr') });
  expect((await rows('balance of Porch')).flat()).toContain(-50);
});

test.for([
  ['run alpha', 'Fence Porch Roof'],
  ['run bravo', 'Porch'],
  ['run charlie', 'Porch Shed'],
  ['run delta', 'Fence Roof'],
  ['run echo', 'Roof'],
  ['run foxtrot', 'Dawn'],
  ['run golf', 'Fence'],
  ['swift shifts', 'Night'],
  ['basic jobs', 'Shed'],
  ['prepaid jobs', 'Roof'],
  ['dear jobs', 'Fence'],
])('"%s" finds what it did', async ([question, names]) => {
  const rows = await (await restored()).rows(question);
  expect(rows.map(([name]) => name).sort()).toEqual(names.split(' '));
});

test('a saved question about how a number was written is declined', async () => {
  expect((await (await restored()).say('run hotel')).text).toContain('does not fit the data');
});

test('a word that is taught now is in whole units', async () => {
  const { say } = worker(await opened(folderWith({ 'jobs.csv': 'Job,bond_cents\nRoof,1250\nFence,9900\nGate,99\n' })));
  const { rows } = await say('deluxe means bond 99', 'deluxe jobs');
  expect(rows.map(([name]) => name)).toEqual(['Fence']);
});

test("a vocabulary's aliases name cells as their file has them", async () => {
  const words = `tables:
    jobs: { columns: { Balance: { aliases: { prepaid: 100.00 Cr } }, amount_cents: { aliases: { deluxe: 9900 } } } }
    shifts: { columns: { Duration: { aliases: { swift: "00:45:00" } } } }`;
  const folder = folderWith({ ...FILES, 'words.yaml': words });
  const { person } = worker(await opened(folder, { vocabulary: join(folder, 'words.yaml') }));
  const found = [];
  for (const text of ['prepaid jobs', 'deluxe jobs', 'swift shifts']) found.push((await person(text)(text)).rows);
  expect(found.map((rows) => rows.map(([name]) => name))).toEqual([['Roof'], ['Fence'], ['Night']]);
});
