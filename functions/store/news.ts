/** Who has been told what a merge did to their changes. */
import { randomUUID } from 'node:crypto';
import type { News } from '../../domain/acts/change/merge/conflicts/telling.ts';
import { NEVER, type Store } from './store.ts';

const FORMAT = 1;
/** Past this, the rest is in the count that comes with the first few. */
const MOST_NOTED = 2000;

/**
 * What someone has not been told before `message`, which is now noted as telling it. A message that is delivered again
 * gets the same. `post` goes first, so that a crash repeats the news and does not lose it.
 */
export async function untold(
  store: Store,
  user: string,
  all: readonly News[],
  message: string,
  post?: (news: readonly News[]) => Promise<unknown>,
): Promise<News[]> {
  if (all.length === 0) return [];
  const key = { partition: 'told', sort: user };
  const item = await store.get(key);
  const told = new Map<string, string>(item?.format === FORMAT ? JSON.parse(item.body) : []);
  const noted = all.slice(-MOST_NOTED).map(({ id }) => [id, told.get(id) ?? message] as const);
  if (noted.every(([, by]) => by !== message)) return [];
  const news = all.filter(({ id }) => (told.get(id) ?? message) === message);
  await post?.(news);
  const body = JSON.stringify(noted);
  await store.put(key, { format: FORMAT, revision: randomUUID(), expiresAt: NEVER, body }, item?.revision);
  return news;
}
