/** The rows of a table that was a grid are its cells. What people compare is what each of its labels comes to. */

import { finestLabel } from '../../catalog/grid.ts';
import { allOf, givenTerms, pinnedTerms } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { impliedSummary } from '../../meaning/frames/frames.ts';
import type { Condition, Term, Things } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { attributeTerm, isMeasure, mapLeaves, someLeaf, sourceOf, summaryOf, typeOf } from '../../meaning/terms.ts';

/** Of the labels that are not given, the one with most values: the account rather than its section, or else the period. */
function freeLabel(things: Things, schema: Schema): Term[] {
  const own = schema.entity(things.entity);
  const finest = finestLabel(own);
  const isGiven = pinnedTerms(things).some((term) => sourceOf(term, schema)?.id === finest?.id);
  if (finest && !isGiven) return [attributeTerm(finest.id)];
  return own.date ? [attributeTerm(own.date)] : [];
}

function givenLabels(things: Things, schema: Schema): Term[] {
  const given = givenTerms(things);
  const term = attributeTerm(schema.entity(things.entity).date ?? '');
  if (given.length > 0 || !schema.has(term.attribute)) return given;
  return [typeOf(term, schema) === 'date' ? { kind: 'period', unit: 'year', term } : term];
}

/** "Which services cost over 3,000", "which month was highest", "the five biggest expenses". */
export function byLabels(frame: Frame, schema: Schema): Frame {
  const { things, show } = frame;
  if (things.by || frame.per || show.some(isMeasure)) return frame;
  const isFigure = (term: Term): boolean =>
    someLeaf(term, (leaf) => leaf.kind === 'attribute' && schema.attribute(leaf.attribute).role === 'measure');
  const summed = (term: Term): Term => {
    const source = term.kind === 'attribute' ? schema.attribute(term.attribute) : undefined;
    const heading = source?.type === 'date' && source.column.toLowerCase();
    if (heading === 'month' || heading === 'quarter') return { kind: 'period', unit: heading, term };
    return mapLeaves(term, (leaf) => (isFigure(leaf) ? impliedSummary(things.entity, leaf, schema) : leaf));
  };
  const having = things.where.flatMap((each): Condition[] => {
    if (each.kind === 'between' && isFigure(each.term)) return [{ ...each, term: summed(each.term) }];
    if (each.kind !== 'compare' || !isFigure(each.term)) return [];
    return [{ ...each, term: summed(each.term), to: summed(each.to) }];
  });
  const { rank } = things;
  const labels = show.filter((term) => !isFigure(term));
  const isCompared = rank ? isFigure(rank.term) : having.length > 0;
  // "Is marketing over budget" is about marketing as a whole.
  const isWhole = !rank && having.some((each) => each.kind === 'compare' && isMeasure(each.to));
  const unsaid = isWhole ? givenLabels(things, schema) : freeLabel(things, schema);
  const by = (labels.length > 0 || !isCompared ? labels : unsaid).map(summed);
  if (by.length === 0 || !(isCompared || (!rank && show.some(isFigure)))) return frame;
  const where = things.where.filter(
    (each) => !((each.kind === 'compare' || each.kind === 'between') && isFigure(each.term)),
  );
  return {
    ...frame,
    things: { ...things, where, by, having, rank: rank && { ...rank, term: summed(rank.term) } },
    show: [...by, ...show.filter(isFigure).map(summed)],
    order: frame.order.map((each) => ({ ...each, term: summed(each.term) })),
    distinct: undefined,
  };
}

/** "How many months had sales over 100k" counts the months that come to that. */
export function countedLabels(frame: Frame, schema: Schema): Frame {
  const [count, second] = frame.show;
  if (count?.kind !== 'aggregate' || count.summary !== 'count' || count.path?.length !== 0 || second) return frame;
  const { things } = byLabels({ ...frame, show: count.term ? [count.term] : [] }, schema);
  const [label] = things.by ?? [];
  if (things === frame.things || !label) return frame;
  const show = [summaryOf(things.entity, 'count', label, true)];
  return { ...frame, things: allOf(things.entity, { kind: 'related', things }), show };
}
