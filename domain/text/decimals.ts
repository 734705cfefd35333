/** Numbers with more digits than a double holds, which are carried as text. */

const DECIMAL = /^-?\d+(\.\d+)?$/;

export const isDecimal = (text: string): boolean => DECIMAL.test(text);

/** 10.5 from 10.50. */
export const trimmed = (text: string): string => (isDecimal(text) ? text.replace(/(\.\d*[1-9])0+$|\.0+$/, '$1') : text);

/** How many digits stand after the point. */
export const placesIn = (value: string | number): number => /\.(\d+)$/.exec(trimmed(String(value)))?.[1]?.length ?? 0;

/** The number, if that prints as the same text and can be added to, and otherwise the text. */
export function exactly(text: string): string | number {
  const value = Number(text);
  return String(value) === text && Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value : text;
}

function scaled(text: string, places: number): bigint {
  const [whole = '', fraction = ''] = trimmed(text).split('.');
  return BigInt(whole + fraction.padEnd(places, '0'));
}

function unscaled(value: bigint, places: number): string | number {
  const digits = String(value < 0 ? -value : value).padStart(places + 1, '0');
  const point = digits.length - places;
  return exactly(trimmed(`${value < 0 ? '-' : ''}${digits.slice(0, point)}.${digits.slice(point)}0`));
}

/** Both are decimals. */
export function sumOf(a: string, b: string): string | number {
  const places = Math.max(placesIn(a), placesIn(b));
  return unscaled(scaled(a, places) + scaled(b, places), places);
}

/** A decimal raised by a percentage, and rounded half away from zero to at least its own places. */
export function raised(text: string, percent: string, places: number): string | number {
  const extra = placesIn(percent) + 2;
  const one = 10n ** BigInt(extra);
  const product = scaled(text, places) * (one + scaled(percent, extra - 2));
  return unscaled((product + (product < 0 ? -one : one) / 2n) / one, places);
}
