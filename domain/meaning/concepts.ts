import type { Schema } from './schema.ts';

/** The ids of the entities, attributes and steps that any part of a meaning names. */
export function conceptsIn(meaning: unknown, found: Set<string> = new Set()): Set<string> {
  if (typeof meaning !== 'object' || meaning === null) return found;
  if (Array.isArray(meaning)) {
    for (const item of meaning) conceptsIn(item, found);
    return found;
  }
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
  for (const id of [...concepts]) {
    if (id[0] !== '>' && id[0] !== '<') continue;
    const { to, near, far } = schema.crossing(id);
    concepts.add(to);
    for (const end of near.concat(far)) concepts.add(end.id);
  }
  return concepts;
}
