/** What a team's changes come to: for each row, how it differs from the source's. */
import { type Cell, keyWith, type Row } from '../../../../text/cells.ts';
import { type Change, type Edit, type Entry, type Ref, rowId, sameCell } from '../../../journal.ts';
import { ROWID } from '../tables.ts';
import type { Census } from './likeness.ts';

/** Why a part of a change is not in force. */
export type Doubt = 'edited' | 'gone' | 'unsure' | 'no-table' | 'no-column' | 'referred' | 'dangling' | 'refused';

export interface Setting {
  readonly column: string;
  /** What the source had when the cell was first changed. */
  readonly before: Cell;
  readonly after: Cell;
  /** What it was set to on the way. */
  readonly via?: readonly Cell[];
  readonly by: Ref;
  readonly doubt?: Doubt;
}

export interface Patch extends Pick<Edit, 'entity' | 'table' | 'name'> {
  /** Its key in the source, or its own if it was added. */
  readonly key: Row;
  /** The source's row when it was last seen. Parsley 0.1 noted only the cells that it changed, and no `others`. */
  readonly row: Row;
  readonly others?: Census;
  readonly settings: readonly Setting[];
  readonly added?: Ref;
  readonly deleted?: { readonly by: Ref; readonly before: Row; readonly doubt?: Doubt };
  /** The row is not there at all. */
  readonly doubt?: Doubt;
  readonly edits: readonly Ref[];
  /** The version of the data that it was made on, until it has been merged. */
  readonly data?: string;
}

export const cellsOf = (settings: readonly Setting[], side: 'before' | 'after'): Row =>
  Object.fromEntries(settings.map((each) => [each.column, each[side]]));

export const standing = ({ settings }: Patch): Setting[] => settings.filter(({ doubt }) => !doubt);

/** The row as its changes would have it. */
export const wanted = ({ row, settings }: Patch): Row => ({ ...row, ...cellsOf(settings, 'after') });

export const isEmpty = ({ settings, added, deleted }: Patch): boolean => settings.length === 0 && !added && !deleted;

export const order = (a: Ref, b: Ref): number => a[0] - b[0] || a[1] - b[1];

export const conflictId = (by: Ref, column = ''): string => `${by.join('.')}:${column}`;

/** The row's key once some of its settings have been made. */
export const keyAfter = (patch: Patch, settings: readonly Setting[] = standing(patch)): Row =>
  keyWith(patch.key, cellsOf(settings, 'after'));

/** Tells whether a key is one that these patches take from its row. */
export function vacatedBy(patches: readonly Patch[]): (key: Row) => boolean {
  const print = (key: Row): string => JSON.stringify(Object.values(key));
  const moving = patches.filter((each) => !each.added && print(keyAfter(each, each.settings)) !== print(each.key));
  const keys = new Set(moving.map(({ key }) => print(key)));
  return (key) => keys.has(print(key));
}

/** The edit that puts a patch in force, as far as it is not in doubt. */
export function editsOf(patch: Patch): Edit[] {
  const { entity, table, name, key, row, added, deleted, doubt } = patch;
  const edit = { entity, table, name, key };
  const settings = standing(patch).filter((each) => added || !sameCell(each.before, each.after));
  if (doubt) return [];
  if (added) return [{ ...edit, after: cellsOf(settings, 'after') }];
  if (deleted && !deleted.doubt) return [{ ...edit, before: row }];
  return settings.length > 0
    ? [{ ...edit, before: cellsOf(settings, 'before'), after: cellsOf(settings, 'after') }]
    : [];
}

function set(patch: Patch, before: Row, after: Row, by: Ref, isUndo: boolean): Patch {
  const fresh = Object.entries(after).flatMap(([column, cell]): Setting[] => {
    const old = standing(patch).find((each) => each.column === column);
    const follows = old && sameCell(old.after, before[column] ?? null);
    const first = patch.added ? null : follows ? old.before : (before[column] ?? null);
    const via = follows && !patch.added ? [...(old.via ?? []), ...(isUndo ? [] : [old.after])].slice(-3) : [];
    const isIdle = sameCell(first, cell) && (isUndo || via.length === 0);
    return isIdle ? [] : [{ column, before: first, after: cell, by, ...(via.length > 0 && { via }) }];
  });
  return { ...patch, settings: [...patch.settings.filter(({ column }) => !Object.hasOwn(after, column)), ...fresh] };
}

function started({ entity, table, name, key, before, trace }: Edit, by: Ref, data?: string): Patch {
  const row = before ? (trace?.row ?? {}) : {};
  return { entity, table, name, key, row, settings: [], edits: [], data, ...(!before && { added: by }) };
}

/** Whether an edit is of the row that a patch is of, given that they have one key. Row numbers are used again. */
function continues(patch: Patch, { key, before }: Edit, { data, undoes }: Change): boolean {
  const isGone = patch.deleted && !patch.deleted.doubt;
  if (!before) return Boolean(isGone) && (undoes !== undefined || !(ROWID in key));
  if (isGone || patch.data === undefined || patch.data === data) return !isGone;
  // Parsley 0.1 went from one version of the data to the next with no merge.
  const agrees = patch.settings.every(({ column, after }) => !(column in before) || sameCell(before[column], after));
  return patch.added ? agrees : !(ROWID in key);
}

function extended(old: Patch, { before, after, trace }: Edit, by: Ref, isUndo: boolean): Patch {
  const patch = { ...old, edits: [...old.edits, by], others: trace?.others ?? old.others };
  if (!after && patch.added) return { ...patch, added: undefined, settings: [] };
  if (!after) {
    const deleted = { by, before: { ...before, ...cellsOf(standing(patch), 'before') } };
    return { ...patch, settings: [], deleted };
  }
  if (!before) return set({ ...patch, deleted: undefined }, patch.deleted?.before ?? {}, after, by, isUndo);
  const next = set(patch, before, after, by, isUndo);
  return next.added ? { ...next, key: keyAfter(next) } : next;
}

function settled(patch: Patch, ids: ReadonlySet<string>): Patch {
  const { settings, deleted, doubt, edits } = patch;
  if (doubt)
    return ids.has(conflictId(edits.at(-1) as Ref))
      ? { ...patch, settings: [], added: undefined, deleted: undefined }
      : patch;
  return {
    ...patch,
    settings: settings.filter(({ by, column, doubt }) => !doubt || !ids.has(conflictId(by, column))),
    deleted: deleted?.doubt && ids.has(conflictId(deleted.by)) ? undefined : deleted,
  };
}

/** The patches of the last merge, with the changes from `from` on. One that was undone since is as if never made. */
export function folded(merged: readonly Patch[], journal: readonly Entry[], from: number): Patch[] {
  const since = journal.slice(from);
  const undone = new Set(since.flatMap(({ undoes = -1 }, at) => (undoes >= from ? [undoes, from + at] : [])));
  let patches = [...merged];
  const places = new Map(
    patches.flatMap((patch, place) => (patch.doubt ? [] : [[rowId({ ...patch, key: keyAfter(patch) }), place]])),
  );
  for (const [at, change] of since.entries()) {
    if (change.kind !== 'change' || undone.has(from + at)) continue;
    const ids = new Set(change.settles);
    if (ids.size > 0) patches = patches.map((patch) => settled(patch, ids));
    for (const [index, edit] of change.edits.entries()) {
      const by: Ref = [from + at, index];
      const known = places.get(rowId(edit)) ?? -1;
      const old = patches[known];
      const isSame = old && !isEmpty(old) && continues(old, edit, change);
      const patch = extended(isSame ? old : started(edit, by, change.data), edit, by, change.undoes !== undefined);
      const place = isSame ? known : patches.length;
      patches[place] = patch;
      places.delete(rowId(edit));
      places.set(rowId({ ...patch, key: keyAfter(patch) }), place);
    }
  }
  return patches.filter((patch) => !isEmpty(patch));
}
