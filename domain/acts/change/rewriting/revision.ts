/** Turns the changes to a stored table into changes to the lines of its file. */
import type { Cell, Row } from '../../../text/cells.ts';
import { readEntry } from '../../../tidy/cells/entries.ts';
import { readCurrency } from '../../../tidy/cells/numbers.ts';
import type { Grid } from '../../../tidy/grid.ts';
import { listSome } from '../../../tidy/wording.ts';
import { type Found, findRows } from './finding.ts';
import type { Layout, PlacedColumn } from './layout.ts';
import { readsBack } from './rereading.ts';
import { spellDate, spellNumber } from './spelling.ts';
import { figuresAfter } from './totals.ts';

/** `id` and `before` are a row as it was stored. A new row has neither, and a deleted one has no `after`. */
export interface RowChange {
  readonly id?: number;
  readonly before?: Row;
  readonly after?: Row;
}

/** New text, by the place of its column. */
export type Cells = Map<number, string>;

export interface LineChange {
  readonly cells: Cells;
  isDropped?: boolean;
  /** The rows that now follow it. */
  readonly added: Cells[];
}

export interface Revision {
  readonly lines: ReadonlyMap<number, LineChange>;
  readonly notes: readonly string[];
}

export interface Stored {
  readonly changes: readonly RowChange[];
  /** A row before any change. */
  row(id: number): Row | undefined;
  /** Makes typed text safe to open. */
  guard(text: string): string;
}

const EXAMPLES = 40;

const differs = ({ before, after }: RowChange, { name }: PlacedColumn): boolean =>
  (before?.[name] ?? null) !== (after?.[name] ?? null);

/** Writes the value that a row has for a column, given the cell that it replaces. */
type Spell = (column: PlacedColumn, row: Row, old?: string) => string;

function speller({ columns }: Layout, { sample }: Found, { guard }: Stored): Spell {
  const others = columns.map(({ index }) =>
    [...new Set(sample.map(({ cells }) => cells[index] ?? ''))].filter(Boolean),
  );
  return (column, row, old = '') => {
    const [own = column, currency] = columns.filter(({ index }) => index === column.index);
    const [value, { style }] = [row[own.name] ?? null, own];
    const code: Cell | undefined = currency && row[currency.name];
    const all = [old, ...(others[columns.indexOf(own)] ?? [])].filter(
      (text) => text && (code === undefined || readCurrency(text) === code),
    );
    const examples = [
      ...all.slice(0, EXAMPLES),
      ...all.filter((text) => /^\D*[-(]|[-)r]$/i.test(text)).slice(0, 2),
      ...(code ? [`1 ${code}`] : []),
    ];
    if (value === null) return '';
    if (style?.kind === 'number' && typeof value === 'number') return spellNumber(value, examples, style);
    return style?.kind === 'date' ? spellDate(String(value), examples, style.order, style.isUtc) : guard(String(value));
  };
}

/** A change, with the line of its row or else the line that it is to follow, and the cells that it replaces. */
type Placed = RowChange & { readonly line: number; readonly old?: readonly string[] };

class Lines extends Map<number, LineChange> {
  at(line: number): LineChange {
    const change = this.get(line) ?? { cells: new Map(), added: [] };
    this.set(line, change);
    return change;
  }
}

function rowsWritten(
  placed: readonly Placed[],
  columns: readonly PlacedColumn[],
  spell: Spell,
  lines = new Lines(),
): Lines {
  for (const change of placed) {
    const { before, after, old, line } = change;
    const written = columns.filter((column) => differs(change, column));
    const cells = after
      ? written.map((column) => [column.index, spell(column, after, old?.[column.index])] as const)
      : [];
    if (!after) lines.at(line).isDropped = true;
    else if (!before) lines.at(line).added.push(new Map(cells));
    else for (const [index, text] of cells) lines.at(line).cells.set(index, text);
  }
  return lines;
}

/** The rows stay under their headings, and the totals move with them. */
function inPlace(placed: readonly Placed[], { columns, figures = [] }: Layout, found: Found, spell: Spell): Revision {
  const own = columns.filter((column) => !column.filled);
  const lines = rowsWritten(placed, own, spell);
  const data = new Map([...found.rows.values()].map((row) => [row.line, row]));
  const stale = new Set<number>();
  for (const [{ name, index, style }, marks] of found.marks) {
    if (style?.kind !== 'number') continue;
    const changes = placed.map(({ line, before, after }) => ({
      line,
      by: (Number(after?.[name]) || 0) - (Number(before?.[name]) || 0),
    }));
    const written = (line: number): string => (found.skipped.get(line) ?? data.get(line))?.cells[index] ?? '';
    const now = figuresAfter(marks, changes, figures, (line) => readEntry(written(line), style) ?? 0);
    for (const { line, value } of marks.filter((each) => each.value !== null)) {
      const figure = now.get(line);
      if (figure === undefined) stale.add(line);
      else if (figure !== value) {
        const examples = [written(line), ...found.sample.map(({ cells }) => cells[index] ?? '')];
        lines.at(line).cells.set(index, figure === null ? '' : spellNumber(figure, examples, style));
      }
    }
  }
  const listed = listSome([...stale].sort((a, b) => a - b).map(String));
  const note = `I could not tell what the figures on these lines of the source are made from, so they are as they were: ${listed}.`;
  return { lines, notes: stale.size > 0 ? [note] : [] };
}

/** The headings and totals go, and each row says which group it is in. */
function flattened(placed: readonly Placed[], layout: Layout, found: Found, spell: Spell, stored: Stored): Revision {
  const { columns, header, skipped } = layout;
  const [filled, lines] = [columns.filter((column) => column.filled), new Lines()];
  for (const [id, { line, cells }] of found.rows)
    for (const column of filled.filter(({ index }) => !cells[index]))
      lines.at(line).cells.set(column.index, spell(column, stored.row(id) ?? {}));
  for (const { index, filled: name = '' } of filled)
    if (header && !header.named.includes(index)) lines.at(header.line).cells.set(index, name);
  for (const [line, reason] of skipped) if (reason !== 'note') lines.at(line).isDropped = true;
  const own = filled.length > 0 ? ` Each row has its own ${listSome(filled.map((each) => each.filled ?? ''))}.` : '';
  return {
    lines: rowsWritten(placed, columns, spell, lines),
    notes: [`Its headings and totals would no longer hold, and are left out.${own}`],
  };
}

export async function revise(grid: Grid, layout: Layout, stored: Stored): Promise<Revision> {
  const { columns } = layout;
  const { changes } = stored;
  const filled = columns.filter((column) => column.filled);
  const ids = new Set(changes.map(({ id }) => id));
  const summed = columns.filter(
    (column) => column.style?.kind === 'number' && changes.some((each) => differs(each, column)),
  );
  // Only a table that was small enough to hold has filled columns or figures.
  const isHeld = filled.length > 0 || Boolean(layout.figures?.length);
  const found = await findRows(grid, layout, (id) => isHeld || ids.has(id), summed);
  const spell = speller(layout, found, stored);

  const groupOf = (row?: Row): string => JSON.stringify(filled.map(({ name }) => row?.[name] ?? null));
  const ends = new Map(
    filled.length > 0
      ? [...found.rows].map(([id, { line }]) => [groupOf(stored.row(id)), line])
      : [[groupOf(), found.lastLine]],
  );
  const placed = changes.map((change) => {
    const row = change.id === undefined ? undefined : found.rows.get(change.id);
    if (change.id !== undefined && !row) throw new Error(`a row of ${layout.table} is no longer in ${layout.grid}`);
    return { ...change, old: row?.cells, line: row?.line ?? ends.get(groupOf(change.after)) ?? found.lastLine };
  });
  // A row that changes its group, starts one, or takes away the cell that names one, has no place under the headings.
  const isRegrouped = placed.some(({ before, after, old }) => {
    if (!before) return !ends.has(groupOf(after));
    return after ? groupOf(before) !== groupOf(after) : filled.some(({ index }) => old?.[index]);
  });

  // Rows such as "All ages" add up rows from all over the table, which their places do not show.
  const hasMargins = layout.skipped.filter(([, reason]) => reason === 'margin').length > 1;
  const kept = isRegrouped || (hasMargins && summed.length > 0) ? undefined : inPlace(placed, layout, found, spell);
  return kept && (await readsBack(grid, layout, kept.lines)) ? kept : flattened(placed, layout, found, spell, stored);
}
