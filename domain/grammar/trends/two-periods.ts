/** A measure in each of two periods. */

import type { Sentence } from '../../lexicon/sentence.ts';
import { occursIn, same, unique } from '../../meaning/canonical.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import { allOf, either } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { plainTerms, withThings } from '../../meaning/frames/frames.ts';
import type { Trend } from '../../meaning/frames/trend.ts';
import type { Condition, Term, Things } from '../../meaning/graph.ts';
import { gathers } from '../../meaning/terms.ts';
import { isSerial, timed } from '../../meaning/timing.ts';
import { add, startOf, UNITS, type Unit } from '../../text/time/calendar.ts';
import { type Bounded, movedBy, wholeUnit } from '../../text/time/comparing.ts';
import type { Days } from '../../text/time/moves.ts';
import { applyTest } from '../conditions/from-tests.ts';
import { overGrid } from '../grids/index.ts';
import { summarise } from '../measures/summarise.ts';
import { chain, combined, just, marked, type Options } from '../rule.ts';
import { balanceOf, lastRows } from './balances.ts';
import { dateOf, type Timeline, timeless } from './measures.ts';
import { forSubject, picked } from './picking.ts';

export const testsFor = (
  { frame, key }: Timeline,
  periods: readonly Days[],
  sentence: Sentence,
): Options<Condition>[] =>
  periods.map((each) => applyTest({ kind: 'time', ...each }, dateOf(key), frame.things.entity, sentence));

/** The rows of one period. Of a balance or a headcount, they are those of its last day. */
function rowsOf(frame: Frame, tests: Options<Condition>, sentence: Sentence): Options<Things> {
  const { entity, where } = frame.things;
  return chain(tests, (test) => {
    if (test.kind === 'all') return just(allOf(entity, ...test.conditions));
    const balance = balanceOf(sentence.schema.entity(entity));
    const last =
      balance && conceptsIn(frame.show).has(balance.id) && lastRows([...where, test], [], balance, sentence.schema);
    if (last) return just(allOf(entity, test, { kind: 'related', things: last }));
    const read = overGrid(withThings(frame, { where: [...where, test] }), sentence.schema);
    const standing = read?.things.where.filter((each) => each.kind === 'compare' && !occursIn(each, where));
    return just(standing && allOf(entity, test, ...standing));
  });
}

/** One row for each group, with the figure of both periods and the change. */
export function between(
  measured: Frame,
  [first = [], last = []]: readonly Options<Condition>[],
  trend: Trend,
  sentence: Sentence,
): Options<Frame> {
  const [measure, another] = measured.show.filter(gathers);
  if (!measure) return [];
  const percent = trend.test && 'unit' in trend.test ? trend.test.unit === 'percent' : trend.percent;
  return chain(forSubject(measured, trend, sentence), (frame) =>
    chain(rowsOf(frame, first, sentence), (before) =>
      chain(rowsOf(frame, last, sentence), (after) => {
        const grown = (term: Term): Term =>
          gathers(term) ? timed(term, { kind: 'growth', before, after, percent, isWhy: trend.isWhy }) : term;
        const show = frame.show.filter((term) => !isSerial(term)).map(grown);
        const kept = picked({ ...frame, show }, grown(measure), trend);
        if (!kept || another || !(kept.things.rank ?? kept.things.having)) return just(!trend.isCounted && kept);
        // What picks the groups is shown anyway.
        const groups = { ...kept, show: unique([...plainTerms(kept), ...(kept.things.by ?? [])]) };
        return trend.isCounted ? marked(summarise(groups, ['count'], sentence), 'growth:counted') : just(groups);
      }),
    ),
  );
}

/** A row for each of two periods, where some unit of time tells them apart. */
export function rowForEach(
  line: Timeline,
  pair: readonly [Bounded, Bounded],
  sentence: Sentence,
): Options<Frame> | undefined {
  const [before, after] = pair;
  const isAlike = (unit: Unit): boolean =>
    pair.every((each) => each.to <= add(startOf(each.from, unit), 1, unit)) &&
    startOf(before.from, unit) !== startOf(after.from, unit);
  const isYearApart = same(movedBy(before, 1, 'year'), after) && !wholeUnit(after);
  const unit = isYearApart && isAlike('year') ? 'year' : UNITS.find(isAlike);
  if (!unit) return undefined;
  const { key, measures } = line;
  const term: Term = key.kind === 'period' ? { ...key, unit } : key;
  const rest = timeless(line, sentence.schema);
  const tests = testsFor(line, pair, sentence);
  return chain(combined(tests, either), (test) => {
    const things = { ...rest.things, where: [...rest.things.where, test], by: [...(rest.things.by ?? []), term] };
    return just({ ...rest, things, show: [...rest.show, { kind: 'change', term: measures[0] as Term }] });
  });
}
