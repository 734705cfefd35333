import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { open } from '../../cli/library.ts';
import { LONGEST_MESSAGE } from '../../domain/acts/scene.ts';
import { MOST_WORDS } from '../../domain/acts/teach/lessons.ts';
import { excess, MOST_LEVELS, MOST_PARTS } from '../../domain/meaning/size.ts';
import { MOST_ROWS } from '../../domain/sql/running.ts';
import { forOneTurn } from '../../functions/sources/deadline.ts';
import { QueryTimeout } from '../../functions/sources/error.ts';
import { appendEntry } from '../../functions/store/journal.ts';
import { memoryStore } from '../../functions/store/memory.ts';
import { folderWith, opened, sqliteFile } from '../support/data.ts';
import { startSlack } from '../support/slack/mock.ts';
import { direct } from '../support/slack/requests.ts';
import { handlers } from '../support/slack/worker.ts';

let slack: Awaited<ReturnType<typeof startSlack>>;
beforeAll(async () => {
  slack = await startSlack();
});
afterAll(() => slack.close());

const parcels = (rows = 2) =>
  folderWith({ 'parcels.csv': `Parcel,Weight\n${Array.from({ length: rows }, (_, i) => `P-${i},${i}\n`).join('')}` });

async function botOn(data) {
  const bot = await open(data);
  onTestFinished(bot.close);
  return bot;
}

test('a message is read up to its limit, and refused past it', async () => {
  const { say } = await botOn(parcels());
  expect((await say('how many parcels'.padEnd(LONGEST_MESSAGE))).text).toBe('2 parcels');
  expect((await say('how many parcels'.padEnd(LONGEST_MESSAGE + 1))).text).toMatch(/up to 1000 characters/);
});

test('an answer holds the first rows, and counts them all', async () => {
  const { rows, total } = await (await botOn(parcels(MOST_ROWS + 1))).say('list all parcels');
  expect([rows.length, total]).toEqual([MOST_ROWS, MOST_ROWS + 1]);
});

describe('nesting', () => {
  const nested = (levels) => (levels === 0 ? {} : { kind: 'not', condition: nested(levels - 1) });
  const wide = (parts) => ({ where: Array(parts).fill({ kind: 'empty' }) });

  test('is limited in depth and in parts', () => {
    expect([nested(MOST_LEVELS), wide(MOST_PARTS)].map(excess)).toEqual([undefined, undefined]);
    expect(excess(nested(MOST_LEVELS + 1))).toMatch(/16 levels/);
    expect(excess(wide(MOST_PARTS + 1))).toMatch(/300 terms/);
  });

  test('stops definitions that double at each step, and a question that joins two large ones', async () => {
    const { say } = await botOn(folderWith({ 'crates.csv': 'Crate,Weight,Height\nC-1,1,2\nC-2,3,4\n' }));
    const pairs = ['weight height', ...'bcdfghjk'.split('').map((letter) => `zor${letter}ax quib${letter}un`)];
    const replies = [];
    for (const [i, pair] of pairs.slice(1).entries()) {
      const [sum, difference] = pair.split(' ');
      replies.push(await say(`${sum} means ${pairs[i].replace(' ', ' plus ')}`));
      await say(`${difference} means ${pairs[i].replace(' ', ' minus ')}`);
    }
    expect(replies.map(({ kind }) => kind)).toEqual([...Array(7).fill('done'), 'decline']);
    expect(replies.at(-1).text).toMatch(/300 terms.*not learned "zorkax"/);
    expect((await say('zorjax plus quibjun of each crate')).text).toMatch(/300 terms.*Ask it in parts/);
  });
});

test('a word past the last that can be taught is refused', async () => {
  const store = memoryStore();
  const sense = { kind: 'synonym', target: 'parcels' };
  for (let place = 0; place < MOST_WORDS; place++) {
    const phrase = `zq${[...String(place)].map((digit) => 'bcdfghjklm'[digit]).join('')}`;
    const word = {
      phrase,
      english: 'parcels',
      sense,
      entity: 'parcels',
      concepts: [],
      teacher: 'U2',
      day: '2026-03-01',
    };
    await appendEntry(store, place, { kind: 'teach', word, id: phrase, user: 'U2', at: word.day, text: '' });
  }
  const [post] = await handlers(slack, await opened(parcels()), { store }).send(direct('heft means weight'));
  expect(post.text).toMatch(/up to 500 taught words/);
});

describe('a runaway query', () => {
  test('is stopped in SQLite, the person is told, and the message is not tried again', async () => {
    const file = sqliteFile(`CREATE TABLE parcels AS
      WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 20000)
      SELECT i AS id, 'Left at door ' || i AS note FROM n`);
    const { send, delays } = handlers(slack, await opened(file, { timeoutMs: 1 }));
    const [post] = await send(direct('parcels whose note contains "gate"'));
    expect([post.text, delays]).toEqual([expect.stringMatching(/more than 0.001 s and was stopped/), []]);
  });

  test('cannot be spread over the rival readings of a turn', async () => {
    const database = forOneTurn({ dialect: 'sqlite', run: () => sleep(20, 'rows') }, 10);
    expect(await database.run({}, 1)).toBe('rows');
    await expect(database.run({}, 1)).rejects.toThrow(QueryTimeout);
  });
});
