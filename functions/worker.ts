import { DynamoDBClient } from '@aws-sdk/client-dynamodb';
import { SQSClient } from '@aws-sdk/client-sqs';
import type { Context, ScheduledEvent } from 'aws-lambda';
import { describeFault, jsonLog } from './log.ts';
import { type Consumer, createConsumer } from './queue/consumer.ts';
import { WORKER_TIMEOUT_SECONDS } from './queue/policy.ts';
import { sqsQueue } from './queue/queue.ts';
import { tick } from './queue/tick.ts';
import { bucketIn, deployedData, deployedPolicy, keepCatalog } from './runtime/data.ts';
import { secret } from './runtime/secrets.ts';
import { reused, setting, timeouts } from './runtime/settings.ts';
import { slackApi } from './slack/api.ts';
import { keepMerged } from './slack/conflicts.ts';
import { createResponder } from './slack/responder.ts';
import { dynamoStore } from './store/dynamo.ts';
import { Library } from './uploads/library.ts';

const store = dynamoStore(new DynamoDBClient({ ...timeouts(2000), ...reused }), setting('TABLE_NAME'));

const services = {
  store,
  library: new Library(store, bucketIn('FILES_BUCKET')),
  slack: slackApi({ token: () => secret('BOT_TOKEN_ARN'), apiUrl: process.env.SLACK_API_URL }),
  data: deployedData,
  now: () => new Date(),
  timeZone: 'UTC',
  messagesPerMinute: Number(setting('MESSAGES_PER_MINUTE')),
  policy: deployedPolicy,
};

const sqs = new SQSClient({ ...timeouts(2000), useQueueUrlAsEndpoint: false });
const queue = sqsQueue(sqs, setting('QUEUE_URL'));
const deadLetters = sqsQueue(sqs, setting('DEAD_LETTER_URL'));

const consume = createConsumer(createResponder(services), queue, deadLetters, jsonLog);

/** Less than this would not leave time to read a catalog. */
const SPARE_MS = 25_000;

const logFault = (error: unknown): void => jsonLog('failed', describeFault(error));

/** SQS brings messages, and EventBridge the minute. */
export async function handler(event: Parameters<Consumer>[0] | ScheduledEvent, context: Context) {
  if (!('Records' in event))
    return tick(store, queue, new Date(), jsonLog).finally(() =>
      Promise.all([keepCatalog().catch(logFault), keepMerged(services, jsonLog).catch(logFault)]),
    );
  const began = Date.now();
  const result = await consume(event, context);
  if (Date.now() - began < WORKER_TIMEOUT_SECONDS * 1000 - SPARE_MS)
    await keepCatalog({ ifDoubted: true }).catch(logFault);
  return result;
}
