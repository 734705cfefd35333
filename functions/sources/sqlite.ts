import { createRequire } from 'node:module';
import type { DatabaseSync, DatabaseSyncInstance } from '@photostructure/sqlite';
import type { Cell } from '../../domain/text/cells.ts';

export type Sqlite = DatabaseSyncInstance;
type Driver = { readonly DatabaseSync: typeof DatabaseSync };

let driver: Driver | undefined;

/** Node's own module announces on stderr that it is experimental, which is nothing that a user can act on. */
function builtIn(): Driver | undefined {
  const { emitWarning } = process;
  process.emitWarning = () => {};
  try {
    return process.getBuiltinModule?.('node:sqlite') as Driver | undefined;
  } finally {
    process.emitWarning = emitWarning;
  }
}

function loadDriver(): Driver {
  const own = builtIn();
  // Early releases of Node's module cannot return rows as arrays.
  const complete = own && 'setReturnArrays' in new own.DatabaseSync(':memory:').prepare('SELECT 1');
  return complete ? own : createRequire(import.meta.url)('@photostructure/sqlite');
}

/** What another process would `require` for the same driver. */
export function driverName(): string {
  driver ??= loadDriver();
  return driver === builtIn() ? 'node:sqlite' : createRequire(import.meta.url).resolve('@photostructure/sqlite');
}

/** A connection with the API of `node:sqlite`, from its backport where Node has none. */
export function openSqlite(
  path: string,
  options: { readOnly?: boolean; enableDoubleQuotedStringLiterals?: boolean } = {},
): Sqlite {
  driver ??= loadDriver();
  return new driver.DatabaseSync(path, { ...options, enableForeignKeyConstraints: false });
}

export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** An integer too big for a number keeps its digits as text. */
function toCell(value: unknown): Cell {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  return value instanceof Uint8Array ? `(${value.length} bytes)` : (value as Cell);
}

function rowStream(connection: Sqlite, sql: string): (params: readonly Cell[]) => Generator<Cell[]> {
  const statement = connection.prepare(sql);
  statement.setReturnArrays(true);
  statement.setReadBigInts(true);
  statement.setAllowUnknownNamedParameters(true);
  return function* (params) {
    // Node binds every number as a real, and 7.0 does not equal the text '7'.
    const bound = params.map((value, i) => [`?${i + 1}`, Number.isSafeInteger(value) ? BigInt(value ?? 0) : value]);
    for (const row of statement.iterate(Object.fromEntries(bound))) yield row.map(toCell);
  };
}

export const eachRow = (connection: Sqlite, sql: string, params: readonly Cell[]): Iterable<Cell[]> =>
  rowStream(connection, sql)(params);

/** A statement that is prepared once, and may be run many times. */
export function rowReader(connection: Sqlite, sql: string): (params: readonly Cell[], limit?: number) => Cell[][] {
  const stream = rowStream(connection, sql);
  return (params, limit = Infinity) => {
    const rows: Cell[][] = [];
    for (const row of stream(params)) if (rows.push(row) >= limit) break;
    return rows;
  };
}

export function selectRows(connection: Sqlite, sql: string, params: readonly Cell[] = [], limit = Infinity): Cell[][] {
  return rowReader(connection, sql)(params, limit);
}

export interface SqliteTable {
  readonly name: string;
  readonly isView: boolean;
  readonly hasRowid: boolean;
  /** `pk` is the column's place in the primary key, from 1, or else 0. `hidden` is 2 or 3 if it is generated. */
  readonly columns: readonly {
    readonly name: string;
    readonly type: string;
    readonly pk: number;
    readonly hidden: number;
  }[];
}

/** The table in which a snapshot keeps its catalog. */
export const OWN_TABLE = '_parsley';
/** Which columns of a tidy table and a written one hold the same values, and which of their rows do. */
export const [TIES, ORIGINS] = ['_parsley_ties', '_parsley_origins'];

/** The user's tables and views, in the order in which they were made. */
export function listTables(connection: Sqlite): SqliteTable[] {
  const tables = connection
    .prepare(
      `SELECT list.name, list.type, list.wr FROM pragma_table_list AS list JOIN sqlite_schema AS made USING (name)
       WHERE list.schema = 'main' AND list.type IN ('table', 'view') AND made.type = list.type
         AND list.name NOT LIKE 'sqlite\\_%' ESCAPE '\\' AND list.name NOT IN (?, ?, ?) ORDER BY made.rowid`,
    )
    .all(OWN_TABLE, TIES, ORIGINS);
  const columns = connection.prepare(`SELECT name, type, pk, hidden FROM pragma_table_xinfo(?, 'main')`);
  return tables.flatMap(({ name, type, wr }) => {
    try {
      return [{ name, isView: type === 'view', hasRowid: type === 'table' && !wr, columns: columns.all(name) }];
    } catch {
      // A view of something that is gone has no columns to ask about.
      return [];
    }
  });
}
