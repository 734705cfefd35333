import type { Cell } from '../domain/text/cells.ts';

type Row = readonly Cell[];

const MOMENT = /^\d{4}-\d\d-\d\dT/;
const NAME = /^\p{Lu}[\p{L}'’-]+$/u;

/** A reference may give a moment as its day or with a space, and a name in one piece. Neither makes a reading wrong. */
export function widerRows(rows: readonly Row[]): readonly Row[] {
  const [first = []] = rows;
  const is = (shape: RegExp, at: number): boolean => typeof first[at] === 'string' && shape.test(first[at]);
  const moments = [...first.keys()].filter((at) => is(MOMENT, at));
  const names = [...first.keys()].filter((at) => is(NAME, at) && is(NAME, at + 1)).slice(0, 1);
  if (moments.length + names.length === 0) return rows;
  return rows.map((row) => [
    ...row,
    ...moments.flatMap((at) =>
      row[at] ? [String(row[at]).slice(0, 10), String(row[at]).replace('T', ' ')] : [null, null],
    ),
    ...names.map((at) => `${row[at]} ${row[at + 1]}`),
  ]) as Row[];
}
