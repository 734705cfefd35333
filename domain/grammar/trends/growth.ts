/** How a measure changed: between two periods, or from each period to the next. */

import { speaksOfLevel } from '../../lexicon/senses/standing-days.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { occursIn, same } from '../../meaning/canonical.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { soleTerm, termFrame } from '../../meaning/frames/frames.ts';
import type { Trend } from '../../meaning/frames/trend.ts';
import type { Condition, Term, TimeUnit } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { gathers, typeOf } from '../../meaning/terms.ts';
import { add, UNITS, type Unit } from '../../text/time/calendar.ts';
import { type Bounded, soFar, unitSoFar, wholeUnit } from '../../text/time/comparing.ts';
import { type Day, type Days, days, end, fromToday, moved, start, throughToday, until } from '../../text/time/moves.ts';
import { boundsOf, lastDay, periodAround } from '../../text/time/period.ts';
import { group } from '../groups/group.ts';
import { summarise } from '../measures/summarise.ts';
import { chain, just, marked, type Options } from '../rule.ts';
import { averageOf } from './averages.ts';
import { isTimeKey, keptTo, measuredFrames, type Timeline, timeless, timelines, withoutKey } from './measures.ts';
import { datedBy, namedIn, pairOf } from './periods.ts';
import { picked } from './picking.ts';
import { atEachEnd, inForce, levelOf } from './standing.ts';
import { between, rowForEach, testsFor } from './two-periods.ts';

const IN_A_YEAR: Partial<Record<TimeUnit, number>> = { week: 52, month: 12, quarter: 4 };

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
  // Half a month is not to be set beside the whole of the one before.
  const first = UNITS.find((each) => each === unit && key.kind === 'period' && !key.scheme);
  const whole = range && first ? days(moved(start(range), first), end(range)) : range;
  return chain(frame && whole ? keptTo(frame, whole, key, sentence) : just(frame), (each) =>
    trend.isAveraged
      ? averageOf(each, sentence)
      : trend.isCounted
        ? marked(summarise({ ...each, show: [key] }, ['count'], sentence), 'growth:counted')
        : just(each),
  );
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
    isChoice: true,
    groupings: [...groupings, { kind: 'by', frame: subject }],
  };
}

/** "Each month against last year" sets it beside the same month of that year. */
function alongPeriods(trend: Trend, unit: Unit, named: readonly Bounded[], sentence: Sentence): Options<Frame> {
  const isYearAgo = (period: Days): boolean => same(period, trend.base) && wholeUnit(period as Bounded) === 'year';
  const stepped: Trend = named.some(isYearAgo) ? { ...trend, back: 'year' } : trend;
  const [range, other] = named.filter((each) => !isYearAgo(each));
  if (other || trend.subject || (trend.kind === 'versus' && !stepped.back)) return [];
  return chain(timelines(trend, unit, sentence), (line) => {
    const level = levelOf(timeless(line, sentence.schema), sentence);
    if (!level) return series(line, range, stepped, sentence);
    const span = range ? soFar(range, sentence.today) : throughToday(sentence.today);
    const own = UNITS.find((each) => line.key.kind === 'period' && line.key.unit === each);
    const frame = own && atEachEnd(line.frame, level, own, span, sentence);
    const key = frame?.things.by?.at(-1);
    const changes =
      frame && key ? series({ frame, key, measures: frame.show.filter(gathers) }, undefined, stepped, sentence) : [];
    return marked(changes, 'growth:in-force');
  });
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
  const frames = chain(timelines(trend, 'month', sentence), (line) => {
    const frame = timeless(line, schema);
    const level = (!isVersus || speaksOfLevel(sentence)) && levelOf(frame, sentence);
    if (!level)
      return (
        (isVersus && rowForEach(line, pair, sentence)) ||
        between(frame, testsFor(line, pair, sentence), trend, sentence)
      );
    // "Growth this year" is from how it stood when the year began.
    const times = [
      only && named.length === 1 && !trend.back && !trend.base && !trend.unit ? start(only) : end(pair[0]),
      end(soFar(pair[1], today)),
    ];
    const sides = times.map((day) =>
      just<Condition>({
        kind: 'all',
        conditions: inForce(level, until(day), schema.entity(frame.things.entity), schema),
      }),
    );
    return marked(between({ ...frame, things: level.rest }, sides, trend, sentence), 'growth:in-force');
  });
  return marked(frames, `${isVersus ? 'versus' : 'growth'}:periods:${said}`);
}

export function growth(said: Trend, sentence: Sentence): Options<Frame> {
  const { schema, today } = sentence;
  const trend = withSubjectPeriods(said, schema);
  if (trend.values && trend.kind === 'versus') return [];
  if (trend.values) return marked(betweenValues(trend, trend.values, sentence), 'growth:values');
  const own = trend.frame ? datedBy(trend.frame.things, schema).periods : [];
  const named = namedIn(trend, own, today);
  const [only, second] = named;
  // A level has grown since January by how far it now is from where it stood.
  const isSince = trend.isStretch && !trend.unit && speaksOfLevel(sentence);
  const along =
    second || trend.back || isSince ? undefined : only ? unitAlong(only, trend, today) : (trend.unit ?? 'month');
  const isGrouped = (isOfPeriods(trend, schema) && own.length < 2) || !!trend.isAveraged;
  const isSure = trend.isPlain || trend.back || trend.base || (trend.direction && trend !== said);
  if ((trend.isAveraged && (second || trend.back || trend.isWhy)) || (trend.isCounted && !said.subject)) return [];
  if (trend.isWhy)
    return trend.frame && (only || trend.direction) && !isGrouped
      ? marked(betweenPeriods(trend, named, undefined, sentence), 'growth:why')
      : [];
  // "The biggest week on week drop" picks among the weeks.
  const picksGroups = trend.subject || (trend.extreme && (!trend.unit || trend.groupings || sentence.says('which')));
  if (!isGrouped && !(along && !picksGroups)) return betweenPeriods(trend, named, along, sentence);
  if (!isSure && !isGrouped && !only) return [];
  const fresh = named.filter((each) => !occursIn(each, own));
  return marked(
    alongPeriods(trend, along ?? trend.unit ?? 'month', fresh, sentence),
    `growth:series:${isSure ? 'sure' : 'doubtful'}`,
  );
}
