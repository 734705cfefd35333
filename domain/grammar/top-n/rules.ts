import type { Span } from '../../chart/edge.ts';
import { isColumnName } from '../../lexicon/mentions.ts';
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
} from '../../meaning/frames/frames.ts';
import { gathers } from '../../meaning/terms.ts';
import { stems, wordSet } from '../../text/word-lists.ts';
import { summarise } from '../measures/summarise.ts';
import { finish } from '../questions/finish.ts';
import { chain, inClause, inSentence, just, marked, type Options, type Rule, rule, tight } from '../rule.ts';
import { rank } from './rank.ts';
import { isSizeOfName, timesAnother } from './superlatives.ts';
import { several } from './unmeasured.ts';

const DIRECTIONS = stems('asc desc increasing decreasing alphabetic');
const MOST_RANKED = 1000;

/** "The biggest invoice" is one invoice, and never a number of them. */
const BIGNESS = wordSet('biggest largest smallest');

const countOf = (literal: Test): number | undefined =>
  literal.kind === 'number' &&
  !literal.unit &&
  Number.isInteger(literal.value) &&
  literal.value > 0 &&
  literal.value <= MOST_RANKED
    ? literal.value
    : undefined;

const isOrdinal = (span: Span | undefined, numbers: Sentence['numbers']): boolean =>
  numbers.some(({ start, ordinal }) => ordinal && start === span?.start);

const isQuantity = (word: Span | undefined, sentence: Sentence): boolean =>
  ['most', 'least', 'fewest'].includes(sentence.word(word?.start ?? 0));

function rankingBy(
  frame: Frame,
  { direction, count, inTime }: Extreme,
  word: Span | undefined,
  sentence: Sentence,
): Ranking | undefined {
  // What has been "posted the longest" has the earliest date.
  const isAge = sentence.word(word?.start ?? 0) === 'longest' && roleOf(soleTerm(frame), sentence.schema) === 'date';
  if (isAge) return isSettled(frame) ? { frame, direction: 'low', count, manner: 'time' } : undefined;
  if (isSizeOfName(frame, word, sentence)) return undefined;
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
const isCutFromNoun = (span: Span | undefined, { words, mentions }: Sentence): boolean =>
  words[(span?.end ?? 0) - 1]?.grading?.degree === 'superlative' &&
  words[(span?.start ?? 0) - 1]?.role === 'determiner' &&
  mentions.some((each) => each.start === span?.end && isColumnName(each));

export const rankings: readonly Rule[] = [
  // highest salary; most orders
  rule(
    'extreme-measure',
    ['extreme', 'phrase'],
    inClause,
    'ranking',
    ([extreme, frame], sentence, { name }, [word]) => {
      const isMany = isQuantity(word, sentence);
      const isRows = frame.show.length === 0;
      // "The most chairs", where each row is a sale of several.
      const counts = isMany && isRows && isConstrained(frame.things) ? summarise(frame, ['count'], sentence) : [];
      const units = counts.filter(
        ({ meaning: { show } }) => show[0]?.kind === 'aggregate' && show[0].summary === 'sum',
      );
      return marked(
        [
          ...just(
            rankingBy(frame, extreme, word, sentence),
            `extreme:${roleOf(frame.show[0], sentence.schema)}`,
            ...(isRows && BIGNESS.has(sentence.word((word?.end ?? 0) - 1)) ? ['extreme:bigness:things'] : []),
          ),
          ...units.flatMap(({ meaning }) => just(rankingBy(meaning, extreme, word, sentence), 'extreme:units')),
        ],
        `extreme:${isMany ? 'quantity' : 'size'}:${shapeOf(frame)}`,
        `extreme:${name}`,
      );
    },
  ),
  // whose salary is highest
  rule(
    'measure-extreme',
    ['phrase', 'extreme'],
    inClause,
    'ranking',
    ([frame, extreme], sentence, { name }, [, word]) =>
      just(rankingBy(frame, extreme, word, sentence), `measure-extreme:${name}`, `measure-extreme:${shapeOf(frame)}`),
  ),
  // oldest
  rule('superlative', ['superlative'], tight, 'ranking', ([{ attribute, direction }], { schema }) =>
    just({ frame: attributeFrame(schema, attribute), direction }),
  ),
  // last, before a noun whose things have a date
  rule('first-or-last', ['extreme'], tight, 'ranking', ([{ direction, inTime, count }], sentence, _, [span]) => {
    const [start, end] = [span?.start ?? 0, span?.end ?? 0];
    if (!inTime || count || !direction || !/^(first|last)$/.test(sentence.word(start))) return [];
    const noun = sentence.mentions.find(
      (each) => each.start >= end && each.start <= end + 1 && each.whole && each.literal && !each.name.attribute,
    );
    const date = noun?.name.entity.date;
    return just<Ranking>(!!date && { frame: attributeFrame(sentence.schema, date), direction, manner: 'time' });
  }),
  // oldest age; hired most recently
  rule('superlative-measure', ['superlative', 'phrase'], inClause, 'ranking', ([{ attribute, direction }, frame]) => {
    const term = soleTerm(frame);
    const measured = term?.kind === 'aggregate' ? term.term : term;
    return just(
      measured?.kind === 'attribute' && measured.attribute === attribute && !frame.limit && { frame, direction },
    );
  }),
  rule('measure-superlative', ['phrase', 'superlative'], inClause, 'ranking', ([frame, { attribute, direction }]) => {
    const term = soleTerm(frame);
    return just(term?.kind === 'attribute' && term.attribute === attribute && { frame, direction });
  }),
  // top 3
  rule('extreme-count', ['extreme', 'number'], tight, 'extreme', ([extreme, literal]) =>
    just(!extreme.count && countOf(literal) !== undefined && { ...extreme, count: countOf(literal) }),
  ),
  // 5 largest
  rule('count-extreme', ['number', 'extreme'], tight, 'extreme', ([literal, extreme], { numbers }, _, [span]) =>
    just(
      !extreme.count &&
        !isOrdinal(span, numbers) &&
        countOf(literal) !== undefined && { ...extreme, count: countOf(literal) },
    ),
  ),
  // limit 3
  rule('limit', ['limit', 'number'], tight, 'extreme', ([, literal]) =>
    just(countOf(literal) !== undefined && { count: countOf(literal) }),
  ),
  // sorted by price, top 3
  rule('limit-after', ['phrase', 'extreme'], inSentence, 'phrase', ([frame, limit], { tokens }) => {
    const isDirected = tokens.some(({ word }) => DIRECTIONS.test(word));
    const order = frame.order.map((each) =>
      isDirected ? each : { ...each, direction: limit.direction ?? each.direction },
    );
    return just(
      !!limit.count &&
        !frame.limit &&
        !frame.things.rank &&
        (order.length > 0 || !!frame.things.by) && { ...frame, order, limit },
    );
  }),
  // 3 oldest
  rule('count-ranking', ['number', 'ranking'], tight, 'ranking', ([literal, ranking], { numbers }, _, [span]) =>
    just(
      !ranking.count &&
        !isOrdinal(span, numbers) &&
        countOf(literal) !== undefined && { ...ranking, count: countOf(literal) },
    ),
  ),
  // oldest 3
  rule(
    'superlative-count',
    ['superlative', 'number'],
    tight,
    'ranking',
    ([{ attribute, direction }, literal], { schema, numbers }, _, [, span]) =>
      just(
        !isOrdinal(span, numbers) &&
          countOf(literal) !== undefined && {
            frame: attributeFrame(schema, attribute),
            direction,
            count: countOf(literal),
          },
      ),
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
  rule('counted-things', ['number', 'phrase'], tight, 'phrase', ([literal, frame]) =>
    just(
      countOf(literal) !== undefined &&
        !frame.limit &&
        !isConstrained(frame.things) &&
        !isGathered(frame) && { ...frame, limit: { count: countOf(literal) } },
    ),
  ),
  // the client with the most orders
  rule(
    'head-ranking',
    ['phrase', 'ranking'],
    inSentence,
    'phrase',
    ([head, ranking], sentence, { name }, [left, right]) =>
      marked(
        rank(head, ranking, sentence),
        `head-ranking:${name}`,
        ...(isCutFromNoun(right, sentence) ? ['head-ranking:cuts-noun'] : []),
        `head-ranking:${shapeOf(head)}`,
        `head-ranking:left=${widthOf(left)}`,
        ...(endsInNoun(head) ? ['head-ranking:past-noun'] : []),
      ),
  ),
  // the oldest client
  rule(
    'ranking-head',
    ['ranking', 'phrase'],
    inClause,
    'phrase',
    ([ranking, head], sentence, { name }, [left, right]) =>
      marked(
        // "The smallest capital" ranks the capitals, not the rows that refer to them.
        (timesAnother(head, ranking, left, sentence) ? [] : rank(head, ranking, sentence)).filter(
          ({ meaning }) =>
            name !== 'none' || meaning.things.by || roleOf(head.show[0], sentence.schema) !== 'reference',
        ),
        `ranking-head:${name}`,
        `ranking-head:${shapeOf(head)}`,
        `ranking-head:${name === 'none' ? 'adjacent' : 'apart'}:${roleOf(head.show[0], sentence.schema)}`,
        `ranking-head:right=${widthOf(right)}`,
        `ranking-head:by:${shapeOf(ranking.frame)}`,
        ...(isConstrained(head.things) ? ['ranking-head:narrowed'] : []),
      ),
  ),
  // all but the newest ticket
  rule('all-but-ranked', ['not', 'things'], tight, 'phrase', ([, picked], sentence, _, [span]) =>
    [0, -1].some((offset) =>
      ['all', 'everything', 'everyone', 'everybody'].includes(sentence.word((span?.start ?? 0) + offset)),
    )
      ? rest(picked, sentence)
      : [],
  ),
  // invoices except the 5 largest
  rule(
    'all-but-ranking',
    ['things', 'not', ['ranking', 'extreme']],
    inSentence,
    'phrase',
    ([head, , pick], sentence, _, [, , span]) => {
      if (
        sentence.words[span?.end ?? 0]?.token.kind !== 'punctuation' ||
        sentence.word((span?.start ?? 0) - 1) !== 'the'
      )
        return [];
      const picked = 'frame' in pick ? rank(head, pick, sentence) : just(!head.limit && { ...head, limit: pick });
      return chain(picked, (each) => rest(each, sentence));
    },
  ),
  // the best rated class on average
  rule('ranked-on-average', ['phrase', 'summary'], inClause, 'phrase', ([frame, summaries], sentence, _, [, span]) => {
    const { rank: old } = frame.things;
    if (sentence.word(span?.start ?? 0) !== 'on' || summaries[0] !== 'average') return [];
    if (old?.term.kind !== 'aggregate' || !old.term.term || old.term.summary === 'count') return [];
    return just({ ...frame, things: { ...frame.things, rank: { ...old, term: { ...old.term, summary: 'average' } } } });
  }),
  // the 3 highest salaries
  rule('ranked-values', ['ranking'], tight, 'phrase', ([{ frame, direction, count, nth }]) => {
    const term = soleTerm(frame);
    if (!term || frame.things.rank || (gathers(term) && !frame.things.by)) return [];
    return just(
      { ...frame, things: { ...frame.things, rank: { term, direction, limit: count ?? 1, nth } } },
      `ranked-values:${count ? 'counted' : 'one'}`,
    );
  }),
];
