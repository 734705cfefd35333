import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { isConstrained, isPicked } from '../../meaning/conditions.ts';
import type { Aggregate } from '../../meaning/graph.ts';
import { summaryOf, typeOf } from '../../meaning/terms.ts';
import { asShare } from '../comparing.ts';
import type { Frame } from '../constituents.ts';
import { frameOf, isSettled, roleOf, shapeOf, soleTerm } from '../frames.ts';
import { conditionOf } from '../restricting.ts';
import { chain, inClause, inSentence, just, type Rule, rule, tight } from '../rule.ts';

/** What a share is taken of: the number of things, or the sum of an amount. */
export function wholeOf(frame: Frame, { schema }: Sentence): Aggregate | undefined {
  const { entity } = frame.things;
  const term = frame.show.length === 0 ? summaryOf(entity, 'count') : soleTerm(frame);
  if (!term || term.kind === 'share' || !isSettled(frame) || isPicked(frame.things)) return undefined;
  if (term.kind === 'aggregate') return term.summary === 'count' || term.summary === 'sum' ? term : undefined;
  return typeOf(term, schema) === 'number' ? summaryOf(entity, 'sum', term) : undefined;
}

export const shares: readonly Rule[] = [
  // what percent of orders are cancelled
  rule(
    'share-meeting',
    ['share', 'phrase', ['condition', 'filter', 'phrase']],
    inSentence,
    'phrase',
    ([, frame, filter], sentence) =>
      chain(just(wholeOf(frame, sentence)), (term) =>
        chain(conditionOf(frame, filter, sentence), (condition) =>
          just({ ...frame, show: [{ kind: 'share', term, where: [condition] }] }, `share-meeting:${shapeOf(filter)}`),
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
  rule('share-owned', ['condition', 'share', 'phrase'], inClause, 'phrase', ([part, , whole], sentence) =>
    chain(just(wholeOf(whole, sentence)), (term) =>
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
  rule('share', ['share', 'phrase'], inClause, 'phrase', ([, frame], sentence) =>
    chain(just(wholeOf(frame, sentence)), (term) => [
      ...just<Frame>(
        { ...frame, show: [{ kind: 'share', term, where: [] }] },
        'share:of-groups',
        `share:of-groups:${isConstrained(frame.things) ? 'narrowed' : 'bare'}`,
      ),
      ...just(
        isConstrained(frame.things) &&
          frameOf(frame.things.entity, { show: [{ kind: 'share', term, where: frame.things.where }] }),
        'share:of-all',
      ),
    ]),
  ),
];
