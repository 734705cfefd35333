/**
 * Queued messages, a file each. They are not items of the table, because LevelDB and backups would keep their text after
 * they had been dealt with, and some of it is talk that was only overheard.
 */
import { readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { describeFault, type Log } from '../../functions/log.ts';
import { conversationOf, decodeJob, digest, encodeJob, type Job } from '../../functions/queue/job.ts';
import { attempt, makePrivateFolder } from '../../functions/scratch.ts';
import { UNFINISHED } from '../../functions/uploads/bucket.ts';

export interface Message {
  /** The same for its duplicates, and fit to name a file. */
  readonly key: string;
  /** Epoch milliseconds, and different for each message, so that it gives their order. */
  readonly sentAt: number;
  expiresAt: number;
  receives: number;
  /** Absent once it has been dealt with. The rest then stays a while, to tell a duplicate by. */
  job?: Job;
}

export interface Spool {
  /** In the order of sending. A file that cannot be read is left as it is. */
  load(): Message[];
  save(message: Message): void;
  remove(key: string): void;
  /** And what a kill left half written. */
  removeExpired(): void;
}

const FORMAT = 1;
const EXTENSION = '.json';

const stored = z.object({
  format: z.literal(FORMAT),
  key: z.string().regex(/^[\w-]+$/),
  sentAt: z.number(),
  expiresAt: z.number(),
  receives: z.number(),
  job: z.string().transform(decodeJob).optional(),
});

export function newMessage(job: Job, sentAt: number, lifetimeSeconds: number): Message {
  const key = digest(conversationOf(job), job.id);
  return { key, sentAt, expiresAt: Date.now() + lifetimeSeconds * 1000, receives: 0, job };
}

/** Synchronous, so that writes cannot overtake each other. It logs faults: a full disk must not stop an apology. */
export function folderSpool(folder: string, log: Log): Spool {
  const pathOf = (key: string): string => join(folder, key + EXTENSION);
  const names = (ending: string): string[] =>
    (attempt(() => readdirSync(folder)) ?? []).filter((name) => name.endsWith(ending));

  function logging<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      log('failed', describeFault(error));
      return undefined;
    }
  }

  const remove = (path: string): void => logging(() => rmSync(path, { force: true }));
  const read = (name: string): Message => stored.parse(JSON.parse(readFileSync(join(folder, name), 'utf8')));
  const readAll = (): Message[] => names(EXTENSION).flatMap((name) => logging(() => read(name)) ?? []);

  return {
    load: () => readAll().sort((a, b) => a.sentAt - b.sentAt),
    save({ job, ...message }) {
      const path = pathOf(message.key);
      const content = JSON.stringify({ format: FORMAT, ...message, job: job && encodeJob(job) });
      logging(() => {
        makePrivateFolder(folder);
        writeFileSync(path + UNFINISHED, content, { mode: 0o600 });
        renameSync(path + UNFINISHED, path);
      });
    },
    remove: (key) => remove(pathOf(key)),
    removeExpired() {
      for (const name of names(EXTENSION + UNFINISHED)) remove(join(folder, name));
      for (const { key, expiresAt } of readAll()) if (expiresAt <= Date.now()) remove(pathOf(key));
    },
  };
}
