import { statSync } from 'node:fs';
import type { Layout } from '../../../domain/acts/change/rewriting/layout.ts';
import type { Contents } from '../dataset.ts';
import { DataError, unreadable } from '../error.ts';
import { OWN_TABLE, openSqlite, type Sqlite, selectRows } from '../sqlite.ts';

const FORMAT = 1;

/** Only an export needs `layouts`, and it makes its own snapshot, so one that is sent anywhere goes without. */
export function writeContents(connection: Sqlite, { catalog, guesses }: Contents, layouts?: readonly Layout[]): void {
  // The old catalog may have columns that the new one hides, and must not linger in free pages.
  connection.exec(`PRAGMA secure_delete = ON; DROP TABLE IF EXISTS ${OWN_TABLE}`);
  connection.exec(`CREATE TABLE ${OWN_TABLE} (format INTEGER NOT NULL, contents TEXT NOT NULL)`);
  connection
    .prepare(`INSERT INTO ${OWN_TABLE} VALUES (?, ?)`)
    .run(FORMAT, JSON.stringify({ catalog, guesses, layouts }));
}

export const isSnapshot = (connection: Sqlite): boolean =>
  selectRows(connection, 'SELECT 1 FROM sqlite_schema WHERE name = ?1', [OWN_TABLE]).length > 0;

export function readContents(file: string): Contents & { readonly layouts?: readonly Layout[] } {
  let connection: Sqlite | undefined;
  try {
    statSync(file);
    connection = openSqlite(file, { readOnly: true });
    if (!isSnapshot(connection)) throw new DataError(`${file} is not a Parsley snapshot.`);
    const format = Number(selectRows(connection, `SELECT format FROM ${OWN_TABLE}`)[0]?.[0]);
    if (format > FORMAT) throw new DataError(`${file} is from a newer Parsley (format ${format}). Upgrade to open it.`);
    return JSON.parse(String(selectRows(connection, `SELECT contents FROM ${OWN_TABLE}`)[0]?.[0]));
  } catch (error) {
    throw unreadable(file, error);
  } finally {
    connection?.close();
  }
}
