import { nameValues } from '../naming.ts';
import { EVERYTHING, RESULT, TOTAL_WORD } from '../words.ts';
import { agreement, bearsOut, NOTHING, plus, type Sum, sumOfOne } from './arithmetic.ts';
import { isData, isDated, type Line, type Lines, type Section } from './lines.ts';

/** A table of figures has few columns to say what they are of. A list of records has many. */
const MOST_LABELS = 8;
const UNNAMED_DIGITS = 6;

const soundsTotal = (value: string): boolean => TOTAL_WORD.test(value) || EVERYTHING.test(value);

/** The values that have about half of some column's amounts, as one that stands for all the others must. */
function candidatesIn(rows: readonly Line[], column: number): string[] {
  const sizes = new Map<string, number[]>();
  const whole: number[] = [];
  for (const { cells, amounts } of rows) {
    const size = sizes.get(cells[column] ?? '') ?? [];
    sizes.set(cells[column] ?? '', size);
    for (let at = 0; at < amounts.length; at++) {
      size[at] = (size[at] ?? 0) + (amounts[at] ?? 0);
      whole[at] = (whole[at] ?? 0) + (amounts[at] ?? 0);
    }
  }
  const halves = [...sizes].flatMap(([value, size]) =>
    value && size.some((own, at) => Math.abs(own / (whole[at] ?? 0) - 0.5) < 0.1) ? value : [],
  );
  // Revenue is the sum of the costs and the profit, but not their total.
  return halves.length > 0 && [...sizes.keys()].some((value) => RESULT.test(value))
    ? halves.filter(soundsTotal)
    : halves;
}

/** Whether each row with a value is the sum of the rows that differ from it only there. */
function isMargin(value: string, column: number, rows: readonly Line[], lines: Lines): boolean {
  const own = rows.filter(({ cells }) => cells[column] === value);
  const others = rows.filter(({ cells }) => cells[column] !== value);
  // A code beside the name differs as the name does.
  const keys = [...lines.labels, ...lines.dates].filter((key) => {
    const values = new Set(own.map(({ cells }) => cells[key]).filter(Boolean));
    return key !== column && others.some(({ cells }) => values.has(cells[key]));
  });
  const isEvent = own.some((line) => isDated(line, lines)) && !lines.dates.some((date) => keys.includes(date));
  if (isEvent) return false;
  const keyOf = ({ cells }: Line): string => keys.map((key) => cells[key]).join('\t');
  const sums = new Map<string, Sum>(own.map((line) => [keyOf(line), NOTHING]));
  if (sums.size < own.length) return false;
  for (const line of others) {
    const sum = sums.get(keyOf(line));
    if (sum) sums.set(keyOf(line), plus(sum, sumOfOne(line.amounts)));
  }
  const agreed = own
    .map((line) => agreement(line.amounts, sums.get(keyOf(line)) ?? NOTHING))
    .filter((each) => bearsOut(each, 0));
  const digits = agreed.reduce((sum, each) => sum + each.digits - each.misses, 0);
  return agreed.length >= own.length * 0.8 && digits >= (soundsTotal(value) ? 1 : UNNAMED_DIGITS);
}

/**
 * Finds a value that stands for all the others of its column, wherever its rows lie: "All ages", or a country among its
 * regions. One with a name of its own is a section, so that it can still be asked for.
 */
export function findMargins(lines: Lines): Section[] {
  const columns = [...lines.labels, ...lines.dates];
  if (columns.length > MOST_LABELS) return [];
  return columns.flatMap((column) => {
    const rows = lines.all.filter((line) => line.hasAmounts && (isData(line) || line.reason === 'likely'));
    const name = candidatesIn(rows, column).find((value) => isMargin(value, column, rows, lines));
    if (name === undefined) return [];
    const own = rows.filter(({ cells }) => cells[column] === name);
    for (const line of own) line.reason = 'margin';
    // One at the foot is more often "Career" or "Everything" than anything's name.
    const isNameless =
      own.some(({ cells }) => cells.some(soundsTotal)) || (own.includes(rows.at(-1) as Line) && !nameValues([name]));
    return isNameless ? [] : [{ name, from: 0, to: lines.all.length, column }];
  });
}
