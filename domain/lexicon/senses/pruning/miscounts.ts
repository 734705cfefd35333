import type { Leaf } from '../../../chart/edge.ts';
import type { Frame } from '../../../grammar/constituents.ts';
import { sourceOf } from '../../../meaning/terms.ts';
import type { Sentence } from '../../sentence.ts';

/** "Order count" is never Order Total, though a count may be a total where that is no sum of money. */
export function withoutCountsOfMoney(leaves: Leaf[], { tokens, schema }: Sentence): Leaf[] {
  return leaves.filter(({ category, start, end, meaning, features }) => {
    if (category !== 'phrase' || !features.includes('attribute') || features.includes('name:taught')) return true;
    const [term] = (meaning as Frame).show;
    const source = term && sourceOf(term, schema);
    const isCount = (word: string): boolean => /^(counts?|number)$/.test(word) && !source?.words.includes(word);
    return source?.unit !== 'money' || !tokens.slice(start, end).some(({ word }) => isCount(word));
  });
}
