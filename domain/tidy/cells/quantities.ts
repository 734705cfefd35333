/** Numbers that are written with a unit or a scale: `12 kg`, `2h 15m`, `1:30`, `1.2M`. */
import { conversion, unitOf } from '../../english/index.ts';
import { type DecimalMark, readAmount } from '../../text/cells.ts';

/** How one column writes its quantities. */
export interface Notation {
  /** What they are read in, and what a bare number is. With none, they are plain numbers with a scale. */
  readonly unit?: string;
  readonly mark: DecimalMark;
  /** A clock of two parts is minutes and seconds, not hours and minutes. */
  readonly minutesFirst?: boolean;
}

export const CLOCK =
  /^(-)?(?:(\d+)(?: days?,? |\.(?=\d+:\d+:)))?(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?(?: ?h(?:rs?)?)?$/;
const PART = /(\d(?:[\d.,]*\d)?|\.\d+) ?(\p{L}+|°[cf])\.?(?:,? (?:and )?)?/giu;
const SCALED = /^(.*\d) ?(k|mm?|mn|million|thousand|bn?|billion)\b(\)?(?: ?\S{1,3})?)$/i;
const SCALES: Readonly<Record<string, number>> = { k: 1e3, t: 1e3, m: 1e6, b: 1e9 };
/** Letters that mean these only among durations. */
const TIME_LETTERS: Readonly<Record<string, string>> = { w: 'week', d: 'day', m: 'minute', s: 'second' };
const LONGEST = 48;

export const isTimeUnit = (unit: string | undefined): boolean => conversion(unit, 'second') !== undefined;

const figureOf = (text: string, mark: DecimalMark): number | null => readAmount(text, mark)?.value ?? null;

/** Each figure with the word after it, if the text is nothing else. */
export function partsOf(text: string): { figure: string; word: string }[] {
  // ISO 8601 writes PT2H15M.
  const bare = text.replace(/^-|^P(?:(\d+D))?T/, '$1');
  const parts = text.length > LONGEST ? [] : [...bare.matchAll(PART)];
  const isWhole = parts.reduce((length, [part]) => length + part.length, 0) === bare.length;
  return isWhole ? parts.map(([, figure = '', word = '']) => ({ figure, word: word.toLowerCase() })) : [];
}

export function unitNamed(word: string, isTime: boolean): string | undefined {
  const unit = (isTime && Object.hasOwn(TIME_LETTERS, word) ? TIME_LETTERS[word] : undefined) ?? unitOf(word);
  return unit === 'money' || unit === 'percent' ? undefined : unit;
}

function readClock(text: string, minutesFirst: boolean): number | undefined {
  const [, minus, days = 0, first, second, third] = CLOCK.exec(text) ?? [];
  if (!first) return undefined;
  const lead = (Number(first) * 60 + Number(second)) * (third === undefined && minutesFirst ? 1 : 60);
  return (minus ? -1 : 1) * (Number(days) * 86_400 + lead + Number(third?.replace(',', '.') ?? 0));
}

function readScaled(text: string, mark: DecimalMark): number | null {
  const [, figure, scale = '', rest] = SCALED.exec(text) ?? [];
  const value = figure ? figureOf(figure + rest, mark) : null;
  return value === null ? null : value * (SCALES[scale.charAt(0).toLowerCase()] ?? 1);
}

function readInUnit(text: string, unit: string, { mark, minutesFirst = false }: Notation): number | null {
  const seconds = readClock(text, minutesFirst);
  const amounts =
    seconds === undefined
      ? partsOf(text).map(({ figure, word }) => {
          const own = unitNamed(word, isTimeUnit(unit));
          const size = own === unit ? 1 : conversion(own, unit);
          return (figureOf(figure, mark) ?? Number.NaN) * (size ?? Number.NaN) * (text[0] === '-' ? -1 : 1);
        })
      : [seconds * (conversion('second', unit) ?? Number.NaN)];
  const total = amounts.reduce((sum, amount) => sum + amount, 0);
  return amounts.length === 0 || Number.isNaN(total) ? null : total;
}

export function readQuantity(written: string, notation: Notation): number | null {
  const { unit, mark } = notation;
  const text = written.trim();
  const value = figureOf(text, mark) ?? (unit ? readInUnit(text, unit, notation) : readScaled(text, mark));
  return value === null ? null : Number(value.toPrecision(15));
}

export const isScaled = (text: string): boolean => (readScaled(text, '.') ?? readScaled(text, ',')) !== null;

function hasUnits(text: string): boolean {
  const parts = partsOf(text);
  return CLOCK.test(text) || (parts.length > 0 && parts.every(({ word }) => unitNamed(word, true)));
}

/** Whether most of some texts are quantities of any sort. */
export const areQuantities = (texts: readonly string[]): boolean =>
  texts.filter((text) => /\d/.test(text) && (isScaled(text) || hasUnits(text))).length > texts.length / 2;
