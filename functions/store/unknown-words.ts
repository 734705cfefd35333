import type { Reply } from '../../domain/acts/reply.ts';
import { blamedIn, listUnknownWords } from '../../domain/acts/teach/unknown-words.ts';
import type { Taught } from '../../domain/acts/teach/words.ts';
import { epochSeconds, type Store } from './store.ts';

const LAST_SORT = '\u{10ffff}';

const monthStart = (now: Date, ahead: number): Date =>
  new Date(Date.UTC(now.getUTCFullYear(), now.getUTCMonth() + ahead));

const partitionOf = (month: Date): string => `unknown-words#${month.toISOString().slice(0, 7)}`;

/** One counter for each word and month, with no trace of who asked. A lost count is not worth a failed turn. */
export async function countUnknownWords(store: Store, reply: Reply, now: Date): Promise<void> {
  await Promise.allSettled(
    blamedIn(reply).map((sort) =>
      store.increment({ partition: partitionOf(now), sort }, epochSeconds(monthStart(now, 2))),
    ),
  );
}

/** For this month and the last. Some were typed in private, so only an owner sees them. */
export async function unknownWords(
  store: Store,
  taught: readonly Taught[],
  now: Date,
  isOwner = false,
): Promise<Reply> {
  if (!isOwner)
    return { kind: 'decline', text: 'Only an owner or admin of this workspace can list the unknown words.' };
  const months = await Promise.all(
    [0, -1].map((ahead) => store.list(partitionOf(monthStart(now, ahead)), ' ', LAST_SORT)),
  );
  const counts = new Map<string, number>();
  for (const { sort, item } of months.flat()) counts.set(sort, (counts.get(sort) ?? 0) + Number(item.body));
  return listUnknownWords(counts, taught);
}
