/** Which columns hold credentials, pay or personal identifiers, by their headings, their values and their tables. */
import { allTables, isFrom } from '../../catalog/as-written.ts';
import type { Attribute, Catalog, Entity } from '../../catalog/catalog.ts';
import type { Sensitivity } from '../policy.ts';
import { type Table, tableOf } from './column.ts';
import { isCredential } from './credentials.ts';
import { isIdentifier } from './identifiers.ts';
import { payIn } from './pay.ts';

/** By attribute. */
export type Sensitive = ReadonlyMap<string, Sensitivity>;

function evidentIn(table: Table): [Attribute, Sensitivity][] {
  const pay = payIn(table);
  return table.columns.flatMap((column): [Attribute, Sensitivity][] => {
    if (isCredential(column, table)) return [[column.attribute, 'credential']];
    if (isIdentifier(column, table)) return [[column.attribute, 'identifier']];
    return pay.includes(column) ? [[column.attribute, 'pay']] : [];
  });
}

const isOpened = ({ opened }: Attribute, kind: Sensitivity): boolean =>
  opened === 'column' || (opened === 'table' && kind !== 'credential');

/** The attributes that tell what one holds: its copies, the other end of its links, and what reshaping made of it. */
function echoesOf(source: Attribute, table: Entity, all: readonly Entity[], catalog: Catalog): Attribute[] {
  const linked = [...catalog.links, ...(catalog.written?.links ?? [])].flatMap(({ from, to }) => [
    to[from.indexOf(source.id)],
    from[to.indexOf(source.id)],
  ]);
  const isEcho = (each: Attribute): boolean =>
    (each.entity === table.id && isFrom(each, source)) ||
    [source.converted, source.ratio?.of, ...linked].includes(each.id) ||
    [each.converted, each.ratio?.of, each.ratio?.per].includes(source.id);
  const twins = (catalog.written?.made ?? [])
    .flatMap((made) => (made.table === table.table ? made.from : made.from.includes(table.table) ? made.table : []))
    .flatMap((name) => all.filter((each) => each.table === name));
  const reshaped = twins.flatMap(({ attributes }) => {
    const same = attributes.filter(({ column, takenFrom }) => [column, takenFrom].includes(source.column));
    const isNew = ({ column, type }: Attribute): boolean =>
      type === source.type && table.attributes.every((each) => each.column !== column);
    return same.length > 0 ? same : attributes.filter(isNew);
  });
  return [...all.flatMap(({ attributes }) => attributes.filter(isEcho)), ...reshaped];
}

function find(catalog: Catalog): Sensitive {
  const all = allTables(catalog);
  const sheetsOf = (entity: Entity) => catalog.written?.made.find(({ table }) => table === entity.table)?.from ?? [];
  const found = new Map<Attribute, Sensitivity>();
  const hold = (attribute: Attribute, kind: Sensitivity): void => {
    if (!found.has(attribute) && !isOpened(attribute, kind)) found.set(attribute, kind);
  };
  for (const entity of all) for (const each of evidentIn(tableOf(entity, sheetsOf(entity)))) hold(...each);
  // A map is iterated with what is added to it, so this reaches the echoes of echoes.
  for (const [source, kind] of found)
    for (const table of all.filter(({ id }) => id === source.entity))
      for (const echo of echoesOf(source, table, all, catalog)) hold(echo, kind);
  return new Map([...found].map(([{ id }, kind]) => [id, kind]));
}

const known = new WeakMap<Catalog['entities'], Sensitive>();

/** Without those that the vocabulary opens. It is worked out from the catalog, so older snapshots need no rebuilding. */
export function sensitiveIn(catalog: Catalog): Sensitive {
  const found = known.get(catalog.entities) ?? find(catalog);
  known.set(catalog.entities, found);
  return found;
}
