/** The days that an average is taken over: "on a typical Monday", "per working day", "per trading day". */

import type { Leaf } from '../../chart/edge.ts';
import { WEEKDAYS } from '../../meaning/graph.ts';
import { wordSet } from '../../text/word-lists.ts';
import type { Sentence } from '../sentence.ts';
import { phraseFinder } from './keywords.ts';
import { sense } from './sense.ts';

const findDays = phraseFinder<readonly string[]>([
  [
    WEEKDAYS.slice(0, 5),
    'working day, business day, work day, workday, weekday, week day, working days, business days, weekdays',
  ],
  [WEEKDAYS.slice(5), 'weekend day, weekend days'],
  [
    [],
    'trading day, open day, active day, operating day, day open, day we were open, day we are open, day we traded, day worked, production day, school day',
  ],
  ...WEEKDAYS.map((day) => [[day], `${day}, ${day}s`.toLowerCase()] as const),
]);

export const AVERAGE = wordSet('average avg typical mean normal usual');

export function averageDays(sentence: Sentence): Leaf[] {
  return findDays(sentence).flatMap(({ entry, start, end, phrase }) => {
    const lead = sentence.word(start - 1);
    // "Per weekday" is one row for each, and "average daily sales on Mondays" has its period already.
    const isEach = (lead === 'per' || lead === 'a') && (phrase !== 'weekday' || lead === 'a');
    const isOn = lead === 'on' && phrase.endsWith('s') && !sentence.says('day', 'daily', 'vs', 'versus', 'and', 'or');
    const isMeant = AVERAGE.has(lead) || (isEach && lead === 'per') || ((isEach || isOn) && sentence.says(AVERAGE));
    return isMeant
      ? sense({ start: start - 1, end }, 'average-day', entry, [`average-day:${isOn ? 'on' : 'said'}`])
      : [];
  });
}
