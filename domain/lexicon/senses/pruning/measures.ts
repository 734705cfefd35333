import type { Attribute } from '../../../catalog/catalog.ts';
import { coincide, type Leaf, overlap } from '../../../chart/edge.ts';
import type { Frame } from '../../../meaning/frames/constituents.ts';
import { sourceOf } from '../../../meaning/terms.ts';
import { isColumnName, isTableName } from '../../mentions.ts';
import type { Sentence } from '../../sentence.ts';
import type { Sense } from '../sense.ts';

/** "Order count" is never Order Total, though a count may be a total where that is no sum of money. */
function countsMoney({ start, end }: Sense, { unit, words }: Attribute, { tokens }: Sentence): boolean {
  const isCount = (word: string): boolean => /^(counts?|number)$/.test(word) && !words.includes(word);
  return unit === 'money' && tokens.slice(start, end).some(({ word }) => isCount(word));
}

/** "The number of transactions" is how many there are: no phone number, and no Amount of Transaction. */
function renamesCount({ start }: Sense, { words }: Attribute, sentence: Sentence): boolean {
  const isCounting = sentence.word(start) === 'number' && sentence.word(start + 1) === 'of';
  const isOfTable = sentence.mentions.some(
    (each) =>
      isTableName(each) && each.start > start && each.start <= start + 3 && sentence.words[each.end - 1]?.plural,
  );
  return isCounting && isOfTable && !words.some((word) => ['number', 'count', 'total', 'quantity'].includes(word));
}

/** Takes out the senses that would turn a count into something else. */
export function withoutMiscounts(leaves: Sense[], sentence: Sentence): Sense[] {
  return leaves.filter((leaf) => {
    const { category, start, meaning, origin } = leaf;
    // "The number of different towns" is one number, and not one for each town.
    if (category === 'each')
      return !/^(number of|count of|how many) different$/.test(sentence.phrase(start - 2, start + 1));
    const named = origin?.kind === 'attribute' ? origin.mention : undefined;
    const isTaught = named?.name.taught && !named.grades.includes('synonym');
    const [term] = category === 'phrase' && !isTaught ? (meaning as Frame).show : [];
    const source = term?.kind === 'attribute' && sourceOf(term, sentence.schema);
    if (!source) return true;
    return !renamesCount(leaf, source, sentence) && !(named && countsMoney(leaf, source, sentence));
  });
}

/** "Amount and quantity": where two words each name a measure, neither is another word for the other's. */
export function withoutSwappedMeasures(leaves: Leaf[], { mentions }: Sentence): Leaf[] {
  const named = mentions.filter((each) => isColumnName(each) && each.name.attribute?.role === 'measure');
  if (named.length < 2) return leaves;
  return leaves.filter((leaf) => {
    const [term] = leaf.category === 'phrase' ? (leaf.meaning as Frame).show : [];
    const namers = named.filter(({ name }) => term?.kind === 'attribute' && name.attribute?.id === term.attribute);
    const isElsewhere = namers.length > 0 && !namers.some((each) => overlap(each, leaf));
    return !isElsewhere || !named.some((each) => coincide(each, leaf));
  });
}
