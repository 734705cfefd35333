import type { World } from '../../../access/world.ts';
import { meaningKey } from '../../../meaning/canonical.ts';
import { conceptsIn } from '../../../meaning/concepts.ts';
import type { Focus } from '../../../meaning/discourse.ts';
import type { Reading } from '../../../meaning/frames/constituents.ts';
import type { Schema } from '../../../meaning/schema.ts';
import { lexiconOf } from '../../../parser/lexicons.ts';
import type { Outcome } from '../../../sql/running.ts';
import type { Action } from '../../action.ts';
import type { Conversation, Option } from '../../conversation.ts';
import type { Answer } from '../../reply.ts';
import { answerTo, type Query } from '../../save/query.ts';
import type { Scene } from '../../scene.ts';
import { shelved } from '../../show/desk.ts';
import { doubtDateOrder } from '../../teach/date-order.ts';
import { withLessons } from '../../teach/noticing.ts';
import { answer, type Understanding } from '../answers.ts';
import { withCauses } from '../causes/explaining.ts';
import { focusOn } from './focus-on.ts';

export const MOST_RIVALS = 2;
const DEEPEST = 6;

/** Changes when an attribute that the meaning names changes its type. */
export function typesOf(meaning: unknown, schema: Schema): number {
  const types = [...conceptsIn(meaning)].map((id) => `${id} ${schema.findAttribute(id)?.type}`);
  return meaningKey(types, true);
}

export const focusing = (conversation: Conversation, latest: Focus | undefined): Conversation =>
  latest ? { ...conversation, focus: [latest, ...conversation.focus].slice(0, DEEPEST) } : conversation;

/** The conversation once a reading has been answered. */
export function refocused(
  conversation: Conversation,
  reading: Reading,
  outcome: Outcome,
  schema: Schema,
  rivals?: readonly Option[],
): Conversation {
  const latest = { ...focusOn(reading, outcome, schema), shape: typesOf(reading.frame, schema) };
  return { ...focusing(conversation, latest), rivals, mentioned: undefined, wasUnanswered: undefined };
}

/** Answers a reading, and brings it into focus. */
export async function answered(
  scene: Scene,
  reading: Reading & Understanding,
  outcome: Outcome,
  rivals?: readonly Option[],
): Promise<Action> {
  const { conversation, schema, world } = scene;
  const doubt = await doubtDateOrder(reading, outcome, scene);
  if (doubt) return doubt;
  const after = refocused(conversation, reading, outcome, schema, rivals);
  const id = `${conversation.turns + 1}@${world.now.getTime().toString(36)}`;
  const reply = await withCauses(answer(reading, outcome, schema), outcome, scene);
  return withLessons(shelved(after, reply, reading, id), reading.frame, scene);
}

/** Answers a kept question as if it had just been asked, so that it can be followed up. */
export async function bringUp(
  query: Query,
  before: Conversation,
  world: World,
  id: string,
): Promise<{ reply: Answer; conversation: Conversation; outcome: Outcome }> {
  const { reply, outcome } = await answerTo(query, world);
  const after = refocused(before, query, outcome, lexiconOf(world.catalog).schema);
  return { ...shelved(after, reply, query, id), outcome };
}
