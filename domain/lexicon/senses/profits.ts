/** Making a loss, or a profit, where a column says how much of one was made. */

import type { Leaf } from '../../chart/edge.ts';
import { isProfit, PLAN } from '../../concepts/levels.ts';
import { comparing } from '../../meaning/conditions.ts';
import { conditionFrame } from '../../meaning/frames/frames.ts';
import { attributeTerm } from '../../meaning/terms.ts';
import type { Sentence } from '../sentence.ts';
import { phraseFinder } from './keywords.ts';
import { sense } from './sense.ts';

const findOutcomes = phraseFinder([
  [
    '<',
    `make a loss, made a loss, making a loss, at a loss, a loss, loss making, lose money, lost money, losing money,
      loses money, unprofitable, in the red`,
  ],
  ['>', 'make a profit, made a profit, making a profit, turn a profit, turned a profit, profitable, in the black'],
] as const);

/** Only in a report's summary is a row's profit the whole of it. Of several, it states the one that counts last. */
export function profitSenses(sentence: Sentence): Leaf[] {
  return findOutcomes(sentence).flatMap(({ entry: comparison, start, end }) =>
    sentence.schema.catalog.entities.flatMap(({ id, grid, attributes }) => {
      const profit = attributes.findLast((each) => isProfit(each) && !each.words.some((word) => PLAN.test(word)));
      if (!grid || !profit || ['most', 'least', 'more', 'less'].includes(sentence.word(start - 1))) return [];
      const frame = conditionFrame(id, [comparing(attributeTerm(profit.id), comparison, 0)]);
      return sense({ start, end }, 'condition', frame, ['outcome', end - start > 1 && 'word:idiom']);
    }),
  );
}
