import type { Aggregate, Condition, Path, Step, Term } from '../../meaning/graph.ts';
import { innerPath, isRepeatedIn, pathInto } from '../../meaning/inner-paths.ts';
import { isList } from '../../meaning/lists.ts';
import { percentOf } from '../../meaning/spread.ts';
import { gathers, HERE, leavesOf } from '../../meaning/terms.ts';
import { pairs } from '../builders.ts';
import { and, asColumn, type Expression, literal, type Measure, measure, op, orZero } from '../expressions.ts';
import { keysOf, summarise } from '../keys.ts';
import { conjunction, membership } from './conditions.ts';
import { spread } from './lists.ts';
import { Scope } from './scope.ts';
import { select } from './select.ts';
import { keyOf, type Place, rowOf, termOf } from './terms.ts';

/** Repeats make no difference to the least, the greatest, or how many different values there are. */
function measureOf(aggregate: Aggregate, value: Expression | undefined, grain?: readonly Expression[]): Measure {
  const { summary, distinct } = aggregate;
  const args = value ? [value] : [];
  if (summary === 'min' || summary === 'max') return measure(summary, args);
  if (summary === 'count' && distinct) return measure('countDistinct', args);
  if (summary === 'count' || summary === 'sum' || summary === 'average') return measure(summary, args, grain);
  return measure('percentile', [...args, literal((percentOf(summary) as number) / 100)], grain);
}

const summed = (place: Place, { term, distinct }: Aggregate): Expression | undefined =>
  term && (distinct ? keyOf : termOf)(place, term);

/** The paths along which a row has several values of a term. */
const fansOf = ({ schema }: Scope, term?: Term): Path[] =>
  (term ? leavesOf(term) : []).flatMap((leaf) =>
    (leaf.kind === 'attribute' || leaf.kind === 'thing') && schema.fansOut(leaf.path) ? [leaf.path] : [],
  );

/** Each row of the aggregate's own table counts once, however many ways it was reached. */
export function aggregateOf(place: Place, aggregate: Aggregate): Expression {
  const { scope, group, at } = place;
  const { path, term, summary } = aggregate;
  return scope.once([at.join(), group !== undefined, aggregate], () => {
    if ((path === null && !aggregate.same && !aggregate.matching) || (term && gathers(term)))
      return ofWhole(scope, aggregate);
    const isOwn = group && path?.length === 0 && !(term && isList(term)) && fansOf(scope, term).length === 0;
    const taken = isOwn ? group.add(ofOwnRows(rowOf(place), aggregate)) : ofOtherRows(place, aggregate);
    const mayLack = group?.series ? summary === 'count' || summary === 'sum' : summary === 'count' && !isOwn;
    return mayLack ? orZero(taken) : taken;
  });
}

/** One figure, of the rows or the groups of a question of its own. */
function ofWhole({ schema }: Scope, aggregate: Aggregate): Expression {
  const term = aggregate.term ?? { kind: 'constant', value: 1 };
  const { from, values } = select(schema, aggregate.things, [term], { as: keyOf });
  const value = measureOf(aggregate, aggregate.term && values[0], keysOf(from)[0]);
  return { kind: 'only', from: summarise(from, [], [value]), value };
}

function ofOwnRows(row: Place, aggregate: Aggregate): Measure {
  const value = summed(row, aggregate);
  const tests = membership(row, aggregate.things);
  const counted = tests.length > 0 ? op('case', and(tests), value ?? literal(1)) : value;
  return measureOf(aggregate, counted, row.scope.identity(row.at));
}

interface Source {
  readonly inner: Scope;
  /** From the inner scope's table to the things summed up. */
  readonly rest: Path;
  readonly innerKeys: readonly Expression[];
  /** None where they are the keys of the group. */
  readonly outerKeys?: readonly Expression[];
  readonly where?: readonly Condition[];
}

function sourceOf(place: Place, { path, things, same, matching }: Aggregate): Source {
  const { scope, group, at } = place;
  const { schema } = scope;
  if (matching) {
    const inner = new Scope(schema, things);
    const innerKeys = matching.map(([theirs]) => termOf({ scope: inner, at: HERE }, theirs));
    return { inner, rest: HERE, innerKeys, outerKeys: matching.map(([, own]) => termOf(rowOf(place), own)) };
  }
  if (same) {
    const inner = new Scope(schema, things);
    const keys = (on: Place): readonly Expression[] =>
      same.kind === 'thing' ? on.scope.identity([...on.at, ...same.path]) : [keyOf(on, same)];
    return { inner, rest: HERE, innerKeys: keys({ scope: inner, at: HERE }), outerKeys: keys(rowOf(place)) };
  }
  if (group) {
    const inner = new Scope(schema, group.things);
    const innerKeys = group.keys.map((key) => keyOf({ scope: inner, at: HERE }, key));
    return { inner, rest: path ?? HERE, innerKeys, where: group.where };
  }
  const { id, view } = scope.entityAt(at);
  // A customer's orders and lines are all read off the stored rows, in one pass with no join.
  const isInward = view?.kind === 'repeated' && path?.join() === innerPath(id, things.entity, schema).join();
  if (isInward && isRepeatedIn(things.entity, view.rows, schema)) {
    const inner = new Scope(schema, { entity: view.rows });
    const rest = pathInto(things.entity, schema);
    return { inner, rest, innerKeys: inner.identity(pathInto(id, schema)), outerKeys: scope.identity(at) };
  }
  const [step, ...rest] = path as [Step, ...Step[]];
  const inner = new Scope(schema, { entity: schema.crossing(step).to });
  return { inner, rest, innerKeys: inner.end(HERE, step, 'far'), outerKeys: scope.end(at, step, 'near') };
}

/** Rows elsewhere are summed up on their own, and only then joined, one result to each thing or group. */
function ofOtherRows(place: Place, aggregate: Aggregate): Expression {
  const { scope, group } = place;
  const { inner, rest, innerKeys, outerKeys, where = [] } = sourceOf(place, aggregate);
  const target = { scope: inner, at: rest };
  if (aggregate.term) spread(target, aggregate.term);
  const identity = inner.identity(rest);
  const fans = fansOf(inner, aggregate.term).flatMap((path) => inner.identity([...rest, ...path]));
  const taken = measureOf(aggregate, summed(target, aggregate), [...identity, ...fans]);
  const rows = inner.where([
    ...identity.slice(0, rest.length > 0 ? 1 : 0).map((each) => op('present', each)),
    ...membership(target, aggregate.things),
    ...conjunction({ scope: inner, at: HERE }, where),
  ]);
  const keys = innerKeys.map(asColumn);
  const summaries = summarise(rows, keys, [taken]);
  if (outerKeys) scope.join('left', summaries, pairs(outerKeys, keys), group !== undefined);
  else group?.adopt(summaries, keys);
  return group && outerKeys ? group.pick('max', taken) : taken;
}
