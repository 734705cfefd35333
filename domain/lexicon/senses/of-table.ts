import type { Attribute, Entity } from '../../catalog/catalog.ts';
import type { Span } from '../../chart/edge.ts';
import type { Feature } from '../../chart/feature.ts';
import type { Category, Frame, Meanings } from '../../meaning/frames/constituents.ts';
import { conditionFrame, frameOf } from '../../meaning/frames/frames.ts';
import type { Condition, Direction } from '../../meaning/graph.ts';
import { attributeTerm } from '../../meaning/terms.ts';
import type { Sentence } from '../sentence.ts';

/** A sense of a general word, with only the features that are its own. It may take in words up to a later `end`. */
export interface Offer {
  readonly category: Category;
  readonly meaning: Meanings[Category];
  readonly features: readonly Feature[];
  readonly end?: number;
}

/** The senses that a general word has for one table. */
export type Senses = (entity: Entity, sentence: Sentence, span: Span) => Offer[];

export const asPhrase = (meaning: Frame, ...features: Feature[]): Offer => ({ category: 'phrase', meaning, features });

export const asCondition = (entity: string, where: readonly Condition[], ...features: Feature[]): Offer => ({
  category: 'condition',
  meaning: conditionFrame(entity, where),
  features,
});

export const asRanking = (frame: Frame, direction: Direction, ...features: Feature[]): Offer => ({
  category: 'ranking',
  meaning: { frame, direction },
  features,
});

export const showing = (entity: string, ids: readonly string[], ...features: Feature[]): Offer[] =>
  ids.length > 0 ? [asPhrase(frameOf(entity, { show: ids.map((id) => attributeTerm(id)) }), ...features)] : [];

export const eachAttribute =
  (test: (attribute: Attribute) => boolean): Senses =>
  (entity, sentence) =>
    entity.attributes.filter(test).flatMap(({ id, plays = {} }, rank) => {
      const place = rank === 0 || id === entity.date ? 'general:first' : 'general:later';
      return showing(
        entity.id,
        [id],
        place,
        sentence.evokes(id) && 'general:evoked',
        ...Object.keys(plays)
          .slice(0, 1)
          .map((role) => `general:plays=${role}`),
      );
    });
