import type { Leaf } from '../../chart/edge.ts';
import { isConstrained } from '../../meaning/conditions.ts';
import { isSettled } from '../../meaning/frames/frames.ts';
import type { Sentence } from '../sentence.ts';
import { sense } from './sense.ts';

/** A defined phrase is the frame that its definition parses to. One that picks things out also serves as an adjective. */
function definitionSenses(sentence: Sentence): Leaf[] {
  return sentence.defined.flatMap((mention) => {
    const { frame, isModifier, start, end } = mention;
    const features = ['defined', `defined:table:${sentence.salience(frame.things.entity)}`];
    for (let extra = start + 1; extra < end; extra++) features.push('defined:another-word');
    const describes = frame.show.length === 0 && isConstrained(frame.things) && isSettled(frame);
    const noun = sense(mention, 'phrase', describes ? { ...frame, named: true } : frame, [
      ...features,
      ...(describes ? ['defined:as-noun'] : []),
    ]);
    const adjective = sense(mention, 'condition', { ...frame, named: undefined }, features);
    return [...(isModifier ? [] : [noun]), ...(describes ? [adjective] : [])];
  });
}

/** The team's own meaning of a word goes before any that the word has in general. */
export function withDefinitions(senses: Leaf[], sentence: Sentence): Leaf[] {
  if (sentence.defined.length === 0) return senses;
  const isDefined = ({ start, end }: Leaf): boolean =>
    sentence.defined.some(
      (mention) =>
        mention.start === start && mention.end === end && sentence.salience(mention.frame.things.entity) !== 'absent',
    );
  return [
    ...senses.map((leaf) => (isDefined(leaf) ? { ...leaf, features: [...leaf.features, 'defined:otherwise'] } : leaf)),
    ...definitionSenses(sentence),
  ];
}
