import { fileURLToPath } from 'node:url';
import type { Message } from '../../domain/acts/scene.ts';
import type { Dataset } from '../../functions/sources/dataset.ts';
import { converse } from '../../functions/store/converse.ts';
import { memoryStore } from '../../functions/store/memory.ts';
import { sharedWorld } from '../../functions/store/seating.ts';
import type { Store } from '../../functions/store/store.ts';

export const COMPANY = fileURLToPath(new URL('../../examples/company', import.meta.url));
export const NOON = new Date('2026-12-16T12:00:00Z');

/** One worker. Workers with the same store and data sets of their own share nothing but the journal. */
export function worker({ catalog, database }: Dataset, store: Store = memoryStore()) {
  const clock = { now: NOON };
  const world = () => ({ catalog, database, now: clock.now, timeZone: 'UTC' });
  const person = (name: string, thread = name) => {
    const send = (message: Partial<Message>) =>
      converse(store, thread, { text: '', user: name, name, ...message }, world());
    /** Gives the reply to the last of the messages. */
    const say = async (...texts: string[]) => {
      for (const text of texts.slice(0, -1)) await send({ text });
      return send({ text: texts.at(-1) });
    };
    return Object.assign(say, { press: (question: string, option: number) => send({ choice: { question, option } }) });
  };
  const select = async (sql: string) =>
    (await (await sharedWorld(store, world())).database.run({ sql, params: [] }, 1000)).rows;
  return { say: person('Noor Haddadine'), person, select, clock, store };
}
