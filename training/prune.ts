// Drops from the shipped model what is too small to matter, and what names a feature that the code no longer has.
// The few weights that choose among acts are quick to fit, and are fitted afresh.
import model from '../domain/ranking/model.generated.json' with { type: 'json' };
import type { Tree } from '../domain/ranking/trees.ts';
import { trainedCalibration, type Weights } from '../domain/ranking/weights.ts';
import { fitActs } from './acts.ts';
import { featureExists, signExists } from './features.ts';
import { writeModel } from './model-file.ts';

/** Lower than in training, as nothing is fitted again to make up for what is dropped. */
const LEAST = 0.03;
const SEED = 1983;

const exists = featureExists();
const isSign = (name: string): boolean => signExists(name, exists);

const kept = (weights: Iterable<[string, number]>, isKnown: (name: string) => boolean): Weights =>
  new Map([...weights].filter(([name, weight]) => Math.abs(weight) >= LEAST && isKnown(name)));

/** An amount that is never there is 0, so its test always goes one way. */
function pruned(tree: Tree): Tree {
  if (typeof tree === 'number') return tree;
  const [amount, cut, below, rest] = tree;
  return isSign(amount) ? [amount, cut, pruned(below), pruned(rest)] : pruned(cut > 0 ? below : rest);
}

writeModel({
  ranking: new Map([...kept(Object.entries<number>(model.ranking), exists), ...(await fitActs(SEED))]),
  calibration: { weights: kept(trainedCalibration.weights, isSign), trees: trainedCalibration.trees.map(pruned) },
});
