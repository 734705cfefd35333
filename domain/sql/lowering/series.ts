/** Groups of periods that each need the ones before. Every period has a row, though it have nothing in it. */

import { same } from '../../meaning/canonical.ts';
import { allOf, isPicked } from '../../meaning/conditions.ts';
import { type Condition, type Path, type Period, type Term, type TimeUnit, WEEKDAYS } from '../../meaning/graph.ts';
import { nodesIn, substituted } from '../../meaning/substitution.ts';
import { HERE, isMeasure, overall, seenFrom, sourceOf } from '../../meaning/terms.ts';
import { isSerial } from '../../meaning/timing.ts';
import { addDays, UNITS } from '../../text/time/calendar.ts';
import { where, windowed } from '../builders.ts';
import {
  type Column,
  type Computed,
  computed,
  type Expression,
  field,
  literal,
  measure,
  op,
  VALUE,
  value,
} from '../expressions.ts';
import { beside, distinct, summarise } from '../keys.ts';
import type { Output, Relation } from '../relations.ts';
import type { Groups } from './groups.ts';
import { firstDayOf, periodName } from './period-names.ts';
import { type Place, termOf } from './terms.ts';

type Change = Extract<Term, { kind: 'change' }>;
type During = Extract<Condition, { kind: 'during' }>;
type Range = Pick<During, 'from' | 'to'>;

/** The periods that a series runs along. */
interface Axis {
  readonly keys: readonly Term[];
  /** The question's conditions, with the periods before the first let in. */
  readonly where: readonly Condition[];
  /** For each period, its place in time and then its keys. With none, the groups are all the periods that there are. */
  periods?(groups: Relation): Output[];
  /** The tests that a period, given by its keys, is to be shown. */
  shown?(keys: readonly Column[]): Expression[];
}

/** The conditions that every row meets and that speak of this term alone. */
export function testsOf(term: Term, conditions: readonly Condition[], path: Path = HERE): Condition[] {
  const isOf = (each: Condition): boolean =>
    each.kind === 'any' ? each.conditions.every(isOf) : 'term' in each && same(seenFrom(path, each.term), term);
  return conditions.flatMap((each) => {
    if (each.kind === 'all') return testsOf(term, each.conditions, path);
    if (each.kind !== 'related') return isOf(each) ? each : [];
    return each.step && !isPicked(each.things) ? testsOf(term, each.things.where, [...path, each.step]) : [];
  });
}

export const rangesIn = (tests: readonly Condition[]): During[] => tests.filter((each) => each.kind === 'during');

/** The first and last days that all the ranges have. */
export function daysIn(ranges: readonly Range[]): [first?: string, last?: string] {
  const [from, to] = (['from', 'to'] as const).map((end) => ranges.flatMap((each) => each[end] ?? []).sort());
  const end = to?.[0];
  return [from?.at(-1)?.slice(0, 10), end && (end.length > 10 ? end.slice(0, 10) : addDays(end, -1))];
}

function widened(conditions: readonly Condition[], bounds: readonly During[], before: Range): readonly Condition[] {
  return substituted(conditions, (part): Condition | undefined => {
    const bound = bounds.find((each) => each === part && each.from);
    if (!bound) return undefined;
    const earlier = { kind: 'during', term: bound.term, ...before } as const;
    return bound.from === before.to ? { ...earlier, to: bound.to } : { kind: 'any', conditions: [earlier, bound] };
  });
}

export const spineOf = (unit: TimeUnit, first: Expression, last: Expression): Relation => ({
  op: 'spine',
  step: unit === 'day' || unit === 'week' ? 'days' : 'months',
  first,
  last,
});

/**
 * Periods that were named are all that there are. Otherwise they run on, within the dates asked for or else the rows',
 * and never past the table's last. A change needs `back` periods before the first, and a running total only its rows'.
 */
function calendar(keys: readonly Period[], date: Term, group: Groups, row: Place, back?: number): Axis {
  const tests = testsOf(date, group.things.where);
  const bounds = rangesIn(tests);
  const [named] = tests
    .flatMap((each) => (each.kind === 'any' ? [rangesIn(each.conditions)] : []))
    .filter((each) => each.length > 0);
  const [finest] = UNITS.flatMap((unit) => keys.filter((key) => key.unit === unit)) as [Period];
  const [from, last] = back === undefined ? [] : daysIn(bounds);
  const before = from && !named ? { from: firstDayOf(finest, from, back), to: firstDayOf(finest, from) } : undefined;
  const spans = named?.map((range) => daysIn([...bounds, range])) ?? [[before?.from, last]];
  const own = {
    min: group.add(measure('min', [termOf(row, date)])),
    max: group.add(measure('max', [termOf(row, date)])),
  };
  function end(day: string | undefined, name: 'min' | 'max', groups: Relation): Expression {
    const overall = measure(name, [own[name]]);
    return day ? value(day) : { kind: 'only', from: summarise(groups, [], [overall]), value: overall };
  }
  const periods = (groups: Relation): Output[] =>
    spans.map(([first, last]) => {
      const from = spineOf(finest.unit, end(first, 'min', groups), end(last, 'max', groups));
      return { from, values: [finest, ...keys].map((key) => periodName(key, field(from, VALUE))) };
    });
  const where = before && back ? widened(group.things.where, bounds, before) : group.things.where;
  const first = before && from && op('toDay', value(from));
  const latest = last && !named && termOf(row, overall('max', allOf(group.things.entity), date));
  const shown = (columns: readonly Column[]): Expression[] =>
    keys.flatMap((key, at) => [
      ...(first ? [op('>=', columns[at] as Column, periodName(key, first))] : []),
      ...(latest ? [op('<=', columns[at] as Column, periodName(key, latest))] : []),
    ]);
  return { keys, where, periods, shown };
}

/** The days of the week or the hours of the day that were named, or else all of them. */
function cycle(key: Period, { things }: Groups): Axis {
  const all: readonly (string | number)[] = key.unit === 'weekday' ? WEEKDAYS : [...Array(24).keys()];
  const named = testsOf(key, things.where).find((each) => each.kind === 'is')?.values ?? all;
  const places = named.map((each) => [
    literal(all.indexOf(each)),
    op(key.unit === 'hour' ? 'toInteger' : 'toText', value(each)),
  ]);
  return { keys: [key], where: things.where, periods: () => places.map((values) => ({ values })) };
}

export function axisOf(group: Groups, row: Place, figures: readonly Term[]): Axis | undefined {
  const { keys: all, things } = group;
  const periods = all.filter((key) => key.kind === 'period');
  // A cohort has no periods before its own.
  if (periods.some(isMeasure)) return { keys: periods.filter((key) => !isMeasure(key)), where: things.where };
  const dated = periods.filter(({ unit }) => unit !== 'weekday' && unit !== 'hour');
  const date = dated[0]?.term;
  const keys = dated.filter(({ term }) => same(term, date));
  const back = Math.max(
    0,
    ...nodesIn(figures).map((part) => ((part as Term).kind === 'change' ? ((part as Change).periods ?? 1) : 0)),
  );
  if (date && !dated[0]?.calendar)
    return calendar(keys, date, group, row, back > 0 || !figures.some(isSerial) ? back : undefined);
  if (!date && periods[0] && !periods[0].scheme) return cycle(periods[0], group);
  // A calendar has every period already, and years that are numbers are taken as they come.
  const own = date ? keys : all.filter((key) => sourceOf(key, row.scope.schema)?.role === 'year');
  return own.length > 0 ? { keys: own, where: things.where } : undefined;
}

export class Series {
  readonly axis: Axis;
  private readonly along: readonly Column[];
  private readonly partition: readonly Column[];
  private readonly earlier: Computed[] = [];
  private readonly borrowed: Computed[] = [];
  private readonly runs: [summary: Computed, preceding: number][] = [];

  constructor(axis: Axis, group: Groups) {
    this.axis = axis;
    this.along = axis.keys.map((key) => group.key(key) as Column);
    this.partition = group.columns.filter((column) => !this.along.includes(column));
  }

  previous(now: Expression, periods = 1): Expression {
    this.earlier.push(computed(op('previous', now, ...(periods > 1 ? [literal(periods)] : []))));
    return this.earlier.at(-1) as Computed;
  }

  /** A summary of so many of the periods shown, which end with this one. */
  running(summary: 'sum' | 'average', now: Expression, periods: number): Expression {
    const run = computed(op(summary, now));
    this.runs.push([run, periods - 1]);
    return run;
  }

  /** What the other periods have, for a period with no rows. */
  inAnyPeriod(own: Expression): Expression {
    this.borrowed.push(computed(op('max', own)));
    return this.borrowed.at(-1) as Computed;
  }

  /** Every period for each of the other keys, with its group if it has one. */
  private gridOf(found: Relation, place: Column): Relation {
    const { axis, along, partition } = this;
    if (!axis.periods) return { op: 'extend', from: found, columns: [place] };
    const groups: Relation = { op: 'extend', from: found, columns: [], isShared: true };
    const columns = [place, ...along];
    const left = distinct({ op: 'set', how: 'union all', parts: axis.periods(groups), columns }, columns);
    const right = distinct(groups, partition);
    const grid: Relation = partition.length > 0 ? { op: 'join', how: 'inner', left, right, on: [] } : left;
    return beside(grid, groups, [...along, ...partition]);
  }

  filled(found: Relation): Relation {
    const { axis, along, partition } = this;
    // Where there is a set of periods, that gives this its values.
    const place = computed(along[0] as Column);
    const order = [place, ...along].map((by) => ({ by }));
    const whole = windowed(this.gridOf(found, place), this.borrowed, partition, []);
    const shown = where(windowed(whole, this.earlier, partition, order), axis.shown?.(along) ?? []);
    return this.runs.reduce(
      (from: Relation, [run, preceding]) => ({ op: 'window', from, columns: [run], partition, order, preceding }),
      shown,
    );
  }
}
