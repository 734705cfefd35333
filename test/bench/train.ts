/**
 * Trains the ranker and calibrates its confidence. The same cases and starting weights give the same model.
 * Usage: npm run train -- CORPUS_FOLDER [ROUNDS]
 */

import { readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { decide } from '../../domain/ranking/decision.ts';
import { adjusted, rankingWeights, type Weights } from '../../domain/ranking/weights.ts';
import { exportSets, writeSet } from './exports/sets.ts';
import { type CaseFile, collect, type Example, type Verdicts } from './training/examples.ts';
import { fitConfidence, fitRanking, folds, rescored } from './training/fitting.ts';
import { collectLacking } from './training/lacking.ts';

const [corpus, rounds = '1'] = process.argv.slice(2);
if (!corpus) throw new Error('Usage: npm run train -- CORPUS_FOLDER [ROUNDS]');

const here = import.meta.dirname;
const FOLDS = 3;
/** A first look at new exports has about this many times the wrong answers of a fold that is left out. */
const EXPORT_MISSES = 1.8;
const practice = (name: string, every: number, weight: number): CaseFile => ({
  file: join(corpus, `${name}-practice.jsonl`),
  every,
  weight,
});
const businesses = readdirSync(join(here, 'businesses'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => join(here, 'businesses', name, 'questions.jsonl'));

const ownExports = exportSets().map((name) => join(here, 'exports', name));
for (const folder of ownExports) await writeSet(basename(folder), folder);

/** The small sets of questions as people type them at work count for most. */
const FILES: CaseFile[] = [
  practice('questions', 1, 1),
  practice('synonyms', 3, 1),
  practice('unanswerable', 1, 1),
  practice('messy', 8, 1),
  practice('dialogues', 2, 1),
  { ...practice('geography', 1, 3), vocabulary: join(here, 'geography.yaml') },
  practice('workplace', 1, 6),
  { ...practice('exports', 1, 4), missWeight: EXPORT_MISSES },
  practice('field', 1, 4),
  ...ownExports.map((folder) => ({
    file: join(folder, 'questions.jsonl'),
    every: 1,
    weight: 4,
    missWeight: EXPORT_MISSES,
  })),
  ...['papers', 'traps'].map((name) => practice(name, 1, 10)),
  ...businesses.map((file) => ({ file, every: 1, weight: 1.25 })),
  { file: join(here, '../domain/grammar/constructions.yaml'), every: 1, weight: 8 },
];

/** These are asked again of data that lacks a column that they need. */
const LACKING: CaseFile[] = [
  practice('questions', 1, 0.5),
  practice('workplace', 1, 0.7),
  ...businesses.map((file) => ({ file, every: 1, weight: 0.3 })),
];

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
  examples = [];
  for (const file of FILES) examples.push(...(await collect(file, weights, verdicts)));
  ranking = fitRanking(examples);
  weights = adjusted(ranking);
}
for (const file of LACKING) examples.push(...(await collectLacking(file, weights)));
const parts = folds(examples, FOLDS);
report(parts);

const sorted = (model: ReadonlyMap<string, number>): Record<string, number> =>
  Object.fromEntries([...model].sort(([a], [b]) => (a < b ? -1 : 1)));
const model = {
  script: 'test/bench/train.ts',
  source:
    'The training splits of Spider, Spider-Syn, CoSQL and GeoQuery, and model-labelled cases on invented and public data. See NOTICE.md.',
  licence: 'CC BY-SA 4.0',
  ranking: sorted(ranking),
  confidence: sorted(fitConfidence(parts)),
};
writeFileSync(join(here, '../../domain/ranking/model.generated.json'), `${JSON.stringify(model, null, 1)}\n`);
