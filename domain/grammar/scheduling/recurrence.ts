import type { Leaf } from '../../chart/edge.ts';
import { editDistance } from '../../lexicon/edit-distance.ts';
import { sense } from '../../lexicon/senses/sense.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { LAST_DATE, type Recurrence } from '../../meaning/acts.ts';
import { WEEKDAYS } from '../../meaning/graph.ts';
import { wordSet } from '../../text/word-lists.ts';

const MORNING = 9 * 60;
const PARTS_OF_DAY = new Map(
  Object.entries({ morning: MORNING, afternoon: 14 * 60, evening: 18 * 60, night: 21 * 60 }),
);
const NAMED_TIMES = new Map(Object.entries({ noon: 12 * 60, midday: 12 * 60, midnight: 0 }));
const HOUR_NAMES = 'one two three four five six seven eight nine ten eleven twelve'.split(' ');
const UNITS = new Map(
  Object.entries({ hourly: 'hour', daily: 'day', weekly: 'week', monthly: 'month' }).flatMap(([adverb, unit]) => [
    [adverb, unit],
    [unit, unit],
  ]),
);
const SPANS = new Map(Object.entries({ weekday: [1, 2, 3, 4, 5], workday: [1, 2, 3, 4, 5], weekend: [6, 7] }));
const DATES = new Map(Object.entries({ first: 1, start: 1, last: LAST_DATE, end: LAST_DATE }));
const RANGES = new Set(['to', 'through', '-', '–']);
const GLUE = new Set(['every', 'each', 'on', 'at', 'in', 'the', 'of', 'and', '&', "o'clock", 'oclock']);
/** Nobody means a report "at 5" for before dawn. */
const FIRST_MORNING_HOUR = 7;

function weekdayNamed(word: string): number {
  const isIt = (name: string): boolean =>
    (word.length >= 3 && name.startsWith(word)) || (word.length >= 6 && editDistance(word, name, 1) <= 1);
  return WEEKDAYS.findIndex((name) => isIt(name.toLowerCase())) + 1;
}

function minutesOf(clock: string, half: string | undefined): number | undefined {
  const [, hours = '', minutes = '0'] = /^(\d\d?)(?:[:.]([0-5]\d))?$/.exec(clock) ?? [];
  const hour = hours ? Number(hours) : HOUR_NAMES.indexOf(clock) + 1 || Number.NaN;
  if (!(hour < 24) || (half === 'am' && hour > 12)) return undefined;
  const isLate = half ? half === 'pm' : hour < FIRST_MORNING_HOUR && !hours.startsWith('0');
  return ((half || isLate ? hour % 12 : hour) + (isLate ? 12 : 0)) * 60 + Number(minutes);
}

const piecesOf = (text: string): string[] =>
  text
    .toLowerCase()
    .replace(/([ap])\.m\.?/g, '$1m')
    .match(/\d+(?:[:.]\d+|st|nd|rd|th)?|[\p{L}']+|[^\s,]/gu) ?? [];

/** "Every Monday and Thursday at 9:30". Nothing unless every word has its place: "every other week" is not weekly. */
export function readRecurrence(text: string): Recurrence | undefined {
  const words = piecesOf(text);
  const [weekdays, units, clocks, dates]: [number[], string[], string[], number[]] = [[], [], [], []];
  let half: string | undefined;
  let partOfDay: number | undefined;
  for (const [index, word] of words.entries()) {
    const [previous = '', next = ''] = [words[index - 1], words[index + 1]];
    const span = SPANS.get(word.replace(/s$/, ''));
    const date = DATES.get(word) ?? Number(/^(\d+)[a-z]{2}$/.exec(word)?.[1]);
    if (UNITS.has(word)) units.push(UNITS.get(word) as string);
    else if (span) weekdays.push(...span);
    else if (weekdayNamed(word)) weekdays.push(weekdayNamed(word));
    else if (RANGES.has(word) && weekdayNamed(previous) && weekdayNamed(next))
      for (let day = weekdayNamed(previous); day !== weekdayNamed(next); day = (day % 7) + 1) weekdays.push(day);
    else if (date >= 1 && date <= LAST_DATE) dates.push(date);
    else if (word === 'am' || word === 'pm') half = word;
    else if (PARTS_OF_DAY.has(word)) partOfDay = PARTS_OF_DAY.get(word);
    else if (NAMED_TIMES.has(word)) clocks.push(word);
    else if (minutesOf(word, undefined) !== undefined && previous !== 'every') clocks.push(word);
    else if (!GLUE.has(word)) return undefined;
  }
  const recurs = words.some((word) => /^(every|each|.+ly|.+(day|end)s)$/.test(word));
  const [clock] = clocks;
  if (!recurs || clocks.length > 1 || dates.length > 1) return undefined;
  if (units.includes('hour')) return words.every((word) => GLUE.has(word) || /^hour/.test(word)) ? {} : undefined;
  half ??= partOfDay === undefined ? undefined : partOfDay === MORNING ? 'am' : 'pm';
  const minutes = clock ? (NAMED_TIMES.get(clock) ?? minutesOf(clock, half)) : (partOfDay ?? MORNING);
  if (minutes === undefined) return undefined;
  if (units.includes('month')) return weekdays.length > 0 ? undefined : { date: dates[0] ?? 1, minutes };
  if (dates.length > 0) return undefined;
  if (weekdays.length > 0) return { weekdays: [...new Set(weekdays)].sort(), minutes };
  if (units.includes('week')) return { weekdays: [1], minutes };
  return units.length > 0 || partOfDay !== undefined ? { minutes } : undefined;
}

const DELIVERING = wordSet('post send share dm schedule remind show tell give');
const RECURRING = /^(every|each|hourly|daily|weekly|monthly|\w+(day|end)s)$/;
const MARKS = wordSet('am pm a p m . :');
const LONGEST_TIMING = 16;

const isOfTiming = (word: string): boolean =>
  /^\d/.test(word) ||
  weekdayNamed(word) > 0 ||
  HOUR_NAMES.includes(word) ||
  [UNITS, SPANS, DATES, PARTS_OF_DAY, NAMED_TIMES, RANGES, GLUE, MARKS].some(
    (list) => list.has(word) || list.has(word.replace(/s$/, '')),
  );

/** The runs of words that could be a timing or a part of one, in a message that could set a schedule. */
export function timingSenses({ says, tokens }: Sentence): Leaf[] {
  if (!says(DELIVERING) || !says(RECURRING)) return [];
  const fits = tokens.map(({ word, quote }) => word !== '' && quote === undefined && piecesOf(word).every(isOfTiming));
  // The hyphen of "mon-fri" is no token.
  const pieces = tokens.map(
    ({ text, spaced, start }, at) => (spaced ? ' ' : start > (tokens[at - 1]?.end ?? start) ? '-' : '') + text,
  );
  return tokens.flatMap((_, start) => {
    const length = Math.min(fits.indexOf(false, start) - start, LONGEST_TIMING);
    return Array.from({ length }, (_, more) => start + more + 1).map((end) =>
      sense({ start, end }, 'timing', pieces.slice(start, end).join(''), []),
    );
  });
}
