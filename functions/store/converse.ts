import { randomUUID } from 'node:crypto';
import { EVERYTHING } from '../../domain/access/policy.ts';
import type { World } from '../../domain/access/world.ts';
import type { Conversation } from '../../domain/acts/conversation.ts';
import type { Reply } from '../../domain/acts/reply.ts';
import type { Message } from '../../domain/acts/scene.ts';
import { decodeConversation, encodeConversation } from '../../domain/dialogue/stored.ts';
import type { Turn } from '../../domain/dialogue/turn.ts';
import { describeFault, jsonLog, type Log } from '../log.ts';
import { type ConversationRecord, loadRecord, saveRecord, type Unposted } from './record.ts';
import { untilWritten } from './retrying.ts';
import { type Authorship, markShown, noteWording, postedFor, settled, startingPoint } from './rewording.ts';
import type { Store } from './store.ts';
import { takeSharedTurn } from './workspace.ts';

/** A message that may arrive more than once: how to take its turn, and how to reach its reader. */
export interface Delivery {
  readonly id: string;
  readonly now: Date;
  /** Only for a message that can be edited. */
  readonly authorship?: Authorship;
  /** The conversation, if it has been loaded already. A stale one only costs a second try. */
  readonly loaded?: ConversationRecord;
  take(conversation: Conversation, now: Date): Promise<Turn>;
  /** `replacing` is what this gave for the message's earlier wording. */
  post(reply: Reply, replacing?: string): Promise<string | undefined>;
}

/** Slack's last retry comes after five minutes, and no conversation moves this far in that time. */
const REMEMBERED_MESSAGES = 300;
/** Only a dead letter leaves its reply unposted for long. */
const REMEMBERED_REPLIES = 3;

/** Loads the conversation, takes the turn with every right, and saves it. If the turn throws, the conversation is as it was. */
export function converse(
  store: Store,
  name: string,
  message: Message,
  world: World,
  log: Log = jsonLog,
): Promise<Reply> {
  const sender = { id: randomUUID(), permit: EVERYTHING, isOwner: true };
  return untilWritten(async () => {
    const record = await loadRecord(store, name, world.now, log);
    const { reply, conversation } = await takeSharedTurn(record.conversation, message, { store, world, sender });
    return (await saveRecord(store, name, { ...record, conversation }, world.now)) && reply;
  });
}

/**
 * As `converse`, but one turn and one reply however often the message arrives. Gives the reply if this call posted it.
 *
 *     load, turn --1-- save with the id --2-- post --3-- mark as posted --4--
 *
 * After a crash at 1 the redelivery starts afresh. At 2 it rebuilds the reply and posts it. At 4 it does nothing.
 * At 3 it cannot tell that it is not at 2, so the reply repeats; the turn does not.
 */
export async function converseOnce(
  store: Store,
  name: string,
  delivery: Delivery,
  log: Log,
): Promise<Reply | undefined> {
  const { id, now, authorship } = delivery;
  const load = (): Promise<ConversationRecord> => loadRecord(store, name, now, log);

  const { record, reply } = await untilWritten(async (tries) => {
    const record = (tries === 0 && delivery.loaded) || (await load());
    if (record.taken.includes(id)) {
      const unposted = record.unposted.find((owed) => owed.id === id);
      return { record, reply: unposted && (await rebuild(unposted, delivery)) };
    }
    const before = startingPoint(record, authorship);
    const turn = before && (settled(record, authorship) ?? (await delivery.take(before, now)));
    if (!turn || turn.unaddressed) return { record, reply: undefined };
    const { reply, conversation } = turn;
    const owed: Unposted =
      reply.kind === 'answer' ? { id, before: encodeConversation(before), at: now.toISOString() } : { id, reply };
    // An edit can overtake the message that it edits.
    const taken = [...new Set([...record.taken, id, authorship?.message ?? id])].slice(-REMEMBERED_MESSAGES);
    const unposted = [...record.unposted, owed].slice(-REMEMBERED_REPLIES);
    const wordings = noteWording(record, authorship, before, reply);
    const saved = await saveRecord(store, name, { ...record, conversation, taken, unposted, wordings }, now);
    return saved && { record: saved, reply };
  });
  if (!reply) return undefined;

  const posted = await delivery.post(reply, postedFor(record, authorship));

  const markPosted = (current: ConversationRecord): Promise<ConversationRecord | undefined> =>
    saveRecord(
      store,
      name,
      {
        ...current,
        wordings: markShown(current, authorship, posted),
        unposted: current.unposted.filter((owed) => owed.id !== id),
      },
      now,
    );
  try {
    if (!(await markPosted(record))) await untilWritten(async () => markPosted(await load()));
  } catch (error) {
    // Failing here would bring the message back, and make the repeat certain.
    log('not-marked-as-posted', describeFault(error));
  }
  return reply;
}

/** Changes a conversation outside any turn. */
export async function amend(
  store: Store,
  name: string,
  change: (conversation: Conversation) => Conversation,
  now: Date,
  log: Log,
): Promise<void> {
  await untilWritten(async () => {
    const record = await loadRecord(store, name, now, log);
    return saveRecord(store, name, { ...record, conversation: change(record.conversation) }, now);
  });
}

/** An answer changes no data, so reading its message again in the old state is harmless. */
async function rebuild(unposted: Unposted, delivery: Delivery): Promise<Reply> {
  if ('reply' in unposted) return unposted.reply;
  return (await delivery.take(decodeConversation(unposted.before), new Date(unposted.at))).reply;
}
