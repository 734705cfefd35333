import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { grammarCorpora } from '../../support/corpora.ts';
import { exportSets, writeSet } from '../exports/sets.ts';
import type { CaseFile } from './examples.ts';

const BENCH = join(import.meta.dirname, '..');
/** The misses on these exports have been read and mended, so each that is left stands for more on new ones. */
const EXPORT_MISSES = 1.2;

export interface TrainingFiles {
  readonly answerable: readonly CaseFile[];
  /** These are asked again of data that lacks a column that they need. */
  readonly lacking: readonly CaseFile[];
}

/** The cases to train on, and what each counts for. It writes out the invented exports that some of them ask about. */
export async function trainingFiles(corpus: string): Promise<TrainingFiles> {
  const practice = (name: string, every: number, weight: number): CaseFile => ({
    file: join(corpus, `${name}-practice.jsonl`),
    every,
    weight,
  });
  const businesses = readdirSync(join(BENCH, 'businesses'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => join(BENCH, 'businesses', name, 'questions.jsonl'));
  for (const name of exportSets()) await writeSet(name, join(BENCH, 'exports', name));
  const ownExports = exportSets().map((name) => join(BENCH, 'exports', name, 'questions.jsonl'));
  return {
    answerable: [
      practice('questions', 1, 2.5),
      practice('synonyms', 3, 2.5),
      practice('unanswerable', 1, 2),
      practice('messy', 8, 2),
      practice('dialogues', 2, 2.5),
      { ...practice('geography', 1, 5), vocabulary: join(BENCH, 'geography.yaml') },
      practice('workplace', 1, 14),
      { ...practice('exports', 1, 4), missWeight: EXPORT_MISSES },
      practice('field', 1, 10),
      ...ownExports.map((file) => ({ file, every: 1, weight: 4, missWeight: EXPORT_MISSES })),
      ...['papers', 'traps'].map((name) => practice(name, 1, 25)),
      ...businesses.map((file) => ({ file, every: 1, weight: 1.5 })),
      ...grammarCorpora().map((file) => ({ file, every: 1, weight: 16 })),
    ],
    lacking: [
      practice('questions', 1, 0.5),
      practice('workplace', 1, 0.7),
      ...businesses.map((file) => ({ file, every: 1, weight: 0.3 })),
    ],
  };
}
