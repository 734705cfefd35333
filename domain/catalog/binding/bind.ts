/** Binds each table to the concepts that it shows signs of, and its columns to their roles. */

import type { Concept } from '../../concepts/concept.ts';
import { CONCEPTS } from '../../concepts/dictionary.ts';
import { GENERAL } from '../../concepts/general.ts';
import { memoised } from '../../text/remembered.ts';
import type { Attribute, Catalog, Entity } from '../catalog.ts';
import { endsWith, type Words } from '../inference/names.ts';
import { signsOfKinds } from '../nouns/evidence.ts';
import { titleOf } from '../nouns/titles.ts';
import { addingOf } from './adding.ts';
import { withIdentities } from './identities.ts';
import { rolesOf, SURE } from './roles.ts';

/** A concept's usual noun counts for two signs, and any other of its nouns for one. */
const ENOUGH_SIGNS = 3;
const MOST_CONCEPTS = 3;
/** Above all that is inferred. */
const STATED = 1.2;

function conceptsOf(table: Entity): string[] {
  const own = [table.words, ...(table.things ?? []).map(({ words }) => words)];
  const isOwn = (noun: Words): boolean => own.some((words) => endsWith(words, noun));
  const ranked = signsOfKinds(titleOf(table.table), table.attributes)
    .map(({ name, nouns, signs }) => ({
      name,
      signs: signs + (nouns[0] && isOwn(nouns[0]) ? 2 : Number(nouns.some(isOwn))),
    }))
    .sort((a, b) => b.signs - a.signs);
  const least = Math.max(ENOUGH_SIGNS, (ranked[0]?.signs ?? 0) / 2);
  return ranked.flatMap(({ name, signs }) => (signs >= least ? name : [])).slice(0, MOST_CONCEPTS);
}

/** What is known of a table, the most particular first. */
export const conceptsNamed = (names: readonly string[] = []): Concept[] => [
  ...names.flatMap((name) => CONCEPTS[name] ?? []),
  GENERAL,
];

function typed(attribute: Attribute, concepts: readonly Concept[]): Attribute {
  const [role] = Object.entries(attribute.plays ?? {})
    .filter(([, fit]) => fit >= SURE)
    .sort(([, a], [, b]) => b - a)
    .flatMap(([name]) => concepts.flatMap(({ roles }) => roles?.[name] ?? []));
  return {
    ...attribute,
    adds: addingOf(attribute, role?.type),
    isParty: role?.type === 'party' || undefined,
    looksAhead: role?.type === 'deadline' || undefined,
  };
}

/** A role that the vocabulary gives to one column is played by no other. */
function cast(attribute: Attribute, { stated }: Entity): Attribute {
  if (!stated?.roles) return attribute;
  const kept = Object.entries(attribute.plays ?? {}).filter(([role]) => stated.roles?.[role] === undefined);
  const given = Object.entries(stated.roles).flatMap(([role, id]) => (id === attribute.id ? [[role, STATED]] : []));
  return { ...attribute, plays: Object.fromEntries([...kept, ...given]) };
}

function bindTable(table: Entity): Entity {
  const names = table.stated?.concepts ?? conceptsOf(table);
  const concepts = conceptsNamed(names);
  const headed = table.attributes.map((each) => ({ ...each, plays: rolesOf(each, table, concepts) }));
  const identities = concepts.flatMap((each) => each.identities ?? []);
  const attributes = withIdentities(headed, table, identities).map((each) => typed(cast(each, table), concepts));
  return { ...table, concepts: names, attributes };
}

const bindTables = memoised((tables: Catalog['entities']): Entity[] => tables.map(bindTable));

/** No snapshot keeps the bindings, so every version of the data has those of the running code. */
export const bound = memoised(
  (catalog: Catalog): Catalog =>
    catalog.entities.every(({ concepts }) => concepts)
      ? catalog
      : { ...catalog, entities: bindTables(catalog.entities) },
);
