import { type Deviation, GAP, type Leaf, overlap, type Span } from '../../chart/edge.ts';
import type { Rewording } from '../../lexicon/operators.ts';
import { sensesOf } from '../../lexicon/senses/index.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import type { Test } from '../../meaning/frames/constituents.ts';
import { type Token, textOf, tokenise } from '../../text/tokens.ts';
import { fillers } from '../phrases/skipping.ts';

/** Neighbouring tokens read as other words, or as none. */
export interface Mend {
  readonly kind: string;
  readonly typed: readonly Token[];
  readonly to: string;
  readonly features: readonly string[];
}

/** Where in the message's text the tokens lie. */
export const extentOf = (tokens: readonly Token[]): Span => ({
  start: tokens[0]?.start ?? 0,
  end: tokens.at(-1)?.end ?? 0,
});

/** New words share out the offsets of the old, by which the leaves of any wording find their place in the chart. */
function tokensOf({ typed, to }: Mend): Token[] {
  const { start, end } = extentOf(typed);
  const tokens = tokenise(to);
  const offset = (index: number): number =>
    tokens.length === typed.length ? (typed[index]?.start ?? end) : start + ((end - start) * index) / tokens.length;
  return tokens.map((token, index) => ({
    ...token,
    start: offset(index),
    end: tokens.length === typed.length ? (typed[index] as Token).end : offset(index + 1),
    spaced: index > 0 || (typed[0] as Token).spaced,
    quote: typed[0]?.quote,
  }));
}

export function mended(sentence: Sentence, mends: readonly Mend[]): Sentence {
  return sentence.reworded(
    sentence.tokens.slice(1, -1).flatMap((token) => {
      const mend = mends.find(({ typed }) => typed.includes(token));
      return !mend ? [token] : mend.typed[0] === token ? tokensOf(mend) : [];
    }),
  );
}

/** Text to search for is always taken as it was typed. */
export const isText = ({ category, meaning }: Leaf): boolean =>
  category === 'literal' && (meaning as Test).kind === 'text';

export type Senses = (sentence: Sentence) => readonly Leaf[];

export const plainSenses: Senses = (sentence) => [...sensesOf(sentence), ...fillers(sentence)];

/** The leaves of another wording that touch some stretches of the text, moved to where they lie in the sentence. */
export function transplanted(wording: Sentence, extents: readonly Span[], into: Sentence, senses: Senses): Leaf[] {
  const { tokens } = into;
  return senses(wording).flatMap((leaf) => {
    const own = wording.tokens.slice(leaf.start, leaf.end);
    const extent = extentOf(own);
    if (!extents.some((each) => overlap(each, extent))) return [];
    const start = tokens.findIndex((token, index) => index > 0 && token.start === extent.start);
    const end = tokens.findIndex((token) => token.end === extent.end) + 1;
    if (start < 0 || end === 0) return [];
    const heard: Rewording[] = [{ start, end, words: own.map(({ word }) => word) }];
    return [{ ...leaf, start, end, meaning: leaf.category === GAP ? heard : leaf.meaning }];
  });
}

/** A leaf that was deviant already, and rests on a mended word too, must answer for both. */
export function repaired({ category, deviation }: Leaf, repair: Deviation): Deviation {
  if (category !== GAP) return deviation?.from === undefined ? repair : { ...repair, around: deviation };
  if (!deviation) return repair;
  // A slip inside an aside is not worth telling of.
  return deviation.from === undefined
    ? { ...repair, passedOver: deviation.kind }
    : { ...deviation, prepaid: repair.prepaid };
}

/** Every sense of the words as mended. The first word bears the whole price. */
export function leavesOf(mend: Mend, sentence: Sentence): Leaf[] {
  const { kind, typed, to, features } = mend;
  const first = sentence.tokens.indexOf(typed[0] as Token);
  const deviation = { kind, from: textOf(typed), to };
  return transplanted(mended(sentence, [mend]), [extentOf(typed)], sentence, plainSenses)
    .filter((leaf) => !isText(leaf))
    .map((leaf) => ({
      ...leaf,
      deviation: repaired(leaf, deviation),
      features: leaf.start <= first ? [...leaf.features, ...features] : leaf.features,
    }));
}
