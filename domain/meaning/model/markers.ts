/** The tests by which a table shows that a row is in some state: a value, a flag, or a date that has been filled in. */

import { SURE } from '../../catalog/binding/roles.ts';
import type { Attribute } from '../../catalog/catalog.ts';
import { PLANS } from '../../concepts/money.ts';
import { wordSet, wordsOf } from '../../text/word-lists.ts';
import { comparing, either, not } from '../conditions.ts';
import type { Condition } from '../graph.ts';
import type { Schema } from '../schema.ts';
import { flagIs, inState } from '../states.ts';
import { attributeTerm } from '../terms.ts';

const MOST_STATES = 40;
const LONGEST_STATE = 4;
const LONGEST_HEADING = 3;
/** "Not paid", "Partially paid" and "Awaiting approval" have not come to the state that they name. */
const SHORT_OF = wordSet('not non no un never partially partly partial part awaiting pending waiting ready to');

const spaced = (text: string | number): string =>
  ` ${String(text)
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .toLowerCase()
    .replace(/'/g, '')
    .replace(/[\W_]+/g, ' ')
    .trim()} `;

/** It has one of the phrases, and nothing else that takes that back. */
function says(text: string | number, phrases: readonly string[], longest: number): boolean {
  const own = spaced(text);
  // "To ship" has not shipped, but "Lost to a rival" is lost.
  const isPlain = (phrase: string): boolean =>
    !own
      .replace(new RegExp(` ${phrase} (to )?`), ' ')
      .split(' ')
      .some((word) => SHORT_OF.has(word));
  return own.trim().split(' ').length <= longest && phrases.some((each) => own.includes(` ${each} `) && isPlain(each));
}

/** The first of a role's columns that has such values, and others too. A column of doubtful role must be mostly filled. */
export function among(
  players: readonly Attribute[],
  role: string,
  list: string,
  schema: Schema,
): Condition | undefined {
  const phrases = wordsOf(list);
  const isNamed = (value: string | number): boolean => says(value, phrases, LONGEST_STATE);
  const column = players.find(
    ({ values, empty, entity, plays }) =>
      values.length <= MOST_STATES &&
      ((plays?.[role] ?? SURE) >= SURE || empty <= schema.entity(entity).rows / 2) &&
      values.some(isNamed) &&
      (empty > 0 || !values.every(isNamed)),
  );
  return column && inState(column, isNamed);
}

/** The flag is on, the figure is above nothing, or the cell is filled. A column that is always filled shows nothing. */
export function holding(attribute: Attribute): Condition | undefined {
  const term = attributeTerm(attribute.id);
  if (attribute.type === 'flag') return flagIs(attribute, true);
  if (attribute.role === 'measure') return comparing(term, '>', 0);
  return attribute.empty > 0 ? not({ kind: 'empty', term }) : undefined;
}

/** A flag with one of the words in its heading is on, or else any such date is filled. */
export function marked(attributes: readonly Attribute[], list: string): Condition | undefined {
  const phrases = wordsOf(list);
  const named = attributes.filter(
    ({ words, distinct }) =>
      distinct > 0 && says(words.join(' '), phrases, LONGEST_HEADING) && !words.some((word) => PLANS.has(word)),
  );
  const flag = named.find(({ type, distinct, empty }) => type === 'flag' && (distinct > 1 || empty > 0));
  const dates = named.flatMap((each) => (each.type === 'date' && holding(each)) || []);
  return flag ? holding(flag) : dates.length > 0 ? dates.reduce(either) : undefined;
}
