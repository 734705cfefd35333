/** What the source had, what a change made, and what the source has now. */
import { asStored } from '../../../../catalog/values/earlier.ts';
import type { Cell } from '../../../../text/cells.ts';
import { grouped } from '../../../../text/groups.ts';
import type { Held, Table } from '../tables.ts';
import { censusOf, differences, isByContent, type Likes, likesOf } from './likeness.ts';
import { type Found, located, patternOf } from './locating.ts';
import { isEmpty, type Patch, type Setting } from './patches.ts';
import { joined } from './released.ts';
import { likesUnnumbered } from './renumbering.ts';

/** A cell as its column would now store it. Undefined if the column cannot hold it. */
export function storable(cell: Cell, column: string, table: Table): Cell | undefined {
  const attribute = table.attribute(column);
  const stored = attribute ? asStored(cell, attribute) : cell;
  const isNumeric = attribute?.type === 'number' && !attribute.storedAsText && !attribute.encoding;
  return isNumeric && typeof stored === 'string' && Number.isNaN(Number(stored)) ? undefined : stored;
}

/** Nothing once the source has taken the change in, or if it comes to no change. */
function mergedSetting({ doubt, ...setting }: Setting, { cells }: Held, table: Table): Setting[] {
  const { column, before, after, via = [] } = setting;
  const theirs = cells[column] ?? null;
  const is = (cell: Cell): boolean => table.same(column, cell, theirs);
  const isIdle = table.same(column, before, after);
  if (!table.columns.includes(column)) return isIdle ? [] : [{ ...setting, doubt: 'no-column' }];
  if (is(after)) return [];
  // A cell that was changed and changed back is still wanted back, if the source took in only the first.
  if (isIdle && !via.some(is)) return [];
  const stored = storable(after, column, table);
  if (stored === undefined) return [{ ...setting, doubt: 'refused' }];
  return [is(before) ? { ...setting, before: theirs, after: stored } : { ...setting, after: stored, doubt: 'edited' }];
}

/** The patch as it stands against its row in the new data. */
export function mergedWith({ doubt, ...patch }: Patch, found: Found, table: Table): Patch {
  const { deleted, settings } = patch;
  if (typeof found === 'string') {
    const isMoot = deleted
      ? found === 'gone'
      : settings.every((each) => table.same(each.column, each.before, each.after));
    return isMoot ? { ...patch, settings: [], deleted: undefined } : { ...patch, doubt: found };
  }
  const isEdited = deleted && differences(deleted.before, found, table).length + settings.length > 0;
  return {
    ...patch,
    data: undefined,
    key: table.keyOf(found),
    row: found.cells,
    settings: settings.flatMap((setting) => mergedSetting(setting, found, table)),
    deleted: deleted && { ...deleted, doubt: isEdited ? 'edited' : undefined },
  };
}

/** Merges the patches of rows that the source had, and counts afresh the rows that are like them. */
export function mergedRows(patches: readonly Patch[], table: Table): Patch[] {
  const found = located(patches, table);
  const placeOf = (patch: Patch): string => {
    const row = found.get(patch);
    return JSON.stringify(typeof row === 'object' ? table.keyOf(row) : patch.edits[0]);
  };
  const merged = [...grouped(patches, placeOf).values()]
    .map((group) => ({ patch: group.reduce(joined), row: found.get(group[0] as Patch) as Found }))
    .map(({ patch, row }) => ({ patch: mergedWith(patch, row, table), id: typeof row === 'object' ? row.id : null }))
    .filter(({ patch }) => !isEmpty(patch));
  const counted = merged.filter(({ patch }) => !patch.doubt && isByContent(patch.key, table));
  const deleted = merged.filter(({ patch }) => !patch.doubt && patch.deleted && !isByContent(patch.key, table));
  const [patterns, gone] = [counted.map(({ patch }) => patternOf(patch)), deleted.map(({ patch }) => patch)];
  const likes = [...likesOf(patterns, table), ...likesUnnumbered(gone, table)];
  const others = new Map(
    [...counted, ...deleted].map(({ patch, id }, at) => [patch, censusOf(likes[at] as Likes, id)]),
  );
  return merged.map(({ patch }) => (patch.doubt ? patch : { ...patch, others: others.get(patch) }));
}
