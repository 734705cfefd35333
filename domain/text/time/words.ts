import { wordSet } from '../word-lists.ts';
import type { Unit } from './calendar.ts';

export const MONTH_NAMES: readonly string[] =
  'January February March April May June July August September October November December'.split(' ');
export const WEEKDAY_NAMES = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

const numbered = (names: readonly string[]): Record<string, number> =>
  Object.fromEntries(
    names.flatMap((name, index) => [name, name.slice(0, 3)].map((form) => [form.toLowerCase(), index + 1])),
  );

export const MONTHS = { ...numbered(MONTH_NAMES), sept: 9 };
export const WEEKDAYS = { ...numbered(WEEKDAY_NAMES), tues: 2, weds: 3, thur: 4, thurs: 4 };

/** Names of months and days that are also ordinary words or people's names. */
export const DOUBTFUL_NAMES = wordSet('may march mar jan sat sun wed mon');

const UNIT_SPELLINGS: Readonly<Record<Unit, string>> = {
  day: 'day',
  week: 'week wk',
  month: 'month mo mth',
  quarter: 'quarter qtr',
  year: 'year yr',
};

const unitsEnding = (ending: string): Record<string, Unit> =>
  Object.fromEntries(
    Object.entries(UNIT_SPELLINGS).flatMap(([unit, forms]) =>
      forms.split(' ').map((form) => [form + ending, unit as Unit]),
    ),
  );

export const UNIT = unitsEnding('');
export const UNITS = { ...UNIT, ...unitsEnding('s') };

/** How many periods from the present one. */
export const OFFSETS = { this: 0, current: 0, last: -1, previous: -1, prev: -1, prior: -1, next: 1, coming: 1 };
export const DAY_OFFSETS = {
  today: 0,
  todays: 0,
  tonight: 0,
  yesterday: -1,
  yesterdays: -1,
  tomorrow: 1,
  tomorrows: 1,
};
export const DIRECTIONS = { last: -1, past: -1, previous: -1, prior: -1, trailing: -1, next: 1, coming: 1 };
export const TO_DATE: Readonly<Record<string, Unit>> = { ytd: 'year', qtd: 'quarter', mtd: 'month', wtd: 'week' };
