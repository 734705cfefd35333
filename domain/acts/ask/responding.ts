/** From the readings of a question to an answer, a question back or a decline. */

import { readingMark } from '../../grammar/context/preferences.ts';
import { selfWordsIn } from '../../lexicon/senses/dialogue/self.ts';
import { paraphrase } from '../../meaning/paraphrase/index.ts';
import { excess } from '../../meaning/size.ts';
import type { Parse } from '../../parser/parse.ts';
import { contenders } from '../../ranking/confidence.ts';
import { decide } from '../../ranking/decision.ts';
import { isNamesake, namesakes } from '../../ranking/namesakes.ts';
import type { RankedReading } from '../../ranking/readings.ts';
import { canSpare } from '../../ranking/sparing.ts';
import { type Traits, traitsOf, unpenalised } from '../../ranking/traits.ts';
import { runAll } from '../../sql/running.ts';
import { type Action, noting, saying } from '../action.ts';
import type { Scene } from '../scene.ts';
import { answered, MOST_RIVALS } from './context/focusing.ts';
import { decline, mentionedIn, outOfReach } from './help/declining.ts';
import { absence } from './looking-up.ts';
import { clarify, closeRivals } from './questions-back/clarifying.ts';
import { withOffer } from './questions-back/offering.ts';
import { unreckonable } from './unit-notes.ts';

/** How far behind an answered reading its rivals may lie. */
const CLOSE = 3;

/** A fragment that fitted only a rival of the last answer has changed what that question meant. */
function owningUp(action: Action, { rival: place = -1 }: Traits, { conversation, schema }: Scene): Action {
  const rival = conversation.rivals?.[place];
  return rival
    ? noting(action, `That fits another reading of your last question: ${paraphrase(rival.question, schema)}.`)
    : action;
}

export async function respond(scene: Scene, parsed: Parse): Promise<Action> {
  const { conversation, world, schema } = scene;
  const { sentence } = parsed;
  const tooLarge = excess(parsed.readings[0]?.question);
  if (tooLarge) return saying('decline', `${tooLarge} Ask it in parts.`);
  const unfit = unreckonable(parsed);
  if (unfit) return saying('decline', unfit);
  const wasChosen = ({ question }: RankedReading) => conversation.settled?.includes(readingMark(question, sentence));
  const ran = await runAll(
    contenders(parsed.readings),
    schema,
    world.database,
    (done, rest) =>
      !rest.some((each) => wasChosen(each) || done.some((ran) => isNamesake(each, ran))) &&
      canSpare(done, rest, schema.catalog),
  );
  const settled = ran.find(wasChosen);
  const { kind, options } = settled ? { kind: 'answer', options: [settled] } : decide(ran.map(unpenalised));
  const [best] = options;
  const missing = best?.fingerprint.isEmpty && (await absence(best.question, schema, world.database));
  if (missing) return saying('decline', missing);
  const isBeyond = outOfReach(parsed) !== undefined;
  if (!best || kind !== 'answer' || isBeyond) {
    const unanswered = { ...conversation, mentioned: mentionedIn(parsed), wasUnanswered: !isBeyond || undefined };
    const mayAsk = kind === 'ask' && !isBeyond;
    const action = mayAsk ? clarify(scene, options, sentence) : { reply: decline(parsed, conversation) };
    return { ...action, conversation: unanswered };
  }
  const alike = namesakes(options);
  if (alike.length > 0) return clarify(scene, [best, ...alike], sentence);
  const close = options.filter(({ score }) => score >= best.score - CLOSE).slice(0, MOST_RIVALS + 1);
  const traits = traitsOf(best);
  const unplaced = traits.hasSelf ? [] : selfWordsIn(sentence).map((at) => sentence.tokens[at]?.text ?? '');
  const reading = { ...best, ignored: [...best.ignored, ...unplaced] };
  const action = await answered(scene, reading, best, closeRivals(close, sentence));
  return withOffer(owningUp(action, traits, scene), best, sentence);
}
