/** "But not this year", "and nothing since": a time in which those of another had no rows. */

import { encloses } from '../../chart/edge.ts';
import type { Word } from '../../english/word-facts.ts';
import { days, fromToday, start as startOf } from '../../text/time/moves.ts';
import { boundsOf } from '../../text/time/period.ts';
import { wordSet } from '../../text/word-lists.ts';
import type { Sentence } from '../sentence.ts';
import { wholePeriods } from './compared-periods.ts';
import { phraseFinder } from './keywords.ts';
import { GONE_QUIET } from './trend-word-list.ts';
import type { TrendWord } from './trends.ts';

const NEGATIONS = wordSet('not nothing none never no');
const IDLE = wordSet('anything any again back yet since been after');
const ENDINGS = wordSet('since again after');
const findEarlier = phraseFinder([[undefined, 'before, previously, in the past, earlier, ever, used to']]);
/** "But has not booked anything in". */
const MOST_BETWEEN = 5;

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
    const start = [1, 2, 3].map((back) => at - back).find((each) => ['but', 'and'].includes(sentence.word(each)));
    if (!NEGATIONS.has(token.word) || !start || words.slice(start + 1, at).some(({ role }) => !role)) return [];
    if (!periods.some(({ end }) => end <= start) && !findEarlier(sentence).some(({ end }) => end <= start)) return [];
    const period = periods.find((each) => each.start > at);
    const end = period?.start ?? words.findIndex((_, place) => place > at && isMark(place));
    const between = words.slice(at + 1, end);
    const isIdle = ({ role, canBeVerb, token: { word } }: Word): boolean => !!role || canBeVerb || IDLE.has(word);
    const hasValue = sentence.exactValues.some((value) => value.start > at && value.start < end);
    const isOpen = between.some(({ token: { word } }) => ENDINGS.has(word));
    if (between.length > MOST_BETWEEN || !between.every(isIdle) || hasValue || !(period || isOpen)) return [];
    const bounds = period && boundsOf(period.period);
    const absent = bounds ? (between.at(-1)?.token.word === 'since' ? days(startOf(bounds)) : bounds) : {};
    return [{ start, end: period?.end ?? end, entry: { kind: 'lapsed', absent } }];
  });
}

export const findCounting = phraseFinder([[{ isCounted: true }, 'how many, number of, count of']]);

/** The time in which they did have rows, and whether they are to be counted. */
export function presences(sentence: Sentence): TrendWord[] {
  const absent = absences(sentence);
  const periods = wholePeriods(sentence).filter((span) => !absent.some((each) => encloses(each, span)));
  return [
    ...periods.map(({ start, end, period }) => ({ start, end, entry: { periods: [boundsOf(period)] } })),
    ...(periods.length === 0 ? findEarlier(sentence).map(({ start, end }) => ({ start, end, entry: {} })) : []),
    ...findCounting(sentence),
  ];
}
