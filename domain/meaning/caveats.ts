import type { Attribute } from '../catalog/catalog.ts';
import { conceptsReached } from './concepts.ts';
import type { Schema } from './schema.ts';

export const staleNote = (name: string): string =>
  `${name} may be out of date: it is worked out from figures that were changed here, and has not followed them.`;

/** The guesses about the tables and columns that a meaning rests on, those that its links pass through included. */
export function caveatsOn(meaning: unknown, schema: Schema): string[] {
  const reached = conceptsReached(meaning, schema);
  const isReached = ({ id }: { id: string }): boolean => reached.has(id);
  const entities = schema.catalog.entities.filter((entity) => isReached(entity) || entity.attributes.some(isReached));
  const caveats = entities.flatMap((entity) =>
    [entity, ...entity.attributes].filter((each) => each.caveat && isReached(each)),
  );
  const isStale = ({ id, sums = [] }: Attribute): boolean =>
    [id, ...sums].some((each) => schema.findAttribute(each)?.stale);
  const stale = entities.flatMap(({ table, attributes }) =>
    // Where every column is, as in a stored view, so is the number of rows.
    attributes.every(isStale)
      ? table
      : attributes.filter((each) => isReached(each) && isStale(each)).map(({ column }) => column),
  );
  return [...new Set([...caveats.map(({ caveat }) => caveat as string), ...stale.map(staleNote)])];
}
