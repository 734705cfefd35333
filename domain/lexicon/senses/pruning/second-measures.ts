import type { Leaf } from '../../../chart/edge.ts';
import type { Frame } from '../../../meaning/frames/constituents.ts';
import { isColumnName } from '../../mentions.ts';
import type { Sentence } from '../../sentence.ts';

/** "Amount and quantity": where two words each name a measure, neither is another word for the other's. */
export function withoutSwappedMeasures(leaves: Leaf[], { mentions }: Sentence): Leaf[] {
  const named = mentions.filter((each) => isColumnName(each) && each.name.attribute?.role === 'measure');
  if (named.length < 2) return leaves;
  return leaves.filter(({ category, meaning, start, end }) => {
    const [term] = category === 'phrase' ? (meaning as Frame).show : [];
    const source = term?.kind === 'attribute' ? term.attribute : undefined;
    const own = named.filter((each) => each.start === start && each.end === end);
    const namers = named.filter(({ name }) => name.attribute?.id === source);
    const isElsewhere = namers.length > 0 && namers.every((each) => each.end <= start || end <= each.start);
    return own.length === 0 || !isElsewhere;
  });
}
