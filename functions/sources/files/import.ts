import { open } from 'node:fs/promises';
import { basename } from 'node:path';
import { conventionsOf } from '../../../domain/tidy/cells/conventions.ts';
import { COVER_SHEET, NAME_LITTER, NOTE } from '../../../domain/tidy/cells/words.ts';
import { claimName, type Grid, LIMITS, type Report, refusal, tidy } from '../../../domain/tidy/grid.ts';
import { type Survey, survey } from '../../../domain/tidy/survey.ts';
import { columnsOf, withReaders } from '../../../domain/tidy/table.ts';
import { count, quote } from '../../../domain/tidy/wording.ts';
import { DataError, unreadable } from '../error.ts';
import { listTables, openSqlite, type Sqlite } from '../sqlite.ts';
import { openDelimited } from './decoding/delimited.ts';
import { Draft } from './draft.ts';
import { checkSize } from './size.ts';
import type { Summary } from './summary.ts';
import { writeTable } from './writer.ts';

/** What a file showed about a column, or with none about its table, that its stored values no longer do. */
export interface Hint {
  readonly table: string;
  readonly column?: string;
  /** A table's name without what saving its file added. */
  readonly subject?: string;
  readonly unit?: string;
  readonly currency?: string;
  readonly dayFirst?: boolean;
  readonly openOrder?: boolean;
  readonly utc?: boolean;
  /** A guess that every answer resting on it must state. */
  readonly caveat?: string;
}

/** By table and then by column. */
export type Summaries = Map<string, Map<string, Summary>>;

interface Job {
  readonly database: Sqlite;
  readonly tables: Set<string>;
  readonly hints: Hint[];
  readonly summaries: Summaries;
  readonly report: Report;
  progress(verb: string, grid: Grid): (rows: number) => void;
}

const ZIP = '504b0304';
/** The container of .xls files, and of any workbook with a password. */
const COMPOUND_FILE = 'd0cf11e0';
const ROWS_PER_NOTE = 50_000;

async function headOf(path: string): Promise<Buffer> {
  checkSize(path);
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(4096));
    return buffer.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}

async function surveyAll(grids: readonly Grid[], draft: Draft, job: Job): Promise<Survey[]> {
  const surveys: Survey[] = [];
  for (const grid of grids) {
    let found = await survey(grid, 1, job.progress('Reading', grid), surveys.length === 0 ? draft.add : undefined);
    if (!found) job.report(grid.source, 'Left out, because it is empty.');
    while (found) {
      if (job.tables.size + surveys.push(found) > LIMITS.tables) {
        throw refusal(grid.source, null, `there are more than the limit of ${LIMITS.tables} tables`);
      }
      found = found.next ? await survey(grid, found.next, job.progress('Reading', grid)) : undefined;
    }
  }
  const isCover = ({ grid, names, profiles }: Survey) =>
    Math.max(names.length, profiles.length) === 1 && (COVER_SHEET.test(grid.name) || NOTE.test(names[0] ?? ''));
  if (surveys.every(isCover)) return surveys;
  for (const { grid } of surveys.filter(isCover)) job.report(grid.source, 'One column of notes is left out.');
  return surveys.filter((found) => !isCover(found));
}

/** All the tables of a file are surveyed before any is kept, since one may settle how another writes its dates. */
async function importGrids(grids: readonly Grid[], job: Job): Promise<void> {
  const draft = new Draft(job.database);
  const tables = (await surveyAll(grids, draft, job)).map((found) => ({
    found,
    columns: columnsOf(found, job.report),
  }));
  const conventions = conventionsOf(tables.flatMap(({ columns }) => columns));
  for (const { found, columns } of tables) {
    const { grid } = found;
    for (const guess of [...found.guesses, ...found.caveats]) job.report(grid.source, guess);
    if (columns.length === 0) throw refusal(grid.source, null, 'it has no headings and no values');
    // SQLite keeps names that start with sqlite_ for itself.
    const wanted = tidy(grid.name).replace(/^(sqlite)_/i, '$1 ') || 'Table';
    const table = claimName(wanted, job.tables);
    if (table !== wanted)
      job.report(grid.source, `The name ${quote(wanted)} is taken, so this table is ${quote(table)}.`);

    const doubts = found.caveats.map((doubt) => `${grid.source}: ${doubt}`).join(' ');
    const subject = table.replace(NAME_LITTER, '');
    const hint = { ...(doubts && { caveat: doubts }), ...(subject !== table && subject && { subject }) };
    if (hint.caveat || hint.subject) job.hints.push({ table, ...hint });

    const typed = withReaders(columns, conventions, grid);
    for (const { heading, reader } of typed) {
      const { unit, currency, dayFirst, openOrder, utc, guesses, caveats } = reader;
      for (const guess of [...guesses, ...caveats]) job.report(grid.source, guess);
      const caveat = caveats.join(' ');
      const hint = {
        ...(unit && { unit }),
        ...(currency && { currency }),
        ...(dayFirst && { dayFirst }),
        ...(openOrder && { openOrder }),
        ...(utc && { utc }),
        ...(caveat && { caveat }),
      };
      if (Object.keys(hint).length > 0) job.hints.push({ table, column: heading.name, ...hint });
    }
    const stored =
      draft.settle(table, found, typed) ??
      (await writeTable(job.database, table, found, typed, job.progress('Storing', grid)));
    job.summaries.set(table, stored);
  }
}

/** Goes by a file's content, since exports often have the wrong extension. */
async function importFile(path: string, head: Buffer, job: Job): Promise<void> {
  const signature = head.toString('hex', 0, 4);
  if (signature === COMPOUND_FILE) {
    throw refusal(basename(path), null, 'it is an old .xls workbook, or has a password. Save it as .xlsx with none');
  }
  if (signature !== ZIP) return importGrids([await openDelimited(path, head, job.report)], job);
  // The ZIP and XML readers take a while to load, and most files need neither.
  const [{ openArchive }, { openSheets }] = await Promise.all([
    import('./decoding/archive.ts'),
    import('./decoding/workbook.ts'),
  ]);
  const archive = await openArchive(path, basename(path));
  try {
    await importGrids(await openSheets(archive, path, job.report), job);
  } finally {
    archive.close();
  }
}

/** The tables that have no file yet are this one's. */
export function noteOrigins(database: Sqlite, path: string, origins: Map<string, string>): void {
  for (const { name } of listTables(database)) if (!origins.has(name)) origins.set(name, basename(path));
}

/** Adds CSV, TSV and xlsx files to a SQLite file as typed tables: all of them, or none and a `DataError`. */
export async function importFiles(
  paths: readonly string[],
  outFile: string,
  onProgress?: (note: string) => void,
): Promise<{ guesses: string[]; hints: Hint[]; summaries: Summaries; origins: Map<string, string> }> {
  const naming = (path: string) => (error: unknown) => Promise.reject(unreadable(path, error));
  const files = [];
  for (const path of paths) files.push({ path, head: await headOf(path).catch(naming(path)) });

  const guesses: string[] = [];
  const database = openSqlite(outFile);
  try {
    database.exec('PRAGMA page_size = 16384; PRAGMA journal_mode = MEMORY; PRAGMA synchronous = OFF; BEGIN');
    const existing = database.prepare('SELECT name FROM sqlite_schema').all();
    const job: Job = {
      database,
      tables: new Set(existing.map(({ name }) => String(name).toLowerCase())),
      hints: [],
      summaries: new Map(),
      report: (source, guess) => guesses.push(`${source}: ${guess}`),
      progress(verb, { source }) {
        let due = 0;
        return (rows) => {
          if (rows < due) return;
          due = rows + ROWS_PER_NOTE;
          onProgress?.(`${verb} ${source}: ${count(rows)} rows`);
        };
      },
    };
    const origins = new Map<string, string>();
    for (const { path, head } of files) {
      await importFile(path, head, job).catch(naming(path));
      noteOrigins(database, path, origins);
    }
    if (job.tables.size === 0) throw new DataError(['There is no table to read.', ...guesses].join(' '));
    database.exec('COMMIT');
    return { guesses, hints: job.hints, summaries: job.summaries, origins };
  } finally {
    database.close();
  }
}
