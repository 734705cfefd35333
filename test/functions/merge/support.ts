import { EVERYTHING, type Permit } from '../../../domain/access/policy.ts';
import { newConversation } from '../../../domain/acts/conversation.ts';
import type { OpenOptions } from '../../../functions/sources/open.ts';
import { memoryStore } from '../../../functions/store/memory.ts';
import { takeSharedTurn } from '../../../functions/store/workspace.ts';
import { folderWith, opened } from '../../support/data.ts';
import { NOON, worker } from '../../support/workspace.ts';

export type Files = Record<string, string>;

/** One file from its lines, which are parted by semicolons. */
export const csv = (name: string, lines: string): Files => ({ [`${name}.csv`]: `${lines.split(/;\s*/).join('\n')}\n` });

/** All that a reply says in words. */
export const said = ({ text, notes = [] }): string => [text, ...notes].join('\n');

/** A team whose data is exported again and again. Each export has a new worker, which has only the store to go on. */
export async function team(files: Files, options?: OpenOptions, store = memoryStore()) {
  let [dataset, threads, messages] = [await opened(folderWith(files), options), 0, 0];
  const as =
    (name: string) =>
    (...texts: string[]) =>
      worker(dataset, store).person(name, `thread ${++threads}`)(...texts);
  const under =
    (name: string, tables: Permit['tables']) =>
    async (...texts: string[]) => {
      const world = { ...dataset, now: NOON, timeZone: 'UTC' };
      const permit = { ...EVERYTHING, tables, me: [name] };
      let turn = { conversation: newConversation, reply: undefined };
      for (const text of texts)
        turn = await takeSharedTurn(
          turn.conversation,
          { text, user: name },
          { store, world, sender: { id: `m${++messages}`, permit } },
        );
      return turn.reply;
    };
  const lines = async (table: string) =>
    (await worker(dataset, store).select(`SELECT * FROM "${table}"`)).map((row) => row.join());
  async function load(next: Files): Promise<void> {
    dataset = await opened(folderWith(next), options);
    await worker(dataset, store).select('SELECT 1');
  }
  return { ann: as('Ann'), bo: as('Bo'), under, lines, load, store };
}
