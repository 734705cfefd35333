/** Tells a renamed table, column or value from one that has gone while another has come. In doubt, it has gone. */
import { plainName } from '../../../../catalog/naming.ts';
import type { Row } from '../../../../text/cells.ts';
import type { Table } from '../tables.ts';
import { followed, type Pairs, type Rename, type Renames } from './renames.ts';
import { type ColumnShape, digestOf, type Shape, type TableShape, valuesOf } from './shape.ts';
import { areLikeColumns, areLikeValues, isProgress, isSuccession, seriesOf } from './wording.ts';

/** A row as it was, in digests, and as it is. */
type Sighting = readonly [old: readonly number[], now: Row];

const MOST_CANDIDATES = 5000;

/** Pairs that are each other's one best, with a score above 0. */
function paired<Old, New>(olds: readonly Old[], news: readonly New[], score: (old: Old, now: New) => number) {
  const all = olds.flatMap((old) => news.map((now) => ({ old, now, score: score(old, now) })));
  const fitting = all.filter(({ score }) => score > 0);
  const isBest = (pair: (typeof all)[number]): boolean =>
    fitting.every(
      (each) => each === pair || (each.old !== pair.old && each.now !== pair.now) || each.score < pair.score,
    );
  return fitting.filter(isBest).map(({ old, now }) => [old, now] as const);
}

function sightings({ anchor = '', columns, witnesses = [] }: TableShape, table: Table): Sighting[] {
  const through = (column: string): Sighting[] => {
    const anchors = witnesses.map(([cell]) => ({ [column]: cell }));
    const rows = [...table.having([column], anchors, MOST_CANDIDATES)];
    return witnesses.flatMap(([cell, digests]): Sighting[] => {
      const shared = (row: Row): number =>
        table.columns.filter((each) => row[each] !== null && digests.includes(digestOf(table.print(each, row[each]))))
          .length;
      const found = rows.filter(({ cells }) => table.same(column, cells[column], cell)).map(({ cells }) => cells);
      const [best, second] = found.map((row) => ({ row, score: shared(row) })).sort((a, b) => b.score - a.score);
      return best && best.score > (second?.score ?? 0) ? [[digests, best.row]] : [];
    });
  };
  if (table.columns.includes(anchor)) return through(anchor);
  const fresh = table.columns.filter((column) => columns.every(({ name }) => name !== column));
  return fresh.map(through).sort((a, b) => b.length - a.length)[0] ?? [];
}

/** In what share of the rows that have either a column has what another had, and with how many different values. */
function agreement(at: number, column: string, seen: readonly Sighting[], table: Table) {
  const pairs = seen
    .map(([old, now]) => [old[at], digestOf(table.print(column, now[column]))])
    .filter(([a, b]) => a || b);
  const equal = pairs.filter(([a, b]) => a === b);
  return { rows: pairs.length, share: equal.length / pairs.length || 0, variety: new Set(equal.map(([a]) => a)).size };
}

function columnPairs(old: TableShape, table: Table, seen: readonly Sighting[]): Pick<Rename, 'columns' | 'heirs'> {
  const fresh = table.columns.filter((column) => old.columns.every(({ name }) => name !== column));
  const before = (columns: readonly string[], name: string): string | undefined => columns[columns.indexOf(name) - 1];
  const names = old.columns.map(({ name }) => name);

  function score(was: ColumnShape, column: string): number {
    if (isSuccession(was.name, column)) return 0;
    const isLike = areLikeColumns(was.name, column, table.entity?.words ?? []);
    const { rows, share, variety } = agreement(old.columns.indexOf(was), column, seen, table);
    const { values = [], kind } = table.attribute(column) ?? {};
    const common = kind ? 0 : (was.values?.filter((value) => values.includes(value)).length ?? 0);
    const overlap = common / (was.values?.length ?? 0) || 0;
    const isInPlace =
      old.witnesses !== undefined &&
      (names.indexOf(was.name) === table.columns.indexOf(column) ||
        before(names, was.name) === before(table.columns, column));
    if (rows === 0) return Number(isLike) + (overlap >= 0.5 && (isInPlace || !old.witnesses) ? overlap : 0);
    // Two flags, or two columns of zeros, agree by chance.
    const isText = table.attribute(column)?.type === 'text';
    const isSure = share > 0.5 && (variety > 2 || (isInPlace && (isText || (variety === 2 && share > 0.9))));
    const isLikely = isLike ? share > 0 || isInPlace || overlap > 0 : isInPlace && common > 1 && overlap > 0.5;
    return isSure || isLikely ? share + Number(isLike) + Number(isInPlace) / 4 : 0;
  }

  const gone = old.columns.filter(({ name }) => !table.columns.includes(name));
  const columns = paired(gone, fresh, score).map(([{ name }, to]) => [name, to] as const);
  const holds = (name: string, column: string): boolean => {
    const { share, variety } = agreement(names.indexOf(name), column, seen, table);
    return share > 0.5 && (variety > 1 || column === followed(columns, name));
  };
  const moved = names.filter((name) => !holds(name, followed(columns, name)));
  const heirs = moved.flatMap((name) =>
    [...fresh, ...moved].flatMap((column) => (holds(name, column) ? [[name, column] as const] : [])),
  );
  return { columns, ...(heirs.length > 0 && { heirs }) };
}

function valuePairs(was: ColumnShape, at: number, column: string, table: Table, seen: readonly Sighting[]): Pairs {
  const [old = [], now = []] = [was.values, valuesOf(column, table)];
  const isFluid = table.attribute(column)?.kind || isProgress(column);
  function score(from: string, to: string): number {
    const rows = seen.filter(([digests]) => digests[at] === digestOf(from));
    const moved = rows.filter(([, row]) => row[column] === to).length;
    if (areLikeValues(from, to)) return moved >= rows.length / 2 ? 2 : 0;
    return Number(!isFluid && !isSuccession(from, to) && moved > 1 && moved === rows.length);
  }
  const [gone, fresh] = [old.filter((value) => !now.includes(value)), now.filter((value) => !old.includes(value))];
  return paired(gone, fresh, score);
}

function renameOf(old: TableShape, table: Table): Rename & { readonly seen: readonly Sighting[] } {
  const seen = sightings(old, table);
  const { columns, heirs } = columnPairs(old, table, seen);
  // A sketch has only some of the values, so it cannot tell which are new.
  const values = (old.witnesses ? old.columns : []).flatMap((was, at) => {
    const column = followed(columns, was.name);
    const pairs = valuePairs(was, at, column, table, seen);
    return pairs.length > 0 ? [[column, pairs] as const] : [];
  });
  return { from: old.name, to: table.name, columns, values, heirs, isGuess: !old.witnesses || undefined, seen };
}

/** The share of an earlier table's rows that this one has, with most of their cells. */
export function rowsShared(old: TableShape, table: Table, seen: readonly Sighting[] = sightings(old, table)): number {
  const isKnown = ([digests, row]: Sighting): boolean =>
    table.columns.filter((each) => digests.includes(digestOf(table.print(each, row[each])))).length >
    digests.length / 2;
  return seen.filter(isKnown).length / (old.witnesses?.length ?? 0) || 0;
}

/** It is the next of a series, or has the rows that the old one had. Either way it has most of its columns. */
function likeness(old: TableShape, table: Table): number {
  const isNext = seriesOf(old.name) === seriesOf(table.name) || plainName(old.name) === plainName(table.name);
  if (!old.witnesses) return Number(isNext);
  const kept = old.columns.filter(({ name }) => table.columns.includes(name)).length;
  if (!isNext && kept === 0) return 0;
  const { columns, seen } = renameOf(old, table);
  const shared = (kept + columns.length) / old.columns.length;
  const found = rowsShared(old, table, seen);
  return shared >= 0.5 && (isNext || found >= 0.5) ? Number(isNext) + shared + found : 0;
}

export function findRenames(shape: Shape, tables: ReadonlyMap<string, Table>): Renames {
  const kept = shape.flatMap((old) => (tables.has(old.name) ? [[old, tables.get(old.name) as Table] as const] : []));
  const gone = shape.filter(({ name }) => !tables.has(name));
  const fresh = [...tables.values()].filter((table) => shape.every(({ name }) => name !== table.name));
  return [...kept, ...paired(gone, fresh, likeness)]
    .map(([old, table]) => renameOf(old, table))
    .filter(({ from, to, columns, values, heirs }) => from !== to || columns.length + values.length > 0 || heirs)
    .map(({ seen, ...rename }) => rename);
}

const MOST_ABSENT = 20;

/** The new shape, and the tables that it lacks, which a later export may bring back. */
export function reshaped(old: Shape, now: Shape, renames: Renames): Shape {
  const isThere = ({ name }: TableShape): boolean =>
    now.some((each) => each.name === name) || renames.some(({ from }) => from === name);
  return [...now, ...old.filter((table) => !isThere(table)).slice(0, MOST_ABSENT)];
}
