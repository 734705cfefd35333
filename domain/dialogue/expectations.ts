/** How long what was asked stays open. */

import type { Action } from '../acts/action.ts';
import type { Conversation } from '../acts/conversation.ts';
import type { Expectation, Pending } from '../acts/expectation.ts';
import type { Scene } from '../acts/scene.ts';

const MOST_DIGRESSIONS = 2;
const MOST_PERSONAL = 12;
/** Characters. The stored conversation is bounded, so the oldest give way. */
const ROOM_FOR_PERSONAL = 4000;

/** The user's goal outlasts a short digression, and an unfinished command any. A mere offer or guess does not. */
function outlasts(pending: Pending): number {
  if (pending.kind === 'choice') return pending.isAsked && pending.options.length > 1 ? MOST_DIGRESSIONS : 0;
  if (['completion', 'identity', 'fiscal-start'].includes(pending.kind)) return MOST_DIGRESSIONS;
  return ['proposal', 'incomplete', 'rivals'].includes(pending.kind) ? Number.POSITIVE_INFINITY : 0;
}

const isAnyones = ({ kind }: Pending): boolean => kind === 'choice' || kind === 'completion';

/** It comes with a reply that asks nothing, and so takes the place of nothing. */
const isIncidental = (pending: Pending): boolean =>
  pending.kind === 'lesson' ? pending.isOffer === true : ['asked', 'conflicts', 'stopped'].includes(pending.kind);

function withinRoom(expectations: readonly Expectation[]): Expectation[] {
  const personal = expectations
    .filter(({ user }) => user !== undefined)
    .sort((a, b) => Number(isIncidental(a) || a.kind === 'applied') - Number(isIncidental(b) || b.kind === 'applied'))
    .slice(0, MOST_PERSONAL)
    .filter((_, index, all) => index === 0 || JSON.stringify(all.slice(0, index + 1)).length <= ROOM_FOR_PERSONAL);
  return expectations.filter((each) => each.user === undefined || personal.includes(each));
}

/** With more that is awaited of a user, newest first. One thing is asked at a time of each person, and one of everyone. */
export function expecting(
  conversation: Conversation,
  expects: readonly Pending[],
  id: string,
  user: string,
  now: Date,
): Conversation {
  const asked = expects.filter((each) => !isIncidental(each));
  const isReplaced = (old: Expectation): boolean =>
    old.user === undefined ? asked.length > 0 : old.user === user && !asked.every(isAnyones);
  const added = expects.map((each) =>
    isAnyones(each) ? { ...each, id } : { ...each, id, user, at: now.toISOString() },
  );
  return {
    ...conversation,
    expectations: withinRoom([...added, ...conversation.expectations.filter((old) => !isReplaced(old))]),
  };
}

/** Any message is a digression from what its writer alone was asked, and any new answer from what everyone was. */
export function leftOpen(
  { conversation, message }: Scene,
  { closes = [], reply, conversation: after }: Action,
): Expectation[] {
  const isAnswer = reply.kind === 'answer' && after !== undefined && after.focus[0] !== conversation.focus[0];
  return conversation.expectations.flatMap((each) => {
    if (closes.includes(each)) return [];
    if (each.user === undefined ? !isAnswer : each.user !== message.user) return each;
    const digressions = (each.digressions ?? 0) + 1;
    return digressions <= outlasts(each) ? { ...each, digressions } : [];
  });
}
