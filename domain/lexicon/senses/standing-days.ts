/** Words that ask how things stood: on a day, or at the end of each period. */

import { overlap } from '../../chart/edge.ts';
import { UNITS } from '../../text/time/calendar.ts';
import { end as endOf, fromToday, moved, NEXT_DAY, start as startOf, until } from '../../text/time/moves.ts';
import { mentioning, wordSet } from '../../text/word-lists.ts';
import { isFirm } from '../mentions.ts';
import type { Sentence } from '../sentence.ts';
import { wholePeriods } from './compared-periods.ts';
import { phraseFinder } from './keywords.ts';
import { IN_FORCE, IN_THE_BANK, LEVELS } from './trend-word-list.ts';
import type { TrendWord } from './trends.ts';

const findLeads = phraseFinder<'of' | 'on' | 'end' | 'start'>([
  ['of', 'as of, as at, as on'],
  ['on', 'on, at, on the night of'],
  ['end', 'end of, close of, year end, month end, quarter end, end'],
  ['start', 'start of, beginning of'],
]);

const findEnds = phraseFinder(
  UNITS.map(
    (unit) =>
      [
        unit,
        `end of each ${unit}, end of every ${unit}, end of ${unit}, ${unit} end, ${unit} ends, each ${unit} end, eo${unit[0]}`,
      ] as const,
  ),
);
const findStarts = phraseFinder(
  UNITS.map((unit) => [unit, `at the start of the ${unit}, at the beginning of the ${unit}`] as const),
);
const findStates = phraseFinder([[undefined, IN_FORCE]]);
const findBank = phraseFinder([[undefined, IN_THE_BANK]]);
const findAsking = phraseFinder([[{}, 'how big, how large']]);
const MOVEMENTS = wordSet('new lost churned churn added gained created generated cancelled expansion contraction');
const SAYS_LEVEL = mentioning(LEVELS);

export const speaksOfLevel = (sentence: Sentence): boolean =>
  SAYS_LEVEL.test(sentence.phrase()) && !sentence.says(MOVEMENTS);

/** Of a level, or of a balance. */
export const speaksOfStanding = (sentence: Sentence): boolean =>
  speaksOfLevel(sentence) || sentence.says('balance', 'balances', 'bank');

/** In "due on 3 May" the day is of that date. "Open" is a state, though it be half of Open Date. */
function followsDate(start: number, sentence: Sentence): boolean {
  const end = sentence.words.findLastIndex(({ role }, at) => at < start && !role) + 1;
  const isState = findStates(sentence).some((state) => state.end === end) || sentence.says('not', 'unpaid', 'until');
  return (
    !isState &&
    sentence.mentions.some((each) => each.end === end && isFirm(each) && each.name.attribute?.type === 'date')
  );
}

/** "On 30 June", "as of May", "at the end of 2024", "open yesterday". */
function standingDays(sentence: Sentence): TrendWord[] {
  const leads = findLeads(sentence);
  return wholePeriods(sentence).flatMap(({ start, end, period }): TrendWord[] => {
    const at = sentence.word(start - 1) === 'the' ? start - 1 : start;
    const [lead] = leads.filter((each) => each.end === at).sort((a, b) => a.start - b.start);
    const after = leads.find((each) => each.start === end && each.entry === 'end' && !each.phrase.endsWith('of'));
    const how =
      after?.entry ?? lead?.entry ?? (findStates(sentence).some((state) => state.end === start) ? 'on' : undefined);
    const first =
      leads.find((each) => each.entry === 'of' && lead && [0, 1].includes(lead.start - each.end))?.start ??
      lead?.start ??
      start;
    if (
      !how ||
      (how === 'on' && (period.unit !== 'day' || period.from > sentence.today)) ||
      followsDate(first, sentence)
    )
      return [];
    const last = how === 'start' ? moved(startOf(period), NEXT_DAY) : endOf(period);
    const isPlain = how !== 'on' || lead?.phrase === 'at';
    return [{ start: first, end: after?.end ?? end, entry: { kind: 'standing', until: until(last), isPlain } }];
  });
}

export function standingCues(sentence: Sentence): TrendWord[] {
  const starts = findStarts(sentence).map(
    ({ entry: unit, start, end }): TrendWord => ({
      start,
      end,
      entry: { kind: 'standing', isPlain: true, until: until(fromToday(sentence.today, unit, NEXT_DAY)) },
    }),
  );
  const points = [...standingDays(sentence), ...starts.filter(({ start }) => !followsDate(start, sentence))];
  const ends = findEnds(sentence).filter(
    (each) => !points.some((point) => overlap(point, each)) && !followsDate(each.start, sentence),
  );
  return [
    ...points,
    ...ends.map(
      ({ entry: unit, start, end }): TrendWord => ({ start, end, entry: { kind: 'standing', unit, isPlain: true } }),
    ),
  ];
}

export const standingDetails = (sentence: Sentence): TrendWord[] => [
  ...findStates(sentence).map(({ start, end }) => ({ start, end, entry: { isInForce: true } })),
  ...findBank(sentence).map(({ start, end }) => ({ start, end, entry: { isBalance: true } })),
  ...findAsking(sentence),
];
