import { Body } from './body.ts';
import type { Profile } from './cells/profile.ts';
import { type Grid, inOneBatch, LIMITS, type Row, refusal } from './grid.ts';
import { findHeader, type Header } from './header.ts';
import { isKept, type LeftOut } from './left-out.ts';
import { readBody, tableAmong } from './stacked.ts';
import { count } from './wording.ts';

/** What a table's columns hold, in the rows read so far. */
export interface Shape {
  readonly grid: Grid;
  readonly names: readonly string[];
  readonly profiles: readonly Profile[];
}

/** A whole table's shape, and which rows of its grid are its data. */
export interface Survey extends Shape {
  readonly header: Header;
  readonly rows: number;
  isData(line: number): boolean;
  /** The first line under the header. */
  readonly first: number;
  /** The line where another table starts, if one does. */
  readonly next?: number;
  /** The rows of a short table above it, which would pass for its notes. */
  readonly upper: readonly Row[];
  readonly leftOut: LeftOut;
  /** Every row under the header, unless there are too many. */
  readonly held?: readonly Row[];
}

const SAMPLE_ROWS = 100;

async function* rowsFrom(grid: Grid, start: number): AsyncIterable<readonly Row[]> {
  for await (const batch of grid.rows()) {
    yield (batch[0]?.line ?? start) >= start ? batch : batch.filter(({ line }) => line >= start);
  }
}

async function sampleOf(grid: Grid, start: number): Promise<Row[]> {
  const sample: Row[] = [];
  for await (const batch of rowsFrom(grid, start)) {
    if (sample.push(...batch.slice(0, SAMPLE_ROWS - sample.length)) === SAMPLE_ROWS) break;
  }
  for (const row of sample) checkWidth(grid, row, Number.POSITIVE_INFINITY);
  return sample.map((row) => ({ ...row, cells: row.cells.slice(0, LIMITS.columns) }));
}

/** A row that outruns its header has usually slipped sideways at an unquoted delimiter. */
function checkWidth({ source }: Grid, { cells, line }: Row, expected: number): void {
  if (cells.length <= Math.min(expected, LIMITS.columns)) return;
  const width = cells.findLastIndex((cell) => cell !== '') + 1;
  if (width > LIMITS.columns) throw refusal(source, line, `it has more than the limit of ${LIMITS.columns} columns`);
  if (width <= expected) return;
  const advice = 'Put quotes around a value that contains the delimiter, or add the missing heading';
  throw refusal(source, line, `the row has ${width} values but the table has ${expected} columns. ${advice}`);
}

/** Whether a file has over twice as many cells as there is room for, to judge by its first rows. */
function seemsLong({ bytes = 0 }: Grid, sample: readonly Row[], room: number): boolean {
  const cells = sample.flatMap((row) => row.cells);
  return bytes / (cells.join().length / cells.length) > room * 2;
}

async function rowsBetween(grid: Grid, first: number, next = Number.POSITIVE_INFINITY): Promise<Row[]> {
  const rows: Row[] = [];
  for await (const batch of rowsFrom(grid, first)) {
    for (const row of batch) {
      if (row.line >= next) return rows;
      rows.push(row);
    }
  }
  return rows;
}

export interface Pass {
  /** How many cells of a table may be kept in memory. */
  readonly room: number;
  onRows?(rows: number): void;
  onData?(row: Row, shape: Shape): void;
}

/** A pass over the table that starts at or after a line. Undefined if there is none. */
async function survey(
  grid: Grid,
  start: number,
  { room, onRows, onData }: Pass,
  isEager: boolean,
): Promise<Survey | undefined> {
  const sample = await sampleOf(grid, start);
  if (sample.length === 0) return undefined;
  const whole = findHeader(sample);
  const upper = tableAmong(whole.above, whole.rows[0]);
  const header = { ...whole, above: whole.above.filter(({ line }) => line > (upper.at(-1)?.line ?? 0)) };
  const first = ((whole.rows.at(-1) ?? whole.above.at(-1))?.line ?? start - 1) + 1;
  const width = grid.delimiter && header.rows.length > 0 ? header.names.length : Number.POSITIVE_INFINITY;
  const body = new Body(header, (row) => onData?.(row, shape));
  const shape: Shape = { grid, names: header.names, profiles: body.profiles };
  // Rows that are held only to be dropped cost a third of a long file's memory.
  let held: Row[] | undefined = start === 1 && seemsLong(grid, sample, room) ? undefined : [];
  let [seen, fits] = [0, true];
  const add = (row: Row) => {
    fits &&= ++seen * body.profiles.length <= room;
    if (!fits) held = undefined;
    // Were the reader's own rows to last, V8 would make all later ones in its old space, at twice the memory.
    held?.push({ ...row, cells: row.cells.slice() });
    checkWidth(grid, row, width);
    body.add(row);
    if (body.rows <= LIMITS.rows) return;
    throw refusal(grid.source, null, `it has more than the limit of ${count(LIMITS.rows)} rows. Put it in PostgreSQL`);
  };
  const next = await readBody(rowsFrom(grid, first), body, add, () => onRows?.(body.rows), isEager);

  if (fits) held ??= await rowsBetween(grid, first, next);
  body.finish();
  const { leftOut, rows } = body;
  const isData = (line: number) => line >= first && !(next && line >= next) && isKept(leftOut.reasons.get(line));
  return { ...shape, header, rows, isData, first, next, upper, leftOut, held };
}

/** The short table above another, with the titles over it. */
async function surveyUpper({ grid, upper, header }: Survey, start: number, pass: Pass): Promise<Survey[]> {
  const last = upper.at(-1)?.line;
  if (last === undefined) return [];
  const rows = await rowsBetween(grid, start, last + 1);
  const found = await survey({ ...grid, bytes: undefined, rows: inOneBatch(rows) }, start, pass, true);
  const next = (header.above[0] ?? header.rows[0])?.line;
  return found ? [{ ...found, grid, next, isData: (line) => line <= last && found.isData(line) }] : [];
}

/** Each table of a grid. A report with more blocks than there may be tables is read as one, with a caption to each. */
export async function surveyGrid(grid: Grid, pass: Pass, isEager = true): Promise<Survey[]> {
  const found: Survey[] = [];
  const uppers: Survey[] = [];
  const later = { ...pass, onData: undefined };
  for (let start: number | undefined = 1; start && found.length <= LIMITS.tables; ) {
    const next: Survey | undefined = await survey(grid, start, start === 1 ? pass : later, isEager);
    if (next) {
      found.push(next);
      uppers.push(...(await surveyUpper(next, start, later)));
    }
    start = next?.next;
  }
  // The first table takes the file's name, which is the wide one's by right.
  found.push(...uppers);
  return found.length > LIMITS.tables && isEager ? surveyGrid(grid, later, false) : found;
}

/** What was guessed about a table's rows. The caveats bear on every column. */
export function remarksOn({ header }: Survey, leftOut: LeftOut): { guesses: string[]; caveats: string[] } {
  const [guesses, caveats] = [leftOut.sentences(false), leftOut.sentences(true)];
  const lines = header.rows.map(({ line }) => line);
  if (lines.length === 0) guesses.push('The first row looks like data, so the columns are numbered.');
  if (lines.length > 1) guesses.push(`Lines ${lines.join(' and ')} are joined into one header.`);
  return { guesses, caveats };
}
