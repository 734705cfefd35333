/** What is kept of one version of the data, so that its tables, columns and values can be known again under other names. */

import { meaningKey } from '../../../../meaning/canonical.ts';
import type { Cell, Row } from '../../../../text/cells.ts';
import type { Held, Table } from '../tables.ts';

export interface ColumnShape {
  readonly name: string;
  /** Those of a category. */
  readonly values?: readonly string[];
}

/** A row that can be looked up by its cell in the anchor column. Its other cells are only digests, and 0 if empty. */
export type Witness = readonly [anchor: Cell, digests: readonly number[]];

export interface TableShape {
  readonly name: string;
  readonly columns: readonly ColumnShape[];
  readonly anchor?: string;
  /** Absent if the table was never seen, and all that is known is what a journal or a vocabulary says of it. */
  readonly witnesses?: readonly Witness[];
}

export type Shape = readonly TableShape[];

const SAMPLED_CELLS = 50_000;
const WITNESSES = { spread: 24, forValue: 4, most: 120 };
const MOST_VALUES = 40;

/** Short enough to give away no long cell, such as a secret. */
export const digestOf = (text: string): number => (text === '' ? 0 : (meaningKey(text) & 0xfffff) + 1);

export function valuesOf(column: string, table: Table): string[] | undefined {
  const { type, role, values = [], moreValues } = table.attribute(column) ?? {};
  const isCategory = type === 'text' && role !== 'id' && role !== 'text' && !table.key.includes(column);
  return isCategory && table.isOpen(column) && !moreValues && values.length <= MOST_VALUES
    ? values.map(String)
    : undefined;
}

/** The key, or else the most varied of the columns that say which row it is. What is hidden is not written down. */
function anchorOf(table: Table): string | undefined {
  const merit = (column: string): number =>
    (table.attribute(column)?.distinct ?? 0) + (table.key[0] === column ? 2e9 : table.describes(column, '') ? 1e9 : 0);
  const shown = table.columns.filter((column) => table.isOpen(column) && !table.counts(column, 0));
  return shown.sort((a, b) => merit(b) - merit(a))[0];
}

export function tableShape(table: Table): TableShape {
  const columns = table.columns.map((name) => ({ name, values: valuesOf(name, table) }));
  const anchor = anchorOf(table);
  const rows = anchor ? table.stored.sample(table.name, Math.ceil(SAMPLED_CELLS / columns.length)) : [];
  const step = Math.ceil(rows.length / WITNESSES.spread);
  const counts = new Map<string, number>();
  const isWanted = ({ cells }: Held, at: number): boolean => {
    const values = columns.flatMap(({ name, values }) => (values ? `${name}=${cells[name]}` : []));
    if (at % step > 0 && values.every((value) => (counts.get(value) ?? 0) >= WITNESSES.forValue)) return false;
    for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
    return true;
  };
  const digestsOf = (cells: Row): number[] => columns.map(({ name }) => digestOf(table.print(name, cells[name])));
  const wanted = rows.filter(isWanted).slice(0, WITNESSES.most);
  const witnesses = wanted.map(({ cells }): Witness => [cells[anchor as string] ?? null, digestsOf(cells)]);
  return { name: table.name, columns, anchor, witnesses };
}

export const shapeOf = (tables: ReadonlyMap<string, Table>): Shape => [...tables.values()].map(tableShape);

/** A shape from mentions of columns, each with some of its values. */
export function sketched(
  mentions: Iterable<readonly [table: string, column?: string, values?: readonly unknown[]]>,
): Shape {
  const tables = new Map<string, Map<string, Set<string>>>();
  for (const [table, column, values = []] of mentions) {
    const columns = tables.get(table) ?? new Map<string, Set<string>>();
    tables.set(table, columns);
    if (column === undefined) continue;
    const known = columns.get(column) ?? new Set<string>();
    columns.set(column, known);
    for (const value of values) if (typeof value === 'string') known.add(value);
  }
  return [...tables].map(([name, columns]) => ({
    name,
    columns: [...columns].map(([column, values]) => ({ name: column, values: [...values] })),
  }));
}
