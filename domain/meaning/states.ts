/** The conditions that a flag is on or off, and that a column has some of its values. */
import type { Attribute } from '../catalog/catalog.ts';
import type { Condition } from './graph.ts';
import { attributeTerm } from './terms.ts';

export function flagIs({ id, states }: Attribute, yes: boolean): Condition {
  const values = (states?.[yes ? 'yes' : 'no'] ?? []).filter((value) => value !== null);
  return { kind: 'is', term: attributeTerm(id), values: values.length > 0 ? values : [yes ? 1 : 0] };
}

/** An attribute has one of its values that pass a test. */
export const inState = ({ id, values }: Attribute, test: (value: string | number) => boolean): Condition => ({
  kind: 'is',
  term: attributeTerm(id),
  values: values.filter(test),
});

/** The words of a stored state, however they are joined. */
export const stateWords = (value: string | number): string[] => `${value}`.toLowerCase().split(/[\W_]+/);
