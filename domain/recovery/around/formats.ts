/** Closing sentences that say what shape the answer is to have, and ask for nothing. */

import type { Span } from '../../chart/edge.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { openingWith, wordSet } from '../../text/word-lists.ts';

const ANSWERING = wordSet('answer reply respond');
const SHAPES = wordSet(`with in as a an the just only one single true false yes no or / list of number numbers integer
  category categories name names value values word boolean string element elements item items please`);
const SHORTFALLS = openingWith('if_there_are_less if_there_are_fewer if_there_are_none if_there_is_none if_none');
const MAKING_DO = wordSet('list answer return give show');

/** "Answer true or false", "If there are fewer than 3, list them all". */
export function formatsIn(sentence: Sentence): Span[] {
  const stops = sentence.tokens.flatMap(({ word }, at) => (at > 0 && /^[.?!]?$/.test(word) ? at : []));
  return stops.flatMap((stop, place) => {
    const span = { start: stop + 1, end: stops[place + 1] ?? stop };
    const [first = '', ...rest] = sentence.wordsIn(span);
    const isShape = ANSWERING.has(first) && rest.every((word) => SHAPES.has(word) || /^\d+$/.test(word));
    const isShortfall = SHORTFALLS.test(sentence.phrase(span.start)) && rest.some((word) => MAKING_DO.has(word));
    return isShape || isShortfall ? span : [];
  });
}
