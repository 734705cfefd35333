/** A part of a change that the new data contradicts. The data's own cells stand until someone settles it. */

import type { World } from '../../../../access/world.ts';
import { allTables } from '../../../../catalog/as-written.ts';
import type { Entity } from '../../../../catalog/catalog.ts';
import { minorUnitsOf } from '../../../../catalog/values/currencies.ts';
import { listedUpTo } from '../../../../meaning/paraphrase/names.ts';
import type { Cell } from '../../../../text/cells.ts';
import { decode } from '../../../../tidy/cells/encodings.ts';
import { type Edit, type Entry, type Ref, sameCell } from '../../../journal.ts';
import {
  cellsOf,
  conflictId,
  type Doubt,
  keyAfter,
  type Patch,
  type Setting,
  standing,
  wanted,
} from '../rows/patches.ts';
import { ROWID } from '../tables.ts';

export interface Conflict {
  readonly id: string;
  readonly doubt: Doubt;
  readonly patch: Patch;
  /** With none, it is about the whole row. */
  readonly setting?: Setting;
  /** The edits that it keeps out of force, and who made them. */
  readonly edits: readonly Ref[];
  readonly users: readonly string[];
  readonly author: string;
}

const LONGEST_CELL = 80;
const MOST_DETAILS = 4;

export function conflictsOf(patches: readonly Patch[], journal: readonly Entry[]): Conflict[] {
  return patches.flatMap((patch) => {
    const conflict = (id: string, doubt: Doubt, edits: readonly Ref[], setting?: Setting): Conflict => {
      const entries = edits.map(([number]) => journal[number] as Entry);
      const author = listedUpTo([...new Set(entries.map(({ name, user }) => name ?? user))], MOST_DETAILS);
      return { id, doubt, patch, setting, edits, users: entries.map(({ user }) => user), author };
    };
    const { doubt, deleted, added, settings, edits } = patch;
    const all = [...(added ? [added] : []), ...(deleted ? [deleted.by] : []), ...settings.map(({ by }) => by)];
    if (doubt) return [conflict(conflictId(edits.at(-1) as Ref), doubt, all)];
    return [
      ...(deleted?.doubt ? [conflict(conflictId(deleted.by), deleted.doubt, [deleted.by])] : []),
      ...settings.flatMap((each) =>
        each.doubt ? conflict(conflictId(each.by, each.column), each.doubt, [each.by], each) : [],
      ),
    ];
  });
}

export const entityIn = ({ catalog }: Pick<World, 'catalog'>, id: string): Entity | undefined =>
  allTables(catalog).find((each) => each.id === id);

/** The edit that would put it in force after all, if one can. */
export function insisting({ patch, setting, doubt }: Conflict): Edit | undefined {
  const { entity, table, name, row } = patch;
  const edit = { entity, table, name, key: keyAfter(patch) };
  if (doubt === 'gone' && Object.keys(row).length > 0)
    return { ...edit, key: ROWID in edit.key ? { [ROWID]: null } : edit.key, after: wanted(patch) };
  if (doubt !== 'edited' && doubt !== 'referred' && doubt !== 'dangling') return undefined;
  if (!setting) return { ...edit, before: { ...row, ...cellsOf(standing(patch), 'after') } };
  const { column, after } = setting;
  return { ...edit, before: { [column]: row[column] ?? null }, after: { [column]: after } };
}

const WHY: Readonly<Record<Exclude<Doubt, 'edited'>, string>> = {
  gone: 'I cannot find that row in the new data',
  unsure: 'I cannot tell which row of the new data that is',
  'no-table': 'the new data has no such table',
  'no-column': 'the new data has no such column',
  referred: 'rows of the new data refer to it',
  dangling: 'the new data has no such row to refer to',
  refused: 'the new data cannot hold that',
};

/** "You set Status of T-1 to Closed, but the new data has Waiting." It names no column that the world lacks. */
export function describeConflict(
  conflict: Conflict,
  world: Pick<World, 'catalog' | 'timeZone'>,
  reader?: string,
): string {
  const { patch, setting, doubt, users, author } = conflict;
  const { name, row, added, deleted } = patch;
  const attributeOf = (column: string) =>
    entityIn(world, patch.entity)?.attributes.find((each) => each.column === column);
  const shown = (column: string, cell: Cell = null): string => {
    const attribute = attributeOf(column);
    const isPlain = !attribute || attribute.currencyFrom;
    const value = isPlain ? cell : (decode(cell, attribute, world.timeZone, minorUnitsOf(attribute.currency)) ?? cell);
    const text = String(value ?? '(empty)').replace(/\s+/g, ' ');
    return text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL)}…` : text;
  };
  const settings = (setting ? [setting] : patch.settings.filter(({ column }) => attributeOf(column))).map(
    ({ column, after }) => `${column} of ${name} to ${shown(column, after)}`,
  );
  const whole = added ? `added ${name}` : deleted ? `deleted ${name}` : undefined;
  const did =
    (!setting && whole) || (settings.length > 0 ? `set ${listedUpTo(settings, MOST_DETAILS)}` : `changed ${name}`);
  const who = users.every((user) => user === reader) ? 'You' : author;
  if (doubt !== 'edited') return `${who} ${did}, but ${WHY[doubt]}.`;
  if (setting) return `${who} ${did}, but the new data has ${shown(setting.column, row[setting.column])}.`;
  const moved = Object.entries(deleted?.before ?? {}).flatMap(([column, cell]) =>
    attributeOf(column) && !sameCell(cell, row[column])
      ? `${column} from ${shown(column, cell)} to ${shown(column, row[column])}`
      : [],
  );
  return `${who} ${did}, but the new data changes ${listedUpTo(moved, MOST_DETAILS) || 'it'}.`;
}
