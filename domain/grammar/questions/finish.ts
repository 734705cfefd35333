import { canonical, same, unique } from '../../meaning/canonical.ts';
import { allOf, isConstrained, isPicked, relate, sealed } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { termsOf } from '../../meaning/frames/frames.ts';
import type { Path, Question, Term, Things } from '../../meaning/graph.ts';
import { reversePath, type Schema } from '../../meaning/schema.ts';
import { amountOf, sizesOf } from '../../meaning/sizes.ts';
import { attributeTerm, isMeasure, mapLeaves, seenFrom, someLeaf, thingTerm, typeOf } from '../../meaning/terms.ts';
import { isWellFormed } from '../../meaning/well-formed.ts';
import { overGrid } from '../grids/index.ts';
import { onSameRows } from '../inner-things/same-rows.ts';
import { over } from '../top-n/gauges.ts';

/** Parts what is said of the things at the end of a path from what is said along the way. */
function part(things: Things, [step, ...rest]: Path, entity: string): { near: Things; far: Things } {
  if (step === undefined) return { near: allOf(things.entity), far: things };
  const along = things.where.find((each) => each.kind === 'related' && each.step === step);
  if (along?.kind !== 'related' || (rest.length > 0 && (along.things.rank || along.things.by)))
    return { near: things, far: allOf(entity) };
  const { near, far } = part(along.things, rest, entity);
  const where = things.where.flatMap((each) =>
    each !== along ? [each] : isConstrained(near) ? [{ ...along, things: near }] : [],
  );
  return { near: { ...things, where }, far };
}

/** Groups that are a table's things become those things, each with its measure, so that those with none are kept. */
export function perThing(frame: Frame, schema: Schema): Frame {
  const { entity, by = [], having = [], rank } = frame.things;
  const [key] = by;
  if (by.length !== 1 || key?.kind !== 'thing' || key.path.length === 0) return frame;
  const back = reversePath(key.path);
  const isStray = (leaf: Term): boolean =>
    leaf.kind === 'share' || (leaf.kind === 'attribute' && !key.path.every((step, index) => leaf.path[index] === step));
  if (frame.show.some((term) => someLeaf(term, isStray)) || having.some((each) => !('term' in each))) return frame;
  const { near, far } = part({ entity, where: frame.things.where }, key.path, key.entity);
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

/** Ungrouped summaries of other tables do not depend on the first table having any rows. */
function standAlone(frame: Frame, schema: Schema): Frame {
  const { things } = frame;
  if (things.by || !frame.show.some((term) => term.kind === 'aggregate' && term.path?.length === 0)) return frame;
  const free = (leaf: Term): Term => {
    if (leaf.kind !== 'aggregate' || !leaf.path?.[0]) return leaf;
    const [step, ...rest] = leaf.path;
    const { near, far } = part(things, [step], schema.crossing(step).to);
    if (isConstrained(near)) return leaf;
    const back = reversePath(rest);
    const shared = !isConstrained(far) ? [] : back.length > 0 ? relate(back, far, schema) : far.where;
    return { ...leaf, path: null, things: allOf(leaf.things.entity, ...leaf.things.where, ...shared) };
  };
  return { ...frame, show: frame.show.map((term) => mapLeaves(term, free)) };
}

/** "The first 3" with nothing to rank by goes by the order asked for, the amount shown, or the table's own order. */
function limited(frame: Frame, schema: Schema): Frame | undefined {
  const { limit, things, order, per } = frame;
  if (!limit) return frame;
  const amount = frame.show.findLast((term) => typeOf(term, schema) === 'number');
  const entity = schema.entity(things.entity);
  const [place] = [entity.date ?? [], entity.key].flat().map((id) => attributeTerm(id));
  const own = limit.direction && !limit.inTime ? (amountOf(entity) ?? sizesOf(entity)[0])?.term : place;
  const term = order[0]?.term ?? (limit.inTime ? undefined : amount) ?? own;
  if (!term || things.rank || !limit.count) return undefined;
  const rank = { term, direction: order[0]?.direction ?? limit.direction ?? 'low', limit: limit.count, per };
  return { ...frame, things: { ...things, rank }, limit: undefined, per: undefined };
}

/** "The most borrowed books this year" counts this year's loans: what is said of the things counted narrows the count. */
function narrowedRank(frame: Frame): Frame {
  const { things } = frame;
  const term = things.rank?.term;
  if (!things.rank || things.by || term?.kind !== 'aggregate' || !term.path?.length || term.things.where.length > 0)
    return frame;
  const { near, far } = part(things, term.path, term.things.entity);
  if (isPicked(far) || far.where.length === 0) return frame;
  const narrowed = { ...term, things: far };
  const rows = things.rank.direction === 'high' ? near : things;
  const show = frame.show.map((each) => (same(each, term) ? narrowed : each));
  return { ...frame, things: { ...rows, rank: { ...things.rank, term: narrowed } }, show };
}

/** Things that were closed to further conditions, and got none, are just those things. */
function unsealed(things: Things, show: readonly Term[]): Things {
  const [only, second] = things.where;
  const isShell = only?.kind === 'related' && !only.step && !second && !things.by && !things.rank;
  return isShell && !only.things.by && !show.some(isMeasure) ? only.things : things;
}

/** The question that a frame asks, if nothing in it is left waiting. A command is about rows, even those of a grid. */
export function finish(open: Frame, schema: Schema, isCommand = false): Question | undefined {
  const bounded = limited(open, schema);
  const frame = bounded && !isCommand ? overGrid(bounded, schema) : bounded;
  if (!frame) return undefined;
  const isWholeShare = frame.show.some((term) => term.kind === 'share' && term.where.length === 0);
  if (isWholeShare && !frame.things.by) return undefined;
  const whole = { ...frame, show: frame.per ? unique([...frame.per, ...termsOf(frame)]) : frame.show };
  const turned = isOfOwnRows(frame.things, schema) ? whole : perThing(whole, schema);
  const { things, show, order, distinct } = standAlone(narrowedRank(onSameRows(turned, schema)), schema);
  const isJustThings = show.length === 1 && show[0]?.kind === 'thing' && show[0].path.length === 0;
  const question = {
    things: unsealed(things, show),
    show: isJustThings ? [] : show,
    order,
    distinct: distinct && show.length > 0 && !show.some(isMeasure),
  };
  return isWellFormed(question, schema) ? canonical(question) : undefined;
}
