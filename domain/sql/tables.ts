import type { Entity, RowTest } from '../catalog/catalog.ts';
import type { Writer } from './scope.ts';
import { viewSql } from './views.ts';

export const quote = (name: string): string => `"${name.replaceAll('"', '""')}"`;

const nameOf = ({ schema, table }: Pick<Entity, 'schema' | 'table'>): string =>
  schema ? `${quote(schema)}.${quote(table)}` : quote(table);

function testSql(writer: Writer, alias: string, test: RowTest): string {
  const column = `${alias}.${quote(test.column)}`;
  if ('refers' in test)
    return `${column} IN (${rowsSql(writer, test.refers, (far) => [`${far}.${quote(test.refers.key)}`])})`;
  const values = test.values.map((value) => writer.parameter(value));
  if (values.length === 0) return 'FALSE';
  if (typeof test.values[0] === 'number') return `${column} IN (${values.join(', ')})`;
  return `lower(CAST(${column} AS text)) IN (${values.map((value) => `lower(${value})`).join(', ')})`;
}

function rowsSql(
  writer: Writer,
  table: Pick<Entity, 'schema' | 'table' | 'only'>,
  columns: (alias: string) => string[],
): string {
  const alias = writer.alias();
  const tests = table.only?.map((test) => testSql(writer, alias, test)).join(' AND ');
  return `SELECT ${columns(alias).join(', ')} FROM ${nameOf(table)} ${alias}${tests ? ` WHERE ${tests}` : ''}`;
}

/** Every mention of a table in a statement is written here, so that none reaches a row that the asker may not see. */
export function tableSql(writer: Writer, entity: Entity): string {
  if (entity.view) return viewSql(writer, entity, entity.view);
  const isNumbered = writer.numbered.has(entity.id);
  if (!entity.only && !isNumbered) return nameOf(entity);
  const rows = rowsSql(writer, entity, (alias) => {
    const stored = entity.columns ?? entity.attributes.map(({ column }) => column);
    const columns = stored.map((column) => `${alias}.${quote(column)}`);
    // In this order a row has the same number wherever the statement names it, or else that of its exact twin.
    const number = `ROW_NUMBER() OVER (ORDER BY ${columns.join(', ')})`;
    const identity =
      isNumbered || (entity.key.length === 0 && !entity.lacksRowIds) ? writer.dialect.identityColumns : [];
    return [...columns, ...identity.map((name) => `${isNumbered ? number : `${alias}.${name}`} AS ${name}`)];
  });
  return `(${rows})`;
}
