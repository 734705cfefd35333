import { readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { S3Client } from '@aws-sdk/client-s3';
import { DEFAULT_POLICY, type Policy } from '../../domain/access/policy.ts';
import { inFolder, scratchFolder } from '../scratch.ts';
import { type Dataset, openData, openSnapshot, refreshed } from '../sources/open.ts';
import { readContents, writeContents } from '../sources/snapshot/format.ts';
import { openSqlite } from '../sources/sqlite.ts';
import { PUBLISHED, PUBLISHED_LIFETIME_MS } from '../uploads/published.ts';
import { type S3Bucket, s3Bucket } from '../uploads/s3.ts';
import { cached } from './cache.ts';
import { postgresUrl } from './postgres-url.ts';
import { secret } from './secrets.ts';
import { type Setting, setting, timeouts } from './settings.ts';

/** Data to be opened. It is opened again when its `id` changes. */
interface Source {
  readonly id: string;
  open(folder: string): Promise<Dataset>;
}

const client = new S3Client(timeouts(10_000));

export const bucketIn = (name: 'DATA_BUCKET' | 'FILES_BUCKET'): S3Bucket => s3Bucket(client, setting(name));

const published = cached(PUBLISHED_LIFETIME_MS, (key: string) => bucketIn('FILES_BUCKET').tagOf(key));

async function download(bucket: S3Bucket, key: string, file: string): Promise<{ file: string; at?: Date }> {
  return { file, at: await bucket.get(key, file) };
}

/** Data that was published with no vocabulary of its own keeps the deployed one, and so hides what that hides. */
async function inherit(file: string, folder: string): Promise<void> {
  const contents = process.env.VOCABULARY_KEY ? readContents(file) : undefined;
  if (!contents || contents.catalog.vocabulary) return;
  const yaml = readFileSync((await shipped('VOCABULARY_KEY', folder)).file, 'utf8');
  const { inheritVocabulary } = await import('../sources/vocabulary/inherited.ts');
  const inherited = await inheritVocabulary(contents, yaml, 'The deployed vocabulary');
  const connection = openSqlite(file);
  writeContents(connection, inherited);
  connection.close();
}

/** The file's name is the version of the data, by which the journal knows whether it has been replaced. */
function snapshot(bucket: S3Bucket, key: string, version: string): Source {
  return {
    id: version,
    async open(folder) {
      const { file, at } = await download(bucket, key, join(folder, version));
      if (key === PUBLISHED.snapshot) await inherit(file, folder);
      const dataset = await openSnapshot(file);
      async function isReplaced(): Promise<boolean> {
        published.forget(PUBLISHED.snapshot);
        return (await currentSource()).id !== version;
      }
      return { ...dataset, database: { ...dataset.database, isReplaced }, asOf: at };
    },
  };
}

const shipped = (name: Setting, folder: string) => download(bucketIn('DATA_BUCKET'), setting(name), join(folder, name));

const authority = cached(Number.POSITIVE_INFINITY, () =>
  inFolder(async (folder) => readFileSync((await shipped('POSTGRES_CA_KEY', folder)).file, 'utf8')),
);

async function deployedUrl(): Promise<string> {
  const { POSTGRES_URL, POSTGRES_CA_KEY } = process.env;
  return postgresUrl(await secret('POSTGRES_SECRET_ARN'), POSTGRES_URL, POSTGRES_CA_KEY && (await authority()));
}

let isDoubted = false;

/** A table may have changed, or the password been rotated. */
function doubt(): void {
  isDoubted = true;
  secret.forget('POSTGRES_SECRET_ARN');
}

/** So many refusals in a row have the catalog read only once. */
const DOUBTED_AFTER_MS = 10_000;

/** Call between turns: each minute, and with `ifDoubted` after a message. */
export async function keepCatalog({ ifDoubted = false } = {}): Promise<void> {
  if (!process.env.POSTGRES_SECRET_ARN || (ifDoubted && !isDoubted)) return;
  isDoubted = false;
  if (await published(PUBLISHED.snapshot)) return;
  const { renewCatalog } = await import('./catalog.ts');
  try {
    await renewCatalog(await deployedUrl(), bucketIn('FILES_BUCKET'), ifDoubted ? DOUBTED_AFTER_MS : undefined);
  } catch (error) {
    secret.forget('POSTGRES_SECRET_ARN');
    throw error;
  }
}

/** A rotated password makes a new source, and so does a new vocabulary. */
async function postgres(): Promise<Source> {
  const [url, words] = await Promise.all([deployedUrl(), published(PUBLISHED.vocabulary)]);
  return {
    id: `${url} ${words}`,
    async open(folder) {
      const vocabulary = words
        ? await download(bucketIn('FILES_BUCKET'), PUBLISHED.vocabulary, join(folder, 'vocabulary.yaml'))
        : process.env.VOCABULARY_KEY
          ? await shipped('VOCABULARY_KEY', folder)
          : undefined;
      const keeper = (await import('./catalog.ts')).keptInBucket(url, bucketIn('FILES_BUCKET'), doubt);
      return openData(url, {
        vocabulary: vocabulary?.file,
        keeper,
        writable: process.env.POSTGRES_WRITABLE === 'true',
      });
    },
  };
}

async function currentSource(): Promise<Source> {
  const tag = await published(PUBLISHED.snapshot);
  if (tag) return snapshot(bucketIn('FILES_BUCKET'), PUBLISHED.snapshot, tag);
  if (process.env.POSTGRES_SECRET_ARN) return postgres();
  return snapshot(bucketIn('DATA_BUCKET'), setting('SNAPSHOT_KEY'), setting('SNAPSHOT_KEY').replaceAll('/', '-'));
}

let current: { readonly id: string; readonly folder: string; readonly dataset: Dataset } | undefined;

/** What was last published, or else what the construct named. It stays open until it is replaced. */
export async function deployedData(): Promise<Dataset> {
  const { id, open } = await currentSource();
  if (current?.id !== id) {
    // A worker takes one job at a time, so nothing is using the old data, and the new may need its room.
    const old = current;
    current = undefined;
    await old?.dataset.close().finally(() => rmSync(old.folder, { recursive: true }));
    const folder = scratchFolder('data');
    try {
      current = { id, folder, dataset: await open(folder) };
    } catch (error) {
      rmSync(folder, { recursive: true });
      throw error;
    }
  }
  return refreshed(current.dataset);
}

export const deployedPolicy = cached<Policy>(Number.POSITIVE_INFINITY, async () =>
  process.env.ACCESS_KEY
    ? JSON.parse(readFileSync((await shipped('ACCESS_KEY', tmpdir())).file, 'utf8'))
    : DEFAULT_POLICY,
);
