/** Each field's tables, with figures that were worked out apart from the product. docs/concepts.md has the format. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseAllDocuments } from 'yaml';
import { expectation } from '../../../cli/check/judge.ts';
import { modelsOf } from '../../../domain/meaning/model/model.ts';
import { asOf } from '../../../domain/meaning/periods.ts';
import { lexiconOf } from '../../../domain/parser/lexicons.ts';
import { parse } from '../../../domain/parser/parse.ts';
import { priors } from '../../../domain/ranking/weights.ts';
import { run } from '../../../domain/sql/running.ts';
import { folderWith, opened } from '../../support/data.ts';

const TODAY = '2026-12-16';
const CONCEPTS = join(import.meta.dirname, '../../../domain/concepts');

const metricIn = (schema, name: string) => modelsOf(schema).flatMap((model) => model.metric(name) ?? [])[0];

/** The formula that a name comes to on a table. Two concepts of a field may each have their own. */
const formulaOf = (name: string, { is, where }) => `${name}: ${is}, where ${where}`;
function formulaIn(schema, name: string) {
  const model = modelsOf(schema).find((each) => each.metric(name));
  const gives = (concept) => {
    const { is, where } = concept.metrics?.[name] ?? {};
    return is && model.value(is, concept)?.term && (!where || model.value(where, concept));
  };
  return model && formulaOf(name, model.concepts.find(gives).metrics[name]);
}

const stemsOf = (text: string) => (text.toLowerCase().match(/[a-z]{3,}/g) ?? []).map((word) => word.replace(/s$/, ''));
/** Its name or its headings have a word by which the field is known. */
function looksLike({ file, rows, files = { [file]: rows } }, concepts) {
  const cues = concepts.flatMap(({ nouns, files, signs, roles = {} }) =>
    stemsOf([nouns, files, signs, ...Object.values(roles).map(({ headings }) => headings)].join(' ')),
  );
  return Object.entries(files).some(([name, text]) =>
    stemsOf(`${name.replace('.csv', '')} ${text.split('\n')[0]}`).some((word) => cues.includes(word)),
  );
}

async function open({ file, rows, files = { [file]: rows } }) {
  const { catalog, database } = await opened(folderWith(files));
  const lexicon = lexiconOf(catalog);
  const rowsOf = async (question) => (await run(question, lexicon.schema, database)).rows;
  return { lexicon, database, rowsOf };
}

describe.for(['general', ...readdirSync(join(CONCEPTS, 'fields')).map((name) => name.replace('.ts', ''))])(
  '%s',
  async (field) => {
    const source = await import(join(CONCEPTS, field === 'general' ? '' : 'fields', `${field}.ts`));
    const concepts = field === 'general' ? [source.GENERAL] : Object.values(Object.values(source)[0]);
    const names = new Set(concepts.flatMap(({ metrics = {} }) => Object.keys(metrics)));
    const text = readFileSync(join(import.meta.dirname, 'fields', `${field}.yaml`), 'utf8');
    const tables = parseAllDocuments(text).map((document) => document.toJS());

    const schemaOf = async (table) => (await open(table)).lexicon.schema;

    test('every formula of a metric is worked out on some table', async () => {
      const measured = [];
      for (const table of tables.filter(({ metrics }) => metrics)) {
        const schema = await schemaOf(table);
        measured.push(...Object.keys(table.metrics).map((name) => formulaIn(schema, name)));
      }
      const all = concepts.flatMap(({ metrics = {} }) => Object.entries(metrics).map((each) => formulaOf(...each)));
      expect(all.filter((formula) => !measured.includes(formula))).toEqual([]);
    });

    test('every metric is lacked by a table that looks like the field, and one such has none of them', async () => {
      const alike = tables.filter((table) => table.lacks && looksLike(table, concepts));
      expect([...names].filter((name) => !alike.some(({ lacks }) => lacks.includes(name)))).toEqual([]);
      const schemas = await Promise.all(alike.map(schemaOf));
      expect(schemas.some((schema) => [...names].every((name) => !metricIn(schema, name)))).toBe(true);
    });

    test.for(tables.map((table) => [table.file ?? Object.keys(table.files).join(), table]))('%s', async ([, table]) => {
      const { lexicon, database, rowsOf } = await open(table);
      for (const [name, figure] of Object.entries(table.metrics ?? {})) {
        const metric = asOf(metricIn(lexicon.schema, name), TODAY);
        const { entity, where, term } = metric ?? {};
        const rows = metric && (await rowsOf({ things: { entity, where }, show: [term], order: [] }));
        expect.soft(rows, name).toEqual([[expect.closeTo(figure, 1)]]);
      }
      expect.soft((table.lacks ?? []).filter((name) => metricIn(lexicon.schema, name))).toEqual([]);
      for (const [say, rows] of Object.entries(table.asks ?? {})) {
        const { holds } = await expectation({ say, rows }, database);
        const readings = parse(say, { lexicon, today: TODAY, weights: priors }).readings.filter(
          ({ ignored }) => ignored.length === 0,
        );
        const results = await Promise.all(readings.map(({ question }) => rowsOf(question)));
        expect.soft(results.some(holds), say).toBe(true);
      }
    });
  },
);
