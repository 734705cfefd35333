import { memoised } from '../../text/remembered.ts';
import type { Condition } from '../graph.ts';
import { nodesIn } from '../substitution.ts';
import type { Frame } from './constituents.ts';

export type Conditions = readonly Condition[];

export const holdsConditions = (key: string, field: unknown): field is Conditions =>
  (key === 'where' || key === 'having') && Array.isArray(field);

/** Every list of conditions in a frame. */
export const conditionLists = memoised((frame: Frame): Conditions[] =>
  nodesIn(frame).flatMap((part) =>
    Object.entries(part).flatMap(([key, field]) => (holdsConditions(key, field) && field.length > 0 ? [field] : [])),
  ),
);

export const conditionsIn = (frame: Frame): Condition[] => conditionLists(frame).flat();
