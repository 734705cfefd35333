import { statSync } from 'node:fs';
import type { Database, Result, Statement } from '../../domain/sql/database.ts';
import { type Cell, type DateOrder, readDate, readNumber } from '../../domain/text/cells.ts';
import { fold, runTogether } from '../../domain/text/fold.ts';
import { itemsIn } from '../../domain/text/items.ts';
import { matchedBy } from '../../domain/text/matching.ts';
import { remembered } from '../../domain/text/remembered.ts';
import { decode } from '../../domain/tidy/cells/encodings.ts';
import { DEFAULT_TIMEOUT_MS } from './dataset.ts';
import { QueryTimeout } from './error.ts';
import { listTables, openSqlite, quoteName, rowReader, type Sqlite, selectRows } from './sqlite.ts';

/** A plain pass over a file of this size takes a second or two. */
const UNGUARDED_BYTES = 256 * 2 ** 20;

function commonest(cells: readonly Cell[]): Cell {
  const counts = new Map<Cell, number>();
  for (const cell of cells) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? null;
}

/** These are the slow part of a pass over a table, so they look at the clock now and then. */
function defineFunctions(connection: Sqlite, check: () => void, zone: () => string): void {
  let calls = 0;
  const define = (name: string, read: (value: unknown, order: DateOrder | null) => Cell | bigint): void => {
    const options = { deterministic: true, useBigIntArguments: true, varargs: true };
    connection.function(name, options, (value: unknown, order: DateOrder | null) => {
      if (++calls % 1024 === 0) check();
      return read(value, order);
    });
  };
  define('fold', (value) => (value === null ? null : fold(String(value))));
  define('run_together', (value) => (value === null ? null : runTogether(String(value))));
  define('bare_name', (value) => (value === null ? null : matchedBy('name', String(value))));
  define('domain_of', (value) => (value === null ? null : matchedBy('domain', String(value))));
  define('commonest', (json) => commonest(JSON.parse(String(json))));
  define('items', (marked, padding) => JSON.stringify(itemsIn(String(marked), String(padding))));
  define('to_number', (value) => {
    if (typeof value === 'string') return readNumber(value);
    return typeof value === 'number' || typeof value === 'bigint' ? value : null;
  });
  define('to_date', (value, order) => (typeof value === 'string' ? readDate(value, order ?? 'ymd') : null));
  const storageOf = remembered((json: string) => JSON.parse(json));
  define('decode', (value, json) => {
    const cell = typeof value === 'bigint' ? Number(value) : value;
    return typeof cell === 'string' || typeof cell === 'number' ? decode(cell, storageOf(json ?? ''), zone()) : null;
  });
}

/**
 * Nothing can interrupt a query from outside, but a function that throws ends it. So each table is hidden behind a
 * view of the same name that calls `check` for about one row in a thousand. Its argument ties the call to that table's loop.
 */
function guardTables(connection: Sqlite, check: () => void): void {
  connection.function('in_time', (_row: unknown) => {
    check();
    return 1;
  });
  for (const { name, hasRowid, columns } of listTables(connection)) {
    const addsRowid = hasRowid && !columns.some((column) => column.name.toLowerCase() === 'rowid');
    const anchor = hasRowid ? '_rowid_' : quoteName(columns[0]?.name ?? '');
    connection.exec(
      `CREATE TEMP VIEW ${quoteName(name)} AS SELECT *${addsRowid ? ', _rowid_ AS rowid' : ''}
       FROM main.${quoteName(name)} WHERE random() & 1023 OR in_time(typeof(${anchor}))`,
    );
  }
}

/** Values are parameters, so questions of one shape share a statement. A turn may run six. */
const MOST_PREPARED = 1000;

/** One pass over a modest table cannot run away, and is spared the guard, which would slow it by half. */
function isSinglePass(connection: Sqlite, sql: string): boolean {
  const steps = connection.prepare(`EXPLAIN QUERY PLAN ${sql}`).all();
  return steps.filter(({ detail }) => /^(SCAN|SEARCH) /.test(detail)).length <= 1;
}

/** Read-only queries on a SQLite file, each stopped with a `QueryTimeout` at its deadline. */
export function sqliteDatabase(
  file: string,
  timeoutMs = DEFAULT_TIMEOUT_MS,
): Database & { inZone(timeZone: string): Database; close(): void } {
  let [deadline, zone] = [0, 'UTC'];
  const check = () => {
    if (performance.now() > deadline) throw new QueryTimeout(timeoutMs);
  };
  const connect = () => {
    const connection = openSqlite(file, { readOnly: true });
    defineFunctions(connection, check, () => zone);
    return connection;
  };
  const plain = connect();
  const isModest = statSync(file).size <= UNGUARDED_BYTES;
  const guarded = connect();
  guardTables(guarded, check);

  const prepared = remembered((sql) => {
    const connection = isModest && isSinglePass(plain, sql) ? plain : guarded;
    return { connection, read: rowReader(connection, sql) };
  }, MOST_PREPARED);

  function query({ sql, params }: Statement, limit: number): Result {
    const { connection, read } = prepared(sql);
    const rows: Cell[][] = read(params, limit + 1);
    if (rows.length <= limit) return { rows, total: rows.length };
    const total = selectRows(connection, `SELECT count(*) FROM (${sql})`, params)[0]?.[0];
    return { rows: rows.slice(0, limit), total: Number(total) };
  }

  const inZone = (timeZone: string): Database => ({
    dialect: 'sqlite',
    async run(statement, limit) {
      [deadline, zone] = [performance.now() + timeoutMs, timeZone];
      try {
        return query(statement, limit);
      } catch (error) {
        // The driver may wrap what a function throws.
        check();
        throw error;
      }
    },
  });

  return {
    ...inZone('UTC'),
    inZone,
    close() {
      for (const connection of [plain, guarded]) if (connection.isOpen) connection.close();
    },
  };
}
