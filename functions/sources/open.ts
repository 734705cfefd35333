import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { LIMITS, MEGABYTE } from '../../domain/tidy/grid.ts';
import type { Contents, Dataset, OpenOptions } from './dataset.ts';
import { causeOf, DataError } from './error.ts';
import { withHistory } from './former-names.ts';
import { addFile, cachedSnapshot } from './snapshot/cache.ts';
import { readContents, writeContents } from './snapshot/format.ts';
import { findInputs } from './snapshot/inputs.ts';
import { openSqlite } from './sqlite.ts';
import { snapshotDatabase } from './sqlite-copy.ts';

export type { Dataset, OpenOptions };

const isPostgresUrl = (source: string): boolean => /^postgres(ql)?:\/\//i.test(source);

/** The YAML reader is loaded only when there is a vocabulary, as it takes longer to load than a question to answer. */
async function vocabularyLayer({ vocabulary }: OpenOptions): Promise<(contents: Contents) => Contents> {
  if (vocabulary === undefined) return (contents) => contents;
  const { layingOver, textOf } = await import('./vocabulary/read.ts');
  return layingOver(textOf(vocabulary), vocabulary);
}

async function contentsOf(file: string): Promise<Contents> {
  const contents = readContents(file);
  const { catalog } = contents;
  if (!catalog.vocabulary || catalog.hiddenLinks) return contents;
  const { lostLinks } = await import('./snapshot/lost-links.ts');
  return { ...contents, catalog: { ...catalog, hiddenLinks: lostLinks(file, catalog) } };
}

/** Opens a CSV, TSV, xlsx or SQLite file, a folder of them, or a `postgres://` URL. The source is only read. */
export async function openData(source: string, options: OpenOptions = {}): Promise<Dataset> {
  const layOver = await vocabularyLayer(options);
  if (isPostgresUrl(source)) return (await import('./postgres/open.ts')).openPostgres(source, options, layOver);
  // Any other URL may hold a password, and so must not be repeated as the name of a missing file.
  if (source.includes('://')) throw new DataError('The only URLs that can be opened begin with postgres://.');
  const inputs = findInputs(source);
  const { file, release } = await cachedSnapshot(source, inputs, options);
  try {
    const asOf = new Date(Math.max(...[...inputs.sheets, ...inputs.databases].map((path) => statSync(path).mtimeMs)));
    const contents = withHistory(file, await contentsOf(file), options, layOver);
    return { ...snapshotDataset(file, contents, options, release), asOf };
  } catch (error) {
    release();
    throw error;
  }
}

/** Call before each turn, so that the catalog of live data keeps up with its tables. */
export async function refreshed(dataset: Dataset): Promise<Dataset> {
  await dataset.refresh?.();
  return dataset;
}

function snapshotDataset(file: string, contents: Contents, { timeoutMs }: OpenOptions, release?: () => void): Dataset {
  const database = snapshotDatabase(file, contents.catalog, timeoutMs);
  const close = async () => {
    database.close();
    release?.();
  };
  return { ...contents, database, file, close };
}

export async function openSnapshot(file: string, options: Pick<OpenOptions, 'timeoutMs'> = {}): Promise<Dataset> {
  return snapshotDataset(file, await contentsOf(file), options);
}

/** Writes one file with the source's tables, catalog and vocabulary. The same content gives the same hash. */
export async function writeSnapshot(source: string, options: OpenOptions, outFile: string): Promise<{ hash: string }> {
  const dataset = await openData(source, options);
  const draft = `${outFile}.${process.pid}.part`;
  try {
    if (!dataset.file) throw new DataError('PostgreSQL is queried live, and has no snapshot.');
    if (statSync(dataset.file).size > LIMITS.snapshotBytes) {
      const limit = LIMITS.snapshotBytes / MEGABYTE;
      throw new DataError(`The tables take more than the ${limit} MB that a worker holds. Use PostgreSQL.`);
    }
    mkdirSync(dirname(outFile), { recursive: true });
    copyFileSync(dataset.file, draft);
    const connection = openSqlite(draft);
    writeContents(connection, dataset);
    connection.close();
    renameSync(draft, outFile);
  } catch (error) {
    throw error instanceof DataError ? error : new DataError(`Cannot write ${outFile}: ${causeOf(error)}.`);
  } finally {
    await dataset.close();
    if (existsSync(draft)) rmSync(draft);
  }
  return { hash: (await addFile(createHash('sha256'), outFile)).digest('hex') };
}
