/** Each line of a family's corpus has its meaning built. Which reading comes first is the benchmarks' business. */
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { expectation } from '../../../cli/check/judge.ts';
import * as chart from '../../../domain/chart/chart.ts';
import { lexiconOf } from '../../../domain/parser/lexicons.ts';
import { parse } from '../../../domain/parser/parse.ts';
import { adjusted, priors, rankingWeights } from '../../../domain/ranking/weights.ts';
import { run } from '../../../domain/sql/running.ts';
import { openData } from '../../../functions/sources/open.ts';
import { shuffled } from '../../../training/random.ts';
import { grammarCases } from '../../support/corpora.ts';

const cases = grammarCases();
const { catalog, database, close } = await openData(cases[0].data);
const lexicon = lexiconOf(catalog);
const { fillChart } = chart;
afterAll(close);
afterEach(() => vi.restoreAllMocks());

/** Weights only choose what the beams keep, so the beams are widened until the meaning turns up. */
const WIDENINGS = [1, 2, 4, 8];

function searchWider(times: number) {
  vi.spyOn(chart, 'fillChart').mockImplementation((leaves, { beamOf, limits, ...search }) =>
    fillChart(leaves, {
      ...search,
      beamOf: (category) => ({ width: beamOf(category).width * times, spread: beamOf(category).spread * times }),
      limits: { ...limits, spread: limits.spread * times, patience: limits.patience * times },
    }),
  );
}

/** "Took" only links a thing to its duration. */
const usesEveryWord = ({ ignored }) => ignored.every((word) => ['take', 'took'].includes(word));

async function isBuilt(turn, weights, today = cases[0].now.slice(0, 10)) {
  const { holds } = await expectation(turn, database);
  for (const times of WIDENINGS) {
    searchWider(times);
    for (const { question } of parse(turn.say, { lexicon, today, weights }).readings.filter(usesEveryWord))
      if (holds((await run(question, lexicon.schema, database)).rows)) return true;
  }
  return false;
}

const changes = [...rankingWeights].map(([feature, weight]) => weight - (priors.get(feature) ?? 0));
const scrambled = adjusted(shuffled([...rankingWeights.keys()], 1).map((feature, place) => [feature, changes[place]]));

describe.for([
  ['no training', priors],
  ['the trained weights scrambled', scrambled],
])('with %s', ([, weights]) => {
  test.for(cases.map(({ turns: [turn], now }) => [turn.say, turn, now]))('%s', async ([, turn, now]) =>
    expect(await isBuilt(turn, weights, now.slice(0, 10))).toBe(true),
  );
});

test.for([
  ['top 3 projects by budget', 'select Name from projects order by Budget desc limit 4'],
  ['invoices over 20000', 'select "Invoice ID" from invoices where Amount < 20000'],
  ['clients not in Seattle', "select Name from clients where City = 'Seattle'"],
])('"%s" is not given another meaning: %s', async ([say, sql]) =>
  expect(await isBuilt({ say, sql }, priors)).toBe(false),
);
