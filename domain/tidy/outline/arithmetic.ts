/** Whether a row's amounts are those of other rows added up, and how unlikely that is to be chance. */

export interface Sum {
  readonly amounts: readonly number[];
  /** How many of the rows have something in each column. */
  readonly parts: readonly number[];
}

export interface Agreement {
  readonly hits: number;
  readonly misses: number;
  /** The significant digits that agree, in sums of several rows. Each makes chance ten times less likely. */
  readonly digits: number;
}

export const sumOfOne = (amounts: readonly number[]): Sum => ({
  amounts,
  parts: amounts.map((each) => Number(each !== 0)),
});

export const plus = (sum: Sum, more: Sum, sign = 1): Sum => ({
  amounts: more.amounts.map((amount, at) => (sum.amounts[at] ?? 0) + sign * amount),
  parts: more.parts.map((parts, at) => (sum.parts[at] ?? 0) + parts),
});

export const NOTHING: Sum = { amounts: [], parts: [] };

export const sumOfAll = (rows: readonly Pick<Sum, 'amounts'>[]): Sum =>
  rows.reduce<Sum>((sum, { amounts }) => plus(sum, sumOfOne(amounts)), NOTHING);

const digitsOf = (amount: number): number =>
  Math.abs(amount)
    .toFixed(2)
    .replace(/^[0.]+|\.?0+$/g, '')
    .replace(/0+$|\./g, '').length;

/** The parts may have been rounded after their total was taken, to pennies or, if they are large, to whole units. */
export function isClose(stated: number, sum: number, parts: number): boolean {
  const unit = Number.isInteger(stated) && Number.isInteger(sum) ? Number(Math.abs(stated) >= 1000) : 0.01;
  return Math.abs(stated - sum) <= unit * Math.sqrt(parts) + 1e-6;
}

export function agreement(stated: readonly number[], { amounts, parts }: Sum): Agreement {
  let [hits, misses] = [0, 0];
  const telling = new Map<number, number>();
  for (const [at, amount] of stated.entries()) {
    const [sum = 0, count = 0] = [amounts[at], parts[at]];
    if (amount === 0) continue;
    if (!isClose(amount, sum, count)) misses++;
    else if (++hits && count > 1) telling.set(amount, digitsOf(amount) - Number(Math.abs(amount - sum) > 1e-6));
  }
  return { hits, misses, digits: [...telling.values()].reduce((a, b) => a + b, 0) };
}

/** Rates and averages do not add up, so a few columns may disagree. */
export const bearsOut = ({ hits, misses, digits }: Agreement, fewestDigits: number): boolean =>
  hits > 0 && digits >= fewestDigits + 2 * Math.min(misses, 3) && hits >= misses;
