/** Whether one column determines another, and how unlikely that is to be chance. */
import type { Cell } from '../../text/cells.ts';
import type { Attribute } from '../catalog.ts';

/** A column's cells in the order of its rows, each as a number for its value. A blank is 0. */
export type Codes = Int32Array;

export interface Column {
  readonly cells: readonly (Cell | undefined)[];
  readonly codes: Codes;
}

export type Sample = (attribute: Attribute) => Column;

/** The rows of a sample, gathered by a key. */
export interface Grouping {
  readonly codes: Codes;
  /** The rows of each key that has more than one. */
  readonly repeated: readonly (readonly number[])[];
  /** The row of each key that has only one. */
  readonly lone: readonly number[];
  readonly count: number;
  /** The rows that have no key. */
  readonly keyless: readonly number[];
}

export interface Dependence {
  /** The share of repeated keys whose rows disagree, a blank being a value like any other. */
  readonly faults: number;
  /** The same, with blanks left out. */
  readonly clashes: number;
  /** How many repeated keys have it on their first row alone. It is 0 if any later row has it. */
  readonly leading: number;
  /** How surprising the agreement would be by chance. */
  readonly bits: number;
  /** Rows that have it and no key. */
  readonly strays: number;
  /** How many times greater it is for repeated keys than for lone ones. */
  readonly growth: number;
}

export function encode(cells: readonly (Cell | undefined)[]): Codes {
  const known = new Map<Cell, number>([['', 0]]);
  return Int32Array.from(cells, (cell) => {
    const value = cell ?? '';
    if (!known.has(value)) known.set(value, known.size);
    return known.get(value) as number;
  });
}

/** A key of several columns is blank where any of them is. */
export function groupBy([first, ...others]: readonly [Codes, ...Codes[]]): Grouping {
  const parts = (row: number): number[] => [first, ...others].map((each) => each[row] as number);
  const codes =
    others.length === 0
      ? first
      : encode(Array.from(first, (_, row) => (parts(row).includes(0) ? '' : parts(row).join())));
  const rows: number[][] = [[]];
  codes.forEach((code, row) => {
    rows[code] ??= [];
    rows[code].push(row);
  });
  const [keyless = [], ...groups] = rows;
  return {
    codes,
    repeated: groups.filter(({ length }) => length > 1),
    lone: groups.filter(({ length }) => length === 1).flat(),
    count: groups.length,
    keyless,
  };
}

/** The chance that two rows have the same value. */
function likeness(codes: Codes): number {
  const counts = new Int32Array(codes.length + 1);
  let pairs = 0;
  for (const code of codes) pairs += (counts[code] as number)++;
  return (2 * pairs) / (codes.length * (codes.length - 1));
}

const meanOf = (rows: readonly number[], cells: Column['cells']): number =>
  rows.reduce((sum, row) => sum + Math.abs(Number(cells[row]) || 0), 0) / rows.length;

export function dependence({ repeated, lone, keyless }: Grouping, { codes, cells }: Column): Dependence {
  let [faults, clashes, leading, trailing, agreements] = [0, 0, 0, 0, 0];
  for (const rows of repeated) {
    const first = codes[rows[0] as number] as number;
    let [seen, differs, clashed, filled] = [first, false, false, 0];
    for (let index = 1; index < rows.length; index++) {
      const code = codes[rows[index] as number] as number;
      differs ||= code !== first;
      if (code === 0) continue;
      clashed ||= seen !== 0 && code !== seen;
      seen = code;
      filled++;
      if (code === first) agreements++;
    }
    faults += Number(differs);
    clashes += Number(clashed);
    trailing += filled;
    leading += Number(first !== 0);
  }
  const firsts = repeated.map(([row = 0]) => row);
  return {
    faults: faults / repeated.length,
    clashes: clashes / repeated.length,
    leading: trailing === 0 ? leading : 0,
    bits: agreements === 0 ? 0 : -agreements * Math.log2(likeness(codes)),
    strays: keyless.filter((row) => codes[row] !== 0).length,
    growth: meanOf(firsts, cells) / meanOf(lone, cells),
  };
}

/** Whether an amount is 0 on every row of a key but the first, where it often is not. */
export const isZeroLater = ({ repeated }: Grouping, { cells }: Column): boolean =>
  repeated.every((rows) => rows.slice(1).every((row) => !Number(cells[row]))) &&
  repeated.filter(([row = 0]) => Number(cells[row]) > 0).length >= 3;

/** Whether a column is blank on every row of a key but the first. */
export const isNeverLater = ({ repeated }: Grouping, codes: Codes): boolean =>
  repeated.every((rows) => rows.every((row, index) => index === 0 || codes[row] === 0));
