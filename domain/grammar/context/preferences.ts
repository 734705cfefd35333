/** Ask once: what the user chose holds for the rest of the conversation. It is kept as hashes, not as words. */

import { type Edge, GAP, type Leaf } from '../../chart/edge.ts';
import type { Sense } from '../../lexicon/senses/sense.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { meaningKey, occursIn } from '../../meaning/canonical.ts';
import type { Discourse } from '../../meaning/discourse.ts';
import { conditionsIn } from '../../meaning/frames/condition-lists.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import type { Question } from '../../meaning/graph.ts';

/** Stands for these words having this sense. */
export const senseMark = ({ start, end, category, meaning }: Leaf, { words }: Sentence): number =>
  meaningKey([words.slice(start, end).map(({ lemma }) => lemma), category, meaning]);

/** Stands for this whole message meaning this question. */
export const readingMark = (question: Question, { tokens }: Sentence): number =>
  meaningKey([tokens.flatMap(({ kind, word }) => (kind === 'punctuation' ? [] : word)), question]);

export const isSense = ({ children, category, start, meaning }: Edge): boolean =>
  children.length === 0 && category !== GAP && start > 0 && meaning !== undefined;

const isOneOfSeveral = ({ origin }: Sense): boolean =>
  origin?.kind === 'value' && ['part', 'much'].includes(origin.value.how) && origin.value.rivals > 1;

/** The message names the table or attribute of this sense, which outweighs an old choice. */
function isSpelledOut(leaf: Sense, sentence: Sentence): boolean {
  const entity = (leaf.meaning as Partial<Frame>).things?.entity;
  const isNamed = entity !== undefined && sentence.salience(entity) === 'named';
  const isOfMentioned = leaf.origin?.kind === 'value' && sentence.mentioned.has(leaf.origin.value.attribute);
  return !isOneOfSeveral(leaf) && (isNamed || isOfMentioned);
}

/** Marks the senses that were turned down, and the one of several like names that was used lately. */
export function preferring(leaves: readonly Leaf[], sentence: Sentence, { focus, turnedDown = [] }: Discourse): Leaf[] {
  const wasUsed = ({ meaning }: Leaf): boolean =>
    focus.some(({ frame }) => occursIn((meaning as Frame).things.where[0], conditionsIn(frame)));
  return leaves.map((leaf) => {
    if (leaf.meaning === undefined) return leaf;
    const isRefused = turnedDown.length > 0 && turnedDown.includes(senseMark(leaf, sentence));
    const feature =
      isRefused && !isSpelledOut(leaf, sentence)
        ? 'sense:turned-down'
        : isOneOfSeveral(leaf) && wasUsed(leaf) !== (sentence.word(leaf.start - 1) === 'other') && 'sense:lately';
    return feature ? { ...leaf, features: [...leaf.features, feature] } : leaf;
  });
}
