import { createHash, randomUUID } from 'node:crypto';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { SharedFile, Version } from '../../domain/acts/upload/shelf.ts';
import { DataError, unreadable } from '../sources/error.ts';
import { buildSnapshot } from '../sources/snapshot/build.ts';
import { findInputs } from '../sources/snapshot/inputs.ts';
import { openSqlite, quoteName, selectRows } from '../sources/sqlite.ts';
import type { Bucket } from './bucket.ts';

/** Leaves the worker time to fetch the files before, and to store them after. */
const READING_SECONDS = 20;

/** A file that has been fetched, and is not in the bucket yet. */
export interface Arrival {
  readonly version: Version;
  readonly path: string;
}

export interface Built {
  readonly key: string;
  readonly path: string;
  /** The text files and workbooks that it was made from. */
  readonly sheets: readonly string[];
  readonly origins: Readonly<Record<string, string>>;
}

/** A name that is safe as a path and that no reader passes over as hidden. */
const safeName = (name: string): string =>
  name
    .normalize('NFC')
    .replace(/[/\\:\p{Cc}]/gu, ' ')
    .replace(/^[\s.~$]+(?=.*\.)/, '')
    .replace(/^\./, 'table.')
    .replace(/^(.{50}).+(\.\w+)$/u, '$1$2');

export async function arrival(
  folder: string,
  prefix: string,
  body: Buffer,
  { name, ...origin }: Pick<Version, 'name' | 'by' | 'user' | 'at'>,
): Promise<Arrival> {
  const id = randomUUID();
  const hash = createHash('sha256').update(body).digest('hex');
  const version = { name: safeName(name), key: `${prefix}/${id}`, hash, bytes: body.length, ...origin };
  const path = join(folder, id);
  await writeFile(path, body);
  return { version, path };
}

/** Views and triggers are programs, and one from a chat could run for ever. */
function disarm(database: string): void {
  const connection = openSqlite(database);
  try {
    const sql = `SELECT type, name FROM sqlite_schema WHERE type IN ('view', 'trigger')`;
    for (const [type, name] of selectRows(connection, sql))
      connection.exec(`DROP ${type} IF EXISTS ${quoteName(String(name))}`);
  } finally {
    connection.close();
  }
}

/** Makes one snapshot of a channel's files, as if they lay in a folder, so that links between them are found. */
export async function build(
  folder: string,
  prefix: string,
  files: readonly SharedFile[],
  fetch: Bucket['get'],
  seconds = READING_SECONDS,
): Promise<Built> {
  const id = randomUUID();
  const source = join(folder, `${id}.files`);
  await mkdir(source);
  const paths = files.map(({ current }) => join(source, current.name));
  await Promise.all(files.map(({ current }) => fetch(current.key, join(source, current.name))));
  const deadline = performance.now() + seconds * 1000;
  const onProgress = (): void => {
    if (performance.now() > deadline)
      throw new DataError(`The files here take more than ${seconds} s to read. Forget one, or share less.`);
  };
  try {
    // In the order of upload, a table that wants a name that is taken is the one renamed.
    const inputs = paths.map(findInputs);
    const databases = inputs.flatMap((each) => each.databases);
    for (const database of databases) {
      try {
        disarm(database);
      } catch (error) {
        throw unreadable(database, error);
      }
    }
    const path = join(folder, id);
    const sheets = inputs.flatMap((each) => each.sheets);
    const origins = await buildSnapshot('That', { sheets, databases }, path, { onProgress });
    return { key: `${prefix}/${id}`, path, sheets, origins };
  } catch (error) {
    throw error instanceof DataError ? new DataError(error.message.replaceAll(join(source, '/'), '')) : error;
  }
}
