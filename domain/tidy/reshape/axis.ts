import type { Row } from '../grid.ts';
import { amountIn } from '../outline/lines.ts';
import type { Column } from '../table.ts';
import type { Written } from './plan.ts';

/** Columns whose headings are values of one attribute. */
export interface Axis {
  /** The attribute's name. */
  readonly name: string;
  readonly columns: readonly Column[];
  /** For each column, what it holds; empty where its heading does not say. */
  readonly measures: readonly string[];
  /** The value that each column stands for, which may depend on the row: January of that row's year. */
  readonly bands: readonly { readonly rows: readonly Row[]; readonly values: readonly string[] }[];
  /** Columns that the values have taken the place of. */
  readonly used: readonly Column[];
  /** Headings that the table's other columns are better known by. */
  readonly renames?: ReadonlyMap<number, string>;
  readonly isTime: boolean;
}

export const isAmounts = ({ index }: Column, { outline }: Written): boolean => outline.amounts.includes(index);
export const isBlank = ({ index }: Column, { outline }: Written): boolean =>
  outline.rows.every(({ cells }) => /^[-–—]?$/.test(cells[index] ?? ''));

export const sumOf = ({ index }: Column, { outline }: Written): number =>
  outline.rows.reduce((sum, { cells }) => sum + (amountIn(cells[index] ?? '', outline.mark) ?? 0), 0);
