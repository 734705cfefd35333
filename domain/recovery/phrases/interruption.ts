import type { Cells } from '../../chart/cells.ts';
import { type Deviation, GAP, type Leaf, type Span } from '../../chart/edge.ts';
import type { Rewording } from '../../lexicon/operators.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { textOf } from '../../text/tokens.ts';
import type { Strategy } from '../strategy.ts';
import { extentOf, mended, plainSenses, transplanted } from '../words/mend.ts';

/** Words that are no part of the request, though they lie in it. */
export interface Interruption extends Span {
  readonly kind: string;
  readonly features: readonly string[];
  readonly cost?: number;
  /** What was said in their place, if anything. */
  readonly instead?: Span;
}

/** Looking for names that straddle an interruption means reading the sentence again, so it is done for only so many. */
const STRADDLED = { most: 6, words: 300 };
const OPENERS = ['relative', 'request', 'be', 'have'];

/** Names, values and set phrases that are resumed after the interruption, and words that it kept from opening a request. */
function resumed({ start, end }: Span, sentence: Sentence): Leaf[] {
  const { tokens, words } = sentence;
  const isOpening = OPENERS.includes(words[end]?.role ?? '') && tokens[start - 1]?.kind === 'punctuation';
  if (!isOpening && (start === 1 || end === tokens.length - 1)) return [];
  const typed = tokens.slice(start, end);
  const wording = mended(sentence, [{ kind: '', typed, to: '', features: [] }]);
  const extent = extentOf(tokens.slice(start, isOpening ? end + 1 : end));
  // A value is not resumed by the bracket that closes the interruption.
  const isResumed = (leaf: Leaf): boolean => leaf.category === GAP || tokens[leaf.end - 1]?.kind !== 'punctuation';
  return transplanted(wording, [extent], sentence, plainSenses)
    .filter(isResumed)
    .map((leaf) => {
      const from = Math.min(leaf.start, start);
      const meaning =
        leaf.category === GAP ? [...silence({ start, end }), ...(leaf.meaning as Rewording[])] : leaf.meaning;
      return { ...leaf, start: from, meaning };
    });
}

const silence = ({ start, end }: Span): Rewording[] => [{ start, end, words: [] }];

/** A pattern is suspended where an interruption starts and resumed where it ends, having heard nothing (FlexP). */
function suspensions(interruptions: readonly Interruption[], sentence: Sentence): Leaf[] {
  const typed = ({ start, end }: Span): string =>
    textOf(sentence.tokens.slice(start, end)).replace(/^[\p{P}\s]+|[\p{P}\s]+$/gu, '');
  const straddled = Math.min(STRADDLED.most, Math.floor(STRADDLED.words / sentence.tokens.length));
  return interruptions.flatMap((interruption, index) => {
    const { start, end, kind, features, cost, instead } = interruption;
    const deviation: Deviation = instead
      ? { kind, from: typed({ start, end: instead.start === end ? instead.end : end }), to: typed(instead) }
      : { kind, from: typed(interruption) };
    const gap: Leaf = { category: GAP, start, end, meaning: silence(interruption), features: [] };
    const leaves = [gap, ...(index < straddled ? resumed(interruption, sentence) : [])];
    return leaves.map((leaf) => ({ ...leaf, cost, deviation, features: [...leaf.features, ...features] }));
  });
}

type Finder = (sentence: Sentence, built: Cells) => readonly Interruption[];

/** The strategy of passing over whatever interruptions a finder finds. */
export const passingOver = (name: string, cost: number, find: Finder): Strategy => ({
  name,
  cost,
  attempt: (sentence, built) => suspensions(find(sentence, built), sentence),
});
