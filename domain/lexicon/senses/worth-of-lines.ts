/** An order that states no total is worth what its lines come to, also where they have a table of their own. */

import { LINE_NOUNS } from '../../catalog/things/cues.ts';
import { encloses, type Leaf } from '../../chart/edge.ts';
import { frameOf } from '../../meaning/frames/frames.ts';
import type { Aggregate } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { amountOf, HEADLINE } from '../../meaning/sizes.ts';
import { summaryOf } from '../../meaning/terms.ts';
import { isColumnName, isTableName } from '../mentions.ts';
import type { Sentence } from '../sentence.ts';
import { sense } from './sense.ts';

export function worthOfLines(whole: string, schema: Schema): Aggregate | undefined {
  if ((amountOf(schema.entity(whole))?.merit ?? 0) >= HEADLINE) return undefined;
  const [worth, another] = schema.exitsOf(whole).flatMap(({ many, step, to, link }) => {
    const lines = schema.entity(to);
    const size = many && !link.inner && LINE_NOUNS.has(lines.words.at(-1) ?? '') ? amountOf(lines) : undefined;
    return size?.isMoney && size.merit >= HEADLINE ? { ...summaryOf(to, 'sum', size.term), path: [step] } : [];
  });
  return another ? undefined : worth;
}

/** "Order value", "invoice total". The words then have no sense as the value of each line. */
export function withWorthOfLines(leaves: Leaf[], sentence: Sentence): Leaf[] {
  const worths = sentence.mentions.filter(isTableName).flatMap(({ start, end, name: { entity } }) => {
    const isColumn = sentence.mentions.some((each) => each.start === start && each.end > end && isColumnName(each));
    const isWorth = ['value', 'total', 'amount'].includes(sentence.words[end]?.lemma ?? '');
    const term = isWorth && !isColumn && !sentence.words[end - 1]?.plural && worthOfLines(entity.id, sentence.schema);
    if (!term) return [];
    const frame = frameOf(entity.id, { show: [term], named: true });
    return sense({ start, end: end + 1 }, 'phrase', frame, ['entity', 'name:whole:literal', 'worth-of-lines']);
  });
  return [...leaves.filter((leaf) => !worths.some((worth) => encloses(worth, leaf))), ...worths];
}
