import { Body } from './body.ts';
import type { Profile } from './cells/profile.ts';
import { filled, type Grid, LIMITS, type Row, refusal } from './grid.ts';
import { findHeader, isValue, kindOf } from './header.ts';
import { count } from './wording.ts';

/** What a table's columns hold, in the rows read so far. */
export interface Shape {
  readonly grid: Grid;
  readonly names: readonly string[];
  readonly profiles: readonly Profile[];
}

/** A whole table's shape, and which rows of its grid are its data. */
export interface Survey extends Shape {
  readonly rows: number;
  isData(line: number): boolean;
  /** The line where another table starts, if one does. */
  readonly next?: number;
  readonly guesses: readonly string[];
  /** Doubts about which rows are data, which bear on every column. */
  readonly caveats: readonly string[];
}

const SAMPLE_ROWS = 100;
/** The most titles that a table below another can have. */
const MOST_TITLES = 4;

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

const isWords = (row: Row): boolean => filled(row).every((cell) => kindOf(cell) === 'word');

/** Whether a row of words, and the row under it, go against what the columns have held so far. */
function headsAnother(head: Row, under: Row, profiles: readonly Profile[]): boolean {
  const headed = profiles.flatMap((profile, at) => (head.cells[at] ? [{ profile, below: under.cells[at] }] : []));
  if (headed.some(({ profile, below }) => profile.values === 0 && profile.words.count > 0 && isValue(kindOf(below))))
    return true;
  const clashes = headed.filter(({ profile }) => profile.values > 0 && profile.words.count === 0).length;
  const width = filled(head).length;
  return clashes >= (width !== profiles.length && width === filled(under).length ? 1 : 2);
}

/** Hands rows to the body. Returns the line where another table starts after a gap, if one does. */
async function readBody(
  batches: AsyncIterable<readonly Row[]>,
  body: Body,
  add: (row: Row) => void,
  onBatch: () => void,
): Promise<number | undefined> {
  const held: Row[] = [];
  for await (const batch of batches) {
    for (const row of batch) {
      const last = held.at(-1);
      if (last && filled(last).length > 1) {
        if (!body.repeatsHeader(last) && headsAnother(last, row, body.profiles)) return held[0]?.line;
      } else if ((last || row.afterGap) && body.rows > 0 && held.length <= MOST_TITLES && isWords(row)) {
        held.push(row);
        continue;
      }
      if (last) held.splice(0).forEach(add);
      add(row);
    }
    onBatch();
  }
  held.forEach(add);
  return undefined;
}

/** A pass over the table that starts at or after a line. Undefined if there is none. */
export async function survey(
  grid: Grid,
  start: number,
  onRows: (rows: number) => void,
  onData?: (row: Row, shape: Shape) => void,
): Promise<Survey | undefined> {
  const sample = await sampleOf(grid, start);
  if (sample.length === 0) return undefined;
  const header = findHeader(sample);
  const first = ((header.rows.at(-1) ?? header.above.at(-1))?.line ?? start - 1) + 1;
  const width = grid.delimiter && header.rows.length > 0 ? header.names.length : Number.POSITIVE_INFINITY;
  const body = new Body(header, (row) => onData?.(row, shape));
  const shape: Shape = { grid, names: header.names, profiles: body.profiles };
  const add = (row: Row) => {
    checkWidth(grid, row, width);
    body.add(row);
    if (body.rows <= LIMITS.rows) return;
    throw refusal(grid.source, null, `it has more than the limit of ${count(LIMITS.rows)} rows. Put it in PostgreSQL`);
  };
  const next = await readBody(rowsFrom(grid, first), body, add, () => onRows(body.rows));

  const { guesses, doubts: caveats } = body.finish();
  const lines = header.rows.map(({ line }) => line);
  if (lines.length === 0) guesses.push('The first row looks like data, so the columns are numbered.');
  if (lines.length > 1) guesses.push(`Lines ${lines.join(' and ')} are joined into one header.`);
  if (next) caveats.push(`Line ${next} starts another table. If it should not, delete the blank line above it.`);
  const isData = (line: number) => line >= first && !(next && line >= next) && !body.skipped.has(line);
  return { ...shape, rows: body.rows, isData, next, guesses, caveats };
}
