/** A deleted row whose key has vanished may have been taken out of the source, or only have been given another number. */
import { cellsWhere, pick, type Row } from '../../../../text/cells.ts';
import { grouped } from '../../../../text/groups.ts';
import type { Held, Table } from '../tables.ts';
import { type Census, CONVINCING, censusOf, type Likes, likesOf } from './likeness.ts';

/** A row of the source, with its key. */
export interface Keyed {
  readonly key: Row;
  readonly row: Row;
}

const NONE: Likes = { same: [], made: [], kin: [], near: [] };

/** The parts of a key that an export can give out afresh, as it cannot a name or a date. */
const serialsOf = (key: Row, table: Table): string[] =>
  Object.keys(key).filter((column) => {
    const { type, role } = table.attribute(column) ?? {};
    return /\d/.test(String(key[column])) && type !== 'date' && role !== 'year';
  });

function unnumbered({ key, row }: Keyed, table: Table): Row {
  const serials = serialsOf(key, table);
  return cellsWhere(row, (column) => !serials.includes(column));
}

/** The rows that could be each of these under another number. Where rows have names, its kin are its namesakes. */
export function likesUnnumbered(rows: readonly Keyed[], table: Table): Likes[] {
  const numbered = rows.filter(({ key }) => serialsOf(key, table).length > 0);
  const contents = numbered.map((each) => unnumbered(each, table));
  const names = table.label.filter((column) => column in (contents[0] ?? {}));
  const namesakes = names.length > 0 ? table.byKey(contents.map((row) => pick(row, names))) : undefined;
  const patterns = contents.map((row) => ({ row }));
  const likes = likesOf(patterns, table).map((like, at): Likes => {
    const row = contents[at] as Row;
    const near: readonly Held[] = Object.keys(row).length > CONVINCING ? like.near : [];
    return namesakes ? { ...like, kin: namesakes(pick(row, names)), near } : like;
  });
  return rows.map((each) => likes[numbered.indexOf(each)] ?? NONE);
}

/** Those of some deleted rows, whose keys have vanished, that more rows are like than their deletion would leave. */
export function mayBeRenumbered<Each extends Keyed & { readonly others?: Census }>(
  rows: readonly Each[],
  table: Table,
): Each[] {
  const likes = likesUnnumbered(rows, table);
  const printOf = (each: Keyed): string => JSON.stringify(unnumbered(each, table));
  const twins = grouped(rows, printOf);
  return rows.filter((each, at) => {
    const [now, then = censusOf(NONE)] = [censusOf(likes[at] as Likes), each.others];
    const twinsLeft = Math.max(0, then.same + 1 - (twins.get(printOf(each))?.length ?? 1));
    return now.same > twinsLeft || now.kin > then.kin || now.near > then.near;
  });
}
