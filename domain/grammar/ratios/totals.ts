/** Two figures brought onto the same rows or groups, so that one can be set against the other. */

import type { Attribute } from '../../catalog/catalog.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { occursIn, same } from '../../meaning/canonical.ts';
import { allOf, isConstrained, isPicked } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { addsUp, frameOf, isSettled, measureIn } from '../../meaning/frames/frames.ts';
import type { Condition, Path, Term, Things } from '../../meaning/graph.ts';
import { isCompound } from '../../meaning/ratios.ts';
import type { Schema } from '../../meaning/schema.ts';
import { isOfTime } from '../../meaning/spans.ts';
import { arithmetic, constant, gathers, HERE, isMeasure, seenFrom, sourceOf, summaryOf } from '../../meaning/terms.ts';
import { wordSet } from '../../text/word-lists.ts';
import { pathsBetween } from '../attachment/ways.ts';
import { chain, just, type Options } from '../rule.ts';
import { over } from '../top-n/gauges.ts';

const CHARGES = wordSet('fee fees commission discount discounts refund refunds cost costs rebates');

/** A statement of takings writes what comes off them with a minus sign. */
function isDeducted(term: Term, schema: Schema): boolean {
  const { words = [], min = 0, max = 0 } = sourceOf(term, schema) ?? {};
  return -Number(min) > Number(max) && words.some((word) => CHARGES.has(word));
}

const isRatio = ({ ratio, column, words }: Attribute): boolean =>
  !!ratio || /\w\/\w/.test(column) || words.includes('per');

/** What a phrase comes to: its summary, the total of its amount, or how many things, events or names it has. */
export function totalOf(frame: Frame, { schema }: Sentence): Frame | undefined {
  const { entity } = frame.things;
  const term = measureIn(frame);
  if (!term || !isSettled(frame) || isPicked(frame.things)) return undefined;
  const showing = (total: Term): Frame => frameOf(entity, { things: frame.things, show: [total] });
  const amount = term.kind === 'aggregate' && term.summary === 'sum' ? term.term : term;
  if (amount?.kind === 'attribute' && isDeducted(amount, schema))
    return showing(summaryOf(entity, 'sum', arithmetic(constant(0), '-', amount)));
  if (gathers(term)) return term.kind === 'share' && !isCompound(term) ? undefined : showing(term);
  const source = term.kind === 'attribute' ? schema.attribute(term.attribute) : undefined;
  if (source ? source.role === 'measure' : term.kind === 'arithmetic' && !isMeasure(term))
    return !(source && isRatio(source)) && (addsUp(term, schema) || isOfTime(source?.unit))
      ? showing(summaryOf(entity, 'sum', term))
      : undefined;
  if (source?.type === 'date') return source.empty > 0 ? showing(summaryOf(entity, 'count', term)) : undefined;
  return source && source.type !== 'flag' ? showing(summaryOf(entity, 'count', term, true)) : undefined;
}

const isOfPeriod = (condition: Condition, schema: Schema): boolean =>
  condition.kind === 'during' ||
  (condition.kind === 'is' && sourceOf(condition.term, schema)?.role === 'year') ||
  ('conditions' in condition && condition.conditions.every((each) => isOfPeriod(each, schema))) ||
  (condition.kind === 'related' &&
    isConstrained(condition.things) &&
    condition.things.where.every((each) => isOfPeriod(each, schema)));

export const periodsIn = ({ where }: Things, schema: Schema): Condition[] =>
  where.filter((each) => isOfPeriod(each, schema));

/** A period that is said of one side holds for both. So does whatever follows two plain figures. */
function sharedBy(a: Frame, b: Frame, schema: Schema): readonly Condition[] {
  const [first, second] = [periodsIn(a.things, schema), periodsIn(b.things, schema)];
  if (same(a.show, b.show) && same(first, a.things.where) && !isConstrained(b.things)) return [];
  const common = a.things.where.filter((each) => occursIn(each, b.things.where));
  if (common.length > 0 || (first.length > 0 && second.length > 0))
    return common.length === a.things.where.length ? b.things.where : common;
  return a.things.where.length === first.length && !same(a.show, b.show)
    ? [...first, ...b.things.where]
    : [...first, ...second];
}

/** One figure made of two totals. That of another table is taken along a link, and counts each of its rows once. */
export function ofTotals(a: Frame, b: Frame, join: (a: Term, b: Term) => Term, sentence: Sentence): Options<Frame> {
  const { schema } = sentence;
  const { entity } = a.things;
  const own = ({ show, things }: Frame, shared: readonly Condition[]): Term =>
    over(show[0] as Term, allOf(things.entity, ...things.where.filter((each) => !occursIn(each, shared))));
  const frame = (shared: readonly Condition[], path: Path): Options<Frame> => {
    const [left, right] = [own(a, shared), seenFrom(path, own(b, shared))];
    return just(!same(left, right) && frameOf(entity, { things: allOf(entity, ...shared), show: [join(left, right)] }));
  };
  if (entity === b.things.entity) return frame(sharedBy(a, b, schema), HERE);
  const [first, second] = [periodsIn(a.things, schema), periodsIn(b.things, schema)];
  if (second.length > 0 && first.length === 0) return [];
  return chain(pathsBetween(entity, b.things.entity, sentence), (path) =>
    path.every((step) => step[0] === path[0]?.[0]) ? frame(second.length > 0 ? [] : first, path) : [],
  );
}

export const divided = (a: Term, b: Term): Term => arithmetic(a, '/', b);
