/** A running balance: each row's figure is the one before it, moved by the row's own amounts. */
import type { Cell, Row } from '../../text/cells.ts';
import type { Formula } from '../catalog.ts';
import { figureOf, isEmpty, rounded } from './formulas.ts';

/** With more rows than this, a balance is not run again after each change. */
export const LONGEST_LEDGER = 20_000;

export const movementIn = ({ parts, run }: Formula, row: Row): number =>
  (run?.signs ?? []).reduce((sum, sign, at) => sum + sign * (figureOf(row[parts[at] ?? '']) || 0), 0);

const accountOf = ({ run }: Formula, row: Row): Cell => row[run?.within ?? ''] ?? null;

/** Stored rows in the order in which the balance runs. New ones come last in their day, or last of all with no date. */
export function inRunningOrder<Each extends Row>({ run }: Formula, rows: readonly Each[], added: readonly Each[] = []) {
  const dayOf = (row: Row): string | number => row[run?.by ?? ''] ?? '~';
  const all = [...(run?.isReversed ? rows.toReversed() : rows), ...added];
  return all.sort((a, b) => Number(dayOf(a) > dayOf(b)) - Number(dayOf(a) < dayOf(b)));
}

/**
 * What each of some rows in running order comes to, from its account's `openings` or from the last figure before it that
 * `isFixed`. Undefined before either.
 */
export function balancesOf<Each extends Row>(
  formula: Formula,
  rows: readonly Each[],
  isFixed: (row: Each) => boolean,
  openings: ReadonlyMap<Cell, number> = new Map(),
): (number | undefined)[] {
  const last = new Map(openings);
  return rows.map((row) => {
    const account = accountOf(formula, row);
    const previous = last.get(account) ?? (openings.size > 0 ? 0 : undefined);
    const figure = previous === undefined ? undefined : rounded(previous + movementIn(formula, row));
    const next = isFixed(row) && !isEmpty(row[formula.column]) ? figureOf(row[formula.column]) : figure;
    if (next !== undefined) last.set(account, next);
    return figure;
  });
}

/** What each account had before the first of some rows in running order. */
export function openingsOf(formula: Formula, rows: readonly Row[]): Map<Cell, number> {
  const [moved, openings] = [new Map<Cell, number>(), new Map<Cell, number>()];
  for (const row of rows) {
    const [account, cell] = [accountOf(formula, row), row[formula.column]];
    const sum = (moved.get(account) ?? 0) + movementIn(formula, row);
    moved.set(account, sum);
    if (!isEmpty(cell) && !openings.has(account)) openings.set(account, figureOf(cell) - sum);
  }
  return openings;
}

export const agrees = (cell: Cell | undefined, figure: number): boolean => Math.abs(figureOf(cell) - figure) < 0.001;
