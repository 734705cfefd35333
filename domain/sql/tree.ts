/** A statement, as a tree that is the same for every engine. */
import type { Call, Constant } from './expressions.ts';

export interface Sorted {
  readonly by: Sql;
  readonly descending?: boolean;
}

export type Sql =
  | Constant
  | Call<Sql>
  /** A column of a source, by its stored name or by its place among a query's outputs. */
  | { readonly kind: 'column'; readonly source: number; readonly name: string | number }
  | {
      readonly kind: 'over';
      readonly call: Sql;
      readonly partition: readonly Sql[];
      readonly order: readonly Sorted[];
      readonly preceding?: number;
    }
  /** With no values, whether the query has any rows. */
  | { readonly kind: 'in'; readonly values: readonly Sql[]; readonly query: Select }
  | { readonly kind: 'scalar'; readonly query: Select };

export type Table =
  | { readonly kind: 'stored'; readonly name: readonly string[] }
  | { readonly kind: 'shared'; readonly id: number }
  | { readonly kind: 'queries'; readonly queries: readonly Select[]; readonly between?: string }
  | Call<Sql>;

export interface Source {
  /** Unique in the statement. */
  readonly id: number;
  readonly table: Table;
  readonly isOptional?: boolean;
  readonly on?: readonly Sql[];
}

export interface Select {
  readonly shared?: readonly { readonly id: number; readonly query: Select }[];
  readonly isDistinct?: boolean;
  readonly outputs: readonly Sql[];
  readonly from: readonly Source[];
  readonly where: readonly Sql[];
  readonly groupBy?: readonly Sql[];
  readonly having?: readonly Sql[];
  readonly order?: readonly Sorted[];
  readonly limit?: number;
}
