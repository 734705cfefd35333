/** Which row of the new data each patch is of. A row is never taken on a guess, since another's would then be changed. */
import { pick, type Row } from '../../../../text/cells.ts';
import { grouped } from '../../../../text/groups.ts';
import type { Held, Table } from '../tables.ts';
import { CONVINCING, columnsOf, differences, isByContent, type Likes, likesOf, type Pattern } from './likeness.ts';
import { keyAfter, type Patch, vacatedBy, wanted } from './patches.ts';
import { byName } from './released.ts';
import { mayBeRenumbered } from './renumbering.ts';

export type Found = Held | 'gone' | 'unsure';

export const patternOf = (patch: Patch): Pattern => ({
  row: patch.row,
  made: patch.deleted && patch.settings.length === 0 ? undefined : wanted(patch),
});

const isSet = ({ settings }: Patch, column: string): boolean => settings.some((each) => each.column === column);

/** Of the names and dates that the patch's row had and did not change: how many there are, and how many differ here. */
function strangeness(patch: Patch, held: Held, table: Table): { known: number; different: number } {
  const { row, key } = patch;
  const known = columnsOf(row, table).filter(
    (column) =>
      row[column] !== null && table.describes(column, row[column]) && !(column in key || isSet(patch, column)),
  );
  const different = differences(row, held, table).filter((column) => known.includes(column));
  return { known: known.length, different: different.length };
}

/**
 * Tells whether the row that has a patch's key is another, as it is when an export numbers its rows afresh: the name
 * that went with the key is now on one other row. Numbered rows with no name are told by all their cells.
 */
function displacement(patches: readonly Patch[], table: Table): (patch: Patch, held: Held) => boolean {
  const [{ key, row } = { key: {}, row: {} }] = patches;
  const names = table.label.filter((column) => !(column in key));
  const isNumbered = Object.values(key).every((cell) => typeof cell === 'number');
  const marks = names.length > 0 || !isNumbered ? names : columnsOf(row, table).filter((column) => !(column in key));
  let find: ((marks: Row) => Held[]) | undefined;
  return (patch, held) => {
    const isOther = [patch.row, wanted(patch)].every((cells) =>
      differences(cells, held, table).some(
        (column) => marks.includes(column) && table.describes(column, cells[column]),
      ),
    );
    if (!isOther) return false;
    find ??= table.byKey(patches.map((each) => pick(each.row, marks)));
    return find(pick(patch.row, marks)).length === 1;
  };
}

function byKey(patches: readonly Patch[], table: Table): Found[] {
  const renamed = (patch: Patch): Row => keyAfter(patch, patch.settings);
  const find = table.byKey(patches.flatMap((patch) => [patch.key, renamed(patch)]));
  const [isVacated, isDisplaced] = [vacatedBy(patches), displacement(patches, table)];
  const found = patches.map((patch): Found => {
    const [old, made] = [find(patch.key), find(renamed(patch))];
    if (old.length > 0 && made.length > 0 && !isVacated(renamed(patch)) && old !== made) return 'unsure';
    const rows = old.length > 0 ? old : made;
    // The key may no longer be one, or may have been given to another row.
    const fitting = rows.filter((held) => {
      const { known, different } = strangeness(patch, held, table);
      return rows.length > 1
        ? known > 0 && different === 0
        : (known < 3 || different < known) && !isDisplaced(patch, held);
    });
    return rows.length === 0 ? 'gone' : fitting.length === 1 ? (fitting[0] as Held) : 'unsure';
  });
  const vanished = patches.flatMap(({ key, row, others, deleted }, at) =>
    deleted && found[at] === 'gone' ? { at, key, others, row: { ...deleted.before, ...row } } : [],
  );
  for (const { at } of mayBeRenumbered(vanished, table)) found[at] = 'unsure';
  return found;
}

/** The one row that is like the patch's, where the source had no other such. */
function editedRow(patch: Patch, { kin, near }: Likes, table: Table): Held | undefined {
  if (patch.others?.kin === 0 && kin.length === 1) return kin[0];
  const [only] = patch.others?.near === 0 && near.length === 1 ? near : [];
  const [column = ''] = only ? differences(patch.row, only, table) : [];
  const filled = columnsOf(patch.row, table).filter((each) => patch.row[each] !== null);
  return isSet(patch, column) || filled.length > CONVINCING ? only : undefined;
}

function byContent(patches: readonly Patch[], table: Table): Found[] {
  const likes = likesOf(patches.map(patternOf), table);
  const taken = new Set<Held['id']>();
  /** Equal rows are counted: how many of those that have gone, or come, other patches have accounted for. */
  const spent = new Map<string, number>();
  const stamps = table.columns.filter((column) => table.isStamp(column) && table.attribute(column)?.distinct !== 1);
  const take = (rows: readonly Held[], { row }: Patch): Found => {
    const free = rows.filter(({ id }) => !taken.has(id));
    const isStampedAs = (cells: Row) => (held: Held) =>
      stamps.every((each) => table.same(each, cells[each], held.cells[each]));
    // Rows that differ only in when they were touched are not twins.
    const areTwins = rows.every(isStampedAs(rows[0]?.cells ?? {}));
    const found = free.find(isStampedAs(row)) ?? (areTwins ? free[0] : undefined);
    if (found) taken.add(found.id);
    return found ?? 'unsure';
  };

  function locate(patch: Patch, like: Likes): Found {
    const { row, others = { same: 0, made: 0, kin: 0, near: 0 } } = patch;
    const [went, came] = [`-${JSON.stringify(row)}`, `+${like.made[0]?.id}`];
    const spend = (...prints: string[]) => prints.map((print) => spent.set(print, (spent.get(print) ?? 0) + 1));
    const missing = others.same + 1 - like.same.length - (spent.get(went) ?? 0);
    const isChanged = like.made[0] && differences(row, like.made[0], table).length > 0;
    const hasCome = isChanged && like.made.length - others.made > (spent.get(came) ?? 0);
    const hasLostColumn = Object.keys(row).some((column) => !table.columns.includes(column));
    if (missing <= 0) return hasCome || (missing < 0 && hasLostColumn) ? 'unsure' : take(like.same, patch);
    if (hasCome) {
      spend(went, came);
      return take(like.made, patch);
    }
    const edited = like.same.length === 0 && editedRow(patch, like, table);
    if (edited) return take([edited], patch);
    spend(went);
    return like.kin.length > others.kin || like.near.length > others.near ? 'unsure' : 'gone';
  }

  // Rows that are as they were go first, so that none is taken for another's edited self.
  const order = [...patches.keys()].sort((a, b) => Number(!likes[a]?.same.length) - Number(!likes[b]?.same.length));
  const found = new Map(order.map((at) => [at, locate(patches[at] as Patch, likes[at] as Likes)]));
  return patches.map((_, at) => found.get(at) as Found);
}

/** For patches of rows that the source had. */
export function located(patches: readonly Patch[], table: Table): Map<Patch, Found> {
  const wayOf = ({ key, row, others }: Patch): string => {
    const isKeyed = !isByContent(key, table) && Object.keys(key).every((column) => table.columns.includes(column));
    if (isKeyed) return JSON.stringify(Object.keys(key));
    return others || Object.keys(row).length > 0 ? 'content' : 'name';
  };
  return new Map(
    [...grouped(patches, wayOf)].flatMap(([way, group]) => {
      const found = (way === 'content' ? byContent : way === 'name' ? byName : byKey)(group, table);
      return group.map((patch, at) => [patch, found[at] as Found]);
    }),
  );
}
