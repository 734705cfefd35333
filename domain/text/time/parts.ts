/** The small constituents that dates and periods are made of. */
import { readNumeral } from '../numerals.ts';
import { partsOf } from './calendar.ts';
import { newYear } from './mentions.ts';
import { type Day, moved } from './moves.ts';
import { either, lookup, optional, type Pattern, rule, shaped, shared, token, word } from './patterns.ts';
import { DOUBTFUL_NAMES, MONTHS, OFFSETS, WEEKDAYS } from './words.ts';

/** A year of two digits is at most this far ahead; any more and it is of the last century. */
const YEARS_AHEAD = 15;

export const the = optional(word('the'));
export const of = optional(word('of'));
export const comma = optional(word(','));
export const offset = lookup(OFFSETS);
export const weekday = lookup(WEEKDAYS);

export const month = lookup(MONTHS);
/** The full stop of "Sept. 7". */
export const dot = optional(word('.'));

/** A name that stands alone, where it may be some other word. */
export function named(names: Readonly<Record<string, number>>): Pattern<{ value: number; doubtful: boolean }> {
  const entries = Object.entries(names).map(([name, value]) => [name, { value, doubtful: DOUBTFUL_NAMES.has(name) }]);
  return lookup(Object.fromEntries(entries));
}

const numeral = shared(({ tokens }, at) => {
  const found = readNumeral(tokens, at);
  return found && Number.isInteger(found.value) && found.value > 0 ? [{ end: found.end, value: found }] : [];
});

export const count = rule([numeral], ([{ value, ordinal }]) => (ordinal ? undefined : value));
export const ordinal = rule([numeral], ([{ value, ordinal }]) => (ordinal ? value : undefined));

const twoDigits = token((each) => (/^\d\d?$/.test(each) ? Number(each) : undefined));

/** 17, 17th, seventeenth */
export const day = shared(rule([either(twoDigits, ordinal)], ([value]) => (value <= 31 ? value : undefined)));

export function fullYear(digits: string, today: Day): number {
  if (digits.length > 2) return Number(digits);
  const latest = partsOf(today.iso).year + YEARS_AHEAD;
  return latest - ((latest - Number(digits)) % 100);
}

/** A year is its first day. */
export const yearNumber: Pattern<Day> = token((each) =>
  /^(?:1\d{3}|20\d\d|2100)$/.test(each) ? newYear(Number(each)) : undefined,
);

export const year = shared(
  either(
    yearNumber,
    // the year 2005
    rule([the, word('year'), of, yearNumber], ([, , , value]) => value),
    // last year
    rule([offset, word('year yr')], ([years], today) => moved(today, 'year', [years, 'year'])),
  ),
);

/** The year after a month, a day or a quarter: ", 2026", "of last year". */
export const ofYear = optional(rule([optional(word(', of in')), year], ([, value]) => value));

function clock(hours: string, minutes: string, seconds: string, half: string | undefined): string | undefined {
  const hour = half ? (Number(hours) % 12) + (half.startsWith('p') ? 12 : 0) : Number(hours);
  if (Number(hours) > (half ? 12 : 23)) return undefined;
  return `${String(hour).padStart(2, '0')}:${minutes}:${seconds}`;
}

const halfDay = word('am pm a.m. p.m.');

export const time = either(
  // 15:06:20, 3:30pm, 3:30 pm
  rule(
    [shaped(/^(\d\d?):([0-5]\d)(?::([0-5]\d)(?:\.\d+)?)?([ap]m)?$/), optional(halfDay)],
    ([[hours = '', minutes = '', seconds = '00', attached], half]) => clock(hours, minutes, seconds, attached ?? half),
  ),
  // 3 pm
  rule([shaped(/^(\d\d?)$/), halfDay], ([[hours = ''], half]) => clock(hours, '00', '00', half)),
);
