/** The rows of a table that was a grid are its cells. What people compare is what each of its labels comes to. */
import type { Attribute } from '../../catalog/catalog.ts';
import { LEVEL } from '../../concepts/levels.ts';
import { unique } from '../../meaning/canonical.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import { allOf } from '../../meaning/conditions.ts';
import type { Condition, Term, Things } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { flowOf, oneWay, sizesOf } from '../../meaning/sizes.ts';
import { attributeTerm, HERE, isMeasure, mapLeaves, someLeaf, sourceOf, summaryOf } from '../../meaning/terms.ts';
import { addDays } from '../../text/time/calendar.ts';
import type { Frame } from '../constituents.ts';
import { addsUp } from '../frames.ts';

/** Of the labels that are not given, the one with most values: the account rather than its section, or else the period. */
function freeLabel({ entity, where }: Things, schema: Schema): Term[] {
  const own = schema.entity(entity);
  const isGiven = ({ id }: Attribute): boolean =>
    where.some((each) => each.kind === 'is' && each.values.length === 1 && sourceOf(each.term, schema)?.id === id);
  const inner = schema
    .exitsOf(entity)
    .flatMap(({ step, to, link }) =>
      link.inner ? schema.entity(to).attributes.map((attribute) => ({ attribute, path: [step] })) : [],
    );
  const [finest] = [...own.attributes.map((attribute) => ({ attribute, path: HERE })), ...inner]
    .filter(({ attribute: { type, role } }) => type === 'text' && role !== 'text')
    .sort((a, b) => b.attribute.distinct - a.attribute.distinct);
  if (
    finest &&
    !isGiven(finest.attribute) &&
    !where.some((each) => each.kind === 'related' && each.step === finest.path[0])
  )
    return [attributeTerm(finest.attribute.id, finest.path)];
  return own.date ? [attributeTerm(own.date)] : [];
}

/** "Which services cost over 3,000", "which month was highest", "the five biggest expenses". */
function byLabels(frame: Frame, schema: Schema): Frame {
  const { things, show } = frame;
  if (things.by || frame.per || show.some(isMeasure)) return frame;
  const isFigure = (term: Term): boolean =>
    someLeaf(term, (leaf) => leaf.kind === 'attribute' && schema.attribute(leaf.attribute).role === 'measure');
  const summed = (term: Term): Term => {
    const source = term.kind === 'attribute' ? schema.attribute(term.attribute) : undefined;
    const unit = (['month', 'quarter'] as const).find(
      (each) => source?.type === 'date' && source.column.toLowerCase() === each,
    );
    if (unit) return { kind: 'period', unit, term };
    return mapLeaves(term, (leaf) =>
      leaf.kind === 'attribute' && isFigure(leaf)
        ? summaryOf(things.entity, addsUp(leaf, schema) ? 'sum' : 'average', leaf)
        : leaf,
    );
  };
  const having = things.where.flatMap((each): Condition[] => {
    if (each.kind === 'between' && isFigure(each.term)) return [{ ...each, term: summed(each.term) }];
    return each.kind === 'compare' && isFigure(each.term)
      ? [{ ...each, term: summed(each.term), to: summed(each.to) }]
      : [];
  });
  const { rank } = things;
  const labels = show.filter((term) => !isFigure(term));
  const isCompared = rank ? isFigure(rank.term) : having.length > 0;
  const by = (labels.length > 0 || !isCompared ? labels : freeLabel(things, schema)).map(summed);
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

const sumsIn = ({ show, things }: Frame): Term[] =>
  [...show, ...(things.rank ? [things.rank.term] : [])].flatMap((term) =>
    term.kind === 'aggregate' && term.summary === 'sum' && term.path?.length === 0 && term.term ? term.term : [],
  );

/** A period has the last of its balances or headcounts, not their sum. */
function lastOfLevels(frame: Frame, date: Term, schema: Schema): Frame {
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
  const same = by.find((key) => sourceOf(key.kind === 'period' ? key.term : key, schema) === sourceOf(date, schema));
  const recorded = allOf(entity, ...where, { kind: 'not', condition: { kind: 'empty', term } });
  const summary = /^(?:opening|beginning|starting)/.test(names[0] ?? '') ? 'min' : 'max';
  const to: Term = { kind: 'aggregate', summary, path: null, things: recorded, term: date, same };
  return {
    ...frame,
    things: { ...frame.things, where: [...where, { kind: 'compare', term: date, comparison: '=', to }] },
  };
}

/** A month is stored as its first day, and "the end of August" is August. */
function wholeMonth(condition: Condition, schema: Schema): Condition {
  if (condition.kind !== 'during' || sourceOf(condition.term, schema)?.column !== 'Month') return condition;
  const { from, to } = condition;
  return from && to?.endsWith('-01') && addDays(from, 1) === to
    ? { ...condition, from: `${from.slice(0, 8)}01` }
    : condition;
}

/** "How much was budgeted" asks for the budget, not for the actuals of what has one. */
function figureSaid(frame: Frame, schema: Schema): Frame {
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

/** "How many months had sales over 100k" counts the months that come to that. */
function countedLabels(frame: Frame, schema: Schema): Frame {
  const [count, second] = frame.show;
  if (count?.kind !== 'aggregate' || count.summary !== 'count' || count.path?.length !== 0 || second) return frame;
  const { things } = byLabels({ ...frame, show: count.term ? [count.term] : [] }, schema);
  const [label] = things.by ?? [];
  if (things === frame.things || !label) return frame;
  return {
    ...frame,
    things: allOf(things.entity, { kind: 'related', things }),
    show: [summaryOf(things.entity, 'count', label, true)],
  };
}

/** "Income and expenses" are two figures, and not one. */
function apart(frame: Frame, schema: Schema): Frame {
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

/** Income and costs together come to nothing that anyone asks for. */
function mixesFlows(frame: Frame, schema: Schema): boolean {
  const { entity, where, by = [] } = frame.things;
  const table = schema.entity(entity);
  const [size] = sizesOf(table);
  const isLabel = (id: string): boolean => schema.findAttribute(id)?.type === 'text';
  const isTwoWay = size !== undefined && oneWay('out', size, table).where.some(({ kind }) => kind === 'is');
  return isTwoWay && sumsIn(frame).length > 0 && ![...conceptsIn([where, by, frame.per ?? []])].some(isLabel);
}

/** What a frame means if its table was a grid, or a sheet for each month. */
export function overGrid(frame: Frame, schema: Schema): Frame | undefined {
  const { grid, date } = schema.entity(frame.things.entity);
  if (!grid && !(date && schema.attribute(date).called)) return frame;
  const where = frame.things.where.map((each) => wholeMonth(each, schema));
  const dated: Frame = { ...frame, things: { ...frame.things, where } };
  const read = grid
    ? [figureSaid, countedLabels, byLabels, apart].reduce((each, step) => step(each, schema), dated)
    : dated;
  if (grid && mixesFlows(read, schema)) return undefined;
  return date ? lastOfLevels(read, attributeTerm(date), schema) : read;
}
