/** The conditions that a row is in some state, whether its table keeps that as a value, a flag or a date. */
import type { Attribute, Entity } from '../catalog/catalog.ts';
import { stems } from '../text/word-lists.ts';
import { not } from './conditions.ts';
import type { Condition } from './graph.ts';
import { attributeTerm } from './terms.ts';

const STATUS_HEADINGS = stems('status state stage');
const MOST_STATES = 15;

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

/** A flag that is named by one of the words is on, or such a date has been filled in. */
export function flagged({ attributes, rows }: Entity, names: ReadonlySet<string>): Condition | undefined {
  const named = attributes.filter(({ words }) => words.length <= 3 && words.some((word) => names.has(word)));
  const flag = named.find(({ type, distinct }) => type === 'flag' && distinct > 1);
  const date = named.find(({ type, empty }) => type === 'date' && empty > 0 && empty < rows);
  return flag ? flagIs(flag, true) : date && not({ kind: 'empty', term: attributeTerm(date.id) });
}

/** The words of a stored state, however they are joined. */
export const stateWords = (value: string | number): string[] => `${value}`.toLowerCase().split(/[\W_]+/);

/** The table's own status is one that has any of the words. */
export function inStates({ attributes, rows }: Entity, names: ReadonlySet<string>): Condition | undefined {
  const isNamed = (value: string | number): boolean => {
    const words = stateWords(value);
    return words.length <= 3 && !words.includes('not') && words.some((word) => names.has(word));
  };
  const status = attributes.find(
    ({ words, values, empty }) =>
      STATUS_HEADINGS.test(words.at(-1) ?? '') &&
      values.length <= MOST_STATES &&
      empty <= rows / 2 &&
      values.some(isNamed) &&
      !values.every(isNamed),
  );
  return status && inState(status, isNamed);
}
