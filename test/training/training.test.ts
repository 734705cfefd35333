import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { adjusted, priors } from '../../domain/ranking/weights.ts';
import { cacheIn } from '../../training/cache.ts';
import { collectLacking } from '../../training/lacking.ts';
import { rescored } from '../../training/ranking.ts';
import { train } from '../../training/rounds.ts';

const folder = mkdtempSync(join(tmpdir(), 'parsley-training-'));
afterAll(() => rmSync(folder, { recursive: true }));

const files = ['vet', 'gym', 'fleet'].map((name) =>
  join(import.meta.dirname, '../bench/businesses', name, 'questions.jsonl'),
);
const sample = { name: 'sample', files, every: 20, weight: 20 };
const lacking = { ...sample, name: 'lacking' };
const trained = (cache: string, changes = {}) =>
  train({
    answerable: [sample],
    lacking: [lacking],
    rounds: 2,
    seed: 1,
    cache: cacheIn(join(folder, cache)),
    exists: () => true,
    ...changes,
  });
const modelOf = ({ ranking, calibration }) => ({ ranking, calibration });
const first = await trained('first');

describe('training', () => {
  test('puts more right readings first than the priors do', () => {
    const examples = first.parts.flatMap(({ held }) => held).filter(({ set }) => set === sample);
    const rightWith = (weights) => examples.filter(({ candidates }) => rescored(candidates, weights)[0]?.right).length;
    expect(rightWith(adjusted(first.ranking))).toBeGreaterThan(rightWith(priors));
  });

  test('gives the same model from the same seed, parsed afresh or from the cache', async () => {
    expect(first.calibration.trees.some(Array.isArray)).toBe(true);
    expect(modelOf(await trained('second'))).toEqual(modelOf(first));
    expect(modelOf(await trained('first'))).toEqual(modelOf(first));
  });

  const cache = cacheIn(join(folder, 'first'), true);

  test('gives another from another seed', async () =>
    expect((await trained('first', { cache, seed: 2 })).ranking).not.toEqual(first.ranking));

  test('gives no weight to a feature that only old parses have', async () => {
    const [gone] = first.ranking.keys();
    const { ranking } = await trained('first', { cache, exists: (feature) => feature !== gone });
    expect(ranking.size).toBeGreaterThan(0);
    expect(ranking.has(gone)).toBe(false);
  });

  test('runs the rivals too of a question whose column is lacking', async () =>
    expect((await collectLacking(lacking, priors)).some(({ candidates }) => candidates.length > 1)).toBe(true));
});

test('the cache parses again when the weights or the cases change, unless stale parses will do', async () => {
  const place = join(folder, 'cache');
  const [cache, lenient] = [cacheIn(place), cacheIn(place, true)];
  const parse = vi.fn(async () => []);
  const other = new Map([['entity', 1]]);
  const parsesAfter = async (each, set, weights) => {
    await each(1, set, weights, parse);
    return parse.mock.calls.length;
  };
  expect(await parsesAfter(cache, sample, priors)).toBe(1);
  expect(await parsesAfter(cache, sample, priors)).toBe(1);
  expect(await parsesAfter(lenient, sample, other)).toBe(1);
  expect(await parsesAfter(cache, sample, other)).toBe(2);
  expect(await parsesAfter(cache, { ...sample, files: files.slice(1) }, other)).toBe(3);
  expect(await parsesAfter(lenient, lacking, other)).toBe(4);
  expect(readdirSync(place)).toEqual(['lacking.1', 'sample.1']);
});
