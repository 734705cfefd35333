/** The merge that a worker makes when it is the first to meet a fresh export. */
import { randomUUID } from 'node:crypto';
import { sketchOf } from '../../domain/acts/change/merge/carrying.ts';
import { merge } from '../../domain/acts/change/merge/merge.ts';
import { findRenames, reshaped } from '../../domain/acts/change/merge/names/matching.ts';
import { renamedPatch } from '../../domain/acts/change/merge/names/renames.ts';
import { type Shape, shapeOf } from '../../domain/acts/change/merge/names/shape.ts';
import type { Patch } from '../../domain/acts/change/merge/rows/patches.ts';
import type { Entry, Merge } from '../../domain/acts/journal.ts';
import type { Snapshot } from '../sources/edits.ts';
import { writeOutcome } from './journal.ts';
import { type Store, StoreError } from './store.ts';

interface Earlier {
  readonly journal: readonly Entry[];
  readonly shape?: Shape;
  readonly patches: readonly Patch[];
}

async function tried(patches: readonly Patch[], source: Snapshot): ReturnType<typeof merge> {
  if (patches.length === 0) return { patches: [], moves: [] };
  const copy = source.copy();
  const { catalog } = source;
  return copy
    .replay((apply) =>
      merge(patches, { catalog, tables: copy.tables(), apply: async (edits) => (await apply(edits)) !== undefined }),
    )
    .finally(copy.close);
}

/** Stores the outcome, and gives the entry that names it. Until that is in the journal, nothing has happened. */
export async function mergeEntry(store: Store, source: Snapshot, earlier: Earlier, now: Date): Promise<Merge> {
  const { journal, shape = sketchOf(journal) } = earlier;
  // Merging back into what has been replaced would take changes for the source's own.
  if (await source.isReplaced?.()) throw new StoreError('The data has just been replaced. Send that again.');
  const tables = source.tables();
  const renames = findRenames(shape, tables);
  const renamed = earlier.patches.map((patch) => renamedPatch(patch, renames));
  const { patches, moves } = await tried(renamed, source);
  const id = randomUUID();
  const parts = await writeOutcome(store, id, { shape: reshaped(shape, shapeOf(tables), renames), patches });
  return { kind: 'merge', id, parts, renames, moves, data: source.version, at: now.toISOString(), user: '', text: '' };
}
