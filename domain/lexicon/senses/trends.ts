/** The senses of a message that speaks of growth, of a running figure, or of one period against another. */

import { type Leaf, outspans, overlap, type Span } from '../../chart/edge.ts';
import type { Trend } from '../../meaning/frames/trend.ts';
import { memoised } from '../../text/remembered.ts';
import { UNITS } from '../../text/time/calendar.ts';
import { wordSet } from '../../text/word-lists.ts';
import type { Sentence } from '../sentence.ts';
import { findCounting, firstTimes, presences } from './absences.ts';
import { comparedDays, comparedPeriods, comparedValues, windowsBefore } from './compared-periods.ts';
import { phraseFinder } from './keywords.ts';
import { thresholds } from './passing-words.ts';
import { windowsIn } from './running-words.ts';
import { sense } from './sense.ts';
import { speaksOfStanding, standingDetails } from './standing-days.ts';
import { cuesIn, findDetails, isInNamedColumn, isOwnWord, type TrendWord } from './trend-cues.ts';

const findShares = phraseFinder([[{}, 'share, proportion, fraction']]);
const findAsking = phraseFinder([
  [{}, 'how many, how many more'],
  [{ isNet: true }, 'net, the net, net change, the difference'],
]);
const AFTER_PERCENT = wordSet('did has have up down more higher');

const compares = (sentence: Sentence): boolean =>
  cuesIn(sentence).some(
    ({ entry }) => entry.kind === 'growth' || entry.kind === 'versus' || entry.kind === 'retention',
  );

/** What only says more about the cues. */
const detailsIn = memoised((sentence: Sentence): TrendWord[] => {
  const cues = cuesIn(sentence);
  const has = (...kinds: Trend['kind'][]): boolean => cues.some(({ entry }) => kinds.includes(entry.kind));
  const named = compares(sentence) ? findDetails(sentence) : [];
  const isAlong =
    cues.some(({ entry }) => entry.unit) || sentence.says(/^(day|week|month|quarter|year)(ly)?$/, 'daily', 'trend');
  return [
    ...named.filter(
      (each) =>
        !comparedDays(sentence).some((day) => overlap(day, each)) &&
        ![...named, ...cues, ...sentence.periods].some((other) => outspans(other, each)),
    ),
    ...(compares(sentence)
      ? [
          ...comparedPeriods(sentence, isAlong).filter(
            (each) => !comparedDays(sentence).some((day) => overlap(day, each)),
          ),
          ...windowsBefore(sentence),
          ...comparedDays(sentence),
        ]
      : []),
    ...(has('growth') || (has('retention') && !sentence.says('%', 'percent')) ? findCounting(sentence) : []),
    ...(has('retention') ? findShares(sentence) : []),
    ...(has('lapsed', 'regular') ? presences(sentence) : []),
    ...(has('passing') ? thresholds(sentence) : []),
    ...(compares(sentence) ? comparedValues(sentence) : []),
    ...(has('retention') ? firstTimes(sentence) : []),
    ...(has('events') ? findAsking(sentence) : []),
    ...(has('moving', 'running') ? windowsIn(sentence) : []),
    ...(has('standing') || speaksOfStanding(sentence)
      ? standingDetails(sentence).filter((each) => !isInNamedColumn(each, sentence))
      : []),
  ];
});

/** The cues that can mean nothing else. */
export const plainCues = (sentence: Sentence): TrendWord[] =>
  cuesIn(sentence).filter((each) => each.entry.isPlain && !isOwnWord(each, sentence));

/** The words that a trend of some kind must take as its own, and that are so no part of what it measures. */
export function wordsOfTrend(kind: Trend['kind'], sentence: Sentence): Span[] {
  const isCompared = ['growth', 'versus', 'lapsed', 'regular', 'retention'].includes(kind ?? '');
  const isOwn = ({ entry, start, end }: TrendWord): boolean => {
    if (
      entry.length ||
      (entry.isCounted && kind !== 'growth' && isCompared) ||
      (entry.test && kind === 'passing') ||
      entry.isOfNew ||
      (entry.values && isCompared)
    )
      return true;
    const isName = sentence.exactValues.some(
      (value) => overlap(value, { start, end }) && sentence.schema.attribute(value.attribute).role === 'category',
    );
    const asksHowMuch = sentence.word(start) === 'how' && sentence.words[end]?.role !== undefined;
    if (kind === 'standing')
      return asksHowMuch || (!!entry.isBalance && sentence.word(start) === 'in' && sentence.word(end - 1) === 'bank');
    if (entry.isCounted && kind === 'growth') return UNITS.some((unit) => sentence.word(end) === `${unit}s`);
    // In "by what % did sales grow" the sign is no share of anything.
    if (entry.percent && isCompared)
      return (
        sentence.isMark(end) ||
        sentence.words[end]?.role === 'be' ||
        AFTER_PERCENT.has(sentence.word(end)) ||
        kind === 'retention'
      );
    return (
      isCompared && (asksHowMuch || (!isName && !!(entry.periods ?? entry.base ?? (entry.back && end > start + 1))))
    );
  };
  const days = cuesIn(sentence).filter(
    ({ entry }) => entry.kind === kind && ((entry.until && !entry.isAssumed) || entry.absent || kind === 'passing'),
  );
  return [...plainCues(sentence), ...days, ...detailsIn(sentence).filter(isOwn)];
}

/** "At the end of June" is more often when things stood than the one day on which they happened. */
const isEdge = (word: TrendWord, sentence: Sentence): boolean =>
  !!(word.entry.until ?? word.entry.periods) &&
  sentence.wordsIn(word).some((each) => ['end', 'start', 'beginning'].includes(each));

export function trendSenses(sentence: Sentence): Leaf[] {
  const cues = cuesIn(sentence);
  if (cues.length === 0 && !speaksOfStanding(sentence)) return [];
  return [
    ...cues.map((cue) =>
      sense(cue, 'trend-word', cue.entry, [
        `trend-word:${cue.entry.kind}`,
        isOwnWord(cue, sentence) && 'trend-word:also-name',
        isEdge(cue, sentence) && 'trend-word:edge',
      ]),
    ),
    ...detailsIn(sentence).map((each) =>
      sense(each, 'trend-word', each.entry, [
        Object.keys(each.entry).length > 0 && 'trend-word',
        isEdge(each, sentence) && 'trend-word:edge',
      ]),
    ),
  ];
}

/** "Open on 30 June", "headcount at the end of May": the day is no date of the rows. */
export const asksHowThingsStood = (sentence: Sentence): boolean =>
  cuesIn(sentence).some(
    ({ entry, start }) =>
      entry.until &&
      !entry.isAssumed &&
      (speaksOfStanding(sentence) ||
        detailsIn(sentence).some((each) => each.entry.isInForce && start - each.end <= 2 && each.end <= start)),
  );
