/** Measures over time. Each is a measure of fewer rows, or a window over a series. */

import { allOf } from '../../meaning/conditions.ts';
import type { Period, Term, Things, Timed, Timing } from '../../meaning/graph.ts';
import { HERE, overall, typeOf } from '../../meaning/terms.ts';
import { countedIn, isTurnover, ofRows, periodTestOf, type Turnover, turnoverIn } from '../../meaning/timing.ts';
import type { Days } from '../../text/time/moves.ts';
import { where } from '../builders.ts';
import { computed, type Expression, field, literal, op, orZero, VALUE, value } from '../expressions.ts';
import { distinct } from '../keys.ts';
import type { Output } from '../relations.ts';
import { periodName } from './period-names.ts';
import { daysIn, rangesIn, spineOf } from './series.ts';
import { type Place, termOf } from './terms.ts';

type Running = Extract<Timing, { kind: 'running' }>;

/** Each row stands once beside every period of a calendar. This gives the period. */
export function calendarOf({ scope }: Place, key: Period): Expression {
  return scope.once(key, () => {
    const { unit, term, calendar } = key;
    const [first, last] = daysIn(rangesIn(calendar?.where ?? []));
    const end = (day: string | undefined, summary: 'min' | 'max', date: Term): Expression =>
      day ? value(day) : termOf({ scope, at: HERE }, overall(summary, allOf(scope.entity), date));
    const parts = [term, ...(calendar?.dates ?? [])].map((date): Output => {
      const spine = spineOf(unit, end(first, 'min', term), end(last, 'max', date));
      const name = periodName(key, field(spine, VALUE));
      // Events are followed no further than the table goes.
      const isPast = last && calendar?.dates ? [op('<=', name, periodName(key, end(undefined, 'max', date)))] : [];
      return { from: where(spine, isPast), values: [name] };
    });
    // The set gives it its values, so it needs no definition.
    const period = computed(literal(null));
    scope.join('inner', distinct({ op: 'set', how: 'union all', parts, columns: [period] }, [period]), []);
    return period;
  });
}

/** The same, taken of each part of a formula, so that a ratio is one of totals. */
function byParts(place: Place, term: Term, ofPart: (part: Term) => Expression): Expression {
  if (term.kind === 'constant') return termOf(place, term);
  if (term.kind !== 'arithmetic' || typeOf(term.left, place.scope.schema) === 'date') return ofPart(term);
  return op(term.operation, byParts(place, term.left, ofPart), byParts(place, term.right, ofPart));
}

function turnover(place: Place, { term, how }: Turnover, period: Period | Days): Expression {
  const size = term.kind === 'share' ? term.term : term;
  const [opening, left] = turnoverIn(period, how).map((tests) =>
    within(place, size, allOf(place.scope.entity, ...tests)),
  ) as [Expression, Expression];
  return op('percent', how.isKept ? op('-', opening, left) : left, opening);
}

/** No rows come to 0, though they have no average. */
function within(place: Place, term: Term, rows: Things): Expression {
  if (isTurnover(term)) return turnover(place, term, periodTestOf(rows) as Days);
  return byParts(place, ofRows(term, rows, place.scope.schema), (part) =>
    part.kind === 'aggregate' && part.summary === 'sum' ? orZero(termOf(place, part)) : termOf(place, part),
  );
}

function overSeries(
  place: Place,
  summary: 'sum' | 'average',
  term: Term,
  { periods = Infinity }: Pick<Running, 'periods'>,
): Expression {
  const own = termOf({ ...place, isPicking: true }, term);
  return place.group?.series?.running(summary, own, periods) ?? own;
}

export const changeOf = (before: Expression, now: Expression, percent?: boolean): Expression =>
  percent ? op('percent', op('-', now, before), op('abs', before)) : op('-', now, before);

export function timedOf(place: Place, { term, how }: Timed): Expression {
  if (how.kind === 'within') return within(place, term, how.rows);
  if (how.kind === 'growth')
    return changeOf(within(place, term, how.before), within(place, term, how.after), how.percent);
  if (how.kind === 'retained') {
    const now = termOf(place, term);
    // A cohort is whole in its first period, and never larger.
    return op('percent', now, place.group?.series?.inAnyPeriod(now) ?? now);
  }
  if (how.kind === 'moving') return overSeries(place, 'average', term, how);
  const key = place.group?.keys.find((each): each is Period => each.kind === 'period' && !!each.calendar);
  if (key && how.kind === 'turnover') return turnover(place, { kind: 'timed', term, how }, key);
  if (key) return within(place, term, allOf(place.scope.entity, ...countedIn(key, how)));
  return how.kind === 'running'
    ? byParts(place, term, (part) => overSeries(place, 'sum', part, how))
    : termOf(place, term);
}
