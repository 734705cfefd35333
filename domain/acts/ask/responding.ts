/** From the readings of a question to an answer, a question back or a decline. */

import { readingMark } from '../../grammar/context/preferences.ts';
import { selfWordsIn } from '../../lexicon/senses/dialogue/self.ts';
import { paraphrase } from '../../meaning/paraphrase/index.ts';
import { excess } from '../../meaning/size.ts';
import type { Parse } from '../../parser/parse.ts';
import { contenders } from '../../ranking/confidence.ts';
import { decide } from '../../ranking/decision.ts';
import type { RankedReading } from '../../ranking/readings.ts';
import { canSpare } from '../../ranking/sparing.ts';
import { runAll } from '../../sql/running.ts';
import type { Exchange, Turn } from '../exchange.ts';
import { noting } from '../exchange.ts';
import { answered, MOST_RIVALS } from './context/focusing.ts';
import { decline, mentionedIn, outOfReach } from './help/declining.ts';
import { absence } from './looking-up.ts';
import { clarify, closeRivals } from './questions-back/clarifying.ts';
import { isNamesake, namesakes } from './questions-back/namesakes.ts';
import { withOffer } from './questions-back/offering.ts';
import { unreckonable } from './unit-notes.ts';

/** How far behind an answered reading its rivals may lie. */
const CLOSE = 3;

/** A fragment that fitted only a rival of the last answer has changed what that question meant. */
function owningUp(turn: Turn, { features }: RankedReading, { conversation, schema }: Exchange): Turn {
  const rival = conversation.rivals?.find((_, place) => features.includes(`context:rival:${place}`));
  return rival
    ? noting(turn, `That fits another reading of your last question: ${paraphrase(rival.question, schema)}.`)
    : turn;
}

/** A rival's handicap only keeps it behind a reading of the last answer. Having won in spite of it, it is in no more doubt. */
const unpenalised = <Ran extends RankedReading>(reading: Ran): Ran => ({
  ...reading,
  features: reading.features.filter((feature) => feature !== 'context:rival' && feature !== 'follow-up:rival'),
});

export async function respond(exchange: Exchange, parsed: Parse): Promise<Turn> {
  const { conversation, world, schema } = exchange;
  const { sentence } = parsed;
  const tooLarge = excess(parsed.readings[0]?.question);
  if (tooLarge) return { reply: { kind: 'decline', text: `${tooLarge} Ask it in parts.` }, conversation };
  const unfit = unreckonable(parsed);
  if (unfit) return { reply: { kind: 'decline', text: unfit }, conversation };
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
  if (missing) return { reply: { kind: 'decline', text: missing }, conversation };
  if (!best || kind !== 'answer' || outOfReach(parsed)) {
    const unanswered = {
      ...conversation,
      mentioned: mentionedIn(parsed),
      wasUnanswered: !outOfReach(parsed) || undefined,
    };
    return kind === 'ask' && !outOfReach(parsed)
      ? clarify({ ...exchange, conversation: unanswered }, options, sentence)
      : { reply: decline(parsed, conversation), conversation: unanswered };
  }
  const alike = namesakes(options);
  if (alike.length > 0) return clarify(exchange, [best, ...alike], sentence);
  const close = options.filter(({ score }) => score >= best.score - CLOSE).slice(0, MOST_RIVALS + 1);
  const unplaced = best.features.includes('self')
    ? []
    : selfWordsIn(sentence).map((at) => sentence.tokens[at]?.text ?? '');
  const reading = { ...best, ignored: [...best.ignored, ...unplaced] };
  const turn = answered(exchange, reading, best, closeRivals(close, sentence));
  return withOffer(owningUp(turn, best, exchange), best, sentence);
}
