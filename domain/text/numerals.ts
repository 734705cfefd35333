import { CARDINALS, LONE_SCALES, ORDINALS, SCALES, SUFFIXES } from './number-words.ts';
import type { Token } from './tokens.ts';
import { wordSet } from './word-lists.ts';

/** A number with no sign word or unit. `end` is the index of the token after it. */
export interface Numeral {
  readonly end: number;
  readonly value: number;
  readonly ordinal?: boolean;
}

type Tokens = readonly Token[];

const MEASURED = wordSet(`hour hours hr hrs day days week weeks month months year years mile miles inch
  inchs inche inches acre acres pound pounds lb lbs cup cups star stars`);

const wordAt = (tokens: Tokens, at: number): string => tokens[at]?.word ?? '';
/** Rounded, since 1.1 * 100 is not 110 in binary. */
const times = (value: number, scale: number): number => Number((value * scale).toPrecision(15));

/** The longest numeral that starts at a token. */
export function readNumeral(tokens: Tokens, at: number): Numeral | undefined {
  const first = readDigits(tokens, at) ?? readFraction(tokens, at) ?? readWords(tokens, at) ?? readImplied(tokens, at);
  return first && readScaled(tokens, withFraction(tokens, first), Number.POSITIVE_INFINITY);
}

/** 1,200.50, 5k, 3rd */
function readDigits(tokens: Tokens, at: number): Numeral | undefined {
  if (tokens[at]?.kind !== 'number') return undefined;
  const [, digits = '', suffix = ''] = /^([^a-z]+)(.*)$/.exec(wordAt(tokens, at)) ?? [];
  const value = Number(digits.replaceAll(',', ''));
  if (suffix === '') return { end: at + 1, value };
  const scale = SUFFIXES.get(suffix);
  return scale ? { end: at + 1, value: times(value, scale) } : { end: at + 1, value, ordinal: true };
}

function fractionAt(tokens: Tokens, at: number): number | undefined {
  const [, parts, whole] = /^([1-7])\/([2348])$/.exec(wordAt(tokens, at)) ?? [];
  return Number(parts) < Number(whole) ? Number(parts) / Number(whole) : undefined;
}

/** 1/2 hour. With no unit after it, it is a date. */
function readFraction(tokens: Tokens, at: number): Numeral | undefined {
  const value = MEASURED.has(wordAt(tokens, at + 1)) ? fractionAt(tokens, at) : undefined;
  return value ? { end: at + 1, value } : undefined;
}

/** seven, forty two, twenty first, two point five */
function readWords(tokens: Tokens, at: number): Numeral | undefined {
  const first = readWord(tokens, at);
  if (!first || first.ordinal) return first;
  const units = first.value >= 20 ? readWord(tokens, at + 1) : undefined;
  const whole = units && units.value > 0 && units.value < 10 ? { ...units, value: first.value + units.value } : first;
  if (whole.ordinal || wordAt(tokens, whole.end) !== 'point') return whole;
  let decimals = '';
  const nextDigit = (): number => CARDINALS.get(wordAt(tokens, whole.end + 1 + decimals.length)) ?? 10;
  while (nextDigit() < 10) decimals += nextDigit();
  return decimals ? { end: whole.end + 1 + decimals.length, value: Number(`${whole.value}.${decimals}`) } : whole;
}

function readWord(tokens: Tokens, at: number): Numeral | undefined {
  const cardinal = CARDINALS.get(wordAt(tokens, at));
  if (cardinal !== undefined) return { end: at + 1, value: cardinal };
  const ordinal = ORDINALS.get(wordAt(tokens, at));
  return ordinal === undefined ? undefined : { end: at + 1, value: ordinal, ordinal: true };
}

/** half, and the count before the scale in "a dozen", "half a million" or a lone "hundred" */
function readImplied(tokens: Tokens, at: number): Numeral | undefined {
  const oneAt = (index: number): boolean => wordAt(tokens, index) === 'a' && LONE_SCALES.has(wordAt(tokens, index + 1));
  if (wordAt(tokens, at) === 'half') return { end: oneAt(at + 1) ? at + 2 : at + 1, value: 0.5 };
  if (LONE_SCALES.has(wordAt(tokens, at))) return { end: at, value: 1 };
  return oneAt(at) ? { end: at + 1, value: 1 } : undefined;
}

/** two and a half, 2 1/2 hours */
function withFraction(tokens: Tokens, whole: Numeral): Numeral {
  const fraction = readFraction(tokens, whole.end);
  if (fraction && !whole.ordinal) return { end: fraction.end, value: whole.value + fraction.value };
  const half = ['and', 'a', 'half'].every((word, offset) => wordAt(tokens, whole.end + offset) === word);
  return half && !whole.ordinal ? { end: whole.end + 3, value: whole.value + 0.5 } : whole;
}

/** Applies ever larger scales below a limit, each with what is added to it: two hundred and six thousand and ten. */
function readScaled(tokens: Tokens, count: Numeral, limit: number, last = 0): Numeral {
  const scale = SCALES.get(wordAt(tokens, count.end));
  if (count.ordinal || !scale || scale >= limit || scale <= last) return count;
  const product = { end: count.end + 1, value: times(count.value, scale) };
  const rest = scale >= 100 ? readRest(tokens, product.end, scale) : undefined;
  return readScaled(tokens, rest ? { ...rest, value: product.value + rest.value } : product, limit, scale);
}

function readRest(tokens: Tokens, at: number, scale: number): Numeral | undefined {
  const first = readWords(tokens, wordAt(tokens, at) === 'and' ? at + 1 : at);
  if (!first) return undefined;
  const rest = readScaled(tokens, first, scale);
  // "One thousand and two thousand" is two numbers.
  const next = SCALES.get(wordAt(tokens, rest.end));
  return rest.value >= scale || next === scale || (next && next > scale && scale > 100) ? undefined : rest;
}
