import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { interned } from '../domain/chart/feature.ts';
import type { Weights } from '../domain/ranking/weights.ts';
import { remembered } from '../domain/text/remembered.ts';
import type { Parsed } from './examples.ts';
import { type CaseSet, ROOT } from './sets.ts';

/** Gives one round's parses of a set, and calls `parse` only if it has to. */
export type Cache = (
  round: number,
  set: CaseSet,
  weights: Weights,
  parse: () => Promise<Parsed[]>,
) => Promise<Parsed[]>;

interface Entry {
  readonly key: string;
  readonly parsed: Parsed[];
}

const digest = (parts: readonly (string | Buffer)[]): string =>
  parts.reduce((hash, part) => hash.update(part).update('\0'), createHash('sha256')).digest('hex');

/** All that reads, parses and judges a case, and what writes the invented exports. Fitting is no part of it. */
function parsingCode(): string[] {
  const inFolders = ['domain', 'functions/sources', 'cli/check', 'test/bench/exports'].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)),
  );
  return [...inFolders, 'training/sources.ts', 'training/examples.ts', 'training/lacking.ts']
    .filter((file) => /\.(ts|json)$/.test(file) && !file.endsWith('model.generated.json'))
    .sort()
    .map((file) => join(ROOT, file));
}

/** A few thousand names recur millions of times, and each is read back as a copy. */
const oneCopy = remembered(interned);

function read(file: string): Entry {
  const { key, parsed }: Entry = deserialize(readFileSync(file));
  const shared = parsed.map((each) => ({
    ...each,
    candidates: each.candidates.map((candidate) => ({ ...candidate, features: candidate.features.map(oneCopy) })),
  }));
  return { key, parsed: shared };
}

/** A file to each round and set. It is used while the code, the cases and the weights are those that made it, or else if `acceptsStale`. */
export function cacheIn(folder: string, acceptsStale = false): Cache {
  const code = digest(parsingCode().map((file) => readFileSync(file)));
  mkdirSync(folder, { recursive: true });
  return async (round, { name, files, every, vocabulary = [] }, weights, parse) => {
    const cases = files.concat(vocabulary).map((each) => readFileSync(each));
    const key = digest([code, ...cases, JSON.stringify([every, ...weights])]);
    const file = join(folder, `${name}.${round}`);
    const kept = existsSync(file) ? read(file) : undefined;
    if (kept && (acceptsStale || kept.key === key)) return kept.parsed;
    const parsed = await parse();
    writeFileSync(`${file}.part`, serialize({ key, parsed }));
    renameSync(`${file}.part`, file);
    return parsed;
  };
}
