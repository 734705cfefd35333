/** A message may say itself when the fiscal year starts: "by financial year (April to March)". */

import type { Token } from '../tokens.ts';
import { fromToday } from './moves.ts';
import { day, month } from './parts.ts';
import { either, joint, optional, type Pattern, rule, word } from './patterns.ts';

const after = (last: number): number => (last % 12) + 1;

/** April, 1 April, April 1st. */
const dated = either(
  rule([month, optional(day)], ([number]) => number),
  rule([optional(word('the')), day, optional(word('of')), month], ([, , , number]) => number),
);

const whole = rule(
  [optional(word('from')), dated, either(word('to through - —'), joint), dated],
  ([, first, , last]) => (after(last) === first ? first : undefined),
);

const lead = either<unknown>(
  rule([word('our the my'), optional(word('fiscal financial tax')), word('year fy')], () => true),
  word('which it that ours'),
  word('year fy'),
);

const statement = either(
  rule([optional(lead), optional(word('runs running is')), whole], ([, , first]) => first),
  rule(
    [optional(lead), word('starts starting start begins beginning started began'), optional(word('in on from')), dated],
    ([, , , first]) => first,
  ),
  rule([optional(lead), word('ends ending'), optional(word('in on')), dated], ([, , , last]) => after(last)),
);

const stated: Pattern<number> = either(
  statement,
  rule([word('('), word('since from'), dated, word(')')], ([, , first]) => first),
);

export interface FiscalStart {
  readonly start: number;
  readonly end: number;
  /** January is 1. */
  readonly month: number;
}

const FISCAL = /^(fiscal|financial|fytd|fy\b|fy'?\d)/;

/** The longest such remark after the word that makes the year a fiscal one. With a year in it, it is a period. */
export function statedFiscalStart(tokens: readonly Token[], today: string): FiscalStart | undefined {
  const first = tokens.findIndex(({ word }) => FISCAL.test(word));
  if (first < 0) return undefined;
  const input = { tokens, today: fromToday(today), fiscalStart: 1 };
  const isNoun = (at: number): boolean => at === first || (at === first + 1 && tokens[at]?.word === 'year');
  const opensMessage = tokens.slice(first + 2).some(({ word }) => FISCAL.test(word));
  return tokens
    .flatMap((_, start) =>
      isNoun(start) && !opensMessage
        ? []
        : stated(input, start).map(({ end, value }) => ({ start, end, month: value })),
    )
    .filter(({ end }) => !/^\d{4}$/.test(tokens[end]?.word ?? ''))
    .sort((a, b) => b.end - b.start - (a.end - a.start))[0];
}
