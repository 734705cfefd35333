/** Measures that are taken over time: of one period's rows, between two periods, or along a series of them. */
import type { Days } from '../text/time/moves.ts';
import { unique } from './canonical.ts';
import { all, allOf, comparing, either, not, relate } from './conditions.ts';
import type { Aggregate, Condition, Period, Term, Things, Timed, Timing } from './graph.ts';
import type { Schema } from './schema.ts';
import { arithmetic, constant, isMeasure, leavesOf, mapLeaves } from './terms.ts';

export type Growth = Timed & { readonly how: Extract<Timing, { kind: 'growth' }> };

export const timed = (term: Term, how: Timing): Timed => ({ kind: 'timed', term, how });

export const isGrowth = (term: Term): term is Growth => term.kind === 'timed' && term.how.kind === 'growth';

export type Turnover = Timed & { readonly how: Extract<Timing, { kind: 'turnover' }> };

export const isTurnover = (term: Term): term is Turnover => term.kind === 'timed' && term.how.kind === 'turnover';

/** It needs the periods before its own. */
export function isSerial(term: Term): boolean {
  if (term.kind === 'arithmetic') return isSerial(term.left) || isSerial(term.right);
  return term.kind === 'change' || (term.kind === 'timed' && ['running', 'moving', 'retained'].includes(term.how.kind));
}

/** The measure that is followed over time. */
export const untimed = (term: Term): Term =>
  term.kind === 'timed' || term.kind === 'change' ? untimed(term.term) : term;

/** What it comes to over several periods follows from what its parts come to in each. */
export const isAdditive = (term: Term): boolean =>
  leavesOf(term).every(
    (leaf) =>
      leaf.kind === 'constant' ||
      (leaf.kind === 'aggregate' &&
        !leaf.distinct &&
        (leaf.summary === 'sum' || (leaf.summary === 'count' && !leaf.path?.length))),
  );

/** A growth is shown with both its figures, as an amount and in percent. */
export function withSides(term: Term): Term[] {
  if (!isGrowth(term)) return [term];
  const sides = [term.how.before, term.how.after].map((rows) => timed(term.term, { kind: 'within', rows }));
  return [...sides, ...[undefined, true].map((percent) => timed(term.term, { ...term.how, percent }))];
}

/** A measure of only some of its rows, or of those that go with them. */
export function ofRows(term: Term, rows: Things, schema: Schema): Term {
  const narrowed = (aggregate: Aggregate): Aggregate => {
    const { things } = aggregate;
    const [path = []] = things.entity === rows.entity ? [] : schema.paths(things.entity, rows.entity);
    return { ...aggregate, things: { ...things, where: [...things.where, ...relate(path, rows, schema)] } };
  };
  return mapLeaves(term, (leaf) => {
    if (leaf.kind === 'share') return { ...leaf, term: narrowed(leaf.term) };
    return leaf.kind === 'aggregate' ? narrowed(leaf) : leaf;
  });
}

const periodLike = (key: Period, term: Term): Term => ({ ...key, term, calendar: undefined });

/** Which of the rows that stand beside a period of a calendar count in it. */
export function countedIn(key: Period, how: Timing): Condition[] {
  if (how.kind === 'dated') return [comparing(periodLike(key, how.date), '=', key)];
  const hasCome = (date: Term): Condition =>
    how.kind === 'in-force' && how.onFirstDay
      ? comparing(periodLike(key, arithmetic(date, '+', constant(-1))), '<', key)
      : comparing(periodLike(key, date), '<=', key);
  return [hasCome(key.term), ...(how.kind === 'in-force' ? how.ends : []).map((end) => not(hasCome(end)))];
}

/** The rows that a turnover is out of, and those that left, in a period of a calendar or in some days. */
export function turnoverIn(
  period: Period | Days,
  { start: first, ends, withJoiners, leavers }: Turnover['how'],
): Condition[][] {
  const isBefore = (term: Term): Condition =>
    'unit' in period ? comparing(periodLike(period, term), '<', period) : { kind: 'during', term, to: period.from };
  const isWithin = (term: Term): Condition =>
    'unit' in period
      ? comparing(periodLike(period, term), '=', period)
      : { kind: 'during', term, from: period.from, to: period.to };
  const unended = ends.map((end) => not(isBefore(end)));
  const opening = [isBefore(first), ...unended];
  return [opening, [...(withJoiners ? unended : opening), ends.map(isWithin).reduce(either), ...leavers]];
}

/** What keeps some rows to their period. Any other test picks those of its last day. */
export const periodTestOf = ({ where }: Things): Condition =>
  where.find(({ kind }) => kind === 'during' || kind === 'is' || kind === 'between') ?? all(where);

/** Where every figure is of some periods, the other rows need not be read, and make no groups. */
export function withinPeriods(things: Things, terms: readonly Term[]): Things {
  const sides = terms.filter(isMeasure).flatMap((term) => {
    if (term.kind === 'timed' && isTurnover(term.term)) return allOf('');
    if (isGrowth(term)) return [term.how.before, term.how.after];
    return term.kind === 'timed' && term.how.kind === 'within' ? term.how.rows : allOf('');
  });
  if (sides.length === 0 || sides.some(({ entity }) => entity !== things.entity)) return things;
  const tests = unique(sides.map(periodTestOf));
  return { ...things, where: [...things.where, tests.reduce(either)] };
}

/** It is a percentage of its measure, and not in the measure's own unit. */
export const isRelative = (term: Term): boolean =>
  term.kind === 'change'
    ? !!term.percent
    : term.kind === 'timed' && (term.how.kind === 'retained' || (isGrowth(term) && !!term.how.percent));
