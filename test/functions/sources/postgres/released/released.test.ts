// What the last release stored about columns whose type is now another.
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { folderWith, opened } from '../../../../support/data.ts';
import { startPostgres, type TestPostgres } from '../../../../support/postgres.ts';
import { storeWith } from '../../../../support/recording.ts';
import { worker } from '../../../../support/workspace.ts';
import recording from './0.1.0.generated.json' with { type: 'json' };
import { TABLES } from './tables.ts';

let server: TestPostgres;
beforeAll(async () => {
  server = await startPostgres();
  await server.sql(TABLES);
});
afterAll(() => server?.stop());

const asked = async (text: string, options = {}) =>
  worker(await opened(server.url, options), await storeWith(recording.items)).say(text);
const holdersIn = ({ rows = [] }) => ['Maya', 'Noor', 'Owen'].filter((name) => rows.flat().includes(name)).join(' ');

test.for([
  ['run alpha', 'Maya Noor'],
  ['run bravo', 'Owen'],
  ['run charlie', 'Maya'],
  ['run delta', 'Maya Noor'],
  ['run echo', 'Owen'],
  ['run foxtrot', 'Noor Owen'],
  ['holders of brief cards', 'Maya Noor'],
  ['holders of vip cards', 'Noor'],
])('"%s" finds what it did', async ([question, holders]) => {
  const reply = await asked(question);
  expect(holdersIn(reply), reply.text).toBe(holders);
});

test('a saved question about how an interval was written is declined', async () => {
  expect((await asked('run golf')).text).toContain('does not fit the data');
});

test("a vocabulary's alias names an interval as the server prints it", async () => {
  const folder = folderWith({
    'words.yaml': 'tables: { cards: { columns: { wait: { aliases: { eager: "-00:20:00" } } } } }',
  });
  expect(holdersIn(await asked('holders of eager cards', { vocabulary: join(folder, 'words.yaml') }))).toBe('Noor');
});
