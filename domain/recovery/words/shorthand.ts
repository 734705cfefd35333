import { expansions } from '../../english/index.ts';
import type { Token } from '../../text/tokens.ts';
import { COSTS } from '../costs.ts';
import type { Mender } from '../strategy.ts';

const DOUBT = { first: 0.2, later: 0.15 };

/** "abt", "b4", "w/o": abbreviations and chat shorthand, which a slash may have cut into two tokens. */
export const shorthand: Mender = {
  name: 'shorthand',
  cost: COSTS.shorthand,
  guesses({ tokens }, position) {
    const token = tokens[position] as Token;
    const next = tokens[position + 1] as Token;
    const slashed = next.spaced ? [] : expansions(`${token.word}/${next.word.replace('/', '')}`);
    const [typed, meanings] = slashed.length > 0 ? [[token, next], slashed] : [[token], expansions(token.word)];
    return meanings.map((to, rank) => ({
      kind: 'shorthand',
      typed,
      to,
      features: ['shorthand'],
      doubt: DOUBT.first + rank * DOUBT.later,
    }));
  },
};
