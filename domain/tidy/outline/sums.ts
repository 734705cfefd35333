/** Finds the totals that follow their parts, and what a statement works out from them, by doing the arithmetic again. */
import { TOTAL_LABEL } from '../cells/words.ts';
import { RATIO, RESULT, TOTAL_WORD } from '../words.ts';
import { agreement, bearsOut, NOTHING, plus, type Sum, sumOfOne } from './arithmetic.ts';
import { isData, isDated, type Line, type Lines, labelOf, same, subjectOf } from './lines.ts';

/** A row of data, or a total standing for the rows that it covers. */
interface Term {
  readonly sum: Sum;
  readonly from: number;
  /** Each row of data in it, and whether it is added or taken away. */
  readonly parts: readonly (readonly [Line, number])[];
  readonly isTotal: boolean;
}

export interface Total extends Pick<Term, 'from' | 'parts'> {
  readonly at: number;
  readonly label: string;
  /** Such as a profit: it names no group of rows. */
  readonly isResult: boolean;
}

interface Match {
  readonly count: number;
  /** One for each term. None means that all are added. */
  readonly signs?: readonly number[];
}

const MOST_TERMS = 5000;
/** In a longer table, only a row with a telling label or shape is tried. */
const MOST_LINES_TRIED = 1000;
const MOST_UNNAMED_TERMS = 60;
const MOST_SIGNS = 5;
/** The digits that must agree, where no word says that a row is a total. */
const DIGITS = { shaped: 2, last: 4, whole: 6, anywhere: 9 };

function addedUp(
  line: Line,
  terms: readonly Term[],
  most: number,
  needs: (count: number) => number,
): Match | undefined {
  let sum = NOTHING;
  let best: (Match & { hits: number }) | undefined;
  for (let count = 1; count <= Math.min(terms.length, most); count++) {
    const term = terms.at(-count) as Term;
    // Rows of nothing, or next to nothing, at the top of a group belong to it too.
    if (best && term.isTotal) break;
    sum = plus(sum, term.sum);
    const agreed = agreement(line.amounts, sum);
    if (bearsOut(agreed, needs(count)) && agreed.hits >= (best?.hits ?? 0)) best = { count, hits: agreed.hits };
  }
  return best;
}

/** The rows since the last total, which a result may take away all together. */
const runOf = (terms: readonly Term[]): number => terms.length - 1 - terms.findLastIndex(({ isTotal }) => isTotal);

function* signings(terms: readonly Term[]): Iterable<number[]> {
  for (let count = 2; count <= Math.min(terms.length, MOST_SIGNS); count++)
    for (let bits = 1; bits < 2 ** count - 1; bits++)
      yield Array.from({ length: count }, (_, at) => ((bits >> (count - 1 - at)) & 1 ? -1 : 1));
  if (terms.at(-1)?.isTotal) yield [-1];
  for (const run of new Set([runOf(terms), terms.length - 1]))
    if (run >= MOST_SIGNS && run < Math.min(terms.length, MOST_LINES_TRIED)) yield [1, ...Array<number>(run).fill(-1)];
}

const signedSum = (terms: readonly Term[], signs?: readonly number[]): Sum =>
  terms.reduce((sum, term, at) => plus(sum, term.sum, signs?.[at]), NOTHING);

function workedOut(line: Line, terms: readonly Term[], digits: number): Match | undefined {
  for (const signs of signings(terms))
    if (bearsOut(agreement(line.amounts, signedSum(terms.slice(-signs.length), signs)), digits))
      return { count: signs.length, signs };
  return undefined;
}

export const isRatio = (line: Line, lines: Lines): boolean =>
  RATIO.test(labelOf(line, lines)) || lines.amounts.every((column) => /%$|^-?$/.test(line.cells[column] ?? ''));

function matchFor(line: Line, label: string, terms: readonly Term[], lines: Lines, isLast: boolean): Match | undefined {
  const texts = [...lines.labels, ...lines.dates];
  const filledIn = ({ cells }: Line): number => texts.filter((column) => !/^[-–—]*$/.test(cells[column] ?? '')).length;
  const above = terms.at(-1)?.parts.at(-1)?.[0];
  if (!above) return undefined;
  const isShaped = !isDated(line, lines) && (filledIn(line) < filledIn(above) || isDated(above, lines));
  const isBare = isShaped || (!isDated(line, lines) && filledIn(line) <= 1);
  const isResult = RESULT.test(label) && isBare;
  if (!isData(line) || isResult || (TOTAL_WORD.test(label) && (isBare || filledIn(line) < filledIn(above)))) {
    const fewest = isData(line) && !isShaped ? DIGITS.shaped + 1 : 0;
    const added = addedUp(line, terms, MOST_TERMS, (count) => (terms.at(-count)?.isTotal ? 0 : isResult ? 1 : fewest));
    return added ?? workedOut(line, terms, isResult ? 1 : DIGITS.last);
  }
  const isShort = lines.all.length <= MOST_LINES_TRIED;
  if (!isBare && !TOTAL_WORD.test(label) && (isDated(line, lines) || filledIn(line) > 2)) return undefined;
  if (!isShort && !isLast && !(isShaped && filledIn(line) <= 1)) return undefined;
  const run = runOf(terms);
  const needs = (count: number): number => {
    if (count !== run && count !== terms.length) return DIGITS.anywhere;
    if (TOTAL_WORD.test(label) || (isShaped && (label === '' || count > 2)))
      return DIGITS.shaped + Number(label !== '');
    return isLast && count > 2 && isBare ? DIGITS.last : DIGITS.whole;
  };
  const added = addedUp(line, terms, isLast || isShaped ? MOST_TERMS : Math.max(MOST_UNNAMED_TERMS, run), needs);
  return added ?? (isShort && isBare && run < terms.length ? workedOut(line, terms, DIGITS.anywhere) : undefined);
}

/** "Total: Search" under a list adds up the rows that have Search, wherever they lie. */
function isOfValue(line: Line, label: string, lines: Lines): boolean {
  const subject = subjectOf(label);
  if (subject === '' || !TOTAL_WORD.test(label) || isDated(line, lines)) return false;
  return lines.labels.some((column) => {
    const rows = lines.all.filter(
      (other) => other !== line && isData(other) && same(other.cells[column] ?? '', subject),
    );
    const sum = rows.reduce((all, { amounts }) => plus(all, sumOfOne(amounts)), NOTHING);
    const { hits, digits } = agreement(line.amounts, sum);
    return hits > 0 && (digits >= DIGITS.shaped || (rows.length === 1 && line.cells[column] !== subject));
  });
}

/** A lone "Total" in the midst of rows like it, none of which has a total, is more likely somebody's name. */
function isNamesake({ at, label }: Total, lines: Lines): boolean {
  const [line, next] = [lines.all[at] as Line, lines.all[at + 1]];
  const isAlike =
    next && isData(next) && !next.row.afterGap && next.cells.every((cell, column) => !cell === !line.cells[column]);
  return isAlike === true && TOTAL_LABEL.test(label) && !/grand|sub|:/i.test(label);
}

/** `opening` gives the line that a total's label names, if one does: its heading, or a parent account. */
export function findSums(lines: Lines, opening: (label: string, at: number) => number | undefined): Total[] {
  const terms: Term[] = [];
  const totals: Total[] = [];
  const last = lines.all.findLastIndex((line) => line.hasAmounts);
  for (const [at, line] of lines.all.entries()) {
    const isSuspect = line.reason === 'total' || line.reason === 'likely';
    if (!isData(line) && !isSuspect) continue;
    const label = line.row.cells.find((cell, column) => column < 4 && TOTAL_WORD.test(cell)) ?? labelOf(line, lines);
    const named = TOTAL_WORD.test(label) && !isDated(line, lines) ? opening(label, at) : undefined;
    if (named === undefined && !line.hasAmounts) continue;
    const match: Match | undefined =
      named === undefined
        ? matchFor(line, label, terms, lines, at === last)
        : { count: terms.length - 1 - terms.findLastIndex(({ from }) => from < named) };
    if (!match && at > last - MOST_UNNAMED_TERMS && isOfValue(line, label, lines)) {
      line.reason = 'total';
      continue;
    }
    // A word where every other row has a date is no record, whatever the sums say.
    if (!match && !isSuspect && TOTAL_WORD.test(label) && lines.dates.some((column) => line.cells[column] === label))
      line.reason = 'likely';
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
    if (covered.length > 0)
      terms.push({
        sum: match?.signs || !match ? signedSum(covered, match?.signs) : sumOfOne(line.amounts),
        from,
        parts,
        isTotal: true,
      });
    totals.push({ at, from, parts, label, isResult });
  }
  const [only] = totals;
  if (totals.length > 1 || !only || only.parts.length === 0 || !isNamesake(only, lines)) return totals;
  (lines.all[only.at] as Line).reason = 'namesake';
  return [];
}
