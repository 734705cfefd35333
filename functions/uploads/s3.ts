import { createWriteStream } from 'node:fs';
import { readFile } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import {
  DeleteObjectCommand,
  GetObjectCommand,
  HeadObjectCommand,
  NotFound,
  PutObjectCommand,
  type S3Client,
} from '@aws-sdk/client-s3';
import type { Bucket } from './bucket.ts';

const DOWNLOAD_TIMEOUT_MS = 25_000;

export interface S3Bucket extends Bucket {
  /** Gives the time at which it was stored. */
  get(key: string, file: string): Promise<Date | undefined>;
  /** Differs when the content does. Nothing if the key holds nothing. */
  tagOf(key: string): Promise<string | undefined>;
  head(key: string): Promise<{ readonly tag?: string; readonly at: Date } | undefined>;
}

export function s3Bucket(client: S3Client, Bucket: string, downloadMs = DOWNLOAD_TIMEOUT_MS): S3Bucket {
  const head: S3Bucket['head'] = async (Key) => {
    try {
      const { ETag, LastModified = new Date(0) } = await client.send(new HeadObjectCommand({ Bucket, Key }));
      return { tag: ETag?.replace(/\W/g, ''), at: LastModified };
    } catch (error) {
      if (error instanceof NotFound) return undefined;
      throw error;
    }
  };
  return {
    async put(Key, file) {
      // The SDK cannot send a stream twice, and so would not retry it.
      await client.send(new PutObjectCommand({ Bucket, Key, Body: await readFile(file) }));
    },
    async get(Key, file) {
      const signal = AbortSignal.timeout(downloadMs);
      const { Body, LastModified } = await client.send(new GetObjectCommand({ Bucket, Key }), { abortSignal: signal });
      await pipeline(Body as Readable, createWriteStream(file), { signal });
      return LastModified;
    },
    async remove(Key) {
      await client.send(new DeleteObjectCommand({ Bucket, Key }));
    },
    tagOf: async (key) => (await head(key))?.tag,
    head,
  };
}
