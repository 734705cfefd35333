// Records one of everything that Parsley stores: npx tsx test/functions/formats/record.ts NAME
// Add a recording with each release that changes a format, and never rewrite one that was released.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { DynamoDBClient, ScanCommand } from '@aws-sdk/client-dynamodb';
import { encodeJob } from '../../../functions/queue/job.ts';
import { openSnapshot, writeSnapshot } from '../../../functions/sources/open.ts';
import { pack, readJournal } from '../../../functions/store/journal.ts';
import { standInAccount } from '../../../functions/store/stand-in.ts';
import { folderBucket } from '../../../functions/uploads/bucket.ts';
import { startDynamo } from '../../support/dynamo.ts';
import { startSlack } from '../../support/slack/mock.ts';
import { DATA, direct } from '../../support/slack/requests.ts';
import { handlers } from '../../support/slack/worker.ts';
import { asLive, policy, SNAPSHOT } from './support.ts';

const folder = mkdtempSync(join(tmpdir(), 'parsley-record-'));
await writeSnapshot(DATA, {}, join(folder, SNAPSHOT));
const [slack, dynamo, dataset] = await Promise.all([startSlack(), startDynamo(), openSnapshot(join(folder, SNAPSHOT))]);
const { store } = dynamo;
const bot = handlers(slack, dataset, { store, policy, bucket: folderBucket(folder) });

async function say(channel: string, ...texts: string[]): Promise<void> {
  for (const text of texts) console.log(`${text}: ${(await bot.send(direct(text, { channel })))[0].text}`);
}

await say('DWORDS', 'payout means refund', 'average flurbage');
await say('DCHANGE', 'set the owner of T-2 to Omar Reyes', 'yes');
await pack(store, 0, await readJournal(store, 0, false));
await say('DSAVED', 'closed tickets', 'save this as backlog', 'every Monday at 9 post closed tickets here');
await say('DSELF', 'tickets owned by me', 'Omar Reyes');
await say('DFOCUS', 'open tickets');
await say('DASKED', 'tickets for maya');
await say('DCONFIRM', 'delete T-6');
const parcels = slack.share('parcels.csv', 'Code,Weight\nP1,4\nP2,6\n');
await bot.send(direct('', { channel: 'DFILES', subtype: 'file_share', files: [parcels] }));

// A worker dies just after PostgreSQL has committed, and leaves its message in the queue.
await say('DLIVE', 'set the priority of T-5 to Urgent');
const job = await bot.accept(direct('yes', { channel: 'DLIVE' }));
await handlers(slack, asLive(dataset), { store, policy }).work(job);

const client = new DynamoDBClient({ ...standInAccount, endpoint: dynamo.endpoint });
const { Items: items } = await client.send(new ScanCommand({ TableName: dynamo.table }));
const files = readdirSync(folder, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map((entry) => join(entry.parentPath, entry.name))
  .map((path) => [relative(folder, path), gzipSync(readFileSync(path)).toString('base64')]);
writeFileSync(
  join(import.meta.dirname, `${process.argv[2]}.generated.json`),
  `${JSON.stringify({ script: 'test/functions/formats/record.ts', items, files: Object.fromEntries(files), queued: encodeJob(job) }, null, 1)}\n`,
);

client.destroy();
await Promise.all([bot.library.close(), dataset.close(), dynamo.close(), slack.close()]);
rmSync(folder, { recursive: true });
