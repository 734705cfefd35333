/** A sheet's own worked-out columns, such as a total of its months or an amount that is quantity times price. */
import type { Cell, Row } from '../../text/cells.ts';
import type { Entity, Formula } from '../catalog.ts';

const isEmpty = (cell: Cell | undefined): boolean => (cell ?? '') === '';
const figureOf = (cell: Cell | undefined): number => Number(cell) || 0;
const rounded = (value: number, places = 8): number => Number(Number(value.toFixed(places)).toPrecision(14));

function resultOf({ operation, parts }: Formula, row: Row): number {
  const [first = 0, ...rest] = parts.map((part) => figureOf(row[part]));
  switch (operation) {
    case 'sum':
      return rest.reduce((a, b) => a + b, first);
    case 'difference':
      return rest.reduce((a, b) => a - b, first);
    case 'product':
      return rest.reduce((a, b) => a * b, first);
  }
}

/** Whether a row's figure is what its parts come to, give or take the rounding of a penny. */
export const holdsIn = (formula: Formula, row: Row): boolean =>
  Math.abs(figureOf(row[formula.column]) - resultOf(formula, row)) < 0.0101;

const isMoved = ({ parts }: Formula, before: Row, after: Row): boolean =>
  parts.some((part) => figureOf(before[part]) !== figureOf(after[part]));

function figureAfter(formula: Formula, before: Row, after: Row): Cell {
  const { column, operation, parts, places } = formula;
  const blanks = parts.filter((part) => isEmpty(after[part])).length;
  if (blanks === parts.length || (operation === 'product' && blanks > 0)) return null;
  if (operation === 'product') return rounded(resultOf(formula, after), places);
  // Moving a sum keeps any penny that rounding left in it, so that the opposite change brings it back exactly.
  return rounded(figureOf(before[column]) + resultOf(formula, after) - resultOf(formula, before));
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
    if (figure !== (before[column] ?? null)) cells[column] = figure;
  }
  return cells;
}

/** The worked-out columns that a change leaves as they were, though it moves their parts. */
export const leftBehind = (formulas: Entity['formulas'], before: Row, after: Row): string[] =>
  (formulas ?? []).flatMap((formula) => {
    const { column } = formula;
    const isStill = !isEmpty(before[column]) && before[column] === after[column];
    return isStill && isMoved(formula, before, after) && !holdsIn(formula, after) ? column : [];
  });
