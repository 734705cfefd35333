/** The rows of entities that have no table of their own, made from the stored rows of another. */
import type { Attribute, Entity, View } from '../catalog/catalog.ts';
import type { Writer } from './scope.ts';
import { quote } from './tables.ts';

type Repeated = Extract<View, { kind: 'repeated' }>;

/** Whether a stored row may lack the thing's value, or have another spelling of it. */
export const isUneven = ({ view }: Entity, { column }: Attribute): boolean =>
  view?.kind === 'repeated' && (view.sparse.includes(column) || view.varied.includes(column));

/** One row for each key. Every column costs a pass over its cells, so only those that are wanted are worked out. */
function repeatedSql(writer: Writer, entity: Entity, { varied }: Repeated, rows: string): string {
  const { dialect, schema } = writer;
  const alias = writer.alias();
  const cell = ({ column }: Attribute): string => `${alias}.${quote(column)}`;
  const key = entity.key.map((id) => schema.attribute(id));
  const others = [...entity.attributes, ...(entity.references ?? [])].filter(
    ({ id }) => !entity.key.includes(id) && (writer.wanted?.has(id) ?? true),
  );
  const shared = (each: Attribute): string =>
    varied.includes(each.column) ? dialect.commonest(cell(each)) : dialect.anyFilled(cell(each));
  const columns = [...key.map(cell), ...others.map((each) => `${shared(each)} AS ${quote(each.column)}`)];
  const filled = key.map((each) => `${dialect.text(cell(each))} <> ''`);
  return `(SELECT ${columns.join(', ')} FROM ${rows} ${alias} WHERE ${filled.join(' AND ')} GROUP BY ${key.map(cell).join(', ')})`;
}

/** `rows` is the stored table, with only the rows that the asker may see. */
export function viewSql(writer: Writer, entity: Entity, view: View, rows: string): string {
  switch (view.kind) {
    case 'repeated':
      return repeatedSql(writer, entity, view, rows);
  }
}
