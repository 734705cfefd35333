import { anaphorsIn } from '../../lexicon/senses/dialogue/pronouns.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { allOf, isConstrained, merge } from '../../meaning/conditions.ts';
import { frameOf, shapeOf, soleTerm } from '../../meaning/frames/frames.ts';
import { restrict } from '../attachment/restrict.ts';
import { sharing } from '../context/referents.ts';
import { anywhere, just, marked, type Rule, rule, tight, when } from '../rule.ts';

/** Where the "those" of an opening "of those" stands. */
const amongAt = (sentence: Sentence): number | undefined =>
  anaphorsIn(sentence).find(
    ({ start, isSure }) => isSure && start < 5 && ['of', 'among', 'from', 'for'].includes(sentence.word(start - 1)),
  )?.start;

export const pointers: readonly Rule[] = [
  // of those, how many are urgent
  when(
    (sentence) => amongAt(sentence) !== undefined,
    rule('among-those', ['things', 'phrase'], anywhere, 'phrase', ([referent, head], sentence, _, [span]) =>
      span.start === amongAt(sentence) ? restrict(head, referent, sentence) : [],
    ),
  ),
  // that customer; those cities
  rule('pointed', ['pointer', 'phrase'], tight, 'phrase', ([referent, noun], sentence) => {
    const isSame = noun.things.entity === referent.things.entity;
    const things = isSame ? merge(referent.things, noun.things) : undefined;
    const options = isSame
      ? just(things && { ...noun, things, named: true, via: undefined })
      : restrict(noun, referent, sentence);
    return marked(options, `pointed:${shapeOf(noun)}:${isSame ? 'same' : 'linked'}`);
  }),
  // what was in it
  rule('contents', ['contents', 'things'], tight, 'phrase', ([, whole], sentence) => {
    const parts = isConstrained(whole.things) && !whole.bare ? sentence.schema.referrersOf(whole.things.entity) : [];
    return parts.flatMap(({ to }) => restrict(frameOf(to, { named: true }), whole, sentence));
  }),
  // in that city
  rule('pointed-value', ['pointer', 'phrase'], tight, 'condition', ([{ things }, noun]) => {
    const term = soleTerm(noun);
    const fits = term?.kind === 'attribute' && noun.things.entity === things.entity && !isConstrained(noun.things);
    if (!fits || !isConstrained(things)) return [];
    return just({ ...noun, show: [], things: allOf(things.entity, sharing(term, things)) });
  }),
];
