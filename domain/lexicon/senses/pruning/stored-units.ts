import type { Leaf } from '../../../chart/edge.ts';
import type { Sentence } from '../../sentence.ts';

/** "Monthly plans only", "and for annual?": where the data has the word as a value, narrowing to it makes no groups. */
export function withoutStoredUnits(leaves: Leaf[], sentence: Sentence): Leaf[] {
  const narrows = (start: number): boolean =>
    ['for', 'on', 'excluding', 'except'].includes(sentence.word(start - 1)) ||
    sentence.tokens.some(({ word }) => word === 'only' || word === 'just');
  return leaves.filter(
    ({ category, start, end }) =>
      !(
        category === 'grouping' &&
        narrows(start) &&
        sentence.values.some((each) => each.how === 'exact' && each.start === start && each.end === end)
      ),
  );
}
