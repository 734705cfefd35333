import { afterAll, beforeAll, expect, test } from 'vitest';
import { readJournal } from '../../functions/store/journal.ts';
import { replicaOf } from '../../functions/store/replica.ts';
import { startDynamo } from '../support/dynamo.ts';
import { crateOf, exporter, FIRST_WEIGHT } from '../support/slack/exports.ts';
import { runConversation, weights } from '../support/slack/fault-run.ts';
import { startSlack } from '../support/slack/mock.ts';

/** The full run sets FAULT_CONVERSATIONS=2000. */
const CONVERSATIONS = Number(process.env.FAULT_CONVERSATIONS ?? 8);
const SEED = Number(process.env.FAULT_SEED ?? 1);
const WORKERS = 4;

const world = {};
beforeAll(async () => {
  [world.slack, world.quietSlack, world.dynamo] = await Promise.all([startSlack(), startSlack(), startDynamo()]);
});
afterAll(() => Promise.all(Object.values(world).map((part) => part.close())));

test('under faults, every message is answered and no turn or change is lost or doubled', {
  timeout: 30_000 * CONVERSATIONS,
}, async () => {
  const source = await exporter(CONVERSATIONS);
  const replacing = Math.max(0.01, 0.5 / CONVERSATIONS);
  const faults = {};
  const conversations = [];
  let next = 0;
  async function worker() {
    for (let index = next++; index < CONVERSATIONS; index = next++)
      conversations[index] = await runConversation({ ...world, source, replacing }, SEED, index, faults);
  }
  await Promise.all(Array.from({ length: WORKERS }, worker));

  const messages = conversations.flat();
  expect(messages).toHaveLength(10 * CONVERSATIONS);
  for (const message of messages) {
    const { replies, apologies, expected, turns, unmarkedPosts } = message;
    const story = JSON.stringify(message);
    expect(replies.length + apologies, story).toBeGreaterThan(0);
    expect(message.isUntold, story).toBeUndefined();
    expect(turns, story).toBeLessThanOrEqual(1);
    expect(replies, story).toEqual(replies.map(() => expected));
    expect(replies.length, story).toBeLessThanOrEqual(1 + unmarkedPosts);
  }

  const journal = await readJournal(world.dynamo.store, 0, false);
  const [changes, merges] = ['change', 'merge'].map((kind) => journal.filter((entry) => entry.kind === kind).length);
  expect(changes).toBeGreaterThan(CONVERSATIONS / 2);
  expect(merges).toBeGreaterThan(1);
  expect(new Set(journal.map(({ id }) => id)).size).toBe(journal.length);

  await source.replace();
  const last = source.held(() => true);
  const dataset = await last.data();
  expect(await weights(world.dynamo.store, dataset)).toEqual(conversations.map((_, index) => source.expected(index)));
  const conflicts = replicaOf(world.dynamo.store, dataset.database).conflicts.map(({ patch }) => patch.name);
  const clashing = [...source.overridden].filter((index) => source.ended.get(index) !== FIRST_WEIGHT);
  expect(conflicts.sort()).toEqual(clashing.map(crateOf).sort());
  await last.close();

  expect(Object.keys(faults).sort()).toEqual([
    'crash',
    'data replaced',
    'duplicate',
    'dynamo response lost',
    'dynamo throttled',
    'enqueue failed',
    'reordered',
    'slack 429',
    'slack 500',
    'slack response lost',
    'slack timeout',
  ]);

  if (process.env.FAULT_CONVERSATIONS) {
    const count = (holds) => messages.filter(holds).length;
    const outcome = {
      repeated: count(({ replies }) => replies.length > 1),
      onlyApology: count(({ replies }) => replies.length === 0),
    };
    console.log({ messages: messages.length, changes, merges, conflicts: conflicts.length, ...outcome, faults });
  }
});
