/** Running totals and moving averages. */

import type { Sentence } from '../../lexicon/sentence.ts';
import { occursIn, same } from '../../meaning/canonical.ts';
import { comparing } from '../../meaning/conditions.ts';
import type { Frame, Test } from '../../meaning/frames/constituents.ts';
import { roleOf, soleTerm, withThings } from '../../meaning/frames/frames.ts';
import type { Trend } from '../../meaning/frames/trend.ts';
import type { Term, Timing } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { typeOf } from '../../meaning/terms.ts';
import { isAdditive, isSerial, timed } from '../../meaning/timing.ts';
import { add, type Unit } from '../../text/time/calendar.ts';
import { soFar } from '../../text/time/comparing.ts';
import { chain, just, type Options } from '../rule.ts';
import { calendarFor, dateOf, isOfOwnRows, type Timeline, timelines } from './measures.ts';
import { datedBy } from './periods.ts';

/** A running total of one month is shown by the day, and one of longer by the month. */
function unitFor({ unit, frame, test, subject }: Trend, schema: Schema): Unit {
  const [period] = frame ? datedBy(frame.things, schema).periods : [];
  const isShort = period && period.to <= add(period.from, 6, 'week');
  return unit ?? (isShort || (test && !subject) ? 'day' : 'month');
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

/** "When did we pass 1m": the first period by whose end the total is there. */
function reaching(frame: Frame, test: Test): Frame | undefined {
  const [total, key] = [frame.show.findLast(isSerial), frame.things.by?.at(-1)];
  if (!total || !key || test.kind !== 'number' || frame.things.by?.length !== 1) return undefined;
  const having = [comparing(total, test.comparison, test.value)];
  return withThings(frame, { having, rank: { term: key, direction: 'low', limit: 1 } });
}

export function running(trend: Trend, sentence: Sentence): Options<Frame> {
  const { kind, isPlain, length, extreme, test, subject, groupings = [] } = trend;
  if ((!isPlain && !length) || (extreme && !test) || trend.periods || trend.base || trend.back) return [];
  const key = subject && soleTerm(subject);
  if (subject && !(test && key)) return [];
  const grouped: Trend =
    subject && key?.kind === 'period' ? { ...trend, groupings: [...groupings, { kind: 'by', frame: subject }] } : trend;
  if (subject && grouped === trend && typeOf(key as Term, sentence.schema) !== 'date') return [];
  const lines = timelines(
    { ...grouped, subject: undefined },
    unitFor(grouped === trend ? { ...trend, subject: undefined } : trend, sentence.schema),
    sentence,
  );
  return chain(lines, (line) => {
    const frame = along(line, trend, sentence);
    const { rows } = sentence.schema.entity(line.frame.things.entity);
    const isBeyond =
      test?.kind === 'number' &&
      (test.value > rows || test.unit === 'money') &&
      roleOf(line.measures[0], sentence.schema) === 'count';
    if (isBeyond) return [];
    return just(
      frame && test ? reaching(frame, test) : frame,
      `trend:${kind}`,
      kind === 'moving' && !length && 'trend:moving:no-length',
    );
  });
}
