import { UNSPLIT } from '../../text/items.ts';
import type { Entity, List } from '../catalog.ts';
import { attributeId } from '../inference/names.ts';
import { headingOf } from '../naming.ts';
import { listId } from './ids.ts';
import { splittingOf } from './in-cells.ts';
import { repeatedColumns, tickBoxes } from './in-columns.ts';

/** The table with the attributes of which a row has many values. No column is part of two. */
export function withLists(table: Entity): Entity {
  const taken = new Set([...table.key, ...table.label]);
  const free = () => table.attributes.filter(({ id }) => !taken.has(id));
  const inCells = () =>
    free().flatMap((attribute) => {
      const splitting = splittingOf(attribute);
      return splitting ? [{ heading: headingOf(attribute), parts: [{ attribute: attribute.id }], splitting }] : [];
    });
  const lists = [() => tickBoxes(free()), () => repeatedColumns(free()), inCells].flatMap((find) =>
    find().map((found): List => {
      for (const { attribute } of found.parts) taken.add(attribute);
      return { id: listId(attributeId(table.id, found.heading)), splitting: UNSPLIT, ...found };
    }),
  );
  return lists.length > 0 ? { ...table, lists } : table;
}
