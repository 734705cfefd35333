/** What is said of a thing inside a table, and what is added up for it, are about the same stored rows. */

import { allOf, conjoin, isPicked, relate } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { termsOf } from '../../meaning/frames/frames.ts';
import type { Aggregate, Condition, Term, Things } from '../../meaning/graph.ts';
import { innerPath, pathInto } from '../../meaning/inner-paths.ts';
import type { Schema } from '../../meaning/schema.ts';
import { substituted } from '../../meaning/substitution.ts';
import { arithmetic, attributeTerm, HERE, isMeasure, seenFrom, someLeaf, thingTerm } from '../../meaning/terms.ts';

const leadsInside = (condition: Condition, schema: Schema): condition is Extract<Condition, { kind: 'related' }> =>
  condition.kind === 'related' && !!condition.step && schema.isInner([condition.step]) && !isPicked(condition.things);

/** Each condition with the entity that it is said of, however deep in the table that lies. */
export function atomsOf({ entity, where }: Things, schema: Schema): Things[] {
  return where.flatMap((each) => (leadsInside(each, schema) ? atomsOf(each.things, schema) : [allOf(entity, each)]));
}

/** Some things, of whose rows the atoms hold too. */
export function holding(things: Things, atoms: readonly Things[], schema: Schema): Things {
  const where = atoms.reduce((known, atom) => {
    const more = relate(innerPath(things.entity, atom.entity, schema), atom, schema);
    return conjoin(known, more) ?? known.concat(more);
  }, things.where);
  return { ...things, where };
}

const isInnerAggregate = (part: object, schema: Schema): part is Aggregate => {
  const { kind, path } = part as Aggregate;
  return kind === 'aggregate' && !!path?.length && schema.isInner(path) && schema.fansOut(path);
};

/** What a customer's orders come to is what their lines do, of which only some may be meant. */
function ofLines(aggregate: Aggregate, root: string, schema: Schema): Aggregate {
  const { summary, term, things } = aggregate;
  const factors = summary === 'sum' && term?.kind === 'attribute' && schema.attribute(term.attribute).sums;
  if (!factors || isPicked(things)) return aggregate;
  const { entity } = schema.attribute(factors[0] as string);
  return {
    ...aggregate,
    path: innerPath(root, entity, schema),
    things: holding(allOf(entity), atomsOf(things, schema), schema),
    term: factors.map((id): Term => attributeTerm(id)).reduce((left, right) => arithmetic(left, '*', right)),
  };
}

const isMeasured = (condition: Condition): boolean => 'term' in condition && isMeasure(condition.term);

/** "The customer who spent the most last month" is measured by last month's rows alone. */
function narrowed(frame: Frame, schema: Schema): Frame {
  const { entity, where, rank } = frame.things;
  const along = where.filter((each) => leadsInside(each, schema) && schema.fansOut([each.step as string]));
  const atoms = atomsOf(allOf(entity, ...along), schema);
  const narrow = <Part>(part: Part): Part =>
    substituted(part, (each) => {
      if (!isInnerAggregate(each, schema)) return undefined;
      const aggregate = ofLines(each, entity, schema);
      return { ...aggregate, things: holding(aggregate.things, atoms, schema) };
    });
  const sumsInside = (term: Term): boolean => someLeaf(term, (leaf) => isInnerAggregate(leaf, schema));
  // Only those with such rows can have the most of them, so that goes without saying.
  const isImplied =
    (rank?.direction === 'high' && sumsInside(rank.term)) ||
    where.some((each) => each.kind === 'compare' && each.comparison === '>' && sumsInside(each.term));
  const kept = where.filter((each) => !(isImplied && along.includes(each)));
  const tests = kept.map((each) => (isMeasured(each) ? narrow(each) : each));
  const things = { ...frame.things, where: tests, rank: narrow(rank) };
  return { ...frame, things, show: narrow(frame.show), order: narrow(frame.order) };
}

/** Groups of things that only add up their rows are groups of those rows, each under the value that it has itself. */
function groupedRows(frame: Frame, rows: string, schema: Schema): Frame | undefined {
  const { entity, by, having = [], rank, where } = frame.things;
  const isSplit = rank?.per?.some((term) => 'path' in term && schema.fansOut(term.path ?? HERE));
  const terms = [...frame.show, ...[...frame.order, ...(rank ? [rank] : [])].map(({ term }) => term)];
  const tested = having.flatMap((each) => ('term' in each ? [each.term] : []));
  const isOther = (leaf: Term): boolean =>
    isMeasure(leaf) && !(isInnerAggregate(leaf, schema) && leaf.things.entity === rows);
  const all = [...terms, ...tested];
  if ((!by && !isSplit) || tested.length < having.length || where.some(isMeasured)) return undefined;
  if (!all.some(isMeasure) || all.some((term) => someLeaf(term, isOther))) return undefined;
  const turn = (term: Term): Term => seenFrom(pathInto(entity, schema), term);
  const per = rank?.per?.map(turn);
  const things: Things = {
    ...holding(allOf(rows), atomsOf(frame.things, schema), schema),
    by: by?.map(turn) ?? [...(per ?? []), turn(thingTerm(entity))],
    having: frame.things.having?.map((each) => ('term' in each ? { ...each, term: turn(each.term) } : each)),
    rank: rank && { ...rank, term: turn(rank.term), per },
  };
  const order = frame.order.map((each) => ({ ...each, term: turn(each.term) }));
  return { ...frame, things, show: (by ? frame.show : termsOf(frame)).map(turn), order };
}

export function onSameRows(frame: Frame, schema: Schema): Frame {
  const { view } = schema.entity(frame.things.entity);
  if (view?.kind !== 'repeated') return frame;
  return groupedRows(frame, view.rows, schema) ?? narrowed(frame, schema);
}
