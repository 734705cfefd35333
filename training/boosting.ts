/** Gradient-boosted trees for a yes-or-no outcome. They learn what a sum of weights cannot: that one sign matters only beside another. */

import type { Tree } from '../domain/ranking/trees.ts';
import { randomFrom } from './random.ts';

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

/** A sighting, as one tree sees it: how its likelihood slopes and curves with its log odds. */
interface Row {
  readonly index: number;
  readonly slots: readonly number[];
  readonly slope: number;
  readonly curve: number;
}

const sumOf = (rows: readonly Row[], part: 'slope' | 'curve'): number => rows.reduce((sum, row) => sum + row[part], 0);

/** The amount and the last band below the cut that gain most, if any gains. */
function bestTest(rows: readonly Row[], offered: readonly Banded[], size: number): [Banded, number] | undefined {
  const [slope, curve] = [sumOf(rows, 'slope'), sumOf(rows, 'curve')];
  if (curve < 2 * LEAST_LEAF) return undefined;
  const [slopeIn, curveIn] = [new Float64Array(size), new Float64Array(size)];
  for (const row of rows) {
    if (row.curve === 0) continue;
    for (const slot of row.slots) {
      slopeIn[slot] = (slopeIn[slot] as number) + row.slope;
      curveIn[slot] = (curveIn[slot] as number) + row.curve;
    }
  }
  let best: [Banded, number] | undefined;
  let most = merit(slope, curve);
  for (const amount of offered) {
    const { cuts, offset, bandOfZero } = amount;
    let [slopeOfZeros, curveOfZeros, slopeBelow, curveBelow] = [slope, curve, 0, 0];
    for (let band = 0; band <= cuts.length; band++) {
      slopeOfZeros -= slopeIn[offset + band] as number;
      curveOfZeros -= curveIn[offset + band] as number;
    }
    for (let band = 0; band < cuts.length; band++) {
      slopeBelow += (slopeIn[offset + band] as number) + (band === bandOfZero ? slopeOfZeros : 0);
      curveBelow += (curveIn[offset + band] as number) + (band === bandOfZero ? curveOfZeros : 0);
      if (Math.min(curveBelow, curve - curveBelow) < LEAST_LEAF) continue;
      const gain = merit(slopeBelow, curveBelow) + merit(slope - slopeBelow, curve - curveBelow);
      if (gain > most) [most, best] = [gain, [amount, band]];
    }
  }
  return best;
}

/** Trees whose leaves add up to the log odds of being right. Only the named amounts are tested. */
export function boosted(sightings: readonly Sighting[], names: Iterable<string>, seed: number): Tree[] {
  const { amounts, slots } = banded(sightings, names);
  const size = amounts.reduce((sum, { cuts }) => sum + cuts.length + 1, 0);
  const odds = new Float64Array(sightings.length);
  const random = randomFrom(seed);

  function grown(rows: readonly Row[], offered: readonly Banded[], depth: number): Tree {
    const test = depth < DEPTH ? bestTest(rows, offered, size) : undefined;
    if (!test) {
      const leaf = rounded((RATE * sumOf(rows, 'slope')) / (sumOf(rows, 'curve') + DAMPING));
      for (const { index } of rows) odds[index] = (odds[index] as number) + leaf;
      return leaf;
    }
    const [{ name, cuts, bands }, band] = test;
    const below = rows.filter(({ index }) => (bands[index] as number) <= band);
    const rest = rows.filter(({ index }) => (bands[index] as number) > band);
    return [name, cuts[band] as number, grown(below, offered, depth + 1), grown(rest, offered, depth + 1)];
  }

  return Array.from({ length: TREES }, () => {
    const rows = sightings.map(({ right, weight }, index): Row => {
      const chance = 1 / (1 + Math.exp(-(odds[index] as number)));
      const share = random() < SHARES.sightings ? weight : 0;
      const [slope, curve] = [share * (Number(right) - chance), share * chance * (1 - chance)];
      return { index, slots: slots[index] ?? [], slope, curve };
    });
    const offered = amounts.filter(() => random() < SHARES.amounts);
    return grown(rows, offered, 0);
  });
}
