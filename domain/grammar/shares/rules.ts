import type { Span } from '../../chart/edge.ts';
import { isKeyword } from '../../lexicon/senses/keywords.ts';
import { isMoneyAt } from '../../lexicon/senses/money.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { isConstrained, isPicked } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { frameOf, isSettled, roleOf, shapeOf, soleTerm } from '../../meaning/frames/frames.ts';
import type { Aggregate, Condition } from '../../meaning/graph.ts';
import { summaryOf, typeOf } from '../../meaning/terms.ts';
import { exactly } from '../../text/word-lists.ts';
import { conditionOf } from '../attachment/restrict.ts';
import { asShare } from '../follow-ups/edits/comparison.ts';
import { chain, inClause, inSentence, just, type Rule, rule, tight } from '../rule.ts';

/** What a share is taken of: the number of things, or the sum of an amount. */
export function wholeOf(frame: Frame, { schema }: Sentence): Aggregate | undefined {
  const { entity } = frame.things;
  const term = frame.show.length === 0 ? summaryOf(entity, 'count') : soleTerm(frame);
  if (!term || term.kind === 'share' || !isSettled(frame) || isPicked(frame.things)) return undefined;
  if (term.kind === 'aggregate') return term.summary === 'count' || term.summary === 'sum' ? term : undefined;
  return typeOf(term, schema) === 'number' ? summaryOf(entity, 'sum', term) : undefined;
}

/** In "share of the software budget", the phrase only says which amount, so its things are not counted. */
function wholeIn(frame: Frame, span: Span | undefined, sentence: Sentence): Aggregate | undefined {
  const whole = wholeOf(frame, sentence);
  const end = span?.end ?? 0;
  const [last, next] = sentence.words.slice(end - 1);
  const isBeforeAmount =
    last?.token.word === 'total' ||
    isMoneyAt(sentence, end) ||
    (next?.partOfSpeech === 'noun' &&
      !next.role &&
      ![...sentence.values, ...sentence.mentions, ...sentence.periods].some(({ start }) => start === end) &&
      !isKeyword(next.token.word)) ||
    sentence.mentions.some(
      ({ start, literal, name }) => start === end && literal && name.attribute?.role === 'measure',
    );
  return whole?.summary === 'count' && isBeforeAmount && !last?.plural && !COLLECTIVE.test(last?.lemma ?? '')
    ? undefined
    : whole;
}

const COLLECTIVE = exactly('staff people personnel crew');

const isPeriod = (condition: Condition): boolean =>
  condition.kind === 'during' ||
  (condition.kind === 'related' && condition.things.where.length > 0 && condition.things.where.every(isPeriod));

/** In "each rep's share of 2025 sales" the part is the rep's, so a period narrows the whole. */
const isOwned = (span: Span | undefined, sentence: Sentence): boolean =>
  sentence.word((span?.start ?? 0) - 1) === "'s" && sentence.word((span?.start ?? 0) - 2) !== 'what';

export const shares: readonly Rule[] = [
  // what percent of orders are cancelled
  rule(
    'share-meeting',
    ['share', 'phrase', ['condition', 'filter', 'phrase']],
    inSentence,
    'phrase',
    ([, frame, filter], sentence, _, [word, span]) =>
      chain(just(wholeIn(frame, span, sentence)), (term) =>
        chain(conditionOf(frame, filter, sentence), (condition) =>
          just(
            !(isOwned(word, sentence) && isPeriod(condition)) && {
              ...frame,
              show: [{ kind: 'share', term, where: [condition] }],
            },
            `share-meeting:${shapeOf(filter)}`,
          ),
        ),
      ),
  ),
  // billable hours as a percentage of all hours
  rule('share-of-whole', ['phrase', 'share', 'phrase'], inClause, 'phrase', ([part, , whole], sentence) => {
    const term = wholeOf(whole, sentence);
    return just(
      term &&
        same(term, wholeOf(part, sentence)) &&
        isConstrained(part.things) && { ...whole, show: [{ kind: 'share', term, where: part.things.where }] },
    );
  }),
  // Design's share of the total budget
  rule(
    'share-owned',
    ['condition', 'share', 'phrase'],
    inClause,
    'phrase',
    ([part, , whole], sentence, _, [, , span]) =>
      chain(just(wholeIn(whole, span, sentence)), (term) =>
        chain(conditionOf(whole, part, sentence), (condition) =>
          just({ ...whole, show: [{ kind: 'share', term, where: [condition] }] }),
        ),
      ),
  ),
  // of the received orders, what % were late
  rule(
    'share-of-fronted',
    ['things', 'share', ['condition', 'filter']],
    inSentence,
    'phrase',
    ([frame, , filter], sentence, { request }) =>
      chain(just(request && wholeOf(frame, sentence)), (term) =>
        chain(conditionOf(frame, filter, sentence), (condition) =>
          just({ ...frame, show: [{ kind: 'share', term, where: [condition] }] }),
        ),
      ),
  ),
  // the cancellation rate
  rule('rate-of', ['condition', 'share'], tight, 'phrase', ([{ things }], sentence, _, [, word]) =>
    just(
      /^(rate|%|percentage)$/.test(sentence.word(word?.start ?? 0)) &&
        things.where.every(
          (each) => each.kind === 'is' && ['flag', 'category'].includes(roleOf(each.term, sentence.schema)),
        ) &&
        frameOf(things.entity, {
          show: [{ kind: 'share', term: summaryOf(things.entity, 'count'), where: things.where }],
        }),
    ),
  ),
  // the mix of priorities, in percent
  rule('share-after', ['phrase', 'share'], inSentence, 'phrase', ([frame], { tokens }, _, [, span]) =>
    just(
      tokens[span?.end ?? 0]?.kind === 'punctuation' &&
        (frame.show.some(({ kind }) => kind === 'share')
          ? frame
          : asShare(frame.show.length === 0 ? { ...frame, show: [summaryOf(frame.things.entity, 'count')] } : frame)),
    ),
  ),
  // share of orders, to be grouped; percentage of cancelled orders
  rule('share', ['share', 'phrase'], inClause, 'phrase', ([, frame], sentence, _, [word, span]) =>
    chain(just(wholeIn(frame, span, sentence)), (term) => [
      ...just<Frame>(
        { ...frame, show: [{ kind: 'share', term, where: [] }] },
        'share:of-groups',
        `share:of-groups:${isConstrained(frame.things) ? 'narrowed' : 'bare'}`,
      ),
      ...just(
        isConstrained(frame.things) &&
          !(isOwned(word, sentence) && frame.things.where.some(isPeriod)) &&
          frameOf(frame.things.entity, { show: [{ kind: 'share', term, where: frame.things.where }] }),
        'share:of-all',
      ),
    ]),
  ),
];
