import { coincide, type Leaf } from '../../chart/edge.ts';
import { isConstrained } from '../../meaning/conditions.ts';
import { isSettled } from '../../meaning/frames/frames.ts';
import type { Sentence } from '../sentence.ts';
import { sense, withFeature } from './sense.ts';

/** A defined phrase is the frame that its definition parses to. One that picks things out also serves as an adjective. */
function definitionSenses(sentence: Sentence): Leaf[] {
  return sentence.defined.flatMap((mention) => {
    const { frame, isModifier, start, end } = mention;
    const features = ['defined', `defined:table:${sentence.salience(frame.things.entity)}`];
    for (let extra = start + 1; extra < end; extra++) features.push('defined:another-word');
    const describes = frame.show.length === 0 && isConstrained(frame.things) && isSettled(frame);
    const noun = describes ? { ...frame, named: true } : frame;
    return [
      ...(isModifier ? [] : [sense(mention, 'phrase', noun, [...features, describes && 'defined:as-noun'])]),
      ...(describes ? [sense(mention, 'condition', { ...frame, named: undefined }, features)] : []),
    ];
  });
}

/** The team's own meaning of a word goes before any that the word has in general. */
export function withDefinitions(senses: Leaf[], sentence: Sentence): Leaf[] {
  if (sentence.defined.length === 0) return senses;
  const inView = sentence.defined.filter(({ frame }) => sentence.salience(frame.things.entity) !== 'absent');
  const others = senses.map((leaf) =>
    withFeature(leaf, inView.some((each) => coincide(each, leaf)) && 'defined:otherwise'),
  );
  return [...others, ...definitionSenses(sentence)];
}
