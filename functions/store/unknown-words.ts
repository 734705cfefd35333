import type { Reply } from '../../domain/acts/reply.ts';
import { blamedIn } from '../../domain/acts/teach/unknown-words.ts';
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

/** For this month and the last. */
export async function unknownWords(store: Store, now: Date): Promise<Map<string, number>> {
  const months = await Promise.all(
    [0, -1].map((ahead) => store.list(partitionOf(monthStart(now, ahead)), ' ', LAST_SORT)),
  );
  const counts = new Map<string, number>();
  for (const { sort, item } of months.flat()) counts.set(sort, (counts.get(sort) ?? 0) + Number(item.body));
  return counts;
}
