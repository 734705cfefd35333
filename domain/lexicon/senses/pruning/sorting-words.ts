import { coincide, type Leaf } from '../../../chart/edge.ts';
import { wordSet } from '../../../text/word-lists.ts';
import type { Sentence } from '../../sentence.ts';

const SORTING = wordSet('sorted ordered ranked arranged grouped listed');
const MANNERS: ReadonlySet<string> = new Set(['direction', 'first', 'superlative', 'extreme']);

/** What follows says how to arrange the rows. "Ordered by Maya" and "ordered on Monday" do not. */
function arranges(next: number, leaves: readonly Leaf[], sentence: Sentence): boolean {
  const { words, values, periods, mentions } = sentence;
  const word = sentence.word(next);
  if (word !== 'by' && word !== 'on') {
    const manner = word === 'in' || word === 'from' ? next + 1 : next;
    return leaves.some(({ start, category }) => start === manner && MANNERS.has(category));
  }
  const object = words.findIndex(({ role }, at) => at > next && role !== 'determiner');
  return (
    mentions.some(({ start, literal }) => start === object && literal) ||
    ![...values, ...periods].some(({ start }) => start === object)
  );
}

/** "Sorted by stage" asks for an order: it names no state, as a job that got sorted has, and groups no plain rows. */
export function withoutMistakenSorting(leaves: Leaf[], sentence: Sentence): Leaf[] {
  const isSummedUp = leaves.some(({ category }) => category === 'summary');
  const isMistaken = ({ category, start, end }: Leaf): boolean => {
    if (category !== 'each' && category !== 'condition') return false;
    const [before, word] = [sentence.word(start - 1), sentence.word(start)];
    if (category === 'each') return word === 'by' && /^sort(ed)?$/.test(before) && !isSummedUp;
    if (end > start + 1 || !SORTING.has(word)) return false;
    const isStored = sentence.exactValues.some((each) => each.start === start);
    const isSaidOf = sentence.words
      .slice(1, start)
      .some(({ role, lemma }) => role === 'be' || lemma === 'get' || lemma === 'not');
    return arranges(end, leaves, sentence) || (word === 'sorted' && !isStored && !isSaidOf);
  };
  return leaves.filter((leaf) => !isMistaken(leaf));
}

/** "Monthly plans only", "and for annual?": where the data has the word as a value, narrowing to it makes no groups. */
export function withoutStoredUnits(leaves: Leaf[], sentence: Sentence): Leaf[] {
  const narrows = (start: number): boolean =>
    ['for', 'on', 'excluding', 'except'].includes(sentence.word(start - 1)) || sentence.says('only', 'just');
  const isStored = (leaf: Leaf): boolean => sentence.exactValues.some((each) => coincide(each, leaf));
  return leaves.filter((leaf) => !(leaf.category === 'grouping' && narrows(leaf.start) && isStored(leaf)));
}
