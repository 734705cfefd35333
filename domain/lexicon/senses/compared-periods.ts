/** The periods of a message that compares some. */

import { coincide, encloses, outspans, overlap } from '../../chart/edge.ts';
import { same } from '../../meaning/canonical.ts';
import { conditionFrame } from '../../meaning/frames/frames.ts';
import type { Condition } from '../../meaning/graph.ts';
import { attributeTerm } from '../../meaning/terms.ts';
import { grouped } from '../../text/groups.ts';
import { memoised } from '../../text/remembered.ts';
import { add, partsOf } from '../../text/time/calendar.ts';
import type { PeriodSpan } from '../../text/time/index.ts';
import {
  type Day,
  type Days,
  days,
  start as firstDay,
  fromToday,
  end as lastBound,
  moved,
  NEXT_DAY,
} from '../../text/time/moves.ts';
import { boundsOf } from '../../text/time/period.ts';
import { MONTHS, UNITS as UNIT_WORDS } from '../../text/time/words.ts';
import { wordSet } from '../../text/word-lists.ts';
import type { Sentence } from '../sentence.ts';
import { phraseFinder } from './keywords.ts';
import { speaksOfLevel, standingCues } from './standing-days.ts';
import type { TrendWord } from './trend-cues.ts';
import { OF_COMPARISONS } from './trend-word-list.ts';

const findDetails = phraseFinder(OF_COMPARISONS);
const BASING = wordSet('on vs versus v against than to with from of');
const LINKS = wordSet('from between to and');

/** "The month before", "the same period last year". */
export const relativeIn = (sentence: Sentence): TrendWord[] => [
  ...findDetails(sentence).filter(({ entry, start, end }) => entry.back && end > start + 1),
  ...windowsBefore(sentence),
];

/** "The 12 months before that", "the previous 12", of a period as long. */
export const windowsBefore = (sentence: Sentence): TrendWord[] =>
  sentence.numbers.flatMap(({ start, end }): TrendWord | [] => {
    const at = UNIT_WORDS[sentence.word(end)] ? end + 1 : end;
    const isAgain = sentence.periods.some(
      (each) => each.end < start && sentence.wordsIn(each).includes(sentence.word(start)),
    );
    const last = at + (['that', 'it', 'them'].includes(sentence.word(at + 1)) ? 2 : 1);
    if (isAgain && at === end && /^(previous|prior)$/.test(sentence.word(start - 1)))
      return { start: start - 1, end, entry: { back: 'period' } };
    return isAgain && /^(before|prior)$/.test(sentence.word(at)) ? { start, end: last, entry: { back: 'period' } } : [];
  });

/** The word before a position, past an "in" or a "the". */
const leadOf = (sentence: Sentence, start: number): string =>
  sentence.word(
    sentence.tokens.findLastIndex(
      ({ word }, at) => at < start && !['in', 'the', 'did', 'we', 'it', 'they'].includes(word),
    ),
  );

/** Some period is what one of these words compares with: "than in May", "ahead of last year". */
export const comparesWith = (sentence: Sentence, ...leads: string[]): boolean =>
  [...sentence.periods, ...relativeIn(sentence)].some(
    // "More than 30 days ago" is no comparison.
    ({ start, end }) =>
      leads.includes(leadOf(sentence, start)) &&
      !(sentence.word(end - 1) === 'ago' && /^(more|less)$/.test(sentence.word(start - 2))),
  );

/** In "Q1 vs Q2 2024" the year is of both. */
function placed(span: PeriodSpan, next: PeriodSpan | undefined): Days {
  const { from, to, recurs } = span.period;
  const other = next?.period;
  if (
    !recurs ||
    !other ||
    other.recurs ||
    other.unit !== span.period.unit ||
    other.from.slice(4) === from.slice(4) ||
    other.whence
  )
    return boundsOf(span.period);
  const years = partsOf(other.from).year - partsOf(from).year;
  return { from: add(from, years, 'year'), to: add(to, years, 'year') };
}

/** Those that are no part of a longer one. */
export const wholePeriods = ({ periods }: Sentence): PeriodSpan[] =>
  periods.filter(
    (span, at) => !periods.some((other, place) => outspans(other, span) || (place < at && coincide(other, span))),
  );

/** A range on its own is its two ends: "from Q2 to Q3". `isAlong` says that it may also be followed period by period. */
export function comparedPeriods(sentence: Sentence, isAlong: boolean): TrendWord[] {
  const relative = relativeIn(sentence);
  // 2021-22 is two years, unless the data has a season of that name.
  const seasons = comparedValues(sentence).filter(
    ({ start, end }) => end > start + 1 || /\d[-/]\d/.test(sentence.word(start)),
  );
  const whole = wholePeriods(sentence).filter(
    (span) => !relative.some((other) => encloses(other, span)) && !seasons.some((other) => overlap(other, span)),
  );
  return whole.flatMap((span, at): TrendWord[] => {
    const { start, end, period } = span;
    const [bounds, lead, first] = [placed(span, whole[at + 1]), leadOf(sentence, start), sentence.word(start)];
    if (lead === 'since') {
      const periods = [days(firstDay(bounds), fromToday(sentence.today, NEXT_DAY))];
      return [{ start: start - 1, end, entry: { periods, isStretch: true } }];
    }
    // "The last 30 days vs the previous 30 days".
    if (at > 0 && /^(previous|prior)$/.test(first)) return [{ start, end, entry: { back: 'period' } }];
    // In "up on last year, Jan-Jul vs Jan-Jul" the second only says that the months are the same.
    if (whole.slice(0, at).some((other) => same(boundsOf(other.period), bounds))) return [{ start, end, entry: {} }];
    const isBase = BASING.has(lead) && (lead !== 'of' || sentence.says('ahead'));
    const own: TrendWord = { start, end, entry: isBase ? { base: bounds } : { periods: [bounds] } };
    const isPair = whole.length + relative.length === 1 && sentence.wordsIn(span).some((word) => LINKS.has(word));
    if (!isPair || !period.ends || period.ends.some(({ unit }) => unit === 'day')) return [own];
    return [{ start, end, entry: { periods: period.ends.map(boundsOf) } }, ...(isAlong ? [own] : [])];
  });
}

const OF_TIME = wordSet('year fy season term period quarter month week sprint wave round');

const monthNumbers = new Map(Object.entries(MONTHS));
const monthIn = (value: string): number => monthNumbers.get(value.toLowerCase()) ?? 0;
const yearIn = (value: string): number => Number(/(19|20)\d\d/.exec(value)?.[0] ?? 0);

/** Where a value's words have no month, a number orders it: 2021-22, Sprint 9. */
const inTime = (a: string, b: string): number =>
  monthIn(a) - monthIn(b) || yearIn(a) - yearIn(b) || a.localeCompare(b, 'en', { numeric: true });

/** Two values of a column that names periods: "2022-23 compared with 2021-22". */
export function comparedValues({ exactValues, schema }: Sentence): TrendWord[] {
  const timely = exactValues.filter(({ attribute, values: [value] }) => {
    const { type, words } = schema.attribute(attribute);
    return (
      type === 'text' && words.some((word) => OF_TIME.has(word)) && (/\d/.test(`${value}`) || monthIn(`${value}`) > 0)
    );
  });
  return [...grouped(timely, ({ attribute }) => attribute)].flatMap(([id, said]) => {
    const ordered = said.map(({ values: [value] }) => `${value}`).sort(inTime);
    const sides = ordered.map((value): Condition => ({ kind: 'is', term: attributeTerm(id), values: [value] }));
    const values = conditionFrame(schema.attribute(id).entity, sides);
    return said.length === 2 ? said.map(({ start, end }) => ({ start, end, entry: { values } })) : [];
  });
}

/** The days on which a level is compared: "at the start of the year vs now", "since the end of March". */
export const comparedDays = memoised((sentence: Sentence): TrendWord[] => {
  const cues = speaksOfLevel(sentence)
    ? standingCues(sentence).filter(({ entry }) => entry.until && !entry.isAssumed)
    : [];
  const tomorrow = fromToday(sentence.today, NEXT_DAY);
  const dayBefore = (next: Day): Days => days(moved(next, [-1, 'day']), next);
  const said = cues.map(({ start, end, entry }): TrendWord => {
    const next = lastBound(entry.until as Days) as Day;
    const lead = sentence.word(start - 1) === 'the' ? start - 2 : start - 1;
    if (sentence.word(lead) === 'since')
      return { start: lead, end, entry: { periods: [days(next, tomorrow)], isStretch: true } };
    // A report has a figure for the month, and none for its last day.
    const whole = wholePeriods(sentence).find((each) => each.end === end && each.period.to === next.iso);
    return { start, end, entry: { periods: [whole ? boundsOf(whole.period) : dayBefore(next)] } };
  });
  const now = sentence.tokens.findIndex(({ word }) => word === 'now');
  return said.length === 1 && now > 0
    ? [...said, { start: now, end: now + 1, entry: { periods: [dayBefore(tomorrow)] } }]
    : said;
});
