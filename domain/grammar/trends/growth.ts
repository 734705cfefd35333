/** How a measure changed: between two periods, or from each period to the next. */

import type { Sentence } from '../../lexicon/sentence.ts';
import { occursIn, same, unique } from '../../meaning/canonical.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import { allOf, either } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { plainTerms, soleTerm, termFrame, withThings } from '../../meaning/frames/frames.ts';
import type { Trend } from '../../meaning/frames/trend.ts';
import type { Condition, Term, Things, TimeUnit } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { gathers, typeOf } from '../../meaning/terms.ts';
import { isSerial, timed } from '../../meaning/timing.ts';
import { add, startOf, UNITS, type Unit } from '../../text/time/calendar.ts';
import { type Bounded, movedBy, unitSoFar, wholeUnit } from '../../text/time/comparing.ts';
import { type Day, type Days, fromToday, start } from '../../text/time/moves.ts';
import { boundsOf, lastDay, periodAround } from '../../text/time/period.ts';
import { applyTest } from '../conditions/from-tests.ts';
import { overGrid } from '../grids/index.ts';
import { group } from '../groups/group.ts';
import { chain, combined, just, marked, type Options } from '../rule.ts';
import { balanceOf, lastRows } from './balances.ts';
import {
  dateOf,
  isTimeKey,
  keptTo,
  measuredFrames,
  type Timeline,
  timeless,
  timelines,
  withoutKey,
} from './measures.ts';
import { datedBy, namedIn, pairOf } from './periods.ts';
import { forSubject, picked } from './picking.ts';

const IN_A_YEAR: Partial<Record<TimeUnit, number>> = { week: 52, month: 12, quarter: 4 };

const testsFor = ({ frame, key }: Timeline, periods: readonly Days[], sentence: Sentence): Options<Condition>[] =>
  periods.map((each) => applyTest({ kind: 'time', ...each }, dateOf(key), frame.things.entity, sentence));

/** The rows of one period. Of a balance or a headcount, they are those of its last day. */
function rowsOf(frame: Frame, tests: Options<Condition>, sentence: Sentence): Options<Things> {
  const { entity, where } = frame.things;
  return chain(tests, (test) => {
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
function between(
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
        const kept = picked(
          { ...frame, show: frame.show.filter((term) => !isSerial(term)).map(grown) },
          grown(measure),
          trend,
        );
        const isPicking = kept?.things.rank ?? kept?.things.having;
        // What picks the groups is shown anyway.
        return just(
          isPicking && !another
            ? kept && { ...kept, show: unique([...plainTerms(kept), ...(kept.things.by ?? [])]) }
            : kept,
        );
      }),
    ),
  );
}

/** A row for each of two periods, where some unit of time tells them apart. */
function sideBySide(line: Timeline, pair: readonly [Bounded, Bounded], sentence: Sentence): Options<Frame> | undefined {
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

/** Each period beside the one before it, or beside the same one a year before. */
function series(line: Timeline, range: Days | undefined, trend: Trend, sentence: Sentence): Options<Frame> {
  const { key, measures } = line;
  const unit = key.kind === 'period' ? key.unit : 'year';
  const step = trend.back === 'period' ? undefined : (trend.back ?? trend.unit);
  const periods = step !== 'year' ? undefined : key.kind === 'period' && key.scheme?.isCoarse ? 2 : IN_A_YEAR[unit];
  if (step && step !== unit && !periods) return [];
  const change = (term: Term, percent?: boolean): Term => ({ kind: 'change', term, percent, periods });
  const show = line.frame.show.flatMap((term) =>
    occursIn(term, measures) ? [term, change(term), change(term, true)] : term,
  );
  const frame = picked({ ...line.frame, show }, change(measures[0] as Term, trend.percent), trend);
  return frame && range ? keptTo(frame, range, key, sentence) : just(frame);
}

/** The unit in which a stretch of time is best followed, if it is more than one period. */
function unitAlong(period: Bounded, trend: Trend, today: string): Unit | undefined {
  if (trend.back || same(period, trend.base)) return undefined;
  if (trend.unit) return period.to > add(period.from, 1, trend.unit) ? trend.unit : undefined;
  if (trend.isStretch) return period.to > add(period.from, 2, 'year') ? 'year' : 'month';
  if (wholeUnit(period) || unitSoFar(period, today) || period.to < add(period.from, 3, 'month')) return undefined;
  return period.to > add(period.from, 2, 'year') ? 'year' : 'month';
}

const isOfPeriods = ({ frame, groupings = [] }: Trend, schema: Schema): boolean =>
  groupings.some((each) => each.kind === 'period') ||
  [frame, ...groupings.map((each) => (each.kind === 'by' ? each.frame : undefined))].some((each) =>
    (each === frame ? each?.things.by : each?.show)?.some(
      (key) => isTimeKey(key, schema) || typeOf(key, schema) === 'date',
    ),
  );

/** "Which month had the biggest jump" follows the months. */
function withSubjectPeriods(trend: Trend, schema: Schema): Trend {
  const { subject, groupings = [] } = trend;
  const key = subject && soleTerm(subject);
  if (!subject || !key || !(isTimeKey(key, schema) || typeOf(key, schema) === 'date')) return trend;
  return {
    ...trend,
    subject: undefined,
    extreme: trend.extreme,
    groupings: [...groupings, { kind: 'by', frame: subject }],
  };
}

/** "Each month against last year" sets it beside the same month of that year. */
function alongPeriods(trend: Trend, unit: Unit, named: readonly Bounded[], sentence: Sentence): Options<Frame> {
  const isYearAgo = (period: Days): boolean => same(period, trend.base) && wholeUnit(period as Bounded) === 'year';
  const stepped: Trend = named.some(isYearAgo) ? { ...trend, back: 'year' } : trend;
  const [range, other] = named.filter((each) => !isYearAgo(each));
  if (other || trend.subject || (trend.kind === 'versus' && !stepped.back)) return [];
  return chain(timelines(trend, unit, sentence), (line) => series(line, range, stepped, sentence));
}

/** Between the rows that have one value and those that have another. */
function betweenValues(trend: Trend, { things }: Frame, sentence: Sentence): Options<Frame> {
  const [first] = things.where;
  if (first?.kind !== 'is') return [];
  return chain(measuredFrames(trend, sentence), (frame) =>
    chain(group(frame, { kind: 'by', frame: termFrame(things.entity, first.term) }, sentence), (grouped) => {
      const key = grouped.things.by?.at(-1);
      if (!key || grouped.per || trend.periods || trend.base || trend.back) return [];
      const tests = things.where.map((test) => just({ ...test, term: key } as Condition));
      return between(withoutKey(grouped, key), tests, trend, sentence);
    }),
  );
}

/** How much of the two periods was said, for the features. */
function saidOf(trend: Trend, named: readonly Bounded[], along: Unit | undefined): string {
  if (named.length > 1 || trend.back || trend.base || (named.length > 0 && trend.unit && !along)) return 'said';
  const isSure = trend.isPlain || (trend.direction && named.length > 0);
  return !isSure ? 'doubtful' : named.length === 0 ? 'unsaid' : along ? 'ends' : 'implied';
}

function betweenPeriods(
  trend: Trend,
  named: readonly Bounded[],
  along: Unit | undefined,
  sentence: Sentence,
): Options<Frame> {
  const { schema, today } = sentence;
  const [only] = named;
  const around = (day: Day, unit: Unit, offset = 0): Bounded => boundsOf(periodAround(day, unit, offset));
  // "Which grew most this year" sets its last month against its first. With no period, it is the last whole one.
  const ends = only && along ? [around(start(only), along), around(lastDay(only), along)] : named;
  const pair = pairOf(
    trend,
    only || trend.back ? ends : [around(fromToday(today), trend.unit ?? (trend.isWhy ? 'month' : 'quarter'), -1)],
    today,
  );
  const said = saidOf(trend, named, along);
  const isVersus = trend.kind === 'versus' && !trend.percent && !trend.extreme && !trend.subject;
  if (!pair || (trend.kind === 'versus' && said !== 'said') || (said === 'doubtful' && !only && !trend.extreme))
    return [];
  // "Month on month, February to July" is no comparison of the two ends.
  if (trend.unit && named.length > 1 && add(pair[0].from, 1, trend.unit) !== pair[1].from) return [];
  const frames = chain(
    timelines(trend, 'month', sentence),
    (line) =>
      (isVersus && sideBySide(line, pair, sentence)) ||
      between(timeless(line, schema), testsFor(line, pair, sentence), trend, sentence),
  );
  return marked(frames, `${isVersus ? 'versus' : 'growth'}:periods:${said}`);
}

export function growth(said: Trend, sentence: Sentence): Options<Frame> {
  const { schema, today } = sentence;
  const trend = withSubjectPeriods(said, schema);
  if (trend.values) return marked(betweenValues(trend, trend.values, sentence), 'growth:values');
  const own = trend.frame ? datedBy(trend.frame.things, schema).periods : [];
  const named = namedIn(trend, own, today);
  const [only, second] = named;
  const along = second || trend.back ? undefined : only ? unitAlong(only, trend, today) : (trend.unit ?? 'month');
  const isGrouped = isOfPeriods(trend, schema) && own.length < 2;
  const isSure = trend.isPlain || trend.back || trend.base;
  if (trend.isWhy)
    return trend.frame && (only || trend.direction) && !isGrouped
      ? marked(betweenPeriods(trend, named, undefined, sentence), 'growth:why')
      : [];
  if (!isGrouped && !(along && !trend.subject && !trend.extreme)) return betweenPeriods(trend, named, along, sentence);
  if (!isSure && !isGrouped && !only) return [];
  const fresh = named.filter((each) => !occursIn(each, own));
  return marked(
    alongPeriods(trend, along ?? 'month', fresh, sentence),
    `growth:series:${isSure ? 'sure' : 'doubtful'}`,
  );
}
