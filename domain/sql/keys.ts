/** What tells a relation's rows apart, and how that keeps a join from counting a row twice. */
import { asColumn, type Column, type Expression, field, isSame, type Measure, VALUE } from './expressions.ts';
import type { Group, Join, Relation } from './relations.ts';

/** Sets of columns in which no two rows agree. The empty set says that there is at most one row. */
export function keysOf(relation: Relation): readonly (readonly Column[])[] {
  switch (relation.op) {
    case 'scan':
      return relation.keys.map((names) => names.map((name) => field(relation, name)));
    case 'spine':
      return [[field(relation, VALUE)]];
    case 'group':
      return [relation.by];
    case 'set':
      return relation.how === 'union all' || relation.parts.length < 2 ? [] : [relation.columns];
    case 'join': {
      if (!repeatsRows(relation)) return keysOf(relation.left);
      const [[left], [right]] = [keysOf(relation.left), keysOf(relation.right)];
      return left && right ? [[...left, ...right]] : [];
    }
    case 'window': {
      const numbers = relation.columns.filter(({ is }) => is.kind === 'call' && is.name === 'rowNumber');
      return [...numbers.map((each) => [...relation.partition.map(asColumn), each]), ...keysOf(relation.from)];
    }
    case 'filter': {
      // A column that has one value tells no rows apart.
      const [column, constant] = relation.test.kind === 'call' && relation.test.name === '=' ? relation.test.args : [];
      return keysOf(relation.from).map((key) => key.filter((part) => part !== column || constant?.kind !== 'literal'));
    }
    default:
      return keysOf(relation.from);
  }
}

export const isKeyedBy = (relation: Relation, columns: readonly Expression[]): boolean =>
  keysOf(relation).some((key) => key.every((part) => columns.some((each) => isSame(each, part))));

/** A row on the left may have several partners. */
export function repeatsRows({ how, right, on }: Join): boolean {
  const ends = on.map(([, end]) => end);
  return (how === 'inner' || how === 'left') && !isKeyedBy(right, ends);
}

const inputsOf = ({ is }: Measure): Column[] =>
  is.args.filter((each) => each.kind === 'field' || each.kind === 'computed');

const isAtGrain = (rows: Relation, by: readonly Column[], { grain }: Measure): boolean =>
  !grain || isKeyedBy(rows, [...by, ...grain]);

const group = (rows: Relation, by: readonly Column[], measures?: readonly Measure[]): Group => ({
  op: 'group',
  from: { op: 'extend', from: rows, columns: [...by, ...(measures ?? []).flatMap(inputsOf)] },
  by,
  measures,
});

export const distinct = (rows: Relation, columns: readonly Column[]): Relation => group(rows, columns);

/** Groups with the measures of other groups of the same keys. */
export const beside = (left: Relation, right: Relation, by: readonly Column[], others = by): Relation => ({
  op: 'join',
  how: 'left',
  left,
  right,
  on: by.map((key, index) => [key, others[index] ?? key]),
  emptiesMatch: true,
});

/** The only way to measure groups. Where the rows repeat a measure's grain, it is taken of their different ones. */
export function summarise(rows: Relation, by: readonly Column[], measures: readonly Measure[]): Relation {
  const direct = measures.filter((each) => isAtGrain(rows, by, each));
  const apart = measures
    .filter((each) => !direct.includes(each))
    .map((each): Relation => group(distinct(rows, [...by, ...(each.grain ?? []), ...inputsOf(each)]), by, [each]));
  const parts = direct.length > 0 || apart.length === 0 ? [group(rows, by, direct), ...apart] : apart;
  return parts.reduce((left, right) => beside(left, right, by));
}
