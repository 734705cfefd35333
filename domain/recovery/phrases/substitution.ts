import { coincide } from '../../chart/edge.ts';
import { COSTS } from '../costs.ts';
import type { Strategy } from '../strategy.ts';
import { leavesOf } from '../words/mend.ts';

/** These compare amounts. Before a date they only stand where "on" or "in" should. */
const OF_AMOUNTS = new Set(['over', 'under', 'above', 'below']);

/** "the message over June 17". Other prepositions need no repair: any of them may join two constituents, at its weight. */
export const substitution: Strategy = {
  name: 'substituted preposition',
  cost: COSTS.substitution,
  attempt: (sentence) =>
    sentence.tokens.flatMap((token, position) => {
      const next = position + (sentence.word(position + 1) === 'the' ? 2 : 1);
      const dated =
        OF_AMOUNTS.has(token.word) && sentence.periods.find(({ start }) => start === next || start === position + 1);
      if (!dated || sentence.numbers.some((number) => coincide(number, dated))) return [];
      if (sentence.word(dated.end - 1) === 'ago') return [];
      const to = dated.period.unit === 'day' ? 'on' : 'in';
      return leavesOf({ kind: 'preposition', typed: [token], to, features: ['substitution'] }, sentence);
    }),
};
