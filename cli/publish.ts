import { join } from 'node:path';
import { S3Client } from '@aws-sdk/client-s3';
import { timeouts } from '../functions/runtime/settings.ts';
import { inFolder } from '../functions/scratch.ts';
import { readPolicyFile } from '../functions/sources/access/read.ts';
import { causeOf, DataError } from '../functions/sources/error.ts';
import { openData, writeSnapshot } from '../functions/sources/open.ts';
import { PUBLISHED, PUBLISHED_LIFETIME_MS } from '../functions/uploads/published.ts';
import { type S3Bucket, s3Bucket } from '../functions/uploads/s3.ts';
import type { Options } from './arguments.ts';
import { UsageError } from './errors.ts';
import { counted } from './terminal/text.ts';

const TIMEOUT_MS = 30 * 60_000;

/** Nothing is sent until the data, the vocabulary and the access file have been found to fit. */
async function send(bucket: S3Bucket, data: string, { vocabulary, access }: Options): Promise<string> {
  const { catalog, file, close } = await openData(data, { vocabulary });
  await close();
  if (access !== undefined) readPolicyFile(access, catalog);
  if (!file) {
    if (vocabulary === undefined) throw new UsageError('PostgreSQL is queried live. Give a --vocabulary to publish.');
    await bucket.put(PUBLISHED.vocabulary, vocabulary);
    await bucket.remove(PUBLISHED.snapshot);
    return 'Published the vocabulary, for a bot that was deployed on PostgreSQL.';
  }
  await inFolder(async (folder) => {
    const snapshot = join(folder, 'snapshot');
    await writeSnapshot(data, { vocabulary }, snapshot);
    await bucket.put(PUBLISHED.snapshot, snapshot);
  });
  const rows = catalog.entities.reduce((sum, entity) => sum + entity.rows, 0);
  const words = vocabulary === undefined ? 'no vocabulary' : 'the vocabulary';
  return `Published ${counted(catalog.entities.length, 'table')} of ${counted(rows, 'row')}, with ${words}.`;
}

async function withdraw(bucket: S3Bucket): Promise<string> {
  for (const key of Object.values(PUBLISHED)) await bucket.remove(key);
  return 'Withdrawn. The bot goes back to the data that it was deployed with.';
}

export async function publish(options: Options): Promise<number> {
  const { bucket: name, data } = options;
  if (name === undefined) throw new UsageError("Give --bucket NAME. It is the stack's BucketName output.");
  if ((data === undefined) === (options.withdraw === undefined))
    throw new UsageError('Give either --data or --withdraw.');
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true';
  const client = new S3Client({ ...timeouts(TIMEOUT_MS), followRegionRedirects: true });
  try {
    const bucket = s3Bucket(client, name);
    const outcome = await (data === undefined ? withdraw(bucket) : send(bucket, data, options));
    console.log(`${outcome} Every worker follows within ${PUBLISHED_LIFETIME_MS / 1000} s.`);
    return 0;
  } catch (error) {
    if (error instanceof DataError || error instanceof UsageError) throw error;
    throw new DataError(`Cannot write to the bucket ${name}: ${causeOf(error).replace(/\.?$/, '.')}`);
  } finally {
    client.destroy();
  }
}
