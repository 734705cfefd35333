/** Rows that name the rows under them. */
import { NOTE } from '../cells/words.ts';
import { SECTION } from '../words.ts';
import {
  bare,
  isData,
  isDated,
  type Line,
  type Lines,
  labelAt,
  labelOf,
  type Section,
  same,
  subjectOf,
  widthOf,
} from './lines.ts';
import type { Total } from './sums.ts';

/** Without the remarks that follow the figures of a grid. */
const headingIn = ({ row }: Line, { amounts, dates }: Lines): string[] =>
  amounts.length > 2 && dates.length === 0 ? row.cells.slice(0, (amounts.at(-1) ?? 0) + 1) : row.cells;

function mayHead(line: Line, lines: Lines): boolean {
  const width = widthOf(headingIn(line, lines));
  if (!isData(line) || lines.width <= width) return false;
  if (width === 1) return !line.hasAmounts && !NOTE.test(labelOf(line, lines));
  // A code and a name, among rows that have dates.
  return width === 2 && !line.hasAmounts && lines.dates.length > 0 && !isDated(line, lines) && lines.width > 3;
}

const nameOf = (line: Line, lines: Lines): string => bare(headingIn(line, lines).filter(Boolean).join(' '));

/** Finds the line that "Total for Acorn Cafe" closes. A row with amounts is a parent only if others lie between. */
export function openingIn(lines: Lines): (label: string, at: number) => number | undefined {
  /** By their first text, the lines so far that no total has closed. */
  const open = new Map<string, number[]>();
  let seen = 0;
  return (label, at) => {
    for (; seen < at; seen++) {
      const text = bare(lines.all[seen]?.row.cells.find(Boolean) ?? '').toLowerCase();
      if (open.get(text)?.push(seen) === undefined) open.set(text, [seen]);
    }
    const subject = subjectOf(label);
    const named = open.get(subject.toLowerCase()) ?? [];
    open.delete(subject.toLowerCase());
    const hasOthers =
      lines.labels.filter((column) => column < (lines.amounts[0] ?? 0)).length === 1 &&
      !same(labelOf(lines.all[at - 1] ?? (lines.all[at] as Line), lines), subject);
    return named.findLast((index) => {
      const line = lines.all[index] as Line;
      return subject !== '' && isData(line) && (mayHead(line, lines) || hasOthers);
    });
  };
}

/** A total's section starts at the heading that it names, or else at one just above its first row. */
function closedSections(lines: Lines, totals: readonly Total[]): Section[] {
  const groups = totals.filter(({ isResult }) => !isResult);
  const rows = lines.all.filter((line) => isData(line) && line.hasAmounts).length;
  const starts = new Set(groups.map(({ from }) => from));
  const named = groups.map(({ label }) => subjectOf(label)).filter(Boolean);
  const names = new Set(named);
  return groups.flatMap((total): Section[] => {
    let from = total.from;
    while (lines.all[from - 1]?.reason === 'heading' && lines.all[from]?.hasAmounts === false) from--;
    if (!mayHead(lines.all[from] as Line, lines)) {
      do from--;
      while (lines.all[from]?.reason === 'heading');
    }
    const line = lines.all[from];
    const isGrand = total === groups.at(-1) && (total.parts.length >= rows || totals.length === 1);
    const isNamed = line && same(nameOf(line, lines), subjectOf(total.label));
    const isOthers = from !== total.from && starts.has(from);
    if (line && mayHead(line, lines) && (isNamed || !(isGrand || isOthers))) {
      line.reason = 'heading';
      return [{ name: nameOf(line, lines), from, to: total.at, column: labelAt(line, lines) }];
    }
    const name = subjectOf(total.label);
    // "Week total" under every week names none of them.
    const isNameless = name === '' || (names.size === 1 && named.length > 1) || total.parts.length === 0 || isGrand;
    const column = labelAt(lines.all[total.at] as Line, lines);
    return isNameless ? [] : [{ name, from: total.from, to: total.at, column }];
  });
}

/** Headings with no total are told from rows with empty cells by something that they have in common. */
function openHeadings(lines: Lines, closed: readonly Section[], isReport: boolean): number[] {
  const { all } = lines;
  const lone = all.flatMap((line, at) =>
    mayHead(line, lines) && all.slice(at + 1, at + 5).some((next) => isData(next) && !mayHead(next, lines)) ? at : [],
  );
  const rows = lone.length > 0 ? all.filter((line) => isData(line) && !mayHead(line, lines)) : [];
  const first = all.findIndex((line) => isData(line) || line.reason === 'heading');
  const isRare = (test: (line: Line) => boolean): boolean => rows.filter(test).length * 5 <= rows.length;
  const isCapitals = (line: Line): boolean => /^[^a-z]*[A-Z]{3}[^a-z]*$/.test(labelOf(line, lines));
  const columns = lone.length > 0 ? [...lines.names.keys()] : [];
  const ownColumns = new Set(columns.filter((column) => rows.every(({ cells }) => !cells[column])));
  const isOutOfPlace = (line: Line): boolean => {
    const column = labelAt(line, lines);
    const isAmongDates = lines.dates.includes(column) && !isDated(line, lines);
    return ownColumns.has(column) || lines.amounts.includes(column) || isAmongDates;
  };
  const isInside = (at: number): boolean => closed.some(({ from, to }) => from < at && at < to);
  const marks: ((line: Line, at: number) => boolean)[] = [
    isOutOfPlace,
    (line) =>
      SECTION.test(labelOf(line, lines)) || labelOf(line, lines).endsWith(':') || Boolean(line.row.spans?.length),
  ];
  if (isRare(isCapitals)) marks.push(isCapitals);
  if (isRare(({ row }) => row.afterGap))
    marks.push(({ row }, at) => row.afterGap || at === first || (all[at - 1]?.reason === 'total' && !isInside(at)));
  const marked = lone.filter((at) => marks.some((mark) => mark(all[at] as Line, at)));
  if (isReport) return marked;
  const isPattern = marked[0] === first && marked.length <= rows.length && marked.length * 2 > lone.length;
  const isSure = marked.length > 1 || marked.some((at) => ownColumns.has(labelAt(all[at] as Line, lines)));
  return isPattern && isSure ? lone.filter((at) => marked.includes(at) || marked.includes(at - 1)) : [];
}

/** An open heading lasts until the next of its rank, or the end of what holds it. Several in a row are of falling rank. */
function openSections(
  lines: Lines,
  heads: readonly number[],
  closed: readonly Section[],
  ends: readonly number[],
): Section[] {
  const isHead = new Set(heads);
  const rankOf = (at: number): number => (isHead.has(at + 1) ? rankOf(at + 1) + 1 : 0);
  return heads.flatMap((from, index) => {
    const line = lines.all[from] as Line;
    const column = labelAt(line, lines);
    line.reason = 'heading';
    // Nothing holds a statement's main sections, so a heading right over one has no rows or says nothing.
    const under = closed.find((each) => each.from === from + 1);
    if (under && SECTION.test(under.name) && !/^(?:current|fixed)/i.test(under.name)) return [];
    const next = heads.find((at, later) => {
      const other = later > index ? labelAt(lines.all[at] as Line, lines) : Number.POSITIVE_INFINITY;
      return other < column || (other === column && rankOf(at) >= rankOf(from));
    });
    const holders = closed.filter((each) => each.from < from && each.to > from).map(({ to }) => to);
    const siblings = closed
      .filter((each) => each.from > from + 1 && lines.all[from + 1]?.reason !== 'heading')
      .map((each) => each.from);
    const limits = [...holders, ...siblings.slice(0, 1), ...ends.filter((at) => at > from)];
    const to = Math.min(next ?? lines.all.length, ...limits);
    return { name: nameOf(line, lines), from, to, column };
  });
}

export function findSections(lines: Lines, totals: readonly Total[]): Section[] {
  const closed = closedSections(lines, totals);
  const results = totals.filter(({ isResult }) => isResult).map(({ at }) => at);
  const isReport = results.length > 0 || lines.all.some(({ reason }) => reason === 'heading');
  return [...closed, ...openSections(lines, openHeadings(lines, closed, isReport), closed, results)];
}
