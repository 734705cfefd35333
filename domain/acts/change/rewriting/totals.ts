/** A file's own totals move with the cells that they add up. Left behind, they would be wrong, or be read as data. */
import { rounded } from '../../../catalog/values/formulas.ts';
import { divided, type Operand, type Parts } from '../../../tidy/outline/quotients.ts';
import type { Layout } from './layout.ts';

/** A line of one column that is not data, or an end of the table. */
export interface Mark {
  readonly line: number;
  /** The figure written there. */
  readonly value: number | null;
  /** How many rows of data lie above it, and what they added up to. */
  readonly rows: number;
  readonly sum: number;
}

/** How many lines that are not data a total is looked for across, and how many figures a profit is looked for among. */
const [REACH, RECENT] = [500, 8];

const isClose = (a: number, b: number): boolean => Math.abs(a - b) < 0.005 + Math.abs(a) * 1e-11;

/** How far a cell has moved. A new row has the line of the row that it follows. */
interface Move {
  readonly line: number;
  readonly by: number;
}

/** How far each figure moves when cells do, by its line. One that is not `given`, and that nothing adds up to, is absent. */
export function movesOf(
  marks: readonly Mark[],
  changes: readonly Move[],
  given: ReadonlyMap<number, number>,
): Map<number, number> {
  const waiting = changes.toSorted((a, b) => b.line - a.line);
  let moved = 0;
  const points = marks.map((mark) => {
    while ((waiting.at(-1)?.line ?? Number.POSITIVE_INFINITY) < mark.line) moved += waiting.pop()?.by ?? 0;
    return { ...mark, moved };
  });
  const moves = new Map<number, number>();
  const known: [value: number, by: number][] = [];
  for (const [at, { line, value, rows, sum, moved }] of points.entries()) {
    if (value === null) continue;
    const above = [...points.slice(Math.max(0, at - REACH), at).reverse(), ...points.slice(0, 1)].filter(
      (each) => each.rows < rows,
    );
    const below = [...points.slice(at + 1, at + REACH), ...points.slice(-1)].filter((each) => each.rows > rows);
    const recent = known.slice(-RECENT).reverse();
    const ways = [
      ...above.map((from) => [sum - from.sum, moved - from.moved]),
      ...below.map((to) => [to.sum - sum, to.moved - moved]),
      // A closing balance, and then a profit.
      ...above.map((from) => [(from.value ?? 0) + sum - from.sum, (moves.get(from.line) ?? 0) + moved - from.moved]),
      ...recent.flatMap(([b, byB], back) =>
        recent.slice(back + 1).flatMap(([a, byA]) => [
          [a - b, byA - byB],
          [a + b, byA + byB],
        ]),
      ),
      // Nothing above it can move an opening balance.
      ...(rows === 0 ? [[value, 0]] : recent.slice(0, 1)),
    ];
    const by = given.get(line) ?? ways.find(([total = 0]) => isClose(value, total))?.[1];
    if (by === undefined) continue;
    moves.set(line, by);
    known.push([value, by]);
  }
  return moves;
}

/**
 * What each line of a column that is not data now comes to. A profit goes by the parts that all its columns showed it to
 * have, since in one column it may equal some other sum by chance. `figureOn` gives a line's figure before any change.
 */
export function figuresAfter(
  marks: readonly Mark[],
  changes: readonly Move[],
  figures: NonNullable<Layout['figures']>,
  figureOn: (line: number) => number,
): Map<number, number | null> {
  function moved(parts: Parts): number {
    const signs = new Map(parts);
    return changes.reduce((sum, { line, by }) => sum + (signs.get(line) ?? 0) * by, 0);
  }
  const operand = ({ line, parts }: Operand): number => figureOn(line) + moved(parts);
  const given = new Map(figures.flatMap(({ line, parts }) => (parts.length > 0 ? [[line, moved(parts)]] : [])));
  return new Map([
    ...[...movesOf(marks, changes, given)].map(
      ([line, by]) => [line, rounded(by) === 0 ? figureOn(line) : rounded(figureOn(line) + by)] as const,
    ),
    ...figures.flatMap(({ line, quotient }) => {
      if (!quotient) return [];
      const isStill = moved(quotient.of.parts) === 0 && moved(quotient.per.parts) === 0;
      const ratio = isStill
        ? figureOn(line)
        : divided({ ...quotient, of: operand(quotient.of), per: operand(quotient.per) });
      return [[line, ratio] as const];
    }),
  ]);
}
