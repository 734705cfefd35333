/** A state folder: what a deployment has in its table, its bucket and its queues, on one machine. */
import { chmodSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DynamoDBClient } from '@aws-sdk/client-dynamodb';
import { Level } from 'level';
import { attempt, makePrivateFolder } from '../scratch.ts';
import { NAMES } from '../sources/dataset.ts';
import { causeOf } from '../sources/error.ts';
import { dynamoStore } from './dynamo.ts';
import { openLevel } from './level.ts';
import { standInAccount, TABLE } from './stand-in.ts';
import { type Store, StoreError } from './store.ts';

export interface StateFolder {
  readonly client: DynamoDBClient;
  readonly table: string;
  readonly store: Store;
  close(): Promise<void>;
}

export const ITEMS = 'dynamodb';
/** The first parts of the bucket's keys. */
export const FILE_FOLDERS = ['uploads', 'published'];
export const WAITING = 'waiting-messages';
export const DEAD_LETTERS = 'dead-letters';
const PARTS = ['lock', ITEMS, WAITING, DEAD_LETTERS, ...FILE_FOLDERS];
const PRIVATE = 0o700;
const LOCK_WAIT_MS = 3000;

const rootOf = (error: unknown): NodeJS.ErrnoException => ((error as Error).cause ?? error) as Error;

const fault = (folder: string, error: unknown): StoreError =>
  new StoreError(`Cannot keep state in ${folder}: ${causeOf(rootOf(error))}.`);

/** A folder that holds other things too, such as a project's, stays as it is around Parsley's own parts. */
function prepare(folder: string): void {
  makePrivateFolder(folder);
  const isOwn = readdirSync(folder).every((name) => PARTS.includes(name) || name === NAMES);
  for (const part of ['lock', ITEMS]) makePrivateFolder(join(folder, part));
  for (const part of isOwn ? ['.', ...PARTS] : PARTS) attempt(() => chmodSync(join(folder, part), PRIVATE));
}

/** An empty LevelDB is a lock that outlasts a reopening of the items, and that the system releases when its holder is killed. */
async function lockFolder(folder: string): Promise<Level> {
  const deadline = Date.now() + LOCK_WAIT_MS;
  for (;;) {
    const lock = new Level(join(folder, 'lock'));
    try {
      await lock.open();
      return lock;
    } catch (error) {
      if (rootOf(error).code !== 'LEVEL_LOCKED') throw error;
      if (Date.now() > deadline) throw new StoreError(`Another Parsley process is using ${folder}.`);
      await sleep(50);
    }
  }
}

/** Its items, through the real client. One process at a time can have it open. */
export async function openFolder(folder: string): Promise<StateFolder> {
  let lock: Level | undefined;
  try {
    prepare(folder);
    lock = await lockFolder(folder);
    const level = await openLevel(join(folder, ITEMS), TABLE);
    async function handle({ headers, body }: { headers: Record<string, string>; body: string | Uint8Array }) {
      const operation = headers['x-amz-target']?.split('.')[1] ?? '';
      const answer = await level
        .call(operation, JSON.parse(typeof body === 'string' ? body : new TextDecoder().decode(body)))
        .catch((error) => Promise.reject(fault(folder, error)));
      return {
        response: { statusCode: answer.statusCode, headers: {}, body: Buffer.from(JSON.stringify(answer.body)) },
      };
    }
    const client = new DynamoDBClient({ ...standInAccount, endpoint: 'http://127.0.0.1', requestHandler: { handle } });
    const close = () => level.close().finally(() => lock?.close());
    return { client, table: TABLE.TableName, store: dynamoStore(client, TABLE.TableName), close };
  } catch (error) {
    await lock?.close();
    throw error instanceof StoreError ? error : fault(folder, error);
  }
}
