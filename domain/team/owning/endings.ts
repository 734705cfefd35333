/** A schedule or a saved question is its owner's. An admin may end it after a yes, and the owner is then told. */
import type { Conversation } from '../../dialogue/conversation.ts';
import type { Reply } from '../../dialogue/reply.ts';
import { tokenise } from '../../text/tokens.ts';
import { consentIn } from '../../workspace/consent.ts';
import { deskOf, withDesk } from '../desk.ts';
import type { TeamMessage, TeamTurn } from '../intents.ts';

/** Something of another's that an admin has asked to end. */
export interface Belonging {
  readonly owner: string;
  /** As it is named after "stop", "delete" and "restore". */
  readonly title: string;
  readonly item:
    | { readonly kind: 'schedule'; readonly number: number }
    | { readonly kind: 'saved'; readonly key: string };
}

/** What one person's next message may act on: a removal that waits for their yes, or schedules that they have just stopped. */
export type Ending = { readonly user: string } & (
  | { readonly question: string; readonly proposed: Belonging }
  | { readonly stopped: readonly number[] }
);

const VERBS = { schedule: ['stop', 'stopped'], saved: ['delete', 'deleted'] } as const;

export const notYours = ({ title, item }: Belonging, ownerName: string): string =>
  `Only ${ownerName}, whose it is, or a workspace admin can ${VERBS[item.kind][0]} ${title}.`;

export function proposing(proposed: Belonging, ownerName: string, user: string, conversation: Conversation): TeamTurn {
  const turns = conversation.turns + 1;
  const question = `end@${turns}`;
  const understood = `${VERBS[proposed.item.kind][0]} ${proposed.title}`;
  const text = `Shall I ${understood}? It belongs to ${ownerName}, who will be told and can restore it.`;
  return {
    reply: { kind: 'confirm', text, understood, question },
    conversation: withDesk({ ...conversation, turns }, { ending: { user, question, proposed } }),
  };
}

/** The removal that a message says yes or no to. */
export function verdictOn(
  conversation: Conversation,
  message: TeamMessage,
): { proposed: Belonging; isYes: boolean } | undefined {
  const { ending } = deskOf(conversation);
  if (ending?.user !== message.user || !('proposed' in ending) || message.press) return undefined;
  const consent =
    (message.choice?.question ?? ending.question) === ending.question && consentIn(message, tokenise(message.text));
  return consent ? { proposed: ending.proposed, isYes: consent === 'yes' } : undefined;
}

/** What an owner is owed, once a message in this conversation has had this reply. It holds if the message is delivered again. */
export function noticeFor(
  before: Conversation,
  message: TeamMessage,
  reply: Reply,
): { to: string; text: string } | undefined {
  const verdict = reply.kind === 'done' ? verdictOn(before, message) : undefined;
  if (!verdict?.isYes) return undefined;
  const { owner, title, item } = verdict.proposed;
  const admin = message.name ?? message.user;
  return {
    to: owner,
    text: `${admin}, a workspace admin, has ${VERBS[item.kind][1]} your ${title}. To have it back, say: restore ${title}`,
  };
}
