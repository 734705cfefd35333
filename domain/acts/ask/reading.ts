import type { World } from '../../access/world.ts';
import { finish } from '../../grammar/questions/finish.ts';
import type { Lexicon } from '../../lexicon/lexicon.ts';
import { mannerOf } from '../../lexicon/senses/dialogue/cues.ts';
import { same } from '../../meaning/canonical.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import type { Discourse } from '../../meaning/discourse.ts';
import type { Frame, Reading } from '../../meaning/frames/constituents.ts';
import { lexiconOf } from '../../parser/lexicons.ts';
import { outlined } from '../../parser/outlined-lexicon.ts';
import { type Parse, parse } from '../../parser/parse.ts';
import { today } from '../../text/time/index.ts';
import type { Conversation } from '../conversation.ts';
import type { Exchange } from '../exchange.ts';
import { lookedUp } from './looking-up.ts';

/** The edges that the conversation puts into the chart when this user writes. */
export function discourseOf(conversation: Conversation, user?: string): Discourse {
  const { expectation, speakers } = conversation;
  const isOpen = expectation?.kind === 'choice' && expectation.isAsked && !expectation.digressions;
  const speaker = speakers?.find((each) => each.user === user)?.frames;
  return {
    ...conversation,
    open: isOpen ? expectation.options.filter(({ ignored }) => ignored.length === 0) : undefined,
    speaker,
  };
}

/** A question that is asked again means what it meant, however poorly that follows on from its own answer. */
function parseWith(discourse: Discourse, text: string, world: World, lexicon = lexiconOf(world.catalog)): Parse {
  const setting = { lexicon, today: today(world.now, world.timeZone) };
  const parsed = parse(text, { ...setting, discourse });
  const { focus, resuming, speaker, turnedDown } = discourse;
  const last = focus[0] && !resuming && finish(focus[0].frame, setting.lexicon.schema);
  const isLast = (reading?: Reading): boolean => !!last && same(reading?.question, last);
  if (!parsed.readings.some(isLast) || !['none', 'about'].includes(mannerOf(parsed.sentence).cue)) return parsed;
  const alone = parse(text, { ...setting, discourse: { focus: [], speaker, turnedDown } });
  return isLast(alone.readings[0]) ? alone : parsed;
}

export const parseIn = (conversation: Conversation, text: string, world: World, lexicon?: Lexicon): Parse =>
  parseWith(discourseOf(conversation), text, world, lexicon);

/** Which readings survive the beams depends on all the columns, so those that are held back must take part. */
function rankedAsWhole(parsed: Parse, whole: Parse): Parse {
  const { sentence } = parsed;
  const readings = whole.readings.filter(({ question, frame }) =>
    [...conceptsIn([question, frame])].every((id) => sentence.schema.has(id)),
  );
  const [typed, retyped] = [parsed, whole].map((each) => each.sentence.tokens.map(({ word }) => word).join(' '));
  // A word that only the whole can place is about one of those columns, though the reading may not show it.
  const [own, best] = [parsed.readings[0], readings[0]];
  return own && best && best.ignored.length >= own.ignored.length && typed === retyped
    ? { ...parsed, readings }
    : parsed;
}

/** Parses a text as the writer's next message, with the look-ups that it needs. */
export async function read(
  { conversation, message, world }: Exchange,
  text: string,
  resuming?: readonly Frame[],
): Promise<Parse> {
  const discourse = { ...discourseOf(conversation, message.user), resuming };
  const parsed = await lookedUp(parseWith(discourse, text, world), world.database);
  const lexicon = world.heldBack && outlined(parsed.sentence.lexicon, world.heldBack);
  return lexicon ? rankedAsWhole(parsed, parseWith(discourse, text, world, lexicon)) : parsed;
}
