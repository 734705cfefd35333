/** Which stored row each row of a changed copy once was. SQLite's own numbers do not tell, as it gives them out again. */
import type { RowChange } from '../../domain/acts/change/rewriting/revision.ts';
import type { Row } from '../../domain/text/cells.ts';
import { listTables, openSqlite, quoteName, type Sqlite, selectRows } from '../sources/sqlite.ts';

const LOG = '_parsley_touched';

/** Has a copy that nothing has changed yet note each write to some tables, whatever makes it. */
export function track(copy: string, tables: readonly string[]): void {
  const connection = openSqlite(copy);
  try {
    const columnsOf = new Map(listTables(connection).map(({ name, columns }) => [name, columns]));
    connection.exec(`PRAGMA synchronous = OFF; BEGIN; CREATE TABLE ${LOG} (place, event, id, content)`);
    for (const [place, table] of tables.entries()) {
      for (const [event, row] of Object.entries({ INSERT: 'new', UPDATE: 'new', DELETE: 'old' })) {
        const content = columnsOf.get(table)?.map(({ name }) => `(quote(${row}.${quoteName(name)}) || ',')`);
        connection.exec(`CREATE TRIGGER "${LOG} ${place} ${event}" AFTER ${event} ON ${quoteName(table)} BEGIN
          INSERT INTO ${LOG} VALUES (${place}, '${event}', ${row}._rowid_, ${content?.join(' || ')}); END`);
      }
    }
    connection.exec('COMMIT');
  } finally {
    connection.close();
  }
}

export function rowFinder(connection: Sqlite, table: string): (id: number) => Row | undefined {
  const statement = connection.prepare(`SELECT * FROM ${quoteName(table)} WHERE _rowid_ = ?`);
  return (id) => statement.get(id);
}

/** `place` is the table's among those tracked. A row that comes back just as it was deleted is the same row. */
export function changesIn(original: Sqlite, copy: Sqlite, table: string, place: number): RowChange[] {
  const origins = new Map<number, number | undefined>();
  const deleted = new Map<unknown, (number | undefined)[]>();
  const events = selectRows(copy, `SELECT event, id, content FROM ${LOG} WHERE place = ?1 ORDER BY rowid`, [place]);
  for (const [event, cell, content] of events) {
    const id = Number(cell);
    const origin = event === 'INSERT' ? deleted.get(content)?.pop() : origins.has(id) ? origins.get(id) : id;
    origins.delete(id);
    if (event === 'DELETE') deleted.set(content, [...(deleted.get(content) ?? []), origin]);
    else origins.set(id, origin);
  }
  const [was, is] = [rowFinder(original, table), rowFinder(copy, table)];
  const now = [...origins].sort(([a], [b]) => a - b);
  return [
    ...[...deleted.values()].flat().flatMap((id) => (id === undefined ? [] : { id, before: was(id) })),
    ...now.map(([at, id]) => ({ id, before: id === undefined ? undefined : was(id), after: is(at) })),
  ];
}
