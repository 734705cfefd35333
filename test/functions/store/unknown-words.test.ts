import { afterAll, beforeAll, expect, test } from 'vitest';
import { openData } from '../../../functions/sources/open.ts';
import { memoryStore } from '../../../functions/store/memory.ts';
import { startDynamo } from '../../support/dynamo.ts';
import { blockOf, startSlack } from '../../support/slack/mock.ts';
import { DATA, direct, retryOf } from '../../support/slack/requests.ts';
import { handlers } from '../../support/slack/worker.ts';

const world = {};
beforeAll(async () => {
  [world.slack, world.dynamo, world.dataset] = await Promise.all([startSlack(), startDynamo(), openData(DATA)]);
});
afterAll(() => Promise.all(Object.values(world).map((part) => part.close())));

/** Each message goes to a new worker. */
const sender =
  (store) =>
  (request, now = '2026-03-10') =>
    handlers(world.slack, world.dataset, { store, now: () => new Date(now) }).send(request);

async function listed(send, now?) {
  const [post] = await send(direct('unknown words', { user: 'UADMIN', channel: 'D2' }), now);
  return (blockOf(post, 'data_table')?.rows ?? []).slice(1).map((row) => row.map(({ text }) => text).join(' '));
}

test.for(['DynamoDB', 'memory'])(
  'in %s, an owner sees the commonest unknown words until they are taught',
  async (kind) => {
    const send = sender(kind === 'memory' ? memoryStore() : world.dynamo.store);
    const first = direct('average flurbage');
    await send(first, '2026-02-27');
    await send(retryOf(first), '2026-02-27');
    for (const text of ['average Quibzorn', 'average quibzorn', 'average quibzorn', 'average flurbage', 'open tickets'])
      await send(direct(text));
    expect(await listed(send)).toEqual(['quibzorn 3', 'flurbage 2']);
    expect(await listed(send, '2026-04-30')).toEqual(['quibzorn 3', 'flurbage 1']);
    await send(direct('quibzorn means refund'));
    expect(await listed(send)).toEqual(['flurbage 2']);
  },
);

test('no address, identifier or long phrase is kept', async () => {
  const send = sender(memoryStore());
  for (const text of ['tickets for zed@example.com', 'tickets for qx77zz', 'average flurb zonk quib snarp'])
    await send(direct(text));
  expect(await listed(send)).toEqual([]);
});

test('a member who is no owner is refused the list', async () => {
  const [post] = await sender(memoryStore())(direct('what words did you not understand?'));
  expect(post.text).toMatch(/^Only an owner or admin/);
});

test('a count that cannot be written does not hold up the reply', async () => {
  const store = memoryStore();
  const increment = (key, expiry) =>
    key.sort === 'flurbage' ? Promise.reject(new Error()) : store.increment(key, expiry);
  const [post] = await sender({ ...store, increment })(direct('average flurbage'));
  expect(post.text).toMatch(/can't find "flurbage"/);
});
