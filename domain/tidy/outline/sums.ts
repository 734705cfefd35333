/** Finds the totals that follow their parts, and what a statement works out from them, by doing the arithmetic again. */
import { SUMMARY_LABEL, TOTAL_LABEL } from '../cells/words.ts';
import { RATIO, RESULT, TOTAL_WORD } from '../words.ts';
import { sumOfOne } from './arithmetic.ts';
import { isData, isDated, type Line, type Lines, labelOf, subjectOf } from './lines.ts';
import {
  isOfValue,
  looksTotal,
  type Match,
  MOST_UNNAMED_TERMS,
  matchFor,
  runOf,
  signedSum,
  type Term,
} from './matching.ts';

export interface Total extends Pick<Term, 'from' | 'parts'> {
  readonly at: number;
  readonly label: string;
  /** Such as a profit: it names no group of rows. */
  readonly isResult: boolean;
}

/** Trying a row as a total adds up all that is above it. */
const MOST_LINES = 3000;

export const isRatio = (line: Line, lines: Lines): boolean =>
  RATIO.test(labelOf(line, lines)) || lines.amounts.every((column) => /%$|^-?$/.test(line.cells[column] ?? ''));

/** A lone "Total" in the midst of rows like it, none of which has a total, is more likely somebody's name. */
function isNamesake({ at, label }: Total, lines: Lines): boolean {
  const [line, next] = [lines.all[at] as Line, lines.all[at + 1]];
  const isAlike =
    next && isData(next) && !next.row.afterGap && next.cells.every((cell, column) => !cell === !line.cells[column]);
  return isAlike === true && TOTAL_LABEL.test(label) && !/grand|sub|:/i.test(label);
}

/** Gives the line that a total's label names, if one does: its heading, or a parent account. */
type Opening = (label: string, at: number) => number | undefined;

function addUp(lines: Lines, opening: Opening): Total[] {
  const terms: Term[] = [];
  const totals: Total[] = [];
  const last = lines.all.findLastIndex((line) => line.hasAmounts);
  for (const [at, line] of lines.all.entries()) {
    const isSuspect = line.reason === 'total' || line.reason === 'likely';
    if (!isData(line) && !isSuspect) continue;
    const label = line.row.cells.find((cell, column) => column < 4 && TOTAL_WORD.test(cell)) ?? labelOf(line, lines);
    if (lines.all[at - 1]?.reason === 'total' && SUMMARY_LABEL.test(label)) {
      line.reason = 'total';
      continue;
    }
    const named = TOTAL_WORD.test(label) && !isDated(line, lines) ? opening(label, at) : undefined;
    if (named === undefined && !line.hasAmounts) continue;
    const match: Match | undefined =
      named === undefined
        ? matchFor(at, label, terms, lines, at === last)
        : { count: terms.length - 1 - terms.findLastIndex(({ from }) => from < named) };
    if (!match && at > last - MOST_UNNAMED_TERMS && isOfValue(line, label, lines)) {
      line.reason = 'total';
      continue;
    }
    if (!match && !isSuspect && looksTotal(line, label, terms, lines)) line.reason = 'likely';
    else if (!match && !isSuspect) {
      if (!isRatio(line, lines))
        terms.push({ sum: sumOfOne(line.amounts), from: at, parts: [[line, 1]], isTotal: false });
      continue;
    }
    const covered = terms.splice(terms.length - (match?.count ?? runOf(terms)));
    const parts = covered.flatMap((term, index) =>
      term.parts.map(([part, sign]) => [part, sign * (match?.signs?.[index] ?? 1)] as const),
    );
    const from = named ?? covered[0]?.from ?? at;
    const isResult =
      named === undefined && (match?.signs !== undefined || (RESULT.test(label) && !TOTAL_WORD.test(label)));
    if (match) line.reason = 'total';
    const sum = match?.signs || !match ? signedSum(covered, match?.signs) : sumOfOne(line.amounts);
    if (covered.length > 0) terms.push({ sum, from, parts, isTotal: true });
    totals.push({ at, from, parts, label, isResult });
  }
  const [only] = totals;
  if (totals.length > 1 || !only || only.parts.length === 0 || !isNamesake(only, lines)) return totals;
  (lines.all[only.at] as Line).reason = 'namesake';
  return [];
}

/**
 * A subtotal of one row proves nothing by its figures, and one that is out of date is wrong. Either would hide the next.
 * So rows that say just "Subtotal" or the like are also tried all together, and are totals if half of them add up.
 */
export function findSums(lines: Lines, opening: Opening): Total[] {
  const before = lines.all.map(({ reason }) => reason);
  const isBare = (cell = ''): boolean => TOTAL_WORD.test(cell) && subjectOf(cell) === '';
  const labelled = lines.all.filter(
    (line) => !line.reason && !isDated(line, lines) && lines.labels.some((column) => isBare(line.cells[column])),
  );
  if (labelled.length < 2 || lines.all.length > MOST_LINES) return addUp(lines, opening);
  for (const line of labelled) line.reason = 'likely';
  const totals = addUp(lines, opening);
  const sums = new Set(totals.flatMap(({ at, parts }) => (parts.length > 1 ? lines.all[at] : [])));
  if (labelled.filter((line) => line.reason === 'total' && sums.has(line)).length * 2 >= labelled.length) return totals;
  for (const [at, line] of lines.all.entries()) line.reason = before[at];
  return addUp(lines, opening);
}
