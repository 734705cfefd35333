import type { World } from '../domain/access/world.ts';
import type { Conversation } from '../domain/acts/conversation.ts';
import type { Workspace } from '../domain/acts/journal.ts';
import type { Reply } from '../domain/acts/reply.ts';
import type { Message } from '../domain/acts/scene.ts';
import { jsonLog } from '../functions/log.ts';
import { openData, refreshed } from '../functions/sources/open.ts';
import { converse } from '../functions/store/converse.ts';
import { openLocalStore } from '../functions/store/local.ts';
import { loadRecord } from '../functions/store/record.ts';
import { replicaOf } from '../functions/store/replica.ts';
import { sharedWorld } from '../functions/store/seating.ts';
import type { Settings } from './arguments.ts';
import { type Attached, withFile } from './download.ts';
import { messageOf } from './errors.ts';
import { describeWork } from './keeping/work.ts';
import { type Screen, screenOf } from './terminal/screen.ts';
import { clip, harmless } from './terminal/text.ts';

/** The data and the stored conversations about it. */
export interface Session {
  readonly guesses: readonly string[];
  world(): World;
  /** The world with the taught words and changes in it. */
  shared(): Promise<{ world: World } & Pick<Workspace, 'words' | 'conflicts'>>;
  recall(conversation: string): Promise<Conversation>;
  /** Never throws: a fault is an `error` reply, and leaves the conversation as it was. */
  say(conversation: string, message: Message): Promise<Attached>;
  /** What would be lost if the process ended now, in words. */
  unkept(): string | undefined;
  /** Copies all that is only in memory to a state folder. */
  keepIn(folder: string): Promise<void>;
  close(): Promise<void>;
}

/** The conversation and the user of `chat` and `ask`. */
export const terminal = 'terminal';

export const typed = (text: string, { rows }: Screen): Message => ({
  text,
  user: terminal,
  pageLength: (answer) => Math.min(rows, answer.rows.length),
});

export async function withSession<T>(settings: Settings, use: (session: Session) => Promise<T>): Promise<T> {
  const session = await openSession(settings, showProgress).finally(() => showProgress(''));
  return use(session).finally(session.close);
}

export async function openSession(settings: Settings, onProgress?: (note: string) => void): Promise<Session> {
  const { data, vocabulary, state, timeZone, writable } = settings;
  const dataset = await openData(data, { vocabulary, state, timeZone, writable, onProgress });
  try {
    const store = await openLocalStore(settings.state);
    const world = (): World => ({
      catalog: dataset.catalog,
      database: dataset.database,
      now: settings.now ?? new Date(),
      timeZone,
    });
    const say: Session['say'] = (conversation, message) =>
      refreshed(dataset)
        .then(() => converse(store, conversation, message, world()))
        .then(withFile)
        .catch(asReply);
    const recall = async (name: string) => (await loadRecord(store, name, world().now, jsonLog)).conversation;
    const shared: Session['shared'] = async () => {
      const current = await sharedWorld(store, world());
      const { words, conflicts } = replicaOf(store, dataset.database);
      return { world: current, words, conflicts };
    };
    const unkept = () => store.items && describeWork(replicaOf(store, dataset.database), !dataset.file);
    const keepIn = async (folder: string) =>
      (await import('../functions/backup/folder.ts')).keepInFolder([...(store.items?.() ?? [])], folder);
    const close = () => store.close().finally(() => dataset.close());
    return { guesses: dataset.guesses, world, shared, say, recall, unkept, keepIn, close };
  } catch (error) {
    await dataset.close();
    throw error;
  }
}

function asReply(error: unknown): Reply {
  if (process.env.PARSLEY_DEBUG) console.error(error);
  return { kind: 'error', text: messageOf(error) };
}

function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${clip(harmless(text), screenOf(process.stderr).width - 1)}`);
}
