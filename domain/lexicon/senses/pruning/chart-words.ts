import { encloses, type Leaf } from '../../../chart/edge.ts';
import type { Sentence } from '../../sentence.ts';
import { isOwnName } from '../analysis/linking.ts';
import type { Sense } from '../sense.ts';

/** The "line" of "line chart" is no part of a title, and "sales over year" divides nothing. */
export function withoutChartWords(leaves: Sense[], sentence: Sentence): Leaf[] {
  const talk = leaves.filter(({ origin }) => origin?.kind === 'chart-word');
  const isOfTime = (at: number): boolean =>
    sentence.mentions.some(({ start, literal, name }) => start === at && literal && name.attribute?.role === 'year') ||
    (sentence.word(at) === 'time' && !isOwnName({ start: at, end: at + 1 }, sentence));
  const isMistaken = (leaf: Leaf): boolean => {
    if (leaf.category === 'operation')
      return sentence.word(leaf.start) === 'over' && (talk.length > 0 || isOfTime(leaf.end));
    return /^(condition|literal)$/.test(leaf.category) && talk.some((each) => encloses(each, leaf));
  };
  return leaves.filter((leaf) => !isMistaken(leaf));
}
