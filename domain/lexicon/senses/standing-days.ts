/** Words that ask how things stood: on a day, or at the end of each period. */

import { coincide, overlap } from '../../chart/edge.ts';
import { UNITS } from '../../text/time/calendar.ts';
import { soFar } from '../../text/time/comparing.ts';
import { end as endOf, fromToday, moved, NEXT_DAY, start as startOf, until } from '../../text/time/moves.ts';
import { UNITS as UNIT_WORDS } from '../../text/time/words.ts';
import { mentioning, wordSet } from '../../text/word-lists.ts';
import { isFirm } from '../mentions.ts';
import type { Sentence } from '../sentence.ts';
import { AVERAGE } from './average-days.ts';
import { wholePeriods } from './compared-periods.ts';
import { phraseFinder } from './keywords.ts';
import type { TrendWord } from './trend-cues.ts';
import { IN_FORCE, IN_THE_BANK, LEVELS, unitOfAdverb } from './trend-word-list.ts';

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
const findFirstDays = phraseFinder(
  UNITS.map(
    (unit) =>
      [
        unit,
        ['start', 'beginning', 'first', '1st', 'first day']
          .flatMap((day) => [`${day} of each ${unit}`, `${day} of every ${unit}`])
          .join(', '),
      ] as const,
  ),
);
const findEarlier = phraseFinder(
  UNITS.map((unit) => [unit, `${unit} before, ${unit} before that, ${unit} earlier, ${unit} prior`] as const),
);
const findStates = phraseFinder([[undefined, IN_FORCE]]);
const findBank = phraseFinder([[undefined, IN_THE_BANK]]);
const findAsking = phraseFinder([[{}, 'how big, how large']]);
const MOVEMENTS = wordSet('new lost churned churn added gained created generated cancelled expansion contraction');
const SAYS_LEVEL = mentioning(LEVELS);

export const speaksOfLevel = (sentence: Sentence): boolean =>
  SAYS_LEVEL.test(sentence.phrase()) && !sentence.says(MOVEMENTS);

export const speaksOfState = (sentence: Sentence): boolean =>
  findStates(sentence).length > 0 || sentence.says('unpaid', 'paying');

/** "Active members by month" and "open bugs over time" are how many there were, where "open deals by month" go by a date. */
export const followsState = (sentence: Sentence): boolean =>
  speaksOfState(sentence) &&
  (sentence.says('active', 'employed', 'enrolled', 'subscribed', 'trend') || sentence.phrase().includes('over time')) &&
  !sentence.says(MOVEMENTS) &&
  !sentence.mentions.some(
    (each) =>
      each.name.attribute?.type === 'date' &&
      each.literal &&
      !UNIT_WORDS[sentence.word(each.start)] &&
      !findStates(sentence).some((state) => overlap(state, each)) &&
      sentence.word(each.start) !== 'time',
  );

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

/** "MRR in June" is how it stood when June ended, and "a year ago" is a day. A pipeline for June closes in June. */
function impliedDays(sentence: Sentence): TrendWord[] {
  const [span, another] = wholePeriods(sentence);
  if (!span || another || span.period.from > sentence.today || followsDate(span.start, sentence)) return [];
  const { start, end } = span;
  const isAgo = sentence.word(end - 1) === 'ago';
  const isLevel = speaksOfLevel(sentence) && !sentence.says('pipeline', 'since', 'before', 'after');
  const isHeld = findStates(sentence).length > 0 || speaksOfStanding(sentence) || sentence.says('have', 'had');
  const day = isAgo && sentence.periods.find((each) => coincide(each, span) && each.period.unit === 'day');
  if (day ? !isHeld : !isLevel) return [];
  const last = endOf(soFar((day || span).period, sentence.today));
  return [{ start, end, entry: { kind: 'standing', until: until(last), isAssumed: true } }];
}

/** "Average headcount", "average month-end balance". */
const averages = (sentence: Sentence): TrendWord[] =>
  sentence.tokens.flatMap(({ word }, start): TrendWord | [] => {
    const next = unitOfAdverb(sentence.word(start + 1));
    const end = start + (next ? 2 : 1);
    const isOfLevel =
      /^(headcount|head count|backlog) /.test(`${sentence.word(end)} ${sentence.word(end + 1)} `) ||
      findEnds(sentence).some((each) => each.start === end);
    return AVERAGE.has(word) && isOfLevel
      ? { start, end, entry: { kind: 'standing', isAveraged: true, ...(next && { unit: next }) } }
      : [];
  });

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
    ...(points.length + ends.length > 0 ? [] : impliedDays(sentence)),
    ...averages(sentence),
    ...findFirstDays(sentence).map(
      ({ entry: unit, start, end }): TrendWord => ({
        start,
        end,
        entry: { kind: 'standing', unit, isPlain: true, onFirstDay: true },
      }),
    ),
    ...(sentence.recent.size > 0 && sentence.contentWords.length <= 3 ? findEarlier(sentence) : []).map(
      ({ entry: back, start, end }): TrendWord => ({ start, end, entry: { kind: 'standing', back } }),
    ),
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
