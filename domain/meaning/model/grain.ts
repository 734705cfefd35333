/** Where a formula over the columns of one stored table, and of those that it refers to, is worked out. */

import { conceptsIn } from '../concepts.ts';
import { allOf, relate } from '../conditions.ts';
import type { Aggregate, Condition, Path, Term } from '../graph.ts';
import type { Schema } from '../schema.ts';
import { substituted } from '../substitution.ts';
import { attributeTerm, HERE, leavesOf, mapLeaves } from '../terms.ts';

export const pathTo = (from: string, to: string, schema: Schema): Path =>
  from === to
    ? HERE
    : (schema.paths(from, to).find((path) => !schema.fansOut(path)) ?? schema.paths(from, to)[0] ?? HERE);

/** The one of some entities that has a single row of each of the others, or else the rows that they all lie in. */
function finest(entities: readonly string[], home: string, schema: Schema): string {
  const leads = (from: string): boolean => entities.every((to) => !schema.fansOut(pathTo(from, to, schema)));
  return entities.find(leads) ?? (entities.length > 0 ? (schema.entity(home).view?.rows ?? home) : home);
}

/** A meaning whose attributes have no paths yet, as seen from the entity that has one value of each. */
export function placed<Meaning>(meaning: Meaning, home: string, schema: Schema): { entity: string; meaning: Meaning } {
  const owners = schema.attributesAmong(conceptsIn(meaning)).map(({ entity }) => entity);
  const entity = finest(owners, home, schema);
  const reached = (part: object): Term | undefined => {
    if (!('attribute' in part) || typeof part.attribute !== 'string') return undefined;
    return attributeTerm(part.attribute, pathTo(entity, schema.attribute(part.attribute).entity, schema));
  };
  return { entity, meaning: substituted(meaning, reached) };
}

export const conjunctsOf = (condition: Condition): readonly Condition[] =>
  condition.kind === 'all' ? condition.conditions.flatMap(conjunctsOf) : [condition];

/** Such a condition, as one on the things of an entity. */
export function placedOn(entity: string, condition: Condition | undefined, schema: Schema): readonly Condition[] {
  if (!condition) return [];
  const own = placed(conjunctsOf(condition), entity, schema);
  return relate(pathTo(entity, own.entity, schema), allOf(own.entity, ...own.meaning), schema);
}

const aggregateIn = (leaf: Term): Aggregate | undefined =>
  leaf.kind === 'share' ? leaf.term : leaf.kind === 'aggregate' ? leaf : undefined;

/** A figure made of summaries, as seen from the finest of their entities. */
export function rooted(term: Term, home: string, schema: Schema): { entity: string; meaning: Term } {
  const entity = finest(
    leavesOf(term).flatMap((leaf) => aggregateIn(leaf)?.things.entity ?? []),
    home,
    schema,
  );
  const meaning = mapLeaves(term, (leaf) => {
    const own = aggregateIn(leaf);
    const reached = own && { ...own, path: pathTo(entity, own.things.entity, schema) };
    return !reached ? leaf : leaf.kind === 'share' ? { ...leaf, term: reached } : reached;
  });
  return { entity, meaning };
}
