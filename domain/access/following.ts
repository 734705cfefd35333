/** An access rule that was written for an earlier export, in the names of this one. */

import { allTables } from '../catalog/as-written.ts';
import type { Attribute, Catalog, Entity } from '../catalog/catalog.ts';
import { columnsNow, qualifiedNow, tableNow } from '../catalog/configured-names.ts';
import { named, tableName } from '../catalog/naming.ts';
import type { Permit, TableRule } from './policy.ts';

function followedRule(rule: TableRule, entity: Entity): TableRule {
  const now = (name: string): string => columnsNow(name, entity)[0]?.column ?? name;
  const heirsOf = (name: string): Attribute[] => columnsNow(name, entity).slice(1);
  const withHeirs = (name: string): string[] => [now(name), ...heirsOf(name).map(({ column }) => column)];
  const { columns, show, hide = [], choices, rows = {} } = rule;
  const listed = [...(columns ?? []), ...(show ?? [])].map(now);
  // A heading that is shown may now be over the cells of one that is not.
  const isSwapped = (column: string): boolean =>
    (columnsNow(column, entity)[0]?.formerly?.held ?? []).some((old) => !listed.includes(now(old)));
  const opened = (names?: readonly string[]) => names?.map(now).filter((column) => !isSwapped(column));
  return {
    columns: opened(columns),
    show: opened(show),
    choices: choices?.map(now),
    hide: hide.flatMap(withHeirs),
    rows: Object.fromEntries(Object.entries(rows).map(([name, test]) => [now(name), test])),
  };
}

/** A rename that was guessed from names alone opens nothing. */
function distrusted(entity: Entity): Entity {
  if (!entity.formerly || entity.isTraced) return entity;
  const unnamed = (each: Attribute) => ({ ...each, formerly: each.formerly && { ...each.formerly, names: [] } });
  return { ...entity, formerly: [], attributes: entity.attributes.map(unnamed) };
}

/** A name that cannot be followed stays as it is, and so hides its table. Values are never followed: that could open other rows. */
export function followedPermit<Rule extends Pick<Permit, 'tables' | 'identity'>>(permit: Rule, catalog: Catalog): Rule {
  const all = allTables(catalog);
  if (all.every(({ formerly }) => !formerly)) return permit;
  const known = { entities: all.map(distrusted) };
  const identity = permit.identity.map((name) => qualifiedNow(name, known));
  if (permit.tables === 'all') return { ...permit, identity };
  const entries = Object.entries(permit.tables);
  const tables = entries.flatMap(([name, rule]): [string, TableRule][] => {
    const entity = tableNow(name, known);
    if (!entity?.formerly) return [[name, rule]];
    const own = named(tableName(entity), entries, ([each]) => each)?.[0];
    return own !== undefined && own !== name ? [] : [[own ?? tableName(entity), followedRule(rule, entity)]];
  });
  return { ...permit, identity, tables: Object.fromEntries(tables) };
}
