/** The shipped weights are for the code as it is. After a rename, `npx tsx training/prune.ts` drops the old ones. */
import { expect, test } from 'vitest';
import { priors, rankingWeights, trainedCalibration } from '../../domain/ranking/weights.ts';
import { domainCode, featureExists, signExists } from '../../training/features.ts';

const exists = featureExists();
const weighed = [...rankingWeights.keys()];

test('every weight of the ranker, trained or prior, has its feature', () =>
  expect(weighed.filter((feature) => !exists(feature))).toEqual([]));

test('all that confidence weighs or tests is a feature, a feature qualified, or a family', () => {
  const testedIn = (tree) => (Array.isArray(tree) ? [tree[0], ...testedIn(tree[2]), ...testedIn(tree[3])] : []);
  const names = [...trainedCalibration.weights.keys(), ...trainedCalibration.trees.flatMap(testedIn)];
  expect(names.filter((name) => !signExists(name, exists))).toEqual([]);
});

test('a word of some database is in no feature', () =>
  expect(['stray=student', 'verb=document', 'stray=type', 'verb=take'].filter(exists)).toEqual([
    'stray=type',
    'verb=take',
  ]));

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
