/** The whole algebra. Every question is lowered to these, and rows have no order but in a limit or the final output. */
import type { Column, Computed, Expression, Measure } from './expressions.ts';

export interface Sort {
  readonly by: Expression;
  readonly descending?: boolean;
}

export interface Scan {
  readonly op: 'scan';
  /** A stored table's name, after its schema's if it has one, or a function of the row in hand that gives rows. */
  readonly table: readonly string[] | Extract<Expression, { kind: 'call' }>;
  /** Sets of columns in which no two rows agree. */
  readonly keys: readonly (readonly string[])[];
}

export interface Group {
  readonly op: 'group';
  readonly from: Relation;
  readonly by: readonly Column[];
  /** With none, it is just the different values of `by`. */
  readonly measures?: readonly Measure[];
}

/** A column that both sides have is the left's. The right may speak of the left's row. */
export interface Join {
  readonly op: 'join';
  readonly how: 'inner' | 'left' | 'semi' | 'anti';
  readonly left: Relation;
  readonly right: Relation;
  readonly on: readonly (readonly [left: Expression, right: Expression])[];
  readonly emptiesMatch?: boolean;
}

export interface Window {
  readonly op: 'window';
  readonly from: Relation;
  readonly columns: readonly Computed[];
  readonly partition: readonly Expression[];
  readonly order: readonly Sort[];
  /** A summary takes in the row and only so many before it. */
  readonly preceding?: number;
}

/** Some values of each row of a relation, or with no relation just once. */
export interface Output {
  readonly from?: Relation;
  readonly values: readonly Expression[];
  readonly order?: readonly Sort[];
}

export type Relation =
  | Scan
  | { readonly op: 'filter'; readonly from: Relation; readonly test: Expression }
  /** Adds those of the columns that it lacks. One that `isShared` is worked out once, however many others read it. */
  | { readonly op: 'extend'; readonly from: Relation; readonly columns: readonly Column[]; readonly isShared?: boolean }
  | Group
  | Join
  | {
      readonly op: 'set';
      readonly how: 'union' | 'union all' | 'intersect' | 'except';
      readonly parts: readonly Output[];
      readonly columns: readonly Column[];
    }
  | Window
  | { readonly op: 'limit'; readonly from: Relation; readonly order: readonly Sort[]; readonly count: number }
  /** The first day of each period, from the one that holds `first` to the one that holds `last`. */
  | { readonly op: 'spine'; readonly step: 'days' | 'months'; readonly first: Expression; readonly last: Expression };
