import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  CreateQueueCommand,
  DeleteMessageCommand,
  GetQueueAttributesCommand,
  type Message,
  ReceiveMessageCommand,
  SQSClient,
} from '@aws-sdk/client-sqs';
import { buildApp } from 'fauxqs';
import { describeFault, type Log } from '../../functions/log.ts';
import type { Consumer } from '../../functions/queue/consumer.ts';
import { MAX_RECEIVES, VISIBILITY_SECONDS } from '../../functions/queue/policy.ts';
import { standInAccount } from '../../functions/store/stand-in.ts';

interface EmbeddedQueue {
  /** Serves S3's API as well. */
  readonly endpoint: string;
  readonly client: SQSClient;
  readonly url: string;
  readonly deadLetterUrl: string;
  /** Resolves when no message is waiting or being worked on. */
  drained(): Promise<void>;
  close(): Promise<void>;
}

/** The deployed queue removes duplicates only within a message group, and fauxqs ignores that setting. */
function scopeToGroup(body: unknown): void {
  const request = body as { MessageGroupId?: string; MessageDeduplicationId?: string } | undefined;
  if (request?.MessageDeduplicationId) request.MessageDeduplicationId += `:${request.MessageGroupId}`;
}

/** SQS's API on a loopback port, with the queues that the construct deploys. They last for the process. */
export async function startQueue(): Promise<EmbeddedQueue> {
  const server = buildApp({ logger: false });
  server.addHook('preHandler', async ({ body }: { body: unknown }) => scopeToGroup(body));
  const endpoint = await server.listen({ host: '127.0.0.1', port: 0 });
  const client = new SQSClient({ ...standInAccount, endpoint, useQueueUrlAsEndpoint: false });

  const attributes = async (QueueUrl: string) =>
    (await client.send(new GetQueueAttributesCommand({ QueueUrl, AttributeNames: ['All'] }))).Attributes ?? {};
  async function create(QueueName: string, settings: Record<string, string> = {}): Promise<string> {
    const request = new CreateQueueCommand({ QueueName, Attributes: { FifoQueue: 'true', ...settings } });
    return (await client.send(request)).QueueUrl as string;
  }

  const deadLetterUrl = await create('dead-letters.fifo');
  const deadLetterTargetArn = (await attributes(deadLetterUrl)).QueueArn;
  const url = await create('messages.fifo', {
    VisibilityTimeout: String(VISIBILITY_SECONDS),
    RedrivePolicy: JSON.stringify({ deadLetterTargetArn, maxReceiveCount: MAX_RECEIVES }),
  });

  return {
    endpoint,
    client,
    url,
    deadLetterUrl,
    async drained() {
      for (; ; await sleep(10)) {
        const counts = await attributes(url);
        if (counts.ApproximateNumberOfMessages === '0' && counts.ApproximateNumberOfMessagesNotVisible === '0') return;
      }
    },
    async close() {
      client.destroy();
      await server.close();
    },
  };
}

/** What Lambda's event source mapping does: feeds the handler, and deletes what it took. Gives a way to stop. */
export function startPolling(queue: EmbeddedQueue, handler: Consumer, log: Log): () => Promise<void> {
  const { client, url: QueueUrl } = queue;
  const stopping = new AbortController();
  const running = new Set<Promise<void>>();

  async function invoke({ MessageId = '', ReceiptHandle = '', Body = '', Attributes }: Message): Promise<void> {
    const attributes = { ApproximateReceiveCount: Attributes?.ApproximateReceiveCount ?? '1' };
    const Records = [{ messageId: MessageId, receiptHandle: ReceiptHandle, body: Body, attributes }];
    const { batchItemFailures } = await handler({ Records }, { awsRequestId: randomUUID() });
    if (batchItemFailures.length === 0) await client.send(new DeleteMessageCommand({ QueueUrl, ReceiptHandle }));
  }

  async function poll(): Promise<void> {
    const request = new ReceiveMessageCommand({ QueueUrl, WaitTimeSeconds: 1, MessageSystemAttributeNames: ['All'] });
    while (!stopping.signal.aborted) {
      const received = await client.send(request, { abortSignal: stopping.signal }).catch(report);
      if (!received) await sleep(100);
      for (const message of received?.Messages ?? []) {
        const invocation = invoke(message)
          .catch(report)
          .finally(() => running.delete(invocation));
        running.add(invocation);
      }
    }
  }

  function report(error: unknown): undefined {
    if (!stopping.signal.aborted) log('failed', describeFault(error));
  }

  const polling = poll();
  return async () => {
    stopping.abort();
    await Promise.all([polling, ...running]);
  };
}
