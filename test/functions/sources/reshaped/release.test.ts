// What the last release stored about sheets and columns that are now reshaped.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, opened } from '../../../support/data.ts';
import { storeWith } from '../../../support/recording.ts';
import { worker } from '../../../support/workspace.ts';
import recording from './0.1.0.generated.json' with { type: 'json' };
import { FILES, NOW } from './support.ts';

async function restored(vocabulary?: string) {
  const store = await storeWith(recording.items);
  const folder = folderWith({ ...FILES, 'words.yaml': vocabulary ?? '' });
  const dataset = await opened(folder, { vocabulary: vocabulary && join(folder, 'words.yaml') });
  const { person, clock } = worker(dataset, store);
  clock.now = NOW;
  let threads = 0;
  const say = (...texts: string[]) => person('U1', `new ${++threads}`)(...texts);
  return { dataset, say, person, rows: async (...texts: string[]) => (await say(...texts)).rows };
}

test("its changes are in the tidy tables, a cell that was empty included, and a grouped report's land on the same row", async () => {
  const { rows } = await restored();
  expect(await rows('total amount in February')).toEqual([[1000 + 70 + 31]]);
  expect(await rows('total hours for Ben')).toEqual([[8 + 16]]);
  expect(await rows('total price for Rowan Deli')).toEqual([[250 + 100]]);
});

test('its last change can be undone', async () => {
  const { say, rows } = await restored();
  expect((await say('undo')).kind).toBe('done');
  expect(await rows('total hours for Ben')).toEqual([[8 + 6]]);
});

test('its saved question follows changes to the tidy table', async () => {
  const { say, rows } = await restored();
  expect(await rows('run opener')).toEqual([[1010]]);
  await say('set the amount for Rent in January to 950', 'yes');
  expect(await rows('run opener')).toEqual([[1060]]);
});

test('its taught words are understood, and listed as in force', async () => {
  const { rows } = await restored();
  expect(await rows('how many dear')).toEqual([[1]]);
  expect((await rows('bill payer of Rent')).flat()).toContain('Imre');
  expect(JSON.stringify(await rows('taught words'))).not.toContain('no longer');
});

test('the vocabulary that it offered opens', async () => {
  const { dataset, rows } = await restored(recording.vocabulary);
  expect(dataset.guesses.join('\n')).toContain('read as they are written, and not reshaped');
  expect(await rows('total Feb 2026')).toEqual([[1101]]);
});

test.for([
  ['tables: { budget: { columns: { Mar 2026: { synonyms: [springtime] } } } }', 'total springtime', 1012],
  ['definitions: { lavish: budget with Jan 2026 over 50 }', 'how many lavish', 2],
  ['tables: { sales: { synonyms: [takings] } }', 'total amount in March', 1012],
])('a vocabulary with %s keeps its meaning', async ([vocabulary, question, value]) => {
  expect(await (await restored(vocabulary)).rows(question)).toEqual([[value]]);
});
