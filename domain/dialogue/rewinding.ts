import type { Conversation } from '../acts/conversation.ts';
import { deskOf, withDesk } from '../acts/show/desk.ts';

/** The least of what a message was read against that lets it be read again. */
export function contextOf(present: Conversation): Conversation {
  const { expectations, relied, desk, rivals, speakers, ...conversation } = present;
  const shown = desk?.shown.slice(0, 1) ?? [];
  const open = expectations.filter(({ user, kind }) => user === undefined || kind === 'identity');
  const focus = conversation.focus.slice(0, 1);
  return { ...conversation, expectations: open, focus, desk: desk && { ...desk, shown } };
}

/**
 * The conversation as an edited message found it. Turns go on counting, so that old buttons stay closed, and no
 * change that once waited for a yes comes back to be made again.
 */
export function rewound(present: Conversation, context: Conversation, user: string): Conversation {
  const { turns, relied, speakers } = present;
  const ofOthers = present.expectations.filter((each) => (each.user ?? user) !== user);
  const expectations = [...context.expectations, ...ofOthers];
  const [last] = deskOf(context).shown;
  const others = deskOf(present).shown.filter(({ id }) => id !== last?.id);
  const shown = last ? [last, ...others] : others;
  return withDesk({ ...context, turns, speakers, relied, expectations }, { shown });
}
