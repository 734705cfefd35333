/** Finds where a table ends and another starts below it. */

import { mentioning } from '../text/word-lists.ts';
import type { Body } from './body.ts';
import { factsIn, isKeyed } from './facts.ts';
import { filled, type Row } from './grid.ts';
import { isValue, kindOf } from './header.ts';
import { findPeriod } from './periods/finding.ts';
import { BALANCE, MEASURE, TOTAL_WORD } from './words.ts';

/** The most titles that a table below another can have. */
const MOST_TITLES = 8;

const PLANNED = mentioning(`target targets budget budgets quota quotas goal goals forecast forecasts limit
  limits allowance allowances capacity capacitys total totals`);

const isWords = (row: Row): boolean => filled(row).every((cell) => kindOf(cell) === 'word');
const isTitle = (row: Row): boolean =>
  filled(row).length === 1 || (isKeyed(row) && factsIn(row).length * 2 >= filled(row).length);

/** Years or dates one after another, over numbers that are neither. */
function headsPeriods(head: Row, under: Row): boolean {
  const [, ...cells] = head.cells;
  const periods = cells.filter((cell, at) => findPeriod(cell)?.rest === '' && kindOf(under.cells[at + 1]) === 'number');
  const isRising = periods.every(
    (cell, at) => kindOf(cell) !== 'year' || at === 0 || Math.abs(Number(cell) - Number(periods[at - 1])) === 1,
  );
  return new Set(periods).size > 1 && periods.length >= cells.filter(Boolean).length - 1 && isRising;
}

/** Whether a row, and the row under it, go against what the columns have held so far. */
function headsAnother(head: Row, under: Row, { profiles, header }: Body, isTitled: boolean): boolean {
  if (!isWords(head)) return headsPeriods(head, under);
  const headed = profiles.flatMap((profile, at) =>
    head.cells[at] ? [{ profile, cell: head.cells[at], below: under.cells[at] }] : [],
  );
  if (headed.some(({ profile, below }) => profile.values === 0 && profile.words.count > 0 && isValue(kindOf(below))))
    return true;
  const clashes = headed.filter(({ profile }) => profile.values > 0 && profile.words.count === 0);
  const width = filled(head).length;
  const isHeading = clashes.some(
    ({ cell, below }) => isValue(kindOf(below)) && (isTitled || header.names.includes(cell) || MEASURE.test(cell)),
  );
  return clashes.length >= (isHeading || (width !== profiles.length && width === filled(under).length) ? 1 : 2);
}

/** Rows over a header that are a table themselves: two headings, and a number on each row under them. */
export function tableAmong(above: readonly Row[], below: Row | undefined): Row[] {
  const start = above.findIndex((row) => filled(row).length > 1);
  const gap = above.findIndex((row, at) => at > start && row.afterGap);
  if (start < 0 || (gap < 0 && !below?.afterGap)) return [];
  const rows = above.slice(start, gap < 0 ? undefined : gap);
  const [[name = '', figure = ''] = [], ...entries] = rows.map(filled);
  // A statement opens with facts and sums in the same shape: "Account, Current", then "Opening balance, 120".
  const isEntry = ([label = '', value, more]: readonly string[]): boolean =>
    kindOf(value) === 'number' && !more && !BALANCE.test(label) && !label.endsWith(':');
  const isSummary = entries.filter(([label = '']) => TOTAL_WORD.test(label)).length > 1;
  const isHeaded = isWords(rows[0] as Row) && !name.endsWith(':') && (MEASURE.test(figure) || PLANNED.test(figure));
  return isHeaded && entries.length > 1 && entries.every(isEntry) && !isSummary ? rows : [];
}

/**
 * Hands rows to the body. Returns the line where another table starts after a gap, if one does. `isEager` lets a line
 * such as `Account: 4000` start one, even though the same header may follow it.
 */
export async function readBody(
  batches: AsyncIterable<readonly Row[]>,
  body: Body,
  add: (row: Row) => void,
  onBatch: () => void,
  isEager: boolean,
): Promise<number | undefined> {
  const held: Row[] = [];
  for await (const batch of batches) {
    for (const row of batch) {
      const last = held.at(-1);
      if (last && filled(last).length > 1) {
        const mayHead = !body.repeatsHeader(last) && (isEager || !isTitle(last));
        if (mayHead && headsAnother(last, row, body, held.length > 1)) return held[0]?.line;
        if (!isTitle(last)) held.splice(0).forEach(add);
      }
      if ((held.length > 0 || row.afterGap) && body.rows > 0 && held.length <= MOST_TITLES) held.push(row);
      else {
        if (held.length > 0) held.splice(0).forEach(add);
        add(row);
      }
    }
    onBatch();
  }
  held.forEach(add);
  return undefined;
}
