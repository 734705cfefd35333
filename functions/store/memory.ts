import { type Attributes, fromAttributes, keyAttributes, toAttributes } from './attributes.ts';
import type { Key, Store } from './store.ts';

/** Holds the attributes that DynamoDB would, for the life of the process. */
export function memoryStore(initial: Iterable<Attributes> = []): Store & { items(): Iterable<Attributes> } {
  const items = new Map<string, Attributes>();
  const sorts = new Map<string, string[]>();
  const address = (key: Key): string => JSON.stringify([key.partition, key.sort]);
  function write(key: Key, attributes: Attributes): void {
    const sorted = sorts.get(key.partition) ?? [];
    if (!items.has(address(key))) sorted.splice(sorted.findLastIndex((sort) => sort < key.sort) + 1, 0, key.sort);
    sorts.set(key.partition, sorted);
    items.set(address(key), { ...attributes, ...keyAttributes(key) });
  }
  for (const item of initial) write({ partition: item.pk?.S ?? '', sort: item.sk?.S ?? '' }, item);
  return {
    items: () => items.values(),
    async get(key) {
      const attributes = items.get(address(key));
      return attributes && fromAttributes(attributes);
    },
    async put(key, item, replacing) {
      if (items.get(address(key))?.revision?.S !== replacing) return false;
      write(key, toAttributes(key, item));
      return true;
    },
    async list(partition, from, to) {
      const sorted = sorts.get(partition) ?? [];
      return sorted
        .slice(sorted.findLastIndex((sort) => sort < from) + 1)
        .filter((sort) => sort <= to)
        .map((sort) => ({ sort, item: fromAttributes(items.get(address({ partition, sort })) ?? {}) }));
    },
    async increment(key, expiresAt) {
      const count = Number(items.get(address(key))?.count?.N ?? 0) + 1;
      write(key, { count: { N: String(count) }, expiresAt: { N: String(expiresAt) } });
      return count;
    },
  };
}
