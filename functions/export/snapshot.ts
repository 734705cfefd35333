/** Gives a snapshot's files back, with the changes that its copy has taken. */
import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import type { Layout } from '../../domain/acts/change/rewriting/layout.ts';
import { type LineChange, type RowChange, revise } from '../../domain/acts/change/rewriting/revision.ts';
import type { Catalog } from '../../domain/catalog/catalog.ts';
import { followingCells } from '../../domain/catalog/values/formulas.ts';
import type { Grid } from '../../domain/tidy/grid.ts';
import { headOf, withGrids } from '../sources/files/decoding/grids.ts';
import { listTables, ORIGINS, quoteName, type Sqlite, selectRows, TIES } from '../sources/sqlite.ts';
import { guarded } from './csv.ts';
import type { Output } from './output.ts';
import { sheetLines } from './sheet.ts';
import { counted, sqliteTable, writeTable } from './tables.ts';
import { rewritten } from './text-file.ts';
import { changesIn, rowFinder } from './tracking.ts';

export interface Snapshot {
  /** The text files and workbooks that it was made from. */
  readonly sheets: readonly string[];
  /** As it was inferred, with nothing hidden. */
  readonly catalog: Catalog;
  readonly layouts: readonly Layout[];
  readonly original: Sqlite;
  /** None if nothing has been changed. It tracks the tables of `layouts`. */
  readonly copy?: Sqlite;
}

/** Folders for what would count twice, or for the first time, if the export were read as data. */
const [TIDY, AS_WRITTEN, LEFT_OUT] = ['tidy', 'as written', 'left out'];

const isReplaced = (table: string, { written }: Catalog): boolean =>
  written?.entities.some((entity) => entity.table === table) ?? false;

/** Parsley 0.1 changed a sheet's cells without the totals across it. */
function changesOf(layout: Layout, { catalog, layouts, original, copy }: Snapshot): RowChange[] {
  const changes = copy ? changesIn(original, copy, layout.table, layouts.indexOf(layout)) : [];
  const formulas = catalog.written?.entities.find(({ table }) => table === layout.table)?.formulas;
  return changes.map(({ after, ...change }) => ({
    ...change,
    after: after && { ...after, ...followingCells(formulas, change.before ?? {}, after) },
  }));
}

async function revisionOf(grid: Grid, snapshot: Snapshot) {
  const [lines, notes] = [new Map<number, LineChange>(), [] as string[]];
  const done = { changed: 0, added: 0, deleted: 0 };
  for (const layout of snapshot.layouts.filter((each) => each.grid === grid.source)) {
    const changes = changesOf(layout, snapshot).filter(
      ({ before, after }) => JSON.stringify(before) !== JSON.stringify(after),
    );
    if (changes.length === 0) continue;
    const revision = await revise(grid, layout, {
      changes,
      row: rowFinder(snapshot.original, layout.table),
      guard: guarded,
    });
    for (const [line, change] of revision.lines) lines.set(line, change);
    notes.push(...revision.notes);
    for (const { before, after } of changes) done[before && after ? 'changed' : after ? 'added' : 'deleted']++;
  }
  const parts = Object.entries(done).flatMap(([what, rows]) => (rows > 0 ? `${counted(rows, 'row')} ${what}` : []));
  return { lines, summary: [`${parts.join(', ') || 'unchanged'}${notes.length > 0 ? '.' : ''}`, ...notes].join(' ') };
}

/**
 * Sheets saved as CSV would not make the same tidy tables again, since a workbook's name and order are gone. So those
 * tables take their place, and these are the tables that stand aside, with all else that lies in the same grids.
 */
function setAside({ sheets, layouts, catalog }: Snapshot): Set<string> {
  const isText = ({ grid }: Layout): boolean => sheets.some((path) => basename(path) === grid);
  const aside = new Set(
    layouts.filter((each) => isReplaced(each.table, catalog) && !isText(each)).map(({ table }) => table),
  );
  // A set is iterated with what is added to it.
  for (const table of aside) {
    const own = layouts.find((layout) => layout.table === table);
    for (const layout of layouts) if (layout.grid === own?.grid) aside.add(layout.table);
    for (const { from } of catalog.written?.made ?? [])
      if (from.includes(table)) for (const other of from) aside.add(other);
  }
  return aside;
}

async function writeFile(path: string, snapshot: Snapshot, placeOf: (table?: string) => Output): Promise<void> {
  const tableIn = ({ source }: Grid) => snapshot.layouts.find(({ grid }) => grid === source)?.table;
  async function write(grids: Grid[], verbatim: () => Promise<Grid[]>): Promise<void> {
    for (const grid of grids.filter(({ delimiter }) => delimiter)) {
      const [{ lines, summary }, output] = [await revisionOf(grid, snapshot), placeOf(tableIn(grid))];
      const content = lines.size > 0 ? rewritten(path, grid, lines) : createReadStream(path);
      output.tell(`${await output.write(basename(path), content)}: ${summary}`);
    }
    for (const sheet of await verbatim()) {
      const read = grids.find(({ source }) => source === sheet.source) ?? sheet;
      const [{ lines, summary }, output] = [await revisionOf(read, snapshot), placeOf(tableIn(sheet))];
      output.tell(
        `${await output.write(output.nameFor(tableIn(sheet) ?? sheet.name), sheetLines(sheet, lines))}: ${summary}`,
      );
    }
  }
  await withGrids(path, await headOf(path), () => {}, write);
}

/** How many rows of a tidy table lie in no cell of its sheets, as does one for a month that has no column. */
function unplacedIn(connection: Sqlite, table: string): number {
  const sql = `SELECT count(*) FROM ${quoteName(table)} WHERE _rowid_ NOT IN (SELECT tidy FROM ${ORIGINS}
    WHERE tie IN (SELECT id FROM ${TIES} WHERE body ->> '$.tidy.table' = ?1))`;
  return Number(selectRows(connection, sql, [table])[0]?.[0]);
}

/** `guard` is for the cells of tables that have no file of text. */
export async function writeFiles(snapshot: Snapshot, output: Output, guard: (text: string) => string): Promise<void> {
  const { sheets, catalog, original, copy = original } = snapshot;
  // A snapshot that is given as the data has no files behind it.
  const layouts = sheets.length > 0 ? snapshot.layouts : [];
  const [tidy, asWritten, leftOut] = [output.within(TIDY), output.within(AS_WRITTEN), output.within(LEFT_OUT)];
  const aside = setAside({ ...snapshot, layouts });
  for (const each of [output, asWritten, leftOut]) each.reserve(sheets.map((path) => basename(path)));
  for (const path of sheets)
    await writeFile(path, snapshot, (table) => (!table ? leftOut : aside.has(table) ? asWritten : output));

  const isWritten = (name: string): boolean =>
    layouts.some(({ table }) => table === name) && (!aside.has(name) || isReplaced(name, catalog));
  for (const table of listTables(original).filter(({ name }) => !isWritten(name))) {
    const made = catalog.written?.made.find((each) => each.table === table.name);
    const isMade = made?.from.every((name) => !aside.has(name));
    await writeTable(sqliteTable(copy, table), isMade ? tidy : output, guard);
    const unplaced = isMade ? unplacedIn(copy, table.name) - unplacedIn(original, table.name) : 0;
    if (unplaced > 0)
      output.tell(`That file alone has ${counted(unplaced, 'row')} for which the source has no column or file.`);
  }
}
