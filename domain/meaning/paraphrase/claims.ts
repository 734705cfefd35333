/** Questions of yes or no that are about a figure or a winner, and not about whether there are rows. */

import { same } from '../canonical.ts';
import { isPicked } from '../conditions.ts';
import { gathers } from '../terms.ts';
import { describeQuestion, type Form } from './index.ts';
import { listed } from './names.ts';
import { describeTerm } from './terms.ts';
import { COMPARISONS, clauses, describeThings } from './things.ts';

/** "Is the average salary of employees over 50000". */
const ofFigure: Form = ({ things: { having: [test] = [], ...things }, show, whether }, schema) => {
  if (!whether || things.by || !test || !show.some(gathers)) return undefined;
  const [count] = show;
  if (
    count?.kind === 'aggregate' &&
    count.term &&
    test.kind === 'compare' &&
    same(test.to, { ...count, distinct: false })
  )
    return `are all ${describeQuestion({ things, show: [count.term], order: [] }, schema)} different`;
  const bound =
    test.kind === 'is'
      ? `equal to ${test.values.join(' or ')}`
      : test.kind === 'between'
        ? `between ${test.low} and ${test.high}`
        : test.kind === 'compare' &&
          `${COMPARISONS[test.comparison]} ${test.to.kind === 'constant' ? '' : 'the '}${describeTerm(test.to, schema)}`;
  return bound ? `is the ${describeQuestion({ things, show, order: [] }, schema)} ${bound}` : undefined;
};

/** "Is High the priority with the highest number of tickets". */
const ofWinner: Form = (
  {
    things: {
      from,
      where: [test, more],
    },
    whether,
  },
  schema,
) =>
  whether && from?.things.rank && test?.kind === 'is' && !more
    ? `is ${listed(test.values.map(String), 'or')} the ${describeQuestion(from, schema)}`
    : undefined;

/** "Are the employees with the highest salary ones with remote yes". */
const ofPicked: Form = ({ things, show, whether }, schema) => {
  const picked = things.where.find((each) => each.kind === 'related' && !each.step && each.things.rank);
  const rest = things.where.filter((each) => each !== picked);
  if (!whether || picked?.kind !== 'related' || rest.length === 0 || show.length > 0 || isPicked(things))
    return undefined;
  return `are the ${describeThings(picked.things, schema)} ones${clauses(rest, schema)}`;
};

export const claimForm: Form = (question, schema) =>
  ofFigure(question, schema) ?? ofWinner(question, schema) ?? ofPicked(question, schema);
