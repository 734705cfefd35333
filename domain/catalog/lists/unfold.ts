/** Each list becomes one attribute, whose values are its items. It is made from the columns and rows that the asker may see. */

import { itemsOf } from '../../text/items.ts';
import type { Attribute, Catalog, Entity, List } from '../catalog.ts';
import { tidy } from '../inference/attribute.ts';
import { headOf, readColumnName, singular } from '../inference/names.ts';
import { hasVariants } from '../inference/typing.ts';
import { retargeted, type Vocabulary } from '../vocabulary.ts';
import { keptWhole, MOST_KEPT } from './in-cells.ts';

function attributeOf(list: List, stored: ReadonlyMap<string, Attribute>): Attribute[] {
  const parts = list.parts.filter(({ attribute }) => stored.has(attribute));
  const columns = parts.map(({ attribute }) => stored.get(attribute) as Attribute);
  const [first] = columns;
  if (!first) return [];
  const { words } = readColumnName(list.heading);
  const cells = parts.flatMap(({ option }, i) => option ?? columns[i]?.values ?? []);
  const splitting = { ...list.splitting, kept: keptWhole(cells.map(String), list.splitting).slice(0, MOST_KEPT) };
  const values = itemsOf(cells, splitting);
  return [
    tidy<Attribute>({
      id: list.id,
      entity: first.entity,
      column: list.heading,
      words: words.map((word, i) => (i === headOf(words) ? singular(word) : word)),
      type: 'text',
      role: 'category',
      kind: first.kind,
      plays: parts[0]?.option ? undefined : first.plays,
      hasVariants: hasVariants(values) || undefined,
      unique: false,
      distinct: values.length,
      empty: Math.max(Math.min(...columns.map(({ empty }) => empty)), 1),
      values,
      moreValues: parts.some(({ option }, i) => !option && columns[i]?.moreValues) || undefined,
      list: { ...list, parts, splitting },
    }),
  ];
}

/** The team's words for a column of items are words for the list. */
function wordsForLists(vocabulary: Vocabulary, lists: readonly Attribute[]): Vocabulary {
  const listOf = (id: string) =>
    lists.find(({ list }) => list?.parts.some((part) => part.attribute === id && !part.option));
  const aliases = vocabulary.aliases.map((alias) => {
    const list = listOf(alias.attribute);
    return list && alias.values.every((value) => list.values.includes(value))
      ? { ...alias, attribute: list.id }
      : alias;
  });
  return { ...retargeted(vocabulary, (id) => listOf(id)?.id), aliases };
}

/** `tables` are as stored, and `catalog` may have given their columns to the things inside them. */
export function unfoldLists(catalog: Catalog, tables: readonly Entity[]): Catalog {
  if (!tables.some(({ lists }) => lists)) return catalog;
  const stored = new Map(catalog.entities.flatMap(({ attributes }) => attributes.map((each) => [each.id, each])));
  const lists = tables.flatMap((table) => table.lists ?? []).flatMap((list) => attributeOf(list, stored));
  const inPlaceOf = new Map(
    lists.flatMap((each) => each.list?.parts.map(({ attribute }, i) => [attribute, i === 0 ? [each] : []]) ?? []),
  );
  const entities = catalog.entities.map((entity): Entity => {
    const parts = entity.attributes.filter(({ id }) => inPlaceOf.has(id));
    if (parts.length === 0) return entity;
    return {
      ...entity,
      attributes: entity.attributes.flatMap((each) => inPlaceOf.get(each.id) ?? each),
      references: [...(entity.references ?? []), ...parts],
      columns: entity.columns ?? entity.attributes.map(({ column }) => column),
    };
  });
  return { ...catalog, entities, ...(catalog.vocabulary && { vocabulary: wordsForLists(catalog.vocabulary, lists) }) };
}

/** For changes, which are made to the columns: lists have no names there, but still pick the rows that have an item. */
export function withListsBehind(catalog: Catalog): Catalog {
  if (!catalog.entities.some(({ lists }) => lists)) return catalog;
  const entities = catalog.entities.map((table) => {
    const stored = new Map(table.attributes.map((each) => [each.id, each]));
    return { ...table, references: table.lists?.flatMap((list) => attributeOf(list, stored)) };
  });
  return { ...catalog, entities };
}
