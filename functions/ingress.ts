import { SQSClient } from '@aws-sdk/client-sqs';
import { jsonLog } from './log.ts';
import { sqsQueue } from './queue/queue.ts';
import { secret } from './runtime/secrets.ts';
import { reused, setting, timeouts } from './runtime/settings.ts';
import { createReceiver } from './slack/receiver.ts';

// Slack waits three seconds, which leaves room for one retry.
const sqs = new SQSClient({ ...timeouts(1200), ...reused, maxAttempts: 2, useQueueUrlAsEndpoint: false });

export const handler = createReceiver(
  () => secret('SIGNING_SECRET_ARN'),
  sqsQueue(sqs, setting('QUEUE_URL')),
  jsonLog,
  process.env.FOLLOW_THREADS === 'true',
);
