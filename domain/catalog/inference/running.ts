/** Finds a running balance, in either order of the rows, and for each account if there are several. */

import type { Row } from '../../text/cells.ts';
import { mentioning } from '../../text/word-lists.ts';
import type { Attribute, Formula } from '../catalog.ts';
import { isEmpty, unknown } from '../values/formulas.ts';
import { agrees, balancesOf, inRunningOrder, movementIn } from '../values/running.ts';

const RUNNING = mentioning('balance bal cumulative running to_date ytd on_hand');
/** The first rows settle which way to try on all. */
const [FIRST_ROWS, MOST_AMOUNTS, MOST_ACCOUNTS] = [60, 4, 4];
const LEAST_SHARE = 0.6;

/** The share of figures that follow from the one before, or 0 if too few different movements show it. */
function shareOf(formula: Formula, stored: readonly Row[]): number {
  const rows = inRunningOrder(formula, stored);
  const figures = balancesOf(formula, rows, () => true);
  const linked = rows.flatMap((row, at) => {
    const [cell, figure] = [row[formula.column], figures[at]];
    return figure === undefined || isEmpty(cell) ? [] : { row, holds: agrees(cell, figure) };
  });
  const holding = linked.filter(({ holds }) => holds);
  const movements = new Set(holding.map(({ row }) => movementIn(formula, row))).add(0).size - 1;
  return movements >= (RUNNING.test(formula.column) ? 1 : 4) ? holding.length / linked.length : 0;
}

export const pairsOf = (columns: readonly string[]): string[][] =>
  columns.flatMap((first, at) => columns.slice(at + 1).map((second) => [first, second]));

function waysFor(column: string, amounts: readonly string[], attributes: readonly Attribute[]): Formula[] {
  const pairs = pairsOf(amounts);
  // A column of debits that has none so far is a part all the same, so pairs with opposite signs come first.
  const movements = [
    ...[-1, 1].flatMap((other) =>
      pairs.flatMap((parts) => [1, -1].map((sign) => ({ parts, signs: [sign, sign * other] }))),
    ),
    ...amounts.flatMap((amount) => [1, -1].map((sign) => ({ parts: [amount], signs: [sign] }))),
  ];
  const date = attributes.find(({ type, storedAsText }) => type === 'date' && !storedAsText)?.column;
  return [...(date ? [date] : []), undefined].flatMap((by) =>
    [false, true].flatMap((isReversed) =>
      movements.map(({ parts, signs }) => ({
        column,
        operation: 'running' as const,
        parts: by ? [...parts, by] : parts,
        across: true,
        run: { signs, by, isReversed },
      })),
    ),
  );
}

/** It is run again after a change only if `rows` are all that the table has, and every one bears it out. */
export function runningFormula(
  own: Attribute,
  near: readonly string[],
  attributes: readonly Attribute[],
  { rows, isWhole }: { readonly rows: readonly Row[]; readonly isWhole: boolean },
): Formula | undefined {
  const isNamed = RUNNING.test(own.column);
  const first = rows.slice(0, isNamed ? FIRST_ROWS : FIRST_ROWS / 5);
  const accounts = attributes
    .filter(({ type, role, unique, distinct }) => (type === 'text' || role === 'id') && !unique && distinct > 1)
    .toSorted((a, b) => a.distinct - b.distinct)
    .slice(0, isNamed ? MOST_ACCOUNTS : 0);
  const isUsed = (part: string): boolean =>
    /amount|debit|credit|\b(in|out)\b|deposit|withdraw/i.test(part) || rows.slice(1, -1).some((row) => row[part]);
  const plain = waysFor(own.column, near.filter(isUsed).slice(0, isNamed ? MOST_AMOUNTS : 2), attributes);
  const ways = [
    ...plain,
    ...accounts.flatMap(({ column: within }) =>
      plain.map((each) => ({ ...each, parts: [...each.parts, within], run: each.run && { ...each.run, within } })),
    ),
  ];
  const shares = ways.map((each) => shareOf(each, first));
  const most = Math.max(LEAST_SHARE, ...shares);
  const best = ways.filter((_, at) => shares[at] === most);
  const sure = most === 1 && isWhole ? best.slice(0, 8).find((each) => shareOf(each, rows) === 1) : undefined;
  return sure ?? (best[0] && unknown(best[0]));
}
