/** What is worked out on one row of a relation. */
import type { Attribute } from '../catalog/catalog.ts';
import type { Cell } from '../text/cells.ts';
import type { FunctionName } from './functions.ts';
import type { Join, Relation } from './relations.ts';

export interface Call<Argument> {
  readonly kind: 'call';
  readonly name: FunctionName;
  readonly args: readonly Argument[];
  /** How the cells are stored, for a function that reads them. */
  readonly stored?: Attribute;
}

/** A `value` is sent as a parameter. A `literal` is written out, and so is never one of the user's or the data's. */
export type Constant =
  { readonly kind: 'value'; readonly value: Cell } | { readonly kind: 'literal'; readonly value: Cell };

/** A column that a relation adds. It has no name: two are the same only if they are one object. */
export interface Computed {
  readonly kind: 'computed';
  readonly is: Expression;
}

/** A summary of a group. It counts each value of its `grain` once, and has none if repeats do not matter to it. */
export interface Measure extends Computed {
  readonly is: Call<Column | Constant>;
  readonly grain?: readonly Column[];
}

/** A `field` is a column of a scan or a spine. */
export type Column = Computed | { readonly kind: 'field'; readonly of: Relation; readonly name: string };

export type Expression =
  | Column
  | Constant
  | Call<Expression>
  /** Whether the row has a partner there: a semi-join as a test, so that it can be one of several alternatives. */
  | ({ readonly kind: 'matches' } & Pick<Join, 'right' | 'on'>)
  /** A value of a relation that has one row. */
  | { readonly kind: 'only'; readonly from: Relation; readonly value: Expression };

/** The engine's own mark of a row, as the name of a field. No stored column is called this. */
export const ROW = '';
/** The one field of a spine, and of a function that gives rows. */
export const VALUE = 'value';

export const value = (value: Cell): Constant => ({ kind: 'value', value });
export const literal = (value: Cell): Constant => ({ kind: 'literal', value });
export const field = (of: Relation, name: string): Column => ({ kind: 'field', of, name });
export const computed = (is: Expression): Computed => ({ kind: 'computed', is });

export const call = <Argument = Expression>(name: FunctionName, ...args: Argument[]): Call<Argument> => ({
  kind: 'call',
  name,
  args,
});

export const op = call<Expression>;

export const asColumn = (expression: Expression): Column =>
  expression.kind === 'field' || expression.kind === 'computed' ? expression : computed(expression);

export const isSame = (a: Expression, b: Expression): boolean =>
  a === b || (a.kind === 'field' && b.kind === 'field' && a.of === b.of && a.name === b.name);

export const and = (tests: readonly Expression[]): Expression =>
  tests.length > 1 ? op('and', ...tests) : (tests[0] ?? op('true'));

export const orZero = (number: Expression): Expression => op('coalesce', number, literal(0));

export const measure = (name: FunctionName, args: readonly Expression[], grain?: readonly Expression[]): Measure => ({
  kind: 'computed',
  is: call(name, ...args.map((each) => (each.kind === 'literal' ? each : asColumn(each)))),
  grain: grain?.map(asColumn),
});
