/** The rows of entities that have no table of their own, made from the stored rows of another. */
import type { Attribute, Entity, View } from '../../catalog/catalog.ts';
import type { Schema } from '../../meaning/schema.ts';
import { attributeTerm, HERE } from '../../meaning/terms.ts';
import { pairs, where, windowed } from '../builders.ts';
import { type Column, computed, type Expression, literal, type Measure, measure, op } from '../expressions.ts';
import { summarise } from '../keys.ts';
import type { Relation } from '../relations.ts';
import { Scope } from './scope.ts';
import type { Table } from './tables.ts';
import { termOf } from './terms.ts';

/** Whether a stored row may lack the thing's value, or have another spelling of it. */
export const isUneven = ({ view }: Entity, { column, sums }: Attribute): boolean =>
  view?.kind === 'repeated' && (sums !== undefined || view.sparse.includes(column) || view.varied.includes(column));

export const isFilled = (cell: Expression): Expression => op('<>', op('text', cell), literal(''));

/** For each key, the value that most of its rows have. */
function commonest({ rows, column }: Table, key: readonly Column[], name: string): { rows: Relation; value: Column } {
  const [cell, count, place] = [column(name), measure('count', []), computed(op('rowNumber'))];
  const from = summarise(where(rows, [isFilled(cell)]), [...key, cell], [count]);
  const order = [{ by: count, descending: true }, { by: cell }];
  const placed = windowed(from, [place], key, order);
  const value = computed(cell);
  return { rows: { op: 'extend', from: where(placed, [op('=', place, literal(1))]), columns: [value] }, value };
}

/** One row for each key. */
export function viewOf(entity: Entity, view: View, schema: Schema): Table {
  const scope = new Scope(schema, { entity: view.rows });
  const columns = new Map(
    entity.key.map((id) => schema.attribute(id)).map(({ column }) => [column, scope.root.column(column)]),
  );
  const key = [...columns.values()];
  const [measures, spellings]: [Measure[], Relation[]] = [[], []];
  const stored = [...entity.attributes, ...(entity.references ?? [])].flatMap(
    (each) => each.list?.parts.map(({ attribute }) => schema.attribute(attribute)) ?? each,
  );
  for (const { column, sums } of stored) {
    if (columns.has(column)) continue;
    if (view.varied.includes(column)) {
      const { rows, value } = commonest(scope.root, key, column);
      spellings.push(rows);
      columns.set(column, value);
      continue;
    }
    const factors = sums?.map((id) => termOf({ scope, at: HERE }, attributeTerm(id)));
    const shared = factors
      ? measure('sum', [op('*', ...factors)], scope.identity(HERE))
      : measure('anyFilled', [scope.root.column(column)]);
    measures.push(shared);
    columns.set(column, shared);
  }
  const rows = spellings.reduce(
    (left, right) => ({ op: 'join', how: 'left', left, right, on: pairs(key, key) }),
    summarise(scope.where(key.map(isFilled)), key, measures),
  );
  return { rows, column: (name) => columns.get(name) as Column };
}
