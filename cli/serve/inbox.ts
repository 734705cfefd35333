/** The local queue ends with its process. So each message is also noted in the state folder, until it has been dealt with. */
import { DeleteItemCommand } from '@aws-sdk/client-dynamodb';
import { describeFault, type Log } from '../../functions/log.ts';
import type { Responder } from '../../functions/queue/consumer.ts';
import { decodeJob, encodeJob, type Job } from '../../functions/queue/job.ts';
import type { Queue } from '../../functions/queue/queue.ts';
import { keyAttributes } from '../../functions/store/attributes.ts';
import type { StateFolder } from '../../functions/store/folder.ts';
import { epochSeconds } from '../../functions/store/store.ts';

const FORMAT = 1;
const PARTITION = 'inbox';
/** As long as SQS would keep it. */
const LIFETIME_SECONDS = 4 * 24 * 60 * 60;
/** Far more than can arrive between a message and Slack's last retry of it. */
const REMEMBERED = 5000;

/** Queues what an earlier run left, and gives the queue and the responder that keep the notes. */
export async function openInbox(
  { store, client, table }: StateFolder,
  queue: Queue,
  responder: Responder,
  log: Log,
): Promise<{ queue: Queue; responder: Responder }> {
  const keyOf = ({ id }: Job) => ({ partition: PARTITION, sort: id });
  // A folder that cannot be written must not stop the message, whose sender is then told so.
  const failed = (error: unknown) => log('failed', describeFault(error));
  // The queue drops a repeat, so nothing would remove a second note.
  const noted = new Set<string>();

  async function send(job: Job): Promise<void> {
    // Talk that was only overheard must not be kept.
    if (!job.overheard && !job.home && !noted.has(job.id)) {
      if (noted.add(job.id).size > REMEMBERED) noted.delete(noted.values().next().value ?? '');
      const expiresAt = epochSeconds(new Date(job.receivedAt)) + LIFETIME_SECONDS;
      await store
        .put(keyOf(job), { format: FORMAT, revision: job.id, expiresAt, body: encodeJob(job) }, undefined)
        .catch(failed);
    }
    await queue.send(job);
  }

  async function done(job: Job): Promise<void> {
    if (noted.has(job.id))
      await client.send(new DeleteItemCommand({ TableName: table, Key: keyAttributes(keyOf(job)) })).catch(failed);
  }

  const left = (await store.list(PARTITION, ' ', '\u{10ffff}'))
    .filter(({ item }) => item.format === FORMAT && item.expiresAt > epochSeconds(new Date()))
    .map(({ item }) => decodeJob(item.body));
  for (const job of left.sort((a, b) => a.receivedAt - b.receivedAt)) await send(job);
  return {
    queue: { ...queue, send },
    responder: {
      respond: (job, log) => responder.respond(job, log).then(() => done(job)),
      apologise: (job) => responder.apologise(job).then(() => done(job)),
    },
  };
}
