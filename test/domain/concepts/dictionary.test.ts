import { expect, test } from 'vitest';
import { CONCEPTS, FIELDS } from '../../../domain/concepts/dictionary.ts';
import { namesIn, parseFormula } from '../../../domain/concepts/formula.ts';
import { GENERAL } from '../../../domain/concepts/general.ts';

const INFERRED = ['amount', 'takings', 'date', 'today'];
const ownNames = ({ roles = {}, states = {} }) => [...Object.keys(roles), ...Object.keys(states)];

const formulasOf = ({ roles = {}, states = {}, events = {}, metrics = {}, identities = [], shows = '' }) =>
  [
    ...identities,
    ...shows.split(' '),
    ...Object.values(roles).map(({ otherwise }) => otherwise),
    ...[states, events, metrics]
      .flatMap(Object.values)
      .flatMap(({ is, where, date, state }) => [is, where, date, state]),
  ].filter(Boolean);

test('no two fields have a concept of one name', () =>
  expect(Object.keys(CONCEPTS)).toHaveLength(FIELDS.flatMap(Object.keys).length));

test.for(Object.entries({ GENERAL, ...CONCEPTS }))(
  'the formulas of %s name only its roles and states',
  ([, concept]) => {
    const known = [...INFERRED, ...ownNames(GENERAL), ...ownNames(concept)];
    expect(
      formulasOf(concept)
        .map(parseFormula)
        .flatMap(namesIn)
        .filter((name) => !known.includes(name)),
    ).toEqual([]);
  },
);

test('no name is both a role and a state', () => {
  const all = [GENERAL, ...Object.values(CONCEPTS)];
  const roles = new Set(all.flatMap(({ roles = {} }) => Object.keys(roles)));
  expect(all.flatMap(({ states = {} }) => Object.keys(states)).filter((name) => roles.has(name))).toEqual([]);
});

test.for([
  ['sum(amount', 'needs a closing bracket at its end'],
  ['amount fee', 'needs an operator at "fee"'],
  ['amount - * 2', 'needs a name or a number at "*"'],
  ["status ~ 'won", 'needs a name or a number'],
])('the formula %s %s', ([formula, message]) => expect(() => parseFormula(formula)).toThrow(message));
