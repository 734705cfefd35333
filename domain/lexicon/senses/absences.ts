/** "But not this year", "and nothing since": a time in which those of another had no rows. */

import { encloses, holds, type Span } from '../../chart/edge.ts';
import type { Word } from '../../english/word-facts.ts';
import { UNITS } from '../../text/time/calendar.ts';
import { type Days, days, end as endOf, fromToday, start as startOf, until } from '../../text/time/moves.ts';
import { boundsOf } from '../../text/time/period.ts';
import { wordSet } from '../../text/word-lists.ts';
import type { Sentence } from '../sentence.ts';
import { wholePeriods } from './compared-periods.ts';
import { phraseFinder } from './keywords.ts';
import { spellSenses } from './periods.ts';
import type { TrendWord } from './trend-cues.ts';
import { FIRST_TIMES, GONE_QUIET, IDLING, RETURNING } from './trend-word-list.ts';

const NEGATIONS = wordSet('not nothing none never no');
const IDLE = wordSet('anything any again back yet since been after');
const CONTRASTS = wordSet('but and that who');
const ENDINGS = wordSet('since again after');
const findEarlier = phraseFinder([[undefined, 'before, previously, in the past, earlier, ever, used to']]);
/** "But has not booked anything in". */
const MOST_BETWEEN = 5;

const SHARES = wordSet('% percent percentage share proportion fraction');
const QUIET_DAYS = 90;
const findQuiet = phraseFinder([[undefined, GONE_QUIET]]);

/** "Customers who have stopped ordering". */
export function silences(sentence: Sentence): TrendWord[] {
  const absent = days(fromToday(sentence.today, [1 - QUIET_DAYS, 'day']));
  const isState = sentence.business.some(({ kind, isGeneral }) => kind === 'state' && !isGeneral);
  const found = sentence.periods.length > 0 || isState ? [] : findQuiet(sentence);
  return found.map(({ start, end }) => ({ start, end, entry: { kind: 'lapsed', absent, isAssumed: true } }));
}

export function absences(sentence: Sentence): TrendWord[] {
  const { words, isMark } = sentence;
  const periods = wholePeriods(sentence);
  return words.flatMap(({ token }, at): TrendWord[] => {
    const start = [1, 2, 3].map((back) => at - back).find((each) => CONTRASTS.has(sentence.word(each)));
    if (!NEGATIONS.has(token.word) || !start || words.slice(start + 1, at).some(({ role }) => !role)) return [];
    if (!periods.some(({ end }) => end <= start) && !findEarlier(sentence).some(({ end }) => end <= start)) return [];
    const period = periods.find((each) => each.start > at);
    const end = period?.start ?? words.findIndex((_, place) => place > at && isMark(place));
    const between = words.slice(at + 1, end);
    const isIdle = ({ role, canBeVerb, token: { word } }: Word): boolean => !!role || canBeVerb || IDLE.has(word);
    const states = sentence.business.filter(
      (each) => each.kind === 'state' && !words.slice(0, start).some(({ lemma }) => lemma === words[each.start]?.lemma),
    );
    const hasValue = [...sentence.exactValues, ...states].some((value) => value.start > at && value.start < end);
    const isOpen = between.some(({ token: { word } }) => ENDINGS.has(word));
    if (between.length > MOST_BETWEEN || !between.every(isIdle) || hasValue || !(period || isOpen)) return [];
    const bounds = period && boundsOf(period.period);
    const absent = bounds ? (between.at(-1)?.token.word === 'since' ? days(startOf(bounds)) : bounds) : {};
    return [{ start, end: period?.end ?? end, entry: { kind: 'lapsed', absent } }];
  });
}

const findIdling = phraseFinder([[undefined, IDLING]]);

/** "Have not been in for 30 days", "have not come back this year": the verb names no table, and any row will do. */
export function idlings(sentence: Sentence): TrendWord[] {
  const isOfData = (span: Span): boolean =>
    [...sentence.mentions.filter(({ literal }) => literal), ...sentence.exactValues].some((each) =>
      encloses(each, span),
    );
  const isNegated = (at: number): boolean => [1, 2, 3].some((back) => NEGATIONS.has(sentence.word(at - back)));
  const verb = findIdling(sentence).findLast((span) => isNegated(span.start) && !isOfData(span));
  if (!verb) return [];
  const start = sentence.tokens.findLastIndex(({ word }, at) => at < verb.start && NEGATIONS.has(word));
  const periods = [
    ...wholePeriods(sentence).map(({ start, end, period }) => ({ start, end, days: boundsOf(period) as Days })),
    ...spellSenses(sentence).map(({ start, end, meaning }) => ({ start, end, days: meaning as Days })),
  ];
  const isNext = (span: Span): boolean =>
    span.start >= verb.end &&
    sentence.words.slice(verb.end, span.start).every(({ role, token }) => role || IDLE.has(token.word));
  const span = periods.find(isNext);
  if (!span) return [];
  const absent = days(startOf(span.days), sentence.word(span.start - 1) === 'since' ? undefined : endOf(span.days));
  const isIdle = !periods.some(({ end }) => end <= start);
  return [{ start, end: span.end, entry: { kind: 'lapsed', absent, isIdle } }];
}

const findReturns = phraseFinder([[undefined, RETURNING]]);

const findFirsts = phraseFinder([[{ isOfNew: true }, FIRST_TIMES]]);

export const firstTimes = (sentence: Sentence): TrendWord[] =>
  findFirsts(sentence).filter(({ start }) => !sentence.periods.some((each) => holds(each, start)));

/** "What % of last year's donors gave again this year", "how many who first ordered in May came back". */
export function returns(sentence: Sentence): TrendWord[] {
  const isAsked = sentence.says(SHARES) || findCounting(sentence).length > 0;
  const { length } = wholePeriods(sentence);
  const isDated = length === 2 || (length === 1 && firstTimes(sentence).length > 0);
  const found = isAsked && isDated && !sentence.says(NEGATIONS) ? findReturns(sentence) : [];
  // Any row will do, so the verb of "ordered again" says no more.
  return found.map(({ start, end, phrase }) => {
    const { canBeVerb, role } = sentence.words[start - 1] as Word;
    return { start: phrase === 'again' && canBeVerb && !role ? start - 1 : start, end, entry: { kind: 'retention' } };
  });
}

const findEvery = phraseFinder(
  UNITS.map((unit) => [unit, `every ${unit}, every single ${unit}, each and every ${unit}`] as const),
);

/** "Who ordered every month", where "how many ordered every month" is more likely a count for each. */
export const regularities = (sentence: Sentence): TrendWord[] =>
  findEvery(sentence).flatMap(({ start, end, entry: unit }): TrendWord | [] =>
    (sentence.says('which', 'who', 'that', 'any') || end > start + 2 || sentence.word(start - 1) === 'in') &&
    !sentence.words.some(({ grading }) => grading) &&
    start > 2
      ? { start, end, entry: { kind: 'regular', unit } }
      : [],
  );

export const findCounting = phraseFinder([[{ isCounted: true }, 'how many, number of, count of']]);

/** The time in which they did have rows, and whether they are to be counted. */
export function presences(sentence: Sentence): TrendWord[] {
  const absent = [...absences(sentence), ...idlings(sentence)];
  const periods = wholePeriods(sentence).filter((span) => !absent.some((each) => encloses(each, span)));
  return [
    ...periods.map(({ start, end, period }) =>
      sentence.word(start - 1) === 'before'
        ? { start: start - 1, end, entry: { periods: [until(startOf(period))] } }
        : sentence.word(start - 1) === 'since'
          ? { start: start - 1, end, entry: { periods: [days(startOf(period))] } }
          : { start, end, entry: { periods: [boundsOf(period)] } },
    ),
    ...(periods.length === 0 ? findEarlier(sentence).map(({ start, end }) => ({ start, end, entry: {} })) : []),
    ...findCounting(sentence),
  ];
}
