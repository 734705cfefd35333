import type { Sentence } from '../../lexicon/sentence.ts';
import { allOf, isConstrained, isPicked, relate } from '../../meaning/conditions.ts';
import { reverseStep } from '../../meaning/schema.ts';
import { frameOf, isGathered, isSettled, roleOf, soleTerm } from '../frames.ts';
import { limited, regrouped } from '../rearranging.ts';
import { anywhere, chain, just, type Rule, rule, tight } from '../rule.ts';
import { endsAt } from '../rules/follow-ups/joining.ts';

const asksContents = (start: number, { words }: Sentence): boolean =>
  words[start - 3]?.token.word === 'what' &&
  /^(is|was|'s)$/.test(words[start - 2]?.token.word ?? '') &&
  /^(in|on)$/.test(words[start - 1]?.token.word ?? '');

export const innerThings: readonly Rule[] = [
  // what's in order 1001
  rule('contents', ['phrase'], tight, 'phrase', ([{ things, show }], sentence, _, [span]) => {
    const { schema } = sentence;
    if (show.length > 0 || !isConstrained(things) || !asksContents(span?.start ?? 0, sentence)) return [];
    return schema
      .exitsOf(things.entity)
      .filter(({ many, to }) => many && /^(line|item)$/.test(schema.entity(to).words.at(-1) ?? ''))
      .flatMap(({ step, to }) =>
        just(frameOf(to, { things: allOf(to, ...relate([reverseStep(step)], things, schema)), named: true })),
      );
  }),
  // logged the most hours: the verb only names the rows that the measure is of
  rule('verb-ranking', ['phrase', 'ranking'], tight, 'ranking', ([verb, ranking], sentence, _, [span]) => {
    const isVerb =
      span !== undefined && span.end - span.start === 1 && sentence.words[span.start]?.partOfSpeech === 'verb';
    const { things, show } = ranking.frame;
    const isOfItsRows = verb.things.entity === things.entity && !isConstrained(verb.things) && show.length === 1;
    const isNamed = sentence.mentions.some(
      ({ start, literal, name }) => start === span?.start && literal && name.attribute,
    );
    return just(isVerb && isOfItsRows && !isNamed && ranking.manner === 'quantity' && ranking);
  }),
  // how many orders in May; then: which customer had the most
  rule(
    'pick-among',
    ['context', 'phrase', 'extreme'],
    anywhere,
    'context',
    ([frame, key, extreme], sentence, _, [, , span]) => {
      const isKey = ['things', 'category', 'name', 'label'].includes(roleOf(soleTerm(key), sentence.schema));
      const isBare = isKey && key.show.length < 2 && !isConstrained(key.things) && isSettled(key);
      const isOneFigure = isGathered(frame) && !isPicked(frame.things);
      if (!isBare || !isOneFigure || !extreme.direction || !endsAt(sentence, span?.end ?? 0)) return [];
      return chain(regrouped(frame, { kind: 'by', frame: key }, sentence), (grouped) =>
        just(limited(grouped, extreme.direction, extreme.count ?? 1, sentence.schema), 'fragment'),
      );
    },
  ),
];
