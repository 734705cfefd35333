import { encloses } from '../../chart/edge.ts';
import { isKeyword } from '../../lexicon/senses/keywords.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { bearingsOf } from '../bearing.ts';
import { COSTS } from '../costs.ts';
import { type Interruption, passingOver } from './interruption.ts';

const LONGEST_FIGURE = 4;

function contrastAt(sentence: Sentence, negation: number): Interruption[] {
  const start = sentence.words.findLastIndex(({ token }, at) => at < negation && !/^(,|but|and)$/.test(token.word)) + 1;
  const object = sentence.words[negation + 1]?.role === 'preposition' ? negation + 2 : negation + 1;
  const firm = sentence.values.filter(({ how }) => how === 'exact' || how === 'much');
  const isAnother = (denied: (typeof firm)[number]): boolean =>
    firm.some(
      ({ end, attribute, values }) =>
        end === start &&
        attribute === denied.attribute &&
        !values.some((value) => denied.values.includes(value)) &&
        // "A dog but not a cat" is said of several rows, unless each value is a row of its own.
        ((start === negation - 1 && sentence.word(start) === ',') ||
          sentence.schema.attribute(attribute).role === 'id'),
    );
  const denied = firm.find((each) => each.start === object && sentence.isMark(each.end) && isAnother(each));
  return denied && start < negation ? [{ start, end: denied.end, kind: 'filler', features: ['contrast'] }] : [];
}

/** "Link clicks (not all clicks)", "actual not budget": one figure is told from another, and no row is left out. */
function otherFigureAt(sentence: Sentence, negation: number): Interruption[] {
  const end = sentence.tokens.findIndex((_, at) => at > negation && sentence.isMark(at));
  const denied = { start: negation + 1, end };
  const figures = sentence.mentions.filter(({ name, literal }) => literal && name.attribute?.role === 'measure');
  const isSetOff = sentence.isMark(negation - 1) || end === negation + 2;
  const isOfFigures =
    figures.some((each) => encloses(denied, each)) &&
    figures.some((each) => each.end <= negation && each.end >= negation - 3);
  const isOfRows = bearingsOf(sentence)
    .slice(denied.start, end)
    .some((each) => each === 'value' || each === 'number');
  const isShort =
    end - negation <= LONGEST_FIGURE && !sentence.wordsIn(denied).some((word) => isKeyword(word) && word !== 'all');
  return isSetOff && isOfFigures && isShort && !isOfRows
    ? [{ start: negation, end, kind: 'filler', features: ['contrast:figure'] }]
    : [];
}

/** "To High, not Urgent": the value that is denied was ruled out already by the one before it. */
export const contrast = passingOver('contrast', COSTS.contrast, (sentence) =>
  sentence.tokens.flatMap(({ word }, position) =>
    word === 'not' ? [...contrastAt(sentence, position), ...otherFigureAt(sentence, position)] : [],
  ),
);
