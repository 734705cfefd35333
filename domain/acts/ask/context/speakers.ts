/** Who "me" is: the writer's row, found by email or name, or asked for once. */

import type { Attribute } from '../../../catalog/catalog.ts';
import { selfWordsIn } from '../../../lexicon/senses/dialogue/self.ts';
import { unique } from '../../../meaning/canonical.ts';
import type { Frame } from '../../../meaning/frames/constituents.ts';
import { conditionFrame } from '../../../meaning/frames/frames.ts';
import type { Condition } from '../../../meaning/graph.ts';
import type { Schema } from '../../../meaning/schema.ts';
import { attributeTerm } from '../../../meaning/terms.ts';
import type { Parse } from '../../../parser/parse.ts';
import type { RankedReading } from '../../../ranking/readings.ts';
import { traitsOf } from '../../../ranking/traits.ts';
import { type Outcome, run } from '../../../sql/running.ts';
import { type Conversation, newConversation } from '../../conversation.ts';
import type { Scene } from '../../scene.ts';
import { read } from '../reading.ts';

/** What "me" stands for when this user writes. With no frames, they have said that they are not in the data. */
export interface Speaker {
  readonly user: string;
  readonly frames: readonly Frame[];
  /** The name in full, if they gave it themselves. */
  readonly told?: string;
}

/** The name of someone who is not in the data. */
export const NOBODY = 'nobody';

const MOST_SPEAKERS = 6;
const MOST_ROLES = 4;
const LONGEST_NAME = 120;

function namesPerson({ id, entity, kind, type, words }: Attribute, schema: Schema): boolean {
  const table = schema.entity(entity);
  const isOwn = table.kind === 'person' && table.label.includes(id);
  return type === 'text' && (isOwn || kind === 'person' || words.includes('email'));
}

const hasPeople = (schema: Schema): boolean =>
  schema.catalog.entities.some(({ attributes }) => attributes.some((each) => namesPerson(each, schema)));

/** A reading that says nothing but a person's name or email, as the sense of a word. */
function personIn({ frame, repairs, ignored }: RankedReading, schema: Schema): Frame[] {
  const { entity, where } = frame.things;
  const tested = where.flatMap((each) =>
    each.kind === 'is' && each.term.kind === 'attribute' && each.term.path.length === 0 ? [each.term.attribute] : [],
  );
  const isName = tested.length === where.length && tested.every((id) => namesPerson(schema.attribute(id), schema));
  const { kind, label } = schema.entity(entity);
  return isName && tested[0] && frame.show.length + repairs.length + ignored.length === 0
    ? [conditionFrame(entity, where, (kind === 'person' && label[0]) || tested[0])]
    : [];
}

/** The frame, if it finds one person. They go by their name where that is enough, as it is what others will say. */
async function confirmed(frame: Frame, { schema, world }: Scene): Promise<Frame[]> {
  const { entity } = frame.things;
  const show = schema.entity(entity).label.map((id) => attributeTerm(id));
  const rowsOf = ({ things }: Frame): Promise<Outcome> => run({ things, show, order: [] }, schema, world.database);
  const { rows, total } = await rowsOf(frame);
  if (!show.some(({ attribute }) => attribute === frame.bare)) return total > 0 ? [frame] : [];
  if (total !== 1) return [];
  const where = show.map((term, place): Condition => ({ kind: 'is', term, values: [rows[0]?.[place] ?? ''] }));
  const named = conditionFrame(entity, where, frame.bare);
  return (await rowsOf(named)).total === 1 ? [named] : [frame];
}

/** The one person whom a text names, in each table or column that has them. A profile must match in full. */
export async function whoIs(text: string, scene: Scene, mayBePartial = false): Promise<Frame[]> {
  const { schema } = scene;
  if (text.length > LONGEST_NAME) return [];
  const { readings } = await read({ ...scene, conversation: newConversation }, text);
  const full = readings
    .filter((each) => !traitsOf(each).hasPartOfValue)
    .flatMap((reading) => personIn(reading, schema));
  const named = (): Frame[] =>
    readings.filter((each) => !traitsOf(each).hasProse).flatMap((each) => personIn(each, schema));
  const frames = unique(full.length > 0 || !mayBePartial ? full : named());
  const people = unique(frames, ({ things }) =>
    things.where.flatMap((each) => (each.kind === 'is' ? each.values : [])),
  );
  if (new Set(frames.map(({ bare }) => bare)).size < frames.length || (full.length === 0 && people.length > 1))
    return [];
  const found: Frame[] = [];
  for (const frame of frames.slice(0, MOST_ROLES)) found.push(...(await confirmed(frame, scene)));
  return unique(found);
}

export const speakerIn = ({ speakers = [] }: Conversation, user: string): Speaker | undefined =>
  speakers.find((each) => each.user === user);

export const needsSpeaker = ({ conversation, message, schema }: Scene, { sentence }: Parse): boolean =>
  !speakerIn(conversation, message.user) && selfWordsIn(sentence).length > 0 && hasPeople(schema);

export function withSpeaker(conversation: Conversation, speaker: Speaker): Conversation {
  const others = (conversation.speakers ?? []).filter(({ user }) => user !== speaker.user);
  return { ...conversation, speakers: [speaker, ...others].slice(0, MOST_SPEAKERS) };
}

/** The writer's row, by what their profile says, or else by what they have said before. */
export async function fromProfile(scene: Scene): Promise<Speaker | undefined> {
  const { user, name, email, alias } = scene.message;
  for (const text of [email, name, user]) {
    const frames = text ? await whoIs(text, scene) : [];
    if (frames.length > 0) return { user, frames };
  }
  const told = await alias?.();
  const frames = told && told !== NOBODY ? await whoIs(told, scene) : [];
  return frames.length > 0 || told === NOBODY ? { user, frames } : undefined;
}
