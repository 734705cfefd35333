/** Gradient-boosted trees for a yes-or-no outcome. They learn what a sum of weights cannot: that one sign matters only beside another. */

import type { Tree } from '../../../domain/ranking/trees.ts';
import { seeded } from '../businesses/invent.ts';

export interface Sighting {
  readonly amounts: ReadonlyMap<string, number>;
  readonly right: boolean;
  readonly weight: number;
}

const TREES = 300;
const DEPTH = 5;
const RATE = 0.08;
/** Pulls each leaf towards zero, as this much evidence for nothing would. */
const DAMPING = 30;
/** The least curvature on each side of a test, so that no leaf is about a few questions. */
const LEAST_LEAF = 10;
const LEAST_SIGHTINGS = 25;
const MOST_CUTS = 24;
/** Each tree sees these shares of the sightings and the amounts, so that the trees err differently. */
const SHARES = { sightings: 0.6, amounts: 0.4 } as const;

/** One amount, sorted into bands by its cuts. Most amounts are 0 in most sightings, so only the others are listed. */
interface Banded {
  readonly name: string;
  readonly cuts: readonly number[];
  /** Where its bands start in a histogram. */
  readonly offset: number;
  readonly bandOfZero: number;
  readonly bands: Uint8Array;
}

const rounded = (value: number): number => Math.round(value * 1000) / 1000;

function cutsOf(values: readonly number[]): number[] {
  const sorted = values.map(rounded).sort((a, b) => a - b);
  const different = [...new Set(sorted)];
  if (different.length <= MOST_CUTS) return different.slice(1);
  const spread = Array.from({ length: MOST_CUTS }, (_, step) => sorted[Math.floor((step * sorted.length) / MOST_CUTS)]);
  return [...new Set(spread as number[])].slice(1);
}

function banded(sightings: readonly Sighting[], names: Iterable<string>): { amounts: Banded[]; slots: number[][] } {
  const seen = new Map<string, [row: number, value: number][]>([...names].map((name) => [name, []]));
  for (const [row, { amounts }] of sightings.entries()) {
    for (const [name, value] of amounts) seen.get(name)?.push([row, value]);
  }
  const amounts: Banded[] = [];
  const slots = sightings.map((): number[] => []);
  let offset = 0;
  for (const [name, rows] of seen) {
    if (rows.length < LEAST_SIGHTINGS) continue;
    const cuts = cutsOf([0, ...rows.map(([, value]) => value)]);
    const bandOf = (value: number): number => cuts.filter((cut) => cut <= value).length;
    const bands = new Uint8Array(sightings.length).fill(bandOf(0));
    for (const [row, value] of rows) {
      bands[row] = bandOf(value);
      slots[row]?.push(offset + bandOf(value));
    }
    amounts.push({ name, cuts, offset, bandOfZero: bandOf(0), bands });
    offset += cuts.length + 1;
  }
  return { amounts, slots };
}

const merit = (slope: number, curve: number): number => (slope * slope) / (curve + DAMPING);

/** Trees whose leaves add up to the log odds of being right. Only the named amounts are tested. */
export function boosted(sightings: readonly Sighting[], names: Iterable<string>, seed: number): Tree[] {
  const { amounts, slots } = banded(sightings, names);
  const size = amounts.reduce((sum, { cuts }) => sum + cuts.length + 1, 0);
  const [slopeIn, curveIn] = [new Float64Array(size), new Float64Array(size)];
  const odds = new Float64Array(sightings.length);
  const { chance } = seeded(seed);

  function nextTree(): Tree {
    const chances = odds.map((each) => 1 / (1 + Math.exp(-each)));
    const weights = sightings.map(({ weight }) => (chance(SHARES.sightings) ? weight : 0));
    const slopes = chances.map((each, row) => weights[row] * (Number(sightings[row].right) - each));
    const curves = chances.map((each, row) => weights[row] * each * (1 - each));
    const offered = amounts.filter(() => chance(SHARES.amounts));

    function bestTest(rows: readonly number[], slope: number, curve: number): [Banded, band: number] | undefined {
      slopeIn.fill(0);
      curveIn.fill(0);
      for (const row of rows) {
        if (weights[row] === 0) continue;
        for (const slot of slots[row]) {
          slopeIn[slot] += slopes[row];
          curveIn[slot] += curves[row];
        }
      }
      let best: [Banded, number] | undefined;
      let most = merit(slope, curve);
      for (const amount of offered) {
        const { cuts, offset, bandOfZero } = amount;
        let [slopeOfZeros, curveOfZeros, slopeBelow, curveBelow] = [slope, curve, 0, 0];
        for (let band = 0; band <= cuts.length; band++) {
          slopeOfZeros -= slopeIn[offset + band];
          curveOfZeros -= curveIn[offset + band];
        }
        for (let band = 0; band < cuts.length; band++) {
          slopeBelow += slopeIn[offset + band] + (band === bandOfZero ? slopeOfZeros : 0);
          curveBelow += curveIn[offset + band] + (band === bandOfZero ? curveOfZeros : 0);
          if (Math.min(curveBelow, curve - curveBelow) < LEAST_LEAF) continue;
          const gain = merit(slopeBelow, curveBelow) + merit(slope - slopeBelow, curve - curveBelow);
          if (gain > most) [most, best] = [gain, [amount, band]];
        }
      }
      return best;
    }

    function grown(rows: readonly number[], depth: number): Tree {
      const slope = rows.reduce((sum, row) => sum + slopes[row], 0);
      const curve = rows.reduce((sum, row) => sum + curves[row], 0);
      const test = depth < DEPTH && curve >= 2 * LEAST_LEAF ? bestTest(rows, slope, curve) : undefined;
      if (!test) {
        const leaf = rounded((RATE * slope) / (curve + DAMPING));
        for (const row of rows) odds[row] += leaf;
        return leaf;
      }
      const [{ name, cuts, bands }, band] = test;
      const below = rows.filter((row) => bands[row] <= band);
      const rest = rows.filter((row) => bands[row] > band);
      return [name, cuts[band], grown(below, depth + 1), grown(rest, depth + 1)];
    }

    return grown([...sightings.keys()], 0);
  }

  return Array.from({ length: TREES }, nextTree);
}
