/** Groups of periods that are each set beside the one before. Every period has a row, though it have nothing in it. */
import { same } from '../../meaning/canonical.ts';
import { isPicked } from '../../meaning/conditions.ts';
import { type Condition, type Path, type Term, WEEKDAYS } from '../../meaning/graph.ts';
import { substituted } from '../../meaning/substitution.ts';
import { HERE, seenFrom } from '../../meaning/terms.ts';
import { add, addDays, startOf, UNITS, type Unit } from '../../text/time/calendar.ts';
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
import { type Place, termOf } from './terms.ts';

type Period = Extract<Term, { kind: 'period' }>;
type During = Extract<Condition, { kind: 'during' }>;
type Range = Pick<During, 'from' | 'to'>;

/** The periods that a series runs along. */
interface Axis {
  readonly keys: readonly Period[];
  /** The question's conditions, with the period before the first let in. */
  readonly where: readonly Condition[];
  /** For each period, its place in time and then its keys. */
  periods(groups: Relation): Output[];
  /** The first day that was asked for, if earlier ones were let in. */
  readonly from?: string;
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

/** Periods that were named are all that there are. Otherwise they run on, within the dates asked for or else the rows'. */
function calendar(keys: readonly Period[], date: Term, group: Groups, row: Place): Axis {
  const tests = testsOf(date, group.things.where);
  const bounds = rangesIn(tests);
  const [named] = tests
    .flatMap((each) => (each.kind === 'any' ? [rangesIn(each.conditions)] : []))
    .filter((each) => each.length > 0);
  const unit = UNITS.find((each) => keys.some((key) => key.unit === each)) as Unit;
  const [from, last] = daysIn(bounds);
  const before = from && !named ? { from: add(startOf(from, unit), -1, unit), to: startOf(from, unit) } : undefined;
  const spans = named?.map((range) => daysIn([...bounds, range])) ?? [[before?.from, last]];
  const own = {
    min: group.add(measure('min', [termOf(row, date)])),
    max: group.add(measure('max', [termOf(row, date)])),
  };
  function end(day: string | undefined, name: 'min' | 'max', groups: Relation): Expression {
    const overall = measure(name, [own[name]]);
    return day ? value(day) : { kind: 'only', from: summarise(groups, [], [overall]), value: overall };
  }
  const step = unit === 'day' || unit === 'week' ? 'days' : 'months';
  const periods = (groups: Relation): Output[] =>
    spans.map(([first, last]) => {
      const from: Relation = { op: 'spine', step, first: end(first, 'min', groups), last: end(last, 'max', groups) };
      return { from, values: [unit, ...keys.map((key) => key.unit)].map((each) => op(each, field(from, VALUE))) };
    });
  const where = before ? widened(group.things.where, bounds, before) : group.things.where;
  return { keys, where, periods, from: before && from };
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

export function axisOf(group: Groups, row: Place): Axis | undefined {
  const periods = group.keys.filter((key) => key.kind === 'period');
  const dated = periods.filter(({ unit }) => unit !== 'weekday' && unit !== 'hour');
  const date = dated[0]?.term;
  const keys = dated.filter(({ term }) => same(term, date));
  return date ? calendar(keys, date, group, row) : periods[0] && cycle(periods[0], group);
}

export class Series {
  readonly axis: Axis;
  private readonly along: readonly Column[];
  private readonly partition: readonly Column[];
  private readonly earlier: Computed[] = [];
  private readonly borrowed: Computed[] = [];

  constructor(axis: Axis, group: Groups) {
    this.axis = axis;
    this.along = axis.keys.map((key) => group.key(key) as Column);
    this.partition = group.columns.filter((column) => !this.along.includes(column));
  }

  previous(now: Expression): Expression {
    this.earlier.push(computed(op('previous', now)));
    return this.earlier.at(-1) as Computed;
  }

  /** What the other periods have, for a period with no rows. */
  inAnyPeriod(own: Expression): Expression {
    this.borrowed.push(computed(op('max', own)));
    return this.borrowed.at(-1) as Computed;
  }

  filled(found: Relation): Relation {
    const { axis, along, partition } = this;
    const groups: Relation = { op: 'extend', from: found, columns: [], isShared: true };
    // The set gives these their values, so the first needs no definition.
    const columns = [computed(literal(null)), ...along];
    const order = columns.map((by) => ({ by }));
    const left = distinct({ op: 'set', how: 'union all', parts: axis.periods(groups), columns }, columns);
    const right = distinct(groups, partition);
    const grid: Relation = partition.length > 0 ? { op: 'join', how: 'inner', left, right, on: [] } : left;
    const all = beside(grid, groups, [...along, ...partition]);
    const whole = windowed(all, this.borrowed, partition, []);
    const first = axis.from && op('toDay', value(axis.from));
    const asked = first ? axis.keys.map(({ unit }, at) => op('>=', along[at] as Column, op(unit, first))) : [];
    return where(windowed(whole, this.earlier, partition, order), asked);
  }
}
