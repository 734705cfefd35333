const MAX_ENTRIES = 5000;

export type Cached<T, K> = ((key: K) => Promise<T>) & { forget(key: K): void };

/** Remembers each result for a while. Callers share a load that is under way, and a failure is not remembered. */
export function cached<T, K = void>(lifetimeMs: number, load: (key: K) => Promise<T>): Cached<T, K> {
  const entries = new Map<K, { readonly value: Promise<T>; readonly until: number }>();
  const get = (key: K): Promise<T> => {
    const known = entries.get(key);
    if (known && known.until > Date.now()) return known.value;
    if (entries.size >= MAX_ENTRIES) entries.clear();
    const value = load(key);
    entries.set(key, { value, until: Date.now() + lifetimeMs });
    value.catch(() => entries.delete(key));
    return value;
  };
  return Object.assign(get, { forget: (key: K) => void entries.delete(key) });
}
