/** A vocabulary that was written for an earlier export, in the names of this one. */

import { withFormerNames } from '../../../domain/acts/change/merge/names/former.ts';
import { findRenames } from '../../../domain/acts/change/merge/names/matching.ts';
import { sketched } from '../../../domain/acts/change/merge/names/shape.ts';
import { seriesOf } from '../../../domain/acts/change/merge/names/wording.ts';
import { catalogTables } from '../../../domain/acts/change/merge/tables.ts';
import type { Catalog, Entity } from '../../../domain/catalog/catalog.ts';
import { columnsNow, qualifiedNow, tableNow } from '../../../domain/catalog/configured-names.ts';
import { named, plainName, tableName } from '../../../domain/catalog/naming.ts';
import { fold } from '../../../domain/text/fold.ts';
import { NONE } from './bindings.ts';
import { columnsInFormulas, followedFormulas } from './following-formulas.ts';
import { type ColumnEntry, hidingIn, listOf, type Structure, type TableEntry, type VocabularyFile } from './schema.ts';

const remapped = <From, To>(
  record: Record<string, From> | null | undefined,
  change: (name: string, value: From) => (readonly [string, To])[],
): Record<string, To> | undefined =>
  record ? Object.fromEntries(Object.entries(record).flatMap(([name, value]) => change(name, value))) : undefined;

/** With no memory of the earlier export, names and aliases alone say what is what. They are not trusted with what is hidden. */
export function withGuessedNames(catalog: Catalog, file: VocabularyFile): Catalog {
  const spelled = (table: string, column?: string): [string, string?] => {
    const entity = tableNow(table, catalog);
    return [entity?.table ?? table, column && ((entity && columnsNow(column, entity)[0]?.column) ?? column)];
  };
  const structures = Object.values(file.definitions ?? {})
    .flatMap(listOf)
    .filter((each) => typeof each === 'object');
  const mentions = [
    ...Object.entries(file.tables ?? {}).flatMap(([table, entry]) => [
      spelled(table),
      ...[
        ...listOf(entry?.label),
        ...listOf(entry?.date),
        ...Object.values(entry?.commands ?? {}).flatMap(Object.keys),
        ...Object.values(entry?.roles ?? {}).flatMap((name) => (name && name !== NONE ? name : [])),
        ...Object.values(entry?.things ?? {}).flatMap((thing) =>
          [thing?.key, thing?.label, thing?.columns].flatMap(listOf),
        ),
        ...columnsInFormulas(entry),
      ].map((column) => spelled(table, column)),
      ...Object.entries(entry?.columns ?? {})
        .filter(([, column]) => !column?.hidden)
        .map(([name, column]) => {
          const [own, known] = spelled(table, name);
          return [own, known, Object.values(column?.aliases ?? {}).flat()] as const;
        }),
    ]),
    ...structures.flatMap(({ table, where = {}, sum, average, minimum, maximum }) =>
      [undefined, ...Object.keys(where), sum, average, minimum, maximum].map((column) => spelled(table, column)),
    ),
  ];
  const hidden = Object.values(file.tables ?? {}).flatMap((entry) =>
    Object.entries(entry?.columns ?? {}).flatMap(([name, column]) => (column?.hidden ? name : [])),
  );
  const guessable = mentions.filter(([, column]) => !hidden.includes(column ?? ''));
  return withFormerNames(catalog, [findRenames(sketched(guessable), catalogTables(catalog))]);
}

/** What follows names in one table. */
function follower(entity: Entity) {
  const column = (name: string): string => columnsNow(name, entity)[0]?.column ?? name;
  function values<Given>(name: string, given: Given): Given {
    if (Array.isArray(given)) return given.map((each) => values(name, each)) as Given;
    if (typeof given === 'object' && given && 'not' in given) return { ...given, not: values(name, given.not) };
    const pairs = columnsNow(name, entity)[0]?.formerly?.values ?? [];
    return (pairs.find(([old]) => typeof given === 'string' && fold(old) === fold(given))?.[1] ?? given) as Given;
  }
  const cells = <Given>(record?: Record<string, Given>) =>
    remapped(record, (name, given) => [[column(name), values(name, given)]]);
  return { column, values, cells };
}

/** Two names of one thing, an old and a new: whatever either hides stays hidden. */
function joined<Entry extends { hidden?: boolean }>(
  entries: (readonly [string, Entry | null])[],
): Record<string, Entry | null> {
  const all = new Map<string, Entry | null>();
  for (const [name, entry] of entries) {
    const old = all.get(name) as (Entry & TableEntry) | null | undefined;
    const { columns } = (entry ?? {}) as TableEntry;
    const both = old?.columns &&
      columns && { columns: joined([...Object.entries(old.columns), ...Object.entries(columns)]) };
    all.set(name, old ? { ...old, ...entry, ...both, hidden: old.hidden || entry?.hidden } : entry);
  }
  return Object.fromEntries(all);
}

function followedTable(entry: TableEntry, entity: Entity, catalog: Catalog): TableEntry {
  const { column, values, cells } = follower(entity);
  const names = (given?: string | string[]) => (Array.isArray(given) ? given.map(column) : given && column(given));
  const formulas = (given: TableEntry['metrics']) =>
    remapped(given, (name, each) => [[name, followedFormulas(each, entry, entity, catalog)]]);
  const columns = Object.entries(entry.columns ?? {}).flatMap(([name, own]): [string, ColumnEntry | null][] => [
    [
      column(name),
      own && { ...own, aliases: remapped(own.aliases, (phrase, given) => [[phrase, values(name, given)]]) },
    ],
    // Its cells may be under another heading now, while something else has its own.
    ...(own?.hidden ? columnsNow(name, entity) : []).map((each): [string, ColumnEntry] => [
      each.column,
      { hidden: true },
    ]),
  ]);
  return {
    ...entry,
    label: entry.label && listOf(entry.label).map(column),
    date: entry.date && column(entry.date),
    commands: remapped(entry.commands, (phrase, settings) => [[phrase, cells(settings) ?? {}]]),
    things: remapped(entry.things, (name, thing) => [
      [
        name,
        thing && {
          ...thing,
          key: listOf(thing.key).map(column),
          label: names(thing.label),
          columns: names(thing.columns),
        },
      ],
    ]),
    roles: remapped(entry.roles, (role, name) => [[role, name && column(name)]]),
    states: formulas(entry.states),
    metrics: formulas(entry.metrics),
    columns: joined(columns),
  };
}

function followedStructure(structure: Structure, catalog: Catalog): Structure {
  const entity = tableNow(structure.table, catalog);
  if (!entity) return structure;
  const { column, cells } = follower(entity);
  const measures = (['sum', 'average', 'minimum', 'maximum'] as const).map((key) => [
    key,
    structure[key] && column(structure[key]),
  ]);
  return { ...structure, ...Object.fromEntries(measures), table: tableName(entity), where: cells(structure.where) };
}

export function followedVocabulary(file: VocabularyFile, catalog: Catalog): VocabularyFile {
  if ([...catalog.entities, ...(catalog.written?.entities ?? [])].every(({ formerly }) => !formerly)) return file;
  const tables = Object.entries(file.tables ?? {}).map(([name, entry]): [string, TableEntry | null] => {
    const entity = tableNow(name, catalog);
    return entity
      ? [named(name, [entity], tableName) ? name : tableName(entity), entry && followedTable(entry, entity, catalog)]
      : [name, entry];
  });
  const ends = (names: string | string[]): string[] => listOf(names).map((name) => qualifiedNow(name, catalog));
  const definition = (each: string | Structure) => (typeof each === 'string' ? each : followedStructure(each, catalog));
  return {
    ...file,
    tables: joined(tables),
    links: file.links?.map(({ from, to }) => ({ from: ends(from), to: to && ends(to) })),
    definitions: remapped(file.definitions, (phrase, given) => [
      [phrase, Array.isArray(given) ? given.map(definition) : definition(given)],
    ]),
  };
}

/**
 * Another export of a table, lying beside it, has the same things to hide. A table that is hidden by a dated name is
 * the exception: that is how to put one export out of the way.
 */
export function withSeriesHidden(file: VocabularyFile, { entities, written }: Catalog): VocabularyFile {
  const own = Object.entries(file.tables ?? {});
  const all = [...entities, ...(written?.entities ?? [])];
  const unnamed = all.filter((entity) => own.every(([name]) => named(name, all, tableName) !== entity));
  const siblings = own.flatMap(([name, entry]) =>
    unnamed
      .filter((entity) => seriesOf(name) !== '' && seriesOf(tableName(entity)) === seriesOf(name))
      .flatMap((entity): [string, TableEntry][] => {
        const hidden = hidingIn(entry, (column) => columnsNow(column, entity).length > 0);
        const isDated = seriesOf(name) !== plainName(name);
        return hidden && !(hidden.hidden && isDated) ? [[tableName(entity), hidden]] : [];
      }),
  );
  return siblings.length > 0 ? { ...file, tables: joined([...own, ...siblings]) } : file;
}

/** Each name of the file that the data no longer has, with the one that it has now. */
export function renamesFollowed(file: VocabularyFile, catalog: Catalog): { path: string[]; message: string }[] {
  return Object.entries(file.tables ?? {}).flatMap(([name, entry]) => {
    const entity = tableNow(name, catalog);
    if (!entity?.formerly) return [];
    const columns = Object.keys(entry?.columns ?? {}).flatMap((old) => {
      const [now] = columnsNow(old, entity);
      const path = ['tables', name, 'columns', old];
      return now && !named(old, [now], ({ column }) => column) ? { path, message: `${old} is now ${now.column}.` } : [];
    });
    const isRenamed = !named(name, [entity], tableName);
    return [...(isRenamed ? [{ path: ['tables', name], message: `${name} is now ${entity.table}.` }] : []), ...columns];
  });
}
