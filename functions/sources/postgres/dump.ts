import { quote } from '../../../domain/sql/printer.ts';
import type { TextRow, TextTable } from '../../export/tables.ts';
import { parseAddress } from './address.ts';
import { Connection, type Query, Withdrawn } from './connection.ts';
import { readSystemTables, type SystemTable } from './system-tables.ts';

/** For each batch. A view may do all its work before its first row. */
const TIMEOUT_MS = 10 * 60_000;
const ROWS_PER_FETCH = 2000;

/** Also those that cannot be asked about, such as JSON and bytes. */
const COLUMNS = `SELECT attname::text FROM pg_attribute WHERE attrelid = $1::text::regclass AND attnum > 0 AND NOT attisdropped
  AND has_column_privilege(attrelid, attnum, 'SELECT') ORDER BY attnum`;

async function textTable(query: Query, { schema, name }: SystemTable): Promise<TextTable> {
  const table = `${quote(schema)}.${quote(name)}`;
  const columns = (await query({ sql: COLUMNS, params: [table] })).map(String);
  const cells = columns.map(quote).map((column) => `CASE num_nulls(${column}) WHEN 0 THEN format('%s', ${column}) END`);
  const run = (sql: string) => query({ sql, params: [] }) as Promise<TextRow[]>;
  async function* batches(): AsyncIterable<TextRow[]> {
    await run(`DECLARE dump NO SCROLL CURSOR FOR SELECT ${cells} FROM ${table}`);
    for (
      let rows = await run(`FETCH ${ROWS_PER_FETCH} FROM dump`);
      rows.length > 0;
      rows = await run(`FETCH ${ROWS_PER_FETCH} FROM dump`)
    )
      yield rows;
    await run('CLOSE dump');
  }
  return { name: schema === 'public' ? name : `${schema}.${name}`, columns, batches: batches() };
}

/** Hands over each table as of one moment, with its cells in the server's own words. */
export async function dumpTables(
  url: string,
  timeZone: string,
  write: (table: TextTable) => Promise<void>,
): Promise<void> {
  const address = parseAddress(url);
  const connection = new Connection(address);
  const dump = async (query: Query) => {
    // A read that fails is otherwise tried again, and what it has written would be written twice.
    for (const table of await readSystemTables(query, address.schemas))
      await textTable(query, table)
        .then(write)
        .catch((cause) => Promise.reject(new Withdrawn('', { cause })));
  };
  await connection
    .inZone(timeZone)
    .read(TIMEOUT_MS, dump)
    .finally(() => connection.close());
}
