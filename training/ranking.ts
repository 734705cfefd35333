import { contenders } from '../domain/ranking/confidence.ts';
import { priors, type Weights } from '../domain/ranking/weights.ts';
import { fitted, type Item, type Pace } from './descent.ts';
import type { Candidate } from './examples.ts';

export const PACE: Pace = { rate: 0.16, decay: 0.4, least: 0.1 };

const scoreOf = (features: readonly string[], weights: Weights): number =>
  features.reduce((sum, feature) => sum + (weights.get(feature) ?? 0), 0);

/** Rival readings of one message, of which some are right. */
export interface Contest {
  readonly source: string;
  readonly candidates: readonly (Pick<Candidate, 'key' | 'features' | 'right'> & Partial<Pick<Candidate, 'padded'>>)[];
  readonly set: { readonly weight: number };
}

function itemOf({ source, candidates, set }: Contest): Item {
  // Showing more than was asked for is right only for want of better.
  const hasExact = candidates.some(({ right, padded }) => right && !padded);
  const names = new Set(candidates.flatMap(({ features }) => features));
  const bind: Item['bind'] = (places) => {
    const rows = candidates.map(({ key, features, right, padded }) => ({
      meaning: candidates.findIndex((other) => other.key === key),
      right: right && !(padded && hasExact),
      prior: scoreOf(features, priors),
      own: Int32Array.from(features.flatMap((feature) => places.get(feature) ?? [])),
    }));
    return (values, push) => {
      // As in the chart, a meaning counts once, by its best derivation.
      const byMeaning = new Map<number, { row: (typeof rows)[number]; score: number }>();
      let best = Number.NEGATIVE_INFINITY;
      for (const row of rows) {
        let score = row.prior;
        for (const place of row.own) score += values[place] as number;
        if (score >= (byMeaning.get(row.meaning)?.score ?? score)) byMeaning.set(row.meaning, { row, score });
        best = Math.max(best, score);
      }
      const rivals = [...byMeaning.values()].map(({ row, score }) => ({ row, odds: Math.exp(score - best) + 1e-12 }));
      const total = rivals.reduce((sum, { odds }) => sum + odds, 0);
      const ofRight = rivals.reduce((sum, { row, odds }) => sum + (row.right ? odds : 0), 0);
      // A reference that only a far-fetched reading meets is more often noise than a lesson.
      const trust = set.weight * Math.min(1, (ofRight / total) ** 0.3 * 1.3);
      for (const { row, odds } of rivals) {
        const amount = trust * ((row.right ? odds / ofRight : 0) - odds / total);
        if (Math.abs(amount) > 1e-3) for (const place of row.own) push(place, amount);
      }
    };
  };
  return { source, names, bind };
}

const isContested = ({ candidates }: Contest): boolean =>
  candidates.some(({ right }) => right) && candidates.some(({ right }) => !right);

/** Raises the share of belief that the right readings have together. Gives the change to each prior. */
export const fitRanking = (examples: readonly Contest[], seed: number): Map<string, number> =>
  fitted(examples.filter(isContested).map(itemOf), PACE, seed);

/** The readings that would be run under these weights. */
export function rescored(candidates: readonly Candidate[], weights: Weights): Candidate[] {
  const ranked = candidates
    .map((each) => ({ ...each, score: scoreOf(each.features, weights) }))
    .sort((a, b) => b.score - a.score);
  return contenders(ranked.filter(({ key }, place) => ranked.findIndex((other) => other.key === key) === place));
}
