import type { Sense } from '../sense.ts';

/** The "approving" of "need approving" is not the Approved flag, nor is the 8 of "before 8am" an amount. */
export function withoutPartsOfPhrases(leaves: Sense[]): Sense[] {
  const phrases = leaves.filter(({ origin }) => origin?.kind === 'set-phrase');
  const isPart = (leaf: Sense): boolean =>
    phrases.some(({ start, end }) => start <= leaf.start && leaf.end <= end && leaf.end - leaf.start < end - start);
  // "Opted out of marketing" has all the words of Marketing Opt-in, and says the reverse.
  const opposites = leaves.filter(({ origin }) => origin?.kind === 'opposite-flag');
  const isReversed = ({ start, end, category, origin }: Sense): boolean =>
    category === 'condition' &&
    origin?.kind === 'attribute' &&
    opposites.some((other) => other.start < end && start < other.end && other.end - other.start > 1);
  return leaves.filter((leaf) => !isPart(leaf) && !isReversed(leaf));
}
