import type { Span } from '../../chart/edge.ts';
import { worthOfLines } from '../../lexicon/senses/worth-of-lines.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import type { Extreme, Frame } from '../../meaning/frames/constituents.ts';
import { countFrame, frameOf, roleOf, termFrame, termsOf } from '../../meaning/frames/frames.ts';
import type { Term } from '../../meaning/graph.ts';
import { amountOf, HEADLINE } from '../../meaning/sizes.ts';
import { typeOf } from '../../meaning/terms.ts';
import { wordSet } from '../../text/word-lists.ts';
import { chain, inClause, just, type Options, type Rule, rule, tight } from '../rule.ts';
import { rank } from './rank.ts';

const EXTREMES = wordSet('top bottom biggest best worst');

/** What things are big by when nothing says: the amounts of their own rows or of those that refer to them, or how many there are. */
export function yardsticks({ things, show }: Frame, { schema }: Sentence): Options<Frame> {
  const referring = schema.exitsOf(things.entity).filter(({ many }) => many);
  return [things.entity, ...referring.map(({ to }) => to)].flatMap((id, place) => {
    const size = worthOfLines(id, schema) ? undefined : amountOf(schema.entity(id));
    const reach = `unmeasured:${place === 0 ? 'own' : 'referring'}:${roleOf(show[0], schema)}`;
    const standing = `unmeasured:amount:${(size?.merit ?? 0) >= HEADLINE ? 'headline' : 'minor'}`;
    return [
      ...just(size && termFrame(id, size.term), standing, reach),
      ...just((place > 0 || show.length > 0) && countFrame(id), 'unmeasured:count', `${reach}:count`),
    ];
  });
}

const SEVERAL = 10;

/** "Top customers" asks for more than one, though it does not say how many. */
export function several(extreme: Extreme, { start, end }: Span, sentence: Sentence): Extreme {
  const noun = sentence.mentions.findLast((each) => each.start === end && each.name.attribute?.role !== 'measure');
  const isOpen = EXTREMES.has(sentence.word(start)) && sentence.numbers.every(({ end }) => end !== start);
  const isOfMany = noun && sentence.words[noun.end - 1]?.plural && !sentence.says('each');
  return !extreme.count && isOpen && isOfMany ? { ...extreme, count: SEVERAL } : extreme;
}

/** Rankings that leave what is ranked, or what it is ranked by, for the hearer to supply. */
export const unmeasured: readonly Rule[] = [
  // our 5 biggest suppliers; the best month
  rule('extreme-unmeasured', ['extreme', 'phrase'], tight, 'phrase', ([extreme, head], sentence, _, [word, span]) => {
    const { direction, count, inTime } = several(extreme, word, sentence);
    const isMeasured = sentence.tokens.slice(span.start).some(({ word }) => word === 'by');
    const isName = head.show.length <= 1 && typeOf(termsOf(head)[0] as Term, sentence.schema) === 'text';
    if (!direction || inTime || isMeasured || !isName) return [];
    const ranked = chain(yardsticks(head, sentence), (frame) => rank(head, { frame, direction, count }, sentence));
    // A supplier is as big as all its payments, not as its biggest.
    return ranked.filter(({ meaning }) => head.show.length === 0 || meaning.things.by);
  }),
  // the best day for sales
  rule(
    'best-for',
    ['extreme', 'phrase', 'term'],
    inClause,
    'phrase',
    ([extreme, head, frame], sentence, _, [word, span, last]) => {
      const { direction, count, inTime } = several(extreme, word, sentence);
      const isFor = word.end === span.start && sentence.phrase(span.end, last.start) === 'for';
      const isFigure = frame.show.length === 1 && typeOf(frame.show[0] as Term, sentence.schema) === 'number';
      return isFor && isFigure && direction && !inTime ? rank(head, { frame, direction, count }, sentence) : [];
    },
  ),
  // top 5, by overtime hours
  rule('top-unnamed', ['extreme'], tight, 'phrase', ([limit], sentence, _, [span]) =>
    (limit.count && sentence.word(span.end) === 'by' ? sentence.likely : []).flatMap((id) => {
      const { label, kind } = sentence.schema.entity(id);
      return just(label.length > 0 && frameOf(id, { named: true, limit }), `top-unnamed:${kind}`);
    }),
  ),
];
