import type { Leaf } from '../../../chart/edge.ts';
import { wordSet } from '../../../text/word-lists.ts';
import type { Sentence } from '../../sentence.ts';

const PROPERTY_NOUNS = wordSet('date time number address field name');

/** The "to" of "had to wait" or "left to pay" marks a verb, though calls and bookings have a column called To. */
export function withoutInfinitives(leaves: Leaf[], { words, values }: Sentence): Leaf[] {
  const marksVerb = (at: number): boolean => {
    const [before, word, next] = words.slice(at - 1, at + 2);
    return (
      word?.token.word === 'to' &&
      before?.role !== 'determiner' &&
      before?.role !== 'preposition' &&
      !!next?.canBeVerb &&
      !next.role &&
      next.lemma === next.token.word &&
      !PROPERTY_NOUNS.has(next.lemma) &&
      !values.some(({ start, how }) => start === at + 1 && how === 'exact')
    );
  };
  return leaves.filter(({ category, start, end }) => !(category === 'phrase' && end === start + 1 && marksVerb(start)));
}

/** "Still to play" is the opposite of Played. */
export function withoutUndoneStates(leaves: Leaf[], sentence: Sentence): Leaf[] {
  const isAhead = (at: number): boolean =>
    sentence.word(at - 1) === 'to' &&
    ['still', 'yet', 'left'].includes(sentence.word(at - 2)) &&
    sentence.word(at) !== 'be';
  const isDone = (at: number): boolean =>
    sentence.values.some(({ start, how }) => start === at && how !== 'exact') &&
    !sentence.values.some(({ start, how }) => start === at && how === 'exact');
  return leaves.filter(({ category, start }) => !(category === 'condition' && isAhead(start) && isDone(start)));
}
