/** What the file says that a table's rows are, and which columns play which roles. */

import { bound, conceptsNamed } from '../../../domain/catalog/binding/bind.ts';
import { playersOf, SURE } from '../../../domain/catalog/binding/roles.ts';
import type { Attribute, Entity } from '../../../domain/catalog/catalog.ts';
import { named, tableName } from '../../../domain/catalog/naming.ts';
import type { Vocabulary } from '../../../domain/catalog/vocabulary.ts';
import type { RoleType } from '../../../domain/concepts/concept.ts';
import { CONCEPTS } from '../../../domain/concepts/dictionary.ts';
import { same } from '../../../domain/meaning/canonical.ts';
import { conceptName } from '../../../domain/meaning/model/own.ts';
import { wordsOf } from '../../../domain/text/word-lists.ts';
import type { Spoken } from './declarations.ts';
import { type Resolver, suggestion } from './resolver.ts';
import { listOf } from './schema.ts';

/** Said of a table that is no known kind of thing, and of a role that no column has. */
export const NONE = 'none';

const boundAlone = (table: Entity): Entity => bound({ entities: [table], links: [] }).entities[0] as Entity;

function lackOf({ type }: Attribute, wanted: RoleType): string | undefined {
  if (wanted === 'party' || wanted === 'text') return undefined;
  if (wanted === 'flag') return type === 'flag' ? undefined : 'yes or no';
  if (wanted === 'date' || wanted === 'deadline') return type === 'date' ? undefined : 'dates';
  return type === 'number' ? undefined : 'numbers';
}

function conceptsGiven({ entry, path }: Spoken, resolver: Resolver): string[] {
  const names = Object.keys(CONCEPTS);
  return listOf(entry.is).flatMap((given) => {
    const name = conceptName(given);
    const known = [name, name.replace(/s$/, '')].find((each) => names.includes(each));
    if (!known && name !== NONE)
      resolver.fail([...path, 'is'], `"${given}" is no kind of thing that I know.${suggestion(name, names)}`);
    return known ?? [];
  });
}

function rolesGiven({ entry, path }: Spoken, table: Entity, resolver: Resolver): [string, string | null][] {
  const { concepts, attributes } = boundAlone(table);
  const types = new Map<string, RoleType>([
    ['amount', 'money'],
    ...conceptsNamed(concepts)
      .toReversed()
      .flatMap(({ roles = {} }) => Object.entries(roles).map(([name, { type }]) => [name, type] as const)),
  ]);
  return Object.entries(entry.roles ?? {}).flatMap(([given, name]): [string, string | null][] => {
    const [role, at] = [conceptName(given), [...path, 'roles', given]];
    const type = types.get(role);
    if (!type) resolver.fail(at, `${tableName(table)} has no role "${given}".${suggestion(role, [...types.keys()])}`);
    if (name === null || (name === NONE && !named(name, attributes, ({ column }) => column))) return [[role, null]];
    const attribute = type && resolver.attribute(table, name, at);
    if (!attribute) return [];
    const lack = lackOf(attribute, type);
    if (lack) resolver.fail(at, `The role "${given}" needs ${lack}, which ${attribute.column} does not hold.`);
    const [player] = playersOf(role, attributes);
    return player?.id === attribute.id && (player.plays?.[role] ?? 0) >= SURE ? [] : [[role, attribute.id]];
  });
}

/** The table with what differs from its inferred binding, and the nouns that a new kind of thing brings. */
export function withBindings(spoken: Spoken, resolver: Resolver): { table: Entity; nouns: Vocabulary['synonyms'] } {
  const { table, entry } = spoken;
  if (entry.is === undefined && !entry.roles) return { table, nouns: [] };
  const inferred = boundAlone(table).concepts ?? [];
  const concepts = entry.is === undefined ? inferred : conceptsGiven(spoken, resolver);
  const rebound = same(concepts, inferred) ? table : { ...table, stated: { ...table.stated, concepts } };
  const roles = rolesGiven(spoken, rebound, resolver);
  const stated = { ...rebound.stated, roles: { ...table.stated?.roles, ...Object.fromEntries(roles) } };
  const called = [table, ...(table.things ?? [])].map(({ words }) => words.join(' '));
  const nouns = concepts
    .filter((name) => !inferred.includes(name))
    .flatMap((name) => wordsOf(CONCEPTS[name]?.nouns ?? '').slice(0, 1))
    .filter((noun) => !called.includes(noun));
  return {
    table: roles.length > 0 ? { ...rebound, stated } : rebound,
    nouns: nouns.map((phrase) => ({ phrase, target: table.id })),
  };
}
