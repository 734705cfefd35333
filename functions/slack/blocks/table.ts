import type { Answer, ColumnFormat } from '../../../domain/acts/reply.ts';
import { isNumeric } from '../../../domain/acts/show/plot.ts';
import type { Cell } from '../../../domain/text/cells.ts';
import { clip } from '../text.ts';
import { formatCell, formatCells, isTime } from './format.ts';
import { LIMITS, shownLength, type TableCell } from './limits.ts';

const MAX_CELL = 200;

/** The header, then as many rows as Slack takes and as fit in `room` characters. */
export function tableRows({ columns, formats, rows }: Answer, room: number): TableCell[][] {
  const shown = columns.slice(0, LIMITS.tableColumns);
  const first = rows.slice(0, LIMITS.tableRows);
  const cellsByColumn = shown.map((_, column) =>
    tableCells(
      first.map((row) => row[column] ?? null),
      formats[column],
    ),
  );
  const table = [tableCells(shown)];
  let left = Math.min(room, LIMITS.tableText) - shownLength(table);
  for (const row of first.keys()) {
    const cells = cellsByColumn.map((column) => column[row] as TableCell);
    left -= shownLength(cells);
    if (left < 0) break;
    table.push(cells);
  }
  return table;
}

/** Says what was left out, if anything was. */
export function leftOut({ columns, total, from = 0 }: Answer, shownRows: number): string {
  const count = (number: number): string => formatCell(number, { type: 'number' });
  const rows =
    from > 0
      ? `rows ${count(from + 1)} to ${count(from + shownRows)} of ${count(total)}`
      : `the first ${count(shownRows)} of ${count(total)} rows`;
  const parts = [
    shownRows < total && rows,
    columns.length > LIMITS.tableColumns && `the first ${LIMITS.tableColumns} of ${columns.length} columns`,
  ].filter(Boolean);
  return parts.length > 0 ? `Showing ${parts.join(' and ')}.` : '';
}

function tableCells(values: readonly Cell[], format?: ColumnFormat): TableCell[] {
  return formatCells(values, format).map((whole, row) => {
    const text = clip(whole, MAX_CELL);
    const value = sortValue(values[row] ?? null, format);
    return Number.isFinite(value) ? { type: 'raw_number', value, text } : { type: 'raw_text', text };
  });
}

/** Slack sorts text by its spelling, which would put April first. A date sorts by its digits instead. */
function sortValue(value: Cell, format: ColumnFormat | undefined): number {
  if (typeof value === 'number' && isNumeric(format)) return value;
  const digits = isTime(format) && /^\d{4}-/.test(String(value)) ? String(value).replace(/\D/g, '') : undefined;
  return digits ? Number(digits.slice(0, 14).padEnd(14, '0')) : Number.NaN;
}
