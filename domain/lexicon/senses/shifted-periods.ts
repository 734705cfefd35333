import type { Leaf, Span } from '../../chart/edge.ts';
import { unique } from '../../meaning/canonical.ts';
import { conditionsIn } from '../../meaning/frames/condition-lists.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { add, partsOf, UNITS, type Unit } from '../../text/time/calendar.ts';
import { type Days, days, end as endOf, moved, shifted, start as startOf, until } from '../../text/time/moves.ts';
import { wordSet } from '../../text/word-lists.ts';
import type { Sentence } from '../sentence.ts';
import { mannerOf } from './dialogue/cues.ts';
import { phraseFinder } from './keywords.ts';
import { sense } from './sense.ts';

const PERIOD_NOUNS = wordSet('day month quarter period time dates');

interface Period extends Days {
  readonly from: string;
  readonly to: string;
}

type Shift = (period: Period) => Partial<Period> & { readonly unit?: Unit };

const unitOf = ({ from, to }: Period): Unit | undefined => UNITS.find((unit) => add(from, 1, unit) === to);

/** "The year before" March is the March before, and "the month before" a day is the month before that day's. */
const movedBy =
  (count: number, unit: Unit): Shift =>
  (period) => {
    const own = unitOf(period);
    if (unit === 'year' || own === unit) return { ...shifted(period, [count, unit]), unit: own };
    const from = moved(startOf(period), unit, [count, unit]);
    return { ...days(from, moved(from, [1, unit])), unit };
  };

const SHIFTS: readonly (readonly [Shift, string])[] = [
  ...UNITS.flatMap((unit) => [
    [
      movedBy(-1, unit),
      `${unit} before, ${unit} before that, ${unit} prior, ${unit} earlier, previous ${unit}, prior ${unit}, preceding ${unit}`,
    ] as const,
    [movedBy(1, unit), `${unit} after, ${unit} after that, ${unit} later, following ${unit}`] as const,
    [(period: Period) => ({ ...period, unit: unitOf(period) }), `that ${unit}, same ${unit}`] as const,
  ]),
  [
    movedBy(-1, 'year'),
    [...UNITS.slice(0, -1), 'period', 'time', 'dates']
      .flatMap((noun) => [`same ${noun} last year`, `same ${noun} a year ago`, `same ${noun} the year before`])
      .join(', '),
  ],
  [(period) => period, 'that period, same period, that time'],
  [(period) => until(startOf(period)), 'before that, before then, earlier than that, prior to that'],
  [(period) => days(endOf(period)), 'after that, after then, since then, since that, later than that'],
];

const findShifts = phraseFinder(SHIFTS);

/** "The 30 days before that". */
const earlierWindows = (sentence: Sentence): (Span & { entry: Shift })[] =>
  sentence.numbers.flatMap(({ start, end, value }) => {
    const unit = UNITS.find((each) => sentence.word(end) === `${each}s`);
    if (!unit || !Number.isInteger(value) || value > 1000 || !/^(before|prior)$/.test(sentence.word(end + 1)))
      return [];
    const last = sentence.word(end + 2) === 'that' ? end + 3 : end + 2;
    const entry: Shift = (period) => days(moved(startOf(period), [-value, unit]), startOf(period));
    return sentence.isMark(last) ? { start, end: last, entry } : [];
  });

/** "March 2020", then "and April?": a month or a quarter is of the year in view, where that is not the year just gone. */
const inSameYear = (sentence: Sentence): (Span & { entry: Shift })[] =>
  mannerOf(sentence).form !== 'fragment' || sentence.periods.length !== 1
    ? []
    : sentence.periods.flatMap(({ start, end, period }) => {
        const isYearless = period.month !== undefined || (end === start + 1 && /^q[1-4]$/.test(sentence.word(start)));
        const entry: Shift = ({ from, to }) => {
          const isFar = from < add(sentence.today, -1, 'year') || from > sentence.today;
          const moves = (years: number): Period => ({
            from: add(period.from, years, 'year'),
            to: add(period.to, years, 'year'),
          });
          const years = partsOf(from).year - partsOf(period.from).year;
          // January follows December.
          const next = moves(years + 1).from === to && unitOf({ from, to }) === period.unit;
          return isFar ? { ...moves(next ? years + 1 : years), unit: unitOf(period) } : {};
        };
        return isYearless ? [{ start, end, entry }] : [];
      });

/** "The same quarter in 2024". */
const inOtherYear = (sentence: Sentence): (Span & { entry: Shift })[] =>
  sentence.periods.flatMap(({ start, end, period }) => {
    const noun = start - (['in', 'of', 'for'].includes(sentence.word(start - 1)) ? 2 : 1);
    const isSame = sentence.word(noun - 1) === 'same' && PERIOD_NOUNS.has(sentence.word(noun));
    const entry: Shift = ({ from, to }) =>
      movedBy(partsOf(period.from).year - partsOf(from).year, 'year')({ from, to });
    const isYear = period.unit === 'year' && sentence.tokens[start]?.kind === 'number';
    return isSame && isYear ? { start: noun - 1, end, entry } : [];
  });

/** "The month before", "since then": periods that are told from the one in the last question. */
export function shiftedPeriods(sentence: Sentence, frame: Frame): Leaf[] {
  const found = [
    ...findShifts(sentence).filter(({ end }) => !sentence.counts(end) || sentence.word(end - 1) === 'year'),
    ...earlierWindows(sentence),
    ...inSameYear(sentence),
    ...inOtherYear(sentence),
  ];
  if (found.length === 0) return [];
  const dated = conditionsIn(frame).filter((each) => each.kind === 'during');
  const periods = unique(dated.flatMap(({ from, to, whence }) => (from && to ? { from, to, whence } : [])));
  return found.flatMap(({ entry: shift, start, end }) => {
    const own = [end - start > 2 && 'refer:period:long', sentence.counts(start) && 'refer:period:counted'];
    const features = ['period', 'refer', 'refer:period', ...own];
    const moved = periods.map(shift).filter(({ from, to }) => from || to);
    return moved.map((period) => sense({ start, end }, 'literal', { kind: 'time', ...period }, features));
  });
}
