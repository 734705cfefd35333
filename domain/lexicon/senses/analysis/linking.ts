import type { Entity } from '../../../catalog/catalog.ts';
import { encloses, GAP, type Leaf, type Span } from '../../../chart/edge.ts';
import { isColumnName } from '../../mentions.ts';
import type { Sentence } from '../../sentence.ts';
import { phraseFinder } from '../keywords.ts';

/** Words that only hold a construction together, and say nothing once it has been recognised. */
export function linkingWords(phrases: string): (sentence: Sentence) => Leaf[] {
  const find = phraseFinder([[true, phrases]]);
  return (sentence) =>
    find(sentence)
      .filter((span) => !isOwnName(span, sentence))
      .map(({ start, end }) => ({
        category: GAP,
        start,
        end,
        meaning: undefined,
        features: ['skip:linking'],
      }));
}

/** The entities that a word of analysis may be about, each with the feature that says how likely that is. */
export const tablesFor = (sentence: Sentence): (readonly [Entity, string])[] =>
  sentence.schema.catalog.entities.map((entity) => [entity, `analysis:table:${sentence.salience(entity.id)}`]);

/** The words are the whole name of a column, or a stored value, so the data has said what they mean. */
export const isOwnName = (span: Span, { mentions, exactValues }: Sentence): boolean =>
  [...mentions.filter(isColumnName), ...exactValues].some((other) => encloses(other, span));
