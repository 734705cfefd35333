/** The things inside a table that the file declares, changes or undoes. */

import type { Attribute, Entity, Link, Thing } from '../../../domain/catalog/catalog.ts';
import { tidy } from '../../../domain/catalog/inference/attribute.ts';
import { defaultDate } from '../../../domain/catalog/inference/entity.ts';
import { kindOfWords, singular } from '../../../domain/catalog/inference/names.ts';
import { tableName } from '../../../domain/catalog/naming.ts';
import { same } from '../../../domain/meaning/canonical.ts';
import { conceptName } from '../../../domain/meaning/model/own.ts';
import type { Spoken } from './declarations.ts';
import { type Path, type Resolver, suggestion } from './resolver.ts';
import { listOf, type ThingEntry } from './schema.ts';

export const thingName = ({ words }: Thing): string => words.join(' ');

const wordsFor = (name: string): string[] =>
  conceptName(name)
    .split('_')
    .map((word, at, all) => (at === all.length - 1 ? singular(word) : word));
const idsOf = (attributes: readonly Attribute[]): string[] => attributes.map(({ id }) => id);

/** The things without one, and with those that lay within it given back to the row. */
const without = (things: readonly Thing[], gone: Thing): Thing[] =>
  things
    .filter((each) => each !== gone)
    .map((each) => (each.within === gone.id ? { ...each, within: undefined } : each));

/** A thing as it is once another has taken some columns. If its key is among them, it lies within that other. */
function beside(thing: Thing, taker: Thing, taken: readonly string[]): Thing {
  const isWithin = thing.key.every((id) => taken.includes(id)) && taker.within !== thing.id;
  const kept = (id: string): boolean => !taker.attributes.includes(id);
  return tidy({
    ...thing,
    attributes: thing.attributes.filter(kept),
    label: thing.label.filter(kept),
    date: thing.date && kept(thing.date) ? thing.date : undefined,
    within: isWithin ? taker.id : thing.within,
    isWhole: taker.isWhole ? undefined : thing.isWhole,
  });
}

function declared(
  name: string,
  entry: ThingEntry,
  table: Entity,
  links: readonly Link[],
  resolver: Resolver,
  path: Path,
): Thing[] {
  const things = table.things ?? [];
  const columns = (part: 'key' | 'label' | 'columns'): Attribute[] =>
    listOf(entry[part]).flatMap((each) => resolver.attribute(table, each, [...path, part]) ?? []);
  const [key, label, listed] = [columns('key'), columns('label'), columns('columns')];
  const old = things.find((each) => same(each.key, idsOf(key)));
  const namesake = things.find((each) => each !== old && [wordsFor(name).join(' '), name].includes(thingName(each)));
  const others = (namesake ? without(things, namesake) : things).filter(({ id }) => id !== old?.id);
  const isKeyOfOther = (id: string): boolean => others.some((each) => each.key.includes(id));
  const given = [...idsOf([...key, ...label, ...listed]), ...(entry.columns ? [] : (old?.attributes ?? []))];
  const own = table.attributes.filter(({ id }) => given.includes(id) && !isKeyOfOther(id));
  const count = Math.min(
    table.rows,
    key.reduce((product, { distinct }) => product * distinct, 1),
  );

  for (const { id, column } of key)
    if (isKeyOfOther(id)) resolver.fail([...path, 'key'], `${column} is the key of another thing.`);
  for (const { id, column } of own.filter(({ id }) => !old?.attributes.includes(id))) {
    const isEnd = links.some(
      ({ from, to }) => to.includes(id) || (from.includes(id) && (from.length > 1 || idsOf(key).includes(id))),
    );
    if (isEnd || table.key.join() === id)
      resolver.fail(path, `${column} is the key of a table, or a link to one, so it cannot go to a thing.`);
  }
  const loose = own.filter(({ id, distinct }) => distinct > count && !old?.attributes.includes(id));
  for (const { column } of loose)
    resolver.notes.push({ path, message: `The rows of one ${name} disagree on ${column}. Only one value is used.` });

  const isOwn = (heading: string): boolean => own.some(({ column }) => column === heading);
  const words = old && thingName(old) === name ? old.words : wordsFor(name);
  const labels = entry.label ? idsOf(label) : (old?.label ?? idsOf(key.filter(({ role }) => role !== 'id')));
  const thing = tidy<Thing>({
    id: `${table.id}/${key.map(({ column }) => column).join('+')}`,
    count: key.length > 1 ? count : undefined,
    key: idsOf(key),
    ...old,
    words,
    kind: old?.words === words ? old.kind : kindOfWords(words),
    attributes: idsOf(own),
    label: labels.filter((id) => idsOf(own).includes(id)),
    date: old?.date && idsOf(own).includes(old.date) ? old.date : defaultDate(own, words, table.rows)?.id,
    within: others.find(({ id }) => id === old?.within)?.id,
    sparse: old?.sparse ?? [],
    varied: [...(old?.varied ?? []), ...loose.flatMap(({ type, column }) => (type === 'text' ? column : []))].filter(
      isOwn,
    ),
    isWhole: (entry.lines ?? old?.isWhole) || undefined,
  });
  const all = others.map((each) => beside(each, thing, given));
  return all.toSpliced(old ? things.indexOf(old) : all.length, 0, thing);
}

export function withThingsGiven({ table, entry, path }: Spoken, links: readonly Link[], resolver: Resolver): Entity {
  let now = table;
  for (const [name, given] of Object.entries(entry.things ?? {})) {
    const [things, at] = [now.things ?? [], [...path, 'things', name]];
    const old = things.find((each) => [wordsFor(name).join(' '), name].includes(thingName(each)));
    // What was inferred of one export may not be of the next.
    if (!given && !old) {
      const message = `${tableName(table)} has no thing "${name}" to undo.${suggestion(name, things.map(thingName))}`;
      resolver.notes.push({ path: at, message });
    }
    const next = given ? declared(name, given, now, links, resolver, at) : old ? without(things, old) : things;
    now = tidy({ ...now, things: next.length > 0 ? next : undefined });
  }
  return now;
}
