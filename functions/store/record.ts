import { type Conversation, newConversation } from '../../domain/acts/conversation.ts';
import type { Answer, Reply } from '../../domain/acts/reply.ts';
import { conversationFrom, decodeConversation, encodeConversation } from '../../domain/dialogue/stored.ts';
import type { Log } from '../log.ts';
import type { Wording } from './rewording.ts';
import { epochSeconds, type Key, type Store, StoreError } from './store.ts';

/** Raise this whenever an older release could misread the body, the encoded conversation included. */
const FORMAT = 2;
const LIFETIME_SECONDS = 30 * 24 * 60 * 60;

/** Enough to rebuild a reply. Rows are never stored, so for an answer it is the state and time that gave them. */
export type Unposted = { readonly id: string } & (
  | { readonly reply: Exclude<Reply, Answer> }
  | { readonly before: string; readonly at: string }
);

/** A conversation, and what has become of its latest messages. */
export interface ConversationRecord {
  readonly conversation: Conversation;
  /** Ids of the messages whose turn was taken, oldest first. */
  readonly taken: readonly string[];
  readonly unposted: readonly Unposted[];
  /** The messages that can still be edited, oldest first. */
  readonly wordings?: readonly Wording[];
  readonly revision: string | undefined;
}

const fresh = { conversation: newConversation, taken: [], unposted: [] };

const keyOf = (name: string): Key => ({ partition: `conversation#${name}`, sort: 'state' });

const withContext = ({ context, ...wording }: Wording): Wording => ({
  ...wording,
  context: context && conversationFrom(context),
});

export async function loadRecord(store: Store, name: string, now: Date, log: Log): Promise<ConversationRecord> {
  const item = await store.get(keyOf(name));
  const revision = item?.revision;
  if (!item || item.expiresAt <= epochSeconds(now)) return { ...fresh, revision };
  if (item.format > FORMAT) {
    throw new StoreError('A newer version of Parsley saved this conversation. Upgrade, or start another conversation.');
  }
  let deliveries: Pick<ConversationRecord, 'taken' | 'unposted'> = fresh;
  try {
    const { conversation, taken, unposted, wordings } = JSON.parse(item.body);
    // Kept even if the chart proves unreadable, so that a redelivery is still known for one.
    if (Array.isArray(taken) && Array.isArray(unposted) && unposted.every((owed) => owed?.id))
      deliveries = { taken, unposted };
    return {
      ...deliveries,
      conversation: decodeConversation(conversation),
      wordings: wordings?.map(withContext),
      revision,
    };
  } catch {
    log('unreadable-conversation', { conversation: name });
    // An answer that is owed cannot be rebuilt without its chart, so its message counts as new.
    const lost = new Set(deliveries.unposted.filter((owed) => 'before' in owed).map(({ id }) => id));
    const taken = deliveries.taken.filter((id) => !lost.has(id));
    const unposted = deliveries.unposted.filter(({ id }) => !lost.has(id));
    return { conversation: newConversation, taken, unposted, revision };
  }
}

/** Gives the record as saved, or nothing if another writer has saved since this one was loaded. */
export async function saveRecord(
  store: Store,
  name: string,
  record: ConversationRecord,
  now: Date,
): Promise<ConversationRecord | undefined> {
  const { conversation, taken, unposted, wordings } = record;
  const item = {
    format: FORMAT,
    revision: `${Date.now().toString(36)}-${Math.random().toString(36).slice(2)}`,
    expiresAt: epochSeconds(now) + LIFETIME_SECONDS,
    body: JSON.stringify({ conversation: encodeConversation(conversation), taken, unposted, wordings }),
  };
  return (await store.put(keyOf(name), item, record.revision)) ? { ...record, revision: item.revision } : undefined;
}
