import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..');

export interface CaseSet {
  /** What the report and the cache call it. */
  readonly name: string;
  readonly files: readonly string[];
  /** Only one case in so many is read. */
  readonly every: number;
  /** What each case counts for. */
  readonly weight: number;
  /** Where misses have been read and mended, each that is left stands for this many on unseen data. */
  readonly missWeight?: number;
  readonly vocabulary?: string;
}

export interface TrainingSets {
  readonly answerable: readonly CaseSet[];
  /** These are asked again of data that lacks a column that they need. */
  readonly lacking: readonly CaseSet[];
}

const EXPORT_MISSES = 1.2;

const inEachFolder = (parent: string, file: string): string[] =>
  readdirSync(join(ROOT, parent))
    .sort()
    .map((folder) => join(ROOT, parent, folder, file))
    .filter(existsSync);

export function trainingSets(corpus: string): TrainingSets {
  const practice = (name: string, every: number, weight: number): CaseSet => ({
    name: basename(name),
    files: [join(corpus, `${name}-practice.jsonl`)],
    every,
    weight,
  });
  const businesses = { name: 'businesses', files: inEachFolder('test/bench/businesses', 'questions.jsonl'), every: 1 };
  const invented = { name: 'invented-exports', files: inEachFolder('test/bench/exports', 'questions.jsonl'), every: 1 };
  return {
    answerable: [
      practice('questions', 1, 2.5),
      practice('synonyms', 3, 2.5),
      practice('unanswerable', 1, 2),
      practice('messy', 8, 2),
      practice('dialogues', 2, 2.5),
      { ...practice('geography', 1, 5), vocabulary: join(ROOT, 'test/bench/geography.yaml') },
      practice('workplace', 1, 14),
      { ...practice('exports', 1, 4), missWeight: EXPORT_MISSES },
      practice('field', 1, 10),
      { ...invented, weight: 4, missWeight: EXPORT_MISSES },
      practice('people/nlv', 1, 4),
      practice('people/databench', 1, 4),
      practice('people/wtq', 12, 1.5),
      practice('papers', 1, 25),
      practice('traps', 1, 25),
      { ...businesses, weight: 1.5 },
      { name: 'grammar', files: inEachFolder('domain/grammar', 'corpus.yaml'), every: 1, weight: 16 },
    ],
    lacking: [practice('questions', 1, 0.5), practice('workplace', 1, 0.7), { ...businesses, weight: 0.3 }].map(
      (set) => ({ ...set, name: `${set.name}-lacking` }),
    ),
  };
}
