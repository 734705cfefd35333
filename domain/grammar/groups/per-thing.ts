import { partedAlong, sealed } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import type { Term, Things } from '../../meaning/graph.ts';
import { reversePath, type Schema } from '../../meaning/schema.ts';
import { nodesIn } from '../../meaning/substitution.ts';
import { isMeasure, seenFrom, someLeaf, thingTerm } from '../../meaning/terms.ts';
import { over } from '../top-n/gauges.ts';

/** Groups that are a table's things become those things, each with its measure, so that those with none are kept. */
export function perThing(frame: Frame, schema: Schema): Frame {
  const { entity, by = [], having = [], rank } = frame.things;
  const [key] = by;
  if (by.length !== 1 || key?.kind !== 'thing' || key.path.length === 0) return frame;
  // A thing with no rows in either period has not changed, and need not be shown.
  if (nodesIn(frame).some((part) => (part as Term).kind === 'timed')) return frame;
  const back = reversePath(key.path);
  const isStray = (leaf: Term): boolean =>
    (leaf.kind === 'share' && leaf.where.length === 0) ||
    (leaf.kind === 'attribute' && !key.path.every((step, index) => leaf.path[index] === step));
  if (frame.show.some((term) => someLeaf(term, isStray)) || having.some((each) => !('term' in each))) return frame;
  const { near, far } = partedAlong({ entity, where: frame.things.where }, key.path, key.entity);
  const turn = (term: Term): Term => seenFrom(back, over(term, near));
  const base = rank || having.length > 0 ? sealed(far) : far;
  if (base.by || !schema.fansOut(back)) return frame;
  const things = {
    ...base,
    where: [...base.where, ...having.map((each) => ('term' in each ? { ...each, term: turn(each.term) } : each))],
    rank: rank ? { ...rank, term: turn(rank.term), per: undefined } : base.rank,
  };
  const named: Term[] = frame.show.every(isMeasure) ? [thingTerm(key.entity)] : [];
  const order = frame.order.map((each) => ({ ...each, term: turn(each.term) }));
  return { ...frame, things, show: [...named, ...frame.show.map(turn)], order };
}

/** Things inside a table all have rows, and grouping those keeps the amounts of rows that name none. */
const isOfOwnRows = ({ by = [], having, rank }: Things, schema: Schema): boolean =>
  !having &&
  (!rank || rank.per !== undefined) &&
  by.every((key) => key.kind === 'thing' && schema.staysInRow(key.path));

/** "Orders per client" has a row for a client with no orders. */
export const withEmptyGroups = (frame: Frame, schema: Schema): Frame =>
  isOfOwnRows(frame.things, schema) ? frame : perThing(frame, schema);
