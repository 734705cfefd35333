import type { Attribute, Entity } from '../../catalog/catalog.ts';
import type { Leaf, Span } from '../../chart/edge.ts';
import { frameOf } from '../../meaning/frames/frames.ts';
import { attributeTerm } from '../../meaning/terms.ts';
import type { Sentence } from '../sentence.ts';
import { sense } from './sense.ts';

/** The senses that a general word has for one table. */
export type Senses = (span: Span, entity: Entity, features: string[], sentence: Sentence) => Leaf[];

export const showing = (span: Span, entity: Entity, ids: readonly string[], features: string[]): Leaf[] =>
  ids.length > 0
    ? [sense(span, 'phrase', frameOf(entity.id, { show: ids.map((id) => attributeTerm(id)) }), features)]
    : [];

export const eachAttribute =
  (test: (attribute: Attribute) => boolean): Senses =>
  (span, entity, features, sentence) =>
    entity.attributes
      .filter(test)
      .flatMap(({ id }, rank) =>
        showing(
          span,
          entity,
          [id],
          [
            ...features,
            rank === 0 || id === entity.date ? 'general:first' : 'general:later',
            ...(sentence.evokes(id) ? ['general:evoked'] : []),
          ],
        ),
      );
