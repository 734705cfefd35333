import type { Reply } from '../domain/acts/reply.ts';
import { readClock } from './clock.ts';
import { openSession, terminal } from './session.ts';

export type { Answer, Reply } from '../domain/acts/reply.ts';

export interface OpenOptions {
  /** The path of a YAML vocabulary. */
  readonly vocabulary?: string;
  /** A folder that keeps conversations, taught words and changes. Without one they last until `close`. */
  readonly state?: string;
  /** Fixes the clock. */
  readonly now?: Date;
  /** Such as `Europe/Paris`. Default: the system's. */
  readonly timeZone?: string;
}

export interface Speaker {
  /** Messages with the same name follow on from each other. */
  readonly conversation?: string;
  readonly user?: string;
}

export interface Bot {
  /** Takes one turn. A fault is an `error` reply, and leaves the conversation as it was. */
  say(text: string, speaker?: Speaker): Promise<Reply>;
  close(): Promise<void>;
}

/** Opens a CSV, TSV, xlsx or SQLite file, a folder of them, or a `postgres://` URL. */
export async function open(data: string, { vocabulary, state, now, timeZone }: OpenOptions = {}): Promise<Bot> {
  if (typeof data !== 'string' || data === '') throw new TypeError('The data must be a path or a postgres:// URL.');
  if (now !== undefined && !(now instanceof Date && Number.isFinite(now.getTime())))
    throw new TypeError('"now" must be a valid Date.');
  const session = await openSession({ data, vocabulary, state, ...readClock(now?.toISOString(), timeZone) });
  let closing: Promise<void> | undefined;
  return {
    async say(text, { conversation = terminal, user = terminal } = {}) {
      if (closing) throw new Error('The data has been closed.');
      for (const [name, value] of Object.entries({ text, conversation, user }))
        if (typeof value !== 'string') throw new TypeError(`"${name}" must be a string.`);
      return session.say(conversation, { text, user });
    },
    close: () => (closing ??= session.close()),
  };
}
