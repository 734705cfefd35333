import { claimName, type Row } from '../grid.ts';
import type { Reason } from '../left-out.ts';
import { kindTitled, nameValues } from '../naming.ts';
import { datedTexts } from '../periods/dating.ts';
import { listSome, quote } from '../wording.ts';
import { SECTION } from '../words.ts';
import { findBalances } from './balances.ts';
import { type Caption, findCaptions } from './blocks.ts';
import { fillDown, gatherIndented } from './ditto.ts';
import { type Figure, findFigures, flowOf } from './figures.ts';
import { findSections, openingIn } from './headings.ts';
import { isData, type Line, type Lines, readLines, type Section, same } from './lines.ts';
import { findMargins } from './margins.ts';
import { findParents } from './parents.ts';
import { findLeadingSubtotals, suspectSubtotals } from './subtotals.ts';
import { findSums } from './sums.ts';

export interface Outline extends Pick<Lines, 'amounts' | 'mark'> {
  /** The headings as written, and after them those of the columns that were added. */
  readonly names: readonly string[];
  /** What to call columns that have no heading. */
  readonly called: ReadonlyMap<number, string>;
  /** For each column that was filled from headings, the column in which they were written. */
  readonly takenFrom: ReadonlyMap<number, number>;
  /** The columns that say which group a row is in. */
  readonly groups: readonly number[];
  readonly rows: readonly Row[];
  readonly figures: readonly Figure[];
  /** It works out a profit or the like, so its rows are not all of one sign. */
  readonly isStatement: boolean;
  readonly reasons: ReadonlyMap<number, Reason>;
  readonly guesses: readonly string[];
}

const LEVELS = ['Section', 'Group', 'Subgroup'];

/** One caption for each depth of sections, unless a column says the same already. */
function captionsOf(sections: readonly Section[], lines: Lines): Caption[] {
  const paths = lines.all.map((): Section[] => []);
  for (const section of sections.toSorted((a, b) => a.from - b.from || b.to - a.to))
    for (const path of paths.slice(section.from, section.to)) path.push(section);
  const isConstant = ({ values }: Caption): boolean =>
    new Set(values.filter((_, at) => isData(lines.all[at] as Line))).size === 1;
  const depth = paths.reduce((most, path) => Math.max(most, path.length), 0);
  const captions = Array.from({ length: depth }, (_, level): Caption[] => {
    const values = paths.map((path) => path[level]?.name ?? '');
    const isNews = lines.all.some(
      (line, at) => isData(line) && values[at] && !line.cells.some((cell) => same(cell, values[at] ?? '')),
    );
    return isNews ? [{ key: '', column: paths.find((path) => path[level])?.[level]?.column ?? 0, values }] : [];
  });
  // One name for all the rows says least, and gets the vaguest heading.
  return captions.flat().sort((a, b) => Number(isConstant(a)) - Number(isConstant(b)));
}

/** Writes each caption into a column that it has left empty, under that column's heading if any, or else into a new one. */
function addCaptions(captions: readonly Caption[], lines: Lines, titles: readonly string[], isStatement: boolean) {
  const names = [...lines.names];
  const taken = new Set(names.map((name) => name.toLowerCase()));
  const [called, takenFrom] = [new Map<number, string>(), new Map<number, number>()];
  const rows = lines.all.filter(isData);
  const isVacant = (column: number): boolean =>
    rows.every(({ cells }) => !cells[column]) && lines.all.some(({ cells }) => cells[column]);
  const vacant = names.flatMap((name, column) => (name === '' && isVacant(column) ? column : []));
  const captioned: number[] = [];
  const guesses = captions.map(({ key, column: source, values }) => {
    const distinct = [...new Set(values.filter(Boolean))];
    const periods = datedTexts(distinct, titles);
    const cellOf = new Map(distinct.map((value, at) => [value, periods?.cells[at] ?? value]));
    const isAccounts = distinct.some((value) => SECTION.test(value));
    const titled =
      (isAccounts && !kindTitled(titles)) || isStatement
        ? []
        : [periods?.column, nameValues(distinct), kindTitled(titles), 'Category', 'Group'];
    const free = [...titled, ...LEVELS].find((name) => name && !taken.has(name.toLowerCase()));
    const own = !key && isVacant(source) ? names[source] : undefined;
    const name = own || claimName(key || (free ?? 'Subgroup'), taken);
    const column = own ? source : (vacant.shift() ?? names.push(name) - 1);
    if (names[column] === '') called.set(column, name);
    captioned.push(column);
    if (column !== source) takenFrom.set(column, source);
    for (const [at, line] of lines.all.entries())
      if (isData(line)) line.cells[column] = cellOf.get(values[at] ?? '') ?? '';
    return `The headings over the rows are their ${name}: ${listSome(distinct.map(quote))}.`;
  });
  const unnamed = lines.labels.filter(
    (column) => names[column] === '' && !called.has(column) && rows.some(({ cells }) => cells[column]),
  );
  return { names, called, takenFrom, guesses, unnamed, taken, captioned };
}

/** `reasons` has what reading the rows one at a time showed. `titles` are the names and lines above the table. */
export function outlineOf(
  header: { readonly names: readonly string[]; readonly above: readonly Row[] },
  rows: readonly Row[],
  reasons: ReadonlyMap<number, Reason>,
  titles: readonly string[],
): Outline {
  const lines = readLines(header.names, rows, reasons);
  const blocks = findCaptions(lines, header.above);
  const balances = findBalances(lines);
  const margins = findMargins(lines);
  const doubtful = suspectSubtotals(lines);
  const totals = findSums(lines, openingIn(lines));
  const parents = totals.length > 1 ? [] : findParents(lines);
  const leading = findLeadingSubtotals(lines);
  const sections = [...margins, ...parents, ...leading.sections, ...findSections(lines, totals)];
  for (const line of [...doubtful, ...leading.doubtful]) line.reason ??= 'equal';
  gatherIndented(lines);
  const repeated = fillDown(lines);
  const isStatement = totals.some(({ isResult }) => isResult);
  const hasManyLedgers = lines.dates.length > 0 && sections.length + blocks.length > 0;
  const figures = findFigures(lines, totals, hasManyLedgers ? new Map() : balances);
  const captions = [...blocks, ...captionsOf(sections, lines), ...flowOf(totals, sections, lines)];
  const { unnamed, taken, captioned, ...headed } = addCaptions(captions, lines, titles, isStatement);
  const { names, called, guesses } = headed;
  const titled = unnamed[0] === 0 && header.names.some(Boolean) ? kindTitled(titles) : undefined;
  const isReport = isStatement || guesses.length + repeated.length > 0;
  for (const column of unnamed.filter((each) => each < (lines.amounts[0] ?? 0)).slice(-2)) {
    const own = column !== unnamed.at(-1) ? 'Category' : isStatement ? 'Account' : 'Item';
    const name = column === 0 && titled && !isStatement && !taken.has(titled.toLowerCase()) ? titled : isReport && own;
    if (name) called.set(column, claimName(name, taken));
  }
  for (const column of repeated)
    guesses.push(`An empty cell in ${called.get(column) ?? names[column]} is read as the one above it.`);
  return {
    ...headed,
    amounts: lines.amounts,
    mark: lines.mark,
    groups: [...repeated, ...captioned],
    rows: lines.all.filter(isData).map(({ row, cells }) => ({ ...row, cells })),
    figures,
    isStatement,
    reasons: new Map(lines.all.flatMap(({ row, reason }) => (reason ? [[row.line, reason]] : []))),
  };
}
