import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { EVERYTHING } from '../../../../domain/access/policy.ts';
import { newConversation } from '../../../../domain/acts/conversation.ts';
import { memoryStore } from '../../../../functions/store/memory.ts';
import { takeSharedTurn } from '../../../../functions/store/workspace.ts';
import { folderWith, opened } from '../../../support/data.ts';
import { REAL_SERVER, startPostgres, type TestPostgres } from '../../../support/postgres.ts';
import { NOON, worker } from '../../../support/workspace.ts';

let server: TestPostgres;
beforeAll(async () => {
  server = await startPostgres();
});
afterAll(() => server?.stop());
beforeEach(() =>
  server.sql(`
    DROP SCHEMA IF EXISTS store CASCADE; CREATE SCHEMA store;
    DROP TABLE IF EXISTS pots, kilns;
    CREATE TABLE kilns (id int PRIMARY KEY, name text UNIQUE);
    CREATE TABLE pots (
      id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY, name text, kiln_id int REFERENCES kilns,
      price numeric(8, 2) CHECK (price < 100), is_glazed boolean DEFAULT false, fired_at timestamptz, notes jsonb);
    INSERT INTO kilns VALUES (1, 'Dragon'), (2, 'Ember');
    INSERT INTO pots (name, kiln_id, price, fired_at, notes) VALUES
      ('Amphora', 1, 10.5, '2026-03-01 10:00:00.123456+00', '{"cone": 6}'), ('Beaker', 1, 90, NULL, NULL)`),
);

const open = () => opened(server.url, { writable: true });
const pots = () => server.sql('SELECT p::text FROM pots p ORDER BY id');
const price = async () => Number((await server.sql('SELECT price FROM pots WHERE id = 1'))[0].price);

test('nothing is written unless writing is switched on', async () => {
  const { say } = worker(await opened(server.url));
  expect((await say('delete Amphora')).text).toMatch(/writing has not been switched on/);
});

test('every kind of change is made, and undone to the last digit', async () => {
  const { say } = worker(await open());
  const before = await pots();
  const commands = [
    'move Amphora to Ember',
    'mark Beaker as glazed',
    'delete Amphora',
    'add a pot called Crock with price 7',
  ];
  for (const command of [...commands, 'add a kiln called Furnace'])
    expect((await say(command, 'yes')).kind, command).toBe('done');
  expect(await server.sql('SELECT id, name, is_glazed FROM pots ORDER BY id')).toEqual([
    { id: 2, name: 'Beaker', is_glazed: true },
    { id: 3, name: 'Crock', is_glazed: false },
  ]);
  expect(await server.sql(`SELECT id FROM kilns WHERE name = 'Furnace'`)).toEqual([{ id: 3 }]);
  for (let left = 5; left > 0; left--) expect((await say('undo')).text).toMatch(/^Undone/);
  expect(await pots()).toEqual(before);
});

test('a change that the server refuses in part is not made at all', async () => {
  const { say } = worker(await open());
  expect((await say('raise the price of all pots by 20', 'yes')).text).toMatch(/check constraint.*Nothing was changed/);
  expect(await price()).toBe(10.5);
});

test('a row that another program has changed is shown again, and not undone over', async () => {
  const { say } = worker(await open());
  await say('raise the price of Amphora by 1');
  await server.sql('UPDATE pots SET price = 20 WHERE id = 1');
  expect((await say('yes')).understood).toBe('Set price of Amphora from 20 to 21');
  await say('yes');
  await server.sql('UPDATE pots SET price = 30 WHERE id = 1');
  expect((await say('undo')).text).toBe('Amphora has changed since. Nothing was changed.');
});

test.for([
  ['just before the commit', 'intent'],
  ['just after the commit', 'journal'],
])('a worker that dies %s leaves the change to be made once', async ([, partition]) => {
  const store = memoryStore();
  const put = async (key, ...rest) => {
    if (partition === 'intent') await store.put(key, ...rest);
    if (key.partition.startsWith(partition)) throw new Error('died');
    return store.put(key, ...rest);
  };
  const turn = async (on, conversation, text) => {
    const { catalog, database } = await open();
    const world = { catalog, database, now: NOON, timeZone: 'UTC' };
    return takeSharedTurn(
      conversation,
      { text, user: 'U1' },
      { store: on, world, sender: { id: text, permit: EVERYTHING } },
    );
  };
  const { conversation } = await turn(store, newConversation, 'raise the price of Amphora by 1');
  await expect(turn({ ...store, put }, conversation, 'yes')).rejects.toThrow('died');
  expect(await price()).toBe(partition === 'intent' ? 10.5 : 11.5);
  for (const _ of [1, 2]) expect((await turn(store, conversation, 'yes')).reply.kind).toBe('done');
  expect([await price(), (await store.list('journal', '0', '9')).length]).toEqual([11.5, 1]);
});

// PGlite has one session, so its transactions cannot overlap.
test.runIf(REAL_SERVER)('of two workers that confirm changes to one cell at once, one asks again', async () => {
  const store = memoryStore();
  const people = [worker(await open(), store).person('Ann'), worker(await open(), store).person('Bo')];
  for (const say of people) await say('raise the price of Amphora by 1');
  const replies = await Promise.all(people.map((say) => say('yes')));
  expect([replies.map(({ kind }) => kind).sort(), await price()]).toEqual([['confirm', 'done'], 11.5]);
});

describe('what a change would do out of sight', () => {
  const vocabulary = (text) => join(folderWith({ words: text }), 'words');
  const SHARDS =
    'CREATE TABLE store.shards (pot int REFERENCES pots ON DELETE CASCADE); INSERT INTO store.shards VALUES (1)';
  const onUpdate = (body) => `CREATE TABLE store.shards AS SELECT 1 AS pot;
    CREATE FUNCTION store.react() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN ${body}; RETURN NULL; END $$;
    CREATE CONSTRAINT TRIGGER react AFTER UPDATE ON pots INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION store.react()`;
  const shards = async () => (await server.sql('SELECT pot FROM store.shards')).map(({ pot }) => pot);
  const onlyPublic = () => {
    const url = new URL(server.url);
    url.searchParams.set('schemas', 'public');
    return opened(url.href, { writable: true });
  };

  test.for([
    ['outside the schemas', onlyPublic],
    [
      'that the vocabulary hides',
      () => opened(server.url, { writable: true, vocabulary: vocabulary('tables: {store.shards: {hidden: true}}') }),
    ],
  ])('a link from a table %s stops a delete before it is offered', async ([, open]) => {
    await server.sql(SHARDS);
    const { say } = worker(await open());
    expect((await say('delete Amphora')).text).toBe(
      'Data that is hidden from me refers to Amphora. Nothing was changed.',
    );
    expect((await say('delete Beaker', 'yes')).kind).toBe('done');
    expect(await shards()).toEqual([1]);
  });

  test.for([
    ['a cascade', SHARDS, 'delete Amphora', /other rows too/],
    ['a link that is emptied', SHARDS.replace('CASCADE', 'SET NULL'), 'delete Amphora', /other rows too/],
    [
      'a link that forbids it',
      SHARDS.replace('CASCADE', 'RESTRICT'),
      'delete Amphora',
      /^That would leave a row[^"]*$/,
    ],
    ['a deferred trigger', onUpdate('DELETE FROM store.shards'), 'raise the price of Amphora by 1', /other rows too/],
    [
      'columns that only a child table has',
      'CREATE TABLE store.shards (pot int) INHERITS (pots); INSERT INTO store.shards (id, name, pot) VALUES (9, $$Crock$$, 1)',
      'delete pot 9',
      /could not bring back/,
    ],
  ])('is refused where the catalog knows nothing of %s', async ([, sql, command, reason]) => {
    const { say } = worker(await onlyPublic());
    await server.sql(sql);
    const before = await pots();
    expect((await say(command, 'yes')).text).toMatch(reason);
    expect([await pots(), await shards()]).toEqual([before, [1]]);
  });

  test('a trigger may add to a log', async () => {
    await server.sql(onUpdate('INSERT INTO store.shards VALUES (2)'));
    expect((await worker(await onlyPublic()).say('raise the price of Amphora by 1', 'yes')).kind).toBe('done');
    expect(await shards()).toEqual([1, 2]);
  });

  test.for([
    ['table', 'shards: {hidden: true}'],
    ['column', 'shards: {columns: {Pot ID: {hidden: true}}}'],
    ['key', 'pots: {columns: {Pot ID: {hidden: true}}}'],
  ])('on files, the link of a hidden %s stops a delete', async ([, hiding]) => {
    const folder = folderWith({
      'pots.csv': 'Pot ID,Name\nP-1,Amphora\nP-2,Beaker\nP-3,Crock\n',
      'shards.csv': 'Shard ID,Pot ID,Grams\nS-1,p-1,4\nS-2,P-3,6\nS-3,P-3,2\n',
    });
    const { say } = worker(await opened(folder, { vocabulary: vocabulary(`tables: {${hiding}}`) }));
    expect((await say('delete Amphora')).text).toMatch(/^Data that is hidden from me refers to Amphora/);
    expect((await say('delete Beaker', 'yes')).kind).toBe('done');
  });
});

test('a worker whose catalog is older than a change knows of the new value', async () => {
  const store = memoryStore();
  const [first, second] = [worker(await open(), store), worker(await open(), store)];
  first.clock.now = new Date(Date.now() + 1000);
  await first.say('add a pot called Crock with price 7', 'yes');
  expect((await second.person('Bo')('price of Crock')).rows).toEqual([['Crock', 7]]);
});
