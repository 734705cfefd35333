import { adjusted, type Calibration, priors, type Weights } from '../domain/ranking/weights.ts';
import type { Cache } from './cache.ts';
import { type Fold, fitConfidence, folds } from './confidence.ts';
import { collect, type Example, type Parsed, pooled, type Verdicts } from './examples.ts';
import { collectLacking } from './lacking.ts';
import { fitRanking } from './ranking.ts';
import type { CaseSet, TrainingSets } from './sets.ts';

export interface Plan extends TrainingSets {
  readonly rounds: number;
  readonly seed: number;
  readonly cache: Cache;
  /** Whether the code can still give a feature. Old parses may hold some that it cannot. */
  readonly exists: (feature: string) => boolean;
}

export interface Model {
  /** The change to each prior. */
  readonly ranking: Weights;
  readonly calibration: Calibration;
}

/** It starts from the priors, so that the shipped model has no part in the next. */
export async function train(plan: Plan): Promise<Model & { parts: Fold[] }> {
  const { rounds, seed, cache, exists } = plan;
  const verdicts: Verdicts = new Map();
  let weights = priors;
  let ranking: Weights = new Map();
  let examples: Example[] = [];

  async function examplesOf(round: number, sets: readonly CaseSet[], parse: typeof collect): Promise<Example[]> {
    const found: Example[] = [];
    for (const set of sets) {
      const parsed = await cache(round, set, weights, () => parse(set, weights, verdicts));
      found.push(...parsed.map((each) => ({ ...keeping(exists, each), set })));
    }
    return found;
  }

  // The beam keeps what the weights favour, so each round parses again with the last round's.
  for (let round = 1; round <= rounds; round++) {
    examples = pooled(examples, await examplesOf(round, plan.answerable, collect));
    ranking = fitRanking(examples, seed);
    weights = adjusted(ranking);
  }
  const parts = folds(examples, await examplesOf(rounds, plan.lacking, collectLacking), seed);
  return { ranking, calibration: fitConfidence(parts, seed), parts };
}

const keeping = (exists: Plan['exists'], parsed: Parsed): Parsed => ({
  ...parsed,
  candidates: parsed.candidates.map((each) => ({ ...each, features: each.features.filter((name) => exists(name)) })),
});
