import type { Context, SQSBatchResponse, SQSRecord } from 'aws-lambda';
import { describeFault, type Log, withFields } from '../log.ts';
import { SlackError } from '../slack/error.ts';
import { decodeJob, type Job } from './job.ts';
import { ATTEMPTS, VISIBILITY_SECONDS } from './policy.ts';
import type { Queue } from './queue.ts';

export interface Responder {
  respond(job: Job, log: Log): Promise<void>;
  apologise(job: Job): Promise<void>;
}

type QueuedMessage = Pick<SQSRecord, 'messageId' | 'receiptHandle' | 'body'> & {
  readonly attributes: Pick<SQSRecord['attributes'], 'ApproximateReceiveCount'>;
};

export type Consumer = (
  event: { readonly Records: readonly QueuedMessage[] },
  context: Pick<Context, 'awsRequestId'>,
) => Promise<SQSBatchResponse>;

/** The worker's handler: tries a job a few times, then apologises and moves it to the dead letters. */
export function createConsumer(
  responder: Responder,
  queue: Queue,
  deadLetters: Pick<Queue, 'send'>,
  baseLog: Log,
): Consumer {
  async function consume(message: QueuedMessage, requestId: string): Promise<boolean> {
    const attempt = Number(message.attributes.ApproximateReceiveCount);
    let log = withFields(baseLog, { requestId, attempt });
    try {
      const job = decodeJob(message.body);
      log = withFields(log, { message: job.id });
      if (attempt <= ATTEMPTS) {
        await responder.respond(job, log);
      } else if (!job.overheard && !job.home) {
        // Nobody waits for those, and talk that was only overheard must not be kept.
        await responder.apologise(job);
        await deadLetters.send(job);
        log('gave-up');
      }
      return true;
    } catch (error) {
      log('failed', describeFault(error));
      // The rest of the conversation waits behind this message, so it must not sit out the visibility timeout.
      await queue
        .release(message.receiptHandle, backOff(error, attempt))
        .catch((fault) => log('not-released', describeFault(fault)));
      return false;
    }
  }

  return async ({ Records }, { awsRequestId }) => {
    for (const [index, message] of Records.entries()) {
      if (await consume(message, awsRequestId)) continue;
      // Going on would let later messages overtake the one that failed.
      return { batchItemFailures: Records.slice(index).map(({ messageId }) => ({ itemIdentifier: messageId })) };
    }
    return { batchItemFailures: [] };
  };
}

/** While Slack is down, nothing behind this message could be posted either, so patience costs nothing. */
function backOff(error: unknown, attempt: number): number {
  if (!(error instanceof SlackError && error.passing)) return attempt < ATTEMPTS ? attempt : 0;
  return Math.min(VISIBILITY_SECONDS, Math.max(4 ** (attempt - 1), Math.ceil(error.retryAfter ?? 0)));
}
