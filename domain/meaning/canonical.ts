/** Lists under these keys mean the same in any order. */
const UNORDERED: ReadonlySet<string> = new Set(['where', 'having', 'conditions', 'values']);

/** How a day was reached makes no difference to an answer today. */
const UNTOLD = 'whence';

function mix(a: number, b: number): number {
  const product = Math.imul(a ^ b, 0x9e3779b1);
  return (product ^ (product >>> 15)) + b;
}

function hashText(text: string): number {
  let hash = 17;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index)) | 0;
  return hash;
}

/** A number that is equal for equal meanings, and seldom for others. Conversations store it, so it must not change. */
export function meaningKey(value: unknown, unordered = false): number {
  if (typeof value === 'string') return hashText(value);
  if (typeof value !== 'object' || value === null) return typeof value === 'number' ? hashText(`#${value}`) : 3;
  let hash = 5;
  if (Array.isArray(value)) {
    for (const item of value) hash = (unordered ? hash + mix(7, meaningKey(item)) : mix(hash, meaningKey(item))) | 0;
    return hash;
  }
  for (const key in value) {
    const field = (value as Record<string, unknown>)[key];
    if (field === undefined || field === false || key === UNTOLD) continue;
    hash = (hash + mix(hashText(key), meaningKey(field, typeof field === 'object' && UNORDERED.has(key)))) | 0;
  }
  return hash;
}

function sameItems(a: readonly unknown[], b: readonly unknown[], key?: string): boolean {
  if (a.length !== b.length) return false;
  let alike = 0;
  while (alike < a.length && same(a[alike], b[alike])) alike++;
  if (alike === a.length) return true;
  if (alike === a.length - 1 || key === undefined || !UNORDERED.has(key)) return false;
  const unmatched = b.slice(alike);
  return a.slice(alike).every((item) => {
    const place = unmatched.findIndex((other) => same(item, other));
    return place >= 0 && unmatched.splice(place, 1);
  });
}

function sameField(key: string, a: unknown = false, b: unknown = false): boolean {
  if (a === b || key === UNTOLD) return true;
  return Array.isArray(a) && Array.isArray(b) ? sameItems(a, b, key) : same(a, b);
}

/** Whether two meanings are equal. Absent, undefined and false fields are alike. */
export function same(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (Array.isArray(a) || Array.isArray(b)) return Array.isArray(a) && Array.isArray(b) && sameItems(a, b);
  const left = a as Record<string, unknown>;
  const right = b as Record<string, unknown>;
  for (const key in left) if (!sameField(key, left[key], right[key])) return false;
  for (const key in right) if (!(key in left) && !sameField(key, undefined, right[key])) return false;
  return true;
}

export const occursIn = (meaning: unknown, list: readonly unknown[]): boolean =>
  list.some((each) => same(each, meaning));

/** The first of each meaning. */
export function unique<Item>(items: readonly Item[], meaningOf: (item: Item) => unknown = (item) => item): Item[] {
  if (items.length < 2) return [...items];
  const meanings = items.map(meaningOf);
  return items.filter((_, index) => meanings.findIndex((other) => same(other, meanings[index])) === index);
}

/** The one spelling of a meaning: paraphrases give deeply equal values. */
export function canonical<Meaning>(value: Meaning, unordered = false): Meaning {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) {
    const items = value.map((item) => canonical(item));
    return (unordered ? items.sort((a, b) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1)) : items) as Meaning;
  }
  const fields: Record<string, unknown> = {};
  for (const key of Object.keys(value).sort()) {
    const field = (value as Record<string, unknown>)[key];
    if (field !== undefined && field !== false) fields[key] = canonical(field, UNORDERED.has(key));
  }
  return fields as Meaning;
}
