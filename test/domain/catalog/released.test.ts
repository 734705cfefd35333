// What a team stored under the names that the first release gave still works. That release wrote `items.json`: never record it again.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { permitFor } from '../../../domain/access/policy.ts';
import { viewOf } from '../../../domain/acts/permits/view.ts';
import { readPolicy } from '../../../functions/sources/access/read.ts';
import { memoryStore } from '../../../functions/store/memory.ts';
import { opened } from '../../support/data.ts';
import { worker } from '../../support/workspace.ts';
import { talk, worldOf } from '../dialogue/support.ts';

const at = (name: string) => join(import.meta.dirname, 'released', name);

test('a vocabulary, taught words, saved questions and the journal', async () => {
  const store = memoryStore();
  for (const { key, item } of JSON.parse(readFileSync(at('items.json'), 'utf8'))) await store.put(key, item, undefined);
  const { person } = worker(await opened(at('data'), { vocabulary: at('words.yaml') }), store);
  const answers = {
    'how many chores': '3',
    'how many potters': '2',
    'total heft': '17',
    'how many hefty jiras': '2',
    'how many guarded jiras': '1',
    'how many veterans': '1',
    'how many issues have the sticker security': '2',
    'how many fresh jiras': '2',
    'how many youngsters': '1',
    'how many thirsty employees': '1',
    'second label': '1',
    load: 'Done,4 To Do,13',
  };
  for (const [text, rows] of Object.entries(answers)) {
    const reply = await person(text)(text);
    expect.soft(reply.rows?.join(' ') ?? reply.text, text).toBe(rows);
  }
});

test('an access file', async () => {
  const policy = `
rules:
  - tables:
      Jira: { hide: [Labels 2, Custom field (Story Points)], rows: { Status: [To Do] } }
      tidewell-llc-employee-roster-2026-01-05: { hide: [Salary] }`;
  const permit = permitFor(readPolicy(policy, 'access.yaml'), { user: 'U1', channel: 'D1', isDirect: true });
  const world = await viewOf(worldOf(await opened(at('data'))), permit);
  const ask = (text: string) => talk(world)(text);
  expect((await ask('how many issues')).rows).toEqual([[2]]);
  expect((await ask('how many employees')).rows).toEqual([[2]]);
  expect([(await ask('total story points')).kind, (await ask('total salary')).kind]).toEqual(['decline', 'decline']);
});
