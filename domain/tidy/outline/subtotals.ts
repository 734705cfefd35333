/** Subtotals that no word marks. Small figures prove little one at a time, so rows of one shape are judged together. */

import { RESULT, TOTAL_WORD } from '../words.ts';
import { agreement, bearsOut, sumOfAll } from './arithmetic.ts';
import { isData, type Line, type Lines, labelAt, labelOf, type Section, same, textsOf } from './lines.ts';

/** A row at the end of a group, which lacks text that the group's rows have. */
interface Closer {
  readonly line: Line;
  readonly group: readonly Line[];
  readonly addsUp: boolean;
}

/** `sure` are subtotals, though a few may be out of date. `doubtful` add up, but may do so by chance. */
interface Verdict {
  readonly sure: readonly Closer[];
  readonly doubtful: readonly Closer[];
}

/** Each shape of row takes a pass. A report has a shape for each depth, and a list with gaps has many. */
const MOST_SHAPES = 8;

const addsUp = ({ amounts }: Line, group: readonly Line[]): boolean => bearsOut(agreement(amounts, sumOfAll(group)), 0);

/** The rows that have text in just the columns of `shape`, each with the rows that come before it in its group. */
function closersOf(shape: readonly number[], rows: readonly Line[], texts: ReadonlyMap<Line, number[]>): Closer[] {
  const closers: Closer[] = [];
  let start = 0;
  for (const [at, line] of rows.entries()) {
    const own = texts.get(line);
    if (!own) start = at + 1;
    if (own?.length !== shape.length || !own.every((column) => shape.includes(column))) continue;
    const has = (other: Line, column: number): boolean => same(other.cells[column] ?? '', line.cells[column] ?? '');
    const next = rows[at + 1];
    if (next && shape.length > 0 && shape.every((column) => has(next, column))) continue;
    const since = rows.slice(start, at);
    // A label may be written only once in its group, and a subtotal may have a label of its own.
    const stranger = since.findLastIndex((other) => shape.some((column) => other.cells[column] && !has(other, column)));
    const group = stranger === since.length - 1 ? since : since.slice(stranger + 1);
    const fuller = group.filter((other) => texts.get(other)?.some((column) => !shape.includes(column)));
    if (fuller.length * 2 > group.length) closers.push({ line, group, addsUp: addsUp(line, group) });
    start = at + 1;
  }
  return closers;
}

/** `all` has the lines in the order in which a subtotal follows its rows. */
function judge(all: readonly Line[], lines: Lines): Verdict {
  let rows = all.filter(({ hasAmounts }) => hasAmounts);
  const isPlain = (line: Line): boolean =>
    isData(line) && !RESULT.test(labelOf(line, lines)) && !TOTAL_WORD.test(labelOf(line, lines));
  const texts = new Map(rows.filter(isPlain).map((line) => [line, textsOf(line, lines)]));
  const shapes = [...new Map([...texts.values()].map((shape) => [shape.join(), shape])).values()]
    .filter((shape) => shape.length < lines.labels.length + lines.dates.length)
    .sort((a, b) => b.length - a.length);
  let [sure, doubtful]: [Closer[], Closer[]] = [[], []];
  for (const shape of shapes.slice(-MOST_SHAPES)) {
    const closers = closersOf(shape, rows, texts);
    // A row that equals one other row may be its twin.
    const telling = closers.filter(({ group }) => group.length > 1);
    const sums = telling.filter((each) => each.addsUp);
    const covered = closers.reduce((count, { group }) => count + group.length + 1, 0);
    const isRepeated = sums.length > 1 || (closers.length + sure.length > 1 && closers.every((each) => each.addsUp));
    if (isRepeated && sums.length * 2 > telling.length && covered * 3 >= rows.length * 2) {
      const found = new Set(closers.map(({ line }) => line));
      sure = [...sure, ...closers];
      rows = rows.filter((line) => !found.has(line));
    } else if (sums.length * 2 >= telling.length) doubtful = [...doubtful, ...sums];
  }
  // A grand total may have the shape of the subtotals, and then has no rows of its own.
  const [last, rest] = [rows.at(-1), rows.slice(0, -1).filter(isData)];
  const isBare = last && shapes.some((shape) => shape.join() === texts.get(last)?.join());
  const isGrand = sure.length > 0 && isBare && addsUp(last, rest);
  return { sure: isGrand ? [...sure, { line: last, group: rest, addsUp: true }] : sure, doubtful };
}

/** Marks the subtotals that follow their rows, for the arithmetic to confirm. Gives the rows that it is in doubt about. */
export function suspectSubtotals(lines: Lines): Line[] {
  const { sure, doubtful } = judge(lines.all, lines);
  for (const { line } of sure) line.reason = 'likely';
  return doubtful.map(({ line }) => line);
}

/** Leaves out the subtotals that stand over their rows, whose sections they name. */
export function findLeadingSubtotals(lines: Lines): { sections: Section[]; doubtful: Line[] } {
  const { sure, doubtful } = judge(lines.all.toReversed(), lines);
  const places = new Map(sure.length > 0 ? lines.all.map((line, at) => [line, at]) : []);
  const sections = sure.flatMap(({ line, group: [last = line], addsUp }): Section[] => {
    line.reason = addsUp ? 'total' : 'likely';
    const [name, from = 0, end = 0] = [labelOf(line, lines), places.get(line), places.get(last)];
    return name === '' ? [] : [{ name, from, to: end + 1, column: labelAt(line, lines) }];
  });
  return { sections, doubtful: doubtful.map(({ line }) => line) };
}
