import type { Condition, Question, Term } from '../meaning/graph.ts';
import type { Schema } from '../meaning/schema.ts';
import { gathers, someLeaf, sourceOf, typeOf } from '../meaning/terms.ts';

/** The rows of a table that was a grid are only its cells, so readings that count or list them are seldom meant. */
export function gridFeatures({ things, show, order }: Question, schema: Schema): string[] {
  const isCells = (term: Term): boolean =>
    someLeaf(term, (leaf) => {
      if (leaf.kind !== 'aggregate') return false;
      if (leaf.summary === 'count' && !leaf.distinct) return schema.entity(leaf.things.entity).grid !== undefined;
      return leaf.term !== undefined && isCells(leaf.term);
    });
  const isFigure = (term: Term): boolean => sourceOf(term, schema)?.role === 'measure';
  const isTested = things.where.some((each) => 'term' in each && isFigure(each.term));
  const terms = [...show, ...order.map(({ term }) => term), ...(things.rank ? [things.rank.term] : [])];
  const features = terms.some(isCells) && !isTested ? ['grid:counted'] : [];
  if (!schema.entity(things.entity).grid) return features;
  if (!things.by && !things.rank && !isTested && !show.some(gathers) && show.every(isFigure))
    features.push('grid:listed');
  const isGiven = (each: Condition): boolean =>
    (each.kind === 'is' || (each.kind === 'compare' && each.comparison === '=')) && isFigure(each.term);
  if (things.where.some(isGiven)) features.push('grid:figure-given');
  for (const each of things.having ?? []) {
    if (each.kind !== 'compare' || !isFigure(each.to)) continue;
    const isSame = sourceOf(each.term, schema) === sourceOf(each.to, schema);
    features.push(`grid:compared-with-${isSame ? 'itself' : 'another'}`);
  }
  if (things.rank && (things.rank.term.kind === 'period' || typeOf(things.rank.term, schema) === 'date'))
    features.push('grid:ranked-by-date');

  const isLatest = (term: Term): boolean => term.kind === 'aggregate' && typeOf(term, schema) === 'date';
  return show.some(isLatest) ? [...features, 'grid:ranked-by-date'] : features;
}
