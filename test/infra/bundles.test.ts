import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { S3Client } from '@aws-sdk/client-s3';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { liveSchedules, saveSchedule } from '../../functions/store/schedules.ts';
import { standInAccount } from '../../functions/store/stand-in.ts';
import { s3Bucket } from '../../functions/uploads/s3.ts';
import { folderWith } from '../support/data.ts';
import { REAL_SERVER, startPostgres, type TestPostgres } from '../support/postgres.ts';
import { deploy } from '../support/slack/cloud.ts';
import { blockOf, firstColumn, startSlack } from '../support/slack/mock.ts';
import { command, DATA, mention, press, retryOf } from '../support/slack/requests.ts';
import { startPolling } from '../support/sqs.ts';

const running = {};
beforeAll(async () => {
  running.slack = await startSlack();
  running.cloud = await deploy(DATA, running.slack);
  [running.ingress, running.worker] = await Promise.all(['ingress', 'worker'].map((name) => running.cloud.start(name)));
  running.stopPolling = startPolling(running.cloud.queue, invokeWorker, (...fault) => console.error(...fault));
});
afterAll(async () => {
  await running.stopPolling?.();
  await Promise.all([running.ingress?.kill(), running.worker?.kill()]);
  await running.cloud?.close();
  running.slack.close();
});

const events = [];
function invokeWorker(event) {
  events.push(event);
  return running.worker.invoke(event);
}

async function restartWorker(settings) {
  await running.worker.kill();
  running.worker = await running.cloud.start('worker', { settings });
}

/** Gives the one reply, if there was one. */
async function send(request) {
  const before = running.slack.posts.length;
  expect(await running.ingress.invoke(request)).toMatchObject({ statusCode: 200 });
  await running.cloud.queue.drained();
  const [post, ...more] = running.slack.posts.slice(before);
  expect(more).toEqual([]);
  return post;
}

test('the synthesised bundles hold a conversation across a restart', async () => {
  const question = mention('closed tickets', { ts: '1.1' });
  const answer = await send(question);
  expect([answer.channel, answer.thread_ts, firstColumn(answer)]).toEqual(['C1', '1.1', ['T-4', 'T-5']]);

  const clarification = await send(mention('tickets for maya', { ts: '2.1' }));
  expect(JSON.stringify(blockOf(clarification, 'actions'))).toMatch(
    /Maya Varga.*Maya Holloway|Maya Holloway.*Maya Varga/,
  );
  await restartWorker();
  expect(firstColumn(await send(mention('varga', { thread_ts: '2.1' })))).toEqual(['T-1', 'T-2', 'T-4']);
  expect(firstColumn(await send(mention('just the urgent ones', { thread_ts: '2.1' })))).toEqual(['T-1', 'T-4']);

  const { elements } = blockOf(await send(mention('tickets for maya', { ts: '3.1' })), 'actions');
  const pressed = await send(press(elements.find(({ text }) => text.text.includes('Holloway'))));
  expect([pressed.thread_ts, firstColumn(pressed)]).toEqual(['3.1', ['T-3']]);

  const slash = await send(command('how many tickets are open'));
  expect(slash).toMatchObject({ method: 'respond/command', text: expect.stringMatching(/\b4\b/) });

  // SQS drops Slack's retry. Its own redelivery reaches a worker that has only DynamoDB to go on.
  expect(await send(retryOf(question))).toBeUndefined();
  const posted = running.slack.posts.length;
  expect(await running.worker.invoke(events[0])).toEqual({ batchItemFailures: [] });
  expect(running.slack.posts).toHaveLength(posted);

  const lines = running.cloud.logs.join('').trim().split('\n');
  expect(new Set(lines.map((line) => JSON.parse(line).event))).toEqual(
    new Set(['queued', 'replied', 'already-replied']),
  );
});

test('the minute’s event makes the worker post a schedule that has come due', async () => {
  await send(mention('every day at 9 post closed tickets here'));
  const { store } = running.cloud;
  const [schedule] = await liveSchedules(store);
  await saveSchedule(store, { ...schedule, due: Date.now() - 1 }, new Date());
  const clock = await running.cloud.start('worker');
  const before = running.slack.posts.length;
  for (const _ of [1, 2]) {
    await clock.invoke({ source: 'aws.events', 'detail-type': 'Scheduled Event', detail: {} });
    await running.cloud.queue.drained();
  }
  await clock.kill();
  expect(running.slack.posts.slice(before).map(firstColumn)).toEqual([['T-4', 'T-5']]);
});

test('an upload is still there after a restart, and only where it was shared', async () => {
  const files = [running.slack.share('crates.csv', 'Code,Weight\nK1,4\nK2,6\n')];
  expect((await send(mention('', { channel: 'C2', files }))).text).toContain('crates: 2 rows');
  await restartWorker();
  expect((await send(mention('how many crates are there', { channel: 'C2' }))).text).toMatch(/^2 crates/);
  expect((await send(mention('how many crates are there'))).text).not.toMatch(/2 crates/);
});

test('publishing replaces the data and the vocabulary until it is withdrawn', async () => {
  const publish = (...args) =>
    promisify(execFile)(process.execPath, ['dist/parsley.js', 'publish', ...args], {
      env: { ...process.env, ...running.cloud.env },
    });
  const folder = folderWith({ 'tickets.csv': 'Seat\nA1\nA2\n', 'words.yaml': 'tables: {tickets: {synonyms: stub}}' });
  const data = ['--data', folder, '--vocabulary', join(folder, 'words.yaml')];
  await expect(publish('--bucket', 'absent', ...data)).rejects.toMatchObject({
    code: 2,
    stderr: expect.stringContaining('bucket absent'),
  });
  expect((await publish('--bucket', 'files', ...data)).stdout).toMatch(/^Published 1 table of 2 rows/);
  await restartWorker();
  expect((await send(mention('how many stubs are there'))).text).toMatch(/^2 tickets/);
  await publish('--bucket', 'files', '--withdraw');
  await restartWorker();
  expect((await send(mention('how many tickets are there'))).text).toMatch(/^6 tickets/);
});

describe('the worker bundle, on PostgreSQL', () => {
  let postgres: TestPostgres;
  beforeAll(async () => {
    postgres = await startPostgres();
    await postgres.sql('CREATE TABLE parcels (id int PRIMARY KEY); INSERT INTO parcels VALUES (1), (2), (3)');
  });
  afterAll(() => running.worker.kill().then(postgres.stop));

  test('answers, given its secret', async () => {
    running.cloud.secrets.Database = postgres.url;
    await restartWorker({ POSTGRES_SECRET_ARN: 'Database' });
    expect((await send(mention('how many parcels'))).text).toMatch(/^3 parcels/);
  });

  test.runIf(REAL_SERVER?.includes('sslrootcert'))(
    'takes the catalog that the minute stored, with a private authority and a rotated secret that has no host',
    async ({ onTestFinished }) => {
      const { host, pathname, searchParams } = new URL(postgres.url);
      const username = `managed_${process.pid}`;
      await postgres.sql(`CREATE ROLE ${username} LOGIN PASSWORD 'first'; GRANT pg_read_all_data TO ${username}`);
      onTestFinished(() => postgres.sql(`DROP ROLE ${username}`));
      const client = new S3Client({ ...standInAccount, endpoint: running.cloud.queue.endpoint, forcePathStyle: true });
      await s3Bucket(client, 'assets').put('ca.pem', searchParams.get('sslrootcert'));
      running.cloud.secrets.Database = JSON.stringify({ username, password: 'first' });
      await restartWorker({
        POSTGRES_SECRET_ARN: 'Database',
        POSTGRES_URL: `postgres://${host}${pathname}`,
        POSTGRES_CA_KEY: 'ca.pem',
      });
      await running.worker.invoke({ source: 'aws.events', 'detail-type': 'Scheduled Event', detail: {} });

      // Only a turn that read the catalog itself could know of this table.
      await postgres.sql('CREATE TABLE vans (id int PRIMARY KEY)');
      expect((await send(mention('how many vans'))).text).toMatch(/^Did you mean.*Number of parcels/s);

      await postgres.sql(`ALTER ROLE ${username} PASSWORD 'second';
        SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE usename = '${username}'`);
      running.cloud.secrets.Database = JSON.stringify({ username, password: 'second' });
      expect((await send(mention('how many parcels'))).text).toMatch(/^3 parcels/);
    },
  );
});

test('the ingress bundle refuses a bad signature', async () => {
  expect(await running.ingress.invoke(mention('hi', {}, {}, { secret: 'other' }))).toMatchObject({ statusCode: 401 });
});

test('only the worker bundle holds the data and the store', () => {
  const holds = (name) => {
    const { folder } = running.cloud.definition(name);
    const code = readdirSync(folder)
      .map((file) => readFileSync(join(folder, file), 'utf8'))
      .join('');
    return ['takeTurn', 'node:sqlite', 'DynamoDB_2012'].filter((mark) => code.includes(mark));
  };
  expect([holds('ingress'), holds('worker')]).toEqual([[], ['takeTurn', 'node:sqlite', 'DynamoDB_2012']]);
});
