/** Conditions that English has a short way to say, where spelling out their graph would need brackets or be obscure. */

import { plural } from '../../english/morphology.ts';
import { same } from '../canonical.ts';
import { all, isConstrained, not } from '../conditions.ts';
import { datesOfNovelty } from '../firsts.ts';
import type { Condition, Term } from '../graph.ts';
import type { Schema } from '../schema.ts';
import { constant, typeOf } from '../terms.ts';
import { describeListing } from './row-order.ts';
import { describeTerm } from './terms.ts';
import { describeTerms, describeThings, referringNoun } from './things.ts';

type Idiom = (condition: Condition, schema: Schema) => string | undefined;

/** Some are so, and none is not: "with only projects with status Completed". */
const only: Idiom = (condition, schema) => {
  if (condition.kind !== 'all' || condition.conditions.length !== 2) return undefined;
  const some = condition.conditions.find((each) => each.kind === 'related');
  if (some?.step?.[0] !== '<') return undefined;
  const none = not({ ...some, things: { ...some.things, where: [not(all(some.things.where))] } });
  return condition.conditions.some((each) => same(each, none))
    ? `with only ${describeThings(some.things, schema, referringNoun(some.step, schema))}`
    : undefined;
};

/** Their group holds one of some others: "with the same department as employees with name Tobias". */
const sharing: Idiom = (condition, schema) => {
  if (condition.kind !== 'related' || condition.step) return undefined;
  const { where, by, rank, having: [held, more] = [] } = condition.things;
  if (!by || where.length > 0 || rank || more || held?.kind !== 'related' || held.step) return undefined;
  return `with the same ${describeTerms(by, schema)} as ${describeThings(held.things, schema)}`;
};

/** "With more tickets than projects". */
const outnumbering: Idiom = (condition, schema) => {
  if (condition.kind !== 'compare' || !/^[<>]$/.test(condition.comparison)) return undefined;
  const counted = (term: Term): string | undefined =>
    term.kind === 'aggregate' && !term.term && term.path?.length === 1 && !isConstrained(term.things)
      ? referringNoun(term.path[0] as string, schema)
      : undefined;
  const [left, right] = [counted(condition.term), counted(condition.to)];
  return left && right && `with ${condition.comparison === '>' ? 'more' : 'fewer'} ${left} than ${right}`;
};

/** "With trips" beside "with trips in April", and "with a date" beside a test of its weekday. */
export function goesWithoutSaying(condition: Condition, others: readonly Condition[]): boolean {
  if (condition.kind === 'related' && condition.step && !isConstrained(condition.things))
    return others
      .flatMap((each) => (each.kind === 'all' ? each.conditions : [each]))
      .some((each) => each.kind === 'related' && each.step === condition.step && isConstrained(each.things));
  const term = condition.kind === 'not' && condition.condition.kind === 'empty' && condition.condition.term;
  return others.some((each) => each.kind === 'is' && each.term.kind === 'period' && same(each.term.term, term));
}

/** "New customers". */
export const describeNovelty: Idiom = (condition, schema) => {
  if (condition.kind !== 'compare') return undefined;
  const { term, comparison, to } = condition;
  const isCounted = term.kind === 'aggregate' && !term.term && /^[>=]$/.test(comparison) && same(to, constant(1));
  const who = isCounted ? term.same : datesOfNovelty(condition)?.[1].same;
  const [first, later] = isCounted ? ['one-time', 'repeat'] : ['new', 'returning'];
  return who && `${comparison === '=' ? first : later} ${plural(describeTerm(who, schema))}`;
};

const novelty: Idiom = (condition, schema) => describeNovelty(condition, schema)?.replace(/^/, 'from ');

/** "Up to the latest actual". */
const whileFilled: Idiom = (condition, schema) => {
  if (condition.kind !== 'compare' || condition.to.kind !== 'aggregate' || !/^[<>]=$/.test(condition.comparison))
    return undefined;
  const {
    term,
    summary,
    things: {
      where: [filled, more],
    },
  } = condition.to;
  const isDated = same(term, condition.term) && typeOf(condition.term, schema) === 'date';
  if (!isDated || more || filled?.kind !== 'not' || filled.condition.kind !== 'empty') return undefined;
  if (summary !== (condition.comparison === '<=' ? 'max' : 'min')) return undefined;
  return `${summary === 'max' ? 'up to the latest' : 'since the first'} ${describeTerm(filled.condition.term, schema)}`;
};

export const idiomFor: Idiom = (condition, schema) =>
  only(condition, schema) ??
  sharing(condition, schema) ??
  outnumbering(condition, schema) ??
  novelty(condition, schema) ??
  describeListing(condition, schema) ??
  whileFilled(condition, schema);
