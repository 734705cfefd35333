import type { Attribute } from '../catalog/catalog.ts';
import { conceptsReached } from './concepts.ts';
import type { Schema } from './schema.ts';

export const staleNote = (name: string): string =>
  `${name} may be out of date: it is worked out from figures that were changed here, and has not followed them.`;

/** The guesses about the tables and columns that a meaning rests on, those that its links pass through included. */
export function caveatsOn(meaning: unknown, schema: Schema): string[] {
  const reached = conceptsReached(meaning, schema);
  const caveats = schema.catalog.entities
    .flatMap((entity) => [entity, ...entity.attributes])
    .flatMap(({ id, caveat }) => (caveat && reached.has(id) ? caveat : []));
  const isStale = ({ id, sums = [] }: Attribute): boolean =>
    [id, ...sums].some((each) => schema.findAttribute(each)?.stale);
  const stale = schema.catalog.entities.flatMap(({ id, table, attributes }) => {
    // Where every column is, as in a stored view, so is the number of rows.
    if (attributes.every(isStale) && [{ id }, ...attributes].some((each) => reached.has(each.id)))
      return staleNote(table);
    return attributes.flatMap((each) => (reached.has(each.id) && isStale(each) ? staleNote(each.column) : []));
  });
  return [...new Set([...caveats, ...stale])];
}
