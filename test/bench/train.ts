/**
 * Trains the ranker and calibrates its confidence. The same cases and starting weights give the same model.
 * Usage: npm run train -- CORPUS_FOLDER [ROUNDS]
 */

import { decide } from '../../domain/ranking/decision.ts';
import { adjusted, rankingWeights, type Weights } from '../../domain/ranking/weights.ts';
import { collect, type Example, pooled, type Verdicts } from './training/examples.ts';
import { trainingFiles } from './training/files.ts';
import { fitConfidence, fitRanking, folds, rescored } from './training/fitting.ts';
import { collectLacking } from './training/lacking.ts';
import { writeModel } from './training/model-file.ts';

const [corpus, rounds = '3'] = process.argv.slice(2);
if (!corpus) throw new Error('Usage: npm run train -- CORPUS_FOLDER [ROUNDS]');

const FOLDS = 3;
const { answerable, lacking } = await trainingFiles(corpus);

/** Figures on data that neither the ranker nor its confidence was fitted to. */
function report(parts: ReturnType<typeof folds>): void {
  const outcomes = parts.flatMap(({ held, weights }, fold) => {
    const calibration = fitConfidence(parts.filter((_, other) => other !== fold));
    return held.map(({ set, candidates }) => ({ set, ...decide(rescored(candidates, weights), weights, calibration) }));
  });
  const rows = [...new Set(outcomes.map(({ set }) => set))].sort().map((set) => {
    const own = outcomes.filter((outcome) => outcome.set === set);
    const share = (test: (outcome: (typeof own)[number]) => boolean): number =>
      Math.round((1000 * own.filter(test).length) / own.length) / 10;
    return {
      set,
      turns: own.length,
      right: share(({ kind, options }) => kind === 'answer' && options[0]?.right === true),
      wrong: share(({ kind, options }) => kind === 'answer' && options[0]?.right !== true),
      asked: share(({ kind }) => kind === 'ask'),
    };
  });
  console.table(rows);
}

const verdicts: Verdicts = new Map();
let weights: Weights = rankingWeights;
let examples: Example[] = [];
let ranking = new Map<string, number>();
// The beam keeps what the weights favour, so each round parses again with the last round's.
for (let round = 0; round < Number(rounds); round++) {
  const found: Example[] = [];
  for (const file of answerable) found.push(...(await collect(file, weights, verdicts)));
  examples = pooled(examples, found);
  ranking = fitRanking(examples);
  weights = adjusted(ranking);
}
for (const file of lacking) examples.push(...(await collectLacking(file, weights)));
const parts = folds(examples, FOLDS);
report(parts);

writeModel(ranking, fitConfidence(parts));
