/** The shipped weights are for the code as it is. After a rename, `npm run train -- CORPUS --refit` drops the old ones. */
import { expect, test } from 'vitest';
import { GENERIC_NOUNS } from '../../domain/english/function-words.ts';
import { isKeyword } from '../../domain/lexicon/senses/keywords.ts';
import { priors, rankingWeights, trainedCalibration } from '../../domain/ranking/weights.ts';
import { isEmptyWord } from '../../domain/recovery/losses.ts';
import { domainCode, featureExists } from '../../training/features.ts';

const exists = featureExists();
const weighed = [...rankingWeights.keys()];

test('every weight of the ranker, trained or prior, has its feature', () =>
  expect(weighed.filter((feature) => !exists(feature))).toEqual([]));

test('all that confidence weighs or tests is a feature, a feature qualified, or a family', () => {
  const testedIn = (tree) => (Array.isArray(tree) ? [tree[0], ...testedIn(tree[2]), ...testedIn(tree[3])] : []);
  const names = [...trainedCalibration.weights.keys(), ...trainedCalibration.trees.flatMap(testedIn)];
  const isKnown = (name) => name.endsWith(':*') || exists(name) || exists(name.replace(/:[\w-]+$/, ''));
  expect(names.filter((name) => !isKnown(name))).toEqual([]);
});

test('a word that is passed over has a weight only if it is in a closed list', () => {
  const named = (prefix) => weighed.flatMap((name) => (name.startsWith(prefix) ? name.slice(prefix.length) : []));
  const isGeneral = (word) =>
    GENERIC_NOUNS.has(word) || ['', 's', 'd', 'ed', 'ing'].some((end) => isKeyword(word + end));
  expect(named('verb=').filter((word) => !isEmptyWord(word))).toEqual([]);
  expect(named('stray=').filter((word) => !isGeneral(word))).toEqual([]);
});

test.for([
  ['a production', 'top-things'],
  ['a literal feature', 'value:by-chance'],
  ['a part of a name', 'second-dependent'],
])('%s that is renamed is noticed', ([, name]) => {
  const renamed = new Map([...domainCode()].map(([file, code]) => [file, code.replaceAll(name, 'renamed')]));
  const own = [...priors.keys(), ...weighed].filter((feature) => feature.includes(name));
  expect(own.length).toBeGreaterThan(0);
  expect(own.filter(featureExists(renamed))).toEqual([]);
});
