import { type Grid, inOneBatch, type Row } from '../grid.ts';
import { kindOf } from '../header.ts';

/** The runs of columns between those that are empty all the way down. */
function bandsOf(rows: readonly Row[]): number[][] {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const bands: number[][] = [[]];
  for (let column = 0; column < width; column++)
    if (rows.some(({ cells }) => cells[column])) bands.at(-1)?.push(column);
    else bands.push([]);
  return bands.filter(({ length }) => length > 0);
}

const hasAny = ({ cells }: Row, band: readonly number[]): boolean => band.some((column) => cells[column]);

/** An empty column may only be a margin. A table beyond it has labels of its own, and its own length or headings. */
function isApart(
  left: readonly number[],
  right: readonly number[],
  names: readonly string[],
  body: readonly Row[],
): boolean {
  const [first = 0] = right;
  const own = body.filter((row) => hasAny(row, right));
  const others = body.filter((row) => hasAny(row, left));
  const isLabelled =
    own.filter(({ cells }) => ['word', 'date', 'year'].includes(kindOf(cells[first]))).length >= own.length * 0.8;
  if (left.length < 2 || right.length < 2 || own.length < 2 || !isLabelled) return false;
  const [near, far] = [left[0] ?? 0, first].map((column) => names[column]?.split(' ').at(-1));
  if (near && near === far) return true;
  const isUnbroken = body.indexOf(own.at(-1) as Row) - body.indexOf(own[0] as Row) < own.length * 1.2;
  const hasNumbers = own.some(({ cells }) => right.some((column) => kindOf(cells[column]) === 'number'));
  return (
    isUnbroken &&
    (own.some((row) => !hasAny(row, left)) ||
      (own.length < others.length && hasNumbers && right.some((column) => names[column])))
  );
}

/** A grid for each of the tables that lie side by side, with the column where it starts. None if there is only one. */
export function splitSides(
  grid: Grid,
  names: readonly string[],
  top: readonly Row[],
  body: readonly Row[],
): (Grid & { left: number })[] {
  const sides: number[][] = [];
  for (const band of bandsOf([...top.slice(-1), ...body])) {
    const left = sides.at(-1);
    if (left && !isApart(left, band, names, body)) left.push(...band);
    else sides.push(band);
  }
  if (sides.length < 2) return [];
  return sides.map((band) => {
    const [left = 0] = band;
    const own = [...top, ...body].filter((row) => hasAny(row, band));
    const rows = own.map(
      ({ line, cells, spans }, at): Row => ({
        line,
        cells: cells.slice(left, (band.at(-1) ?? 0) + 1),
        afterGap: line > (own[at - 1]?.line ?? line) + 1,
        spans: spans?.filter(([first]) => band.includes(first)).map(([first, last]) => [first - left, last - left]),
      }),
    );
    return { ...grid, left, delimiter: undefined, rows: inOneBatch(rows) };
  });
}
