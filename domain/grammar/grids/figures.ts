import { LEVEL, PLAN } from '../../concepts/levels.ts';
import { same, unique } from '../../meaning/canonical.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import { allOf, comparing, not, pinnedTerms } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { soleTerm, withThings } from '../../meaning/frames/frames.ts';
import type { Condition, Term } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { amountOf, flowOf, oneWay, sizesOf } from '../../meaning/sizes.ts';
import { attributeTerm, overall, sourceOf } from '../../meaning/terms.ts';
import { stems } from '../../text/word-lists.ts';

const OPENING = stems('opening beginning starting');

const sumsIn = ({ show, things }: Frame): Term[] =>
  [...show, ...(things.rank ? [things.rank.term] : [])].flatMap((term) =>
    term.kind === 'aggregate' && term.summary === 'sum' && term.path?.length === 0 && term.term ? term.term : [],
  );

/** A period has the last of its balances or headcounts, not their sum. */
export function lastOfLevels(frame: Frame, date: Term, schema: Schema): Frame {
  const sums = sumsIn(frame);
  const names = sums.map((term) => sourceOf(term, schema)?.words.join(' ') ?? '');
  const [term] = sums;
  if (!term || !names.every((name) => LEVEL.test(name))) return frame;
  const { entity, where, by = [] } = frame.things;
  const isOfDate = (key: Term): boolean => sourceOf(key, schema) === sourceOf(date, schema);
  if (pinnedTerms(frame.things).some(isOfDate)) return frame;
  const period = by.find((key) => isOfDate(key.kind === 'period' ? key.term : key));
  const recorded = allOf(entity, ...where, not({ kind: 'empty', term }));
  const last = overall(OPENING.test(names[0] ?? '') ? 'min' : 'max', recorded, date, period);
  return withThings(frame, { where: [...where, comparing(date, '=', last)] });
}

/** "How much was budgeted" asks for the budget, not for the actuals of what has one. */
export function figureSaid(frame: Frame, schema: Schema): Frame {
  const only = soleTerm(frame);
  const figureOf = (each: Condition): Term | undefined =>
    each.kind === 'not' && each.condition.kind === 'empty' && sourceOf(each.condition.term, schema)?.role === 'measure'
      ? each.condition.term
      : undefined;
  const said = frame.things.where.find(figureOf);
  if (only?.kind !== 'aggregate' || only.summary !== 'sum' || !said) return frame;
  const where = frame.things.where.filter((each) => each !== said);
  return { ...withThings(frame, { where }), show: [{ ...only, term: figureOf(said) }] };
}

/** "Income and expenses" are two figures, and not one. */
export function apart(frame: Frame, schema: Schema): Frame {
  const { things } = frame;
  const flowsOf = (values: readonly (string | number)[]) =>
    new Set(values.flatMap((value) => flowOf(String(value).toLowerCase().split(/\W+/)) ?? []));
  const both = things.where.find(
    (each) =>
      each.kind === 'is' &&
      flowsOf(each.values).size > 1 &&
      /^(?:section|flow)$/.test(sourceOf(each.term, schema)?.words.join() ?? ''),
  );
  if (both?.kind !== 'is' || sumsIn(frame).length === 0 || things.rank) return frame;
  return withThings(frame, { by: unique([...(things.by ?? []), both.term]) });
}

/** A month with a budget and no actuals yet is no month of actuals, and none in which to compare the two. */
export function filledOnly(frame: Frame, schema: Schema): Frame {
  const { things } = frame;
  const compared = (things.having ?? []).flatMap((each) =>
    each.kind === 'compare' && each.to.kind === 'aggregate' ? (sourceOf(each.term, schema) ?? []) : [],
  );
  const [only, second] = unique(sumsIn(frame));
  const isSeries = only && !second && !things.rank && things.by?.some(({ kind }) => kind === 'period');
  const sparse = compared.concat((isSeries && sourceOf(only, schema)) || []).filter(({ empty }) => empty > 0);
  const tests = sparse.map(({ id }) => not({ kind: 'empty', term: attributeTerm(id) }));
  return withThings(frame, { where: unique([...things.where, ...tests]) });
}

/** Income and costs together come to nothing that anyone asks for. */
export function mixesFlows(frame: Frame, schema: Schema): boolean {
  const { entity, where, by = [] } = frame.things;
  const table = schema.entity(entity);
  const [size] = sizesOf(table);
  const isLabel = (id: string): boolean => schema.findAttribute(id)?.type === 'text';
  const isTwoWay = size !== undefined && oneWay('out', size, table).where.some(({ kind }) => kind === 'is');
  return isTwoWay && sumsIn(frame).length > 0 && ![...conceptsIn([where, by, frame.per ?? []])].some(isLabel);
}

/** "Over budget this year" sets what was spent this year against this year's budget. */
export function againstPlan(frame: Frame, schema: Schema): Frame {
  const size = amountOf(schema.entity(frame.things.entity));
  const where = frame.things.where.flatMap((each): Condition[] => {
    if (each.kind !== 'compare' || each.to.kind !== 'aggregate' || each.to.path || !each.to.term || !size)
      return [each];
    const { term: to, things } = each.to;
    if (!PLAN.test(sourceOf(to, schema)?.words.join(' ') ?? '') || things.entity !== frame.things.entity) return [each];
    return [{ ...each, term: same(each.term, to) ? size.term : each.term, to }, ...things.where];
  });
  return withThings(frame, { where });
}
