import { same } from '../../meaning/canonical.ts';
import type { Condition, Term, Things } from '../../meaning/graph.ts';
import { type Column, type Computed, computed, type Expression, type Measure, measure, op } from '../expressions.ts';
import type { FunctionName } from '../functions.ts';
import { beside, summarise } from '../keys.ts';
import type { Relation } from '../relations.ts';
import type { Series } from './series.ts';

/** Rows that are being gathered by some keys, and what has been asked of each group so far. */
export class Groups {
  /** The periods that must all have a group, where each needs the ones before. */
  series?: Series;
  /** Totals over the groups that are kept. */
  readonly wholes: Computed[] = [];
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

  overAll(part: Expression): Expression {
    const whole = computed(op('sum', part));
    this.wholes.push(whole);
    return whole;
  }

  of(rows: Relation): Relation {
    const groups = this.others.reduce(
      (left, [right, keys]) => beside(left, right, this.columns, keys),
      summarise(rows, this.columns, this.measures),
    );
    return this.series?.filled(groups) ?? groups;
  }
}
