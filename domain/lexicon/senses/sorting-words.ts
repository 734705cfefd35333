import type { Leaf } from '../../chart/edge.ts';
import type { Sentence } from '../sentence.ts';

const SORTING = /^(sorted|ordered|ranked|arranged|grouped|listed|filtered|split)$/;
const MANNERS: ReadonlySet<string> = new Set(['direction', 'first', 'superlative', 'extreme']);

/**
 * "Sorted by stage" and "ordered newest first" say how to show the rows. The word is then no state of theirs, though
 * a job may be sorted and a part may have the status Ordered. "Ordered by Maya" names who did it, and keeps its senses.
 */
export function withoutMistakenStates(leaves: Leaf[], sentence: Sentence): Leaf[] {
  const arranges = (next: number): boolean => {
    if (!/^(by|on)$/.test(sentence.word(next)))
      return leaves.some(
        ({ start, category }) =>
          start === next + Number(/^(in|from)$/.test(sentence.word(next))) && MANNERS.has(category),
      );
    const start = sentence.words.findIndex(({ role }, at) => at > next && role !== 'determiner');
    const starts = (each: { readonly start: number }): boolean => each.start === start;
    return (
      ![...sentence.values.filter(({ how }) => how !== 'related'), ...sentence.periods].some(starts) ||
      sentence.mentions.some((each) => starts(each) && each.literal)
    );
  };
  return leaves.filter(
    ({ category, start, end }) =>
      !(category === 'condition' && end === start + 1 && SORTING.test(sentence.word(start)) && arranges(end)),
  );
}
