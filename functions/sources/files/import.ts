import { basename, parse } from 'node:path';
import { type Layout, layoutOf } from '../../../domain/acts/change/rewriting/layout.ts';
import { conventionsOf } from '../../../domain/tidy/cells/conventions.ts';
import { COVER_SHEET, NAME_LITTER, NOTE } from '../../../domain/tidy/cells/words.ts';
import { claimName, type Grid, LIMITS, refusal, tableName } from '../../../domain/tidy/grid.ts';
import { sortRows, titleOf, writtenIn } from '../../../domain/tidy/sorting.ts';
import { type Survey, surveyGrid } from '../../../domain/tidy/survey.ts';
import { withReaders } from '../../../domain/tidy/table.ts';
import { count, quote } from '../../../domain/tidy/wording.ts';
import { DataError, unreadable } from '../error.ts';
import { listTables, openSqlite, type Sqlite } from '../sqlite.ts';
import { headOf, withGrids } from './decoding/grids.ts';
import { type Placed, restsOn } from './decoding/references.ts';
import { Draft } from './draft.ts';
import { addHint, type Hint, type Job, noteReading, type Summaries } from './job.ts';
import { type Reshaping, storeReshaped } from './reshaped.ts';
import { writeTable } from './writer.ts';

export interface Imported {
  readonly guesses: string[];
  readonly hints: Hint[];
  readonly layouts?: readonly Layout[];
  readonly summaries?: Summaries;
  /** Each table's file. */
  readonly origins: Map<string, string>;
  readonly reshaping?: Reshaping;
}

const ROWS_PER_NOTE = 50_000;

async function surveyAll(grids: readonly Grid[], draft: Draft, job: Job): Promise<Survey[]> {
  const surveys: Survey[] = [];
  for (const grid of grids) {
    const found = await surveyGrid(grid, {
      room: Math.min(LIMITS.heldCells, LIMITS.allHeldCells - job.heldCells),
      onRows: job.progress('Reading', grid),
      onData: surveys.length === 0 ? draft.add : undefined,
    });
    for (const { held, profiles } of found) job.heldCells += (held?.length ?? 0) * profiles.length;
    if (found.length === 0) job.report(grid.source, 'Left out, because it is empty.');
    if (job.tables.size + surveys.push(...found) > LIMITS.tables)
      throw refusal(grid.source, null, `there are more than the limit of ${LIMITS.tables} tables`);
  }
  const isCover = ({ grid, names, profiles }: Survey) =>
    Math.max(names.length, profiles.length) === 1 && (COVER_SHEET.test(grid.name) || NOTE.test(names[0] ?? ''));
  if (surveys.every(isCover)) return surveys;
  for (const { grid } of surveys.filter(isCover)) job.report(grid.source, 'One column of notes is left out.');
  return surveys.filter((found) => !isCover(found));
}

/** All the tables of a file are surveyed before any is kept, since one may settle how another writes its dates. */
async function importGrids(grids: readonly Grid[], file: string, job: Job): Promise<void> {
  const draft = new Draft(job.database);
  const tables = (await surveyAll(grids, draft, job)).map((found) => sortRows(found, file));
  const conventions = conventionsOf(tables.flatMap(({ columns }) => columns));
  const placed = tables.map(({ found, columns }) => ({
    ...found,
    columns,
    sheet: found.grid.sheet?.name,
    table: claimName(tableName(found.grid.name), job.tables),
  }));
  for (const [at, sorted] of tables.entries()) {
    const { found, shape, columns, outline, ids, guesses, caveats } = sorted;
    const { grid } = found;
    for (const guess of [...guesses, ...caveats]) job.report(grid.source, guess);
    if (columns.length === 0) throw refusal(grid.source, null, 'it has no headings and no values');
    const wanted = tableName(grid.name);
    const own = placed[at] as Placed;
    const { table } = own;
    const renaming = table === wanted ? [] : [`The name ${quote(wanted)} is taken, so this table is ${quote(table)}.`];
    const ending = found.next
      ? [`Line ${found.next} starts another table. If it should not, delete the blank line above it.`]
      : [];
    job.readings.set(
      table,
      [...ending, ...renaming].map((guess) => `${grid.source}: ${guess}`),
    );

    const isStacked = tables.some((other) => other !== sorted && other.found.grid === grid);
    const subject = (isStacked ? titleOf(found) : undefined) ?? table.replace(NAME_LITTER, '');
    const caveat = [...caveats, ...ending].map((doubt) => `${grid.source}: ${doubt}`).join(' ');
    addHint(job, table, undefined, { caveat, subject: subject === table ? undefined : subject });

    const typed = withReaders(columns, conventions, grid);
    const nameAt = (place?: number) => columns.find(({ index }) => index === place)?.heading.name;
    for (const column of typed) {
      const told = {
        called: outline?.called.get(column.index) ?? found.header.called?.[column.index],
        takenFrom: nameAt(outline?.takenFrom.get(column.index)),
        restsOn: restsOn(grid.sheet?.formulas.get(column.index) ?? new Map(), own, placed),
      };
      noteReading(job, table, grid.source, column, told);
    }
    const source = outline ? { rows: outline.rows, ids } : found;
    const stored =
      draft.settle(table, shape, typed) ??
      (await writeTable(job.database, table, source, typed, job.progress('Storing', grid)));
    job.summaries.set(table, stored);
    job.layouts.push(layoutOf(sorted, typed, table));
    if (!outline) job.unheld.push(columns.map(({ heading }) => heading.name));
    job.written.push(...(await writtenIn(sorted, table, subject, file)));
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
): Promise<Imported> {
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
      layouts: [],
      written: [],
      unheld: [],
      heldCells: 0,
      readings: new Map(),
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
      await withGrids(path, head, job.report, (grids) => importGrids(grids, parse(path).name, job)).catch(naming(path));
      noteOrigins(database, path, origins);
    }
    if (job.tables.size === 0) throw new DataError(['There is no table to read.', ...guesses].join(' '));
    const reshaping = storeReshaped(job);
    for (const { table, from } of reshaping.made) origins.set(table, origins.get(from.at(-1) ?? '') ?? '');
    for (const [table, readings] of job.readings) if (!reshaping.replaced.has(table)) guesses.push(...readings);
    database.exec('COMMIT');
    return { guesses, hints: job.hints, layouts: job.layouts, summaries: job.summaries, origins, reshaping };
  } finally {
    database.close();
  }
}
