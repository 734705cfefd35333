/** Running totals and moving averages. */

import type { Sentence } from '../../lexicon/sentence.ts';
import { occursIn, same } from '../../meaning/canonical.ts';
import { comparing } from '../../meaning/conditions.ts';
import type { Frame, Test } from '../../meaning/frames/constituents.ts';
import { soleTerm, withThings } from '../../meaning/frames/frames.ts';
import type { Trend } from '../../meaning/frames/trend.ts';
import type { Timing } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { gathers, typeOf } from '../../meaning/terms.ts';
import { isAdditive, timed } from '../../meaning/timing.ts';
import { add, UNITS, type Unit } from '../../text/time/calendar.ts';
import { soFar } from '../../text/time/comparing.ts';
import { chain, just, type Options } from '../rule.ts';
import { calendarFor, dateOf, isOfOwnRows, isTimeKey, type Timeline, timelines } from './measures.ts';
import { isBeyondCount } from './passing.ts';
import { datedBy } from './periods.ts';

/** A running total of one month is shown by the day, and one of longer by the month. "When" asks for the day. */
function unitFor({ unit, frame, test }: Trend, schema: Schema): Unit {
  const [period] = frame ? datedBy(frame.things, schema).periods : [];
  return unit ?? (test || (period && period.to <= add(period.from, 6, 'week')) ? 'day' : 'month');
}

/** A count of different things is no sum of each period's, so it is taken afresh of all the rows so far. */
function fromRows({ frame, key, measures }: Timeline, { schema, today }: Sentence): Frame | undefined {
  if (key.kind !== 'period' || !measures.every(isOfOwnRows)) return undefined;
  const [period] = datedBy(frame.things, schema).periods;
  const calendar = calendarFor(key, period && soFar(period, today));
  const show = frame.show.flatMap((term) =>
    occursIn(term, measures)
      ? [timed(term, { kind: 'dated', date: key.term }), timed(term, { kind: 'running' })]
      : same(term, key)
        ? calendar
        : term,
  );
  return { ...withThings(frame, { by: frame.things.by?.map((each) => (each === key ? calendar : each)) }), show };
}

function along(line: Timeline, trend: Trend, sentence: Sentence): Frame | undefined {
  const { frame, key, measures } = line;
  const { kind, length, unit } = trend;
  if (unit && (key.kind === 'period' ? key.unit : 'year') !== unit) return undefined;
  // Two years side by side would run on into each other.
  if (frame.things.by?.some((each) => each !== key && isTimeKey(each, sentence.schema))) return undefined;
  if (length === 1) return frame;
  const beside = (how: Timing): Frame => ({
    ...frame,
    show: frame.show.flatMap((term) => (occursIn(term, measures) ? [term, timed(term, how)] : term)),
  });
  if (kind === 'moving')
    return beside({ kind, periods: length ?? (key.kind === 'period' && key.unit === 'day' ? 7 : 3) });
  const date = dateOf(key);
  const isSummed = measures.every(isAdditive) && !('path' in date && date.path && sentence.schema.fansOut(date.path));
  return isSummed ? beside({ kind: 'running', periods: length }) : length ? undefined : fromRows(line, sentence);
}

/** "When did we pass 1m": the first period in which the figure is there. */
function reaching(frame: Frame, test: Test, schema: Schema): Frame | undefined {
  const [figure, [key, other] = []] = [frame.show.findLast(gathers), frame.things.by];
  if (!figure || !key || other || test.kind !== 'number') return undefined;
  if (isBeyondCount(figure, test, schema.entity(frame.things.entity), schema)) return undefined;
  const having = [comparing(figure, test.comparison, test.value)];
  return withThings(frame, { having, rank: { term: key, direction: 'low', limit: 1 } });
}

/** "When" and "in which month" are all that a milestone picks among. */
function withoutSubject({ subject, ...trend }: Trend, schema: Schema): Trend | undefined {
  const key = subject && trend.test && soleTerm(subject);
  const unit = UNITS.find((each) => key?.kind === 'period' && key.unit === each);
  return !subject || (key && (unit || typeOf(key, schema) === 'date'))
    ? { ...trend, unit: unit ?? trend.unit }
    : undefined;
}

export function running(said: Trend, sentence: Sentence): Options<Frame> {
  const { schema } = sentence;
  const { kind, isPlain, length, extreme, test } = said;
  const trend = withoutSubject(said, schema);
  if (!trend || (!isPlain && !length) || extreme || trend.periods || trend.base || trend.back) return [];
  return chain(timelines(trend, unitFor(trend, schema), sentence), (line) => {
    const frame = along(line, trend, sentence);
    return just(
      frame && test ? reaching(frame, test, schema) : frame,
      `trend:${kind}`,
      kind === 'moving' && !length && 'trend:moving:no-length',
    );
  });
}
