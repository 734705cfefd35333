import { isDeepStrictEqual } from 'node:util';
import { OutOfRange, type Statement } from '../../../domain/sql/database.ts';
import { type CatalogKeeper, type Contents, type Dataset, DEFAULT_TIMEOUT_MS, type OpenOptions } from '../dataset.ts';
import type { EditableDatabase } from '../edits.ts';
import { DataError } from '../error.ts';
import { parseAddress } from './address.ts';
import { keptInBackground } from './background.ts';
import { readCatalog } from './catalog.ts';
import { Connection, type Zoned } from './connection.ts';
import { postgresWriter } from './writer.ts';

/** Live data. `layOver` applies the vocabulary, each time that the catalog has changed. */
export async function openPostgres(
  url: string,
  options: OpenOptions,
  layOver: (contents: Contents) => Contents,
): Promise<Dataset> {
  const address = parseAddress(url);
  const connection = new Connection(address);
  let keeper = options.keeper;
  try {
    const { timeZone = 'UTC' } = options;
    if (!keeper) {
      const at = Date.now();
      const contents = await readCatalog(connection.inZone(timeZone), address);
      keeper = keptInBackground({ contents, at }, address, timeZone);
    }
    return await liveDataset(connection, keeper, options, layOver);
  } catch (error) {
    await Promise.all([keeper?.close?.(), connection.close()]);
    throw error;
  }
}

async function liveDataset(
  connection: Connection,
  keeper: CatalogKeeper,
  { timeoutMs = DEFAULT_TIMEOUT_MS, timeZone = 'UTC', writable }: OpenOptions,
  layOver: (contents: Contents) => Contents,
): Promise<Dataset> {
  let kept = await keeper.latest();
  let contents = layOver(kept.contents);

  const run = (zoned: Zoned, { sql, params, exact, timeoutMs: own }: Statement, limit: number) =>
    zoned.read(own ?? timeoutMs, async (query) => {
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
      catalogAt: () => kept.at,
      writer: writable ? postgresWriter(zoned, timeoutMs) : undefined,
      run: (statement, limit) =>
        run(zoned, statement, limit).catch((error) => {
          // A query that the server refuses is the first sign of a changed table.
          if (error instanceof DataError && !(error instanceof OutOfRange)) keeper.doubt();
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
      const fresh = await keeper.latest();
      if (!isDeepStrictEqual(fresh.contents, kept.contents)) contents = layOver(fresh.contents);
      kept = fresh;
    },
    async close() {
      await Promise.all([keeper.close?.(), connection.close()]);
    },
  };
}
