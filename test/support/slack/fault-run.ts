import { DynamoDBClient } from '@aws-sdk/client-dynamodb';
import fc from 'fast-check';
import { conversationOf } from '../../../functions/queue/job.ts';
import { ATTEMPTS, MAX_RECEIVES } from '../../../functions/queue/policy.ts';
import { slackApi } from '../../../functions/slack/api.ts';
import { createReceiver } from '../../../functions/slack/receiver.ts';
import { openSnapshot } from '../../../functions/sources/open.ts';
import { dynamoStore } from '../../../functions/store/dynamo.ts';
import { readJournal } from '../../../functions/store/journal.ts';
import { memoryStore } from '../../../functions/store/memory.ts';
import { sharedWorld } from '../../../functions/store/seating.ts';
import { standInAccount } from '../../../functions/store/stand-in.ts';
import { crateOf } from './exports.ts';
import { TOKEN } from './mock.ts';
import { mention, retryOf, SECRET } from './requests.ts';
import { CONTEXT, handlers, NOW } from './worker.ts';

/** Most of these mean something else, or nothing, if an earlier turn is lost or taken twice. */
const QUESTIONS = [
  ['open tickets'],
  ['tickets for maya'],
  ['1'],
  ['2'],
  ['just the urgent ones'],
  ['closed'],
  ['how many'],
];
/** Each conversation has a crate of its own, so all share one journal and yet its replies can be foretold. */
function commandsOn(crate) {
  const raise = [`raise the weight of ${crate} by 1`, 'yes'];
  return [raise, raise, raise, ['undo'], ['yes'], [`weight of ${crate}`]];
}

const policy = async () => ({ rules: [{ tables: 'all', may: ['change'] }] });

const SLACK_FAULTS = {
  'slack 429': { status: 429, headers: { 'retry-after': '20' } },
  'slack 500': { status: 500 },
  'slack timeout': { hang: true },
  'slack response lost': { status: 502, accept: true },
};

const posting = new Map();

/** Plays ten messages in one thread, on two workers that are replaced as they die, and tells what became of each. */
export async function runConversation({ slack, quietSlack, dynamo, source, replacing }, seed, index, faults) {
  const draws = fc.sample(fc.noBias(fc.nat(999_999)), { seed: seed * 1000 + index, numRuns: 4000 });
  const random = () => draws.pop() / 1_000_000;
  let struck = 0;
  const happens = (fault, chance) => {
    if (random() >= chance) return false;
    struck++;
    faults[fault] = (faults[fault] ?? 0) + 1;
    return true;
  };

  const thread = `${index + 1}.0`;
  const jobs = await arrivals(index % 2 ? commandsOn(crateOf(index)) : QUESTIONS, thread, `U${index}`, random, happens);
  const messages = new Map(
    jobs.map((job) => [job.id, { text: job.text, replies: [], apologies: 0, unmarkedPosts: 0 }]),
  );
  const client = faultyDynamo(dynamo.endpoint, happens);
  const key = { partition: `conversation#${conversationOf(jobs[0])}`, sort: 'state' };
  const stored = async () => JSON.parse((await dynamo.store.get(key))?.body ?? '{"taken":[],"unposted":[]}');
  const postsIn = (mock) => mock.posts.filter((post) => post.thread_ts === thread);

  slack.fault = (call) => posting.get(call.thread_ts)?.();
  posting.set(thread, () => {
    // The rarest kind so far, so that a short run meets them all.
    const [kind] = Object.keys(SLACK_FAULTS).sort((a, b) => (faults[a] ?? 0) - (faults[b] ?? 0));
    return happens(kind, 0.12) ? SLACK_FAULTS[kind] : undefined;
  });

  async function hire() {
    const [life, own] = [mortal(happens), source.held(() => random() < 0.5)];
    const calls = Object.entries(dynamoStore(client, dynamo.table));
    const api = slackApi({ token: async () => TOKEN, apiUrl: slack.apiUrl, timeoutMs: 2500 });
    const store = Object.fromEntries(calls.map(([name, call]) => [name, life.step(call)]));
    const { work } = handlers(slack, undefined, {
      store,
      policy,
      data: own.data,
      slack: { ...api, post: life.step(api.post) },
    });
    return { work, survives: life.survives, close: own.close };
  }
  const workers = [await hire(), await hire()];

  /** In order, each turn that was saved, and each whose change was made though its conversation never was. */
  const history = [];
  for (const job of jobs) {
    const message = messages.get(job.id);
    let apology: { text: string; isUnharmed: boolean } | undefined;
    for (let attempt = 1, done = false; !done && attempt <= MAX_RECEIVES; attempt++) {
      if (happens('data replaced', replacing)) await source.replace();
      const [before, struckBefore] = [postsIn(slack).length, struck];
      const chosen = Math.floor(random() * workers.length);
      done = await workers[chosen].work(job, attempt);
      if (!workers[chosen].survives()) {
        done = false;
        await workers[chosen].close();
        workers[chosen] = await hire();
      }

      for (const post of postsIn(slack).slice(before)) {
        if (attempt > ATTEMPTS) apology = { text: post.text, isUnharmed: struck === struckBefore };
        if (attempt > ATTEMPTS) message.apologies++;
        else message.replies.push(contentOf(post));
        // A repeat is excused only by a post that a fault kept from being marked.
        const unmarked = (await stored()).unposted.some(({ id }) => id === job.id);
        if (unmarked && struck > struckBefore) message.unmarkedPosts++;
      }
    }
    const isSaved = (await stored()).taken.includes(job.id);
    const entry = isSaved ? undefined : (await readJournal(dynamo.store, 0, true)).find(({ id }) => id === job.id);
    if (isSaved || entry) history.push({ job, isSaved });
    if (entry && apology?.isUnharmed && apology.text !== entry.text) message.isUntold = true;
  }
  await Promise.all(workers.map((worker) => worker.close()));
  client.destroy();

  // The same turns in the same order, with no faults, must give the same replies and leave the same data.
  const { taken } = await stored();
  const [own, store] = [await openSnapshot(source.first), memoryStore()];
  let isSaving = true;
  const put = (at, ...rest) =>
    isSaving || at.partition !== key.partition ? store.put(at, ...rest) : Promise.reject(new Error('Not saved'));
  const quiet = handlers(quietSlack, own, { store: { ...store, put }, policy });
  for (const [id, message] of messages) message.turns = taken.filter((other) => other === id).length;
  for (const { job, isSaved } of history) {
    isSaving = isSaved;
    await quiet.work(job);
    if (isSaved) messages.get(job.id).expected ??= contentOf(postsIn(quietSlack).at(-1));
  }
  source.ended.set(index, (await weights(store, own))[index]);
  await own.close();
  return [...messages].map(([id, message]) => ({ id, ...message }));
}

/** As a worker that has only the store to go on finds them. */
export async function weights(store, { catalog, database }) {
  const world = await sharedWorld(store, { catalog, database, now: NOW, timeZone: 'UTC' });
  return (
    await world.database.run(
      { sql: 'SELECT Weight FROM crates WHERE Weight < 1000 ORDER BY "Crate ID"', params: [] },
      10_000,
    )
  ).rows.flat();
}

/** A question's id is its turn, and then a hash that depends on what other conversations have put in the journal. */
const contentOf = ({ text, blocks }) => JSON.stringify([text, blocks]).replace(/(?<=\d)@-?\w+/g, '');

/** Signed requests through the ingress, out of order and repeated, as if too far apart for SQS to drop the repeats. */
async function arrivals(scripts, thread, user, random, happens) {
  const texts = Array.from({ length: 10 }, () => scripts[Math.floor(random() * scripts.length)]).flat();
  const requests = [];
  for (let count = 0; count < 10; count++) {
    const request = mention(texts[count], {
      user,
      thread_ts: thread,
      ts: `${thread}${count + 1}`,
    });
    requests.splice(count > 0 && happens('reordered', 0.1) ? -1 : requests.length, 0, request);
    if (happens('duplicate', 0.2)) requests.push(retryOf(requests[Math.floor(random() * requests.length)]));
  }
  const jobs = [];
  async function send(job) {
    if (happens('enqueue failed', 0.05)) throw new Error('SQS is down');
    jobs.push(job);
  }
  const ingress = createReceiver(
    async () => SECRET,
    { send },
    () => {},
  );
  for (const request of requests) while ((await ingress(request, CONTEXT)).statusCode !== 200);
  return jobs;
}

/** A worker that may die before or after any step. Once dead it does nothing more, and its message is not deleted. */
function mortal(happens) {
  let dead = false;
  function survives() {
    dead ||= happens('crash', 0.008);
    return !dead;
  }
  const step =
    (action) =>
    async (...args) => {
      if (!survives()) throw new Error('The worker is dead');
      const result = await action(...args);
      if (!survives()) throw new Error('The worker is dead');
      return result;
    };
  return { step, survives };
}

/** The faults strike below the SDK's own retries. */
function faultyDynamo(endpoint, happens) {
  const client = new DynamoDBClient({ ...standInAccount, endpoint, maxAttempts: 2 });
  client.middlewareStack.add(
    (next) => async (args) => {
      if (happens('dynamo throttled', 0.03)) throw Object.assign(new Error(), { name: 'ThrottlingException' });
      const result = await next(args);
      if (happens('dynamo response lost', 0.05)) throw Object.assign(new Error(), { code: 'ECONNRESET' });
      return result;
    },
    { step: 'deserialize' },
  );
  return client;
}
