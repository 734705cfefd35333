import type { HeldBack, World } from '../../access/world.ts';
import { finish } from '../../grammar/questions/finish.ts';
import { mannerOf } from '../../lexicon/senses/dialogue/cues.ts';
import { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import type { Discourse, Suspension } from '../../meaning/discourse.ts';
import type { Reading } from '../../meaning/frames/constituents.ts';
import { lexiconOf } from '../../parser/lexicons.ts';
import { outlined } from '../../parser/outlined-lexicon.ts';
import { type Parse, type ParseSetting, parse } from '../../parser/parse.ts';
import { AS_QUESTION } from '../../ranking/acts/acts.ts';
import { lastCommand } from '../change/commanding.ts';
import type { Conversation } from '../conversation.ts';
import { awaited } from '../expectation.ts';
import { type Scene, sceneOf } from '../scene.ts';
import { fromProfile, needsSpeaker, speakerIn, withSpeaker } from './context/speakers.ts';
import { lookedUp } from './looking-up.ts';

/** The edges that the conversation puts into the chart when this user writes. */
function discourseOf(scene: Scene): Discourse {
  const { conversation, message, workspace } = scene;
  const choice = awaited(scene, 'choice');
  const isOpen = choice?.isAsked && !choice.digressions;
  return {
    ...conversation,
    open: isOpen ? choice.options.filter(({ ignored }) => ignored.length === 0) : undefined,
    speaker: speakerIn(conversation, message.user)?.frames,
    command: lastCommand(scene),
    isAwaiting:
      !!conversation.rivals?.length ||
      awaited(scene, 'choice', 'rivals', 'date-order', 'fiscal-start', 'identity') !== undefined,
    saved: workspace.saved?.map(({ key }) => key),
  };
}

/** A question that is asked again means what it meant, however poorly that follows on from its own answer. */
function parseWith(text: string, setting: ParseSetting & { readonly discourse: Discourse }): Parse {
  const { discourse, lexicon, today } = setting;
  const parsed = parse(text, setting);
  const { focus, resuming, speaker, turnedDown } = discourse;
  const last = focus[0] && !resuming && finish(focus[0].frame, lexicon.schema);
  const isLast = (reading?: Reading): boolean => !!last && same(reading?.question, last);
  if (!parsed.readings.some(isLast) || !['none', 'about'].includes(mannerOf(parsed.sentence).cue)) return parsed;
  const alone = parse(text, { lexicon, today, discourse: { focus: [], speaker, turnedDown } });
  return isLast(alone.readings[0]) ? { ...alone, acts: parsed.acts } : parsed;
}

export function parseIn(conversation: Conversation, text: string, world: World): Parse {
  const scene = sceneOf(conversation, { text, user: '' }, world);
  return parseWith(text, { lexicon: scene.lexicon, today: scene.today, discourse: discourseOf(scene) });
}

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
    ? { ...parsed, readings, whole }
    : { ...parsed, whole };
}

/** It is no change, and nothing in its chart is of a column that is held back, so it is the view's own parse too. */
function isClearOf({ chart, sentence, lookUps, acts }: Parse, { columns }: HeldBack): boolean {
  const isChange = acts.slice(0, acts.indexOf(AS_QUESTION)).some(({ orders }) => orders);
  const concepts = conceptsIn([
    chart.cells.edges().map(({ meaning }) => meaning),
    sentence.mentions.map(({ name }) => ({ attribute: name.attribute?.id })),
  ]);
  return lookUps.length === 0 && !columns.some(({ id }) => concepts.has(id)) && !isChange;
}

/** Parses a text as the writer's next message, with the look-ups that it needs. */
export async function read(scene: Scene, text: string, as?: ParseSetting['as'], resuming?: Suspension): Promise<Parse> {
  const {
    world: { catalog, database, heldBack },
    today,
  } = scene;
  const lexicon = lexiconOf(catalog);
  const setting = { lexicon, today, as, discourse: { ...discourseOf(scene), resuming } };
  const whole = heldBack && parseWith(text, { ...setting, lexicon: outlined(lexicon, heldBack) });
  if (whole && isClearOf(whole, heldBack)) {
    const { tokens, recent } = whole.sentence;
    return { ...whole, whole, sentence: new Sentence(tokens.slice(1, -1), lexicon, today, recent) };
  }
  const parsed = await lookedUp(parseWith(text, setting), database);
  if (!whole) return parsed;
  const { lexicon: found } = parsed.sentence;
  return rankedAsWhole(
    parsed,
    found === lexicon ? whole : parseWith(text, { ...setting, lexicon: outlined(found, heldBack) }),
  );
}

/** The same, with the writer looked up as well if the text speaks of them. */
export async function readAsWriter(
  given: Scene,
  text: string,
  as?: ParseSetting['as'],
): Promise<{ scene: Scene; parsed: Parse }> {
  const parsed = await read(given, text, as);
  const speaker = needsSpeaker(given, parsed) && (await fromProfile(given));
  if (!speaker) return { scene: given, parsed };
  const scene = { ...given, conversation: withSpeaker(given.conversation, speaker) };
  return { scene, parsed: await read(scene, text, as) };
}
