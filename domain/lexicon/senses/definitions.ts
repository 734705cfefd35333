import { coincide, encloses, type Leaf } from '../../chart/edge.ts';
import { isConstrained, isPicked } from '../../meaning/conditions.ts';
import { isSettled, soleTerm } from '../../meaning/frames/frames.ts';
import { rowFigureOf } from '../../meaning/model/metric.ts';
import type { DefinedMention } from '../glossary.ts';
import type { Sentence } from '../sentence.ts';
import { sense, withFeature } from './sense.ts';

/**
 * A defined phrase is the frame that its definition parses to. One that picks things out also serves as an adjective,
 * and a total as the figure of each row.
 */
function definitionSenses(sentence: Sentence): Leaf[] {
  return sentence.defined.flatMap((mention) => {
    const { frame, isModifier, start, end } = mention;
    const features = ['defined', `defined:table:${sentence.salience(frame.things.entity)}`];
    for (let extra = start + 1; extra < end; extra++) features.push('defined:another-word');
    const describes = frame.show.length === 0 && isConstrained(frame.things) && isSettled(frame);
    const noun = describes ? { ...frame, named: true } : frame;
    const term = soleTerm(frame);
    const each = term && !isPicked(frame.things) && rowFigureOf(term);
    return [
      ...(isModifier ? [] : [sense(mention, 'phrase', noun, [...features, describes && 'defined:as-noun'])]),
      ...(each ? [sense(mention, 'phrase', { ...frame, show: [each] }, [...features, 'defined:each-row'])] : []),
      ...(describes ? [sense(mention, 'condition', { ...frame, named: undefined }, features)] : []),
    ];
  });
}

/** The team's own meaning of a word goes before any that the word, or a part of the phrase, has in general. */
export function withDefinitions(senses: Leaf[], sentence: Sentence): Leaf[] {
  if (sentence.defined.length === 0) return senses;
  const isNamed = (entity: string): boolean => sentence.salience(entity) === 'named';
  // A team's "revenue" of its invoices leaves "revenue of deals" to the dictionary.
  const isElsewhere = (mention: DefinedMention): boolean =>
    !isNamed(mention.frame.things.entity) &&
    sentence.business.some((each) => !each.isOwn && coincide(each, mention) && isNamed(each.entity));
  const inView = sentence.defined.filter(
    (each) => sentence.salience(each.frame.things.entity) !== 'absent' && !isElsewhere(each),
  );
  const others = senses.map((leaf) =>
    withFeature(leaf, inView.some((each) => encloses(each, leaf)) && 'defined:otherwise'),
  );
  return [...others, ...definitionSenses(sentence)];
}
