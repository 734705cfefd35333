/** What a merge must keep true between tables. */

import type { Attribute, Catalog, HiddenLink } from '../../../catalog/catalog.ts';
import { entityId } from '../../../catalog/inference/names.ts';
import type { Cell } from '../../../text/cells.ts';
import type { Move } from './rows/additions.ts';
import { order, type Patch, type Setting } from './rows/patches.ts';
import type { Table } from './tables.ts';

type End = Pick<Attribute, 'entity' | 'column'>;

/** Links of one column, from the referring end to the other. */
function referencesIn({ entities, links, hiddenLinks = [] }: Catalog): { from: End; to: End }[] {
  const attributes = new Map(entities.flatMap((entity) => entity.attributes).map((each) => [each.id, each]));
  const endOf = ({ table, columns: [column, second] }: HiddenLink['from']): End | undefined =>
    column && !second ? { entity: entityId({ name: table }), column } : undefined;
  return [
    ...links.map(({ from, to }) => [attributes.get(from.join()), attributes.get(to.join())]),
    ...hiddenLinks.map(({ from, to }) => [endOf(from), endOf(to)]),
  ].flatMap(([from, to]) => (from && to ? [{ from, to }] : []));
}

/** Whatever was made to refer to an added row follows it to its new key. */
export function following(patches: readonly Patch[], moves: readonly Move[], catalog: Catalog): Patch[] {
  const references = referencesIn(catalog);
  const follow = (entity: string, setting: Setting): Setting => {
    const { to } = references.find(({ from }) => from.entity === entity && from.column === setting.column) ?? {};
    const move = moves.find(
      (each) =>
        each.entity === to?.entity && each.from[to.column] === setting.after && order(setting.by, each.added) >= 0,
    );
    return move && to ? { ...setting, after: move.to[to.column] ?? null } : setting;
  };
  return patches.map((patch) => ({ ...patch, settings: patch.settings.map((each) => follow(patch.entity, each)) }));
}

/** The patches that would leave a row referring to nothing, each with that part in doubt. */
export function breaches(
  patches: readonly Patch[],
  catalog: Catalog,
  tables: ReadonlyMap<string, Table>,
): Map<Patch, Patch> {
  const found = new Map<Patch, Patch>();
  const byEntity = new Map([...tables.values()].map((table) => [table.id, table]));
  const live = patches.filter(({ doubt }) => !doubt);
  for (const { from, to } of referencesIn(catalog)) {
    const rowsWith = ({ entity, column }: End, sought: readonly { cell: Cell }[]) => {
      const find = byEntity.get(entity)?.byKey(sought.map(({ cell }) => ({ [column]: cell })));
      return (cell: Cell): boolean => Boolean(find?.({ [column]: cell }).length);
    };
    const linking = live.flatMap((patch) =>
      patch.settings
        .filter(({ column, after, doubt }) => patch.entity === from.entity && column === from.column && after && !doubt)
        .map((setting) => ({ patch, setting, cell: setting.after })),
    );
    const going = live.flatMap((patch) => {
      const setting = patch.settings.find(({ column, doubt }) => column === to.column && !doubt);
      const leaves = patch.entity === to.entity && !patch.added && (setting || (patch.deleted && !patch.deleted.doubt));
      return leaves ? [{ patch, setting, cell: patch.row[to.column] ?? null }] : [];
    });
    const [isThere, isUsed] = [rowsWith(to, [...linking, ...going]), rowsWith(from, going)];
    const broken = [
      ...linking.filter(({ cell }) => !isThere(cell)).map((each) => ({ ...each, doubt: 'dangling' as const })),
      ...going
        .filter(({ cell }) => cell !== null && isUsed(cell) && !isThere(cell))
        .map((each) => ({ ...each, doubt: 'referred' as const })),
    ];
    for (const { patch, setting, doubt } of broken) {
      const old = found.get(patch) ?? patch;
      const settings = old.settings.map((each) => (each === setting ? { ...each, doubt } : each));
      const deleted = old.deleted && !setting ? { ...old.deleted, doubt } : old.deleted;
      found.set(patch, { ...old, settings, deleted });
    }
  }
  return found;
}
