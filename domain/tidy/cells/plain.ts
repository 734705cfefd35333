const [MINUS, POINT, ZERO] = [45, 46, 48];
/** With no more digits than this a whole number is exact, and dividing it by a power of ten rounds as `Number` does. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS }, (_, power) => Number(`1e${power}`));

/**
 * A number that reads the same under either convention, or plainly has a decimal point: `-12` and `0.5`, but not `007`
 * or `1.234`. Most numbers are such, and this reads them several times faster than a pattern and `Number` do.
 */
export function readPlain(text: string): number | null {
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  let point = text.length;
  let digits = 0;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + (code - ZERO);
    else if (code === POINT && point === text.length && at < point - 1) point = at;
    else return null;
  }
  const whole = point - start;
  const decimals = Math.max(0, text.length - point - 1);
  if (whole === 0 || whole > EXACT_DIGITS || decimals === 3) return null;
  if (whole > 1 && text.charCodeAt(start) === ZERO) return null;
  if (whole + decimals > EXACT_DIGITS) return Number(text);
  return (start === 0 ? digits : -digits) / (POWERS_OF_TEN[decimals] as number);
}
