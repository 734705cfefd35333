/** Things are found from a sample, so the rest of a table may give one of them two amounts. */
import type { Attribute } from '../catalog/catalog.ts';
import { conceptsIn } from '../meaning/concepts.ts';
import type { Question } from '../meaning/graph.ts';
import type { Schema } from '../meaning/schema.ts';
import { attributeTerm, HERE } from '../meaning/terms.ts';
import { where } from './builders.ts';
import { statementOf } from './compile.ts';
import type { Database } from './database.ts';
import { literal, measure, op } from './expressions.ts';
import { summarise } from './keys.ts';
import { Scope } from './lowering/scope.ts';
import { termOf } from './lowering/terms.ts';
import { isFilled } from './lowering/views.ts';

/** An amount that counts once for each thing, and how many of the things have rows that disagree on it. */
export interface Dispute {
  readonly amount: Attribute;
  readonly count: number;
}

/** A 0 is no rival, since that is how some exports fill an order's later lines. */
async function disputeOn(amount: Attribute, rows: string, schema: Schema, database: Database): Promise<Dispute> {
  const scope = new Scope(schema, { entity: rows });
  const keys = schema.entity(amount.entity).key.map((id) => scope.root.column(schema.attribute(id).column));
  const value = op('nullIf', termOf({ scope, at: HERE }, attributeTerm(amount.id)), literal(0));
  const [least, most, disputed] = [measure('min', [value]), measure('max', [value]), measure('count', [], keys)];
  const things = where(summarise(scope.where(keys.map(isFilled)), keys, [least, most]), [op('<>', least, most)]);
  const statement = statementOf({ from: summarise(things, [], [disputed]), values: [disputed] }, database.dialect);
  const count = (await database.run(statement, 1)).rows[0]?.[0];
  return { amount, count: Number(count) };
}

/** Checked when a question uses the amount, and so on the rows as they are now, and at no cost to loading. */
export async function disputesIn(question: Question, schema: Schema, database: Database): Promise<Dispute[]> {
  const disputes: Dispute[] = [];
  for (const id of conceptsIn(question)) {
    const amount = schema.findAttribute(id);
    const view = amount?.role === 'measure' && !amount.sums ? schema.entity(amount.entity).view : undefined;
    if (amount && view?.kind === 'repeated') disputes.push(await disputeOn(amount, view.rows, schema, database));
  }
  return disputes.filter(({ count }) => count > 0);
}
