import { type Leaf, outspans } from '../../../chart/edge.ts';
import { wordSet } from '../../../text/word-lists.ts';
import type { Sentence } from '../../sentence.ts';
import type { Sense } from '../sense.ts';

const PROPERTY_NOUNS = wordSet('date time number address field name');

/** The "to" of "had to wait" or "left to pay" marks a verb, though calls and bookings have a column called To. */
export function withoutInfinitives(leaves: Leaf[], { words, exactValues }: Sentence): Leaf[] {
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
      !exactValues.some(({ start }) => start === at + 1)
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
    !sentence.exactValues.some(({ start }) => start === at);
  return leaves.filter(({ category, start }) => !(category === 'condition' && isAhead(start) && isDone(start)));
}

/** The "approving" of "need approving" is not the Approved flag, nor is the 8 of "before 8am" an amount. */
export function withoutPartsOfPhrases(leaves: Sense[]): Sense[] {
  const phrases = leaves.filter(({ origin }) => origin?.kind === 'set-phrase');
  const isPart = (leaf: Sense): boolean => phrases.some((phrase) => outspans(phrase, leaf));
  // "Opted out of marketing" has all the words of Marketing Opt-in, and says the reverse.
  const opposites = leaves.filter(({ origin }) => origin?.kind === 'opposite-flag');
  const isReversed = ({ start, end, category, origin }: Sense): boolean =>
    category === 'condition' &&
    origin?.kind === 'attribute' &&
    opposites.some((other) => other.start < end && start < other.end && other.end - other.start > 1);
  return leaves.filter((leaf) => !isPart(leaf) && !isReversed(leaf));
}
