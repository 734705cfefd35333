/** The last answer, followed over time; and an answer about time, with something changed. */

import type { Span } from '../../chart/edge.ts';
import { isInCue } from '../../lexicon/senses/dialogue/cues.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same, unique } from '../../meaning/canonical.ts';
import { allOf, either, isPicked, restricted } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import {
  impliedSummary,
  isGathered,
  plainTerms,
  showsAmounts,
  soleTerm,
  withThings,
} from '../../meaning/frames/frames.ts';
import type { Trend } from '../../meaning/frames/trend.ts';
import type { Condition } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { nodesIn, substituted } from '../../meaning/substitution.ts';
import { gathers, isMeasure } from '../../meaning/terms.ts';
import { isGrowth, periodTestOf, untimed } from '../../meaning/timing.ts';
import { addDays } from '../../text/time/calendar.ts';
import { soFar } from '../../text/time/comparing.ts';
import { type Day, type Days, end, moved, until } from '../../text/time/moves.ts';
import { continuing, endsAt } from '../follow-ups/joining.ts';
import { stretchOf } from '../moments/spans.ts';
import { chain, just, marked, type Options, type Rule } from '../rule.ts';
import { isTimeKey, keptTo } from './measures.ts';
import { datedBy, namedIn } from './periods.ts';
import { closingTrend, figuresOf, isTrended, isWhole, trended } from './trended.ts';

/** The plain question that an answer about time was made from. The periods that it compared are among its conditions. */
function unwound(frame: Frame, schema: Schema): Trend {
  const figures = figuresOf(frame);
  const { entity, where, by } = frame.things;
  if (!isTrended(frame)) return { frame: { ...frame, order: [] } };
  const growth = figures.find(isGrowth)?.how;
  const compared = growth ? [either(periodTestOf(growth.before), periodTestOf(growth.after))] : [];
  // What was in force, and a calendar, cannot be told as conditions on a date.
  if (
    by?.some((key) => key.kind === 'period' && key.calendar) ||
    datedBy(allOf(entity, ...compared), schema).rest.where.length > 0
  )
    return {};
  const show = unique([...plainTerms(frame), ...figures.map(untimed)]);
  return {
    percent: growth?.percent,
    frame: { ...frame, things: { entity, where: [...where, ...compared], by }, show, order: [] },
  };
}

/** Periods that are named anew take the place of the old. One more is set against the latest of those. */
function withPeriodsOf(trend: Trend, frame: Frame, sentence: Sentence): Options<Frame> {
  const { date, periods, rest } = datedBy(frame.things, sentence.schema);
  const named = namedIn(trend, [], sentence.today);
  if (!date || (named.length === 0 && !trend.back) || (periods.length === 1 && named.length < 2 && !trend.periods))
    return just(frame);
  const by = rest.by?.filter((key) => periods.length === 1 || !isTimeKey(key, sentence.schema));
  const bare = { ...frame, things: { ...rest, by: by?.length ? by : undefined } };
  const [fresh] = trend.periods ?? [];
  return keptTo(
    bare,
    (fresh ?? periods.toSorted((a, b) => a.from.localeCompare(b.from)).at(-1)) as Days,
    date,
    sentence,
  );
}

function retrended(last: Frame, trend: Trend, sentence: Sentence): Options<Frame> {
  const { frame: plain, percent } = unwound(last, sentence.schema);
  if (!plain || trend.frame || trend.events) return [];
  // Another subject takes the place of the old groups.
  const by = trend.subject && plain.things.by?.filter((key) => isTimeKey(key, sentence.schema));
  const frame = by
    ? { ...withThings(plain, { by: by.length > 0 ? by : undefined }), show: plain.show.filter(isMeasure) }
    : plain;
  const frames = marked(withPeriodsOf(trend, frame, sentence), isTrended(last) && 'retrend:again');
  return chain(frames, (each) =>
    trended(
      { ...trend, percent: trend.percent ?? (trend.kind === 'growth' ? percent : undefined), frame: each },
      sentence,
    ),
  );
}

/** "And on 31 August", "a year before that": the day of an answer about how things stood. */
function restood(last: Frame, { until: said, back, frame, groupings, kind }: Trend): Options<Frame> | undefined {
  const bounds = nodesIn(last).filter(
    (part) => (part as Condition).kind === 'during' && !(part as Days).from,
  ) as Days[];
  const latest = bounds.toSorted((a, b) => `${a.to}`.localeCompare(`${b.to}`)).at(-1);
  const isStanding = bounds.length > 1 || last.things.rank?.term.kind === 'thing';
  if (kind !== 'standing' || frame || groupings || !latest?.to || !isStanding) return undefined;
  const next = back && back !== 'period' ? moved(end(latest) as Day, [-1, back]) : said && end(said);
  if (!next) return undefined;
  // One who is away on a day has begun by its end, and not ended before its start.
  const offsets = new Map([
    [latest.to, next],
    [addDays(latest.to, -1), moved(next, [-1, 'day'])],
  ]);
  const again = substituted(last, (part) => {
    const day = bounds.includes(part) && offsets.get((part as Days).to ?? '');
    return day ? { ...part, whence: undefined, ...until(day) } : undefined;
  });
  return just(again, 'standing:again');
}

/** Nothing but function words and cues stands beside it. */
const isAlone = ({ start, end }: Span, sentence: Sentence): boolean =>
  endsAt(sentence, end) &&
  sentence.words
    .slice(0, start)
    .every(({ role, token }, at) => role || token.kind !== 'word' || token.word === 'and' || isInCue(sentence, at));

export const trendFollowUps: readonly Rule[] = [
  // cumulative; month on month; which region grew the most
  closingTrend(
    continuing('retrend', ['trend'], (frame, [trend], sentence, [span]) =>
      isWhole(trend, span, sentence) && isAlone(span, sentence)
        ? (restood(frame, trend) ?? retrended(frame, trend, sentence))
        : [],
    ),
  ),
  // and May, after the MRR of June
  continuing('restand', ['literal'], (frame, [test], sentence, [span]) => {
    const isLevel = frame.show.some(gathers) || frame.things.rank?.term.kind === 'thing';
    const day = test.kind === 'time' && test.from && test.from <= sentence.today && end(soFar(test, sentence.today));
    const isSpan = stretchOf(sentence.schema.entity(frame.things.entity));
    return (
      (day &&
        isLevel &&
        !isSpan &&
        isAlone(span, sentence) &&
        restood(frame, { kind: 'standing', until: until(day) })) ||
      []
    );
  }),
  // in percent, after two periods
  continuing('retrend-percent', ['share'], (frame, _, sentence, [span]) =>
    frame.show.some(({ kind }) => kind === 'change') &&
    isAlone(span, sentence) &&
    !sentence.says('total', 'all', 'share')
      ? retrended(frame, { kind: 'growth', percent: true }, sentence)
      : [],
  ),
  // same for impressions
  continuing('retrend-measure', ['phrase'], (frame, [other], sentence) => {
    const [old, second] = unique(figuresOf(frame).map(untimed));
    const { entity, where } = other.things;
    if (!old || second || !isTrended(frame) || entity !== frame.things.entity || isPicked(other.things)) return [];
    const isFigure = isGathered(other) || showsAmounts(other, sentence.schema);
    const term = isFigure && soleTerm(other);
    const things = term && restricted(frame.things, where);
    const measure = term && (gathers(term) ? term : impliedSummary(entity, term, sentence.schema));
    if (!things || !measure || same(measure, old)) return [];
    return just(substituted({ ...frame, things }, (part) => (same(part, old) ? measure : undefined)));
  }),
];
