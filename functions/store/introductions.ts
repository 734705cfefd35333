/** A person is asked who they are in the data only once, whatever the thread. */

import { randomUUID } from 'node:crypto';
import { speakerIn } from '../../domain/acts/ask/context/speakers.ts';
import type { Conversation } from '../../domain/acts/conversation.ts';
import { epochSeconds, type Key, type Store } from './store.ts';

const FORMAT = 1;
const LIFETIME_SECONDS = 365 * 24 * 60 * 60;

const keyOf = (user: string): Key => ({ partition: `person#${user}`, sort: 'name' });

export async function aliasOf(store: Store, user: string, now: Date): Promise<string | undefined> {
  const item = await store.get(keyOf(user));
  return item?.format === FORMAT && item.expiresAt > epochSeconds(now) ? item.body : undefined;
}

/** Keeps the name that a turn has just been told, if it has. */
export async function keepAlias(
  store: Store,
  user: string,
  [before, after]: readonly [Conversation, Conversation],
  now: Date,
): Promise<void> {
  const told = speakerIn(after, user)?.told;
  if (told === undefined || told === speakerIn(before, user)?.told) return;
  const item = await store.get(keyOf(user));
  if (item && item.format > FORMAT) return;
  const expiresAt = epochSeconds(now) + LIFETIME_SECONDS;
  await store.put(keyOf(user), { format: FORMAT, revision: randomUUID(), expiresAt, body: told }, item?.revision);
}
