/** What a team has said of a table's states and metrics, which goes before the dictionary. */

import type { Entity } from '../../catalog/catalog.ts';
import type { Declared, Vocabulary } from '../../catalog/vocabulary.ts';
import type { Concept } from '../../concepts/concept.ts';

/** A phrase as the dictionary would name it. */
export const conceptName = (phrase: string): string =>
  phrase
    .trim()
    .toLowerCase()
    .replace(/[\s_-]+/g, '_');

/** A built-in metric whose name the team has given to something else in the same table has no formula. */
export function ownConcept(entities: readonly Entity[], known: readonly Concept[], vocabulary?: Vocabulary): Concept[] {
  if (!vocabulary) return [];
  const { states = [], metrics = [], definitions, synonyms } = vocabulary;
  const ids = new Set(entities.flatMap((entity) => [entity, ...entity.attributes]).map(({ id }) => id));
  const byName = <Entry>(all: readonly Declared<Entry>[]): (readonly [string, Entry])[] =>
    all.filter(({ table }) => ids.has(table)).map((each) => [each.name, each]);
  const taken = [
    ...definitions.filter(({ entity = '' }) => ids.has(entity)),
    ...synonyms.filter(({ target }) => ids.has(target)),
  ]
    .map(({ phrase }) => [conceptName(phrase), { is: '' }] as const)
    .filter(([name]) => known.some((concept) => concept.metrics?.[name]));
  const [ownStates, ownMetrics] = [byName(states), [...taken, ...byName(metrics)]];
  return ownStates.length + ownMetrics.length > 0
    ? [{ nouns: known[0]?.nouns, states: Object.fromEntries(ownStates), metrics: Object.fromEntries(ownMetrics) }]
    : [];
}
