/** What a conversation keeps so that an edited message can be read again, and its reply replaced. */
import { saying } from '../../domain/acts/action.ts';
import { type Conversation, newConversation } from '../../domain/acts/conversation.ts';
import type { Reply } from '../../domain/acts/reply.ts';
import { contextOf, rewound } from '../../domain/dialogue/rewinding.ts';
import type { Turn } from '../../domain/dialogue/turn.ts';
import type { ConversationRecord } from './record.ts';

export interface Authorship {
  /** The same for every wording of the message. */
  readonly message: string;
  readonly user: string;
  readonly editedAt?: number;
}

export interface Wording extends Omit<Authorship, 'user'> {
  readonly context?: Conversation;
  readonly posted?: string;
  /** It was carried out, which no edit can take back. */
  readonly isDone?: boolean;
}

const REMEMBERED = 20;
/** An older message is read again as a question on its own. */
const WITH_CONTEXT = 2;

const earlier = ({ wordings }: ConversationRecord, authorship: Authorship | undefined): Wording | undefined =>
  wordings?.find(({ message }) => message === authorship?.message);

/** The conversation to read a message in. Nothing for an edit that is out of date, or of a message long forgotten. */
export function startingPoint(record: ConversationRecord, authorship?: Authorship): Conversation | undefined {
  if (!authorship?.editedAt || !record.taken.includes(authorship.message)) return record.conversation;
  const old = earlier(record, authorship);
  if (!old || (old.editedAt ?? 0) > authorship.editedAt) return undefined;
  return rewound(record.conversation, old.context ?? newConversation, authorship.user);
}

export function settled(record: ConversationRecord, authorship?: Authorship): Turn | undefined {
  const text = 'That message has been carried out already, so editing it changes nothing.';
  return earlier(record, authorship)?.isDone
    ? { ...saying('info', text), conversation: record.conversation }
    : undefined;
}

export function noteWording(
  record: ConversationRecord,
  authorship: Authorship | undefined,
  before: Conversation,
  { kind }: Reply,
): ConversationRecord['wordings'] {
  const old = earlier(record, authorship);
  if (!authorship || old?.isDone) return record.wordings;
  const { message, editedAt } = authorship;
  const own = {
    message,
    editedAt,
    context: contextOf(before),
    posted: old?.posted,
    isDone: kind === 'done' || undefined,
  };
  const { wordings = [] } = record;
  // The messages after an edited one were read against its old wording.
  const [start, end] = old ? [wordings.indexOf(old), wordings.indexOf(old) + 1] : [wordings.length, wordings.length];
  const later = wordings.slice(end).map(({ context, ...wording }) => wording);
  return [...wordings.slice(0, start), ...later, own]
    .slice(-REMEMBERED)
    .map((wording, index, all) => (index < all.length - WITH_CONTEXT ? { ...wording, context: undefined } : wording));
}

export function postedFor(record: ConversationRecord, authorship?: Authorship): string | undefined {
  return earlier(record, authorship)?.posted;
}

/** A reply that says what was done is never replaced. */
export function markShown(
  { wordings }: ConversationRecord,
  authorship: Authorship | undefined,
  posted: string | undefined,
): ConversationRecord['wordings'] {
  return wordings?.map((each) =>
    each.message === authorship?.message ? { ...each, posted: each.isDone ? undefined : posted } : each,
  );
}
