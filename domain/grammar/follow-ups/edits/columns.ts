import type { Sentence } from '../../../lexicon/sentence.ts';
import { occursIn, same, unique } from '../../../meaning/canonical.ts';
import { allOf, restricted, sealed } from '../../../meaning/conditions.ts';
import type { Frame, Test } from '../../../meaning/frames/constituents.ts';
import { frameOf, isGathered } from '../../../meaning/frames/frames.ts';
import type { Aggregate, Summary, Term, Things } from '../../../meaning/graph.ts';
import { isCompound } from '../../../meaning/ratios.ts';
import type { Schema } from '../../../meaning/schema.ts';
import { HEADLINE, type Size, sizesOf } from '../../../meaning/sizes.ts';
import { substituted } from '../../../meaning/substitution.ts';
import { gathers, isMeasure, sourceOf, summaryOf, typeOf } from '../../../meaning/terms.ts';
import { restrict } from '../../attachment/restrict.ts';
import { applyTest } from '../../conditions/from-tests.ts';
import { referentOf, scopeOf, thingsFrame } from '../../context/referents.ts';
import { summarise } from '../../measures/summarise.ts';
import { chain, just, marked, type Options, option } from '../../rule.ts';
import { gaugesOf } from '../../top-n/gauges.ts';
import { totalOfLeaders } from '../../top-n/standings.ts';
import { termsTested } from './conditions.ts';

const isAmount = (term: Term, schema: Schema): boolean =>
  isMeasure(term) || term.kind === 'arithmetic' || sourceOf(term, schema)?.role === 'measure';

/** The figure that the question is about: what it ranks by, shows, is ordered by or tests. */
export function measureOf({ things, show, order }: Frame, schema: Schema): Term | undefined {
  const compared = things.where.flatMap((each) => (each.kind === 'compare' && !things.by ? each.term : []));
  const amounts = [...show.toReversed(), ...order.map(({ term }) => term), ...compared].filter(
    (term) => term.kind !== 'change' && (term.kind !== 'share' || term.where.length > 0) && isAmount(term, schema),
  );
  return things.rank?.term ?? amounts[0];
}

/** Rows that are kept by a measure stay kept by it, though another is shown. */
function swapped(frame: Frame, change: (part: object) => Term | undefined): Frame {
  const { show, order, rank } = substituted({ show: frame.show, order: frame.order, rank: frame.things.rank }, change);
  return { ...frame, show: unique(show), order, things: { ...frame.things, rank } };
}

function measuredBy(frame: Frame, term: Term): Frame {
  const old = frame.show.filter((each) => each.kind !== 'change' && isMeasure(each));
  if (old.length === 0) return { ...frame, show: [...frame.show, term] };
  return swapped(frame, (part) => (occursIn(part, old) ? term : undefined));
}

export const summariesIn = ({ show }: Frame): Aggregate[] =>
  show.filter((term): term is Aggregate => term.kind === 'aggregate' && term.summary !== 'count');

/** "The due date?", "total value instead": other terms of the same rows or groups. */
export function reshown(frame: Frame, fragment: Frame, sentence: Sentence): Options<Frame> {
  const { schema } = sentence;
  const summaries = unique(summariesIn(frame).map(({ summary }) => summary));
  const inherits =
    summaries.length > 0 && !fragment.show.some(isMeasure) && fragment.show.every((term) => isAmount(term, schema));
  const asked = [
    ...just(fragment),
    ...(inherits ? marked(summarise(fragment, summaries, sentence), 'reshow:same-summary') : []),
  ];
  return chain(asked, (each) => {
    if (frame.things.by && each.show.every((term) => isAmount(term, schema)))
      return chain(gaugesOf(frame, each, sentence), ({ term }) =>
        just(isMeasure(term) && measuredBy(frame, term), 'reshow:groups'),
      );
    const rows = isGathered(each) ? thingsFrame(rowsFor(frame, each.show, schema)) : referentOf(frame, schema);
    const keepsOrder =
      each.things.entity === frame.things.entity && !isGathered(each) && !isGathered(frame) && !frame.things.by;
    return chain(restrict(each, rows, sentence), (shown) =>
      just(keepsOrder && shown.order.length === 0 ? { ...shown, order: frame.order } : shown, 'reshow:rows'),
    );
  });
}

/** "More than 2": a test of the figure in view. */
export function measureTested(frame: Frame, test: Test, sentence: Sentence): Options<Frame> {
  const { things } = frame;
  const term = measureOf(frame, sentence.schema);
  if (!term || things.rank || (gathers(term) && !things.by) || (test.kind !== 'number' && test.kind !== 'range'))
    return [];
  return chain(applyTest(test, term, things.entity, sentence), (condition) => {
    const tested = gathers(term)
      ? { ...things, having: [...(things.having ?? []), condition] }
      : restricted(things, [condition]);
    const isRetest = occursIn(term, [...things.where, ...(things.having ?? [])].flatMap(termsTested));
    return just(tested && !isRetest && { ...frame, things: tested });
  });
}

/** The rows to add up. One that was picked as the highest of an amount has no average of it, so its rivals count too. */
function rowsFor(frame: Frame, terms: readonly Term[], schema: Schema): Things {
  const { entity, where, rank: picked, by } = frame.things;
  const isOfRanked = terms.some((term) => same(term.kind === 'aggregate' ? term.term : term, picked?.term));
  return picked?.limit === 1 && !picked.per && !by && isOfRanked ? allOf(entity, ...where) : scopeOf(frame, schema);
}

/** What "those" may add up to, each with why it is likely. */
function amountsOf(frame: Frame, schema: Schema): Options<Term> {
  const { entity, where } = frame.things;
  const sizes = sizesOf(schema.entity(entity));
  const measure = measureOf(frame, schema);
  const standing = ({ merit }: Size, place: number): string => (place === 0 && merit >= HEADLINE ? 'total' : 'other');
  return [
    ...just(measure && !gathers(measure) && isAmount(measure, schema) && measure, 'amount:in-view'),
    ...where.flatMap(termsTested).flatMap((term) => just(isAmount(term, schema) && term, 'amount:tested')),
    ...sizes.map((size, place) => option(size.term, `amount:${sizes.length === 1 ? 'only' : standing(size, place)}`)),
  ];
}

export function ungrouped(frame: Frame): Frame {
  const { entity, where } = frame.things;
  const show = frame.things.by ? frame.show.filter((term) => isMeasure(term) && term.kind !== 'change') : frame.show;
  return { ...frame, things: allOf(entity, ...where), show, order: [], per: undefined };
}

function counted(frame: Frame, sentence: Sentence): Options<Frame> {
  const { entity, by } = frame.things;
  const count = (things: Frame, feature: string): Options<Frame> =>
    marked(summarise({ ...things, order: [] }, ['count'], sentence), feature);
  const counting = frame.distinct ? frame : referentOf(frame, sentence.schema);
  const rows = count(counting, `recount:${by ? 'grouped-rows' : 'rows'}`);
  if (!by) return rows;
  const isKept = frame.things.having !== undefined || frame.things.rank !== undefined;
  return [
    ...rows,
    ...count({ ...frame, show: [] }, `recount:groups:${isKept ? 'kept' : 'all'}`),
    ...just(summariesIn(frame).length > 0 && measuredBy(frame, summaryOf(entity, 'count')), 'recount:each-group'),
  ];
}

/** "How many is that", "median?", "what do those add up to". */
export function resummarised(frame: Frame, summaries: readonly Summary[], sentence: Sentence): Options<Frame> {
  const { schema } = sentence;
  const { entity, where, by, rank, having } = frame.things;
  const [summary] = summaries;
  if (!summary || summary === 'count') return summary ? counted(frame, sentence) : [];
  const total = summary === 'sum' && !(by && isGathered(frame)) && totalOfLeaders(frame, schema);
  if (total) return just(total, 'resummarise:rows', 'amount:in-view');
  const isRate = frame.show.some(isCompound) && frame.show.every((term) => isCompound(term) || !isMeasure(term));
  if (isRate && by && (summary === 'sum' || summary === 'average'))
    return just(ungrouped(frame), 'resummarise:all-groups');
  const old = summariesIn(frame);
  const fits = ({ term }: Aggregate): boolean => term !== undefined && typeOf(term, schema) === 'number';
  const fresh = old.flatMap((term) => summaries.map((each) => ({ ...term, summary: each })));
  const applies = old.every(fits) || summaries.every((each) => each === 'min' || each === 'max');
  const isNew = old.length > 0 && !same(old, fresh) && applies;
  const changed = swapped(frame, (part) => old.flatMap((term) => (same(term, part) ? { ...term, summary } : []))[0]);
  const ofGroups = { ...frame, show: frame.show.filter(gathers), order: [] };
  const isGrandTotal = by && summary === 'sum' && old.every((term) => term.summary === 'sum') && isGathered(frame);
  const kept = rank || having ? sealed(frame.things) : allOf(entity, ...where);
  const isOfRows = !by && !old.some(gathers) && scopeOf(frame, schema).entity === entity;
  return [
    ...just(isNew && { ...changed, show: unique([...changed.show, ...fresh]) }, 'resummarise:swap'),
    ...just(isNew && { ...frame, show: unique([...frame.show, ...fresh]) }, 'resummarise:add'),
    ...just(isGrandTotal && { ...ungrouped(frame), things: kept }, 'resummarise:all-groups'),
    ...(by && summary !== 'sum' ? marked(summarise(ofGroups, summaries, sentence), 'resummarise:of-groups') : []),
    ...chain(isOfRows ? amountsOf(frame, schema) : [], (term) => {
      const show = summaries.map((each) => summaryOf(entity, each, term));
      return just(frameOf(entity, { things: rowsFor(frame, [term], schema), show }), 'resummarise:rows');
    }),
  ];
}

/** The frame without these columns or groups. */
export function unshown(frame: Frame, terms: readonly Term[], schema: Schema): Frame | undefined {
  const isKept = (term: Term): boolean =>
    !terms.some((named) =>
      named.kind === 'attribute' ? sourceOf(term, schema)?.id === named.attribute : same(term, named),
    );
  const [show, by] = [frame.show.filter(isKept), frame.things.by?.filter(isKept)];
  if (show.length === frame.show.length && by?.length === frame.things.by?.length) return undefined;
  return by?.length === 0 ? ungrouped(frame) : { ...frame, show, things: { ...frame.things, by } };
}
