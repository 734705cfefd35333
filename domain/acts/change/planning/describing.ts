/** Edits in English, built from the edits themselves, so that what is shown is what would be done. */

import type { Attribute } from '../../../catalog/catalog.ts';
import { minorUnitsOf } from '../../../catalog/values/currencies.ts';
import { listed, pluralName, singularName } from '../../../meaning/paraphrase/names.ts';
import type { Schema } from '../../../meaning/schema.ts';
import type { Cell } from '../../../text/cells.ts';
import { trimmed } from '../../../text/decimals.ts';
import { grouped } from '../../../text/groups.ts';
import { decode } from '../../../tidy/cells/encodings.ts';
import type { Edit } from '../../journal.ts';
import { matching, nameOf, rowsOf, type Tables } from './rows.ts';

/** How a cell of an edit is shown. */
type Namer = (edit: Edit, column: string, cell: Cell) => string;

export const MOST_LINES = 10;
const LONGEST_CELL = 200;

const plainly = (cell: Cell): string => {
  const text = cell === null || cell === '' ? '(empty)' : String(cell).replace(/\s+/g, ' ');
  return text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL)}…` : text;
};

export const attributeOf = ({ entity }: Edit, column: string, schema: Schema): Attribute | undefined =>
  schema.has(entity) ? schema.entity(entity).attributes.find((each) => each.column === column) : undefined;

/** Shows a key that refers to a row with that row's name. */
export async function namerFor(edits: readonly Edit[], tables: Tables): Promise<Namer> {
  const { schema } = tables;
  const names = new Map<string, string>();
  for (const link of schema.catalog.links) {
    const { near, far, from, to } = schema.crossing(`>${link.id}`);
    const [{ column }, key] = [near[0], far[0]] as [Attribute, Attribute];
    const rowsWritten = edits.flatMap(({ entity, before, after }) => (entity === from ? [before, after] : []));
    const keys = rowsWritten.map((row) => [row?.[column] ?? null]).filter(([cell]) => cell !== null);
    if (keys.length === 0 || near.length > 1 || schema.entity(to).label.length === 0) continue;
    const { rows } = await rowsOf(matching([key], keys), keys.length, tables);
    for (const row of rows) {
      const [name, cell] = [nameOf(to, row, schema), String(row[key.column])];
      if (name !== cell) names.set(JSON.stringify([from, column, cell]), `${name} (${cell})`);
    }
  }
  return (edit, column, cell) => {
    const attribute = attributeOf(edit, column, schema);
    const name = names.get(JSON.stringify([edit.entity, column, String(cell)]));
    if (name || !attribute) return plainly(name ?? cell);
    if (attribute.sqlType && !attribute.encoding && cell !== null)
      return /\de[+-]\d+$/.test(String(cell)) ? String(Number(cell)) : trimmed(String(cell));
    // An edit does not say which currency its row is in, and yen have no cents.
    if (attribute.encoding?.kind === 'cents' && attribute.currencyFrom && cell !== null) return `${cell} minor units`;
    return plainly(decode(cell, attribute, tables.timeZone ?? 'UTC', minorUnitsOf(attribute.currency)) ?? cell);
  };
}

/** The cells that an edit writes or removes. Columns that the reader may not see are left out. */
export function detailsOf(edit: Edit, name: Namer, schema: Schema): string[] {
  const { before, after } = edit;
  return Object.entries(after ?? before ?? {}).flatMap(([column, cell]) => {
    if (!attributeOf(edit, column, schema)) return [];
    if (before && after)
      return `${column} from ${name(edit, column, before[column] ?? null)} to ${name(edit, column, cell)}`;
    return cell === null || String(cell) === edit.name ? [] : `${column} ${name(edit, column, cell)}`;
  });
}

const VERBS = { asking: ['Add', 'Change', 'Delete'], telling: ['Added', 'Changed', 'Deleted'] } as const;
type Mood = keyof typeof VERBS;
export const verbOf = ({ before, after }: Edit, mood: Mood): string => VERBS[mood][before ? (after ? 1 : 2) : 0];

/** "Set Status of T-1 from Open to Closed", "Delete the ticket T-1 (Status Open, …)". */
export function describeEdit(edit: Edit, mood: Mood, name: Namer, schema: Schema): string {
  const details = detailsOf(edit, name, schema);
  const [column] = Object.keys(edit.after ?? {});
  if (edit.before && edit.after)
    return details.length === 1 && column
      ? `Set ${column} of ${edit.name}${details[0]?.slice(column.length)}`
      : `${verbOf(edit, mood)} ${edit.name}: ${details.join('; ')}`;
  const noun = singularName(edit.entity, schema);
  const numbered = edit.before ? edit.name : `a new ${noun}`;
  const row = edit.name.startsWith(`${noun} `) ? numbered : `the ${noun} ${edit.name}`;
  return `${verbOf(edit, mood)} ${row}${details.length > 0 && mood === 'asking' ? ` (${details.join(', ')})` : ''}`;
}

/** "Change 7 tickets and delete 1 client". */
export function summarise(edits: readonly Edit[], mood: Mood, schema: Schema): string {
  const groups = grouped(edits, (edit) => verbOf(edit, mood) + edit.entity);
  const parts = [...groups.values()].map((group, index) => {
    const [edit, count] = [group[0] as Edit, group.length];
    const verb = verbOf(edit, mood);
    return `${index > 0 ? verb.toLowerCase() : verb} ${count} ${(count === 1 ? singularName : pluralName)(edit.entity, schema)}`;
  });
  return listed(parts, 'and');
}
