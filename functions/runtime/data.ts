import { readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { S3Client } from '@aws-sdk/client-s3';
import { DEFAULT_POLICY, type Policy } from '../../domain/access/policy.ts';
import { scratchFolder } from '../scratch.ts';
import { type Dataset, openData, openSnapshot, refreshed } from '../sources/open.ts';
import { PUBLISHED, PUBLISHED_LIFETIME_MS } from '../uploads/published.ts';
import { type S3Bucket, s3Bucket } from '../uploads/s3.ts';
import { cached } from './cache.ts';
import { secret } from './secrets.ts';
import { type Setting, SettingError, setting, timeouts } from './settings.ts';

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

/** The file's name is the version of the data, by which the journal knows whether it has been replaced. */
function snapshot(bucket: S3Bucket, key: string, version: string): Source {
  return {
    id: version,
    async open(folder) {
      const { file, at } = await download(bucket, key, join(folder, version));
      return { ...(await openSnapshot(file)), asOf: at };
    },
  };
}

const shipped = (name: Setting, folder: string) => download(bucketIn('DATA_BUCKET'), setting(name), join(folder, name));

/** A rotated password makes a new source, and so does a new vocabulary. */
async function postgres(): Promise<Source> {
  const [stored, words] = await Promise.all([secret('POSTGRES_SECRET_ARN'), published(PUBLISHED.vocabulary)]);
  const url = postgresUrl(stored);
  return {
    id: `${url} ${words}`,
    async open(folder) {
      const vocabulary = words
        ? await download(bucketIn('FILES_BUCKET'), PUBLISHED.vocabulary, join(folder, 'vocabulary.yaml'))
        : process.env.VOCABULARY_KEY
          ? await shipped('VOCABULARY_KEY', folder)
          : undefined;
      return openData(url, { vocabulary: vocabulary?.file, writable: process.env.POSTGRES_WRITABLE === 'true' });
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

/** The secret holds a URL, or the JSON that RDS writes. */
export function postgresUrl(stored: string): string {
  if (/^postgres(ql)?:\/\//.test(stored)) return stored;
  try {
    const { username, password, host, port = 5432, dbname = 'postgres' } = JSON.parse(stored);
    if (username && password && host) {
      const [user, key, database] = [username, password, dbname].map(encodeURIComponent);
      return `postgres://${user}:${key}@${host}:${port}/${database}?sslmode=verify-full`;
    }
  } catch {
    // The parser's own message would quote the secret.
  }
  throw new SettingError(
    'The PostgreSQL secret is neither a postgres:// URL nor JSON with username, password and host.',
  );
}
