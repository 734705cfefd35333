/** What of a conversation is worth carrying into the next turn: what fits the data, and fits the item. */
import { meaningKey } from '../../../meaning/canonical.ts';
import { conceptsIn } from '../../../meaning/concepts.ts';
import type { Focus } from '../../../meaning/discourse.ts';
import { lifted } from '../../../meaning/inner-paths.ts';
import type { Schema } from '../../../meaning/schema.ts';
import type { Conversation } from '../../conversation.ts';

/** Escaped, beside the state before the turn and the ids of past messages, this keeps the stored item under 32 KB. */
const MOST_BYTES = 8_000;

/** Changes when an attribute that the meaning names changes its type. */
export const shapeOf = (meaning: unknown, schema: Schema): number =>
  meaningKey(
    [...conceptsIn(meaning)].map((id) => `${id} ${schema.findAttribute(id)?.type}`),
    true,
  );

/** Kept edges are of no use once the data lacks something that they name. Gives the same object if all still fit. */
export function fitted(conversation: Conversation, schema: Schema): Conversation {
  const fits = (kept: unknown): boolean => [...conceptsIn(kept)].every((id) => schema.has(id));
  const holds = ({ frame, rows, shape }: Focus): boolean =>
    fits([frame, rows]) && (shape === undefined || shape === shapeOf(frame, schema));
  const { focus, expectation, rivals, mentioned, speakers } = conversation;
  if (focus.every(holds) && fits([expectation, rivals, mentioned, speakers])) return conversation;
  return {
    ...conversation,
    // With the latest answer gone, "those" must not slide back to an older one.
    focus: focus[0] && holds(focus[0]) ? focus.filter(holds) : [],
    expectation: fits(expectation) ? expectation : undefined,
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
    return frame === each.frame ? each : { ...each, frame, shape: shapeOf(frame, schema) };
  }),
});

const sizeOf = (kept: unknown): number => new TextEncoder().encode(JSON.stringify(kept)).length;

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
  if (sizeOf({ ...conversation, expectation: undefined }) <= MOST_BYTES) return conversation;
  const less = ECONOMIES.map((economy) => economy(conversation)).find(Boolean);
  return less ? bounded(less) : conversation;
}

/** As many options as there is room to keep, and at least one. */
export const affordable = <Option>(options: readonly Option[]): Option[] =>
  options.filter((_, index) => index === 0 || sizeOf(options.slice(0, index + 1)) <= MOST_BYTES);
