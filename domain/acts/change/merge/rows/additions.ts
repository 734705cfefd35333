/** Rows that a team added: the source has taken them in, or they go in again, under keys that are still free. */
import type { Cell, Row } from '../../../../text/cells.ts';
import type { Ref } from '../../../journal.ts';
import { type Held, ROWID, type Table } from '../tables.ts';
import { censusOf, columnsOf, differences, givenOf, isByContent, type Likes, likesOf } from './likeness.ts';
import { cellsOf, type Patch, vacatedBy } from './patches.ts';
import { mergedWith, storable } from './three-way.ts';

/** An added row that now has another key. */
export interface Move extends Pick<Patch, 'entity' | 'name' | 'edits'> {
  readonly added: Ref;
  readonly from: Row;
  readonly to: Row;
  /** The source has the row itself, under that key. */
  readonly isTakenIn?: boolean;
}

const NUMBERED = /^(\D*)(\d{1,15})$/;

/** Gives keys that continue the numbering of the table and of its added rows. */
function numbering(table: Table, patches: readonly Patch[]): (column: string, like: Cell) => Cell | undefined {
  const highest = new Map<string, number>();
  const note = (cell: Cell | undefined): void => {
    const [, prefix = '', digits] = NUMBERED.exec(String(cell)) ?? [];
    if (digits) highest.set(prefix, Math.max(highest.get(prefix) ?? 0, Number(digits)));
  };
  return (column, like) => {
    const [, prefix = '', digits] = NUMBERED.exec(String(like)) ?? [];
    if (!digits) return undefined;
    if (highest.size === 0) {
      for (const { cells } of table.stored.rows(table.name, [])) note(cells[column]);
      for (const { key } of patches) note(key[column]);
    }
    const next = (highest.get(prefix) ?? 0) + 1;
    highest.set(prefix, next);
    return typeof like === 'number' ? next : prefix + String(next).padStart(digits.length, '0');
  };
}

/** A name or a subject, which two rows do not share by chance. */
function tells(column: string, table: Table): boolean {
  const { type, unique = false } = table.attribute(column) ?? {};
  return table.label.includes(column) || (type === 'text' && unique);
}

/** Whether a row that has an added row's key is that row, and not one that was given the same number. */
function isSameRow(given: Row, key: Row, held: Held, table: Table): boolean {
  const [column = '', second] = Object.keys(key);
  const isName = table.label.includes(column) && !/\d/.test(String(key[column]));
  if (second || isName || !NUMBERED.test(String(key[column]))) return true;
  const different = differences(given, held, table);
  const telling = columnsOf(given, table).filter((each) => tells(each, table));
  if (telling.length > 0) return telling.every((each) => !different.includes(each));
  return different.length === 0 && Object.keys(givenOf(held.cells, key)).every((each) => Object.hasOwn(given, each));
}

/** Its cells that the table can hold. The others are in doubt. */
function fitted({ doubt, ...patch }: Patch, table: Table): Patch {
  const settings = patch.settings.map(({ doubt, ...setting }) => {
    const after = storable(setting.after, setting.column, table);
    if (!table.columns.includes(setting.column)) return { ...setting, doubt: 'no-column' as const };
    return after === undefined ? { ...setting, doubt: 'refused' as const } : { ...setting, after };
  });
  return { ...patch, settings, data: undefined };
}

/** `all` are the table's patches. */
export function mergedAdditions(all: readonly Patch[], table: Table): { patches: Patch[]; moves: Move[] } {
  const [patches, isVacated] = [all.filter(({ added }) => added), vacatedBy(all)];
  const keyOf = (patch: Patch): Row => table.keyOf({ id: null, cells: cellsOf(patch.settings, 'after') });
  const patterns = patches.map((patch) => ({ made: givenOf(cellsOf(patch.settings, 'after'), keyOf(patch)) }));
  const likes = likesOf(patterns, table);
  const holders = table.byKey(patches.map(keyOf).filter((key) => !(ROWID in key)));
  const [next, taken, moves] = [numbering(table, patches), new Set<Held['id']>(), [] as Move[]];
  const lastId = patches.length > 0 ? table.stored.lastId(table.name) : 0;

  function merge(patch: Patch, at: number): Patch {
    const [key, given, like] = [keyOf(patch), patterns[at]?.made as Row, likes[at] as Likes];
    const isKeyed = !isByContent(key, table);
    const [held] = ROWID in key ? [] : holders(key);
    const holder = held && isVacated(key) && differences(given, held, table).length > 0 ? undefined : held;
    // Parsley 0.1 did not count equal rows, but a table that has not grown has not taken a row in.
    const old = patch.others?.made ?? (Number(patch.key[ROWID]) > lastId ? like.made.length : 0);
    const isTelling = !isKeyed || Object.keys(given).some((column) => tells(column, table));
    const twin = isTelling ? like.made.slice(old).find(({ id }) => !taken.has(id)) : undefined;
    const same = holder && isKeyed && isSameRow(given, key, holder, table) ? holder : twin;
    const move = (to: Row, isTakenIn?: boolean): void => {
      const { entity, name, edits, added } = patch;
      if (isKeyed) moves.push({ entity, name, edits, added: added as Ref, from: key, to, isTakenIn });
    };
    if (same) {
      taken.add(same.id);
      if (same !== holder) move(table.keyOf(same), true);
      const settings = patch.settings.filter(({ column }) => !(column in key) && table.columns.includes(column));
      return mergedWith({ ...patch, added: undefined, settings }, same, table);
    }
    const kept = { ...fitted(patch, table), others: censusOf(like) };
    if (ROWID in key) return { ...kept, key: { [ROWID]: lastId + 1 + at } };
    if (!holder) return { ...kept, key };
    const [column = ''] = Object.keys(key);
    const cell = next(column, key[column] ?? null) ?? null;
    move({ [column]: cell });
    return {
      ...kept,
      key: { [column]: cell },
      name: renumbered(patch.name, key[column], cell),
      settings: kept.settings.map((each) => (each.column === column ? { ...each, after: cell } : each)),
    };
  }

  return { patches: patches.map(merge), moves };
}

/** A row that is called by its key is called by its new one. */
export const renumbered = (name: string, from: Cell | undefined, to: Cell | undefined): string =>
  name === String(from) || name.endsWith(` ${from}`) ? name.slice(0, -String(from).length) + to : name;
