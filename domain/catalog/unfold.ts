/** From the tables as they are stored to the schema that they were flattened from, which is what questions are about. */
import type { Attribute, Catalog, Entity, Link, Thing } from './catalog.ts';
import { tidy } from './inference/attribute.ts';

type Part = Pick<Catalog, 'entities' | 'links'>;

const referenceId = (thing: Thing, key: string): string => `${thing.id}<${key}`;

/** A thing whose key is hidden is no thing, and neither is one that only such a thing refers to. */
function shownThings({ things = [], attributes }: Entity): Thing[] {
  const isShown = ({ key, within }: Thing): boolean =>
    key.every((id) => attributes.some((each) => each.id === id)) &&
    things.every((other) => other.id !== within || isShown(other));
  return things.filter(isShown);
}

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

function thingsOf(table: Entity): Part {
  const things = shownThings(table);
  if (things.length === 0) return { entities: [table], links: [] };
  const { id, things: _, ...stored } = table;
  const among = (ids: readonly string[]): Attribute[] => table.attributes.filter((each) => ids.includes(each.id));
  const referencesFrom = (entity: string): Attribute[] =>
    things
      .filter(({ within = id }) => within === entity)
      .flatMap((thing) =>
        among(thing.key).map(
          (key): Attribute => ({ ...key, id: referenceId(thing, key.id), entity, role: 'id', values: [] }),
        ),
      );
  const inner = things.map((thing): Entity => {
    const count = Math.min(
      thing.count ?? table.rows,
      ...among(thing.key.length === 1 ? thing.key : []).map((each) => each.distinct),
    );
    const attributes = among(thing.attributes).map((each) => ofThing(each, thing, count, table));
    const shown = (ids: readonly string[]): string[] => ids.filter((id) => attributes.some((each) => each.id === id));
    return tidy({
      id: thing.id,
      table: table.table,
      schema: table.schema,
      words: thing.words,
      // A file of orders that has a row for each line is still named for the orders.
      ...(thing.lineWords &&
        thing.words.at(-1) === table.words.at(-1) && { aliases: table.aliases, topic: table.topic }),
      kind: thing.kind,
      rows: count,
      attributes,
      references: referencesFrom(thing.id),
      key: thing.key,
      label: shown(thing.label),
      date: shown([table.date ?? '', thing.date ?? ''])[0],
      junction: false,
      caveat: table.caveat,
      only: table.only,
      view: { kind: 'repeated', rows: id, sparse: thing.sparse, varied: thing.varied },
    });
  });
  const ownerOf = (attribute: string): Thing | undefined => things.find((each) => each.attributes.includes(attribute));
  const whole = things.find(({ lineWords }) => lineWords);
  const key = table.key.map((each) => {
    const owner = ownerOf(each);
    return owner ? referenceId(owner, each) : each;
  });
  const references = referencesFrom(id);
  const attributes = table.attributes.filter((each) => !ownerOf(each.id));
  const rows = tidy<Entity>({
    ...stored,
    id,
    words: whole?.lineWords ?? table.words,
    ...(whole?.words.at(-1) === table.words.at(-1) && { aliases: undefined, topic: undefined }),
    kind: whole?.lineWords ? 'thing' : table.kind,
    attributes,
    references,
    columns: table.attributes.map(({ column }) => column),
    key: key.every((each) => [...attributes, ...references].some(({ id }) => id === each)) ? key : [],
    label: table.label.filter((each) => !ownerOf(each)),
    date: table.date && !ownerOf(table.date) ? table.date : undefined,
  });
  const links = things.map((thing): Link => {
    const from = thing.key.map((each) => referenceId(thing, each));
    return { id: `in ${thing.id}`, from, to: thing.key, declared: true, inner: true };
  });
  return { entities: [rows, ...inner], links };
}

/** Attributes keep their ids, whichever entity they go to. A catalog with nothing to unfold is given back as it is. */
export function unfold(catalog: Catalog): Catalog {
  const parts = catalog.entities.map(thingsOf);
  const links = parts.flatMap((part) => part.links);
  if (links.length === 0) return catalog;
  return { ...catalog, entities: parts.flatMap((part) => part.entities), links: [...catalog.links, ...links] };
}
