import { createConsumer } from '../../../functions/queue/consumer.ts';
import { encodeJob } from '../../../functions/queue/job.ts';
import { tick } from '../../../functions/queue/tick.ts';
import { slackApi } from '../../../functions/slack/api.ts';
import { createReceiver } from '../../../functions/slack/receiver.ts';
import { createResponder } from '../../../functions/slack/responder.ts';
import { memoryStore } from '../../../functions/store/memory.ts';
import { Library } from '../../../functions/uploads/library.ts';
import { TOKEN } from './mock.ts';
import { SECRET } from './requests.ts';

export const NOW = new Date('2026-03-10T20:00:00Z');
export const CONTEXT = { awsRequestId: 'request-1' };

export const queued = (job, attempt = 1) => ({
  messageId: job.id,
  receiptHandle: job.id,
  body: encodeJob(job),
  attributes: { ApproximateReceiveCount: String(attempt) },
});

const refuse = () => Promise.reject(new Error('This test has no bucket.'));
const noBucket = { put: refuse, get: refuse, remove: refuse };

/** The real handlers, with a queue that the test works by hand. */
export function handlers(slack, dataset, options = {}) {
  const seen = { jobs: [], delays: [], dead: [], logs: [] };
  const log = (event, fields) => seen.logs.push({ event, ...fields });
  const queue = {
    send: async (job) => void seen.jobs.push(job),
    release: async (_, delay) => void seen.delays.push(delay),
  };
  const { store = memoryStore(), bucket = noBucket, now = () => NOW } = options;
  const library = new Library(store, bucket);
  const services = {
    store,
    library,
    slack: slackApi({ token: async () => TOKEN, apiUrl: slack.apiUrl, timeoutMs: options.timeoutMs }),
    data: async () => dataset,
    now,
    timeZone: 'UTC',
    messagesPerMinute: 1000,
    ...options,
  };
  const ingress = createReceiver(async () => SECRET, queue, log, options.followThreads);
  const worker = createConsumer(
    createResponder(services),
    queue,
    { send: async (job) => void seen.dead.push(job) },
    log,
  );

  /** Gives whether the worker took the job. */
  const work = async (job, attempt) =>
    (await worker({ Records: [queued(job, attempt)] }, CONTEXT)).batchItemFailures.length === 0;

  async function accept(request) {
    await ingress(request, CONTEXT);
    return seen.jobs.shift();
  }

  /** Gives what Slack was sent as a result. */
  async function send(request) {
    const before = slack.posts.length;
    const job = await accept(request);
    if (job) await work(job);
    return slack.posts.slice(before);
  }

  /** The minute's event. Gives what Slack was sent as a result. */
  async function minute() {
    const before = slack.posts.length;
    await tick(store, queue, now(), log);
    for (const job of seen.jobs.splice(0)) await work(job);
    return slack.posts.slice(before);
  }

  return { ...seen, services, library, worker, accept, work, send, minute };
}
