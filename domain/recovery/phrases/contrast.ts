import type { Sentence } from '../../lexicon/sentence.ts';
import { COSTS } from '../costs.ts';
import { type Interruption, passingOver } from './interruption.ts';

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

/** "To High, not Urgent": the value that is denied was ruled out already by the one before it. */
export const contrast = passingOver('contrast', COSTS.contrast, (sentence) =>
  sentence.tokens.flatMap(({ word }, position) => (word === 'not' ? contrastAt(sentence, position) : [])),
);
