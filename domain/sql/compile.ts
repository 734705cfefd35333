import { columnsOf, orderOf } from '../meaning/columns.ts';
import { withCurrencies } from '../meaning/currencies.ts';
import type { Question, Term } from '../meaning/graph.ts';
import type { Schema } from '../meaning/schema.ts';
import type { Database, Statement } from './database.ts';
import { dialects } from './dialects.ts';
import { Writer } from './scope.ts';
import { selectSql } from './select.ts';

/** The statement that answers a question. Every value from the user is a parameter. */
export function compile(
  question: Question,
  schema: Schema,
  dialect: Database['dialect'],
  columns: readonly Term[] = withCurrencies(columnsOf(question, schema), schema),
): Statement {
  const write = (writer: Writer): Statement => {
    const sql = selectSql(writer, question.things, columns, {
      order: orderOf(question),
      distinct: question.distinct,
      itemised: question.show.length === 1 ? question.show : [],
    });
    return { sql, params: writer.params };
  };
  const draft = new Writer(schema, dialects[dialect]);
  write(draft);
  // A table is named before it is known whether it needs numbering, or which columns of a view are read.
  return write(new Writer(schema, dialects[dialect], draft));
}
