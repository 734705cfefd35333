/** Every stored table of a question is scanned here, so that none reaches a row that the asker may not see. */
import type { Attribute, Entity, RowTest } from '../../catalog/catalog.ts';
import type { Crossing, Schema } from '../../meaning/schema.ts';
import { among, where, windowed } from '../builders.ts';
import { type Column, computed, type Expression, field, op, ROW, value } from '../expressions.ts';
import type { Relation, Scan } from '../relations.ts';
import { matchable, partiesOf } from './parties.ts';
import { viewOf } from './views.ts';

/** The rows of an entity, whose own key is the first of their keys, with their columns by stored name. */
export interface Table {
  readonly rows: Relation;
  column(name: string): Column;
  /** The form that the link to it compares, where it is not a stored column. */
  readonly matched?: Column;
}

function passes(column: Column, test: RowTest): Expression {
  if ('refers' in test) {
    const far = permitted(test.refers, []);
    return among([column], far.rows, [far.column(test.refers.key)]);
  }
  const values = test.values.map(value);
  if (values.length === 0) return op('false');
  if (typeof test.values[0] === 'number') return op('in', column, ...values);
  return op('in', op('lower', op('toText', column)), ...values.map((each) => op('lower', each)));
}

function permitted({ schema, table, only = [] }: Pick<Entity, 'schema' | 'table' | 'only'>, keys: Scan['keys']): Table {
  const scan: Scan = { op: 'scan', table: schema ? [schema, table] : [table], keys };
  const column = (name: string): Column => field(scan, name);
  const tests = only.map((test) => passes(column(test.column), test));
  return { rows: where(scan, tests), column };
}

export function tableOf(entity: Entity, schema: Schema, arrival?: Crossing): Table {
  if (entity.gathers) return partiesOf(entity.gathers, schema);
  const by = arrival?.link.by;
  return by
    ? matchable(storedRows(entity, schema), by, arrival.far[0] as Attribute)
    : storedRows(entity, schema, arrival);
}

/** A link that leads to one of its rows at most gives it another key. */
function storedRows(entity: Entity, schema: Schema, arrival?: Crossing): Table {
  if (entity.view) return viewOf(entity, entity.view, schema);
  const own = entity.key.length > 0 ? entity.key.map((id) => schema.attribute(id).column) : [ROW];
  const sought = arrival && !arrival.many ? [arrival.far.map(({ column }) => column)] : [];
  if (entity.key.length > 0 || !entity.lacksRowIds) return permitted(entity, [own, ...sought]);
  const { rows, column } = permitted(entity, sought);
  // In this order a row has the same number wherever the statement names it, or else that of its exact twin.
  const order = (entity.columns ?? entity.attributes.map((each) => each.column)).map((name) => ({ by: column(name) }));
  const number = computed(op('rowNumber'));
  return { rows: windowed(rows, [number], [], order), column };
}
