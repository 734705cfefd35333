import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest';
import { startBot } from '../../cli/serve.ts';
import { openFolder } from '../../functions/store/folder.ts';
import { NEVER } from '../../functions/store/store.ts';
import { folderWith } from '../support/data.ts';
import { firstColumn, startSlack, TOKEN } from '../support/slack/mock.ts';
import { DATA, direct, mention, SECRET } from '../support/slack/requests.ts';

const state = mkdtempSync(join(tmpdir(), 'parsley-serve-'));
const children = [];
let slack: Awaited<ReturnType<typeof startSlack>>;
beforeAll(async () => {
  slack = await startSlack();
});
afterEach(() => {
  slack.posts = [];
});
afterAll(() => {
  for (const child of children) child.kill('SIGKILL');
  slack.close();
  rmSync(state, { recursive: true });
});

const settings = () => ({ SLACK_SIGNING_SECRET: SECRET, SLACK_BOT_TOKEN: TOKEN, SLACK_API_URL: slack.apiUrl });
const start = (options, env) => startBot({ port: 0, data: DATA, ...options }, { ...settings(), ...env }, () => {});
const post = (url, { headers, body }) => fetch(url, { method: 'POST', headers, body });

async function run() {
  const args = ['dist/parsley.js', 'serve', '--port', '0', '--data', DATA];
  const child = spawn(process.execPath, args, {
    env: { ...process.env, ...settings(), XDG_STATE_HOME: state },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  children.push(child);
  const log = [];
  child.stderr.on('data', (chunk) => log.push(chunk));
  const [line] = await once(child.stdout, 'data');
  return { child, log, url: /listening on (\S+)/.exec(line)[1] };
}

test('with no --state, a conversation, an upload and an unanswered message outlive a kill, and stopping answers what was accepted', async () => {
  const first = await run();
  await post(first.url, direct('open tickets'));
  await post(first.url, mention('', { files: [slack.share('crates.csv', 'Code,Weight\nK1,4\nK2,6\n')] }));
  await vi.waitFor(() => expect(first.log.join('').match(/"replied"/g)).toHaveLength(2), { timeout: 30_000 });
  slack.fault = ({ method }) => (method === 'chat.postMessage' ? { status: 500 } : undefined);
  await post(first.url, mention('how many crates are there'));
  first.child.kill('SIGKILL');
  await once(first.child, 'close');
  slack.fault = () => undefined;

  const second = await run();
  await vi.waitFor(() => expect(slack.posts[2]?.text).toMatch(/^2 crates/), { timeout: 30_000 });
  await post(second.url, direct('just the urgent ones'));
  second.child.kill('SIGTERM');
  expect(await once(second.child, 'exit')).toEqual([0, null]);
  expect(firstColumn(slack.posts[3])).toEqual(['T-1', 'T-3']);
});

test('messages that an older folder has among its items are answered in order, and taken out', async () => {
  const state = folderWith({});
  const older = await openFolder(state);
  const place = { kind: 'direct', channel: 'D1' };
  for (const [at, [id, text]] of Object.entries({ z: 'closed tickets', a: 'just the urgent ones' }).entries()) {
    const body = JSON.stringify({ format: 1, id, place, user: 'U1', text, receivedAt: Date.now() + at });
    await older.store.put(
      { partition: 'inbox', sort: id },
      { format: 1, revision: id, expiresAt: NEVER, body },
      undefined,
    );
  }
  await older.close();
  const bot = await start({ state });
  await bot.drained();
  await bot.close();
  expect(slack.posts.map(firstColumn)).toEqual([['T-4', 'T-5'], ['T-4']]);
  const { store, close } = await openFolder(state);
  expect(await store.list('inbox', 'a', 'z').finally(close)).toEqual([]);
});

test('a post that fails is tried again, and the thread keeps its order', async () => {
  const bot = await start();
  const faults = [{ status: 500 }];
  slack.fault = ({ method }) => (method === 'chat.postMessage' ? faults.shift() : undefined);
  await post(bot.url, direct('closed tickets'));
  await post(bot.url, direct('just the urgent ones'));
  await bot.drained();
  await bot.close();
  expect(slack.posts.map(firstColumn)).toEqual([['T-4', 'T-5'], ['T-4']]);
});

test('an access file is applied, or refused with its line', async () => {
  const folder = folderWith({ good: 'rules: [{tables: {tickets: {rows: {Status: Closed}}}}]', bad: 'rules: []' });
  await expect(start({ access: join(folder, 'bad') })).rejects.toThrow(/bad, line 1/);
  const bot = await start({ access: join(folder, 'good') });
  await post(bot.url, direct('how many tickets are there'));
  await bot.drained();
  await bot.close();
  expect(slack.posts[0].text).toMatch(/^2 tickets/);
});

test('bad requests and bad settings are told their cause', async () => {
  const bot = await start();
  expect((await post(bot.url, mention('hi', {}, {}, { secret: 'other' }))).status).toBe(401);
  expect((await post(bot.url, { body: 'x'.repeat(7_000_000) })).status).toBe(413);
  expect((await fetch(bot.url)).status).toBe(404);
  await expect(start({ port: Number(new URL(bot.url).port) })).rejects.toThrow(/port \d+: it is in use/);
  await expect(start({}, { SLACK_BOT_TOKEN: '' })).rejects.toThrow(/^Set SLACK_BOT_TOKEN/);
  await expect(start({}, { SLACK_API_URL: 'slack' })).rejects.toThrow(/^SLACK_API_URL is not/);
  await bot.close();
});
