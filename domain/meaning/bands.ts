/** Ranges of a figure that between them hold every value once. */
import type { Attribute } from '../catalog/catalog.ts';
import type { Cut } from './graph.ts';

const NUMBER = new Intl.NumberFormat('en-US', { maximumFractionDigits: 6, useGrouping: 'min2' } as object);

/** What each band is called, lowest first. There is one more than there are cuts. */
export function bandNames(cuts: readonly Cut[]): string[] {
  return [...cuts, undefined].map((high, place) => {
    const low = cuts[place - 1];
    const [from, to] = [low, high].map((cut) => cut && NUMBER.format(cut.at));
    if (!low) return `${high?.isBelow ? 'up to' : 'under'} ${to}`;
    if (!high) return low.isBelow ? `over ${from}` : `${from} or more`;
    return `${low.isBelow ? 'over ' : ''}${from} to ${high.isBelow ? '' : 'under '}${to}`;
  });
}

const USUAL_BANDS = 8;
const MOST_BANDS = 200;

/** A round width that parts a range into a handful of bands. */
function roundWidth(range: number): number {
  const scale = 10 ** Math.floor(Math.log10(range / USUAL_BANDS));
  return ([1, 2, 5].find((step) => step * scale * USUAL_BANDS >= range) ?? 10) * scale;
}

/** Bands of one width that cover an attribute's values. */
export function evenCuts({ min, max }: Attribute, width?: number): Cut[] | undefined {
  if (typeof min !== 'number' || typeof max !== 'number' || max <= min) return undefined;
  const step = width ?? roundWidth(max - min);
  const [first, last] = [Math.floor(min / step), Math.floor(max / step) + 1];
  if (!(step > 0) || last - first > MOST_BANDS) return undefined;
  return Array.from({ length: last - first + 1 }, (_, place) => ({
    at: Number(((first + place) * step).toPrecision(12)),
  }));
}
