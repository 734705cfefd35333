import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { EVERYTHING } from '../../../domain/access/policy.ts';
import { newConversation } from '../../../domain/acts/conversation.ts';
import { memoryStore } from '../../../functions/store/memory.ts';
import { takeSharedTurn } from '../../../functions/store/workspace.ts';
import { folderWith, opened, sqliteFile } from '../../support/data.ts';
import { startDynamo } from '../../support/dynamo.ts';
import { NOON, worker } from '../../support/workspace.ts';

const FILES = {
  'shelves.csv': 'Shelf,Room\nNorth,Hall\nSouth,Hall\nAttic,Loft\n',
  'crates.csv': 'Crate ID,Shelf,Status,Weight\nC-1,North,Packed,10\nC-2,North,Shipped,20\nC-3,South,Packed,30\n',
};
const ALL = 'SELECT * FROM crates ORDER BY 1';
const ORIGINAL = [
  ['C-1', 'North', 'Packed', 10],
  ['C-2', 'North', 'Shipped', 20],
  ['C-3', 'South', 'Packed', 30],
];

async function depot(files = FILES, store = memoryStore()) {
  const at = worker(await opened(folderWith(files)), store);
  return { ...at, ann: at.person('Ann'), bo: at.person('Bo') };
}

describe('a change', () => {
  test('is made only on a yes, and then on every worker', async () => {
    const { ann, select, store } = await depot();
    const other = await depot(FILES, store);
    await ann('move C-1 to Attic');
    expect(await select(ALL)).toEqual(ORIGINAL);
    expect(await ann('yes please')).toMatchObject({ kind: 'done' });
    expect((await other.select(ALL))[0]).toEqual(['C-1', 'Attic', 'Packed', 10]);
  });

  test('brings its new values into every worker’s lexicon', async () => {
    const { ann, store } = await depot();
    await ann('set the status of C-1 to Quarantined', 'yes');
    const { bo } = await depot(FILES, store);
    expect((await bo('crates with status Quarantined')).rows.map(([id]) => id)).toEqual(['C-1']);
  });

  test.for([
    ['a no', ['no', 'yes']],
    ['a question', ['how many crates', 'yes']],
    ['a command that failed', ['delete C-99', 'yes']],
    ['a doubt', ['yes?']],
  ])('is not made after %s', async ([, turns]) => {
    const { ann, select } = await depot();
    expect((await ann('delete C-1', ...turns)).kind).not.toBe('done');
    expect(await select(ALL)).toEqual(ORIGINAL);
  });

  test('is confirmed only by the person who asked', async () => {
    const { person, select } = await depot();
    const [ann, bo] = [person('Ann', 'thread'), person('Bo', 'thread')];
    const { question } = await ann('delete C-1');
    expect((await bo('yes')).text).toMatch(/^Only the person who asked/);
    expect((await bo.press(question, 1)).text).toMatch(/^Only the person who asked/);
    expect(await select(ALL)).toEqual(ORIGINAL);
    expect((await ann.press(question, 1)).kind).toBe('done');
  });

  test('is not made by the button of the proposal that it replaced', async () => {
    const { ann, select } = await depot();
    const { question } = await ann('delete C-1');
    await ann('C-2 instead');
    expect((await ann.press(question, 1)).kind).toBe('info');
    expect(await select(ALL)).toEqual(ORIGINAL);
  });

  test('expires', async () => {
    const { ann, clock, select } = await depot();
    await ann('delete C-1');
    clock.now = new Date(NOON.getTime() + 16 * 60_000);
    expect((await ann('yes')).text).toMatch(/over 15 minutes ago/);
    expect(await select(ALL)).toEqual(ORIGINAL);
  });

  test.for([
    ['a cell that it sets', 'set the weight of C-1 to 11', 'Set Weight of C-1 from 11 to 16'],
    ['another cell of its row', 'move C-1 to Attic', 'Set Weight of C-1 from 10 to 15'],
    ['which rows it describes', 'mark C-2 as packed', 'Change 3 crates'],
  ])('is shown again if someone has changed %s', async ([, meanwhile, shown]) => {
    const { ann, bo } = await depot();
    await ann('raise the weight of packed crates by 5');
    await bo(meanwhile, 'yes');
    const again = await ann('yes');
    expect([again.kind, again.text]).toEqual(['confirm', expect.stringMatching(/^The data has changed/)]);
    expect(again.understood).toContain(shown);
    expect((await ann('yes')).kind).toBe('done');
  });

  test('has a cap on rows', async () => {
    const rows = Array.from({ length: 501 }, (_, i) => `C-${i},Packed`).join('\n');
    const { ann } = await depot({ 'crates.csv': `Crate ID,Status\n${rows}` });
    expect((await ann('delete all crates')).text).toMatch(/^There are 501 crates, and I change at most 500/);
  });

  test('tells apart equal rows of a table with no key, and keeps what it cannot show', async () => {
    const file = sqliteFile(`CREATE TABLE visits (guest TEXT, fee TEXT, note TEXT NOT NULL);
      INSERT INTO visits VALUES ('Ivo', '$1,200', ''), ('Ivo', '$1,200', ''), ('Uma', '$5', 'late')`);
    const { say, select } = worker(await opened(file));
    const before = await select('SELECT * FROM visits');
    await say('delete the visits of Ivo', 'yes');
    expect(await select('SELECT guest FROM visits')).toEqual([['Uma']]);
    await say('undo');
    expect(await select('SELECT * FROM visits')).toEqual(before);
    expect((await say('clear the note of Uma', 'yes')).text).toMatch(/NOT NULL.*Nothing was changed/);
  });
});

describe('undo', () => {
  test('takes back one’s own changes, last first, and nobody else’s', async () => {
    const { ann, bo, select } = await depot();
    await ann('delete C-2', 'yes', 'add a crate on shelf Attic', 'yes', 'ship C-1', 'yes');
    await bo('set the weight of C-1 to 12', 'yes');
    for (const _ of [1, 2, 3]) expect((await ann('undo')).kind).toBe('done');
    expect(await select(ALL)).toEqual([['C-1', 'North', 'Packed', 12], ...ORIGINAL.slice(1)]);
    expect((await ann('undo that')).kind).toBe('info');
  });

  test('names the later change that is in its way, and works once that is undone', async () => {
    const { ann, bo, select } = await depot();
    await ann('move C-1 to Attic', 'yes');
    await bo('move C-1 to South', 'yes');
    expect((await ann('undo')).text).toBe(
      "I can't undo that, because of a later change by Bo at 2026-12-16 12:00: Set Shelf of C-1 from Attic to South.",
    );
    await bo('undo');
    await ann('undo');
    expect(await select(ALL)).toEqual(ORIGINAL);
  });

  test('does not leave a row referring to nothing', async () => {
    const { ann, bo } = await depot();
    await ann('add a shelf called Cellar', 'yes');
    await bo('move C-1 to Cellar', 'yes');
    expect((await ann('undo')).text).toMatch(/later change by Bo.*Cellar is the Shelf of 1 crate: C-1/);
  });

  test('of any run of changes gives back the data, and a new worker replays the run to the same rows', async () => {
    const folder = folderWith(FILES);
    const dataset = await opened(folder);
    const commands = fc.constantFrom(
      ...[
        'delete C-1',
        'delete shipped crates',
        'ship C-3',
        'raise the weight of all crates by 10%',
        'move C-2 to Attic',
      ],
      ...['add a crate on shelf South with weight 7', 'clear the weight of C-3', 'delete the Attic shelf'],
    );
    const property = fc.asyncProperty(fc.array(commands, { minLength: 2, maxLength: 5 }), async (run) => {
      const { say, select, store } = worker(dataset);
      let made = 0;
      for (const command of run)
        if ((await say(command)).kind === 'confirm' && (await say('yes')).kind === 'done') made++;
      expect(made).toBeGreaterThan(0);
      expect(await worker(await opened(folder), store).select(ALL)).toEqual(await select(ALL));
      for (; made > 0; made--) expect((await say('undo')).kind).toBe('done');
      expect([await select(ALL), await select('SELECT count(*) FROM shelves')]).toEqual([ORIGINAL, [[3]]]);
    });
    await fc.assert(property, { seed: 7, numRuns: 12 });
  });
});

test.for([
  ['writes each row once', Array(4).fill(['raise the weight of all crates by 1', 'yes']).flat(), [3]],
  ['halves a run in which a row comes back', ['ship C-1', 'yes', 'delete C-2', 'yes', 'undo', 'undo'], [2, 2]],
])('a new worker %s', async ([, turns, written]) => {
  const { ann, select, store } = await depot();
  await ann(...turns);
  const { catalog, database } = await opened(folderWith(FILES));
  const sizes = [];
  const copy = database.copy();
  const replay = (work) => copy.replay((apply) => work((edits) => sizes.push(edits.length) && apply(edits)));
  const counting = { ...database, copy: () => ({ ...copy, replay }) };
  expect(await worker({ catalog, database: counting }, store).select(ALL)).toEqual(await select(ALL));
  expect(sizes).toEqual(written);
});

test('the journal says who changed what, and when', async () => {
  const { ann, bo, clock } = await depot();
  await ann('ship C-1', 'yes');
  clock.now = new Date('2026-12-17T09:30:00Z');
  await bo('delete C-2', 'yes');
  const shipped = ['2026-12-16 12:00', 'Ann', 'C-1', 'Changed: Status from Packed to Shipped'];
  const deleted = ['2026-12-17 09:30', 'Bo', 'C-2', 'Deleted: Shelf North; Status Shipped; Weight 20'];
  const expected = {
    'who changed C-1?': [shipped],
    'who deleted C-2': [deleted],
    'what changed today': [deleted],
    'what changed yesterday': [shipped],
    'what did Bo change': [deleted],
    'what have I changed': [shipped],
    'recent changes': [deleted, shipped],
    'who changed the weight of C-1': [],
  };
  for (const [question, rows] of Object.entries(expected)) expect((await ann(question)).rows, question).toEqual(rows);
});

test('a vocabulary declares a command, with defaults and a case to ask for', async () => {
  const folder = folderWith();
  const vocabulary = join(folder, 'words.yaml');
  const declare = (commands) => writeFileSync(vocabulary, `tables: { crates: { commands: ${commands} } }`);
  declare('{ put away: { Status: Packed, Shelf: Attic }, weigh: { Weight: "?" } }');
  const { say } = worker(await opened(folderWith(FILES), { vocabulary }));
  expect((await say('put away C-2')).understood).toBe(
    'Change C-2: Shelf from North to Attic; Status from Shipped to Packed',
  );
  expect((await say('put away C-2 to South')).understood).toContain('Shelf from North to South');
  expect((await say('weigh C-1')).text).toBe('What shall Weight be?');
  expect((await say('14')).understood).toBe('Set Weight of C-1 from 10 to 14');
  declare('{ weigh: { Weight: heavy } }');
  await expect(opened(folderWith(FILES), { vocabulary })).rejects.toThrow(/line 1: Weight holds numbers/);
});

describe('two workers that confirm at once leave what some serial order would', () => {
  const PAIRS = [
    ['set the weight of C-1 to 11', 'set the weight of C-1 to 12'],
    ['raise the weight of C-1 by 1', 'raise the weight of C-1 by 1'],
    ['delete C-1', 'move C-1 to Attic'],
    ['delete the Attic shelf', 'move C-1 to Attic'],
    ['add a crate on shelf South', 'add a crate on shelf North'],
    ['add a shelf called Cellar', 'add a shelf called cellar'],
    ['ship C-1', 'delete C-3'],
  ];
  const stateOf = async ({ select }) => [await select(ALL), await select('SELECT * FROM shelves ORDER BY 1')];

  async function play(commands, store, confirm) {
    const workers = [await depot(FILES, store), await depot(FILES, store)];
    const people = [workers[0].ann, workers[1].bo];
    for (const [i, say] of people.entries()) expect((await say(commands[i])).kind).toBe('confirm');
    const kinds = (await confirm(people)).map(({ kind }) => kind);
    const state = await stateOf(workers[0]);
    expect(await stateOf(workers[1])).toEqual(state);
    return { kinds, state };
  }

  /** Neither worker appends until both have read the journal and decided to. */
  function racing(store) {
    const held = [];
    const put = async (key, ...rest) => {
      if (key.partition === 'journal' && held.length < 2)
        await new Promise((go) => held.push(go) === 2 && held.map((each) => each()));
      return store.put(key, ...rest);
    };
    return { ...store, put };
  }

  test.for(PAIRS)('%s, and %s', async (commands) => {
    const dynamo = await startDynamo();
    onTestFinished(dynamo.close);
    const serial = [
      await play(commands, memoryStore(), async ([ann, bo]) => [await ann('yes'), await bo('yes')]),
      await play(commands, memoryStore(), async ([ann, bo]) => [await bo('yes'), await ann('yes')].reverse()),
    ];
    const raced = await play(commands, racing(dynamo.store), (people) => Promise.all(people.map((say) => say('yes'))));
    expect(serial).toContainEqual(raced);
    expect(raced.kinds.filter((kind) => kind === 'done')).toHaveLength(commands[0] === 'ship C-1' ? 2 : 1);
  });
});

test('a yes taken again, after its change was made but its turn was lost, leaves the same conversation', async () => {
  const { catalog, database } = await opened(folderWith(FILES));
  const [store, world] = [memoryStore(), { catalog, database, now: NOON, timeZone: 'UTC' }];
  const take = (conversation, text) =>
    takeSharedTurn(conversation, { text, user: 'Ann' }, { store, world, sender: { id: text, permit: EVERYTHING } });
  const about = await take(newConversation, 'weight of C-3');
  const asked = await take(about.conversation, 'set the status of C-1 to Shipped');
  const [first, again] = [await take(asked.conversation, 'yes'), await take(asked.conversation, 'yes')];
  expect(again.conversation.focus).toEqual(first.conversation.focus);
  expect((await take(again.conversation, 'what is its weight')).reply.rows.flat()).toContain(10);
});
