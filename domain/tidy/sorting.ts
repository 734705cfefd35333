/** Sorts a surveyed table's rows again, with all of them in sight. */
import { NAME_LITTER, NOTE } from './cells/words.ts';
import { factsIn } from './facts.ts';
import { filled, LIMITS, type Row } from './grid.ts';
import { LeftOut } from './left-out.ts';
import { type Outline, outlineOf } from './outline/outline.ts';
import { splitSides } from './reshape/beside.ts';
import type { Written } from './reshape/plan.ts';
import { remarksOn, type Shape, type Survey, surveyGrid } from './survey.ts';
import { type Column, columnsOf, profilesOf } from './table.ts';
import { SECTION } from './words.ts';

export interface Sorted {
  readonly found: Survey;
  readonly shape: Shape;
  readonly columns: readonly Column[];
  /** None for a table too long to hold. */
  readonly outline?: Outline;
  /** Each row's number, by its line. Changes refer to these, so a row that is left out here leaves a gap in them. */
  readonly ids: ReadonlyMap<number, number>;
  readonly guesses: readonly string[];
  readonly caveats: readonly string[];
}

/** A date at the end of a file's name is when it was exported, and says nothing of its rows. */
const titlesOf = ({ grid, header }: Survey, file: string): string[] => [
  ...(grid.name === file ? [] : [grid.name]),
  ...header.above.map((row) => filled(row).join(' ')),
  file.replace(NAME_LITTER, ''),
];

/** The line just over a table, if it may be its name. */
export function titleOf({ header }: Survey): string | undefined {
  const [fact] = header.above.slice(-1).flatMap(factsIn);
  return fact?.key === '' && !NOTE.test(fact.value) && fact.value.split(' ').length < 6 ? fact.value : undefined;
}

const isAsWritten = ({ cells }: Row, written?: Row): boolean =>
  cells.every((cell, at) => cell === (written?.cells[at] ?? ''));

export function sortRows(found: Survey, file: string): Sorted {
  const { held, header, grid } = found;
  const outline = held && outlineOf(header, held, found.leftOut.reasons, titlesOf(found, file));
  const before = held?.filter(({ line }) => found.isData(line)) ?? [];
  const lines = new Set([...before, ...(outline?.rows ?? [])].map(({ line }) => line));
  const isChanged =
    outline &&
    (outline.rows.length !== before.length || !outline.rows.every((row, at) => isAsWritten(row, before[at])));
  const shape = isChanged
    ? { grid, names: outline.names, profiles: profilesOf(outline.rows, outline.names.length) }
    : found;

  const leftOut = outline ? new LeftOut() : found.leftOut;
  for (const row of outline ? [...header.above, ...held] : []) {
    const reason = header.above.includes(row) ? 'above' : outline?.reasons.get(row.line);
    if (reason) leftOut.add(row, reason);
  }
  const { guesses, caveats } = remarksOn(found, leftOut);
  const columns = columnsOf(header.rows.length > 0 || isChanged ? shape : found, (_, guess) => guesses.push(guess));
  const ids = new Map([...lines].map((line, at) => [line, at + 1]));
  return { found, shape, columns, outline, ids, guesses: [...guesses, ...(outline?.guesses ?? [])], caveats };
}

/** The tables in a stored one: itself, or those that lie side by side in it. */
export async function writtenIn(whole: Sorted, table: string, subject: string, file: string): Promise<Written[]> {
  const { grid, header, held } = whole.found;
  const parts: (Sorted & { left: number })[] = [];
  for (const side of held ? splitSides(grid, header.names, [...header.above, ...header.rows], held) : []) {
    for (const found of await surveyGrid(side, { room: LIMITS.heldCells }))
      parts.push({ ...sortRows(found, file), left: side.left });
  }
  const common = { table, file, grid, ids: whole.ids, caveats: whole.caveats };
  return (parts.length > 1 ? parts : [{ ...whole, left: 0 }]).flatMap(({ found, columns, outline, left }) => {
    if (!outline) return [];
    const stored = new Map(whole.columns.map(({ index, heading }) => [index - left, heading.name]));
    const [above, titles] = [found.header.above, titlesOf(found, file)];
    const own = parts.length > 1 ? (titleOf(found) ?? outline.called.get(0) ?? columns[0]?.heading.name) : undefined;
    return asSection({ ...common, subject: own ?? subject, above, titles, columns, outline, stored }, found);
  });
}

/** Blocks headed "Income" and "Expenses" are sections of one table, and those words are their titles. */
function asSection(written: Written, { header, next }: Survey): Written {
  const { outline, above } = written;
  const [name = ''] = outline.names;
  const isStacked = next !== undefined || (header.above[0] ?? header.rows[0])?.afterGap;
  if (!isStacked || !SECTION.test(name) || outline.amounts.includes(0)) return written;
  const title = { line: header.rows[0]?.line ?? 0, cells: [name], afterGap: false };
  const called = new Map([...outline.called, [0, 'Account']]);
  return { ...written, above: [...above, title], outline: { ...outline, called } };
}
