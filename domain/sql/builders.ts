/** Short ways to write relations. Those that group are with the keys. */
import type { Expression } from './expressions.ts';
import type { Relation, Window } from './relations.ts';

/** The rows that pass. A test that only asks for a partner elsewhere becomes a join. */
export function where(from: Relation, tests: readonly Expression[]): Relation {
  return tests.reduce((left: Relation, test): Relation => {
    const { name, args } = test.kind === 'call' ? test : { name: undefined, args: [] };
    if (name === 'and') return where(left, args);
    const asked = name === 'not' ? args[0] : test;
    if (asked?.kind !== 'matches') return { op: 'filter', from: left, test };
    return { op: 'join', how: asked === test ? 'semi' : 'anti', left, right: asked.right, on: asked.on };
  }, from);
}

export const windowed = (
  from: Relation,
  columns: Window['columns'],
  partition: Window['partition'],
  order: Window['order'],
): Relation => (columns.length > 0 ? { op: 'window', from, columns, partition, order } : from);

export function among(values: readonly Expression[], right: Relation, others: readonly Expression[]): Expression {
  return { kind: 'matches', right, on: pairs(values, others) };
}

export const pairs = (left: readonly Expression[], right: readonly Expression[]): [Expression, Expression][] =>
  left.map((each, index) => [each, right[index] as Expression]);
