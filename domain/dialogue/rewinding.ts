import type { Conversation } from '../acts/conversation.ts';
import { deskOf, withDesk } from '../acts/workspace/desk.ts';

/** The least of what a message was read against that lets it be read again. */
export function contextOf({ business, desk, rivals, speakers, ...conversation }: Conversation): Conversation {
  const shown = desk?.shown.slice(0, 1) ?? [];
  return { ...conversation, focus: conversation.focus.slice(0, 1), desk: desk && { ...desk, shown } };
}

/**
 * The conversation as an edited message found it. Turns go on counting, so that old buttons stay closed, and no
 * change that once waited for a yes comes back to be made again.
 */
export function rewound(present: Conversation, context: Conversation, user: string): Conversation {
  const { turns, business, speakers } = present;
  const waiting = business?.waiting.filter((each) => each.user !== user) ?? [];
  const [last] = deskOf(context).shown;
  const others = deskOf(present).shown.filter(({ id }) => id !== last?.id);
  const shown = last ? [last, ...others] : others;
  return withDesk({ ...context, turns, speakers, business: business && { ...business, waiting } }, { shown });
}
