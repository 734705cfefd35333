/** Text that is really numbers: durations, weights, and figures such as 1.2M. */
import { conversion } from '../../english/index.ts';
import { CURRENCY_CODES, readAmount } from '../../text/cells.ts';
import { CLOCK, isScaled, isTimeUnit, type Notation, partsOf, unitNamed } from '../../tidy/cells/quantities.ts';
import { CURRENCY_OF_SIGN } from '../../tidy/cells/words.ts';
import { endsIn, hasWord, readColumnName, soundsLikeKey, type Words } from '../inference/names.ts';
import { BRIEF, DURATION, LABEL, LENGTH, TIME_OF_DAY, VARIETY } from './cues.ts';

const SIGN = new RegExp(`[A-Z]{0,2}\\p{Sc}|${CURRENCY_CODES}`, 'u');
/** So many values are enough to tell how a column is written. */
const SAMPLE = 200;
/** Few things happen only before this hour. */
const SMALL_HOURS = 5;
const NOON = 12;
/** More different values than this are no list of varieties. */
const MOST_VARIETIES = 12;

function areDurations(clocks: readonly string[], words: Words, named: string | undefined): boolean {
  const hours = clocks.map((clock) => Number(CLOCK.exec(clock)?.[3]));
  const isTimeOfDay = hasWord(words, TIME_OF_DAY) && !words.includes('duration');
  if (isTimeUnit(named) || (hasWord(words, DURATION) && !isTimeOfDay) || /^time (to|in|on)\b/.test(words.join(' ')))
    return true;
  // Timetables run past 24:00 too.
  const latest = Math.max(...hours);
  // Nor is much done just after midnight by those who do nothing in the afternoon.
  const isBrief = latest < SMALL_HOURS || (hours.includes(0) && latest <= NOON);
  return !isTimeOfDay && words.includes('time') && (latest >= 30 || isBrief);
}

/** The unit that most values have, and the larger of two that tie. */
function commonest(units: readonly string[]): string | undefined {
  const count = (unit: string): number => units.filter((each) => each === unit).length;
  return [...new Set(units)].sort((a, b) => count(b) - count(a) || (conversion(b, a) ?? 1) - 1)[0];
}

function unitIn(texts: readonly string[], words: Words, named: string | undefined): string | undefined {
  const parts = texts.map(partsOf);
  const written = parts.flat().map(({ word }) => word);
  const isTime =
    isTimeUnit(named) ||
    written.some((word) => word !== 'm' && isTimeUnit(unitNamed(word, true))) ||
    ((hasWord(words, DURATION) || words.includes('time')) && !hasWord(words, LENGTH) && words.at(-1) !== 'total');
  const isLength = hasWord(words, LENGTH) || conversion(named, 'meter') !== undefined;
  if (!isTime && !isLength && written.every((word) => word === 'm' || !unitNamed(word, false))) return undefined;
  const units = written.flatMap((word) => unitNamed(word, isTime) ?? []);
  if (units.some((unit) => unit === named || conversion(unit, named))) return named;
  if (isTime && units.includes('hour')) return 'hour';
  return commonest(parts.flatMap(([first]) => (first && unitNamed(first.word, isTime)) || []));
}

/** The currencies that some figures are written with. */
export const signsIn = (values: readonly (string | number)[]): string[] => [
  ...new Set(values.flatMap((value) => SIGN.exec(String(value))?.map((sign) => CURRENCY_OF_SIGN[sign] ?? sign) ?? [])),
];

/** How a column's texts would be read as quantities, if its name allows that they are. */
export function notationOf(heading: string, words: Words, values: readonly string[]): Notation | undefined {
  const texts = values.slice(0, SAMPLE).map((value) => value.trim());
  const isVariety = endsIn(words, VARIETY) || words[0] === 'option';
  if (soundsLikeKey(words) || (isVariety && (values.length <= MOST_VARIETIES || words.at(-1) !== 'size')))
    return undefined;
  const named = readColumnName(heading).unit?.unit;
  const figures = texts.flatMap((text) => /\d[\d.,]*\d/.exec(text) ?? []);
  const mark = figures.some((figure) => !readAmount(figure, '.') && readAmount(figure, ',')) ? ',' : '.';
  const clocks = texts.filter((text) => CLOCK.test(text));
  if (clocks.length > 0) {
    if (!areDurations(clocks, words, named)) return undefined;
    const isMixed = new Set(clocks.map((clock) => clock.split(':').length)).size > 1;
    const isBrief = named === 'minute' || hasWord(words, BRIEF) || /(?<!:)\bmm?:ss/i.test(heading);
    const unit = isTimeUnit(named) ? named : isBrief ? 'minute' : 'hour';
    return { unit, mark, ...((isMixed || isBrief) && { minutesFirst: true }) };
  }
  const unit = unitIn(texts, words, named);
  if (unit) return { unit, mark };
  const scaled = texts.filter(isScaled);
  // Seats and flats run 12A, 12B, 12C, so a B alone shows no billions.
  const isCodes = scaled.every((text) => /^\d+b$/i.test(text)) || hasWord(words, LABEL);
  return scaled.length > 0 && !isCodes && signsIn(values).length < 2 ? { mark } : undefined;
}
