import type { Attribute } from '../../../catalog/catalog.ts';
import { allOf } from '../../../meaning/conditions.ts';
import type { Things } from '../../../meaning/graph.ts';
import { listed, singularName } from '../../../meaning/paraphrase/names.ts';
import type { Schema } from '../../../meaning/schema.ts';
import { attributeTerm } from '../../../meaning/terms.ts';
import { compileCells } from '../../../sql/compile.ts';
import type { Database } from '../../../sql/database.ts';
import type { Cell, Row } from '../../../text/cells.ts';

export interface Tables {
  readonly schema: Schema;
  readonly database: Database;
  /** Whose clocks the moments in a change are on. Default: UTC. */
  readonly timeZone?: string;
}

/** The columns that pick out a row. SQLite numbers the rows of a table that has no key. */
export function keyColumns(entity: string, { schema, database }: Tables): string[] {
  const { key } = schema.entity(entity);
  return key.length > 0 ? key.map((id) => schema.attribute(id).column) : database.dialect === 'sqlite' ? ['rowid'] : [];
}

export const listedColumns = (attributes: readonly Attribute[]): string =>
  listed(
    attributes.map(({ column }) => column),
    'and',
  );

/** The first rows of some things in the order of their keys, with every cell exactly as it is stored. */
export async function rowsOf(things: Things, limit: number, tables: Tables): Promise<{ rows: Row[]; total: number }> {
  const { schema, database } = tables;
  const { rows, total } = await database.run(compileCells(things, schema, database.dialect), limit);
  const { attributes } = schema.entity(things.entity);
  const columns = [...attributes.map(({ column }) => column), 'rowid'];
  return { total, rows: rows.map((cells) => Object.fromEntries(cells.map((cell, index) => [columns[index], cell]))) };
}

/** The things whose attributes have these cells, each attribute any of its own. */
export const matching = (attributes: readonly Attribute[], cells: readonly (readonly Cell[])[]): Things =>
  allOf(
    (attributes[0] as Attribute).entity,
    ...attributes.map(({ id }, index) => ({
      kind: 'is' as const,
      term: attributeTerm(id),
      values: [...new Set(cells.flatMap((each) => each[index] ?? []))],
    })),
  );

/** What people call a row: a proper name, or else its code, its description or its number. */
export function nameOf(entity: string, row: Row, schema: Schema): string {
  const { key, label, attributes, things = [] } = schema.entity(entity);
  const cells = (ids: readonly string[]): string =>
    ids.flatMap((id) => row[schema.attribute(id).column] ?? []).join(' ');
  const isCode = key.length === 1 && schema.attribute(key[0] as string).type === 'text';
  const isName = label.some((id) => schema.attribute(id).words.some((word) => word === 'name' || word === 'title'));
  const isNamedBetter = (isName || schema.entity(entity).kind !== 'thing') && cells(label) !== '';
  if (isCode && cells(key) && !isNamedBetter) return cells(key);
  const repeated = things.flatMap((thing) => (thing.within ? [] : thing.label.length > 0 ? thing.label : thing.key));
  const own = cells(key) || cells(repeated) || cells(attributes.slice(0, 3).map(({ id }) => id));
  return cells(label) || `${singularName(entity, schema)} ${own}`;
}
