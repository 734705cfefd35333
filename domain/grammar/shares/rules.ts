import type { Span } from '../../chart/edge.ts';
import { isKeyword } from '../../lexicon/senses/keywords.ts';
import { isMoneyAt } from '../../lexicon/senses/money.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { isConstrained, isPicked } from '../../meaning/conditions.ts';
import type { Filter, Frame } from '../../meaning/frames/constituents.ts';
import { frameOf, isSettled, isState, measureIn, shapeOf } from '../../meaning/frames/frames.ts';
import type { Aggregate, Condition } from '../../meaning/graph.ts';
import { summaryOf, typeOf } from '../../meaning/terms.ts';
import { exactly } from '../../text/word-lists.ts';
import { conditionOf } from '../attachment/restrict.ts';
import { asShare } from '../follow-ups/edits/comparison.ts';
import { chain, inClause, inSentence, just, type Options, type Rule, rule, tight } from '../rule.ts';

/** What a share is taken of: the number of things, or the sum of an amount. */
export function wholeOf(frame: Frame, { schema }: Sentence): Aggregate | undefined {
  const { entity } = frame.things;
  const term = measureIn(frame);
  if (!term || term.kind === 'share' || !isSettled(frame) || isPicked(frame.things)) return undefined;
  if (term.kind === 'aggregate') return term.summary === 'count' || term.summary === 'sum' ? term : undefined;
  return typeOf(term, schema) === 'number' ? summaryOf(entity, 'sum', term) : undefined;
}

/** In "share of the software budget", the phrase only says which amount, so its things are not counted. */
function wholeIn(frame: Frame, { end }: Span, sentence: Sentence): Aggregate | undefined {
  const { words, values, mentions, periods } = sentence;
  const whole = wholeOf(frame, sentence);
  const [last, next] = words.slice(end - 1);
  const isKnown = [...values, ...mentions, ...periods].some(({ start }) => start === end);
  const isBeforeAmount =
    last?.token.word === 'total' ||
    isMoneyAt(sentence, end) ||
    (next?.partOfSpeech === 'noun' && !next.role && !isKnown && !isKeyword(next.token.word)) ||
    mentions.some(({ start, literal, name }) => start === end && literal && name.attribute?.role === 'measure');
  const isSingular = !last?.plural && !COLLECTIVE.test(last?.lemma ?? '');
  return whole?.summary === 'count' && isBeforeAmount && isSingular ? undefined : whole;
}

const COLLECTIVE = exactly('staff people personnel crew');

const isPeriod = (condition: Condition): boolean =>
  condition.kind === 'during' ||
  (condition.kind === 'related' && condition.things.where.length > 0 && condition.things.where.every(isPeriod));

/** In "each rep's share of 2025 sales" the part is the rep's, so a period narrows the whole. */
const isOwned = (span: Span, sentence: Sentence): boolean =>
  sentence.word(span.start - 1) === "'s" && sentence.word(span.start - 2) !== 'what';

const sharing = (frame: Frame, term: Aggregate, where: readonly Condition[]): Frame => ({
  ...frame,
  show: [{ kind: 'share', term, where }],
});

/** The share of a whole that lies in the rows which a filter picks. */
export const shareOf = (
  frame: Frame,
  whole: Aggregate | undefined,
  part: Filter,
  sentence: Sentence,
): Options<Frame> =>
  whole ? chain(conditionOf(frame, part, sentence), (condition) => just(sharing(frame, whole, [condition]))) : [];

const PART = ['condition', 'filter'] as const;

export const shares: readonly Rule[] = [
  // what percent of orders are cancelled
  rule('share-meeting', ['share', 'phrase', [...PART, 'phrase']], inSentence, 'phrase', (parts, sentence, _, spans) => {
    const [[, frame, filter], [word, span]] = [parts, spans];
    const term = wholeIn(frame, span, sentence);
    if (!term) return [];
    return chain(conditionOf(frame, filter, sentence), (part) =>
      just(
        !(isOwned(word, sentence) && isPeriod(part)) && sharing(frame, term, [part]),
        `share-meeting:${shapeOf(filter)}`,
      ),
    );
  }),
  // billable hours as a percentage of all hours
  rule('share-of-whole', ['phrase', 'share', 'phrase'], inClause, 'phrase', ([part, , whole], sentence) => {
    const term = wholeOf(whole, sentence);
    const isPart = same(term, wholeOf(part, sentence)) && isConstrained(part.things);
    return just(term && isPart && sharing(whole, term, part.things.where));
  }),
  // Design's share of the total budget
  rule('share-owned', ['condition', 'share', 'phrase'], inClause, 'phrase', ([part, , whole], sentence, _, spans) =>
    shareOf(whole, wholeIn(whole, spans[2], sentence), part, sentence),
  ),
  // of the received orders, what % were late
  rule('share-of-fronted', ['things', 'share', PART], inSentence, 'phrase', ([frame, , part], sentence, { request }) =>
    request ? shareOf(frame, wholeOf(frame, sentence), part, sentence) : [],
  ),
  // the cancellation rate
  rule('rate-of', ['condition', 'share'], tight, 'phrase', ([{ things }], sentence, _, [, word]) => {
    const isRate = /^(rate|%|percentage)$/.test(sentence.word(word.start));
    if (!isRate || !things.where.every((each) => isState(each, sentence.schema))) return [];
    return just(sharing(frameOf(things.entity), summaryOf(things.entity, 'count'), things.where));
  }),
  // the mix of priorities, in percent
  rule('share-after', ['phrase', 'share'], inSentence, 'phrase', ([frame], { isMark }, _, [, span]) => {
    if (!isMark(span.end)) return [];
    if (frame.show.some(({ kind }) => kind === 'share')) return just(frame);
    return just(asShare(frame.show.length > 0 ? frame : { ...frame, show: [summaryOf(frame.things.entity, 'count')] }));
  }),
  // share of orders, to be grouped; percentage of cancelled orders
  rule('share', ['share', 'phrase'], inClause, 'phrase', ([, frame], sentence, _, [word, span]) => {
    const [term, { entity, where }] = [wholeIn(frame, span, sentence), frame.things];
    if (!term) return [];
    const isNarrowed = isConstrained(frame.things);
    const isPart = isNarrowed && !(isOwned(word, sentence) && where.some(isPeriod));
    return [
      ...just(sharing(frame, term, []), 'share:of-groups', `share:of-groups:${isNarrowed ? 'narrowed' : 'bare'}`),
      ...just(isPart && sharing(frameOf(entity), term, where), 'share:of-all'),
    ];
  }),
];
