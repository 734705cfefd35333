/** The numbers of a running figure: how many periods it takes in, and what it is to reach. */

import { holds } from '../../chart/edge.ts';
import type { Trend } from '../../meaning/frames/trend.ts';
import { UNITS } from '../../text/time/calendar.ts';
import { UNITS as UNIT_WORDS } from '../../text/time/words.ts';
import type { Sentence } from '../sentence.ts';
import { phraseFinder } from './keywords.ts';
import type { TrendWord } from './trend-cues.ts';
import { PASSING, unitOfAdverb } from './trend-word-list.ts';

const MOST_PERIODS = 400;
const findPassing = phraseFinder([[undefined, PASSING]]);

/** The "7-day" of a moving average, or its "over 7 days". */
export const windowsIn = (sentence: Sentence): TrendWord[] =>
  sentence.numbers.flatMap(({ start, end, value }) => {
    const unit = UNIT_WORDS[sentence.word(end)];
    const isLength = Number.isInteger(value) && value > 1 && value <= MOST_PERIODS;
    const isNamed = unit !== undefined || /^periods?$/.test(sentence.word(end));
    const isPeriod = sentence.periods.some(
      (period) => holds(period, start) && sentence.word(period.start) !== 'trailing',
    );
    const first = sentence.word(start - 1) === 'over' ? start - 1 : start;
    return isLength && isNamed && !isPeriod ? { start: first, end: end + 1, entry: { length: value, unit } } : [];
  });

const findWithin = phraseFinder(
  UNITS.map(
    (unit) =>
      [unit, ['a', 'per', 'in a', 'in one', 'in a single'].map((lead) => `${lead} ${unit}`).join(', ')] as const,
  ),
);

/** "When did we pass 1m" is about the running total, and "when did we first pass 20k in a month" about each month's own. */
export function milestones(sentence: Sentence): TrendWord[] {
  const asksWhen =
    sentence.says('when') ||
    (sentence.says('what', 'which') && sentence.says('date', ...UNITS) && sentence.says('did'));
  return (asksWhen ? findPassing(sentence) : []).flatMap(({ start, end }): TrendWord[] => {
    const number = sentence.numbers.find((each) => each.start === end);
    if (!number || sentence.word(start - 1) === 'last') return [];
    const within = findWithin(sentence).find((each) => each.start === number.end);
    const unit = within?.entry ?? sentence.tokens.flatMap(({ word }) => unitOfAdverb(word) ?? [])[0];
    const test = { kind: 'number', comparison: '>=', value: number.value, unit: number.unit } as const;
    const entry: Trend = { kind: 'running', isPlain: true, test, ...(unit && { unit, length: 1 }) };
    return [{ start: sentence.word(start - 1) === 'first' ? start - 1 : start, end: within?.end ?? number.end, entry }];
  });
}
