import type { Attribute, Entity } from '../../catalog/catalog.ts';
import type { Span } from '../../chart/edge.ts';
import { factsOf } from '../../english/word-facts.ts';
import { wordSet } from '../../text/word-lists.ts';
import { allOf } from '../conditions.ts';
import type { Condition, Term, Things } from '../graph.ts';
import { pooledRatio } from '../ratios.ts';
import type { Schema } from '../schema.ts';
import { amountOf, HEADLINE } from '../sizes.ts';
import { attributeTerm, gathers, isMeasure, sourceOf, summaryOf, thingTerm, typeOf } from '../terms.ts';
import type { Filter, Frame } from './constituents.ts';

const NOTHING: readonly never[] = [];

/** Every frame has all its fields, in one order, which keeps the engine's property look-ups fast. */
export function frameOf(entity: string, fields: Partial<Frame> = {}): Frame {
  return {
    kind: 'frame',
    things: fields.things ?? allOf(entity),
    show: fields.show ?? NOTHING,
    order: fields.order ?? NOTHING,
    distinct: fields.distinct,
    named: fields.named,
    verbal: fields.verbal,
    via: fields.via,
    bare: fields.bare,
    limit: fields.limit,
    per: fields.per,
  };
}

export const conditionFrame = (entity: string, where: readonly Condition[], bare?: string): Frame =>
  frameOf(entity, { things: { entity, where }, bare });

export const termFrame = (entity: string, term: Term): Frame => frameOf(entity, { show: [term] });

export const attributeFrame = (schema: Schema, id: string): Frame =>
  termFrame(schema.attribute(id).entity, attributeTerm(id));

export const countFrame = (entity: string): Frame => termFrame(entity, summaryOf(entity, 'count'));

export const withThings = (frame: Frame, change: Partial<Things>): Frame => ({
  ...frame,
  things: { ...frame.things, ...change },
});

export const isGathered = (frame: Frame): boolean => frame.show.some(gathers);

/** Its one term, if it has just one. */
export const soleTerm = (frame: Frame): Term | undefined => (frame.show.length === 1 ? frame.show[0] : undefined);

/** What it measures by: its one term, or for things their number. */
export const measureIn = (frame: Frame): Term | undefined =>
  frame.show.length === 0 ? summaryOf(frame.things.entity, 'count') : soleTerm(frame);

/** What it shows; things stand for themselves. */
export const termsOf = (frame: Frame): readonly Term[] =>
  frame.show.length > 0 ? frame.show : [thingTerm(frame.things.entity)];

export const plainTerms = (frame: Frame): Term[] => frame.show.filter((term) => !isMeasure(term));

/** It has no ordering or grouping that using it as a mere description would lose. */
export const isSettled = (frame: Frame): boolean => frame.order.length === 0 && !frame.limit && !frame.per;

/** Its last dependent is a bare noun, which has first claim on whatever follows. */
export function endsInNoun({ things, via }: Frame): boolean {
  let last = things.where.at(-1);
  while (last?.kind === 'related' && last.things.where.length > 0) last = last.things.where.at(-1);
  return last?.kind === 'related' && !last.things.rank && !last.things.by && last.step !== via;
}

/** What sort of constituent this is, for the features. */
export function shapeOf(filter: Filter): string {
  if (filter.kind !== 'frame') return filter.kind;
  if (filter.bare) return 'value';
  if (filter.verbal && (filter.named || filter.show.length > 0) && !isGathered(filter))
    return filter.show.length > 0 ? 'verb-term' : 'verb-things';
  if (filter.show.length === 0) return filter.named ? 'things' : 'condition';
  if (isGathered(filter)) return 'summary';
  return filter.named ? 'terms-of' : 'terms';
}

/** How many words a constituent has, roughly, for the features. */
export const widthOf = (span: Span): number => 32 - Math.clz32(Math.min(span.end - span.start, 8));

/** The attribute that it shows, if it shows just that. */
export function soleAttribute(frame: Frame, schema: Schema): Attribute | undefined {
  const term = soleTerm(frame);
  return term?.kind === 'attribute' ? schema.attribute(term.attribute) : undefined;
}

/** What part a term plays in its table, for the features. */
export function roleOf(term: Term | undefined, schema: Schema): string {
  if (term?.kind !== 'attribute') return term?.kind === 'aggregate' ? term.summary : (term?.kind ?? 'things');
  const { id, entity, role } = schema.attribute(term.attribute);
  if (schema.referenceOf(id)) return 'reference';
  return schema.entity(entity).label.includes(id) ? 'label' : role;
}

/** It says what kind a row is of, or that a flag is on or off. */
export const isState = (condition: Condition, schema: Schema): boolean =>
  condition.kind === 'is' && ['flag', 'category'].includes(roleOf(condition.term, schema));

/** It shows measures of the data, and nothing else. */
export const showsAmounts = ({ show }: Frame, schema: Schema): boolean =>
  show.length > 0 && show.every((term) => roleOf(term, schema) === 'measure');

/** It is made of nothing but values. */
export function isBare(filter: Filter): boolean {
  if ('filters' in filter) return filter.filters.every(isBare);
  return 'filter' in filter ? isBare(filter.filter) : filter.kind === 'frame' && filter.bare !== undefined;
}

const ILLS = wordSet(`delay lateness arrears owed debt downtime scrap waste wait fine penalty defect
  error complaint loss overrun incident outage bug churn gap bounce`);

/** More of it is worse. */
export const isUnwanted = (words: readonly string[]): boolean =>
  words.some((word) => ILLS.has(factsOf(word).lemma) || ILLS.has(word));

/** Ratings, ages and waiting times are averaged where amounts are added up. */
export function addsUp(term: Term, schema: Schema): boolean {
  if (term.kind === 'arithmetic') {
    if (term.right.kind === 'constant' && '*/'.includes(term.operation)) return addsUp(term.left, schema);
    return term.operation !== '/' && typeOf(term.left, schema) !== 'date';
  }
  return sourceOf(term, schema)?.adds !== 'never';
}

/** What some rows' figures come to, where nothing says how. */
export const impliedSummary = (entity: string, term: Term, schema: Schema): Term =>
  pooledRatio(entity, term) ?? summaryOf(entity, addsUp(term, schema) ? 'sum' : 'average', term);

/** The rows of a ledger are sums of money with no name of their own, so to speak of some is to ask what they come to. */
export function bookkeeping(entity: Entity): 'ledger' | 'keyed' | 'labelled' | 'other' {
  if (entity.grid) return 'ledger';
  const { isMoney = false, merit = 0 } = amountOf(entity) ?? {};
  if (!isMoney || merit < HEADLINE) return 'other';
  return entity.label.length > 0 ? 'labelled' : entity.key.length > 0 ? 'keyed' : 'ledger';
}
