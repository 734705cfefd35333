/** A catalog that still answers to what its tables, columns and values used to be called. */
import { allTables, withEachTable } from '../../../../catalog/as-written.ts';
import type { Attribute, Catalog, Entity } from '../../../../catalog/catalog.ts';
import { wordsOfName } from '../../../../catalog/inference/names.ts';
import { titleOf } from '../../../../catalog/nouns/titles.ts';
import { followed, type Pairs, type Renames } from './renames.ts';

const union = <T>(a: readonly T[] = [], b: readonly T[] = []): T[] => [
  ...new Map([...a, ...b].map((item) => [JSON.stringify(item), item])).values(),
];

const back = (pairs: Pairs, name: string): string => pairs.find(([, to]) => to === name)?.[0] ?? name;

/** `steps` are what each export did to this attribute's table, the newest first. */
function tracedBack(attribute: Attribute, steps: Renames, table: Entity): Attribute {
  let [column, names, copied, values] = [attribute.column, [] as string[], [] as string[], [] as Pairs];
  for (const step of steps) {
    const pairs = step.values.find(([name]) => name === column)?.[1] ?? [];
    values = [...values, ...pairs.map(([from, to]) => [from, followed(values, to)] as const)];
    copied = [...copied, ...(step.heirs ?? []).flatMap(([from, to]) => (to === column ? from : []))];
    column = back(step.columns, column);
    names = [...names, column];
  }
  const isFree = (name: string): boolean => table.attributes.every((each) => each.column !== name);
  const { formerly: old } = attribute;
  const formerly = {
    names: union(old?.names, names.filter(isFree)),
    held: union(old?.held, [...copied, ...names.filter((name) => name !== attribute.column && !isFree(name))]),
    values: union(old?.values, values).filter(([from]) => !attribute.values.includes(from)),
  };
  return Object.values(formerly).some(({ length }) => length > 0) ? { ...attribute, formerly } : attribute;
}

function tracedTable(entity: Entity, history: readonly Renames[], taken: ReadonlySet<string>): Entity {
  let name = entity.table;
  const steps = history.toReversed().flatMap((renames) => {
    const step = renames.find(({ to }) => to === name);
    name = step?.from ?? name;
    return step ?? [];
  });
  if (steps.length === 0) return entity;
  const free = (all: Renames): string[] => all.map(({ from }) => from).filter((each) => !taken.has(each));
  const guess = steps.findIndex(({ isGuess }) => isGuess);
  return {
    ...entity,
    formerly: union(entity.formerly, free(steps)),
    isTraced: guess < 0 && entity.isTraced !== false,
    attributes: entity.attributes.map((attribute) => tracedBack(attribute, steps, entity)),
  };
}

/** `history` has the renames of each export, the oldest first. */
export function withFormerNames(catalog: Catalog, history: readonly Renames[]): Catalog {
  if (history.every((renames) => renames.length === 0)) return catalog;
  const taken = new Set(allTables(catalog).map(({ table }) => table));
  return withEachTable(catalog, (table) => tracedTable(table, history, taken));
}

/** People go on saying the old names, and so do definitions that were written in English. */
export function withFormerWords(catalog: Catalog): Catalog {
  const { entities, vocabulary } = catalog;
  const attributes = entities.flatMap((entity) => entity.attributes);
  const said = new Set([...entities, ...attributes].map(({ words }) => words.join(' ')));
  const synonyms = [
    ...entities.flatMap(({ id, formerly = [] }) =>
      formerly.map((name) => ({ phrase: titleOf(name).join(' '), target: id })),
    ),
    ...attributes.flatMap(({ id, formerly }) =>
      (formerly?.names ?? []).map((name) => ({ phrase: wordsOfName(name).join(' '), target: id })),
    ),
  ].filter(
    ({ phrase, target }) => phrase && !(entities.some(({ id }) => id === target) && said.has(phrase.replace(/s$/, ''))),
  );
  const aliases = attributes.flatMap(({ id, formerly }) =>
    (formerly?.values ?? []).map(([phrase, value]) => ({ phrase, attribute: id, values: [value] })),
  );
  if (synonyms.length + aliases.length === 0) return catalog;
  const both = { synonyms: union(vocabulary?.synonyms, synonyms), aliases: union(vocabulary?.aliases, aliases) };
  return { ...catalog, vocabulary: { definitions: [], adjectives: [], verbs: [], ...vocabulary, ...both } };
}

/** From every name that a catalog no longer has to the one that it has now, for what was stored at any time before. */
export function renamesIn(catalog: Catalog): Renames {
  return allTables(catalog).flatMap(({ table, formerly, attributes }) => {
    const columns = attributes.flatMap(
      ({ column, formerly }) => formerly?.names.map((name) => [name, column] as const) ?? [],
    );
    const values = attributes.flatMap(({ column, formerly }) => (formerly ? [[column, formerly.values] as const] : []));
    return formerly ? [table, ...formerly].map((from) => ({ from, to: table, columns, values })) : [];
  });
}
