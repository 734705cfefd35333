import { afterAll, beforeAll, expect, test } from 'vitest';
import { ATTEMPTS } from '../../../functions/queue/policy.ts';
import { memoryStore } from '../../../functions/store/memory.ts';
import { opened } from '../../support/data.ts';
import { firstColumn, startSlack } from '../../support/slack/mock.ts';
import { DATA, direct, mention } from '../../support/slack/requests.ts';
import { handlers } from '../../support/slack/worker.ts';

let slack: Awaited<ReturnType<typeof startSlack>>;
beforeAll(async () => {
  slack = await startSlack();
});
afterAll(() => slack.close());

const policy = async () => ({ rules: [{ tables: 'all', may: ['change'] }] });

async function aboutToClose(store = memoryStore()) {
  const bot = handlers(slack, await opened(DATA), { store, policy });
  await bot.send(direct('set the status of T-1 to Closed'));
  return { ...bot, closed: async () => firstColumn((await bot.send(mention('closed tickets')))[0]) };
}

test('a change that was made is reported in place of the apology', async () => {
  const { accept, work, closed } = await aboutToClose();
  const job = await accept(direct('yes'));
  slack.fault = () => ({ status: 500 });
  expect(await work(job)).toBe(false);
  slack.fault = undefined;
  await work(job, ATTEMPTS + 1);
  expect(slack.posts.at(-1).text).toMatch(/^(?!Sorry).*T-1/);
  expect(await closed()).toContain('T-1');
});

test('so is one whose conversation could never be saved, and another yes does not repeat it', async () => {
  const [whole, state] = [memoryStore(), { isDown: false }];
  const put = (key, ...rest) =>
    state.isDown && key.partition.startsWith('conversation#')
      ? Promise.reject(new Error('down'))
      : whole.put(key, ...rest);
  const { accept, work, send } = await aboutToClose({ ...whole, put });
  const job = await accept(direct('yes'));
  state.isDown = true;
  expect(await work(job)).toBe(false);
  await work(job, ATTEMPTS + 1);
  expect(slack.posts.at(-1).text).toMatch(/^Set Status of .* to Closed/);
  state.isDown = false;
  await send(direct('yes'));
  expect((await send(direct('what changed')))[0].text).toMatch(/^1 change\b/);
});

test('the apology comes even if the store is down', async () => {
  const store = { ...memoryStore(), get: () => Promise.reject(new Error('down')) };
  const { accept, work } = handlers(slack, await opened(DATA), { store });
  await work(await accept(direct('yes')), ATTEMPTS + 1);
  expect(slack.posts.at(-1).text).toMatch(/^Sorry.*first ask "what changed today"/);
});

test('a dead letter that is sent through later may ask, but not change', async () => {
  const { accept, work, send, closed } = await aboutToClose();
  await send(direct('yes'));
  const late = async (text) => work({ ...(await accept(direct(text))), receivedAt: Date.now() - 3_600_000 });
  await late('undo');
  expect(slack.posts.at(-1).text).toMatch(/too late to act on/);
  await late('closed tickets');
  expect([firstColumn(slack.posts.at(-1)), await closed()]).toEqual(Array(2).fill(['T-1', 'T-4', 'T-5']));
});
