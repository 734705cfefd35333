/** Where groups stand among them all. */

import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { all, allOf, comparing, isPicked, not } from '../../meaning/conditions.ts';
import type { Frame, Test } from '../../meaning/frames/constituents.ts';
import { countFrame, frameOf, isGathered, withThings } from '../../meaning/frames/frames.ts';
import type { Term } from '../../meaning/graph.ts';
import { shareTerm } from '../../meaning/ratios.ts';
import { gathers, seenFrom } from '../../meaning/terms.ts';
import { pathsBetween } from '../attachment/ways.ts';
import { uncounted } from '../bands/totals.ts';
import { continuing } from '../follow-ups/joining.ts';
import { group } from '../groups/group.ts';
import { summarise } from '../measures/summarise.ts';
import { totalOf } from '../ratios/totals.ts';
import { anywhere, chain, inClause, just, type Options, type Rule, rule } from '../rule.ts';
import { wholeOf } from '../shares/wholes.ts';

const result = (term: Term): Term => ({ kind: 'result', term });

/** All the groups are ranked first, and only then is the one picked out. */
function placed(subject: Frame, measure: Frame, sentence: Sentence): Options<Frame> {
  const {
    entity,
    where: [named, more],
  } = subject.things;
  if (named?.kind !== 'is' || more || subject.show.length > 0) return [];
  const total = isGathered(measure)
    ? measure
    : (totalOf(measure, sentence) ?? summarise(measure, ['average'], sentence)[0]?.meaning);
  if (!total || isPicked(total.things)) return [];
  return chain(pathsBetween(total.things.entity, entity, sentence), (path) => {
    const [key, term] = [seenFrom(path, named.term), total.show[0] as Term];
    const place: Term = { kind: 'place', term, direction: 'high' };
    const from = { things: { ...total.things, by: [key] }, show: [term, place], order: [] };
    const things = { entity: total.things.entity, from, where: [{ ...named, term: result(key) }] };
    return just(!sentence.schema.fansOut(path) && frameOf(things.entity, { things, show: [place, term].map(result) }));
  });
}

/** The largest groups, down to the one that takes their total to some percentage of the whole. */
function leading(key: Frame, percent: number, measure: Frame, sentence: Sentence): Options<Frame> {
  const term = wholeOf(measure, sentence);
  const groups =
    term && !isGathered(key) ? group({ ...measure, show: [term] }, { kind: 'by', frame: key }, sentence) : [];
  return chain(groups, ({ things }) => {
    if (!term || things.by?.length !== 1) return [];
    const [ahead, share]: Term[] = [{ kind: 'place', term, direction: 'high', asShare: true }, shareTerm(term, [])];
    const from = { things, show: [term, share as Term, ahead as Term], order: [] };
    const picked = { entity: things.entity, from, where: [comparing(result(ahead as Term), '<', percent)] };
    const order = [{ term: result(term), direction: 'high' } as const];
    return just(frameOf(things.entity, { things: picked, show: [term, share as Term].map(result), order }));
  });
}

const PART = ['literal', 'multiple'] as const;

const percentIn = (part: Test | number): number | false =>
  typeof part === 'number' ? part * 100 : part.kind === 'number' && part.unit === 'percent' && part.value;

/** The same groups, less those that fail a test or those that pass it. */
function keeping(frame: Frame, { things }: Frame, isKept: boolean): Options<Frame> {
  const { by, having = [] } = frame.things;
  const isOfThem = !!by && same(things.by, by) && things.where.length === 0 && !things.rank;
  const tests = things.having && (isKept ? things.having : [not(all(things.having))]);
  return just(isOfThem && tests && withThings(frame, { having: [...having, ...tests] }));
}

export const placings: readonly Rule[] = [
  // average hours by category, only categories with at least 20 tickets
  rule('groups-kept', ['phrase', 'only', 'phrase'], anywhere, 'phrase', ([frame, , groups]) =>
    keeping(frame, groups, true),
  ),
  // the same, ignoring categories with fewer than 20
  rule('groups-kept', ['phrase', 'not', 'phrase'], anywhere, 'phrase', ([frame, , groups]) =>
    keeping(frame, groups, false),
  ),
  // where does Design rank by total salary
  rule('placing', ['value', 'placing', 'measure'], inClause, 'phrase', ([subject, , measure], sentence) =>
    placed(subject, measure, sentence),
  ),
  // where does Design come, after a total for each department
  continuing('placing-of-group', ['value', 'placing'], (frame, [subject], sentence) => {
    const { entity, where, by } = frame.things;
    const show = frame.show.filter(gathers).slice(0, 1);
    return by && show.length > 0
      ? placed(subject, frameOf(entity, { things: allOf(entity, ...where), show }), sentence)
      : [];
  }),
  // the second highest, after the same
  continuing('nth-group', ['ordinal', 'extreme'], (frame, [limit, { direction, inTime }]) => {
    const term = frame.show.find(gathers);
    const rank = term && direction && !inTime && frame.things.by && { term, direction, limit, nth: true };
    return just(rank && limit > 1 && withThings(frame, { rank }));
  }),
  // what rank is Design by total salary
  rule('placing-first', ['placing', 'value', 'measure'], inClause, 'phrase', ([, subject, measure], sentence) =>
    placed(subject, measure, sentence),
  ),
  // which clients make up 80% of revenue; how many products make up half of sales
  rule(
    'making-up',
    ['phrase', 'making-up', PART, 'measure'],
    inClause,
    'phrase',
    ([head, , part, measure], sentence) => {
      const [key, percent] = [uncounted(head), percentIn(part)];
      return chain(key && percent && percent < 100 ? leading(key, percent, measure, sentence) : [], (leaders) =>
        just(isGathered(head) ? { ...countFrame(leaders.things.entity), things: leaders.things } : leaders),
      );
    },
  ),
];
