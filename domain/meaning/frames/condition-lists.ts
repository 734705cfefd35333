import type { Condition } from '../graph.ts';
import type { Frame } from './constituents.ts';

export type Conditions = readonly Condition[];

export const holdsConditions = (key: string, field: unknown): field is Conditions =>
  (key === 'where' || key === 'having') && Array.isArray(field);

export function partsOf(meaning: unknown): object[] {
  return typeof meaning === 'object' && meaning !== null ? [meaning, ...Object.values(meaning).flatMap(partsOf)] : [];
}

const lists = new WeakMap<Frame, Conditions[]>();

/** Every list of conditions in a frame. */
export function conditionLists(frame: Frame): Conditions[] {
  const found =
    lists.get(frame) ??
    partsOf(frame).flatMap((part) =>
      Object.entries(part).flatMap(([key, field]) => (holdsConditions(key, field) && field.length > 0 ? [field] : [])),
    );
  lists.set(frame, found);
  return found;
}
