/** A copy of a meaning with some of its parts, at any depth, changed for others. */
export function substituted<Meaning>(meaning: Meaning, change: (part: object) => object | undefined): Meaning {
  if (typeof meaning !== 'object' || meaning === null) return meaning;
  if (Array.isArray(meaning)) return meaning.map((item) => substituted(item, change)) as Meaning;
  const changed = change(meaning);
  if (changed) return changed as Meaning;
  const copy = {} as Meaning;
  for (const key in meaning) copy[key] = substituted(meaning[key], change);
  return copy;
}

/** A meaning and every object inside it, the outer ones first. */
export function nodesIn(meaning: unknown, found: object[] = []): object[] {
  if (typeof meaning !== 'object' || meaning === null) return found;
  found.push(meaning);
  for (const part of Array.isArray(meaning) ? meaning : Object.values(meaning)) nodesIn(part, found);
  return found;
}
