import { RESULT, TOTAL_WORD } from '../words.ts';
import { agreement, bearsOut, NOTHING, plus, type Sum, sumOfOne } from './arithmetic.ts';
import { isData, isDated, type Line, type Lines, labelAt, labelOf, type Section } from './lines.ts';

const MOST_LINES = 3000;
const MOST_CHILDREN = 100;
/** For the table as a whole, since one row proves little. */
const FEWEST_DIGITS = 8;

interface Node {
  readonly sum: Sum;
  readonly to: number;
  readonly isParent: boolean;
}

/** How many of the nodes just below a line add up to it. */
function childrenOf({ amounts }: Line, below: readonly Node[]): { count: number; digits: number } | undefined {
  let sum = NOTHING;
  for (const [at, node] of below.slice(-MOST_CHILDREN).reverse().entries()) {
    sum = plus(sum, node.sum);
    const agreed = agreement(amounts, sum);
    // An only child is told from a twin by the next parent, or the end, coming after it.
    const isWhole = below.at(-at - 2)?.isParent ?? true;
    if (bearsOut(agreed, 0) && (isWhole || agreed.digits >= FEWEST_DIGITS))
      return { count: at + 1, digits: agreed.digits };
  }
  return undefined;
}

/** Finds totals that stand above their parts, as in a pivot table. They must account for most of the rows. */
export function findParents(lines: Lines): Section[] {
  const all = [...lines.all.entries()].filter(([, line]) => isData(line) && line.hasAmounts);
  // A grand total at the foot is only half of what the rows above it add up to.
  const foot = all.at(-1)?.[1];
  const rows = foot?.reason === 'unlikely' ? all.slice(0, -1) : all;
  if (rows.length > MOST_LINES || rows.some(([, line]) => RESULT.test(labelOf(line, lines)))) return [];
  const below: Node[] = [];
  const found: (Section & { digits: number })[] = [];
  for (const [at, line] of rows.toReversed()) {
    const children = isDated(line, lines) ? undefined : childrenOf(line, below);
    const [last] = children ? below.splice(-children.count) : [];
    below.push({ sum: sumOfOne(line.amounts), to: last?.to ?? at + 1, isParent: last !== undefined });
    const column = lines.labels.find((each) => /\p{L}{2}/u.test(line.cells[each] ?? '')) ?? labelAt(line, lines);
    const name = line.cells[column]?.replace(TOTAL_WORD, '').trim() ?? '';
    if (children && last) found.push({ name, from: at, to: last.to, column, digits: children.digits });
  }
  const strays = below.filter(({ isParent }) => !isParent).length;
  const telling = found.filter(({ digits }) => digits > 0);
  const digits = telling.reduce((sum, each) => sum + each.digits, 0);
  const isBorneOut = digits >= FEWEST_DIGITS - Math.min(telling.length, 4) && telling.length * 2 >= found.length;
  if (!isBorneOut || strays * 4 > rows.length) return [];
  for (const { from } of found) (lines.all[from] as Line).reason = 'total';
  if (foot?.reason === 'unlikely') foot.reason = 'total';
  return found.filter(({ name }) => name !== '');
}
