/** Which cells a sheet's formulas read. They are never run, but they say which columns rest on which. */
import type { ColumnProfile } from '../../../../domain/catalog/inference/profile.ts';

const REFERENCE =
  /(?:(?:'((?:[^']|'')+)'|([\p{L}\p{N}_.]+))!)?(?<![\w.])\$?([A-Z]{1,3})(?:\$?(\d+)|(?=:\$?[A-Z]))(?::\$?([A-Z]{1,3})\$?(\d+)?)?(?![\w(])/gu;

export function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + reference.charCodeAt(at) - 64;
  return column - 1;
}

/** A table of a workbook. */
export interface Placed {
  readonly table: string;
  readonly sheet?: string;
  readonly columns: readonly { readonly index: number; readonly heading: { readonly name: string } }[];
  isData(line: number): boolean;
  readonly first: number;
  readonly next?: number;
}

/** What the formulas in a column's rows of data read, if they read any data. */
export function restsOn(
  formulas: ReadonlyMap<number, string>,
  own: Placed,
  all: readonly Placed[],
): ColumnProfile['restsOn'] {
  const [parts, tables] = [new Set<string>(), new Set<string>()];
  let across = false;
  for (const [line, formula] of [...formulas].filter(([line]) => own.isData(line))) {
    const text = formula.replace(/"[^"]*"/g, '');
    for (const [, quoted, bare, left = '', top, right = left, bottom = top] of text.matchAll(REFERENCE)) {
      const sheet = quoted?.replaceAll("''", "'") ?? bare ?? own.sheet;
      const [from, to] = [Number(top ?? 1), Number(bottom ?? Number.POSITIVE_INFINITY)];
      for (const each of all.filter(
        (one) => one.sheet === sheet && one.first <= to && !(one.next && one.next <= from),
      )) {
        const read = each.columns.filter(({ index }) => index >= columnOf(left) && index <= columnOf(right));
        if (each !== own) tables.add(each.table);
        else for (const { heading } of read) parts.add(heading.name);
        across ||= each === own && read.length > 0 && (from !== line || to !== line);
      }
    }
    // An Excel table's columns go by name, and `@` or `#This Row` keeps to the row.
    const names = [...text.matchAll(/\[@?([^[\]#]+)\]/g)].map(([, name]) => name);
    for (const each of all)
      for (const { heading } of each.columns.filter((column) => names.includes(column.heading.name))) {
        const isInRow = /@|#This Row/.test(text) && !/\w\[[^[@]/.test(text);
        if (each === own) parts.add(heading.name);
        else if (!isInRow) tables.add(each.table);
        across ||= each === own && !isInRow;
      }
  }
  if (parts.size + tables.size === 0) return undefined;
  return { parts: [...parts], across, ...(tables.size > 0 && { tables: [...tables] }) };
}
