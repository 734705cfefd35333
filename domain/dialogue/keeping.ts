/** What of a conversation is worth carrying into the next turn: what fits the data, and fits the item. */

import { typesOf } from '../acts/ask/context/focusing.ts';
import { type Conversation, hasRoomFor } from '../acts/conversation.ts';
import { conceptsIn } from '../meaning/concepts.ts';
import type { Focus } from '../meaning/discourse.ts';
import { lifted } from '../meaning/inner-paths.ts';
import type { Schema } from '../meaning/schema.ts';

/** Kept edges are of no use once the data lacks something that they name. Gives the same object if all still fit. */
export function refitted(conversation: Conversation, schema: Schema): Conversation {
  const fits = (kept: unknown): boolean => [...conceptsIn(kept)].every((id) => schema.has(id));
  const holds = ({ frame, rows, shape }: Focus): boolean =>
    fits([frame, rows]) && (shape === undefined || shape === typesOf(frame, schema));
  const { focus, expectations, rivals, mentioned, speakers } = conversation;
  // What one person was asked is held against their own view, when they reply.
  const open = expectations.filter((each) => each.user !== undefined || fits(each));
  if (focus.every(holds) && open.length === expectations.length && fits([rivals, mentioned, speakers]))
    return conversation;
  return {
    ...conversation,
    // With the latest answer gone, "those" must not slide back to an older one.
    focus: focus[0] && holds(focus[0]) ? focus.filter(holds) : [],
    expectations: open,
    rivals: undefined,
    mentioned: undefined,
    speakers: speakers?.filter(fits),
  };
}

/** What was kept of a change, or from before the data showed a thing to be one, names the thing's columns as the row's. */
export const withLiftedFocus = (conversation: Conversation, schema: Schema): Conversation => ({
  ...conversation,
  focus: conversation.focus.map((each) => {
    const frame = lifted(each.frame, schema);
    return frame === each.frame ? each : { ...each, frame, shape: typesOf(frame, schema) };
  }),
});

/** Each gives up the least useful thing of its kind. */
const ECONOMIES: readonly ((conversation: Conversation) => Conversation | false | undefined)[] = [
  (kept) => kept.focus.length > 3 && { ...kept, focus: kept.focus.slice(0, -1) },
  (kept) => !!kept.rivals?.length && { ...kept, rivals: kept.rivals.slice(0, -1) },
  (kept) => kept.focus.length > 1 && { ...kept, focus: kept.focus.slice(0, -1) },
  (kept) => kept.focus[0]?.rows && { ...kept, focus: [{ ...kept.focus[0], rows: undefined }] },
  (kept) => kept.focus.length > 0 && { ...kept, focus: [] },
];

/** The conversation within its bound. An open question has been shown, so it is kept whole, and bounded where it is made. */
export function bounded(conversation: Conversation): Conversation {
  if (hasRoomFor({ ...conversation, expectations: conversation.expectations.filter(({ user }) => user) }))
    return conversation;
  const less = ECONOMIES.map((economy) => economy(conversation)).find(Boolean);
  return less ? bounded(less) : conversation;
}
