/** Who has been told what a merge did to their changes. */
import { randomUUID } from 'node:crypto';
import type { News } from '../../domain/merge/conflicts/telling.ts';
import { NEVER, type Store } from './store.ts';

const FORMAT = 1;
/** Past this, the rest is in the count that comes with the first few. */
const MOST_NOTED = 2000;

/**
 * What someone has not yet been told in some way, which is now noted as told by `message`. A message that is delivered
 * again gets the same, and of two at once only one does.
 */
export async function untold(store: Store, way: string, all: readonly News[], message: string): Promise<News[]> {
  if (all.length === 0) return [];
  const key = { partition: 'told', sort: way };
  const item = await store.get(key);
  const told = new Map<string, string>(item?.format === FORMAT ? JSON.parse(item.body) : []);
  const noted = all.slice(-MOST_NOTED).map(({ id }) => [id, told.get(id) ?? message] as const);
  const body = JSON.stringify(noted);
  const isNoted =
    noted.every(([id]) => told.has(id)) ||
    (await store.put(key, { format: FORMAT, revision: randomUUID(), expiresAt: NEVER, body }, item?.revision));
  const own = new Set(noted.flatMap(([id, by]) => (by === message ? id : [])));
  const unnoted = all.slice(0, -MOST_NOTED);
  return isNoted && own.size > 0 ? [...unnoted, ...all.filter(({ id }) => own.has(id))] : [];
}
