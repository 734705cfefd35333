/** A copy of a meaning with some of its parts, at any depth, changed for others. */
export function substituted<Meaning>(meaning: Meaning, change: (part: object) => object | undefined): Meaning {
  if (typeof meaning !== 'object' || meaning === null) return meaning;
  if (Array.isArray(meaning)) return meaning.map((item) => substituted(item, change)) as Meaning;
  const fields = (): [string, unknown][] =>
    Object.entries(meaning).map(([key, field]) => [key, substituted(field, change)]);
  return (change(meaning) ?? Object.fromEntries(fields())) as Meaning;
}

/** A meaning and every object inside it, the outer ones first. */
export const nodesIn = (meaning: unknown): object[] =>
  typeof meaning === 'object' && meaning !== null ? [meaning, ...Object.values(meaning).flatMap(nodesIn)] : [];
