import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { isConstrained, isPicked } from '../../meaning/conditions.ts';
import { frameOf, soleTerm } from '../../meaning/frames/frames.ts';
import { isQuantity, sizesOf } from '../../meaning/sizes.ts';
import { sourceOf } from '../../meaning/terms.ts';
import { restrict } from '../attachment/restrict.ts';
import { group } from '../groups/group.ts';
import { summarise } from '../measures/summarise.ts';
import { chain, inClause, just, type Rule, rule, saying, tight, when } from '../rule.ts';

const asksWhatOne = (sentence: Sentence): boolean =>
  sentence.word(1) === 'what' && ['did', 'has', 'does'].includes(sentence.word(2));

export const innerThings: readonly Rule[] = [
  // average sales per customer: one figure, of what each customer's rows come to
  when(
    saying('per'),
    rule('average-per', ['phrase', 'grouping'], inClause, 'phrase', ([head, grouping], sentence, _, [, span]) => {
      const { schema } = sentence;
      const average = soleTerm(head);
      if (average?.kind !== 'aggregate' || average.summary !== 'average' || !average.term || isPicked(head.things))
        return [];
      const isOfThings =
        grouping.kind === 'by' && grouping.frame.show.length === 0 && schema.entity(grouping.frame.things.entity).view;
      const isSize = sizesOf(schema.entity(head.things.entity)).some(
        ({ term, isAmount }) => isAmount && same(term, average.term),
      );
      const source = sourceOf(average.term, schema);
      const isAdded = isSize
        ? !source?.words.some((word) => /^(price|rate)$/.test(word))
        : source && (isQuantity(source) || source.words.includes('hours'));
      if (!isOfThings || !isAdded || sentence.word(span.start) !== 'per') return [];
      return chain(group({ ...head, show: [{ ...average, summary: 'sum' }] }, grouping, sentence), (totals) =>
        summarise(totals, ['average'], sentence),
      );
    }),
  ),
  // what did Maya buy
  when(
    asksWhatOne,
    rule('bought', ['phrase'], tight, 'phrase', ([frame], sentence, _, [span]) => {
      const { schema, words } = sentence;
      const isBuying = words.slice(4, span.end).some(({ lemma }) => ['buy', 'order', 'purchase'].includes(lemma));
      if (span.start !== 3 || !isBuying || words[3]?.role || frame.show.length > 0 || !isConstrained(frame.things))
        return [];
      return schema
        .tablematesOf(frame.things.entity)
        .filter(({ words }) => /^(product|item)$/.test(words.join()))
        .flatMap(({ id }) => restrict(frameOf(id, { named: true }), frame, sentence));
    }),
  ),
  // logged the most hours: the verb only names the rows that the measure is of
  rule('verb-ranking', ['phrase', 'ranking'], tight, 'ranking', ([verb, ranking], sentence, _, [span]) => {
    const isVerb = span.end - span.start === 1 && sentence.words[span.start]?.partOfSpeech === 'verb';
    const { things, show } = ranking.frame;
    const isOfItsRows = verb.things.entity === things.entity && !isConstrained(verb.things) && show.length === 1;
    const isNamed = sentence.mentions.some((each) => each.start === span.start && each.literal && each.name.attribute);
    return just(isVerb && isOfItsRows && !isNamed && ranking.manner === 'quantity' && ranking);
  }),
];
