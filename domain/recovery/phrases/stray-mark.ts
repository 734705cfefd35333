import type { Sentence } from '../../lexicon/sentence.ts';
import { bearingsOf } from '../bearing.ts';
import { COSTS } from '../costs.ts';
import { type Interruption, passingOver } from './interruption.ts';

const MARKS = new Set([',', '.', ';', '!', '?']);
const MOST = 4;

/** Words that no clause ends with, so that a mark after one is a slip of the finger. */
const HANGING = new Set('the a an of than over under above below between not per each every and or how'.split(' '));

const marksIn = ({ tokens }: Sentence): number[] =>
  tokens.flatMap(({ word, quote }, position) =>
    MARKS.has(word) && quote === undefined && position > 1 && position < tokens.length - 2 ? [position] : [],
  );

function splitsPhrase(sentence: Sentence, position: number): boolean {
  const opensAside = ['personal', 'social', 'mental'].includes(bearingsOf(sentence)[position + 1] as string);
  return HANGING.has(sentence.word(position - 1)) && !sentence.tokens[position - 1]?.capitalised && !opensAside;
}

const unheard =
  (isSplitting: boolean) =>
  (sentence: Sentence): Interruption[] =>
    marksIn(sentence)
      .filter((position) => splitsPhrase(sentence, position) === isSplitting)
      .slice(0, MOST)
      .map((start) => ({
        start,
        end: start + 1,
        kind: 'filler',
        features: [isSplitting ? 'mark:splitting' : 'mark:stray'],
      }));

/** "over, 500": punctuation where no clause could end is not heard. */
export const splittingMark = passingOver('mark inside a phrase', COSTS.filler, unheard(true));

/** Any other mark helps the parse until the parse is stuck. */
export const strayMark = passingOver('stray mark', COSTS.strayMark, unheard(false));
