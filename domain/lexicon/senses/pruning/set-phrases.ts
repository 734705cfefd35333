import type { Leaf } from '../../../chart/edge.ts';

/** The feature of a sense whose words, said together, can mean nothing else. */
export const SET_PHRASE = 'word:set-phrase';

/** The "approving" of "need approving" is not the Approved flag, nor is the 8 of "before 8am" an amount. */
export function withoutPartsOfPhrases(leaves: Leaf[]): Leaf[] {
  const phrases = leaves.filter(({ features }) => features.includes(SET_PHRASE));
  const isPart = (leaf: Leaf): boolean =>
    phrases.some(({ start, end }) => start <= leaf.start && leaf.end <= end && leaf.end - leaf.start < end - start);
  // "Opted out of marketing" has all the words of Marketing Opt-in, and says the reverse.
  const opposites = leaves.filter(({ features }) => features.includes('flag:opposite'));
  const isReversed = ({ start, end, features }: Leaf): boolean =>
    features.includes('flag') &&
    opposites.some((other) => other.start < end && start < other.end && other.end - other.start > 1);
  return leaves.filter((leaf) => !isPart(leaf) && !isReversed(leaf));
}
