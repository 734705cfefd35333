import type { Edit } from '../../../domain/acts/journal.ts';
import { quote } from '../../../domain/sql/printer.ts';
import { applyEdits, type Engine, type LiveWriter } from '../edits.ts';
import { DataError } from '../error.ts';
import { type Query, Withdrawn, type Zoned } from './connection.ts';
import { contained, tableOf } from './side-effects.ts';

function engineOn(query: Query): Engine {
  return {
    query,
    parameter: '$',
    lock: ' FOR UPDATE',
    // Undoing a deletion brings a row back under its old key.
    insertion: ' OVERRIDING SYSTEM VALUE',
    async columns(edit) {
      const names = await query({
        sql: `SELECT attname FROM pg_attribute
              WHERE attrelid = $1::regclass AND attnum > 0 AND NOT attisdropped AND attgenerated = '' ORDER BY attnum`,
        params: [tableOf(edit)],
      });
      return names.map(([name]) => [String(name), `${quote(String(name))}::text`]);
    },
  };
}

/** New rows with no key get the next number, unless the table numbers them itself. */
async function numbered(edits: readonly Edit[], query: Query): Promise<Edit[]> {
  const result: Edit[] = [];
  for (const edit of edits) {
    const { schema = 'public', table, key } = edit;
    const column = Object.keys(key).find((each) => key[each] === null);
    const sql = `SELECT 1 FROM information_schema.columns WHERE table_schema = $1 AND table_name = $2 AND column_name = $3
                 AND column_default IS NULL AND is_identity = 'NO'`;
    if (!column || (await query({ sql, params: [schema, table, column] })).length === 0) {
      result.push(edit);
      continue;
    }
    const taken = result.filter((each) => each.entity === edit.entity && !each.before).length;
    const [next] = await query({
      sql: `SELECT coalesce(max(${quote(column)}), 0) + $1::int FROM ${tableOf(edit)}`,
      params: [1 + taken],
    });
    result.push({ ...edit, key: { [column]: next?.[0] ?? null } });
  }
  return result;
}

export function postgresWriter(connection: Zoned, timeoutMs: number): LiveWriter {
  return {
    write: (edits, prepared) =>
      connection.write(timeoutMs, async (query) => {
        const whole = await numbered(edits, query);
        const made = await contained(whole, query, () => applyEdits(engineOn(query), whole));
        const [row] = await query({ sql: 'SELECT pg_current_xact_id()::text', params: [] });
        await prepared(made, String(row?.[0])).catch((cause) => {
          throw new Withdrawn('Not recorded', { cause });
        });
        return made;
      }),
    async isCommitted(transaction) {
      const statement = { sql: 'SELECT pg_xact_status($1::xid8)', params: [transaction] };
      const status = (await connection.read(timeoutMs, (query) => query(statement)))[0]?.[0];
      if (status === 'committed' || status === 'aborted') return status === 'committed';
      throw new DataError('PostgreSQL cannot say yet whether that change was made.');
    },
  };
}
