/** One figure as a percentage of another. */

import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { allOf, conjoin, isConstrained } from '../../meaning/conditions.ts';
import type { Extreme, Frame } from '../../meaning/frames/constituents.ts';
import { addsUp, frameOf, isGathered, soleTerm, termFrame } from '../../meaning/frames/frames.ts';
import type { Aggregate, Condition, Term } from '../../meaning/graph.ts';
import { isPercentage, percentage, shareTerm, termsAsked } from '../../meaning/ratios.ts';
import { sidesOf } from '../../meaning/sizes.ts';
import { isOfTime } from '../../meaning/spans.ts';
import { attributeTerm, leavesOf, summaryOf } from '../../meaning/terms.ts';
import { restrict } from '../attachment/restrict.ts';
import { group } from '../groups/group.ts';
import { ofTotals, periodsIn, totalOf } from '../ratios/totals.ts';
import { chain, just, marked, type Options } from '../rule.ts';

/** What a statement spends on something is in its Debit column, though its income is in the Credit. */
function amountsFor(whole: Aggregate, { schema }: Sentence): Options<Aggregate> {
  const sides = sidesOf(schema.entity(whole.things.entity));
  const isIncome = sides && same(whole.term, attributeTerm(sides.in.id));
  const plain = summaryOf(whole.things.entity, whole.summary, whole.term, whole.distinct);
  return [
    ...just(plain),
    ...just(isIncome && { ...plain, term: attributeTerm(sides.out.id) }, 'percent-of:other-side'),
  ];
}

/** A part that only says which rows is measured as the whole is. */
function measuredLike(part: Frame, whole: Frame, sentence: Sentence): Options<Frame> {
  const term = soleTerm(whole);
  if (part.show.length > 0 || !isConstrained(part.things) || term?.kind !== 'aggregate')
    return just(totalOf(part, sentence));
  return chain(amountsFor(term, sentence), (amount) =>
    restrict(termFrame(whole.things.entity, amount), part, sentence),
  );
}

export const figureKind = (frame: Frame): string => {
  const term = frame.show[0] as Term;
  return term.kind !== 'aggregate' || term.summary !== 'count'
    ? 'amount'
    : term.distinct
      ? 'values'
      : term.term
        ? 'events'
        : 'count';
};

export function percentOfOther(part: Frame, other: Frame, sentence: Sentence): Options<Frame> {
  const whole = totalOf(other, sentence);
  if (!whole || isPercentage(whole.show[0] as Term)) return [];
  return chain(measuredLike(part, whole, sentence), (measured) => {
    const isAlike = same(measured.show, whole.show);
    const { schema } = sentence;
    if (isAlike && !isConstrained(measured.things)) return [];
    // Where the part can lie inside the whole, it is a share.
    const joint = isAlike && conjoin(whole.things.where, measured.things.where);
    const term = whole.show[0] as Term;
    const isInside =
      joint && term.kind === 'aggregate' && isConstrained(measured.things) && !schema.entity(term.things.entity).grid;
    const options =
      isInside && whole.things.where.length === periodsIn(whole.things, schema).length
        ? just({ ...whole, show: [shareTerm(term, measured.things.where)] })
        : ofTotals(measured, whole, percentage, sentence);
    return marked(options, `percent-of:${figureKind(measured)}:${figureKind(whole)}`);
  });
}

/** "The top 3 customers" are the top by the very figure that they have a share of. */
export function shareOfLeaders(
  frame: Frame,
  term: Aggregate,
  top: Extreme,
  key: Frame,
  sentence: Sentence,
): Options<Frame> {
  const { direction, count: limit = 1, inTime } = top;
  if (!direction || inTime || isGathered(key)) return [];
  return chain(group({ ...frame, show: [term] }, { kind: 'by', frame: key }, sentence), ({ things }) => {
    const leaders: Condition = { kind: 'related', things: { ...things, rank: { term, direction, limit } } };
    const isOfOthers = things.by?.every((each) => each.kind !== 'thing' || each.path.length > 0);
    return just(
      isOfOthers &&
        frameOf(things.entity, { things: allOf(things.entity, ...things.where), show: [shareTerm(term, [leaders])] }),
    );
  });
}

/** A blank is neither a yes nor a no, and what has not finished was neither quick nor slow. */
export function skipsBlanks(where: readonly Condition[], { schema }: Sentence): boolean {
  return termsAsked(where).some((term) => {
    const sources = leavesOf(term).flatMap((leaf) =>
      leaf.kind === 'attribute' ? schema.attribute(leaf.attribute) : [],
    );
    const isCompared = where.some(({ kind }) => kind === 'compare' || kind === 'between');
    return sources.some(({ empty, type, distinct, unit, column, list }) => {
      if (empty === 0 || list) return false;
      if (type === 'flag') return distinct > 1;
      if (type === 'text') return column.includes('?') || column.split(' ').length > 4;
      return isCompared && (type === 'date' || isOfTime(unit) || !addsUp(term, schema));
    });
  });
}
