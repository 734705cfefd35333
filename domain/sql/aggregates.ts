import { canonical } from '../meaning/canonical.ts';
import { allOf } from '../meaning/conditions.ts';
import type { Aggregate, Path, Step } from '../meaning/graph.ts';
import { innerPath, isRepeatedIn, pathInto } from '../meaning/inner-paths.ts';
import { isList } from '../meaning/lists.ts';
import { gathers, HERE } from '../meaning/terms.ts';
import { membership, whereClause } from './conditions.ts';
import type { Dialect } from './dialects.ts';
import { spread } from './lists.ts';
import { Scope } from './scope.ts';
import { selectSql } from './select.ts';
import { endAt } from './spellings.ts';
import { keySql, type Place, rowOf, termSql } from './terms.ts';

const FUNCTIONS = { count: 'COUNT', sum: 'SUM', average: 'AVG', min: 'MIN', max: 'MAX' };

function call({ summary, distinct }: Aggregate, value: string, dialect: Dialect): string {
  return summary === 'median' ? dialect.median(value) : `${FUNCTIONS[summary]}(${distinct ? 'DISTINCT ' : ''}${value})`;
}

function valueSql(place: Place, { term, distinct }: Aggregate): string {
  if (!term) return '1';
  return distinct ? keySql(place, term) : termSql(place, term);
}

/** Each row of the aggregate's own table counts once, however many ways it was reached. */
export function aggregateSql(place: Place, aggregate: Aggregate): string {
  const { scope, group } = place;
  const { writer } = scope;
  const { path, things, same } = aggregate;
  const isOfGroups = aggregate.term !== undefined && gathers(aggregate.term);
  if ((path === null && !same) || isOfGroups) {
    const rows = selectSql(writer, things, [aggregate.term ?? { kind: 'constant', value: 1 }], { comparable: true });
    const value = `(SELECT ${call(aggregate, 'c0', writer.dialect)} FROM (${rows}) ${writer.alias()})`;
    return group && path ? `MAX(${value})` : value;
  }
  if (group && path?.length === 0 && !scope.fansOut && !(aggregate.term && isList(aggregate.term))) {
    const value = valueSql(rowOf(place), aggregate);
    const tests = membership(rowOf(place), things);
    if (tests.length > 0) return call(aggregate, `CASE WHEN ${tests.join(' AND ')} THEN ${value} END`, writer.dialect);
    return call(aggregate, aggregate.term ? value : '*', writer.dialect);
  }
  const alias = scope.attach(`${place.at.join()}#${JSON.stringify(canonical(aggregate))}#${!group}`, () =>
    summaries(place, aggregate),
  );
  const value = group ? `MAX(${alias}.v)` : `${alias}.v`;
  return aggregate.summary === 'count' ? `COALESCE(${value}, 0)` : value;
}

interface Source {
  readonly inner: Scope;
  /** From the inner scope's table to the things summed up. */
  readonly rest: Path;
  readonly innerKeys: string[];
  readonly outerKeys: string[];
}

function sourceOf(place: Place, { path, things, same }: Aggregate): Source {
  const { scope, group } = place;
  const keyed = (inner: Scope, rest: Path, keys = group?.keys ?? []): Source => ({
    inner,
    rest,
    innerKeys: keys.map((key) => keySql({ scope: inner, at: HERE }, key)),
    outerKeys: keys.map((key) => keySql(rowOf(place), key)),
  });
  if (same?.kind === 'thing') {
    const inner = new Scope(scope.writer, things.entity);
    return {
      inner,
      rest: HERE,
      innerKeys: inner.identity(same.path),
      outerKeys: scope.identity([...place.at, ...same.path]),
    };
  }
  if (path === null) return keyed(new Scope(scope.writer, things.entity), HERE, same ? [same] : []);
  if (group) return keyed(new Scope(scope.writer, scope.entity), path);
  const { schema } = scope.writer;
  const { id, view } = scope.entityAt(place.at);
  // A customer's orders and lines are all read off the stored rows, in one pass with no join.
  if (
    view?.kind === 'repeated' &&
    path.join() === innerPath(id, things.entity, schema).join() &&
    isRepeatedIn(things.entity, view.rows, schema)
  ) {
    const inner = new Scope(scope.writer, view.rows);
    const rest = pathInto(things.entity, schema);
    return { inner, rest, innerKeys: inner.identity(pathInto(id, schema)), outerKeys: scope.identity(place.at) };
  }
  const step = path[0] as Step;
  const inner = new Scope(scope.writer, schema.crossing(step).to);
  const innerKeys = endAt(inner, HERE, step, 'far');
  return {
    inner,
    rest: path.slice(1),
    innerKeys,
    outerKeys: endAt(scope, place.at, step, 'near'),
  };
}

/** A query with one row for each thing or group, to be joined to them. */
function summaries(place: Place, aggregate: Aggregate): { sql: string; on: (alias: string) => string } {
  const { writer } = place.scope;
  const { inner, rest, innerKeys, outerKeys } = sourceOf(place, aggregate);
  const target = { scope: inner, at: rest };
  if (aggregate.term) spread(target, aggregate.term);
  const identity = rest.length > 0 || inner.fansOut ? inner.identity(rest) : [];
  const value = valueSql(target, aggregate);
  const tests = [...identity.slice(0, 1).map((sql) => `${sql} IS NOT NULL`), ...membership(target, aggregate.things)];
  if (place.group && aggregate.path) {
    tests.push(...membership({ scope: inner, at: HERE }, allOf(inner.entity, ...place.group.things.where)));
  }
  const keys = innerKeys.map((_, index) => `k${index}`);
  const columns = [
    ...innerKeys.map((sql, index) => `${sql} AS ${keys[index]}`),
    ...identity.map((sql, index) => `${sql} AS i${index}`),
    `${value} AS v`,
  ];
  const rows = `SELECT ${identity.length > 0 ? 'DISTINCT ' : ''}${columns.join(', ')} FROM ${inner.from}${whereClause(tests)}`;
  const outputs = [...keys, `${call(aggregate, 'v', writer.dialect)} AS v`].join(', ');
  const equals = place.group ? writer.dialect.sameOrBothEmpty : '=';
  return {
    sql: `SELECT ${outputs} FROM (${rows}) ${writer.alias()}${keys.length > 0 ? ` GROUP BY ${keys.join(', ')}` : ''}`,
    on: (alias) => outerKeys.map((sql, index) => `${alias}.${keys[index]} ${equals} ${sql}`).join(' AND ') || 'TRUE',
  };
}
