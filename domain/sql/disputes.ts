/** Things are found from a sample, so the rest of a table may give one of them two amounts. */
import type { Attribute } from '../catalog/catalog.ts';
import { conceptsIn } from '../meaning/concepts.ts';
import type { Question } from '../meaning/graph.ts';
import type { Schema } from '../meaning/schema.ts';
import { attributeTerm, HERE } from '../meaning/terms.ts';
import type { Database } from './database.ts';
import { dialects } from './dialects.ts';
import { Scope, Writer } from './scope.ts';
import { termSql } from './terms.ts';

/** An amount that counts once for each thing, and how many of the things have rows that disagree on it. */
export interface Dispute {
  readonly amount: Attribute;
  readonly count: number;
}

/** A 0 is no rival, since that is how some exports fill an order's later lines. */
async function disputeOn(amount: Attribute, rows: string, schema: Schema, database: Database): Promise<Dispute> {
  const writer = new Writer(schema, dialects[database.dialect]);
  const scope = new Scope(writer, rows);
  const keys = schema.entity(amount.entity).key.map((id) => scope.column(HERE, schema.attribute(id)));
  const value = `NULLIF(${termSql({ scope, at: HERE }, attributeTerm(amount.id))}, 0)`;
  const filled = keys.map((sql) => `${writer.dialect.text(sql)} <> ''`).join(' AND ');
  const disputed = `SELECT 1 FROM ${scope.from} WHERE ${filled} GROUP BY ${keys.join(', ')} HAVING MIN(${value}) <> MAX(${value})`;
  const sql = `SELECT COUNT(*) FROM (${disputed}) ${writer.alias()}`;
  const {
    rows: [[count] = []],
  } = await database.run({ sql, params: writer.params }, 1);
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
