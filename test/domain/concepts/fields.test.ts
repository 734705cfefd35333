/** Each field's tables, with figures that were worked out by hand. docs/concepts.md has the format. */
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

    test('every metric is worked out on one table, and must not bind on another', () => {
      const [measured, lacked] = [
        tables.flatMap(({ metrics = {} }) => Object.keys(metrics)),
        tables.flatMap(({ lacks = [] }) => lacks),
      ];
      expect([...names].filter((name) => !measured.includes(name) || !lacked.includes(name))).toEqual([]);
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
