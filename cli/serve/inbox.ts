import { DeleteItemCommand } from '@aws-sdk/client-dynamodb';
import { describeFault, type Log } from '../../functions/log.ts';
import { decodeJob } from '../../functions/queue/job.ts';
import type { Queue } from '../../functions/queue/queue.ts';
import { keyAttributes } from '../../functions/store/attributes.ts';
import type { StateFolder } from '../../functions/store/folder.ts';
import { epochSeconds } from '../../functions/store/store.ts';

const FORMAT = 1;
const PARTITION = 'inbox';

/** Older state folders, and their backups, have unanswered messages among the table's items. Moves them to the queue. */
export async function emptyInbox({ store, client, table }: StateFolder, queue: Queue, log: Log): Promise<void> {
  const left = (await store.list(PARTITION, ' ', '\u{10ffff}'))
    .filter(({ item }) => item.format === FORMAT && item.expiresAt > epochSeconds(new Date()))
    .map(({ item }) => decodeJob(item.body));
  for (const job of left.sort((a, b) => a.receivedAt - b.receivedAt)) {
    await queue.send(job);
    await client
      .send(new DeleteItemCommand({ TableName: table, Key: keyAttributes({ partition: PARTITION, sort: job.id }) }))
      .catch((error) => log('failed', describeFault(error)));
  }
}
