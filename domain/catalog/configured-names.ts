/** What a vocabulary or an access file means by a name that an earlier export had. */
import { allTables } from './as-written.ts';
import type { Attribute, Catalog, Entity } from './catalog.ts';
import { named, tableName } from './naming.ts';

const has = (names: readonly string[] | undefined, name: string): boolean =>
  named(name, names ?? [], String) !== undefined;

export function tableNow(name: string, catalog: Pick<Catalog, 'entities' | 'written'>): Entity | undefined {
  const all = allTables(catalog);
  return named(name, all, tableName) ?? all.find(({ formerly }) => has(formerly, name));
}

/** The column that is meant, and then any that has taken over the cells that it had. Nothing if the first has gone. */
export function columnsNow(name: string, { attributes }: Entity): Attribute[] {
  const own =
    named(name, attributes, ({ column }) => column) ?? attributes.find(({ formerly }) => has(formerly?.names, name));
  const names = own ? [own.column, ...(own.formerly?.names ?? [])] : [];
  const heirs = attributes.filter((each) => each !== own && names.some((old) => has(each.formerly?.held, old)));
  return own ? [own, ...heirs] : [];
}

/** For `table.column`, either of which may have dots of its own. */
export function qualifiedNow(name: string, catalog: Pick<Catalog, 'entities' | 'written'>): string {
  const found = [...name.matchAll(/\./g)].flatMap(({ index }) => {
    const entity = tableNow(name.slice(0, index), catalog);
    const [attribute] = entity?.formerly ? columnsNow(name.slice(index + 1), entity) : [];
    return entity && attribute ? `${tableName(entity)}.${attribute.column}` : [];
  });
  return found[0] ?? name;
}
