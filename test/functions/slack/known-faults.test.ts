// Ways in which other Slack bots on Lambda have failed. Retries, twins, unfurls, header case, base64 and work after the
// response are in receiver.test.ts, pasted tables in uploads.test.ts, and the handler's arity in bundles.test.ts.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { GetQueueAttributesCommand, SQSClient } from '@aws-sdk/client-sqs';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { sqsQueue } from '../../../functions/queue/queue.ts';
import { cached } from '../../../functions/runtime/cache.ts';
import { timeouts } from '../../../functions/runtime/settings.ts';
import { slackApi } from '../../../functions/slack/api.ts';
import { createReceiver } from '../../../functions/slack/receiver.ts';
import { standInAccount } from '../../../functions/store/stand-in.ts';
import { folderWith, opened } from '../../support/data.ts';
import { blockOf, firstColumn, startSlack } from '../../support/slack/mock.ts';
import { command, direct, event, mention, press, retryOf, SECRET } from '../../support/slack/requests.ts';
import { CONTEXT, handlers } from '../../support/slack/worker.ts';
import { startQueue } from '../../support/sqs.ts';

const SITES = `Site ID,Domain,Note,Visits\nS-1,acme.example,,5\nS-2,bolt.example,${'long '.repeat(3000)},7\n`;

let slack: Awaited<ReturnType<typeof startSlack>>;
beforeAll(async () => {
  slack = await startSlack();
});
beforeEach(() => {
  Object.assign(slack, { calls: [], posts: [], fault: undefined });
});
afterAll(() => slack.close());

const bot = async (options?) => handlers(slack, await opened(folderWith({ 'sites.csv': SITES })), options);

test('slow work does not hold up the acknowledgement, which calls neither Slack nor the data', async () => {
  const { accept } = await bot({ data: () => new Promise(() => {}) });
  const jobs = [await accept(mention('sites')), await accept(command('sites'))];
  expect([jobs.map(({ place }) => place.kind), slack.calls]).toEqual([['thread', 'command'], []]);
});

test('a cold start so slow that Slack retries gives one reply, and fetches the secret once', async () => {
  const { work } = await bot();
  const jobs = [];
  let [fetches, arrive] = [0, undefined];
  const secret = cached(60_000, () => new Promise((resolve) => ([fetches, arrive] = [fetches + 1, resolve])));
  const ingress = createReceiver(secret, { send: async (job) => void jobs.push(job) }, () => {});
  const request = mention('how many sites');
  const responses = Promise.all([request, retryOf(request)].map((each) => ingress(each, CONTEXT)));
  arrive(SECRET);
  await responses;
  for (const job of jobs) await work(job);
  expect([fetches, jobs.length, slack.posts.length]).toEqual([1, 2, 1]);
});

test.for([1, -1])('a mention in a direct message that arrives as two events is answered once (%i)', async (order) => {
  const { send } = await bot();
  const twins = [mention('sites', { channel: 'D1', ts: '7.1' }), direct('<@UBOT> sites', { ts: '7.1' })];
  for (const request of order > 0 ? twins : twins.toReversed()) await send(request);
  expect(slack.posts.map(({ channel, thread_ts }) => [channel, thread_ts])).toEqual([['D1', undefined]]);
});

test("the bundles' queue, like the deployed one, removes duplicates only within a conversation", async () => {
  const { client, url, close } = await startQueue();
  onTestFinished(close);
  for (const channel of ['D1', 'D1', 'D2'])
    await sqsQueue(client, url).send({
      id: 'same',
      place: { kind: 'direct', channel },
      user: 'U1',
      text: '',
      receivedAt: 0,
    });
  const { Attributes } = await client.send(new GetQueueAttributesCommand({ QueueUrl: url, AttributeNames: ['All'] }));
  expect(Attributes.ApproximateNumberOfMessages).toBe('2');
});

test('a confirmation is not folded behind "Show more"', async () => {
  const { send } = await bot({ policy: async () => ({ rules: [{ tables: 'all', may: ['change'] }] }) });
  const [post] = await send(direct('raise the visits of S-1 by 1'));
  expect(blockOf(post, 'section')).toMatchObject({ text: { text: expect.stringContaining('S-1') }, expand: true });
});

test('a button shows no data when Slack will not say whether its channel is shared', async () => {
  const { send } = await bot();
  const button = blockOf((await send(mention('sites')))[0], 'actions').elements[0];
  slack.fault = ({ method }) => (method === 'conversations.info' ? { error: 'missing_scope' } : undefined);
  expect((await send(press(button))).map(({ text }) => text)).toEqual([expect.stringContaining('will not tell me')]);
});

test('nor does a message that waited while its channel was shared', async () => {
  const { accept, work } = await bot();
  await work({ ...(await accept(mention('sites', { channel: 'CSHARED' }))), receivedAt: Date.now() - 3_600_000 });
  expect(slack.posts.map(({ text }) => text)).toEqual([expect.stringContaining('shared with another organisation')]);
});

test('a queue that does not answer gives a 500, so that Slack sends the event again', async () => {
  const silent = createServer(() => {});
  await once(silent.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => silent.close().closeAllConnections());
  const endpoint = `http://127.0.0.1:${silent.address().port}`;
  const client = new SQSClient({ ...standInAccount, ...timeouts(50), endpoint, maxAttempts: 1 });
  const ingress = createReceiver(
    async () => SECRET,
    sqsQueue(client, `${endpoint}/queue`),
    () => {},
  );
  expect((await ingress(mention('sites'), CONTEXT)).statusCode).toBe(500);
});

test('no timer outlives a request, whether or not anything listened to it', async () => {
  const { accept } = await bot();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  for (const request of [mention('sites'), command('sites'), event({ type: 'reaction_added' })]) await accept(request);
  expect(vi.getTimerCount()).toBe(0);
});

test('a wrong token is named in the log, and the message is kept', async () => {
  const { accept, work, logs } = await bot({ slack: slackApi({ token: async () => 'wrong', apiUrl: slack.apiUrl }) });
  expect(await work(await accept(mention('sites')))).toBe(false);
  expect(logs.at(-1)).toMatchObject({ event: 'failed', code: 'invalid_auth' });
});

test('editing a confirmation does not make its change again', async () => {
  const { send } = await bot({ policy: async () => ({ rules: [{ tables: 'all', may: ['change'] }] }) });
  await send(direct('raise the visits of S-1 by 1'));
  await send(direct('yes', { ts: '5.1' }));
  const message = { user: 'U1', text: 'yes please', ts: '5.1', edited: { ts: '5.2' } };
  await send(direct(undefined, { subtype: 'message_changed', message, previous_message: { text: 'yes' } }));
  expect((await send(mention('total visits')))[0].text).toMatch(/\b13\b/);
});

test('an empty cell and a very long one are posted in a table that Slack takes', async () => {
  const [post] = await (await bot()).send(mention('domain and note of each site'));
  const lengths = blockOf(post, 'data_table').rows.flatMap((row) => row.map(({ text }) => text.length));
  expect([Math.min(...lengths), Math.max(...lengths)]).toEqual([1, 200]);
});

test('a domain that Slack has made a link still filters', async () => {
  const [post] = await (await bot()).send(mention('sites with domain <http://acme.example|acme.example>'));
  expect(firstColumn(post)).toEqual(['S-1']);
});
