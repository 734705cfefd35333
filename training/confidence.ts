import { byResult, evidence } from '../domain/ranking/confidence.ts';
import { adjusted, type Calibration, type Weights } from '../domain/ranking/weights.ts';
import { boosted, type Sighting } from './boosting.ts';
import { fitted, type Item, learnable, type Pace } from './descent.ts';
import type { Example } from './examples.ts';
import { shuffled } from './random.ts';
import { fitRanking, rescored } from './ranking.ts';

export const PACE: Pace = { rate: 0.05, decay: 0.5, least: 0.1 };
const FOLDS = 3;

/** Examples, with weights that never saw their data. */
export interface Fold {
  readonly held: readonly Example[];
  readonly weights: Weights;
}

/** Folds never split a source, but for one with a vocabulary: left out whole, nothing would teach its features. */
const groupOf = ({ id, set, source }: Example): string => (set.vocabulary ? id : source);

/** The ranking learns only from the answerable examples. */
export function folds(answerable: readonly Example[], lacking: readonly Example[], seed: number): Fold[] {
  const all = [...answerable, ...lacking];
  const groups = shuffled([...new Set(all.map(groupOf))].sort(), seed);
  const places = new Map(groups.map((group, place) => [group, place % FOLDS]));
  return Array.from({ length: FOLDS }, (_, fold) => {
    const isHeld = (example: Example): boolean => places.get(groupOf(example)) === fold;
    const rest = answerable.filter((example) => !isHeld(example));
    return { held: all.filter(isHeld), weights: adjusted(fitRanking(rest, seed)) };
  });
}

function sightingsIn({ held, weights }: Fold): (Sighting & Item)[] {
  return held.flatMap(({ source, candidates, set }) => {
    const [best] = byResult(rescored(candidates, weights));
    if (!best) return [];
    const { right } = best.contender;
    const weight = set.weight * (right ? 1 : (set.missWeight ?? 1));
    const amounts = evidence(best.contender, best.belief, weights);
    const bind: Item['bind'] = (places) => {
      const terms = [...amounts].flatMap(([name, amount]) => {
        const place = places.get(name);
        return place === undefined ? [] : { place, amount };
      });
      return (values, push) => {
        const odds = terms.reduce((sum, { place, amount }) => sum + amount * (values[place] as number), 0);
        const error = Number(right) - 1 / (1 + Math.exp(-odds));
        for (const { place, amount } of terms) push(place, weight * amount * error);
      };
    };
    return { source, weight, right, amounts, names: [...amounts.keys()], bind };
  });
}

/** A logistic model and boosted trees, each of whether the likeliest result is right. */
export function fitConfidence(parts: readonly Fold[], seed: number): Calibration {
  const seen = parts.flatMap(sightingsIn);
  return { weights: fitted(seen, PACE, seed), trees: boosted(seen, learnable(seen), seed) };
}
