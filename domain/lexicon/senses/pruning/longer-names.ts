import type { Frame } from '../../../meaning/frames/constituents.ts';
import { soleTerm } from '../../../meaning/frames/frames.ts';
import { wordSet } from '../../../text/word-lists.ts';
import { coverOf, type Mention, unsaid } from '../../mentions.ts';
import type { Sentence } from '../../sentence.ts';
import type { Sense } from '../sense.ts';

const IDENTIFYING = wordSet('name title id code number');

const identifies = (mention: Mention): boolean => unsaid(mention).every((word) => IDENTIFYING.has(word));

/** It names a column only by the words before its noun, and those words name in full something that its rows have. */
function isOutnamed({ start, end, meaning, origin }: Sense, sentence: Sentence): boolean {
  const { mentions, schema } = sentence;
  const term =
    origin?.kind === 'attribute' && coverOf(origin.mention) === 'part' ? soleTerm(meaning as Frame) : undefined;
  if (term?.kind !== 'attribute' || !['by', 'per', 'each', 'which'].includes(sentence.word(start - 1))) return false;
  const { id, entity, role } = schema.attribute(term.attribute);
  const here = mentions.filter((each) => each.start === start && each.end >= end && each.literal);
  if (role === 'measure' || here.some((each) => each.name.attribute?.id === id && identifies(each))) return false;
  return here
    .filter(identifies)
    .some(({ name, whole }) =>
      name.entity.id === entity
        ? !!name.attribute && (whole || name.words.includes('name'))
        : whole && !name.attribute && schema.exitsOf(entity).some(({ to, many }) => to === name.entity.id && !many),
    );
}

/** "By customer" is not by Customer Reference, nor "per ad set" per Ad Set Budget Type, where there are customers and ad sets. */
export const withoutLongerNames = (leaves: Sense[], sentence: Sentence): Sense[] =>
  leaves.filter((leaf) => leaf.category !== 'phrase' || !isOutnamed(leaf, sentence));
