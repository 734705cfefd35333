/** A schedule, saved question, taught word or shared file is its owner's. An admin may end it after a yes, and the owner is then told. */
import { type Action, confirming, saying } from './action.ts';
import type { Entry } from './journal.ts';
import type { Message } from './scene.ts';

export interface Belonging {
  /** Not known of a file that Parsley 0.1 stored. */
  readonly owner?: string;
  /** As it is named after "stop", "delete" and "restore". */
  readonly title: string;
  readonly item:
    | { readonly kind: 'schedule'; readonly number: number }
    | { readonly kind: 'saved' | 'file'; readonly key: string }
    | { readonly kind: 'word'; readonly phrase: string };
}

const FORGET = ['forget', 'made me forget'] as const;
const VERBS = { schedule: ['stop', 'stopped'], saved: ['delete', 'deleted'], word: FORGET, file: FORGET } as const;

export const notYours = ({ title, item }: Belonging, ownerName: string): Action =>
  saying('decline', `Only ${ownerName}, whose it is, or a workspace admin can ${VERBS[item.kind][0]} ${title}.`);

/** A refusal, or for an admin a question. */
export function overruling(belonging: Belonging, ownerName: string, question: string, isAdmin?: boolean): Action {
  const understood = `${VERBS[belonging.item.kind][0]} ${belonging.title}`;
  const text = `Shall I ${understood}? It belongs to ${ownerName}, who will be told and can restore it.`;
  return isAdmin
    ? confirming({ question }, text, understood, { kind: 'removal', belonging })
    : notYours(belonging, ownerName);
}

export const isEndedBy = ({ owner, item }: Belonging, entry: Entry): boolean =>
  entry.kind === 'save'
    ? item.kind === 'saved' && entry.key === item.key && !entry.saved
    : entry.kind === 'forget' && item.kind === 'word' && entry.of === owner;

/** What an owner is owed, once another has ended what was theirs. */
export function noticeOf(
  { owner, title, item }: Belonging,
  { user, name = user }: Message,
  isOnFiles?: boolean,
): { to: string; text: string } | undefined {
  const where = item.kind === 'file' || isOnFiles ? ' in the channel where it was' : '';
  const text = `${name}, a workspace admin, has ${VERBS[item.kind][1]} your ${title}. To have it back${where}, say: restore ${title}`;
  return owner && owner !== user ? { to: owner, text } : undefined;
}
