import type { Leaf } from '../../../chart/edge.ts';
import { not } from '../../../meaning/conditions.ts';
import { conditionFrame } from '../../../meaning/frames/frames.ts';
import { flagIs } from '../../../meaning/states.ts';
import { attributeTerm } from '../../../meaning/terms.ts';
import type { Sentence } from '../../sentence.ts';
import { sense } from '../sense.ts';
import { findOpposites } from './opposites.ts';

/** "Unassigned", "nonprofit": the attribute that the rest of the word names is empty, or false. */
export function negatedSenses(sentence: Sentence): Leaf[] {
  return sentence.words.flatMap(({ token }, start) => {
    const rest = /^(?:un|non|in)(\w{4,})$/.exec(token.word)?.[1];
    if (!rest || (token.word.startsWith('in') && !/(ive|ble|ete|id)$/.test(rest))) return [];
    const span = { start, end: start + 1 };
    const attributes = sentence.lexicon.names.matches(rest).flatMap(({ name: { attribute }, grade }) => {
      if (!attribute || !['exact', 'inflected', 'derived'].includes(grade)) return [];
      if (attribute.type === 'flag') return [[attribute, flagIs(attribute, false)] as const];
      return attribute.empty > 0 ? [[attribute, { kind: 'empty', term: attributeTerm(attribute.id) }] as const] : [];
    });
    const values = sentence.lexicon.values
      .exact(rest)
      .map(
        ({ attribute, values }) =>
          [sentence.schema.attribute(attribute), not({ kind: 'is', term: attributeTerm(attribute), values })] as const,
      );
    return [...attributes, ...values].map(([{ entity }, condition]) =>
      sense(span, 'condition', conditionFrame(entity, [condition]), [
        'negated-word',
        `table:${sentence.salience(entity)}`,
      ]),
    );
  });
}

export const oppositeSenses = (sentence: Sentence): Leaf[] =>
  findOpposites(sentence.words, sentence.lexicon.names).map(({ attribute, ...span }) => {
    const idiom = span.end - span.start > 1 ? ['word:idiom'] : [];
    const features = ['flag:opposite', ...idiom, `table:${sentence.salience(attribute.entity)}`];
    const frame = conditionFrame(attribute.entity, [flagIs(attribute, false)]);
    return sense(span, 'condition', frame, features, { kind: 'opposite-flag' });
  });
