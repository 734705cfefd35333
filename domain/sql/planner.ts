/**
 * From relations to the SQL tree. Each operator goes into the SELECT of the one before it if SQL's order of clauses
 * allows, and otherwise round it. A column is worked out only if something reads it.
 */
import { type Column, call, type Expression, isSame } from './expressions.ts';
import { repeatsRows } from './keys.ts';
import type { Group, Join, Output, Relation, Sort } from './relations.ts';
import type { Select, Sorted, Sql, Table } from './tree.ts';

/** How far down its clauses a SELECT has got. */
const [ROWS, GROUPS, WINDOWS, CLOSED] = [0, 1, 2, 3];

type Reader = (column: Column) => Sql | undefined;
type Clauses = Omit<Select, 'outputs'>;

/** A SELECT whose outputs are not yet known. */
interface Draft {
  readonly stage: number;
  readonly read: Reader;
  /** It is a SELECT DISTINCT, so it must put out these. */
  readonly distinct?: readonly Column[];
  /** Called once, after the last reading. */
  clauses(): Clauses;
}

/** A draft as a table, whose outputs grow as they are read. */
interface Subquery {
  place(column: Column): number | undefined;
  query(): Select;
}

const NOWHERE: Reader = () => undefined;
const ONE_ROW: Draft = { stage: ROWS, read: NOWHERE, clauses: () => ({ from: [], where: [] }) };

const either =
  (first: Reader, second: Reader): Reader =>
  (column) =>
    first(column) ?? second(column);

const asksOthers = (test: Expression): boolean =>
  test.kind === 'matches' || (test.kind === 'call' && test.args.some(asksOthers));

function subquery(inner: Draft): Subquery {
  const outputs = (inner.distinct ?? []).flatMap((column) => inner.read(column) ?? []);
  return {
    place(column) {
      const sql = inner.read(column);
      return sql && (outputs.includes(sql) ? outputs.indexOf(sql) : outputs.push(sql) - 1);
    },
    query: () => ({ ...inner.clauses(), outputs }),
  };
}

/** Reads the columns that an operator adds. Each is written once, since that is how a GROUP BY is matched. */
function adding(columns: readonly Column[], write: (is: Expression) => Sql, known = new Map<Column, Sql>()): Reader {
  return (column) => {
    if (column.kind !== 'computed' || !columns.includes(column)) return undefined;
    return known.get(column) ?? known.set(column, write(column.is)).get(column);
  };
}

export function plan(output: Output): Select {
  let ids = 0;
  /** Those that read others come first. */
  const shared: (Subquery & { readonly relation: Relation; readonly id: number })[] = [];

  function write(expression: Expression, read: Reader): Sql {
    switch (expression.kind) {
      case 'value':
      case 'literal':
        return expression;
      case 'call':
        return { ...expression, args: expression.args.map((each) => write(each, read)) };
      case 'matches': {
        const { right: from, on } = expression;
        const values = on.map(([end]) => write(end, read));
        return { kind: 'in', values, query: select({ from, values: on.map(([, end]) => end) }, read) };
      }
      case 'only':
        return { kind: 'scalar', query: select({ from: expression.from, values: [expression.value] }, read) };
      default: {
        const sql = read(expression);
        if (!sql) throw new Error('A column was read from a relation that lacks it');
        return sql;
      }
    }
  }

  const sorting = (order: readonly Sort[], read: Reader): Sorted[] =>
    order.map(({ by, descending }) => ({ by: write(by, read), descending }));

  function source(table: () => Table, nameOf: (column: Column) => string | number | undefined): Draft {
    const [id, known] = [++ids, new Map<string | number, Sql>()];
    const read: Reader = (column) => {
      const name = nameOf(column);
      if (name === undefined) return undefined;
      return known.get(name) ?? known.set(name, { kind: 'column', source: id, name }).get(name);
    };
    return { stage: ROWS, read, clauses: () => ({ from: [{ id, table: table() }], where: [] }) };
  }

  function nested(inner: Draft): Draft {
    const { place, query } = subquery(inner);
    return source(() => ({ kind: 'queries', queries: [query()] }), place);
  }

  function sharing(relation: Extract<Relation, { op: 'extend' }>): Draft {
    const at = shared.length;
    let known = shared.find((each) => each.relation === relation);
    if (!known) {
      known = { relation, id: ++ids, ...subquery(draft({ ...relation, isShared: false }, NOWHERE)) };
      shared.splice(at, 0, known);
    }
    const { id, place } = known;
    return source(() => ({ kind: 'shared', id }), place);
  }

  function upTo(stage: number, relation: Relation, outer: Reader): Draft {
    const input = draft(relation, outer);
    return input.stage > stage ? nested(input) : input;
  }

  function filter(from: Relation, test: Expression, outer: Reader): Draft {
    // A subquery cannot speak of a group's measures.
    const input = upTo(asksOthers(test) ? ROWS : GROUPS, from, outer);
    const clauses = (): Clauses => {
      const sql = write(test, either(input.read, outer));
      const { having = [], ...rest } = input.clauses();
      return rest.groupBy ? { ...rest, having: [...having, sql] } : { ...rest, where: [...rest.where, sql] };
    };
    return { ...input, clauses };
  }

  function group({ from, by, measures }: Group, outer: Reader): Draft {
    const input = upTo(ROWS, from, outer);
    const taken = new Map<Column, Sql>();
    const read = either(
      (column) => (by.some((key) => isSame(key, column)) ? input.read(column) : undefined),
      adding(measures ?? [], (is) => write(is, input.read), taken),
    );
    if (!measures)
      return { stage: CLOSED, read, distinct: by, clauses: () => ({ ...input.clauses(), isDistinct: true }) };
    const clauses = (): Clauses => {
      const groupBy = by.map((key) => write(key, input.read));
      // With neither keys nor measures, SQL would not see that it is a group.
      return by.length + taken.size === 0 ? ONE_ROW.clauses() : { ...input.clauses(), groupBy };
    };
    return { stage: GROUPS, read, clauses };
  }

  function join(relation: Join, outer: Reader): Draft {
    const { how, on, emptiesMatch } = relation;
    if (how === 'semi' || how === 'anti') {
      const test: Expression = { kind: 'matches', right: relation.right, on };
      return filter(relation.left, how === 'semi' ? test : call('not', test), outer);
    }
    const left = upTo(ROWS, relation.left, outer);
    const isTable = relation.right.op === 'scan' || (relation.right.op === 'extend' && relation.right.isShared);
    const partner = draft(relation.right, either(left.read, outer));
    const right = isTable ? partner : nested(partner);
    let isRead = false;
    const readRight: Reader = (column) => {
      const sql = right.read(column);
      isRead ||= sql !== undefined;
      return sql;
    };
    const clauses = (): Clauses => {
      if (how === 'left' && !isRead && !repeatsRows(relation)) return left.clauses();
      const equals = emptiesMatch ? 'sameOrBothEmpty' : '=';
      const tests = on.map(([near, far]) => call(equals, write(far, right.read), write(near, left.read)));
      const joined = right.clauses().from.map((each) => ({ ...each, isOptional: how === 'left', on: tests }));
      const before = left.clauses();
      return { ...before, from: [...before.from, ...joined] };
    };
    return { stage: ROWS, read: either(left.read, readRight), clauses };
  }

  function draft(relation: Relation, outer: Reader): Draft {
    const own = (column: Column): string | undefined =>
      column.kind === 'field' && column.of === relation ? column.name : undefined;
    switch (relation.op) {
      case 'scan': {
        const { table } = relation;
        return source(() => ('kind' in table ? (write(table, outer) as Table) : { kind: 'stored', name: table }), own);
      }
      case 'spine':
        return source(() => write(call(relation.step, relation.first, relation.last), outer) as Table, own);
      case 'filter':
        return filter(relation.from, relation.test, outer);
      case 'extend': {
        if (relation.isShared) return sharing(relation);
        const input = draft(relation.from, outer);
        const added = adding(relation.columns, (is) => write(is, either(read, outer)));
        const read = either(input.read, added);
        return { ...input, read };
      }
      case 'group':
        return group(relation, outer);
      case 'join':
        return join(relation, outer);
      case 'set': {
        const { parts, columns, how } = relation;
        return source(
          () => ({ kind: 'queries', queries: parts.map((part) => select(part, outer)), between: how }),
          (column) => [...columns.keys()].find((place) => isSame(columns[place] as Column, column)),
        );
      }
      case 'window': {
        const input = upTo(GROUPS, relation.from, outer);
        const added = adding(relation.columns, (is) => ({
          kind: 'over',
          call: write(is, input.read),
          partition: relation.partition.map((each) => write(each, input.read)),
          order: sorting(relation.order, input.read),
          preceding: relation.preceding,
        }));
        return { ...input, stage: WINDOWS, read: either(added, input.read) };
      }
      case 'limit': {
        const input = upTo(WINDOWS, relation.from, outer);
        const order = (): Sorted[] => sorting(relation.order, input.read);
        const clauses = (): Clauses => ({ order: order(), ...input.clauses(), limit: relation.count });
        return { ...input, stage: CLOSED, clauses };
      }
    }
  }

  function select({ from, values, order = [] }: Output, outer: Reader): Select {
    const rows = from ? draft(from, outer) : ONE_ROW;
    const isWhole = order.length === 0 && (rows.distinct ?? []).every((column) => values.includes(column));
    const input = rows.stage < CLOSED || isWhole ? rows : nested(rows);
    const read = either(input.read, outer);
    return { outputs: values.map((each) => write(each, read)), order: sorting(order, read), ...input.clauses() };
  }

  const main = select(output, NOWHERE);
  const queries = [];
  for (const { id, query } of shared) queries.unshift({ id, query: query() });
  return { ...main, shared: queries };
}
