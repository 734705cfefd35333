import { same } from '../../meaning/canonical.ts';
import type { Condition, Term, Things } from '../../meaning/graph.ts';
import { windowed } from '../builders.ts';
import { type Column, type Computed, computed, type Expression, type Measure, measure, op } from '../expressions.ts';
import type { FunctionName } from '../functions.ts';
import { beside, summarise } from '../keys.ts';
import type { Relation, Sort } from '../relations.ts';
import type { Series } from './series.ts';

/** Rows that are being gathered by some keys, and what has been asked of each group so far. */
export class Groups {
  /** The periods that must all have a group, where each needs the ones before. */
  series?: Series;
  /** What is worked out over the groups that are kept. */
  private readonly windows: [Computed, partition: readonly Expression[], order: readonly Sort[]][] = [];
  private readonly measures: Measure[] = [];
  private readonly others: [groups: Relation, keys: readonly Column[]][] = [];

  constructor(
    readonly things: Things,
    readonly keys: readonly Term[],
    readonly columns: readonly Column[],
  ) {}

  /** What the rows must meet, which in a series may be more rows than were asked for. */
  get where(): readonly Condition[] {
    return this.series?.axis.where ?? this.things.where;
  }

  key(term: Term): Column | undefined {
    return this.columns[this.keys.findIndex((key) => same(key, term))];
  }

  add(taken: Measure): Measure {
    this.measures.push(taken);
    return taken;
  }

  /** A value that stands for all of a group's rows. */
  pick(name: FunctionName, value: Expression): Expression {
    const picked = this.add(measure(name, [value]));
    return this.series?.inAnyPeriod(picked) ?? picked;
  }

  /** Takes in the measures of other rows that were gathered by the same keys. */
  adopt(groups: Relation, keys: readonly Column[]): void {
    this.others.push([groups, keys]);
  }

  overAll(part: Expression, within: readonly Expression[]): Expression {
    const whole = computed(op('sum', part));
    this.windows.push([whole, within, []]);
    return whole;
  }

  /** A group whose measure is empty has no place, and takes none from the others. */
  placeBy(sort: Sort): Expression {
    const place = computed(op('rank'));
    this.windows.push([place, [op('empty', sort.by)], [sort]]);
    return op('case', op('present', sort.by), place);
  }

  /** The percentage of the whole that the groups ahead of each have. Those that tie are not ahead of each other. */
  shareAhead(sort: Sort): Expression {
    const soFar = computed(op('sum', sort.by));
    this.windows.push([soFar, [], [sort]]);
    return op('percent', op('-', soFar, this.overAll(sort.by, [sort.by])), this.overAll(sort.by, []));
  }

  across(kept: Relation): Relation {
    return this.windows.reduce((from, [column, partition, order]) => windowed(from, [column], partition, order), kept);
  }

  of(rows: Relation): Relation {
    const groups = this.others.reduce(
      (left, [right, keys]) => beside(left, right, this.columns, keys),
      summarise(rows, this.columns, this.measures),
    );
    return this.series?.filled(groups) ?? groups;
  }
}
