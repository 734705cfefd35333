/** Whether a column's figures add up. */

import type { RoleType } from '../../concepts/concept.ts';
import { AVERAGED } from '../../concepts/levels.ts';
import { HEADLINES } from '../../concepts/money.ts';
import { factsOf } from '../../english/word-facts.ts';
import type { Adding, Attribute } from '../catalog.ts';

/** Every row has one of the few steps from 1 to 5 or 10, and its name is of nothing that is counted. */
const isScale = ({ min, max, distinct, values, unit, words }: Attribute): boolean =>
  Number(min) >= 0 &&
  [4, 5, 7, 10].includes(Number(max)) &&
  distinct >= Number(max) - 2 &&
  values.every(Number.isInteger) &&
  !unit &&
  !words.some((word) => HEADLINES.has(word) || factsOf(word).plural || word === 'count' || word === 'number');

/** `type` is that of the role which it plainly plays. */
export function addingOf(attribute: Attribute, type: RoleType | undefined): Adding | undefined {
  const { unit, words } = attribute;
  if (attribute.type !== 'number') return undefined;
  if (type) return type === 'level' ? 'never' : type === 'balance' || type === 'stock' ? 'not-over-time' : undefined;
  const isLevel = AVERAGED.test(words.join(' ')) || unit === 'percent' || unit === 'fraction' || isScale(attribute);
  return isLevel ? 'never' : undefined;
}
