import { shuffled } from './random.ts';

/** One example, as a linear model sees it. */
export interface Item {
  readonly source: string;
  /** The features that it has. */
  readonly names: Iterable<string>;
  /** Given where each feature's weight is, how to find the slope of the example's likelihood. */
  bind(places: ReadonlyMap<string, number>): Gradient;
}

type Gradient = (values: Float64Array, push: (place: number, amount: number) => void) => void;

export interface Pace {
  readonly rate: number;
  /** How hard each epoch pulls a weight back towards zero. */
  readonly decay: number;
  /** Smaller weights are dropped. */
  readonly least: number;
}

const EPOCHS = 6;
/** Each orders the examples another way. Their mean depends less on the order than any one does. */
const RUNS = 3;
/** A feature that names a word must turn up on this many data sets, so that no weight is about one of them. */
const LEAST_SOURCES = 3;

export function learnable(items: readonly Pick<Item, 'source' | 'names'>[]): string[] {
  const sources = new Map<string, Set<string>>();
  for (const { source, names } of items) {
    for (const name of names) sources.set(name, (sources.get(name) ?? new Set()).add(source));
  }
  return [...sources].filter(([name, seen]) => seen.size >= LEAST_SOURCES || !name.includes('=')).map(([name]) => name);
}

/** AdaGrad. */
function descend(gradients: readonly Gradient[], size: number, { rate, decay }: Pace, seed: number): Float64Array {
  const values = new Float64Array(size);
  const squares = new Float64Array(size).fill(1);
  const step = new Float64Array(size);
  const touched: number[] = [];
  const push = (place: number, amount: number): void => {
    if (step[place] === 0) touched.push(place);
    step[place] = (step[place] as number) + amount;
  };
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const gradient of shuffled(gradients, seed + epoch)) {
      gradient(values, push);
      for (const place of touched) {
        const amount = step[place] as number;
        squares[place] = (squares[place] as number) + amount * amount;
        values[place] = (values[place] as number) + (rate * amount) / Math.sqrt(squares[place] as number);
        step[place] = 0;
      }
      touched.length = 0;
    }
    values.set(values.map((value, place) => value * (1 - decay / Math.sqrt(squares[place] as number))));
  }
  return values;
}

function weighed(items: readonly Item[], names: readonly string[], pace: Pace, seed: number): Map<string, number> {
  const places = new Map(names.map((name, place) => [name, place]));
  const gradients = items.map((item) => item.bind(places));
  const runs = Array.from({ length: RUNS }, (_, run) => descend(gradients, names.length, pace, seed + 100 * run));
  const meanAt = (place: number): number => runs.reduce((sum, run) => sum + (run[place] as number), 0) / RUNS;
  const weights = names.map((name, place) => [name, Math.round(meanAt(place) * 100) / 100] as const);
  return new Map(weights.filter(([, weight]) => Math.abs(weight) >= pace.least));
}

/** The weights are fitted twice, so that those that are kept make up for those that are dropped. */
export const fitted = (items: readonly Item[], pace: Pace, seed: number): Map<string, number> =>
  weighed(items, [...weighed(items, learnable(items), pace, seed).keys()], pace, seed);
