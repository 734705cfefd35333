import type { Cells, Revision } from '../../domain/acts/change/rewriting/revision.ts';
import type { Grid } from '../../domain/tidy/grid.ts';
import { exactLine } from './csv.ts';

/** A sheet as CSV, with its changes. Every line is as wide as the widest, since a reader of CSV expects that. */
export async function* sheetLines(sheet: Grid, changes: Revision['lines']): AsyncIterable<string> {
  let width = 0;
  for await (const batch of sheet.rows()) for (const { cells } of batch) width = Math.max(width, cells.length);
  for (const { cells, added } of changes.values())
    for (const each of [cells, ...added]) for (const index of each.keys()) width = Math.max(width, index + 1);
  const lineOf = (old: readonly string[], cells?: Cells): string =>
    exactLine(Array.from({ length: width }, (_, index) => (cells?.get(index) ?? old[index]) || null));

  let last = 0;
  for await (const batch of sheet.rows()) {
    let text = '';
    for (const { line, cells: old } of batch) {
      const { cells, isDropped, added = [] } = changes.get(line) ?? {};
      text += '\r\n'.repeat(line - last - 1) + (isDropped ? '' : lineOf(old, cells));
      text += added.map((each) => lineOf([], each)).join('');
      last = line;
    }
    yield text;
  }
}
