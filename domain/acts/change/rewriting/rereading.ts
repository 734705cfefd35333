/** Totals are told from data by their figures, so one that a change leaves too small or too round may no longer be. */
import { type Grid, LIMITS, type Row } from '../../../tidy/grid.ts';
import { sortRows } from '../../../tidy/sorting.ts';
import { surveyGrid } from '../../../tidy/survey.ts';
import type { Layout } from './layout.ts';
import type { Cells, Revision } from './revision.ts';

function overwritten(old: readonly string[], cells: Cells): string[] {
  const width = Math.max(old.length, ...[...cells.keys()].map((index) => index + 1));
  return Array.from({ length: width }, (_, index) => cells.get(index) ?? old[index] ?? '');
}

/** The rows that a row becomes. New ones are numbered between the lines, so that the others keep their numbers. */
function revised(row: Row, lines: Revision['lines']): Row[] {
  const change = lines.get(row.line);
  if (!change) return [row];
  const added = change.added.map((cells, at, all) => ({
    line: row.line + (at + 1) / (all.length + 1),
    cells: overwritten([], cells),
    afterGap: false,
  }));
  return change.isDropped ? added : [{ ...row, cells: overwritten(row.cells, change.cells) }, ...added];
}

/** Whether the lines that are not data would still be left out, if the file were loaded with these changes in it. */
export async function readsBack(grid: Grid, { skipped }: Layout, lines: Revision['lines']): Promise<boolean> {
  const others = new Set(skipped.flatMap(([line, reason]) => (reason === 'note' ? [] : line)));
  if (others.size === 0) return true;
  async function* rows(): AsyncIterable<readonly Row[]> {
    for await (const batch of grid.rows()) yield batch.flatMap((row) => revised(row, lines));
  }
  const tables = await surveyGrid({ ...grid, rows }, { room: LIMITS.heldCells });
  return tables.every((found) => {
    const data = sortRows(found, grid.name).outline?.rows.map(({ line }) => line);
    return data
      ? data.every((line) => !others.has(line))
      : [...others].every((line) => lines.get(line)?.isDropped || !found.isData(line));
  });
}
