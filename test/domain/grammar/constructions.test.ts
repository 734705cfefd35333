/** Each line of a family's corpus has its meaning built. Which reading comes first is the benchmarks' business. */
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { expectation } from '../../../cli/check/judge.ts';
import * as chart from '../../../domain/chart/chart.ts';
import { meaningKey } from '../../../domain/meaning/canonical.ts';
import { lexiconOf } from '../../../domain/parser/lexicons.ts';
import { parse } from '../../../domain/parser/parse.ts';
import { priors } from '../../../domain/ranking/weights.ts';
import { run } from '../../../domain/sql/running.ts';
import { openData } from '../../../functions/sources/open.ts';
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
const usesEveryWord = ({ ignored }) => ignored.every((word) => ['take', 'took', 'taken'].includes(word));

async function isBuilt(turn, weights, today = cases[0].now.slice(0, 10)) {
  const { holds } = await expectation(turn, database);
  for (const times of WIDENINGS) {
    searchWider(times);
    for (const { question } of parse(turn.say, { lexicon, today, weights }).readings.filter(usesEveryWord))
      if (holds((await run(question, lexicon.schema, database)).rows)) return true;
  }
  return false;
}

/** Each feature is moved about as far as training moves one, but at random. The shipped model plays no part. */
const scrambled = { get: (feature) => (priors.get(feature) ?? 0) + (meaningKey(feature) % 250) / 1000 };

describe.for([
  ['no training', priors],
  ['random training', scrambled],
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
