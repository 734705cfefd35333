import { expect, test } from 'vitest';
import { converse } from '../../../functions/store/converse.ts';
import { memoryStore } from '../../../functions/store/memory.ts';
import { folderWith, opened } from '../../support/data.ts';
import { lastReply, talk, world, worldOf } from './support.ts';

test('the stored item stays under 32 KB over 500 turns, and the conversation still works', async () => {
  const store = memoryStore();
  const say = (text, user = 'U1') => converse(store, 'c', { text, user }, world);
  const round = (n) => [
    'tickets',
    'their clients',
    'their projects',
    'their invoices',
    `over ${n}`,
    'the others',
    'salary of maya',
    '2',
    'i am sunita',
    'clients in',
  ];
  let largest = 0;
  for (let n = 0; n < 50; n++) {
    for (const text of round(n)) {
      await say(text, `U${n}`);
      largest = Math.max(
        largest,
        Buffer.byteLength((await store.get({ partition: 'conversation#c', sort: 'state' })).body),
      );
    }
  }
  expect(largest).toBeGreaterThan(4000);
  expect(largest).toBeLessThan(32 * 1024);
  await say('how many clients are in oregon');
  expect((await say('what about idaho')).rows).toEqual([[1]]);
});

const TREES = 'Name,Wood,Height\nOak,North,20\nElm,North,30\nYew,South,10\nAsh,South,15\n';

test.for([
  ['is gone', TREES.replace('Height', 'Girth')],
  ['has changed its type', TREES.replace(/\d+/g, 'tall')],
])('when a column of the last question %s, the user is told and nothing is carried over', async ([, changed]) => {
  const [before, after] = [
    await opened(folderWith({ 'trees.csv': TREES })),
    await opened(folderWith({ 'trees.csv': changed })),
  ];
  const say = talk(worldOf(before));
  expect((await say('trees with height over 12')).total).toBe(3);
  const reply = await say('how many trees are in south', worldOf(after));
  expect(reply).toMatchObject({ rows: [[2]], notes: [expect.stringMatching(/changed shape/)] });
  expect((await say('what about north', worldOf(after))).notes).toEqual([]);
});

test('new rows and other columns leave the conversation as it was', async () => {
  const say = talk(worldOf(await opened(folderWith({ 'trees.csv': TREES }))));
  await say('trees in north');
  const grown = await opened(folderWith({ 'trees.csv': `${TREES.replace('Height', 'Girth')}Fir,North,5\n` }));
  expect(await say('how many is that', worldOf(grown))).toMatchObject({ rows: [[3]], notes: [] });
});

test('threads share nothing, but a person is asked who they are only once', async () => {
  const store = memoryStore();
  const say = (thread, text, user = 'U1') => converse(store, thread, { text, user }, world);
  expect((await say('a', 'my salary')).text).toMatch(/^Who are you/);
  expect((await say('a', 'sunita')).rows[0]).toContain('Sunita Raghavel');
  expect((await say('c', 'how many is that')).kind).not.toBe('answer');
  expect((await say('b', 'my salary')).rows[0]).toContain('Sunita Raghavel');
  expect((await say('b', 'my salary', 'U2')).text).toMatch(/^Who are you/);
});

test.for([{ name: 'Tobias Wrenfield' }, { name: 'Toby', email: 'tobias.wrenfield@example.com' }])(
  '"me" is found from %o',
  async (profile) => {
    expect((await lastReply({ text: 'tickets assigned to me', ...profile })).understood).toBe(
      'Tickets assigned to Tobias Wrenfield',
    );
  },
);

test('a profile that only partly matches is not taken on trust', async () => {
  expect((await lastReply({ text: 'my salary', name: 'Tobias' })).text).toMatch(/^Who are you/);
});

test('for someone who is not in the data, "my" is listed as ignored', async () => {
  expect(await lastReply('my clients', 'nobody')).toMatchObject({ total: 36, ignored: ['my'] });
});

test.for(['show me the clients', 'can I see the clients', 'I need the clients', 'list the clients for me'])(
  '"%s" is not about its writer',
  async (text) => {
    expect(await lastReply(text)).toMatchObject({ total: 36 });
  },
);

test.for(['@Tobias Wrenfield', '@tobias', '@tobias.wrenfield'])('%s is a person of the data', async (mention) => {
  expect((await lastReply(`tickets assigned to ${mention}`)).total).toBe(29);
});
