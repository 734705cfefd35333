/** Questions of analysis that English says more briefly than by spelling out their terms. */

import { plural } from '../../english/morphology.ts';
import { occursIn, same } from '../canonical.ts';
import { isConstrained, not } from '../conditions.ts';
import { gapIn } from '../gaps.ts';
import type { Aggregate } from '../graph.ts';
import { metricOf } from '../model/naming.ts';
import { isQuotient, shareTerm } from '../ratios.ts';
import { nodesIn } from '../substitution.ts';
import { summaryOf } from '../terms.ts';
import { describeNovelty } from './idioms.ts';
import { describeQuestion, type Form } from './index.ts';
import { listed } from './names.ts';
import { describeTerm } from './terms.ts';
import { COMPARISONS, describeTerms, describeThings } from './things.ts';

/** "Where does West rank by total fee", and "regions that make up 80% of total fee". */
const placed: Form = ({ things: { from, where }, show, order }, schema) => {
  const place = from?.show.find((term) => term.kind === 'place');
  const [test] = where;
  if (!from || !place || where.length > 1) return undefined;
  const { entity, by = [] } = from.things;
  const measure = describeQuestion(
    { things: { entity, where: from.things.where }, show: [place.term], order: [] },
    schema,
  );
  if (test?.kind === 'is' && order.length === 0)
    return `where does ${listed(test.values.map(String), 'or')} rank by ${measure}`;
  const part = test?.kind === 'compare' && test.to.kind === 'constant' && test.to.value;
  const isInOrder = same(order, [{ term: { kind: 'result', term: place.term }, direction: 'high' }]);
  const leaders = `${plural(describeTerms(by, schema))} that make up ${part}% of ${measure}`;
  if (part && same(show, [summaryOf(entity, 'count')])) return `number of ${leaders}`;
  return part && isInOrder ? leaders : undefined;
};

/** "Is total hours of one over the total hours of another". */
const isFigureBeyond: Form = ({ things: { entity, where, having }, show, whether }, schema) => {
  const test = (having ?? where).find((each) => each.kind === 'compare' && same([each.term], show));
  if (!whether || test?.kind !== 'compare' || test.to.kind === 'constant' || (having ?? []).length > 1)
    return undefined;
  const figure = describeQuestion(
    { things: { entity, where: where.filter((each) => each !== test) }, show, order: [] },
    schema,
  );
  return `is the ${figure} ${COMPARISONS[test.comparison]} the ${describeTerm(test.to, schema)}`;
};

/** "Number of new clients among projects". */
const newcomers: Form = ({ things, show: [count, more], order, whether }, schema) => {
  if (
    more ||
    whether ||
    order.length > 0 ||
    count?.kind !== 'aggregate' ||
    !count.distinct ||
    isConstrained(count.things)
  )
    return undefined;
  const novelty = things.where.find(
    (each) => describeNovelty(each, schema) && nodesIn(each).some((part) => same((part as Aggregate).same, count.term)),
  );
  const rest = { ...things, where: things.where.filter((each) => each !== novelty) };
  return (
    novelty && `number of ${describeNovelty(novelty, schema)} among ${describeThings(rest, schema, undefined, 'main')}`
  );
};

/** "Percentage of tickets for each priority, within each category". */
const sharesWithin: Form = (question, schema) => {
  const { things, show } = question;
  const within = show.find((term) => term.kind === 'share')?.within;
  if (!within) return undefined;
  const by = things.by?.filter((key) => !occursIn(key, within));
  const shares = show.map((term) => (term.kind === 'share' ? { ...term, within: undefined } : term));
  return `${describeQuestion({ ...question, things: { ...things, by }, show: shares }, schema)} within each ${describeTerms(within, schema)}`;
};

/** "Number of days by total fee band (under 10, 10 or more) of orders". */
const groupsCounted: Form = ({ things: { from, by, where }, show: [count, more] }, schema) => {
  if (!from?.things.by || !by || where.length > 0 || more || count?.kind !== 'aggregate' || count.term)
    return undefined;
  const { entity, by: keys, where: said } = from.things;
  const rows = said.filter((each) => !keys.some((term) => same(each, not({ kind: 'empty', term }))));
  const groups = plural(keys.map((key) => describeTerm(key, schema, true)).join(' and '));
  return `number of ${groups} by ${describeTerms(by, schema)} of ${describeThings({ entity, where: rows }, schema)}`;
};

/** "Average hours of tickets with priority Urgent vs the rest". */
const againstRest: Form = (question, schema) => {
  const { entity, where, by: [side, more] = [], having, rank } = question.things;
  if (side?.kind !== 'side' || more || having || rank || where.length + side.path.length + question.order.length > 0)
    return undefined;
  return `${describeQuestion({ ...question, things: { entity, where: side.where } }, schema)} vs the rest`;
};

/** "Average days between tickets". */
const gaps: Form = ({ things, show: [term, more], order }, schema) => {
  const gap = term && !more && order.length === 0 ? gapIn(term, schema) : undefined;
  return gap && !gap.rows.same ? `average ${plural(gap.unit)} between ${describeThings(things, schema)}` : undefined;
};

/** "Ratio of tickets with priority Urgent to tickets with priority Low". */
const ratioOfCounts: Form = ({ things, show: [term, more] }, schema) => {
  if (!term || more || isConstrained(things) || !isQuotient(term) || metricOf(term, schema)) return undefined;
  const sides = [term.left, term.right].flatMap((side) =>
    side.kind === 'aggregate' && !side.term && !side.per && side.path?.length === 0 && isConstrained(side.things)
      ? describeThings(side.things, schema)
      : [],
  );
  return sides.length === 2 ? `ratio of ${sides.join(' to ')}` : undefined;
};

/** "Total salary of employees for each department, with percentages". */
const totalAndShare: Form = (question, schema) => {
  const [total, share, more] = question.show;
  const isPair = total?.kind === 'aggregate' && total.term && same(share, shareTerm(total, [])) && !more;
  return isPair ? `${describeQuestion({ ...question, show: [total] }, schema)}, with percentages` : undefined;
};

export const analysisForm: Form = (question, schema) =>
  placed(question, schema) ??
  groupsCounted(question, schema) ??
  againstRest(question, schema) ??
  gaps(question, schema) ??
  ratioOfCounts(question, schema) ??
  totalAndShare(question, schema) ??
  isFigureBeyond(question, schema) ??
  newcomers(question, schema) ??
  sharesWithin(question, schema);
