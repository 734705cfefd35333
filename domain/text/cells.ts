import { MONTH_NAMES } from './time/words.ts';

export type DecimalMark = '.' | ',';

export interface Amount {
  readonly value: number;
  /** `%`, a currency sign or a currency code, as written. */
  readonly symbol?: string;
}

export interface Moment {
  /** The date, and the time if there is one, on the writer's own clock. */
  readonly iso: string;
  /** Minutes ahead of UTC, where a zone is written. */
  readonly offset?: number;
}

export const CURRENCY_CODES =
  'USD|EUR|GBP|JPY|CHF|CAD|AUD|NZD|SEK|NOK|DKK|PLN|CZK|HUF|INR|CNY|HKD|SGD|BRL|MXN|ZAR|KRW|TRY';
const SYMBOL = String.raw`(?:US|CA|AU|NZ|HK|[ACRS])?\p{Sc}|${CURRENCY_CODES}|kr\.?|zł|Kč`;
const AMOUNT = new RegExp(
  String.raw`^([-+(]?) ?(${SYMBOL})? ?([-+(]?)([\d.,](?:[\d.,' ]*[\d.])?)([eE][-+]?\d+)?(\)?) ?(${SYMBOL}|%)?([-)]?)$`,
  'u',
);
/** Digits in groups of three, or of two and then three as in India. */
const DIGITS = {
  '.': /^(?:\d*|[1-9]\d{0,2}([,' ])(?:\d{3}\1)*\d{3}|[1-9]\d?,(?:\d\d,)+\d{3})(?:\.\d*)?$/,
  ',': /^(?:\d*|[1-9]\d{0,2}([.' ])(?:\d{3}\1)*\d{3})(?:,\d+)?$/,
};
const PLAIN_NUMBER = /^-?\d{1,15}(?:\.\d+)?$/;
const SIGNS: Readonly<Record<string, number>> = { '': 1, '+': 1, '-': -1, '()': -1 };
/** Nothing longer is a number or a date, and the bound keeps the patterns cheap. */
const LONGEST = 80;

/** Typographers' spaces, dashes and apostrophes, and full-width digits, as a keyboard has them. */
function inAscii(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  const narrow = text.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'));
  return narrow.trim().replace(/\s/g, ' ').replace(/[−–]/g, '-').replace(/’/g, "'");
}

/** A number as people write it: `$1,234.50`, `1 234`, `(12.00)` for minus twelve, `15%` for fifteen. */
export function readAmount(text: string, mark: DecimalMark): Amount | null {
  if (mark === '.' && PLAIN_NUMBER.test(text)) return { value: Number(text) };
  if (text.length > LONGEST) return null;
  const match = AMOUNT.exec(inAscii(text));
  if (!match) return null;
  const [, outer, before, inner, digits = '', exponent = '', close, after, last] = match;
  const sign = SIGNS[`${outer}${inner}${close}${last}`];
  if (!sign || !DIGITS[mark].test(digits) || (before && after === '%')) return null;
  const bare = mark === '.' ? digits.replace(/[,' ]/g, '') : digits.replace(/[.' ]/g, '').replace(',', '.');
  const value = sign * Number(bare + exponent);
  const symbol = after ?? before;
  if (!Number.isFinite(value)) return null;
  return symbol ? { value, symbol } : { value };
}

/** Reads one cell with no column to go by: a point is the decimal mark wherever it can be. */
export function readNumber(text: string): number | null {
  return (readAmount(text, '.') ?? readAmount(text, ','))?.value ?? null;
}

/** Digits that a number would damage: a leading zero, more than a double holds, a phone number's plus, or 12E3. */
export function isCode(text: string): boolean {
  return /^(?:0\d+|\d{16,}|\+\d{9,}|\d{2,}[eE]\d+)$/.test(text);
}

export const MONTHS = MONTH_NAMES.map((name) => name.toLowerCase());
/** Hours ahead of UTC. */
const ZONES: Readonly<Record<string, number>> = {
  ...{ z: 0, utc: 0, gmt: 0, bst: 1, cet: 1, cest: 2, eet: 2, eest: 3, jst: 9, aest: 10, aedt: 11 },
  ...{ est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7 },
};
const ZONE = String.raw` ?(z|utc|[a-z]{2,3}t|[a-z]+/[a-z_]+)? ?(?:([-+])(\d\d?):?(\d\d)?)?(?: \([a-z ]+\))?`;
const TIME = new RegExp(
  String.raw`(?:t|,? (?:at |- )?)(\d\d?):(\d\d)(?::(\d\d)([.,]\d+)?)? ?(?:([ap])\.?m\.?)?${ZONE}$`,
);
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const NUMERIC_DATE = /^(\d{4}|\d\d?)([-/]|\. ?)(\d\d?)\2(\d{4}|\d\d?)$/;
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th)?`;
const MONTH = String.raw`(?<month>[a-z]{3,9})\.?`;
const YEAR = String.raw`(?<year>\d{4}|\d\d)`;
const NAMED_DATES = [
  new RegExp(`^${DAY}[-/. ]*(?:of )?${MONTH}[-/, ]*${YEAR}$`),
  new RegExp(`^${MONTH}[-/ ]*${DAY}[-/, ]+${YEAR}$`),
  new RegExp(String.raw`^(?<year>\d{4})[-/ ]${MONTH}[-/ ]${DAY}$`),
];
/** Two-digit years below this are in the 2000s, unless their column's role says otherwise. */
export const CENTURY_PIVOT = 40;

const pad = (value: number): string => String(value).padStart(2, '0');

function isoDay(yearText: string, month: number, day: number, pivot: number): string | null {
  const written = Number(yearText);
  const year = yearText.length === 2 ? written + (written < pivot ? 2000 : 1900) : written;
  if (year < 1000 || month < 1 || month > 12 || day < 1) return null;
  if (day > 28 && day > new Date(Date.UTC(year, month, 0)).getUTCDate()) return null;
  return `${year}-${pad(month)}-${pad(day)}`;
}

function readDay(text: string, order: DateOrder, pivot: number): string | null {
  const numeric = NUMERIC_DATE.exec(text);
  if (numeric) {
    const [, first = '', separator, second = '', third = ''] = numeric;
    // 1.2.10 is a version.
    if (separator === '.' && text.length < 8) return null;
    if (first.length === 4 || order === 'ymd') return isoDay(first, Number(second), Number(third), pivot);
    const [day, month] = order === 'dmy' ? [first, second] : [second, first];
    return isoDay(third, Number(month), Number(day), pivot);
  }
  for (const pattern of NAMED_DATES) {
    const { day, month, year } = pattern.exec(text)?.groups ?? {};
    if (month && year) return isoDay(year, MONTHS.findIndex((name) => name.startsWith(month)) + 1, Number(day), pivot);
  }
  return null;
}

/** A leading four-digit year or a named month reads the same in every order. */
export function readMoment(text: string, order: DateOrder, pivot = CENTURY_PIVOT): Moment | null {
  if (text.length > LONGEST) return null;
  const tidy = inAscii(text).toLowerCase().replace(/ {2,}/g, ' ').replace(WEEKDAY, '');
  const time = tidy.includes(':') ? TIME.exec(tidy) : null;
  const day = readDay(time ? tidy.slice(0, time.index) : tidy, order, pivot);
  if (!day) return null;
  if (!time) return { iso: day };

  const [, hours, minute, second = '00', fraction = '', half, zone, sign, zoneHours, zoneMinutes = '0'] = time;
  if (Number(hours) > (half ? 12 : 23) || Number(minute) > 59 || Number(second) > 59) return null;
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours);
  const iso = `${day}T${pad(hour)}:${minute}:${second}${/[1-9]/.test(fraction) ? `.${fraction.slice(1)}` : ''}`;
  if (sign) return { iso, offset: Number(`${sign}1`) * (Number(zoneHours) * 60 + Number(zoneMinutes)) };
  const ahead = ZONES[zone ?? ''];
  return ahead === undefined ? { iso } : { iso, offset: ahead * 60 };
}

/** `2026-03-01`, or `2026-03-01T14:30:00` on the writer's own clock, so that a date stays on the day it names. */
export function readDate(text: string, order: DateOrder): string | null {
  return readMoment(text, order)?.iso ?? null;
}

const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)(?:(\d\d)(?:(\d\d)(\d\d)?)?)?$/;

/** `20260301`, or with the hour, minute and second as far as they go: `2026030114`. */
export function readCompactDate(text: string): string | null {
  const [, year, month, day, hour, minute = '00', second = '00'] = COMPACT.exec(text) ?? [];
  return year ? readDate(`${year}-${month}-${day}${hour ? ` ${hour}:${minute}:${second}` : ''}`, 'ymd') : null;
}

/** The first day of `2026-03`, `202603`, `03/2026` or `March 2026`. */
export function readMonth(text: string): string | null {
  const [, year, month] = /^((?:19|20)\d\d)[-/]?(\d\d)$/.exec(text) ?? [];
  if (year) return readDate(`${year}-${month}-01`, 'ymd');
  if (/^\d\d?\/(?:19|20)\d\d$/.test(text)) return readDate(`1/${text}`, 'dmy');
  return /^[a-z]{3,9}\.?[- ](?:19|20)?\d\d$/i.test(text) ? readDate(`1 ${text}`, 'dmy') : null;
}

export type Cell = string | number | null;

export type DateOrder = 'ymd' | 'dmy' | 'mdy';

/** Cells by the names of their columns. */
export type Row = Readonly<Record<string, Cell>>;

export const pick = (row: Row, columns: readonly string[]): Row =>
  Object.fromEntries(columns.map((column) => [column, row[column] ?? null]));

export const cellsWhere = (row: Row, test: (column: string) => boolean): Row =>
  pick(row, Object.keys(row).filter(test));

/** A key, once some cells of its row have been set. */
export const keyWith = (key: Row, cells: Row | undefined): Row =>
  Object.fromEntries(Object.entries(key).map(([column, cell]) => [column, cells?.[column] ?? cell]));
