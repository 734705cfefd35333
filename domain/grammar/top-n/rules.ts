import type { Span } from '../../chart/edge.ts';
import type { Feature } from '../../chart/feature.ts';
import { isColumnName, isTableName } from '../../lexicon/mentions.ts';
import { QUANTIFYING } from '../../lexicon/senses/keyword-list.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { allOf, isConstrained, not } from '../../meaning/conditions.ts';
import type { Extreme, Frame, Ranking, Test } from '../../meaning/frames/constituents.ts';
import {
  attributeFrame,
  endsInNoun,
  isGathered,
  isSettled,
  roleOf,
  shapeOf,
  soleTerm,
  widthOf,
  withThings,
} from '../../meaning/frames/frames.ts';
import { gathers } from '../../meaning/terms.ts';
import { stems, wordSet } from '../../text/word-lists.ts';
import { isMishap } from '../follow-ups/ends.ts';
import { isCount } from '../follow-ups/joining.ts';
import { summarise } from '../measures/summarise.ts';
import { finish } from '../questions/finish.ts';
import { chain, inClause, inSentence, just, marked, type Options, type Rule, rule, tight } from '../rule.ts';
import { byGrade, isSizeOfName, rank, timesAnother } from './rank.ts';
import { several } from './unmeasured.ts';

const DIRECTIONS = stems('asc desc increasing decreasing alphabetic');
const EVERYTHING = wordSet('all everything everyone everybody');
const MOST_RANKED = 1000;

/** "The biggest invoice" is one invoice, and never a number of them. */
const BIGNESS = wordSet('biggest largest smallest');

const countOf = (literal: Test): number | undefined =>
  isCount(literal) && !literal.unit && literal.value <= MOST_RANKED ? literal.value : undefined;

/** An end or a ranking, with how many to take from it. */
function counting<End extends Extreme>(end: End, literal: Test): Options<End> {
  const count = countOf(literal);
  return just(!end.count && count !== undefined && { ...end, count });
}

const isOrdinal = (span: Span, { numbers }: Sentence): boolean =>
  numbers.some(({ start, ordinal }) => ordinal && start === span.start);

const isQuantity = ({ start }: Span, sentence: Sentence): boolean => QUANTIFYING.has(sentence.word(start));

function rankingBy(frame: Frame, extreme: Extreme, word: Span, sentence: Sentence): Ranking | undefined {
  const { direction, count, inTime } = extreme;
  // What has been "posted the longest" has the earliest date.
  const isAge = sentence.word(word.start) === 'longest' && roleOf(soleTerm(frame), sentence.schema) === 'date';
  if (isAge) return isSettled(frame) ? { frame, direction: 'low', count, manner: 'time' } : undefined;
  if (isSizeOfName(frame, word, sentence)) return undefined;
  const term = soleTerm(frame);
  const verdict = sentence.word(word.end - 1);
  // The worst rate of something that goes wrong is the highest.
  if (
    term?.kind === 'share' &&
    /^(best|worst)$/.test(verdict) &&
    term.where.some((each) => isMishap(each, sentence.schema))
  )
    return isSettled(frame) ? { frame, direction: verdict === 'worst' ? 'high' : 'low', count } : undefined;
  const manner = inTime ? 'time' : isQuantity(word, sentence) ? 'quantity' : undefined;
  return direction && frame.show.length <= 1 && isSettled(frame) ? { frame, direction, count, manner } : undefined;
}

/** The things that were ranked and not picked. */
function rest(picked: Frame, { schema }: Sentence): Options<Frame> {
  const things = (picked.limit || picked.things.rank) && finish(picked, schema)?.things;
  if (!things?.rank || things.by) return [];
  const others = allOf(things.entity, ...things.where, not({ kind: 'related', things }));
  return just({ ...picked, things: others, limit: undefined });
}

/** In "the ticket with the longest subject", the superlative is said of the subject. */
const isCutFromNoun = (span: Span, { words, mentions }: Sentence): boolean =>
  words[span.end - 1]?.grading?.degree === 'superlative' &&
  words[span.start - 1]?.role === 'determiner' &&
  mentions.some((each) => each.start === span.end && isColumnName(each));

const PICK = ['ranking', 'extreme'] as const;

export const rankings: readonly Rule[] = [
  // highest salary; most orders
  rule(
    'extreme-measure',
    ['extreme', 'phrase'],
    inClause,
    'ranking',
    ([extreme, frame], sentence, { name }, [word]) => {
      const by = (measure: Frame, ...features: Feature[]): Options<Ranking> =>
        just(rankingBy(measure, extreme, word, sentence), ...features);
      const isMany = isQuantity(word, sentence);
      const isRows = frame.show.length === 0;
      const isBig = isRows && BIGNESS.has(sentence.word(word.end - 1));
      // "The most chairs", where each row is a sale of several.
      const counts = isMany && isRows && isConstrained(frame.things) ? summarise(frame, ['count'], sentence) : [];
      const units = counts.filter(({ meaning }) => roleOf(meaning.show[0], sentence.schema) === 'sum');
      const options = [
        ...by(frame, `extreme:${roleOf(frame.show[0], sentence.schema)}`, isBig && 'extreme:bigness:things'),
        ...units.flatMap(({ meaning }) => by(meaning, 'extreme:units')),
      ];
      return marked(options, `extreme:${isMany ? 'quantity' : 'size'}:${shapeOf(frame)}`, `extreme:${name}`);
    },
  ),
  // whose salary is highest
  rule('measure-extreme', ['phrase', 'extreme'], inClause, 'ranking', ([frame, end], sentence, { name }, [, word]) =>
    just(rankingBy(frame, end, word, sentence), `measure-extreme:${name}`, `measure-extreme:${shapeOf(frame)}`),
  ),
  // oldest
  rule('superlative', ['superlative'], tight, 'ranking', ([grade], { schema }) => just(byGrade(grade, schema))),
  // last, before a noun whose things have a date
  rule('first-or-last', ['extreme'], tight, 'ranking', ([{ direction, inTime, count }], sentence, _, [span]) => {
    const { start, end } = span;
    if (!inTime || count || !direction || !/^(first|last)$/.test(sentence.word(start))) return [];
    const noun = sentence.mentions.find((each) => each.start >= end && each.start <= end + 1 && isTableName(each));
    const date = noun?.name.entity.date;
    return just<Ranking>(!!date && { frame: attributeFrame(sentence.schema, date), direction, manner: 'time' });
  }),
  // oldest age; hired most recently
  rule('superlative-measure', ['superlative', 'phrase'], inClause, 'ranking', ([{ attribute, direction }, frame]) => {
    const term = soleTerm(frame);
    const measured = term?.kind === 'aggregate' ? term.term : term;
    const isGraded = measured?.kind === 'attribute' && measured.attribute === attribute;
    return just(isGraded && !frame.limit && { frame, direction });
  }),
  rule('measure-superlative', ['phrase', 'superlative'], inClause, 'ranking', ([frame, { attribute, direction }]) => {
    const term = soleTerm(frame);
    return just(term?.kind === 'attribute' && term.attribute === attribute && { frame, direction });
  }),
  // top 3
  rule('extreme-count', ['extreme', 'number'], tight, 'extreme', ([extreme, literal]) => counting(extreme, literal)),
  // 5 largest
  rule('count-extreme', ['number', 'extreme'], tight, 'extreme', ([literal, extreme], sentence, _, [span]) =>
    isOrdinal(span, sentence) ? [] : counting(extreme, literal),
  ),
  // limit 3
  rule('limit', ['limit', 'number'], tight, 'extreme', ([, literal]) => counting({}, literal)),
  // sorted by price, top 3
  rule('limit-after', ['phrase', 'extreme'], inSentence, 'phrase', ([frame, limit], { says }) => {
    if (!limit.count || frame.limit || frame.things.rank || (frame.order.length === 0 && !frame.things.by)) return [];
    const direction = says(DIRECTIONS) ? undefined : limit.direction;
    const order = frame.order.map((each) => ({ ...each, direction: direction ?? each.direction }));
    return just({ ...frame, order, limit });
  }),
  // 3 oldest
  rule('count-ranking', ['number', 'ranking'], tight, 'ranking', ([literal, ranking], sentence, _, [span]) =>
    isOrdinal(span, sentence) ? [] : counting(ranking, literal),
  ),
  // oldest 3
  rule('superlative-count', ['superlative', 'number'], tight, 'ranking', ([grade, literal], sentence, _, [, span]) =>
    isOrdinal(span, sentence) ? [] : counting(byGrade(grade, sentence.schema), literal),
  ),
  // second largest
  rule('nth-ranking', ['ordinal', 'ranking'], tight, 'ranking', ([count, ranking]) =>
    just(!ranking.count && count > 1 && { ...ranking, count, nth: true }),
  ),
  // top 3 oldest
  rule('top-ranking', ['extreme', 'ranking'], tight, 'ranking', ([{ count }, ranking]) =>
    just(count !== undefined && !ranking.count && { ...ranking, count }),
  ),
  // top 5 clients, by something still to come
  rule('top-things', ['extreme', 'phrase'], tight, 'phrase', ([limit, frame], sentence, _, [word]) =>
    just(
      !frame.limit && !frame.things.rank && !isGathered(frame) && { ...frame, limit: several(limit, word, sentence) },
      `top-things:${limit.count ? 'counted' : 'one'}`,
    ),
  ),
  // the 3 clients
  rule('counted-things', ['number', 'phrase'], tight, 'phrase', ([literal, frame]) => {
    const isBare = !frame.limit && !isConstrained(frame.things) && !isGathered(frame);
    return chain(counting({}, literal), (limit) => just(isBare && { ...frame, limit }));
  }),
  // the client with the most orders
  rule('head-ranking', ['phrase', 'ranking'], inSentence, 'phrase', ([head, ranking], sentence, { name }, spans) =>
    marked(
      rank(head, ranking, sentence),
      `head-ranking:${name}`,
      isCutFromNoun(spans[1], sentence) && 'head-ranking:cuts-noun',
      `head-ranking:${shapeOf(head)}`,
      `head-ranking:left=${widthOf(spans[0])}`,
      endsInNoun(head) && 'head-ranking:past-noun',
    ),
  ),
  // the oldest client
  rule('ranking-head', ['ranking', 'phrase'], inClause, 'phrase', ([ranking, head], sentence, { name }, spans) => {
    const role = roleOf(head.show[0], sentence.schema);
    const ranked = timesAnother(head, ranking, spans[0], sentence) ? [] : rank(head, ranking, sentence);
    return marked(
      // "The smallest capital" ranks the capitals, not the rows that refer to them.
      ranked.filter(({ meaning }) => name !== 'none' || meaning.things.by || role !== 'reference'),
      `ranking-head:${name}`,
      `ranking-head:${shapeOf(head)}`,
      `ranking-head:${name === 'none' ? 'adjacent' : 'apart'}:${role}`,
      `ranking-head:right=${widthOf(spans[1])}`,
      `ranking-head:by:${shapeOf(ranking.frame)}`,
      isConstrained(head.things) && 'ranking-head:narrowed',
    );
  }),
  // all but the newest ticket
  rule('all-but-ranked', ['not', 'things'], tight, 'phrase', ([, picked], sentence, _, [{ start }]) =>
    [start, start - 1].some((at) => EVERYTHING.has(sentence.word(at))) ? rest(picked, sentence) : [],
  ),
  // invoices except the 5 largest
  rule('all-but-ranking', ['things', 'not', PICK], inSentence, 'phrase', ([head, , pick], sentence, _, [, , span]) => {
    if (!sentence.isMark(span.end) || sentence.word(span.start - 1) !== 'the') return [];
    const picked = 'frame' in pick ? rank(head, pick, sentence) : just(!head.limit && { ...head, limit: pick });
    return chain(picked, (each) => rest(each, sentence));
  }),
  // the best rated class on average
  rule('ranked-on-average', ['phrase', 'summary'], inClause, 'phrase', ([frame, summaries], sentence, _, [, span]) => {
    const { rank: old } = frame.things;
    if (sentence.word(span.start) !== 'on' || summaries[0] !== 'average') return [];
    if (old?.term.kind !== 'aggregate' || !old.term.term || old.term.summary === 'count') return [];
    return just(withThings(frame, { rank: { ...old, term: { ...old.term, summary: 'average' } } }));
  }),
  // the 3 highest salaries
  rule('ranked-values', ['ranking'], tight, 'phrase', ([{ frame, direction, count, nth }]) => {
    const term = soleTerm(frame);
    if (!term || term.kind === 'position' || frame.things.rank || (gathers(term) && !frame.things.by)) return [];
    return just(
      withThings(frame, { rank: { term, direction, limit: count ?? 1, nth } }),
      `ranked-values:${count ? 'counted' : 'one'}`,
    );
  }),
];
