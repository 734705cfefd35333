/** Before the third format, a meaning had only its days, and the messages that gave them were kept beside it. */

import type { Lexicon } from '../../lexicon/lexicon.ts';
import { sensesOf } from '../../lexicon/senses/index.ts';
import type { Condition } from '../../meaning/graph.ts';
import { inYears } from '../../meaning/periods.ts';
import { nodesIn, substituted } from '../../meaning/substitution.ts';
import { parse } from '../../parser/parse.ts';
import { type Day, type Days, days, end, start } from '../../text/time/moves.ts';

/** A message, and the day on which it was read. */
export interface Dating {
  readonly text: string;
  readonly day: string;
}

/** The days that a condition allows, whether it is on a date or on a year. */
function daysOf(condition: Condition, { schema }: Lexicon): Days | undefined {
  if (condition.kind === 'during') return condition;
  const term = 'term' in condition ? condition.term : undefined;
  if (term?.kind !== 'attribute' || schema.findAttribute(term.attribute)?.role !== 'year') return undefined;
  const years = (low?: number, high?: number): Days => ({
    from: low === undefined ? low : `${low}-01-01`,
    to: high === undefined ? high : `${high + 1}-01-01`,
  });
  if (condition.kind === 'between') return years(condition.low, condition.high);
  if (condition.kind === 'is' && condition.values.length === 1)
    return years(Number(condition.values[0]), Number(condition.values[0]));
  if (condition.kind !== 'compare' || condition.to.kind !== 'constant') return undefined;
  const { value } = condition.to;
  return {
    '<': years(undefined, value - 1),
    '<=': years(undefined, value),
    '=': years(value, value),
    '>=': years(value),
    '>': years(value + 1),
  }[condition.comparison];
}

/** Gives each day the `whence` that the same day has in those messages, newest and widest first. */
export function withWhence<Meaning>(meaning: Meaning, datings: readonly Dating[], lexicon: Lexicon): Meaning {
  const said = datings.flatMap(({ text, day }) =>
    sensesOf(parse(text, { lexicon, today: day }).sentence)
      .toSorted((a, b) => b.end - b.start - (a.end - a.start))
      .flatMap((leaf) => nodesIn(leaf.meaning) as Days[]),
  );
  const ends = said.flatMap((each) => [start(each), end(each)]);
  // "Since", "after" and "between" use one end of a period.
  const alone = (iso?: string): Day | undefined =>
    iso ? (ends.find((day) => day?.iso === iso) ?? { iso }) : undefined;
  return substituted(meaning, (part) => {
    const condition = part as Condition;
    const then = daysOf(condition, lexicon);
    if (!then || !('term' in condition)) return undefined;
    const whole = said.find(({ from, to }) => from === then.from && to === then.to);
    const period = whole ? days(start(whole), end(whole)) : days(alone(then.from), alone(then.to));
    if (!period.whence) return condition;
    return condition.kind === 'during' ? { ...condition, ...period } : inYears(condition.term, period);
  });
}
