/** Two things that befall the same rows, each counted by its own date: "created vs solved by week". */

import type { Sentence } from '../../lexicon/sentence.ts';
import { occursIn, same } from '../../meaning/canonical.ts';
import { allOf } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { countFrame, plainTerms, termFrame, withThings } from '../../meaning/frames/frames.ts';
import type { Trend } from '../../meaning/frames/trend.ts';
import type { Condition, Term } from '../../meaning/graph.ts';
import { stateOf } from '../../meaning/model/model.ts';
import type { Schema } from '../../meaning/schema.ts';
import { arithmetic, summaryOf, typeOf } from '../../meaning/terms.ts';
import { timed } from '../../meaning/timing.ts';
import { soFar } from '../../text/time/comparing.ts';
import { chain, just, listed, marked, type Options, type Rule, rule, tight, when } from '../rule.ts';
import { standingOf } from './lifespans.ts';
import { calendarFor, isOfOwnRows, isTimeKey, timelines, withoutKey } from './measures.ts';
import { datedBy, namedIn } from './periods.ts';

/** The date of the event that a phrase names: "solved", "hires". */
function dateIn({ show: [term], things }: Frame, schema: Schema): Term | undefined {
  const [test] = things.where;
  const date = term ?? (test?.kind === 'not' && test.condition.kind === 'empty' ? test.condition.term : undefined);
  return date?.kind === 'attribute' && date.path.length === 0 && typeOf(date, schema) === 'date' ? date : undefined;
}

function pair(first: Frame, second: Frame, isNet: boolean, { schema, says }: Sentence): Options<Trend> {
  const [a, b] = [first, second].map((frame) => dateIn(frame, schema));
  const isBare = [first, second].every(({ things, show }) => things.where.length + show.length === 1);
  const isPair =
    a &&
    b &&
    isBare &&
    !same(a, b) &&
    first.things.entity === second.things.entity &&
    (!says('date', 'dates') || says('vs', 'minus'));
  return just(
    isPair && {
      kind: 'events',
      events: [termFrame(first.things.entity, a), termFrame(second.things.entity, b)],
      isNet,
    },
  );
}

const EVENT = ['phrase', 'condition'] as const;
const speaksOfPeriods = ({ says }: Sentence): boolean => says(/^(dai|(day|week|month|quarter|year))(ly)?$/, 'trend');

export const eventPairs: readonly Rule[] = [
  // created vs solved
  rule('events-versus', [EVENT, 'versus', EVENT], tight, 'trend', ([first, , second], sentence) =>
    pair(first, second, false, sentence),
  ),
  // joins minus cancellations
  rule('events-net', [EVENT, 'operation', EVENT], tight, 'trend', ([first, sign, second], sentence) =>
    sign === '-' ? pair(first, second, true, sentence) : [],
  ),
  // hires and leavers
  when(
    (sentence) => speaksOfPeriods(sentence) && sentence.says('and', '&'),
    rule('events-listed', [EVENT, EVENT], listed, 'trend', ([first, second], sentence) =>
      marked(pair(first, second, false, sentence), 'events:listed'),
    ),
  ),
];

/** With no events named, they are the start and the end of what is counted, whatever its state today. */
function withOwnEvents(trend: Trend, schema: Schema): Trend {
  const { frame } = trend;
  const { start, ends: [end, other] = [], rest } = (!trend.events && frame && standingOf(frame.things, schema)) || {};
  if (!frame || !start || !end || other || !rest) return trend;
  return {
    ...trend,
    events: [termFrame(rest.entity, start), termFrame(rest.entity, end)],
    frame: { ...frame, things: rest },
  };
}

export function events(said: Trend, sentence: Sentence): Options<Frame> {
  const { schema, today } = sentence;
  const trend = withOwnEvents(said, schema);
  const [first, second] = (trend.events ?? []).map(({ show }) => show[0]);
  const entity = trend.events?.[0].things.entity;
  if (
    !entity ||
    !first ||
    !second ||
    trend.extreme ||
    trend.back ||
    (trend.frame && trend.frame.things.entity !== entity)
  )
    return [];
  const frame = trend.frame ?? countFrame(entity);
  const own = datedBy(frame.things, schema);
  const [period, another] = namedIn(trend, own.periods, today);
  // "In May", said next to "resolved", brings that state along.
  const isOfEvent = (test: Condition): boolean =>
    occursIn(test, stateOf('gone', entity, schema)) ||
    (test.kind === 'not' && test.condition.kind === 'empty' && occursIn(test.condition.term, [first, second]));
  const counted: Frame = {
    ...frame,
    things: { ...own.rest, where: own.rest.where.filter((test) => !isOfEvent(test)) },
    show: frame.show.length > 0 ? frame.show : [summaryOf(entity, 'count')],
  };
  const isByPeriod =
    !period ||
    counted.things.by?.some((key) => isTimeKey(key, schema)) ||
    trend.groupings?.some(({ kind }) => kind === 'period');
  if (another) return [];
  return chain(
    timelines({ ...trend, frame: counted, date: first }, 'month', sentence),
    ({ frame, key, measures: [measure, more] }) => {
      if (!measure || more || !isOfOwnRows(measure) || key.kind !== 'period') return [];
      const rest = withoutKey(frame, key);
      const ofEvent = (date: Term): Term =>
        timed(
          measure,
          isByPeriod
            ? { kind: 'dated', date }
            : { kind: 'within', rows: allOf(entity, { kind: 'during', term: date, ...period }), isEvent: true },
        );
      const [a, b] = [ofEvent(first), ofEvent(second)];
      const show = [...plainTerms(rest), a, b, ...(trend.isNet ? [arithmetic(a, '-', b)] : [])];
      const calendar = calendarFor({ ...key, term: first }, period && soFar(period, today), [second]);
      const by = isByPeriod ? [...(rest.things.by ?? []), calendar] : rest.things.by;
      return just(
        { ...withThings(rest, { by }), show },
        'trend:events',
        !period && !speaksOfPeriods(sentence) && 'trend:events:undated',
      );
    },
  );
}
