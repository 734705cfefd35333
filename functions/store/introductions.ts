import { randomUUID } from 'node:crypto';
import { speakerIn } from '../../domain/acts/ask/context/speakers.ts';
import type { Conversation } from '../../domain/acts/conversation.ts';
import type { Message, Turn } from '../../domain/acts/exchange.ts';
import { epochSeconds, type Key, type Store } from './store.ts';

const FORMAT = 1;
const LIFETIME_SECONDS = 365 * 24 * 60 * 60;

const keyOf = (user: string): Key => ({ partition: `person#${user}`, sort: 'name' });

/**
 * Takes a turn such that a person is asked who they are in the data only once, whatever the thread. The store is read
 * only by a turn that is about to ask, and written only by one that has just been told.
 */
export async function withIntroductions<Taken extends Turn, Sent extends Message>(
  store: Store,
  before: Conversation,
  message: Sent,
  now: Date,
  take: (message: Sent) => Promise<Taken>,
): Promise<Taken> {
  const { user } = message;
  const turn = await take(message);
  const { expectation } = turn.conversation;
  const told = speakerIn(turn.conversation, user)?.told;
  const isAsking = expectation?.kind === 'identity' && expectation.id !== before.expectation?.id;
  const isTold = told !== undefined && told !== speakerIn(before, user)?.told;
  if (!isAsking && !isTold) return turn;
  const item = await store.get(keyOf(user));
  if (item && item.format > FORMAT) return turn;
  if (isTold) {
    const expiresAt = epochSeconds(now) + LIFETIME_SECONDS;
    await store.put(keyOf(user), { format: FORMAT, revision: randomUUID(), expiresAt, body: told }, item?.revision);
    return turn;
  }
  const isKnown = item?.format === FORMAT && item.expiresAt > epochSeconds(now);
  return isKnown ? take({ ...message, alias: item.body }) : turn;
}
