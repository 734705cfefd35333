import { grouped } from '../../text/groups.ts';
import type { Row } from '../grid.ts';
import { COSTS, RESULT } from '../words.ts';
import type { Caption } from './blocks.ts';
import { isData, type Line, type Lines, labelOf, type Section } from './lines.ts';
import { linesOf, type Operand, type Parts, type Quotient, quotientOf } from './quotients.ts';
import { isRatio, type Total } from './sums.ts';

/** A row that a report states about its other rows. It can be asked for by name, and is never added to them. */
export interface Figure {
  readonly name: string;
  readonly row: Row;
  /** The rows that it adds up. */
  readonly parts: Parts;
  readonly quotient?: Quotient<Operand>;
}

/** More rows than this under a statement's last line are another part of it, not memoranda. */
const MOST_MEMOS = 8;

/** A statement's results, ratios and memoranda, and balances that occur once. A section's total is just its rows. */
export function findFigures(lines: Lines, totals: readonly Total[], balances: ReadonlyMap<Line, string>): Figure[] {
  const names = new Map(balances);
  const parts = new Map(totals.map((total) => [lines.all[total.at], total.parts]));
  const last = totals.at(-1);
  const rows = lines.all.filter((line) => isData(line) && line.hasAmounts);
  const memos = rows.filter(({ row }) => row.line > (lines.all[last?.at ?? -1]?.row.line ?? Number.POSITIVE_INFINITY));
  // What is set apart under a grand total is worked out from it, as "Left over" is.
  const hasFoot =
    last?.parts.length === rows.length - memos.length &&
    memos[0]?.row.afterGap &&
    lines.dates.length === 0 &&
    memos.length < last.parts.length;
  if (hasFoot || totals.some(({ isResult }) => isResult)) {
    for (const { at, label } of totals.filter(({ isResult }) => isResult)) names.set(lines.all[at] as Line, label);
    const counted = new Set(totals.flatMap((total) => total.parts.map(([line]) => line)));
    const ratios = rows.filter(
      (line) => (isRatio(line, lines) || RESULT.test(labelOf(line, lines))) && !counted.has(line),
    );
    for (const line of [...ratios, ...(memos.length <= MOST_MEMOS ? memos : [])]) {
      line.reason = 'figure';
      names.set(line, line.row.cells.slice(0, lines.amounts[0]).findLast(Boolean) ?? labelOf(line, lines));
    }
  }
  const uses = grouped(names.values(), String);
  return lines.all.flatMap((line) => {
    const name = names.get(line);
    if (!name || uses.get(name)?.length !== 1) return [];
    const mayBeRatio = line.reason === 'figure' && (isRatio(line, lines) || RESULT.test(name));
    const quotient = mayBeRatio ? quotientOf(line, lines, totals) : undefined;
    return { name, row: line.row, parts: linesOf(parts.get(line) ?? []), quotient };
  });
}

/** Which way each row's money went, as a statement's last result shows, unless its sections' names say so already. */
export function flowOf(totals: readonly Total[], sections: readonly Section[], lines: Lines): Caption[] {
  const parts = totals.findLast(({ isResult, label }) => isResult && !/assets|worth/i.test(label))?.parts ?? [];
  // Costs that are written as negative are added like the rest.
  const isSigned = parts.every(([, sign]) => sign === 1);
  const signs = new Map(
    parts.map(([line, sign]) => [line, isSigned && line.amounts.reduce((a, b) => a + b, 0) < 0 ? -1 : sign]),
  );
  const isSaid = (at: number): boolean =>
    sections.some(({ name, from, to }) => from <= at && at < to && COSTS.test(name));
  const costs = lines.all.flatMap((line, at) => (signs.get(line) === -1 ? at : []));
  const values = lines.all.map((line) => (signs.has(line) ? (signs.get(line) === 1 ? 'Inflow' : 'Outflow') : ''));
  return costs.every(isSaid) ? [] : [{ key: 'Flow', column: lines.labels[0] ?? 0, values }];
}
