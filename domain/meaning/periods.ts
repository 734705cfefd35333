import { type Day, type Days, end, moved, reckoned, start, whenceOf } from '../text/time/moves.ts';
import { comparing } from './conditions.ts';
import type { Condition, Term } from './graph.ts';
import { substituted } from './substitution.ts';
import { constant } from './terms.ts';

const yearOf = (iso: string): string => iso.slice(0, 4);

/** A test of a column of years, for days that begin and end with a year. */
export function inYears(term: Term, period: Days): Condition {
  const [first, next] = [start(period), end(period)];
  const number = (day: Day): number => Number(yearOf(day.iso));
  const compare = (comparison: '<' | '>', day: Day): Condition => ({
    ...comparing(term, comparison, number(day)),
    ...whenceOf([day], yearOf),
  });
  if (!first) return compare('<', next as Day);
  if (!next) return compare('>', moved(first, [-1, 'year']));
  const last = moved(next, [-1, 'year']);
  const [low, high] = [number(first), number(last)];
  const whence = whenceOf([last, first], yearOf);
  if (low === high) return { kind: 'is', term, values: [low], ...whence };
  return { kind: 'between', term, low, high, ...whence };
}

/** A meaning with its relative days and years as they fall on another day. Fixed ones stay. */
export function asOf<Meaning>(meaning: Meaning, today: string): Meaning {
  return substituted(meaning, (part) => {
    if ((part as Term).kind === 'today') return { kind: 'today', day: today };
    const { whence: before, ...test } = part as Condition & Days;
    if (!before) return undefined;
    const whence: Record<string, string> = {};
    function now<Bound extends string | number | undefined>(then: Bound): Bound {
      const moves = before?.[String(then)];
      if (!moves) return then;
      const day = reckoned(today, moves);
      const bound = typeof then === 'string' ? day + then.slice(10) : Number(yearOf(day));
      whence[bound] = moves;
      return bound as Bound;
    }
    const own = { ...asOf(test, today), whence } as Condition;
    if (own.kind === 'during') return { ...own, from: now(own.from), to: now(own.to) };
    if (own.kind === 'between') return { ...own, low: now(own.low), high: now(own.high) };
    if (own.kind === 'is') return { ...own, values: own.values.map(now) };
    if (own.kind !== 'compare' || own.to.kind !== 'constant') return own;
    return { ...own, to: constant(now(own.to.value)) };
  });
}
