/** Carries a team's changes over to a fresh export. */

import type { Catalog } from '../../../catalog/catalog.ts';
import { keyWith } from '../../../text/cells.ts';
import { grouped } from '../../../text/groups.ts';
import type { Edit, Ref } from '../../journal.ts';
import { breaches, following } from './links.ts';
import { type Move, mergedAdditions } from './rows/additions.ts';
import { cellsOf, editsOf, isEmpty, order, type Patch } from './rows/patches.ts';
import { mergedRows } from './rows/three-way.ts';
import type { Table } from './tables.ts';

/** A copy of the new data, on which the outcome is tried. */
export interface Trial {
  readonly catalog: Catalog;
  readonly tables: ReadonlyMap<string, Table>;
  /** Says whether the data took the edits. */
  apply(edits: readonly Edit[]): Promise<boolean>;
}

const keyedAt = ({ key, settings, edits }: Patch): Ref =>
  settings.find(({ column }) => column in key)?.by ?? (edits[0] as Ref);

function refused(patch: Patch): Patch {
  const { added, deleted, settings } = patch;
  if (added) return { ...patch, doubt: 'refused' };
  return {
    ...patch,
    deleted: deleted && { ...deleted, doubt: deleted.doubt ?? 'refused' },
    settings: settings.map((each) => ({ ...each, doubt: each.doubt ?? 'refused' })),
  };
}

/** Takes back out of the trial what `next` no longer has in force. */
function withdrawal(old: Patch, next: Patch): Edit[] {
  const [edit] = editsOf(old) as [Edit];
  if (!edit.after) return [{ ...edit, before: undefined, after: old.row }];
  const dropped = old.settings.filter((each) => !each.doubt && !next.settings.includes(each));
  const key = keyWith(edit.key, edit.after);
  return [{ ...edit, key, before: cellsOf(dropped, 'after'), after: cellsOf(dropped, 'before') }];
}

/**
 * The patches as they stand on the new data, in the order in which to apply them. Each table is merged on what those
 * before it left, since a tidy table and the sheets behind it hold the same cells.
 */
export async function merge(given: readonly Patch[], trial: Trial): Promise<{ patches: Patch[]; moves: Move[] }> {
  const within = (patches: readonly Patch[], { name }: Table): Patch[] => patches.filter(({ table }) => table === name);
  const tables = [...grouped(given, ({ table }) => table).keys()].flatMap((name) => trial.tables.get(name) ?? []);
  const moves = tables.flatMap((table) => mergedAdditions(within(given, table), table).moves);
  const pending = moves.length > 0 ? following(given, moves, trial.catalog) : given;
  let patches: Patch[] = [];
  for (const table of tables) {
    const own = within(pending, table);
    const ofSource = own.filter(({ added }) => !added);
    const merged = [...mergedRows(ofSource, table), ...mergedAdditions(own, table).patches].filter(
      (patch) => !isEmpty(patch),
    );
    // A key is taken only after the change that freed it.
    for (const patch of merged.sort((a, b) => order(keyedAt(a), keyedAt(b))))
      patches.push((await trial.apply(editsOf(patch))) ? patch : refused(patch));
  }
  const check = () => breaches(patches, trial.catalog, trial.tables);
  for (let broken = check(); broken.size > 0; broken = check()) {
    for (const [old, next] of broken) await trial.apply(withdrawal(old, next));
    patches = patches.map((patch) => broken.get(patch) ?? patch);
  }
  const homeless = given.filter(({ table }) => !trial.tables.has(table));
  return { patches: [...patches, ...homeless.map((patch): Patch => ({ ...patch, doubt: 'no-table' }))], moves };
}
