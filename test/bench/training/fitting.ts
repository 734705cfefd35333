import { byResult, contenders, evidence } from '../../../domain/ranking/confidence.ts';
import { adjusted, type Calibration, priors, type Weights } from '../../../domain/ranking/weights.ts';
import { boosted } from './boosting.ts';
import type { Candidate, Example } from './examples.ts';

/** A feature must turn up on this many data sets to be learned, so that no weight is about one of them. */
const LEAST_SOURCES = 3;
/** Each orders the examples another way. Their mean depends less on the order than any one does. */
const SEEDS = [1983, 2083, 2183] as const;

function shuffled<Item>(items: readonly Item[], seed: number): Item[] {
  let state = seed;
  const random = (): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state;
  };
  return items
    .map((item) => ({ item, place: random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item);
}

function learnable(sightings: Iterable<readonly [source: string, features: Iterable<string>]>): Map<string, number> {
  const sources = new Map<string, Set<string>>();
  for (const [source, features] of sightings) {
    for (const feature of features) sources.set(feature, (sources.get(feature) ?? new Set()).add(source));
  }
  const names = [...sources]
    .filter(([feature, seen]) => seen.size >= LEAST_SOURCES || !feature.includes('='))
    .map(([feature]) => feature);
  return new Map(names.map((name, index) => [name, index]));
}

interface Descent<Item> {
  readonly items: readonly Item[];
  readonly size: number;
  readonly rate: number;
  readonly decay: number;
  gradient(item: Item, values: Float64Array, push: (index: number, amount: number) => void): void;
}

const EPOCHS = 6;

function averaged<Item>(descent: Descent<Item>): Float64Array {
  const runs = SEEDS.map((seed) => descend(descent, seed));
  return Float64Array.from(
    { length: descent.size },
    (_, index) => runs.reduce((sum, run) => sum + (run[index] as number), 0) / runs.length,
  );
}

/** AdaGrad, with each weight pulled back towards zero as it is used. */
function descend<Item>({ items, size, rate, decay, gradient }: Descent<Item>, seed: number): Float64Array {
  const values = new Float64Array(size);
  const squares = new Float64Array(size).fill(1);
  const step = new Float64Array(size);
  const touched = new Set<number>();
  const push = (index: number, amount: number): void => {
    step[index] = (step[index] as number) + amount;
    touched.add(index);
  };
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const item of shuffled(items, seed + epoch)) {
      gradient(item, values, push);
      for (const index of touched) {
        const amount = step[index] as number;
        squares[index] = (squares[index] as number) + amount * amount;
        values[index] = (values[index] as number) + (rate * amount) / Math.sqrt(squares[index] as number);
        step[index] = 0;
      }
      touched.clear();
    }
    for (let index = 0; index < size; index++)
      values[index] = (values[index] as number) * (1 - decay / Math.sqrt(squares[index] as number));
  }
  return values;
}

const named = (index: ReadonlyMap<string, number>, values: Float64Array): Map<string, number> =>
  new Map(
    [...index]
      .map(([name, place]) => [name, Math.round((values[place] as number) * 100) / 100] as const)
      .filter(([, value]) => Math.abs(value) >= 0.02),
  );

/** Raises the share of belief that the right readings have together. Gives the change to each prior. */
export function fitRanking(all: readonly Example[]): Map<string, number> {
  const examples = all.filter(
    ({ candidates }) => candidates.some(({ right }) => right) && candidates.some(({ right }) => !right),
  );
  const index = learnable(
    examples.map(({ source, candidates }) => [source, new Set(candidates.flatMap(({ features }) => features))]),
  );
  const items = examples.map(({ candidates, weight }) => ({
    weight,
    rows: candidates.map(({ key, features, right, padded }) => ({
      key,
      // Showing more than was asked for is right only for want of better.
      right: right && !(padded && candidates.some((other) => other.right && !other.padded)),
      prior: features.reduce((sum, feature) => sum + (priors.get(feature) ?? 0), 0),
      places: Int32Array.from(features.flatMap((feature) => index.get(feature) ?? [])),
    })),
  }));
  const values = averaged({
    items,
    size: index.size,
    rate: 0.16,
    decay: 0.4,
    gradient({ rows, weight }, values, push) {
      const scores = rows.map(({ prior, places }) =>
        places.reduce((sum, place) => sum + (values[place] as number), prior),
      );
      const best = Math.max(...scores);
      // As in the chart, a meaning counts once, by its best derivation.
      const bestRows = new Map<number, number>();
      for (const [row, { key }] of rows.entries())
        if (scores[row] >= scores[bestRows.get(key) ?? row]) bestRows.set(key, row);
      const odds = scores.map((score, row) =>
        bestRows.get(rows[row].key) === row ? Math.exp(score - best) + 1e-12 : 0,
      );
      const total = odds.reduce((sum, each) => sum + each, 0);
      const ofRight = odds.reduce((sum, each, row) => sum + (rows[row]?.right ? each : 0), 0);
      // A reference that only a far-fetched reading meets is more often noise than a lesson.
      const trust = weight * Math.min(1, (ofRight / total) ** 0.3 * 1.3);
      rows.forEach(({ places, right }, row) => {
        const amount = trust * ((right ? (odds[row] as number) / ofRight : 0) - (odds[row] as number) / total);
        if (Math.abs(amount) > 1e-3) for (const place of places) push(place, amount);
      });
    },
  });
  return named(index, values);
}

export function rescored(candidates: readonly Candidate[], weights: Weights): Candidate[] {
  const scored = candidates.map((each) => ({
    ...each,
    score: each.features.reduce((sum, feature) => sum + (weights.get(feature) ?? 0), 0),
  }));
  const ranked = scored.sort((a, b) => b.score - a.score);
  return contenders(ranked.filter(({ key }, place) => ranked.findIndex((other) => other.key === key) === place));
}

const groupOf = ({ group, source }: Example): string => group ?? source;

/** Splits examples by their data, so that each part can be ranked by weights that never saw it. */
export function folds(examples: readonly Example[], count: number): { held: Example[]; weights: Weights }[] {
  const sources = shuffled([...new Set(examples.map(groupOf))].sort(), SEEDS[0]);
  const foldOf = new Map(sources.map((source, place) => [source, place % count]));
  return Array.from({ length: count }, (_, fold) => ({
    held: examples.filter((each) => foldOf.get(groupOf(each)) === fold),
    weights: adjusted(fitRanking(examples.filter((each) => foldOf.get(groupOf(each)) !== fold))),
  }));
}

/** A logistic model and boosted trees, each of whether the likeliest result is right. */
export function fitConfidence(parts: readonly { held: readonly Example[]; weights: Weights }[]): Calibration {
  const seen = parts.flatMap(({ held, weights }) =>
    held.flatMap(({ source, candidates, weight, missWeight = 1 }) => {
      const [best] = byResult(rescored(candidates, weights));
      if (!best) return [];
      const { right } = best.contender;
      const amounts = evidence(best.contender, best.belief, weights);
      return [{ source, weight: right ? weight : weight * missWeight, right, amounts }];
    }),
  );
  const index = learnable(seen.map(({ source, amounts }) => [source, amounts.keys()]));
  const items = seen.map((each) => ({
    ...each,
    amounts: [...each.amounts].flatMap(([name, amount]) =>
      index.has(name) ? [[index.get(name) as number, amount] as const] : [],
    ),
  }));
  const values = averaged({
    items,
    size: index.size,
    rate: 0.05,
    decay: 0.5,
    gradient({ amounts, right, weight }, values, push) {
      const chance =
        1 / (1 + Math.exp(-amounts.reduce((sum, [place, amount]) => sum + amount * (values[place] as number), 0)));
      for (const [place, amount] of amounts) push(place, weight * amount * (Number(right) - chance));
    },
  });
  return { weights: named(index, values), trees: boosted(seen, index.keys(), SEEDS[0]) };
}
