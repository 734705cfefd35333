/** The rows of entities that have no table of their own, made from the stored rows of another. */
import type { Attribute, Entity, View } from '../catalog/catalog.ts';
import { attributeTerm, HERE } from '../meaning/terms.ts';
import { Scope, type Writer } from './scope.ts';
import { quote } from './tables.ts';
import { termSql } from './terms.ts';

type Repeated = Extract<View, { kind: 'repeated' }>;

/** Whether a stored row may lack the thing's value, or have another spelling of it. */
export const isUneven = ({ view }: Entity, { column, sums }: Attribute): boolean =>
  view?.kind === 'repeated' && (sums !== undefined || view.sparse.includes(column) || view.varied.includes(column));

const isFilled = ({ dialect }: Writer, sql: string): string => `${dialect.text(sql)} <> ''`;

/** For each key, the value that most of its rows have. */
function commonestSql(writer: Writer, key: readonly Attribute[], attribute: Attribute, { rows }: Repeated): string {
  const scope = new Scope(writer, rows);
  const keys = key.map((each) => scope.column(HERE, each));
  const value = scope.column(HERE, attribute);
  const place = `ROW_NUMBER() OVER (PARTITION BY ${keys.join(', ')} ORDER BY COUNT(*) DESC, ${value})`;
  const columns = [...keys.map((sql, index) => `${sql} AS k${index}`), `${value} AS v`, `${place} AS place`];
  const counted = `SELECT ${columns.join(', ')} FROM ${scope.from} WHERE ${isFilled(writer, value)} GROUP BY ${[...keys, value].join(', ')}`;
  return `SELECT * FROM (${counted}) ${writer.alias()} WHERE place = 1`;
}

/** One row for each key. Every column costs a pass over its cells, so only those that are wanted are worked out. */
function repeatedSql(writer: Writer, entity: Entity, view: Repeated): string {
  const { dialect, schema } = writer;
  const scope = new Scope(writer, view.rows);
  const key = entity.key.map((id) => schema.attribute(id));
  const keys = key.map((each) => scope.column(HERE, each));
  const wanted = writer.wanted
    ? [...(writer.wanted.get(entity.id) ?? [])]
    : [...entity.attributes, ...(entity.references ?? [])];
  const others = [...new Map(wanted.map((each) => [each.column, each])).values()].filter(
    ({ column }) => !key.some((each) => each.column === column),
  );
  const isVaried = ({ column }: Attribute): boolean => view.varied.includes(column);
  const shared = ({ sums, ...attribute }: Attribute): string =>
    sums
      ? `SUM(${sums.map((id) => termSql({ scope, at: HERE }, attributeTerm(id))).join(' * ')})`
      : dialect.anyFilled(scope.column(HERE, attribute));
  const columns = others.filter((each) => !isVaried(each)).map((each) => `${shared(each)} AS ${quote(each.column)}`);
  const filled = keys.map((sql) => isFilled(writer, sql)).join(' AND ');
  const grouped = `(SELECT ${[...keys, ...columns].join(', ')} FROM ${scope.from} WHERE ${filled} GROUP BY ${keys.join(', ')})`;
  return others.filter(isVaried).reduce((things, attribute) => {
    const [own, spelling] = [writer.alias(), writer.alias()];
    const on = key.map(({ column }, index) => `${spelling}.k${index} = ${own}.${quote(column)}`).join(' AND ');
    const joined = `LEFT JOIN (${commonestSql(writer, key, attribute, view)}) ${spelling} ON ${on}`;
    return `(SELECT ${own}.*, ${spelling}.v AS ${quote(attribute.column)} FROM ${things} ${own} ${joined})`;
  }, grouped);
}

export function viewSql(writer: Writer, entity: Entity, view: View): string {
  switch (view.kind) {
    case 'repeated':
      return repeatedSql(writer, entity, view);
  }
}
