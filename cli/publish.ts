import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { S3Client } from '@aws-sdk/client-s3';
import { DEFAULT_POLICY } from '../domain/access/policy.ts';
import { heldBackReport } from '../domain/access/sensitive/telling.ts';
import { timeouts } from '../functions/runtime/settings.ts';
import { inFolder } from '../functions/scratch.ts';
import { readPolicyFile } from '../functions/sources/access/read.ts';
import { causeOf, DataError } from '../functions/sources/error.ts';
import { pathsOf } from '../functions/sources/former-names.ts';
import { openData, writeSnapshot } from '../functions/sources/open.ts';
import { readContents } from '../functions/sources/snapshot/format.ts';
import { KEPT_VOCABULARY, PUBLISHED, PUBLISHED_LIFETIME_MS } from '../functions/uploads/published.ts';
import { type S3Bucket, s3Bucket } from '../functions/uploads/s3.ts';
import type { Options } from './arguments.ts';
import { UsageError } from './errors.ts';
import { counted, harmless } from './terminal/text.ts';

const TIMEOUT_MS = 30 * 60_000;

const UNLESS_RULED = 'If the bot has an access file, give it as --access to see what its rules open.';
const NO_WORDS = 'version: 1\n';
const MISFIT = 'Nothing was published. Give one that fits this data as --vocabulary FILE.';
const UNKEPT =
  'The data that was published before has a vocabulary, whose text was not kept. Give it again as --vocabulary FILE, or drop it with --no-vocabulary.';

/** Fetches the vocabulary that was last published into `file`, and leaves that empty if there was none. */
async function fetchLast(bucket: S3Bucket, file: string): Promise<void> {
  const [kept, snapshot, live] = await Promise.all(
    [KEPT_VOCABULARY, PUBLISHED.snapshot, PUBLISHED.vocabulary].map(bucket.tagOf),
  );
  if (snapshot && kept) return void (await bucket.get(KEPT_VOCABULARY, file));
  if (!snapshot && live) return void (await bucket.get(PUBLISHED.vocabulary, file));
  if (snapshot) {
    await bucket.get(PUBLISHED.snapshot, file);
    if (readContents(file).catalog.vocabulary) throw new UsageError(UNKEPT);
  }
  writeFileSync(file, '');
}

/** The file to lay over the data, which is empty if the bot is to keep its own, and what to call it. */
async function chosenVocabulary(
  bucket: S3Bucket,
  options: Options,
  folder: string,
): Promise<{ file: string; about: string }> {
  if (options.vocabulary !== undefined) return { file: options.vocabulary, about: 'the vocabulary' };
  const file = join(folder, 'last-published-vocabulary.yaml');
  if (options['no-vocabulary']) writeFileSync(file, NO_WORDS);
  else await fetchLast(bucket, file);
  const text = readFileSync(file, 'utf8');
  if (text === '') return { file: '', about: 'the vocabulary that the bot was deployed with, if it has one' };
  return { file, about: text === NO_WORDS ? 'no vocabulary' : 'the vocabulary that was last published' };
}

/** Nothing is sent until the data, the vocabulary and the access file have been found to fit. */
async function send(bucket: S3Bucket, data: string, options: Options, folder: string): Promise<string[]> {
  const words = await chosenVocabulary(bucket, options, folder);
  const vocabulary = words.file || undefined;
  const rememberAs = [`s3://${options.bucket}`, ...pathsOf(options.vocabulary, options.access)];
  const { catalog, file, close } = await openData(data, { vocabulary, rememberAs }).catch((error: Error) => {
    if (!vocabulary || options.vocabulary !== undefined || !error.message.includes(vocabulary)) throw error;
    throw new DataError(`${error.message.replaceAll(vocabulary, words.about)}\n${MISFIT}`);
  });
  await close();
  const { access } = options;
  const held = heldBackReport(catalog, access === undefined ? DEFAULT_POLICY : readPolicyFile(access, catalog));
  const report = access === undefined && held.length > 0 ? [...held, UNLESS_RULED] : held;
  if (!file) {
    if (vocabulary === undefined) throw new UsageError('PostgreSQL is queried live. Give a --vocabulary to publish.');
    await bucket.put(PUBLISHED.vocabulary, vocabulary);
    await bucket.remove(PUBLISHED.snapshot);
    return [`Published ${words.about}, for a bot that was deployed on PostgreSQL.`, ...report];
  }
  const [snapshot, empty] = [join(folder, 'snapshot'), join(folder, 'empty')];
  await writeSnapshot(data, { vocabulary, rememberAs }, snapshot);
  writeFileSync(empty, '');
  await bucket.put(KEPT_VOCABULARY, vocabulary ?? empty);
  await bucket.put(PUBLISHED.snapshot, snapshot);
  const rows = catalog.entities.reduce((sum, entity) => sum + entity.rows, 0);
  return [
    `Published ${counted(catalog.entities.length, 'table')} of ${counted(rows, 'row')}, with ${words.about}.`,
    ...report,
  ];
}

async function withdraw(bucket: S3Bucket): Promise<string[]> {
  for (const key of [...Object.values(PUBLISHED), KEPT_VOCABULARY]) await bucket.remove(key);
  return ['Withdrawn. The bot goes back to the data and the vocabulary that it was deployed with.'];
}

export async function publish(options: Options): Promise<number> {
  const { bucket: name, data } = options;
  if (name === undefined) throw new UsageError("Give --bucket NAME. It is the stack's BucketName output.");
  if ((data === undefined) === (options.withdraw === undefined))
    throw new UsageError('Give either --data or --withdraw.');
  if (options.vocabulary !== undefined && options['no-vocabulary'])
    throw new UsageError('Give either --vocabulary or --no-vocabulary.');
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true';
  const client = new S3Client({ ...timeouts(TIMEOUT_MS), followRegionRedirects: true });
  try {
    const bucket = s3Bucket(client, name);
    const [outcome, ...report] = await (data === undefined
      ? withdraw(bucket)
      : inFolder((folder) => send(bucket, data, options, folder)));
    console.log(
      [`${outcome} Every worker follows within ${PUBLISHED_LIFETIME_MS / 1000} s.`, ...report].map(harmless).join('\n'),
    );
    return 0;
  } catch (error) {
    if (error instanceof DataError || error instanceof UsageError) throw error;
    throw new DataError(`Cannot publish to the bucket ${name}: ${causeOf(error).replace(/\.?$/, '.')}`);
  } finally {
    client.destroy();
  }
}
