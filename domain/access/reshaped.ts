import { asWritten, writtenNamed } from '../catalog/as-written.ts';
import type { Catalog } from '../catalog/catalog.ts';
import { named } from '../catalog/naming.ts';
import { followedPermit } from './following.ts';
import type { Permit, TableRule } from './policy.ts';

const isOpen = ({ columns, show = [], hide = [], rows = {} }: TableRule): boolean =>
  !columns && show.length + hide.length + Object.keys(rows).length === 0;

/**
 * A rule may name sheets that a tidy table was made from. Whoever may see all of those, whole, is shown the tidy table.
 * Anyone else is shown the sheets as they are written, where each name in the rule means just what it says.
 */
export function fitted<Rule extends Pick<Permit, 'tables' | 'identity'>>(
  catalog: Catalog,
  given: Rule,
): [Catalog, Rule] {
  const permit = followedPermit(given, catalog);
  const { tables, identity } = permit;
  if (tables === 'all' || !catalog.written) return [catalog, permit];
  const entries = Object.entries(tables);
  const ruleFor = (table: string): TableRule | undefined => named(table, entries, ([name]) => name)?.[1];
  const followsLinks = entries.some(([, { rows = {} }]) => Object.values(rows).includes('visible'));
  const open = catalog.written.made.filter(
    ({ from }) => !followsLinks && from.map(ruleFor).every((rule) => rule && isOpen(rule)),
  );
  const limited = writtenNamed(catalog, Object.keys(tables)).filter(
    (table) => !open.some(({ from }) => from.includes(table)),
  );
  const base = asWritten(catalog, [...limited, ...writtenNamed(catalog, [], identity)]);
  const shown = open.filter(({ table }) => base.entities.some((entity) => entity.table === table));
  const kept = entries.filter(([name]) => writtenNamed(base, [name]).length === 0);
  return [base, { ...permit, tables: Object.fromEntries([...shown.map(({ table }) => [table, {}]), ...kept]) }];
}
