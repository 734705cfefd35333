import { isDeepStrictEqual } from 'node:util';
import { inferCatalog } from '../../../domain/catalog/infer.ts';
import type { Statement } from '../../../domain/sql/database.ts';
import { type Contents, type Dataset, DEFAULT_TIMEOUT_MS, type OpenOptions } from '../dataset.ts';
import type { EditableDatabase } from '../edits.ts';
import { DataError } from '../error.ts';
import { type Address, parseAddress } from './address.ts';
import { vocabularyFromComments } from './comments.ts';
import { Connection, type Zoned } from './connection.ts';
import { profileTables } from './profile.ts';
import { linksFromOutside, readSystemTables } from './system-tables.ts';
import { postgresWriter } from './writer.ts';

const STALE_AFTER_MS = 5 * 60 * 1000;
const CATALOG_TIMEOUT_MS = 30_000;

async function readContents(connection: Zoned, { name, schemas }: Address): Promise<Contents> {
  const tables = await connection.read(CATALOG_TIMEOUT_MS, (query) => readSystemTables(query, schemas));
  if (tables.length === 0) throw new DataError(`PostgreSQL at ${name} has no tables that this user may read.`);
  const { profiles, guesses } = await profileTables(connection, tables);
  const vocabulary = vocabularyFromComments(tables);
  return {
    catalog: { ...inferCatalog(profiles), ...(vocabulary && { vocabulary }), ...linksFromOutside(tables) },
    guesses,
  };
}

/** Live data. `layOver` applies the vocabulary, each time that the catalog is read. */
export async function openPostgres(
  url: string,
  { timeoutMs = DEFAULT_TIMEOUT_MS, timeZone = 'UTC', writable }: OpenOptions,
  layOver: (contents: Contents) => Contents,
): Promise<Dataset> {
  const address = parseAddress(url);
  const connection = new Connection(address);
  const read = async () => layOver(await readContents(connection.inZone(timeZone), address));
  let contents = await read().catch((error) => connection.close().then(() => Promise.reject(error)));
  let staleAt = Date.now() + STALE_AFTER_MS;

  const run = (zoned: Zoned, { sql, params, exact }: Statement, limit: number) =>
    zoned.read(timeoutMs, async (query) => {
      const cap = Number.isFinite(limit) ? limit + 1 : 'ALL';
      const rows = await query({ sql: `SELECT * FROM (${sql}) AS answer LIMIT ${cap}`, params, exact });
      if (rows.length <= limit) return { rows, total: rows.length };
      const [count] = await query({ sql: `SELECT count(*) FROM (${sql}) AS answer`, params });
      return { rows: rows.slice(0, limit), total: Number(count?.[0]) };
    });

  function inZone(zone: string): EditableDatabase {
    const zoned = connection.inZone(zone);
    return {
      dialect: 'postgres',
      inZone,
      writer: writable ? postgresWriter(zoned, timeoutMs) : undefined,
      run: (statement, limit) =>
        run(zoned, statement, limit).catch((error) => {
          // A query that the server refuses is the first sign of a changed table.
          if (error instanceof DataError) staleAt = 0;
          throw error;
        }),
    };
  }

  return {
    get catalog() {
      return contents.catalog;
    },
    get guesses() {
      return contents.guesses;
    },
    database: inZone(timeZone),
    async refresh() {
      if (Date.now() < staleAt) return;
      const fresh = await read();
      if (!isDeepStrictEqual(fresh, contents)) contents = fresh;
      staleAt = Date.now() + STALE_AFTER_MS;
    },
    close: () => connection.close(),
  };
}
