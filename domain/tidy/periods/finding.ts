/** Finds the period that a heading or a name has in it: `Jan-25 Actual`, `Budget 2025`, `Q1 FY26`. */

import { MONTHS } from '../../text/cells.ts';
import { WEEKDAY_NAMES } from '../../text/time/words.ts';

export type Unit = 'day' | 'weekday' | 'week' | 'month' | 'period' | 'quarter' | 'year';

export interface Period {
  readonly unit: Unit;
  readonly year?: number;
  /** Its place among its like: a month, quarter, week or weekday. For a day, its month. */
  readonly number?: number;
  readonly day?: number;
  /** A day written in numbers, which may be the other way round. */
  readonly isSwappable?: boolean;
  /** Its year is not the calendar's. */
  readonly isFiscal?: boolean;
  readonly text: string;
  /** What the text says besides. */
  readonly rest: string;
}

const MONTH = String.raw`(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)(?![a-z])\.?`;
const WEEKDAY = String.raw`(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\b`;
const PARTS: Readonly<Record<string, string>> = {
  YEAR: String.raw`(?<year>(?:19|20)\d\d)`,
  YY: String.raw`'?(?<year>(?:19|20)?\d\d)`,
  MONTH: `(?<month>${MONTH})`,
  MM: '(?<number>0?[1-9]|1[0-2])',
  DAY: String.raw`(?<day>[0-3]?\d)(?:st|nd|rd|th)?`,
  WEEKDAY: `(?:${WEEKDAY},? )?`,
  _: '[-/., ]*',
};

/** The first that fits is taken. */
const FORMS: readonly (readonly [Unit, string, Partial<Period>?])[] = [
  ['day', 'YEAR[-/.]MM[-/.]DAY(?:[t ]00:00(?::00)?)?'],
  ['day', String.raw`YEAR(?<number>0[1-9]|1[0-2])(?<day>[0-3]\d)`],
  ['day', String.raw`WEEKDAY(?<number>\d\d?)[-/.]DAY[-/.]YY`, { isSwappable: true }],
  ['quarter', '(?<month>jan|apr|jul|oct)[a-z]* ?[-–] ?(?:mar|jun|sep|dec)[a-z]*_YY'],
  ['month', String.raw`MONTH 1 ?[-–] ?\d\d?,? YEAR`],
  ['day', 'WEEKDAYDAY_MONTH_YY'],
  ['day', 'WEEKDAYMONTH_DAY[-/, ]+YY'],
  ['month', 'MONTH_YY'],
  ['month', 'YEAR_MONTH'],
  ['day', 'WEEKDAYDAY_MONTH'],
  ['day', 'WEEKDAYMONTH_DAY'],
  ['quarter', '(?:q|qtr ?|quarter )(?<number>[1-4])[-/ ]*fy ?YY', { isFiscal: true }],
  ['quarter', 'fy ?YY[-/ ]*q(?<number>[1-4])', { isFiscal: true }],
  ['quarter', 'YEAR[-/ ]*(?:q|qtr ?|quarter )(?<number>[1-4])'],
  ['quarter', '(?:q|qtr ?|quarter )(?<number>[1-4])(?:[-/ ]+YY)?'],
  ['quarter', '(?<number>[1-4])q ?YY'],
  ['month', 'YEAR(?:[-/. ]|m)?(?<number>0[1-9]|1[0-2])'],
  ['month', 'MM[-/.]YEAR'],
  ['month', 'MONTH'],
  ['week', String.raw`(?:week|wk|w) ?(?<number>[0-5]?\d)`],
  ['period', String.raw`(?:period|month) ?(?<number>[01]?\d)`],
  ['year', String.raw`(?:fy ?)?YEAR ?(?:[-/–]|to) ?(?<end>(?:19|20)?\d\d)`, { isFiscal: true }],
  ['year', 'fy ?YY'],
  ['year', String.raw`(?:y|yr|cy)?YEAR(?: \[yr\d+\])?`],
  ['day', String.raw`WEEKDAY(?<number>\d\d?)/DAY`, { isSwappable: true }],
  ['weekday', `(?<weekday>${WEEKDAY})`],
];

const PART = /WEEKDAY|YEAR|MONTH|DAY|YY|MM|_/g;
const PATTERNS = FORMS.map(([unit, form, more]) => {
  const source = form.replace(PART, (part) => PARTS[part] as string);
  return { unit, more, pattern: new RegExp(String.raw`(?<![a-z\d])${source}(?![a-z\d])`, 'i') };
});

const placeIn = (names: readonly string[], text: string): number =>
  names.findIndex((name) => name.toLowerCase().startsWith(text.slice(0, 3).toLowerCase())) + 1;

export const trimmed = (text: string): string =>
  text
    .replace(/\(\s*\)|\[\s*\]/g, '')
    .replace(/\s+/g, ' ')
    .replace(/^[\s.,:/–-]+|[\s.,:/–-]+$/g, '');

export function findPeriod(heading: string): Period | undefined {
  const spaced = heading.replaceAll('_', ' ').replace(/(\p{L}{3})((?:19|20)\d\d)$/u, '$1 $2');
  for (const { unit, more, pattern } of PATTERNS) {
    const { groups, 0: text = '', index = 0 } = pattern.exec(spaced) ?? {};
    if (!groups) continue;
    const { year, month, number, day, weekday, end } = groups;
    if (end && (Number(year) + 1) % 100 !== Number(end) % 100) continue;
    const named = month ? placeIn(MONTHS, month) : weekday ? placeIn(WEEKDAY_NAMES, weekday) : undefined;
    return {
      unit,
      year: year === undefined ? undefined : Number(year) + (year.length === 2 ? 2000 : 0),
      number: named ? (unit === 'quarter' ? (named + 2) / 3 : named) : Number(number) || undefined,
      day: Number(day) || undefined,
      text,
      rest: trimmed(`${spaced.slice(0, index)} ${spaced.slice(index + text.length)}`),
      ...more,
    };
  }
  return undefined;
}
