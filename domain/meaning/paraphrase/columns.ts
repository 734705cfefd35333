import { same } from '../canonical.ts';
import { roleOf } from '../frames/frames.ts';
import type { Form } from './index.ts';
import { describeTerm } from './terms.ts';
import { describeThings } from './things.ts';

/** "The 3 highest different salary of employees". */
export const differentEnds: Form = ({ things: { by, rank, ...things }, show }, schema) => {
  if (!rank || rank.limit < 2 || rank.nth || rank.per || things.having) return undefined;
  if (!same(by, [rank.term]) || !same(show, by) || roleOf(rank.term, schema) !== 'measure') return undefined;
  const end = rank.direction === 'high' ? 'highest' : 'lowest';
  return `${rank.limit} ${end} different ${describeTerm(rank.term, schema)} of ${describeThings(things, schema)}`;
};
