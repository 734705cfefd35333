import { GROUPING } from '../words.ts';
import { isData, type Line, type Lines } from './lines.ts';

/** The runs of rows that each filled cell of a column starts. */
function runsOf(rows: readonly Line[], column: number): Line[][] {
  const runs: Line[][] = [];
  for (const line of rows)
    if (line.row.cells[column]) runs.push([line]);
    else runs.at(-1)?.push(line);
  return runs;
}

/** Whether a column's empty cells mean "as above", and not that nobody filled them in. */
function isDitto(lines: Lines, rows: readonly Line[], column: number, outer: readonly number[]): boolean {
  const runs = runsOf(rows, column);
  const heads = runs.map(([head]) => head as Line);
  if (heads[0] !== rows[0] || runs.length === rows.length) return false;
  const isStart = (line: Line, at: number): boolean => Boolean(line.row.cells[at]);
  if (!rows.every((line) => outer.every((at) => !isStart(line, at) || isStart(line, column)))) return false;
  const isCompanion = (other: number): boolean => rows.every((line) => isStart(line, other) === isStart(line, column));
  if (outer.some(isCompanion)) return true;

  const others = [...lines.labels, ...lines.dates].filter((other) => other > column);
  const next = others.find((other) => rows.filter((line) => isStart(line, other)).length >= rows.length * 0.9);
  const keys = new Set(heads.map(({ cells }) => [...outer, column].map((at) => cells[at]).join('\t')));
  if (next === undefined || keys.size < runs.length * 0.8) return false;
  const places = new Map(lines.all.map((line, at) => [line, at]));
  const isApart = (line: Line): boolean => line.row.afterGap || !isData(lines.all[(places.get(line) ?? 0) - 1] ?? line);
  const apart = heads.slice(1).filter(isApart).length;
  if (apart > 0 && apart >= (heads.length - 1) * 0.6 && rows.filter(isApart).length <= heads.length * 2) return true;
  if (runs.length < 2 || runs.length > rows.length * 0.67) return false;
  const name = lines.names[column] ?? '';
  const recurs = new Set(rows.map(({ cells }) => cells[next])).size <= rows.length * 0.6;
  const isOnceInEach = runs.every((run) => new Set(run.map(({ cells }) => cells[next])).size === run.length);
  return name === '' || GROUPING.test(name) || (recurs && isOnceInEach) || (isCompanion(column + 1) && recurs);
}

/** A label at the left may be written only on the first row of its group. Repeats it, and gives the columns. */
export function fillDown(lines: Lines): number[] {
  const rows = lines.all.filter(isData);
  const filled: number[] = [];
  for (const column of lines.names.keys()) {
    if (rows.every(({ cells }) => !cells[column])) continue;
    if (lines.amounts.includes(column) || !isDitto(lines, rows, column, filled)) break;
    for (const [head, ...rest] of runsOf(rows, column))
      for (const { cells } of rest) cells[column] = head?.cells[column] ?? '';
    filled.push(column);
  }
  return filled;
}

/** Some reports indent by moving a label to the next column. Gathers such labels in the last of their columns. */
export function gatherIndented(lines: Lines): void {
  const rows = lines.all.filter(isData);
  const firstNamed = lines.names.findIndex(Boolean);
  const columns = lines.labels.filter((column) => column < firstNamed);
  const last = columns.at(-1) ?? 0;
  if (columns.length < 2 || rows.some(({ cells }) => columns.filter((column) => cells[column]).length > 1)) return;
  for (const { cells } of rows)
    for (const column of columns.slice(0, -1)) if (cells[column]) [cells[last], cells[column]] = [cells[column], ''];
}
