/** Churn, attrition and retention in a period are out of those who were there when it began. */

import { occursIn, same } from '../../meaning/canonical.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import { allOf, not } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { withThings } from '../../meaning/frames/frames.ts';
import type { Condition, Period, Share, Term, Things } from '../../meaning/graph.ts';
import { stateOf } from '../../meaning/model/model.ts';
import { asOf } from '../../meaning/periods.ts';
import type { Schema } from '../../meaning/schema.ts';
import { substituted } from '../../meaning/substitution.ts';
import { isGrowth, isSerial, periodTestOf, type Turnover, timed, untimed } from '../../meaning/timing.ts';
import { UNITS } from '../../text/time/calendar.ts';
import type { Days } from '../../text/time/moves.ts';
import { wordSet } from '../../text/word-lists.ts';
import { standingOf } from './lifespans.ts';
import { calendarFor, withoutKey } from './measures.ts';

/** A state that is told by a date is the same state on whichever day it was asked about. */
const isState = ({ where }: Share, state: string, entity: string, schema: Schema): boolean =>
  where.length > 0 &&
  same(...([where, stateOf(state, entity, schema)].map((each) => asOf(each, '2000-01-01')) as [unknown, unknown]));

const STAFF = ['employee', 'crew'];

const LEAVING = wordSet('termination leaving exit separation cancel cancellation churn');

/** Only those who left have a reason for it, so "voluntary" narrows the leavers and not those whom they are out of. */
const isOfLeavers = (test: Condition, schema: Schema): boolean =>
  schema
    .attributesAmong(conceptsIn(test))
    .some(({ type, words }) => type === 'text' && words.some((word) => LEAVING.has(word)));

function rateOf(share: Share, { entity, where }: Things, schema: Schema): Turnover | undefined {
  const isKept = isState(share, 'not gone', entity, schema);
  const { start, ends = [] } =
    ((isKept || isState(share, 'gone', entity, schema)) && standingOf(allOf(entity), schema)) || {};
  const withJoiners = !isKept && schema.entity(entity).concepts?.some((name) => STAFF.includes(name));
  return start && ends.length > 0 && schema.entity(entity).kind !== 'event'
    ? {
        kind: 'timed',
        term: share,
        how: {
          kind: 'turnover',
          start,
          ends,
          isKept,
          withJoiners,
          leavers: where.filter((test) => isOfLeavers(test, schema)),
        },
      }
    : undefined;
}

/** All who left in June have left, so a share of the leavers in a period of their leaving can only be meant so. */
export function outOfOpening(frame: Frame, schema: Schema): Frame {
  const { entity, where, by = [], rank } = frame.things;
  const figures = [...frame.show, ...(rank ? [rank.term] : [])];
  const share = figures.map(untimed).find((term) => term.kind === 'share');
  const rate = share && rateOf(share, frame.things, schema);
  if (!rate) return frame;
  const { start } = rate.how;
  const ends = rate.how.ends.filter((end) =>
    schema.attributesAmong(conceptsIn(end)).some(({ plays }) => plays?.left_on),
  );
  const isOfEnd = (test: Condition): boolean =>
    test.kind === 'any'
      ? test.conditions.every(isOfEnd)
      : test.kind === 'during' && !!test.from && occursIn(test.term, ends);
  const period = where.find(isOfEnd);
  const key = by.find(
    (each): each is Period =>
      each.kind === 'period' && occursIn(each.term, ends) && UNITS.some((unit) => unit === each.unit),
  );
  const isCompared = figures.some((term) => isGrowth(term) && isOfEnd(periodTestOf(term.how.after)));
  if (!period && !key && !isCompared) return frame;
  const ended = [
    ...rate.how.leavers,
    ...stateOf('gone', entity, schema),
    ...ends.map((term) => not({ kind: 'empty', term })),
  ];
  const all = withThings(frame, { where: where.filter((test) => test !== period && !occursIn(test, ended)) });
  const measuring = (whole: Frame, term: Term): Frame =>
    substituted(whole, (part) => (same(part, share) ? term : undefined));
  if (period?.kind === 'any') {
    const [before, after, third] = period.conditions.toSorted((a, b) =>
      `${(a as Days).from}`.localeCompare(`${(b as Days).from}`),
    );
    if (!before || !after || third) return frame;
    const sides = { before: allOf(entity, before), after: allOf(entity, after) };
    const rest = key ? withoutKey(all, key) : all;
    return measuring(
      { ...rest, show: rest.show.filter((term) => !isSerial(term)) },
      timed(rate, { kind: 'growth', ...sides }),
    );
  }
  if (!key) return measuring(all, period ? timed(rate, { kind: 'within', rows: allOf(entity, period) }) : rate);
  const range = period?.kind === 'during' ? { from: period.from, to: period.to, whence: period.whence } : undefined;
  const calendar = calendarFor({ ...key, term: start }, range, ends);
  return substituted(measuring(all, rate), (part) => (same(part, key) ? calendar : undefined));
}
