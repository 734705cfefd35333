import type { Leaf } from '../chart/edge.ts';
import type { Word } from '../english/word-facts.ts';
import { gradesOf } from '../lexicon/senses/grades.ts';
import type { Sentence } from '../lexicon/sentence.ts';

/** Adjectives that measure one kind of thing, though they are also keywords that compare any. */
const SPECIFIC = new Set(['old', 'young', 'tall', 'heavy', 'long', 'short']);
/** Those that also measure the time from any date. */
const OF_TIME = new Set(['old', 'young', 'long', 'short']);

/** "Older" and "20 years old" are about ages or dates, so a meaning with neither has put something else in their place. */
export function isOffScale(leaf: Leaf, concepts: ReadonlySet<string>, sentence: Sentence): boolean {
  const [kind] = leaf.features[0]?.split(':') ?? [];
  // "No longer" measures nothing.
  if (leaf.category === 'not') return false;
  const isMeasured = (word: Word): boolean =>
    gradesOf(word, sentence).some(({ grade }) => concepts.has(grade.attribute)) ||
    (word.forms.some((form) => OF_TIME.has(form)) &&
      [...concepts].some((id) => sentence.schema.findAttribute(id)?.type === 'date'));
  return sentence.words
    .slice(leaf.start, leaf.end)
    .filter((word) => kind === 'number' || (kind === 'word' && word.grading?.degree !== 'plain'))
    .some((word) => word.forms.some((form) => SPECIFIC.has(form)) && !isMeasured(word));
}
