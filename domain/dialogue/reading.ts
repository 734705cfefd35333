import type { Frame, Reading } from '../grammar/constituents.ts';
import { finish } from '../grammar/finishing.ts';
import { lexiconOf } from '../lexicon/lexicon.ts';
import { mannerOf } from '../lexicon/senses/dialogue/cues.ts';
import { same } from '../meaning/canonical.ts';
import { type Parse, parse } from '../parse.ts';
import { today } from '../text/time/index.ts';
import type { Discourse } from './context/discourse.ts';
import type { Conversation } from './conversation.ts';
import { lookedUp } from './looking-up.ts';
import type { Exchange, World } from './turn.ts';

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
function parseWith(discourse: Discourse, text: string, { catalog, now, timeZone }: World): Parse {
  const setting = { lexicon: lexiconOf(catalog), today: today(now, timeZone) };
  const parsed = parse(text, { ...setting, discourse });
  const { focus, resuming, speaker, turnedDown } = discourse;
  const last = focus[0] && !resuming && finish(focus[0].frame, setting.lexicon.schema);
  const isLast = (reading?: Reading): boolean => !!last && same(reading?.question, last);
  if (!parsed.readings.some(isLast) || !['none', 'about'].includes(mannerOf(parsed.sentence).cue)) return parsed;
  const alone = parse(text, { ...setting, discourse: { focus: [], speaker, turnedDown } });
  return isLast(alone.readings[0]) ? alone : parsed;
}

export const parseIn = (conversation: Conversation, text: string, world: World): Parse =>
  parseWith(discourseOf(conversation), text, world);

/** Parses a text as the writer's next message, with the look-ups that it needs. */
export function read(
  { conversation, message, world }: Exchange,
  text: string,
  resuming?: readonly Frame[],
): Promise<Parse> {
  return lookedUp(parseWith({ ...discourseOf(conversation, message.user), resuming }, text, world), world.database);
}
