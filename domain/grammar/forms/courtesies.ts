import type { Leaf } from '../../chart/edge.ts';
import { phraseFinder } from '../../lexicon/senses/keywords.ts';
import { sense } from '../../lexicon/senses/sense.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import type { Token } from '../../text/tokens.ts';
import { IDLE } from './form.ts';

const WISHES = ['i', 'we'].flatMap((who) =>
  ['want', 'need', "'d like", 'would like'].flatMap((verb) => [`${who} ${verb} to`, `${who} ${verb} you to`]),
);
const ASKING = ['can', 'could', 'would', 'will'].flatMap((verb) => [`${verb} you`, `${verb} u`]);
const AT_LEISURE = ['if', 'when'].flatMap((word) => [`${word} you can`, `${word} you get a chance`]);
const POLITE =
  "please, pls, kindly, ok, okay, now, so, hey, hi, also, and, then, just, thanks, oh, actually, let us, let 's, go ahead and";

const findCourtesies = phraseFinder([[undefined, [POLITE, ...ASKING, ...WISHES, ...AT_LEISURE].join(', ')]]);

/** What may come before an order, and adds nothing to it. */
export const courtesySenses = (sentence: Sentence): Leaf[] =>
  findCourtesies(sentence).map((span) => sense(span, 'courtesy', undefined, []));

/** The first position from `start` on that is no courtesy and no mark. */
export function pastCourtesies(sentence: Sentence, start = 1): number {
  const { kind, quote, word } = sentence.tokens[start] as Token;
  const isMark = word !== '' && quote === undefined && (kind === 'emoji' || /^[.,!?:;]+$/.test(word));
  const ends = findCourtesies(sentence).flatMap((span) => (span.start === start ? span.end : []));
  return isMark || IDLE.has(word) || ends.length > 0 ? pastCourtesies(sentence, Math.max(start + 1, ...ends)) : start;
}
