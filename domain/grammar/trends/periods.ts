/** The periods that a frame keeps to, and the two that a comparison is between. */

import { same, unique } from '../../meaning/canonical.ts';
import { isConstrained, isPicked } from '../../meaning/conditions.ts';
import { roleOf } from '../../meaning/frames/frames.ts';
import type { Trend } from '../../meaning/frames/trend.ts';
import type { Condition, Term, Things } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { seenFrom } from '../../meaning/terms.ts';
import type { Unit } from '../../text/time/calendar.ts';
import {
  type Bounded,
  isBounded,
  likeOf,
  movedBy,
  periodBefore,
  soFar,
  unitSoFar,
  wholeUnit,
} from '../../text/time/comparing.ts';
import { days, end, fromToday, start } from '../../text/time/moves.ts';
import { boundsOf, periodAround } from '../../text/time/period.ts';

export interface Dated {
  readonly date?: Term;
  readonly periods: readonly Bounded[];
  /** The things without those tests. */
  readonly rest: Things;
}

function periodsOf(test: Condition, schema: Schema): { date: Term; periods: Bounded[] } | undefined {
  if (test.kind === 'any') {
    const parts = test.conditions.map((each) => periodsOf(each, schema));
    const [first] = parts;
    return first && parts.every((each) => same(each?.date, first.date))
      ? { ...first, periods: parts.flatMap((each) => each?.periods ?? []) }
      : undefined;
  }
  if (test.kind === 'during')
    return isBounded(test) ? { date: test.term, periods: [days(start(test), end(test))] } : undefined;
  if (test.kind !== 'is' || roleOf(test.term, schema) !== 'year') return undefined;
  return {
    date: test.term,
    periods: test.values.map((year) => ({ from: `${year}-01-01`, to: `${Number(year) + 1}-01-01` })),
  };
}

/** Takes out the first test of a whole period, be it of the things themselves or of what they belong to. */
export function datedBy(things: Things, schema: Schema): Dated {
  for (const test of things.where) {
    const others = things.where.filter((each) => each !== test);
    const own = periodsOf(test, schema);
    if (own) return { ...own, rest: { ...things, where: others } };
    if (test.kind !== 'related' || !test.step || isPicked(test.things)) continue;
    const { date, periods, rest } = datedBy(test.things, schema);
    const where = isConstrained(rest) ? [...others, { ...test, things: rest }] : others;
    if (date) return { date: seenFrom([test.step], date), periods, rest: { ...things, where } };
  }
  return { periods: [], rest: things };
}

/** Every period that was named, each once. "This year" adds nothing to "year to date". */
export function namedIn({ periods = [], base }: Trend, others: readonly Bounded[], today: string): Bounded[] {
  const all = unique([...others, ...periods, ...(base ? [base] : [])].filter(isBounded));
  const isWider = (wide: Bounded): boolean =>
    all.some((each) => each.from === wide.from && each.to < wide.to && unitSoFar(each, today));
  return all.filter((each) => !isWider(each));
}

type Pair = readonly [before: Bounded, after: Bounded];

function ordered(a: Bounded, b: Bounded): Pair | undefined {
  return a.to <= b.from ? [a, b] : b.to <= a.from ? [b, a] : undefined;
}

/** The earlier period and the later, where one or both may have been left for the hearer to supply. */
export function pairOf(trend: Trend, named: readonly Bounded[], today: string): Pair | undefined {
  const [first, second, third] = named;
  if (third || (second && trend.back)) return undefined;
  if (first && second) return ordered(likeOf(first, second, today), likeOf(second, first, today));
  const back = trend.back ?? trend.unit;
  const current = (unit: Unit): Bounded => boundsOf(periodAround(fromToday(today), unit));
  if (first && !back && same(first, trend.base)) {
    // "Up on last year" is about this one, and a part of a year is set against no more than its like.
    const unit = wholeUnit(first);
    const now = unit && soFar(current(unit), today);
    return now && ordered(likeOf(now, first, today), now);
  }
  const stated = first ?? (back && back !== 'period' ? soFar(current(back), today) : undefined);
  if (!stated) return undefined;
  const now = trend.isLikeForLike || !trend.back ? soFar(stated, today) : stated;
  return ordered(back && back !== 'period' ? movedBy(now, -1, back) : periodBefore(now, today), now);
}
