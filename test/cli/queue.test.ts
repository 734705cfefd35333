import { readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { deadLettersIn } from '../../cli/serve/dead-letters.ts';
import { LocalQueue } from '../../cli/serve/queue.ts';
import { folderSpool } from '../../cli/serve/spool.ts';
import { createConsumer } from '../../functions/queue/consumer.ts';
import type { Job } from '../../functions/queue/job.ts';
import { ATTEMPTS, MAX_RECEIVES, VISIBILITY_SECONDS } from '../../functions/queue/policy.ts';
import { folderWith } from '../support/data.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const DAY = 24 * 60 * 60;
const pass = (seconds = 0.5) => vi.advanceTimersByTimeAsync(seconds * 1000);
/** Nothing of the last run goes on, and it is given no chance to tidy up. */
const kill = () => vi.clearAllTimers();
const hang = () => new Promise<void>(() => {});
const fail = () => Promise.reject(new Error('down'));
const succeed = async (_: Job) => {};

const job = (id: string, channel = 'D1', more = {}): Job => ({
  id,
  place: { kind: 'direct', channel },
  user: 'U1',
  text: `words of ${id}`,
  receivedAt: Date.now(),
  ...more,
});

const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile());
const textIn = (folder: string) =>
  filesIn(folder)
    .map((path) => readFileSync(path, 'utf8'))
    .join();

/** A run of the queue and the real consumer, which notes what reaches the responder. */
function run(folder: string, { respond = succeed, apologise = succeed } = {}) {
  const [seen, events]: string[][] = [[], []];
  const log = (event: string) => events.push(event);
  const dead = folderSpool(join(folder, 'dead'), log);
  const deadLetters = deadLettersIn(dead);
  const queue = new LocalQueue(folderSpool(join(folder, 'waiting'), log), deadLetters, log);
  const responder = {
    respond: (job: Job) => seen.push(job.id) && respond(job),
    apologise: (job: Job) => seen.push(`sorry ${job.id}`) && apologise(job),
  };
  queue.start(createConsumer(responder, queue, deadLetters, log));
  return { queue, dead, seen, events };
}

test('a failing message comes again after its delay, and holds up only its own conversation', async () => {
  const faults = [fail];
  const { queue, seen } = run(folderWith({}), { respond: (job) => (faults.shift() ?? succeed)(job) });
  for (const each of [job('a'), job('b'), job('other', 'D2')]) await queue.send(each);
  await pass(0.9);
  expect(seen).toEqual(['a', 'other']);
  await pass();
  expect(seen).toEqual(['a', 'other', 'a', 'b']);
});

test('a duplicate is dropped within its conversation for five minutes, across a kill too', async () => {
  const folder = folderWith({});
  const first = run(folder);
  for (const channel of ['D1', 'D1', 'D2']) await first.queue.send(job('same', channel));
  await pass();
  expect(first.seen).toEqual(['same', 'same']);
  kill();

  const second = run(folder);
  await pass(290);
  await second.queue.send(job('same'));
  await pass(11);
  expect(second.seen).toEqual([]);
  await second.queue.send(job('same'));
  await pass();
  expect(second.seen).toEqual(['same']);
  expect(filesIn(folder)).toHaveLength(1);
});

test('messages of one millisecond, overheard ones too, outlive a kill in order, privately, and leave no text', async () => {
  const folder = folderWith({});
  const ids = [...'qwertyuiop'];
  const first = run(folder, { respond: hang });
  for (const id of ids) await first.queue.send(job(id, 'D1', { overheard: id === 'e' }));
  await pass();
  kill();
  const modes = [join(folder, 'waiting'), ...filesIn(folder)].map((path) => statSync(path).mode & 0o777);
  expect(modes).toEqual([0o700, ...ids.map(() => 0o600)]);
  expect(textIn(folder)).toContain('words of e');

  const second = run(folder);
  await second.queue.send(job('new'));
  await pass();
  expect(second.seen).toEqual([...ids, 'new']);
  expect(textIn(folder)).not.toContain('words');
});

test('a message that kills every run gets an apology after the usual attempts', async () => {
  const folder = folderWith({});
  const seen = [];
  for (let count = 0; count < ATTEMPTS + 2; count++) {
    const each = run(folder, { respond: hang });
    if (count === 0) await each.queue.send(job('a'));
    await pass();
    kill();
    seen.push(...each.seen);
  }
  expect(seen).toEqual([...Array(ATTEMPTS).fill('a'), 'sorry a']);
});

test('a delivery that hangs is made again, and its late end takes no other message with it', async () => {
  const ends = [];
  const { queue, seen } = run(folderWith({}), { respond: () => new Promise((end) => ends.push(end)) });
  for (const id of 'abc') await queue.send(job(id));
  await pass(VISIBILITY_SECONDS - 1);
  expect(seen).toEqual(['a']);
  await pass(2);
  for (const end of ends.splice(0)) end();
  await pass();
  expect(seen).toEqual(['a', 'a', 'b']);
});

test('when even the apology fails, the message becomes a dead letter, which can be sent through again', async () => {
  const folder = folderWith({});
  const first = run(folder, { respond: (job) => (job.id === 'a' ? fail() : succeed(job)), apologise: fail });
  for (const id of 'ab') await first.queue.send(job(id));
  await pass(60);
  expect(first.seen).toEqual([...Array(ATTEMPTS).fill('a'), ...Array(MAX_RECEIVES - ATTEMPTS).fill('sorry a'), 'b']);
  expect(first.events).toContain('abandoned');
  await first.queue.stop();

  for (const name of readdirSync(join(folder, 'dead')))
    renameSync(join(folder, 'dead', name), join(folder, 'waiting', name));
  const second = run(folder);
  await pass();
  expect(second.seen).toEqual(['a']);
});

test('a waiting message lasts four days, and a dead letter fourteen unless it was only overheard', async () => {
  const folder = folderWith({});
  const { queue, dead } = run(folder);
  await queue.stop();
  await queue.send(job('waits'));
  for (const each of [job('dead'), job('overheard', 'D1', { overheard: true })]) await deadLettersIn(dead).send(each);
  const left = [];
  for (const days of [3, 2, 8, 2]) {
    await pass(days * DAY);
    await run(folder).queue.stop();
    dead.removeExpired();
    left.push(
      textIn(folder)
        .match(/(?<=words of )\w+/g)
        ?.sort(),
    );
  }
  expect(left).toEqual([['dead', 'waits'], ['dead'], ['dead'], undefined]);
});

test('a damaged or half-written file stops no other message', async () => {
  const folder = folderWith({});
  await run(folder).queue.send(job('a'));
  kill();
  writeFileSync(join(folder, 'waiting', 'damaged.json'), '{"format":1,');
  writeFileSync(join(folder, 'waiting', 'half.json.part'), 'words');
  const { seen, events } = run(folder);
  await pass();
  expect(seen).toEqual(['a']);
  expect(events).toContain('failed');
  expect(textIn(folder)).not.toContain('words');
});

test('a folder that cannot be written is logged, and the message is still delivered', async () => {
  const { queue, seen, events } = run(folderWith({ waiting: 'a file in the way' }));
  await queue.send(job('a'));
  await pass();
  expect(seen).toEqual(['a']);
  expect(events).toContain('failed');
});
