/** `describe --yaml`, over the tables of every field of business. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse, parseAllDocuments } from 'yaml';
import { renderModel } from '../../../../cli/describe-model.ts';
import { canonical } from '../../../../domain/meaning/canonical.ts';
import { modelsOf } from '../../../../domain/meaning/model/model.ts';
import { unfoldedSchema } from '../../../../domain/meaning/totals.ts';
import { applyVocabulary } from '../../../../functions/sources/vocabulary/read.ts';
import { startingVocabulary } from '../../../../functions/sources/vocabulary/starting.ts';
import { folderWith, opened } from '../../../support/data.ts';
import { worker } from '../../../support/workspace.ts';

const FIELDS = join(import.meta.dirname, '../../../domain/concepts/fields');
const TABLES = readdirSync(FIELDS).flatMap((name) =>
  parseAllDocuments(readFileSync(join(FIELDS, name), 'utf8'))
    .map((document) => document.toJS())
    .filter((table) => table?.metrics)
    .slice(0, 2)
    .map(({ file, rows, files = { [file]: rows } }) => [`${name}: ${Object.keys(files)}`, files]),
);
const metricsOf = (catalog) =>
  modelsOf(unfoldedSchema(catalog)).map((model) =>
    Object.fromEntries(model.metrics().map((metric) => [metric.name, canonical(metric)])),
  );

test.for(TABLES)('%s', async ([, files]) => {
  const dataset = await opened(folderWith(files));
  const yaml = startingVocabulary(dataset.catalog);
  const { entities, vocabulary } = applyVocabulary(dataset, yaml, 'start.yaml').catalog;
  expect(entities).toEqual(dataset.catalog.entities);
  expect(vocabulary).toMatchObject({ synonyms: [], states: undefined, metrics: undefined });

  // With a word added, each entry is the team's own, and its formula is all that there is to go by.
  const file = parse(yaml);
  for (const entries of Object.values(file.tables).flatMap(({ states = {}, metrics = {} }) => [states, metrics]))
    for (const [name, entry] of Object.entries(entries))
      entries[name] = { ...(entry.is ? entry : { is: entry }), synonyms: `our ${name}` };
  const own = applyVocabulary(dataset, JSON.stringify(file), 'own.yaml').catalog;
  expect(own.vocabulary.metrics.length).toBeGreaterThan(0);
  expect(metricsOf(own)).toEqual(metricsOf(dataset.catalog));
});

const DEALS = `Deal,Owner,Stage,Amount,Margin Notes,Probability,Created Date,Close Date,Renewal Due
Alpha,Ida Marsh,Closed Won,1000,thin,100,2026-08-01,2026-10-05,2027-10-05
Beta,Ida Marsh,Closed Lost,2000,fat,0,2026-09-01,2026-11-05,
Delta,Raj Noor,Verbal,8000,fat,50,2026-11-01,2027-01-15,`;

test('a state that is edited in the starting file changes the metrics that rest on it', async () => {
  const dataset = await opened(folderWith({ 'deals.csv': DEALS }));
  const yaml = startingVocabulary(dataset.catalog);
  expect(yaml).toContain('# Doubtful roles, to confirm under roles: due_on: Renewal Due');
  expect(parse(yaml).tables.deals).toMatchObject({
    roles: { amount: 'Amount', owner: 'Owner' },
    states: { won: "[Stage] = 'Closed Won'" },
    metrics: { revenue: { is: 'sum(amount)', where: 'won', unit: 'money' } },
  });
  const edited = yaml.replace("= 'Closed Won'", "= 'Closed Won' or [Stage] = 'Verbal'");
  const { say } = worker({ ...dataset, ...applyVocabulary(dataset, edited, 'start.yaml') });
  expect((await say('revenue')).rows).toEqual([[9000]]);
});

test('the starting file fits a later export that has no lost deals, and no empty cells', async () => {
  const yaml = startingVocabulary((await opened(folderWith({ 'deals.csv': DEALS.replace('Raj Noor', '') }))).catalog);
  expect(yaml).toContain('unassigned: not owner');
  const later = await opened(folderWith({ 'deals.csv': DEALS.replace('Closed Lost', 'Closed Won') }));
  const { person } = worker({ ...later, ...applyVocabulary(later, yaml, 'start.yaml') });
  expect((await person('Al')('revenue')).rows).toEqual([[3000]]);
  expect((await person('Bo')('how many unassigned deals')).rows).toEqual([[0]]);
});

test('the starting file keeps all of a vocabulary that is in use, and the model marks what is the team’s', async () => {
  const dataset = await opened(folderWith({ 'deals.csv': DEALS }));
  const words = `fiscal_year_starts: 4
tables:
  Deals:
    columns: { margin notes: { hidden: true }, stage: { aliases: { nearly: Verbal } } }
    metrics: { Haul: { is: "sum([Amount]) / 2", synonyms: loot }, pipeline: null }
definitions: { whopper: deals with amount over 5000 }`;
  const { catalog } = applyVocabulary(dataset, words, 'words.yaml');
  const again = applyVocabulary(dataset, startingVocabulary(catalog, parse(words)), 'start.yaml').catalog;
  expect(again).toEqual(catalog);

  const [model] = modelsOf(unfoldedSchema(catalog));
  const lines = renderModel(model, { width: 200, paint: (_, text) => text }).map((line) => line.trim());
  expect(lines).toEqual(
    expect.arrayContaining([
      'amount: Amount',
      'due on: Renewal Due (doubtful)',
      "won: [Stage] = 'Closed Won'",
      'revenue: sum(amount) where won, by Close Date',
      'haul (yours): sum([Amount]) / 2',
    ]),
  );
  expect(lines.join('\n')).not.toMatch(/^pipeline:|Margin Notes/m);
});
