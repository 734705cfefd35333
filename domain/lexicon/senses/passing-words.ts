/** Words that pick periods by what they came to: "which months", and what those were over or under. */

import { holds } from '../../chart/edge.ts';
import { allOf } from '../../meaning/conditions.ts';
import { frameOf } from '../../meaning/frames/frames.ts';
import type { Trend } from '../../meaning/frames/trend.ts';
import type { Comparison } from '../../meaning/graph.ts';
import { modelsOf } from '../../meaning/model/model.ts';
import { UNITS, type Unit } from '../../text/time/calendar.ts';
import { wordSet } from '../../text/word-lists.ts';
import type { Sentence } from '../sentence.ts';
import { statedLimits } from './analysis/limits.ts';
import { AVERAGE } from './average-days.ts';
import { phraseFinder } from './keywords.ts';
import type { TrendWord } from './trend-cues.ts';
import { unitOfAdverb } from './trend-word-list.ts';

const plural = (unit: Unit, forms: string): string => forms.replaceAll('_', `${unit}s`);

const findPicks = phraseFinder(
  UNITS.flatMap((unit): [Trend, string][] => [
    [
      { kind: 'passing', unit },
      `which ${unit},  ${plural(unit, 'which _, what _, any _, _ where, _ when, _ in which, _ on which, _ that, _ with')}`,
    ],
    [{ kind: 'passing', unit, isCounted: true }, plural(unit, 'how many _, number of _')],
  ]),
);

const findSides = phraseFinder<Comparison>([
  ['>', 'over, above, exceed, exceeded, beat, broke, higher than, more than, better than, busier than'],
  ['>=', 'hit, reach, reached'],
  ['<', 'under, below, lower than, less than, fewer than, worse than'],
]);

const findDeficits = phraseFinder<Comparison>([
  [
    '<',
    `${['spend', 'spent', 'pay out', 'paid out']
      .flatMap((verb) =>
        [
          'came in',
          'we got in',
          'we got',
          'we earned',
          'we made',
          'we brought in',
          'we took',
          'we took in',
          'we received',
          'i earned',
          'i made',
        ].map((rest) => `${verb} more than ${rest}`),
      )
      .join(', ')}, more going out than coming in, more went out than came in, more go out than came in,
    more go out than come in, more out than in, cash negative, cash flow negative, in the red, lose money,
    lost money, make a loss, made a loss, run at a loss, ran at a loss, loss making, unprofitable`,
  ],
  [
    '>',
    'more came in than went out, cash positive, cash flow positive, in the black, make a profit, made a profit, profitable',
  ],
]);

const ARTICLES = wordSet('the our my');
const SURPLUSES = ['net profit', 'profit', 'net cash flow'];
/** With one of these, "how many days" asks how long. */
const LASTING = wordSet('take takes took taken between late overdue old left until since ago last lasted wait waited');

/** "Above the monthly average". */
const averagesIn = (sentence: Sentence): TrendWord[] =>
  findSides(sentence).flatMap(({ start, end, entry: comparison }): TrendWord | [] => {
    const at = sentence.tokens.findIndex(
      ({ word }, place) => place >= end && !ARTICLES.has(word) && !unitOfAdverb(word),
    );
    const test = { kind: 'against', comparison, summary: 'average' } as const;
    return AVERAGE.has(sentence.word(at)) ? { start, end: at + 1, entry: { test } } : [];
  });

/** A report's summary says itself which months made a loss. Any other table has rows to be added up first. */
const deficitsIn = (sentence: Sentence): TrendWord[] =>
  findDeficits(sentence).flatMap(({ start, end, entry: comparison }) =>
    modelsOf(sentence.schema).flatMap((model): TrendWord | [] => {
      const [metric] = SURPLUSES.flatMap((name) => model.metrics().filter((each) => each.name === name));
      if (!metric || sentence.schema.entity(metric.entity).grid) return [];
      const frame = frameOf(metric.entity, { things: allOf(metric.entity, ...metric.where), show: [metric.term] });
      return { start, end, entry: { frame, test: { kind: 'number', comparison, value: 0 } } };
    }),
  );

export const thresholds = (sentence: Sentence): TrendWord[] => [...averagesIn(sentence), ...deficitsIn(sentence)];

export function periodPicks(sentence: Sentence): TrendWord[] {
  const picks = findPicks(sentence).filter(
    ({ start, entry }) =>
      !sentence.counts(start) &&
      !(
        entry.isCounted &&
        sentence.words.some(
          ({ token }, at) => LASTING.has(token.word) && !sentence.periods.some((each) => holds(each, at)),
        )
      ),
  );
  // "Who logged under 30 hours in any week" picks people.
  if (picks.length === 0 || sentence.says('who', 'anyone', 'anybody')) return [];
  const isTested =
    findSides(sentence).some(({ end }) => sentence.numbers.some(({ start }) => start === end)) ||
    sentence.says('least', '+') ||
    thresholds(sentence).length + statedLimits(sentence).length > 0;
  return isTested ? picks.map(({ start, end, entry }) => ({ start, end, entry })) : [];
}
