/** Meaning to relations, relations to the SQL tree, the tree to text. Every value from the user is a parameter. */

import { columnsOf, orderOf } from '../meaning/columns.ts';
import { perCurrency, withCurrencies } from '../meaning/currencies.ts';
import type { Question, Term, Things } from '../meaning/graph.ts';
import type { Schema } from '../meaning/schema.ts';
import { HERE } from '../meaning/terms.ts';
import type { Database, Statement } from './database.ts';
import { postgres } from './dialects/postgres.ts';
import { sqlite } from './dialects/sqlite.ts';
import { asColumn } from './expressions.ts';
import type { Dialect } from './functions.ts';
import { distinct, isKeyedBy } from './keys.ts';
import { membership } from './lowering/conditions.ts';
import { Scope } from './lowering/scope.ts';
import { select } from './lowering/select.ts';
import { plan } from './planner.ts';
import { print } from './printer.ts';
import type { Output } from './relations.ts';

export const dialects: Record<Database['dialect'], Dialect> = { sqlite, postgres };

export const statementOf = (output: Output, dialect: Database['dialect']): Statement =>
  print(plan(output), dialects[dialect]);

/** The statement that answers a question, with no more rows than `most`. */
export function compile(
  question: Question,
  schema: Schema,
  dialect: Database['dialect'],
  columns: readonly Term[] = withCurrencies(columnsOf(question, schema), schema),
  most?: number,
): Statement {
  const { from, values, order } = select(schema, question.things, columns, { ...question, order: orderOf(question) });
  if (most === undefined) return statementOf({ from, values, order }, dialect);
  return statementOf({ from: { op: 'limit', from, order, count: most }, values, order }, dialect);
}

/** The statement that is run for a question, which may be for each currency. */
export const statementFor = (question: Question, schema: Schema, { dialect }: Database): Statement =>
  compile(perCurrency(question, schema), schema, dialect);

/** Every cell of some things as it is stored, in the order of their keys. A table with no key ends with its row's mark. */
export function compileCells(things: Things, schema: Schema, dialect: Database['dialect']): Statement {
  const scope = new Scope(schema, things);
  const { attributes, key } = schema.entity(things.entity);
  const rows = scope.where(membership({ scope, at: HERE }, things));
  const identity = scope.identity(HERE);
  const values = [...attributes.map(({ column }) => scope.root.column(column)), ...(key.length > 0 ? [] : identity)];
  const from = isKeyedBy(rows, identity) ? rows : distinct(rows, values.map(asColumn));
  return { ...statementOf({ from, values, order: identity.map((by) => ({ by })) }, dialect), exact: true };
}
