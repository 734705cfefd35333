/** A reshaped table is made from tables as their files have them, which stay behind it and can take its place again. */

/** The tables that questions find, and then those behind them. */
export const allTables = ({ entities, written }: Pick<Catalog, 'entities' | 'written'>): Entity[] => [
  ...entities,
  ...(written?.entities ?? []),
];

export function withEachTable(catalog: Catalog, change: (table: Entity) => Entity): Catalog {
  const written = catalog.written && { ...catalog.written, entities: catalog.written.entities.map(change) };
  return { ...catalog, entities: catalog.entities.map(change), ...(written && { written }) };
}

import type { Attribute, Catalog, Entity, Link, Made } from './catalog.ts';
import { named, tableName } from './naming.ts';

const idsOf = (entities: readonly Entity[]): Set<string> =>
  new Set(entities.flatMap(({ attributes }) => attributes.map(({ id }) => id)));

function linksAmong(links: readonly Link[], entities: readonly Entity[]): Link[] {
  const ids = idsOf(entities);
  const whole = links.filter(({ from, to }) => [...from, ...to].every((id) => ids.has(id)));
  return [...new Map(whole.map((link) => [link.id, link])).values()];
}

/** `written` is the catalog that the files would have had if nothing had been reshaped. */
export function withWritten(tidy: Catalog, written: Catalog, made: readonly Made[]): Catalog {
  const entities = written.entities.filter(({ id }) => tidy.entities.every((each) => each.id !== id));
  const ids = idsOf(entities);
  const links = written.links.filter(({ from, to }) => [...from, ...to].some((id) => ids.has(id)));
  return { ...tidy, written: { entities, links, made } };
}

/** The catalog with some written tables in the place of all that was made from them. */
export function asWritten(catalog: Catalog, tables: Iterable<string>): Catalog {
  const { written, ...rest } = catalog;
  const wanted = new Set(tables);
  const isUndone = ({ from }: Made): boolean => from.some((table) => wanted.has(table));
  if (!written?.made.some(isUndone)) return catalog;
  // A set is iterated with what is added to it, so this reaches the tables that share a tidy one with any of them.
  for (const table of wanted)
    for (const { from } of written.made) if (from.includes(table)) for (const other of from) wanted.add(other);
  const gone = written.made.filter(isUndone).map(({ table }) => table);
  const entities = [
    ...catalog.entities.filter(({ table }) => !gone.includes(table)),
    ...written.entities.filter(({ table }) => wanted.has(table)),
  ];
  const behind = written.entities.filter(({ table }) => !wanted.has(table));
  const made = written.made.filter((each) => !isUndone(each));
  return {
    ...rest,
    entities,
    links: linksAmong([...catalog.links, ...written.links], entities),
    ...(made.length > 0 && { written: { entities: behind, links: written.links, made } }),
  };
}

export const allWritten = (catalog: Catalog): Catalog =>
  asWritten(catalog, catalog.written?.made.flatMap(({ from }) => from) ?? []);

/** The tables behind tidy ones that a configuration file names, by themselves or as `table.column`. */
export function writtenNamed(catalog: Catalog, tables: readonly string[], columns: readonly string[] = []): string[] {
  const all = allTables(catalog);
  const qualified = all.flatMap((entity) =>
    entity.attributes.map(({ column }) => ({ entity, name: `${entity.table}.${column}` })),
  );
  const found = [
    ...tables.map((name) => named(name, all, tableName)),
    ...columns.map((name) => named(name, qualified, (each) => each.name)?.entity),
  ];
  return found.flatMap((entity) => (entity && !catalog.entities.includes(entity) ? entity.table : []));
}

/** What may stay behind a catalog of which only some entities are shown, and shown whole: no more than they tell. */
export function writtenBehind(
  { entities, written }: Catalog,
  isWhole: (entity: Entity) => boolean,
): Pick<Catalog, 'written'> {
  const shut = written?.made
    .filter(({ table }) => !entities.some((entity) => entity.table === table && isWhole(entity)))
    .flatMap(({ from }) => from);
  const made = written?.made.filter(({ from }) => from.every((table) => !shut?.includes(table))) ?? [];
  if (!written || made.length === 0) return {};
  const behind = written.entities.filter(({ table }) => made.some(({ from }) => from.includes(table)));
  return {
    written: { entities: behind, links: linksAmong(written.links, [...entities.filter(isWhole), ...behind]), made },
  };
}

/** Whoever hides a column hides the headings that were written in it too. */
export const isFrom = (attribute: Attribute, source: Attribute): boolean =>
  attribute === source || attribute.takenFrom === source.column;
