import { type Filter, type Held, ROWID, type Stored } from '../../domain/acts/change/merge/tables.ts';
import type { Cell } from '../../domain/text/cells.ts';
import { eachRow, listTables, quoteName, type Sqlite, selectRows } from './sqlite.ts';

export function storedIn(connection: Sqlite): Stored {
  const tables = listTables(connection);
  const columns = new Map(tables.map(({ name, columns }) => [name, columns.map((column) => column.name)]));
  const idOf = (table: string): string => (tables.find(({ name }) => name === table)?.hasRowid ? '_rowid_' : 'NULL');
  const single = (sql: string): number => Number(selectRows(connection, sql)[0]?.[0] ?? 0);
  const lastId = (table: string): number => single(`SELECT max(${idOf(table)}) FROM ${quoteName(table)}`);

  function* select(table: string, where: string, params: readonly Cell[], most = -1): Generator<Held> {
    const names = columns.get(table) ?? [];
    const sql = `SELECT ${idOf(table)}, ${names.map(quoteName)} FROM ${quoteName(table)} WHERE ${where} LIMIT ${most}`;
    for (const [id, ...cells] of eachRow(connection, sql, params))
      yield { id: id as number | null, cells: Object.fromEntries(names.map((name, at) => [name, cells[at] ?? null])) };
  }

  function rows(table: string, filter: Filter, most?: number): Iterable<Held> {
    const own = columns.get(table) ?? [];
    const tests = filter.map(([column, cells], at) => {
      const name = own.includes(column) ? quoteName(column) : column === ROWID ? idOf(table) : 'NULL';
      // The plus leaves it to the column whether its cells are compared as numbers or as text.
      const isIn = `${name} IN (SELECT +value FROM json_each(?${at + 1}))`;
      return cells.includes(null) ? `(${isIn} OR ${name} IS NULL)` : isIn;
    });
    const params = filter.map(([, cells]) => JSON.stringify(cells));
    return select(table, tests.join(' AND ') || '1', params, most);
  }

  function sample(table: string, most: number): Held[] {
    const step = lastId(table) / most;
    const ids = Array.from({ length: most }, (_, at) => Math.ceil((at + 1) * step));
    const spread = step > 1 ? [...rows(table, [[ROWID, ids]])] : [];
    return spread.length > most / 2 ? spread : [...rows(table, [], most)];
  }

  const isUnique = (table: string, column: string): boolean =>
    single(`SELECT count(DISTINCT ${quoteName(column)}) = count(*) FROM ${quoteName(table)}`) === 1;

  return { columns, rows, sample, lastId, isUnique };
}
