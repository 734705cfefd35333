import { inferCatalog } from '../../../domain/catalog/infer.ts';
import type { Contents } from '../dataset.ts';
import { DataError } from '../error.ts';
import type { Address } from './address.ts';
import { vocabularyFromComments } from './comments.ts';
import { Connection, type Zoned } from './connection.ts';
import { profileTables } from './profile.ts';
import { linksFromOutside, readSystemTables } from './system-tables.ts';

/** For all of the reading, however many tables and views there are. */
export const CATALOG_DEADLINE_MS = 15_000;
export const STALE_AFTER_MS = 5 * 60_000;

export interface Reading {
  readonly timeZone?: string;
  readonly deadlineMs?: number;
  readonly signal?: AbortSignal;
}

export async function readCatalog(
  connection: Zoned,
  { name, schemas }: Address,
  { deadlineMs = CATALOG_DEADLINE_MS, signal }: Reading = {},
): Promise<Contents> {
  const end = performance.now() + deadlineMs;
  const tables = await connection.read(deadlineMs, (query) => readSystemTables(query, schemas));
  if (tables.length === 0) throw new DataError(`PostgreSQL at ${name} has no tables that this user may read.`);
  const timeLeft = (): number => (signal?.aborted ? 0 : end - performance.now());
  const { profiles, guesses } = await profileTables(connection, tables, timeLeft);
  const vocabulary = vocabularyFromComments(tables);
  return {
    catalog: { ...inferCatalog(profiles), ...(vocabulary && { vocabulary }), ...linksFromOutside(tables) },
    guesses,
  };
}

/** On a connection of its own, so that no question waits behind it. */
export function readCatalogAside(address: Address, reading: Reading = {}): Promise<Contents> {
  const connection = new Connection(address);
  return readCatalog(connection.inZone(reading.timeZone ?? 'UTC'), address, reading).finally(() => connection.close());
}
