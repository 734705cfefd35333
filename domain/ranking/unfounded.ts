/** Readings that claim more than the data holds. */
import { descendants, type Edge, GAP, type Leaf } from '../chart/edge.ts';
import type { Word } from '../english/word-facts.ts';
import { gradesOf } from '../lexicon/senses/grades.ts';
import type { Sentence } from '../lexicon/sentence.ts';
import type { Frame } from '../meaning/frames/constituents.ts';
import { sourceOf } from '../meaning/terms.ts';
import { isEventful } from '../recovery/losses.ts';
import { wordSet } from '../text/word-lists.ts';

const STEM_LETTERS = 5;

/** "Deals that we lost" are not those with a closing date, where every deal has one. */
export function isHollow({ start, end, category, meaning, features }: Edge, sentence: Sentence): boolean {
  const isGuess = category === 'phrase' && end === start + 1 && features.includes('match:verb');
  if (!isGuess || !isEventful(sentence, start)) return false;
  const [term] = (meaning as Frame).show;
  const source = term && sourceOf(term, sentence.schema);
  if (source?.type !== 'date' || source.empty > 0) return false;
  // "Expiring" says no more than Expiry Date does.
  const stem = sentence.word(start).slice(0, STEM_LETTERS);
  return !source.words.some((word) => word.startsWith(stem));
}

const FUTURE = wordSet("will 'll gonna predict forecast expect");
const WANTING = wordSet('you u need want like do help');

/** The message asks what will happen, and names no date that reaches into the future, as a due date does. */
export function isPrediction(edge: Edge, concepts: ReadonlySet<string>, sentence: Sentence): boolean {
  const { schema, today, says } = sentence;
  const isFuture = ({ start, end, category, children, deviation }: Edge): boolean =>
    category === GAP &&
    children.length === 0 &&
    end === start + 1 &&
    deviation?.from === undefined &&
    ((FUTURE.has(sentence.word(start)) && !WANTING.has(sentence.word(end))) ||
      (sentence.word(start) === 'going' && sentence.word(end) === 'to'));
  if (!says(FUTURE, 'going')) return false;
  const looksAhead = (id: string): boolean => {
    const attribute = schema.findAttribute(id);
    if (!attribute || !sentence.mentioned.has(id)) return false;
    // A survey may have asked people what they will do.
    return attribute.type === 'date' ? String(attribute.max) > today : /\bwill\b/i.test(attribute.column);
  };
  const edges = descendants(edge);
  const isBeyond = edges.some(({ features }) => features.includes('time:outside'));
  return edges.some(isFuture) && (isBeyond || ![...concepts].some(looksAhead));
}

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
