/** A schedule, saved question, taught word or shared file is its owner's. An admin may end it after a yes, and the owner is then told. */

import { tokenise } from '../../text/tokens.ts';
import type { Conversation } from '../conversation.ts';
import type { Reply } from '../reply.ts';
import type { Forgetting } from '../upload/shelf.ts';
import { consentIn } from '../workspace/consent.ts';
import { deskOf, withDesk } from '../workspace/desk.ts';
import { type Handler, type TeamMessage, type TeamTurn, told } from '../workspace/intents.ts';

/** Something of another's that an admin has asked to end. */
export interface Belonging {
  readonly owner: string;
  /** As it is named after "stop", "delete" and "restore". */
  readonly title: string;
  readonly item:
    | { readonly kind: 'schedule'; readonly number: number }
    | { readonly kind: 'saved'; readonly key: string }
    | { readonly kind: 'word'; readonly phrase: string };
}

/** What one person's next message may act on: a removal that waits for their yes, or schedules that they have just stopped. */
export type Ending = { readonly user: string } & (
  | { readonly question: string; readonly proposed: Belonging }
  | { readonly stopped: readonly number[] }
);

const FORGET = ['forget', 'made me forget'] as const;
const VERBS = { schedule: ['stop', 'stopped'], saved: ['delete', 'deleted'], word: FORGET, file: FORGET } as const;

/** A file is the concern of its channel, and never lies on the desk. */
type Owned = Omit<Belonging, 'item'> & { readonly item: { readonly kind: keyof typeof VERBS } };

export const orElse =
  (handle: Handler, lack: (name?: string) => string): Handler =>
  async (slots, occasion) =>
    (await handle(slots, occasion)) ?? told('decline', lack(slots.name), occasion.conversation);

export const ownedFile = (name: string, owner: string): Owned => ({
  owner,
  title: `file ${name}`,
  item: { kind: 'file' },
});

export const notYours = ({ title, item }: Owned, ownerName: string): string =>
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

function consentTo({ user, question }: Pick<Forgetting, 'user' | 'question'>, message: TeamMessage) {
  const isAsked = user === message.user && !message.press && (message.choice?.question ?? question) === question;
  return isAsked ? consentIn(message, tokenise(message.text)) : undefined;
}

/** The removal that a message says yes or no to. */
export function verdictOn(
  conversation: Conversation,
  message: TeamMessage,
): { proposed: Belonging; isYes: boolean } | undefined {
  const { ending } = deskOf(conversation);
  if (!ending || !('proposed' in ending)) return undefined;
  const consent = consentTo(ending, message);
  return consent ? { proposed: ending.proposed, isYes: consent === 'yes' } : undefined;
}

/** The same for a file. Only the next message of the person who was asked can confirm. */
export function verdictOnFile(
  { files }: Conversation,
  message: TeamMessage,
): (Forgetting & { isYes: boolean }) | undefined {
  const consent = files?.forgetting && consentTo(files.forgetting, message);
  return files?.forgetting && consent ? { ...files.forgetting, isYes: consent === 'yes' } : undefined;
}

/** What an owner is owed, once a message in this conversation has had this reply. It holds if the message is delivered again. */
export function noticeFor(
  before: Conversation,
  message: TeamMessage,
  reply: Reply,
): { to: string; text: string } | undefined {
  if (reply.kind !== 'done') return undefined;
  const [verdict, file] = [verdictOn(before, message), verdictOnFile(before, message)];
  const ended =
    file?.isYes && file.owed ? ownedFile(file.owed.name, file.owed.owner) : verdict?.isYes && verdict.proposed;
  if (!ended) return undefined;
  const { owner, title, item } = ended;
  const admin = message.name ?? message.user;
  return {
    to: owner,
    text: `${admin}, a workspace admin, has ${VERBS[item.kind][1]} your ${title}. To have it back${item.kind === 'file' || before.files?.isOn ? ` in the channel where it was` : ''}, say: restore ${title}`,
  };
}
