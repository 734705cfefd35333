import { LEVEL, PLAN } from '../../concepts/levels.ts';
import { same, unique } from '../../meaning/canonical.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import { allOf } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import type { Condition, Term } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { amountOf, flowOf, oneWay, sizesOf } from '../../meaning/sizes.ts';
import { attributeTerm, sourceOf } from '../../meaning/terms.ts';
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
  if (
    where.some(
      (each) =>
        each.kind === 'is' && each.values.length === 1 && sourceOf(each.term, schema) === sourceOf(date, schema),
    )
  )
    return frame;
  const period = by.find((key) => sourceOf(key.kind === 'period' ? key.term : key, schema) === sourceOf(date, schema));
  const recorded = allOf(entity, ...where, { kind: 'not', condition: { kind: 'empty', term } });
  const summary = OPENING.test(names[0] ?? '') ? 'min' : 'max';
  const to: Term = { kind: 'aggregate', summary, path: null, things: recorded, term: date, same: period };
  return {
    ...frame,
    things: { ...frame.things, where: [...where, { kind: 'compare', term: date, comparison: '=', to }] },
  };
}

/** "How much was budgeted" asks for the budget, not for the actuals of what has one. */
export function figureSaid(frame: Frame, schema: Schema): Frame {
  const { things, show } = frame;
  const [only, second] = show;
  const said = things.where.find(
    (each) =>
      each.kind === 'not' &&
      each.condition.kind === 'empty' &&
      sourceOf(each.condition.term, schema)?.role === 'measure',
  );
  if (
    only?.kind !== 'aggregate' ||
    only.summary !== 'sum' ||
    second ||
    said?.kind !== 'not' ||
    said.condition.kind !== 'empty'
  )
    return frame;
  return {
    ...frame,
    show: [{ ...only, term: said.condition.term }],
    things: { ...things, where: things.where.filter((each) => each !== said) },
  };
}

/** "Income and expenses" are two figures, and not one. */
export function apart(frame: Frame, schema: Schema): Frame {
  const { things, show } = frame;
  const flowsOf = (values: readonly (string | number)[]) =>
    new Set(values.flatMap((value) => flowOf(String(value).toLowerCase().split(/\W+/)) ?? []));
  const both = things.where.find(
    (each) =>
      each.kind === 'is' &&
      flowsOf(each.values).size > 1 &&
      /^(?:section|flow)$/.test(sourceOf(each.term, schema)?.words.join() ?? ''),
  );
  if (both?.kind !== 'is' || sumsIn(frame).length === 0 || things.rank) return frame;
  return { ...frame, things: { ...things, by: unique([...(things.by ?? []), both.term]) }, show };
}

/** A month with a budget and no actuals yet is no month of actuals, and none in which to compare the two. */
export function filledOnly(frame: Frame, schema: Schema): Frame {
  const { things } = frame;
  const compared = (things.having ?? []).flatMap((each) =>
    each.kind === 'compare' && each.to.kind === 'aggregate' ? (sourceOf(each.term, schema) ?? []) : [],
  );
  const [only, second] = unique(sumsIn(frame));
  const shown =
    only && !second && !things.rank && things.by?.some(({ kind }) => kind === 'period')
      ? (sourceOf(only, schema) ?? [])
      : [];
  const tests = [compared, shown]
    .flat()
    .filter(({ empty }) => empty > 0)
    .map(({ id }): Condition => ({ kind: 'not', condition: { kind: 'empty', term: attributeTerm(id) } }));
  return { ...frame, things: { ...things, where: unique([...things.where, ...tests]) } };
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
  return { ...frame, things: { ...frame.things, where } };
}
