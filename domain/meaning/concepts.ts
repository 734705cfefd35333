import type { Schema } from './schema.ts';

/** The ids of the entities, attributes and steps that any part of a meaning names. */
export function conceptsIn(meaning: unknown, found: Set<string> = new Set()): Set<string> {
  if (typeof meaning !== 'object' || meaning === null) return found;
  for (const key in meaning) {
    const field = (meaning as Record<string, unknown>)[key];
    if (typeof field === 'string' && (key === 'entity' || key === 'attribute' || key === 'step')) found.add(field);
    else if (key === 'path' && Array.isArray(field)) for (const step of field) found.add(step);
    else if (typeof field === 'object') conceptsIn(field, found);
  }
  return found;
}

/** Those concepts, with the entities and attributes that their links pass through. */
export function conceptsReached(meaning: unknown, schema: Schema): Set<string> {
  const concepts = conceptsIn(meaning);
  for (const id of [...concepts].filter((id) => id[0] === '>' || id[0] === '<')) {
    const { to, near, far } = schema.crossing(id);
    for (const reached of [to, ...near.map(({ id }) => id), ...far.map(({ id }) => id)]) concepts.add(reached);
  }
  return concepts;
}
