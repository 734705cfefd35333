/** Links that compare a form of their ends, and the parties that such links gather from several tables. */
import type { Attribute, Entity } from '../../catalog/catalog.ts';
import type { Schema } from '../../meaning/schema.ts';
import { HERE } from '../../meaning/terms.ts';
import type { Matching } from '../../text/matching.ts';
import { where, windowed } from '../builders.ts';
import { computed, type Expression, literal, measure, op } from '../expressions.ts';
import { summarise } from '../keys.ts';
import type { Relation } from '../relations.ts';
import { Scope } from './scope.ts';
import type { Table } from './tables.ts';
import { unlessBlank } from './terms.ts';

const squeezed = (text: Expression): Expression =>
  [' ', '-'].reduce((rest, mark) => op('replace', rest, literal(mark), literal('')), op('fold', text));

const FORMS = { spelling: 'fold', name: 'bareName', domain: 'domain' } as const;

export const matchedForm = (by: Matching, cell: Expression): Expression =>
  unlessBlank(by === 'code' ? squeezed(op('text', cell)) : op(FORMS[by], op('text', cell)));

/** The table with the form that a link compares as a column, worked out once, so that a join need not try every pair. */
export function matchable({ rows, column }: Table, by: Matching, end: Attribute): Table {
  const matched = computed(matchedForm(by, column(end.column)));
  const from: Relation = { op: 'extend', from: rows, columns: [matched] };
  // SQLite merges any other subquery into the join, and cannot index an expression.
  return { rows: { op: 'limit', from, order: [], count: Number.MAX_SAFE_INTEGER }, column, matched };
}

/** One row for each party that any of the columns names, under its commonest spelling. */
export function partiesOf({ by, from }: NonNullable<Entity['gathers']>, schema: Schema): Table {
  const [form, written] = [computed(literal(null)), computed(literal(null))];
  const parts = from.map((id) => {
    const attribute = schema.attribute(id);
    const scope = new Scope(schema, { entity: attribute.entity });
    const cell = op('text', scope.column(HERE, attribute));
    return { from: scope.where([]), values: [matchedForm(by, cell), cell] };
  });
  const named = where({ op: 'set', how: 'union all', parts, columns: [form, written] }, [op('present', form)]);
  const [count, place] = [measure('count', []), computed(op('rowNumber'))];
  const order = [{ by: count, descending: true }, { by: op('bytewise', written) }];
  const placed = windowed(summarise(named, [form, written], [count]), [place], [form], order);
  return { rows: where(placed, [op('=', place, literal(1))]), column: () => written, matched: form };
}
