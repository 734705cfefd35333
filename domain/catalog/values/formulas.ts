/** A table's own worked-out columns, such as a total of its months or an amount that is quantity times price. */
import type { Cell, Row } from '../../text/cells.ts';
import type { Entity, Formula } from '../catalog.ts';

type Shape = (...figures: number[]) => number;

/** The ways in which a row's figure is made from its parts. */
export const SHAPES = {
  sum: (...all) => all.reduce((a, b) => a + b),
  difference: (...all) => all.reduce((a, b) => a - b),
  flow: (opening, added, taken) => opening + added - taken,
  product: (...all) => all.reduce((a, b) => a * b),
  quotient: (a, b) => a / b,
  margin: (a, b) => (a - b) / a,
  growth: (a, b) => (a - b) / b,
  'product plus': (a, b, c) => a * b + c,
  'product less': (a, b, c) => a * b - c,
  'less a share': (share, a, b = 1) => a * b * (1 - share),
  'less a percentage': (percent, a, b = 1) => a * b * (1 - percent / 100),
} satisfies Record<string, Shape>;

/** Past this, a figure with its pennies has more digits than are worked out exactly. */
const LARGEST = 1e12;

export const isEmpty = (cell: Cell | undefined): boolean => (cell ?? '') === '';
/** NaN for a word. */
export const figureOf = (cell: Cell | undefined): number => Number(cell ?? 0);
export const rounded = (value: number, places = 8): number => Number(Number(value.toFixed(places)).toPrecision(14));
export const isAdditive = ({ operation }: Formula): boolean => ['sum', 'difference', 'flow'].includes(operation);

export function resultOf({ operation, parts, scale = 1 }: Formula, row: Row): number {
  if (operation === 'running' || operation === 'unknown') return Number.NaN;
  const shape: Shape = SHAPES[operation];
  return scale * shape(...parts.map((part) => figureOf(row[part])));
}

/** Whether a row's figure is what its parts come to, give or take its rounding. Nothing is what a division by 0 comes to. */
export function holdsIn(formula: Formula, row: Row): boolean {
  const { column, operation, parts, places = 2 } = formula;
  const result = resultOf(formula, row);
  if (Number.isFinite(result))
    return Math.abs(figureOf(row[column]) - result) < (places < 2 ? 0.51 : 1.01) * 10 ** -places;
  return operation in SHAPES && !figureOf(row[column]) && parts.every((part) => Number.isFinite(figureOf(row[part])));
}

export const isMoved = ({ parts }: Pick<Formula, 'parts'>, before: Row, after: Row): boolean =>
  parts.some((part) => before[part] !== after[part] && figureOf(before[part]) !== figureOf(after[part]));

function figureAfter(formula: Formula, before: Row, after: Row): Cell {
  const { column, operation, parts, places } = formula;
  const [blanks, result] = [parts.filter((part) => isEmpty(after[part])).length, resultOf(formula, after)];
  if (blanks === parts.length || (operation === 'product' && blanks > 0) || !Number.isFinite(result)) return null;
  if (!isAdditive(formula)) return blanks > 0 && result === 0 ? null : rounded(result, places);
  // Moving a sum keeps any penny that rounding left in it, so that the opposite change brings it back exactly.
  return rounded(figureOf(before[column]) + result - resultOf(formula, before));
}

/**
 * The cells that follow from a change to a row, or from adding one to an empty `before`. A figure that the change itself
 * gives stands, and so does one that was not what its parts came to.
 */
export function followingCells(formulas: Entity['formulas'], before: Row, after: Row): Row {
  const cells: Record<string, Cell> = {};
  for (const formula of formulas ?? []) {
    const [{ column }, row] = [formula, { ...after, ...cells }];
    const isGiven = (after[column] ?? null) !== (before[column] ?? null);
    if (isGiven || !isMoved(formula, before, row) || !holdsIn(formula, before)) continue;
    const figure = figureAfter(formula, before, row);
    const isSure = holdsIn(formula, { ...row, [column]: figure }) && Math.abs(figureOf(figure)) < LARGEST;
    if (isSure && figure !== (before[column] ?? null)) cells[column] = figure;
  }
  return cells;
}

/** All that is left of a formula that cannot be worked out: what it rests on. */
export const unknown = ({ column, parts, across, tables }: Omit<Formula, 'operation'>): Formula => ({
  column,
  operation: 'unknown',
  parts,
  ...(across && { across }),
  ...(tables && { tables }),
});

/** The formulas of the kept columns. One that rested on another column now rests on what that one did. */
export function formulasAmong(formulas: readonly Formula[], isKept: (column: string) => boolean): Formula[] {
  const done = new Map<string, Formula>();
  for (const formula of formulas) {
    const lost = formula.parts.filter((part) => !isKept(part));
    const all = [formula, ...lost.flatMap((part) => done.get(part) ?? [])];
    const tables = all.flatMap((each) => each.tables ?? []);
    const rest = {
      column: formula.column,
      parts: [...new Set(all.flatMap(({ parts }) => parts))].filter(isKept),
      across: all.some(({ across }) => across),
      tables: tables.length > 0 ? tables : undefined,
    };
    done.set(formula.column, lost.length > 0 ? unknown(rest) : formula);
  }
  return [...done.values()].filter(({ column }) => isKept(column));
}
