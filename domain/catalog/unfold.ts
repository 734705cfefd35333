/** From the tables as they are stored to the schema that they were flattened from, which is what questions are about. */

import type { Attribute, Catalog, Entity, Link, Thing } from './catalog.ts';
import { tidy } from './inference/attribute.ts';
import { makeLink } from './inference/links.ts';
import type { Words } from './inference/names.ts';
import { unfoldLists } from './lists/unfold.ts';
import { unfoldMeetings } from './meetings/unfold.ts';
import { withSplitDates } from './split-dates.ts';
import { namesakeOf, rowsCalled, thingCalled } from './things/naming.ts';
import { retargeted } from './vocabulary.ts';

type Part = Pick<Catalog, 'entities' | 'links'>;

export const innerLinkId = (thing: string): string => `in ${thing}`;
const referenceId = (thing: Thing, key: string): string => `${thing.id}<${key}`;

/** The attribute as it is when each thing has one row. */
function ofThing(attribute: Attribute, thing: Thing, count: number, table: Entity): Attribute {
  const { id, distinct, empty, hasVariants, role } = attribute;
  const isKey = thing.key.includes(id);
  const isCode = isKey && thing.key.length === 1;
  const lacking = thing.sparse.includes(attribute.column) ? empty - (table.rows - count) : (empty * count) / table.rows;
  return tidy({
    ...attribute,
    entity: thing.id,
    role: thing.label.includes(id) ? 'name' : isCode ? 'id' : role,
    kind: thing.label.includes(id) && thing.kind !== 'thing' ? thing.kind : attribute.kind,
    hasVariants: isKey ? undefined : hasVariants,
    unique: isCode || (attribute.type === 'text' && distinct >= count),
    empty: empty === 0 ? 0 : Math.max(Math.ceil(lacking), Number(isKey)),
  });
}

const among = ({ attributes }: Entity, ids: readonly string[]): Attribute[] =>
  attributes.filter(({ id }) => ids.includes(id));

const referencesFrom = (entity: string, table: Entity): Attribute[] =>
  (table.things ?? [])
    .filter(({ within = table.id }) => within === entity)
    .flatMap((thing) =>
      among(table, thing.key).map(
        (key): Attribute => ({ ...key, id: referenceId(thing, key.id), entity, role: 'id', values: [] }),
      ),
    );

function thingEntity(thing: Thing, table: Entity, taken: readonly Words[]): Entity {
  const { id, kind, key, label, sparse, varied } = thing;
  const count = Math.min(table.rows, thing.count ?? among(table, key)[0]?.distinct ?? 0);
  return tidy({
    id,
    table: table.table,
    schema: table.schema,
    ...thingCalled(thing, table, taken),
    kind,
    rows: count,
    attributes: among(table, thing.attributes).map((each) => ofThing(each, thing, count, table)),
    references: referencesFrom(id, table),
    key,
    label,
    date: table.date && thing.attributes.includes(table.date) ? table.date : thing.date,
    junction: false,
    isWhole: thing.isWhole,
    caveat: table.caveat,
    only: table.only,
    view: { kind: 'repeated', rows: table.id, sparse, varied },
  });
}

/** The table without what its things have taken. */
function rowEntity(table: Entity): Entity {
  const { things = [], ...stored } = table;
  const ownerOf = (id: string): Thing | undefined => things.find(({ attributes }) => attributes.includes(id));
  const attributes = table.attributes.filter(({ id }) => !ownerOf(id));
  const references = referencesFrom(table.id, table);
  const key = table.key.map((id) => {
    const owner = ownerOf(id);
    return owner ? referenceId(owner, id) : id;
  });
  const label = table.label.filter((id) => !ownerOf(id));
  return tidy({
    ...stored,
    ...rowsCalled(table),
    kind: namesakeOf(table) || label.length < table.label.length ? 'thing' : table.kind,
    attributes,
    references,
    columns: table.attributes.map(({ column }) => column),
    key: key.every((each) => [...attributes, ...references].some(({ id }) => id === each)) ? key : [],
    label,
    date: table.date && !ownerOf(table.date) ? table.date : undefined,
    junction: false,
  });
}

function thingsOf(table: Entity, taken: readonly Words[]): Part {
  const { things = [] } = table;
  if (things.length === 0) return { entities: [table], links: [] };
  const links = things.flatMap((thing): Link[] => {
    const from = thing.key.map((each) => referenceId(thing, each));
    const inner = { id: innerLinkId(thing.id), from, to: thing.key, declared: true, inner: true };
    return [inner, ...(thing.referrers ?? []).map((id) => makeLink([id], thing.key, false))];
  });
  return { entities: [rowEntity(table), ...things.map((thing) => thingEntity(thing, table, taken))], links };
}

function unfoldThings(catalog: Catalog): Catalog {
  const { entities, vocabulary } = catalog;
  const taken = entities.flatMap((table) => [...(namesakeOf(table) ? [] : [table]), ...(table.things ?? [])]);
  const nouns = taken.map(({ words }) => words);
  const parts = entities.map((table) => thingsOf(table, nouns));
  const links = parts.flatMap((part) => part.links);
  if (links.length === 0) return catalog;
  // A team's word for its table of orders is a word for the orders, and not for their lines.
  const namesakes = new Map(entities.map((table) => [table.id, namesakeOf(table)?.id]));
  return {
    entities: parts.flatMap((part) => part.entities),
    links: [...catalog.links, ...links],
    ...(vocabulary && { vocabulary: retargeted(vocabulary, (id) => namesakes.get(id)) }),
  };
}

/** Attributes keep their ids, whichever entity they go to. A catalog with nothing to unfold is given back as it is. */
export const unfold = (catalog: Catalog): Catalog =>
  withSplitDates(unfoldMeetings(unfoldLists(unfoldThings(catalog), catalog.entities), catalog.entities));
