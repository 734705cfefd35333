import { MENTIONS_TOTAL } from '../cells/words.ts';
import { RESULT, TOTAL_WORD } from '../words.ts';
import { agreement, bearsOut, NOTHING, plus, type Sum, sumOfAll } from './arithmetic.ts';
import { isData, isDated, type Line, type Lines, same, subjectOf, textsOf, widthOf } from './lines.ts';

/** A row of data, or a total standing for the rows that it covers. */
export interface Term {
  readonly sum: Sum;
  readonly from: number;
  /** Each row of data in it, and whether it is added or taken away. */
  readonly parts: readonly (readonly [Line, number])[];
  readonly isTotal: boolean;
}

export interface Match {
  readonly count: number;
  /** One for each term. None means that all are added. */
  readonly signs?: readonly number[];
}

const MOST_TERMS = 5000;
/** In a longer table, only a row with a telling label or shape is tried. */
const MOST_LINES_TRIED = 1000;
export const MOST_UNNAMED_TERMS = 60;
const MOST_SIGNS = 5;
const MOST_TOTAL_TEXTS = 4;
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
export const runOf = (terms: readonly Term[]): number =>
  terms.length - 1 - terms.findLastIndex(({ isTotal }) => isTotal);

function* signings(terms: readonly Term[]): Iterable<number[]> {
  for (let count = 2; count <= Math.min(terms.length, MOST_SIGNS); count++)
    for (let bits = 1; bits < 2 ** count - 1; bits++)
      yield Array.from({ length: count }, (_, at) => ((bits >> (count - 1 - at)) & 1 ? -1 : 1));
  if (terms.at(-1)?.isTotal) yield [-1];
  for (const run of new Set([runOf(terms), terms.length - 1]))
    if (run >= MOST_SIGNS && run < Math.min(terms.length, MOST_LINES_TRIED)) yield [1, ...Array<number>(run).fill(-1)];
}

export const signedSum = (terms: readonly Term[], signs?: readonly number[]): Sum =>
  terms.reduce((sum, term, at) => plus(sum, term.sum, signs?.[at]), NOTHING);

function workedOut(line: Line, terms: readonly Term[], digits: number): Match | undefined {
  for (const signs of signings(terms))
    if (bearsOut(agreement(line.amounts, signedSum(terms.slice(-signs.length), signs)), digits))
      return { count: signs.length, signs };
  return undefined;
}

export function matchFor(
  at: number,
  label: string,
  terms: readonly Term[],
  lines: Lines,
  isLast: boolean,
): Match | undefined {
  const line = lines.all[at] as Line;
  const filledIn = (each: Line): number => textsOf(each, lines).length;
  const above = terms.at(-1)?.parts.at(-1)?.[0];
  if (!above) return undefined;
  // A ticket about "wrong totals" is a record, whatever its hours come to.
  const isFull = filledIn(line) > MOST_TOTAL_TEXTS && filledIn(line) > 0.7 * filledIn(above);
  if (isData(line) && isDated(line, lines) && (isFull || !MENTIONS_TOTAL.test(label))) return undefined;
  const isShaped = !isDated(line, lines) && (filledIn(line) < filledIn(above) || isDated(above, lines));
  const isBare = isShaped || (!isDated(line, lines) && filledIn(line) <= 1);
  // A remark beside the figures does not make a total a record.
  const isLabelled =
    isBare ||
    (lines.dates.length === 0 && lines.amounts.length > 2 && widthOf(line.cells.slice(0, lines.amounts[0])) === 1);
  const isResult = RESULT.test(label) && isLabelled;
  if (!isData(line) || isResult || (TOTAL_WORD.test(label) && (isLabelled || filledIn(line) < filledIn(above)))) {
    const isClosing = isLast || lines.all[at + 1]?.row.afterGap || lines.amounts.length > 2;
    const fewest = isData(line) && !isShaped && !isClosing ? DIGITS.shaped + 1 : 0;
    const added = addedUp(line, terms, MOST_TERMS, (count) => (terms.at(-count)?.isTotal ? 0 : isResult ? 1 : fewest));
    return added ?? workedOut(line, terms, isResult ? 1 : DIGITS.last);
  }
  const isShort = lines.all.length <= MOST_LINES_TRIED;
  if (!isBare && !TOTAL_WORD.test(label) && (isDated(line, lines) || filledIn(line) > 2)) return undefined;
  if (!isShort && !isLast && !(isShaped && filledIn(line) <= 1)) return undefined;
  const run = runOf(terms);
  const isSetOff =
    run > 1 &&
    (lines.all[at + 1]?.row.afterGap === true || line.row.afterGap) &&
    lines.all.slice((terms.at(-run)?.from ?? 0) + 1, at).every(({ row }) => !row.afterGap);
  const needs = (count: number): number => {
    if (count !== run && count !== terms.length) return DIGITS.anywhere;
    if (isSetOff && isBare) return isShaped ? DIGITS.shaped : DIGITS.last;
    if (TOTAL_WORD.test(label) || (isShaped && (label === '' || count > 2)))
      return DIGITS.shaped + Number(label !== '');
    return isLast && count > 2 && isBare ? DIGITS.last : DIGITS.whole;
  };
  const added = addedUp(line, terms, isLast || isShaped ? MOST_TERMS : Math.max(MOST_UNNAMED_TERMS, run), needs);
  return added ?? (isShort && isBare && run < terms.length ? workedOut(line, terms, DIGITS.anywhere) : undefined);
}

/** "Total: Search" under a list adds up the rows that have Search, wherever they lie. */
export function isOfValue(line: Line, label: string, lines: Lines): boolean {
  const subject = subjectOf(label);
  if (subject === '' || !TOTAL_WORD.test(label) || isDated(line, lines)) return false;
  return lines.labels.some((column) => {
    const rows = lines.all.filter(
      (other) => other !== line && isData(other) && same(other.cells[column] ?? '', subject),
    );
    const { hits, digits } = agreement(line.amounts, sumOfAll(rows));
    return hits > 0 && (digits >= DIGITS.shaped || (rows.length === 1 && line.cells[column] !== subject));
  });
}

/** "North Total", under a row that has North in the same column and text that this one lacks. */
function closesGroup({ cells }: Line, label: string, above: readonly Term[], { labels }: Lines): boolean {
  const [column, subject] = [cells.indexOf(label), subjectOf(label)];
  const isOfGroup = (part: Line): boolean =>
    same(part.cells[column] ?? '', subject) && labels.some((each) => part.cells[each] && !cells[each]);
  return subject !== '' && above.some(({ parts }) => parts.some(([part]) => isOfGroup(part)));
}

/**
 * Whatever the sums say, a total's label is no record where other rows have a date, set apart with cells missing, or
 * where it names the group that it ends.
 */
export function looksTotal(line: Line, label: string, terms: readonly Term[], lines: Lines): boolean {
  if (!TOTAL_WORD.test(label)) return false;
  const isApart = line.row.afterGap && label.search(TOTAL_WORD) === 0 && widthOf(line.cells) < lines.width;
  return (
    isApart ||
    lines.dates.some((column) => line.cells[column] === label) ||
    (!isDated(line, lines) && closesGroup(line, label, terms.slice(terms.length - runOf(terms)), lines))
  );
}
