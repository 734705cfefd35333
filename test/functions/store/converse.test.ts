import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { takeTurn } from '../../../domain/dialogue/turn.ts';
import { openData } from '../../../functions/sources/open.ts';
import { fromAttributes } from '../../../functions/store/attributes.ts';
import { converse, converseOnce } from '../../../functions/store/converse.ts';
import { memoryStore } from '../../../functions/store/memory.ts';
import { DATA } from '../../support/slack/requests.ts';

const FIXTURES = new URL('./fixtures/', import.meta.url);
const KEY = { partition: 'conversation#c', sort: 'state' };
const now = new Date('2026-03-10T12:00:00Z');

let dataset: Awaited<ReturnType<typeof openData>>;
let store: ReturnType<typeof memoryStore>;
let events: string[];
beforeAll(async () => {
  dataset = await openData(DATA);
});
beforeEach(() => {
  store = memoryStore();
  events = [];
});
afterAll(() => dataset.close());

const log = (event) => events.push(event);
const worldAt = (now) => ({ ...dataset, now, timeZone: 'UTC' });
const keysOf = (reply) => reply?.rows?.map(([key]) => key);
const say = async (text, at = now) => keysOf(await converse(store, 'c', { text, user: 'U1' }, worldAt(at), log));
const change = async (fields) => {
  const item = await store.get(KEY);
  await store.put(KEY, { ...item, ...fields }, item.revision);
};

function deliver(id, text, { post = async () => {}, at = now } = {}) {
  const take = (conversation, now) => takeTurn(conversation, { text, user: 'U1' }, worldAt(now));
  return converseOnce(store, 'c', { id, now: at, take, post }, log);
}
const down = () => Promise.reject(new Error('down'));

test('of two turns at once, the second is taken again on top of the first', async () => {
  const first = say('open tickets');
  const slow = { ...store, put: (...write) => first.then(() => store.put(...write)) };
  const second = converse(slow, 'c', { text: 'just the urgent ones', user: 'U1' }, worldAt(now), log).then(keysOf);
  expect(await Promise.all([first, second])).toEqual([
    ['T-1', 'T-2', 'T-3', 'T-6'],
    ['T-1', 'T-3'],
  ]);
});

test('an unposted answer holds no rows, and is rebuilt as it was after other turns and midnight', async () => {
  await expect(deliver('m1', 'tickets created today', { post: down })).rejects.toThrow('down');
  expect((await store.get(KEY)).body).not.toContain('Late parcel');
  await deliver('m2', 'closed tickets');
  const chart = async () => JSON.parse((await store.get(KEY)).body).conversation;
  const afterSecond = await chart();
  const later = { at: new Date('2026-03-11T12:00:00Z') };
  expect(keysOf(await deliver('m1', 'tickets created today', later))).toEqual(['T-1']);
  expect(await deliver('m1', 'tickets created today', later)).toBeUndefined();
  expect(await chart()).toBe(afterSecond);
});

test('a turn taken while a reply is being posted survives its mark', async () => {
  await deliver('m1', 'open tickets', { post: () => say('closed tickets') });
  expect(await deliver('m1', 'open tickets')).toBeUndefined();
  expect(await say('just the urgent ones')).toEqual(['T-4']);
});

test('the record of messages stays bounded', async () => {
  const take = async (conversation) => ({ conversation, reply: { kind: 'info', text: 'Hello' } });
  for (let count = 0; count < 500; count++) {
    await converseOnce(store, 'c', { id: String(count).padStart(16, '0'), now, take, post: down }, log).catch(() => {});
  }
  expect((await store.get(KEY)).body.length).toBeLessThan(7000);
});

test('an expired item is not carried on, though DynamoDB still serves it', async () => {
  await say('closed tickets');
  expect(await say('just the urgent ones', new Date('2026-05-01'))).toEqual(['T-1', 'T-3', 'T-4']);
});

test('an item from a newer release is refused and left as it is', async () => {
  await say('open tickets');
  await change({ format: 99 });
  const stored = await store.get(KEY);
  await expect(say('closed tickets')).rejects.toThrow(/newer version of Parsley/);
  expect(await store.get(KEY)).toEqual(stored);
});

test.each(['', '{"conv', 'null', '{"conversation":"{","taken":[],"unposted":[]}', '{"conversation":"[]"}'])(
  'the unreadable body %j gives a fresh conversation and one log line',
  async (body) => {
    await say('open tickets');
    await change({ body });
    expect([await say('closed tickets'), await say('just the urgent ones')]).toEqual([['T-4', 'T-5'], ['T-4']]);
    expect(events).toEqual(['unreadable-conversation']);
  },
);

test('when the chart is unreadable, an unposted message is answered afresh and a posted one is not', async () => {
  await deliver('m1', 'open tickets');
  await deliver('m2', 'closed tickets', { post: down }).catch(() => {});
  const body = JSON.parse((await store.get(KEY)).body);
  const unposted = [{ ...body.unposted[0], before: '{' }];
  await change({ body: JSON.stringify({ ...body, conversation: '{', unposted }) });
  expect(await deliver('m1', 'open tickets')).toBeUndefined();
  expect(keysOf(await deliver('m2', 'closed tickets'))).toEqual(['T-4', 'T-5']);
});

// Each holds "open tickets" as message m1, saved but not posted. Add one with each format; never rewrite a released one.
test.each(readdirSync(FIXTURES))('%s still opens', async (file) => {
  await store.put(KEY, fromAttributes(JSON.parse(readFileSync(new URL(file, FIXTURES), 'utf8'))), undefined);
  expect(keysOf(await deliver('m1', 'open tickets'))).toEqual(['T-1', 'T-2', 'T-3', 'T-6']);
  expect(await say('just the urgent ones')).toEqual(['T-1', 'T-3']);
  expect(events).toEqual([]);
});
