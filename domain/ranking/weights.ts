import { interned } from '../chart/feature.ts';
import model from './model.generated.json' with { type: 'json' };
import { ACTS } from './priors/acts.ts';
import { AMOUNTS } from './priors/amounts.ts';
import { ANALYSIS } from './priors/analysis.ts';
import { CHARTS } from './priors/charts.ts';
import { COMMANDS } from './priors/commands.ts';
import { CONCEPTS } from './priors/concepts.ts';
import { DIALOGUE } from './priors/dialogue.ts';
import { GRIDS } from './priors/grids.ts';
import { LEADERS } from './priors/leaders.ts';
import { LINKS } from './priors/links.ts';
import { QUESTIONS } from './priors/questions.ts';
import { RECOVERY } from './priors/recovery.ts';
import { TABLES } from './priors/tables.ts';
import { TEACHING } from './priors/teaching.ts';
import { THINGS } from './priors/things.ts';
import { TRENDS } from './priors/trends.ts';
import type { Tree } from './trees.ts';

export type Weights = ReadonlyMap<string, number>;

/** Where weights start before training: a line is a weight, then the features that have it. Others start at 0. */
const PRIORS = [
  QUESTIONS,
  AMOUNTS,
  CONCEPTS,
  ANALYSIS,
  CHARTS,
  TABLES,
  GRIDS,
  THINGS,
  LEADERS,
  TRENDS,
  LINKS,
  RECOVERY,
  DIALOGUE,
  TEACHING,
  COMMANDS,
  ACTS,
].join('\n');

export const priors: Weights = new Map(
  PRIORS.trim()
    .split('\n')
    .flatMap((line) => {
      const [weight = '', ...features] = line.split(' ');
      return features.map((feature) => [interned(feature), Number.parseFloat(weight)] as const);
    }),
);

/** The priors, each moved by what training found. */
export function adjusted(adjustments: Iterable<readonly [string, number]>): Weights {
  const weights = new Map(priors);
  for (const [feature, change] of adjustments) weights.set(feature, (priors.get(feature) ?? 0) + change);
  return weights;
}

export const rankingWeights: Weights = adjusted(Object.entries<number>(model.ranking));

export const scoreOf = (features: readonly string[], weights: Weights): number =>
  features.reduce((sum, feature) => sum + (weights.get(feature) ?? 0), 0);

/** Two models of the log odds that a result is right. */
export interface Calibration {
  readonly weights: Weights;
  readonly trees: readonly Tree[];
}

export const trainedCalibration: Calibration = {
  weights: new Map(Object.entries<number>(model.confidence)),
  trees: model.trees as unknown as Tree[],
};
