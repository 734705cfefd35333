/** A vocabulary or an access file outlives the export that it was written for, so what it last fitted is remembered. */
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { withFormerNames } from '../../domain/acts/change/merge/names/former.ts';
import { findRenames, reshaped } from '../../domain/acts/change/merge/names/matching.ts';
import type { Renames } from '../../domain/acts/change/merge/names/renames.ts';
import { type Shape, shapeOf } from '../../domain/acts/change/merge/names/shape.ts';
import { attempt } from '../scratch.ts';
import { type Contents, NAMES, type OpenOptions } from './dataset.ts';
import { defaultFolder } from './snapshot/cache.ts';
import { snapshotDatabase } from './sqlite-copy.ts';

interface Memory {
  readonly format: typeof FORMAT;
  readonly version: string;
  readonly shape: Shape;
  readonly history: readonly Renames[];
}

const FORMAT = 1;

/** The names under which to remember what some configuration files fitted. */
export const pathsOf = (...files: (string | undefined)[]): string[] =>
  files.flatMap((file) => (file ? resolve(file) : []));

/** `publish` and `cdk synth` have no state folder, so the cache has a memory too. */
function placesFor({ vocabulary, rememberAs, state, cacheDir = defaultFolder() }: OpenOptions): string[] {
  if (!rememberAs && !vocabulary) return [];
  const cached = (rememberAs ?? pathsOf(vocabulary)).map((name) =>
    join(cacheDir, `${createHash('sha256').update(name).digest('hex').slice(0, 32)}.names`),
  );
  return [...(state ? [join(state, NAMES)] : []), ...cached];
}

function write(place: string, memory: Memory): void {
  const draft = `${place}.${process.pid}.part`;
  mkdirSync(dirname(place), { recursive: true, mode: 0o700 });
  writeFileSync(draft, JSON.stringify(memory), { mode: 0o600 });
  renameSync(draft, place);
}

/**
 * Gives `layOver` a snapshot's contents with the names that earlier exports had, and remembers this one if it does not throw.
 * Without a memory a renamed column is a mistake in the file, as any other that is missing, so none is needed to be safe.
 */
export function withHistory(
  file: string,
  contents: Contents,
  options: OpenOptions,
  layOver: (contents: Contents) => Contents,
): Contents {
  const places = placesFor(options);
  if (places.length === 0) return layOver(contents);
  const memories = places.map((place) => attempt((): Memory => JSON.parse(readFileSync(place, 'utf8'))));
  const old = memories.find((each) => each?.format === FORMAT);
  const source = snapshotDatabase(file, contents.catalog);
  try {
    const { version } = source;
    const renames = old && old.version !== version ? findRenames(old.shape, source.tables()) : [];
    const history = [...(old?.history ?? []), ...(renames.length > 0 ? [renames] : [])];
    const fitted = layOver({ ...contents, catalog: withFormerNames(contents.catalog, history) });
    if (memories.some((each) => each?.version !== version)) {
      const shape = reshaped(old?.shape ?? [], shapeOf(source.tables()), renames);
      for (const place of places) attempt(() => write(place, { format: FORMAT, version, shape, history }));
    }
    return fitted;
  } finally {
    source.close();
  }
}
