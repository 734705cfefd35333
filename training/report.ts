import { decide } from '../domain/ranking/decision.ts';
import { type Fold, fitConfidence } from './confidence.ts';
import { rescored } from './ranking.ts';

/** Each set's figures on data that neither the ranker nor its confidence was fitted to. */
export function heldOutFigures(parts: readonly Fold[], seed: number): Record<string, string | number>[] {
  const outcomes = parts.flatMap(({ held, weights }, fold) => {
    const calibration = fitConfidence(parts.toSpliced(fold, 1), seed);
    return held.map(({ set, tags, candidates }) => {
      const { kind, options } = decide(rescored(candidates, weights), weights, calibration);
      return {
        set: tags.includes('analysis') ? `${set.name} (analysis)` : set.name,
        built: candidates.some(({ right }) => right),
        first: options[0]?.right === true,
        right: kind === 'answer' && options[0]?.right === true,
        wrong: kind === 'answer' && options[0]?.right !== true,
        asked: kind === 'ask',
      };
    });
  });
  return [...new Set(outcomes.map(({ set }) => set))].sort().map((set) => {
    const own = outcomes.filter((outcome) => outcome.set === set);
    const shares = (['built', 'first', 'right', 'wrong', 'asked'] as const).map((figure) => [
      figure,
      Math.round((1000 * own.filter((outcome) => outcome[figure]).length) / own.length) / 10,
    ]);
    return { set, turns: own.length, ...Object.fromEntries(shares) };
  });
}
