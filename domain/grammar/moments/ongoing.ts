import { ENDED } from '../../concepts/states.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import { not } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { flagged, inStates } from '../../meaning/states.ts';
import { mentioning } from '../../text/word-lists.ts';

const NOW = mentioning('right_now at_the_moment at_present currently presently');
const STANDING: ReadonlySet<string> = new Set(['active', 'current', 'employed']);

/** "How many people work here at the moment" leaves out those who have gone. Their debts and their dates do not end with them. */
export function ongoing(frame: Frame, { tokens, schema }: Sentence): Frame {
  const { things, show } = frame;
  const entity = schema.entity(things.entity);
  const isOfThings = show.every((term) => term.kind === 'aggregate' && !term.term);
  const isByKind = things.where.every(({ kind }) => kind === 'is' || kind === 'related');
  if (!isOfThings || !isByKind || !NOW.test(tokens.map(({ word }) => word).join(' '))) return frame;
  const ended = entity.kind === 'person' ? flagged(entity, ENDED) : undefined;
  const standing = inStates(entity, STANDING) ?? (ended && not(ended));
  const said = conceptsIn(frame);
  if (!standing || [...conceptsIn(standing)].some((id) => said.has(id))) return frame;
  return { ...frame, things: { ...things, where: [...things.where, standing] } };
}
