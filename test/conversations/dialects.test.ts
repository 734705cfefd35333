import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { withSession } from '../../cli/session.ts';
import { allOf } from '../../domain/meaning/conditions.ts';
import { nodesIn } from '../../domain/meaning/substitution.ts';
import { attributeTerm, summaryOf } from '../../domain/meaning/terms.ts';
import { lexiconOf } from '../../domain/parser/lexicons.ts';
import { parse } from '../../domain/parser/parse.ts';
import { run } from '../../domain/sql/running.ts';
import { grammarCases } from '../support/corpora.ts';
import { folderWith, opened } from '../support/data.ts';
import { copyToPostgres, startPostgres, type TestPostgres } from '../support/postgres.ts';
import { scriptOf } from '../support/transcript.ts';

let server: TestPostgres;
beforeAll(async () => {
  server = await startPostgres();
});
afterAll(() => server?.stop());

/** The engines round differently, and neither promises an order among ties. */
const comparable = (rows) =>
  rows?.map((row) => JSON.stringify(row.map((cell) => (typeof cell === 'number' ? cell.toPrecision(9) : cell)))).sort();

// Only a file's rows have an order.
const goesByOrder = ({ question }) => nodesIn(question).some(({ kind }) => kind === 'position');
const transcripts = readdirSync(import.meta.dirname, { recursive: true }).filter(
  (name) => name.endsWith('.txt') && name !== 'row-order.txt',
);

test.for(transcripts.sort())('%s gives the same rows on SQLite and on PostgreSQL', async (name) => {
  const { settings, messages } = scriptOf(join(import.meta.dirname, name));
  const data = await copyToPostgres(await opened(settings.data), server, 'public');
  const hold = (changed) =>
    withSession({ ...settings, ...changed }, async (session) => {
      const replies = [];
      for (const message of messages) {
        const { kind, rows } = await session.say('transcript', message);
        replies.push({ said: message.text, kind, rows: comparable(rows) });
      }
      return replies;
    });
  expect(await hold({ data, writable: true })).toEqual(await hold({}));
});

test('so do the best readings of every construction of the grammar', async () => {
  const cases = grammarCases();
  const files = await opened(cases[0].data);
  const live = await opened(await copyToPostgres(files, server, 'public'));
  const lexicon = lexiconOf(files.catalog);
  const { schema } = lexicon;
  for (const { turns, now } of cases) {
    const { readings } = parse(turns[0].say, { lexicon, today: new Date(now).toISOString().slice(0, 10) });
    expect(readings, turns[0].say).not.toEqual([]);
    for (const { question } of readings.filter((each) => !goesByOrder(each)).slice(0, 2)) {
      const [here, there] = [await run(question, schema, files.database), await run(question, schema, live.database)];
      expect.soft(comparable(there.rows), there.sql).toEqual(comparable(here.rows));
    }
  }
});

test('and a flag of ones and zeros, and a group compared with an attribute of its own', async () => {
  const files = await opened(
    folderWith({
      'vans.csv': 'Van ID,Name,Capacity,Is Electric\n1,Ash,10,1\n2,Elm,30,0\n',
      'loads.csv': 'Load ID,Van ID,Weight\n1,1,8\n2,1,7\n3,2,9\n',
    }),
  );
  const live = await opened(await copyToPostgres(files, server, 'public'));
  const { schema } = lexiconOf(files.catalog);
  const toVan = [`>${files.catalog.links[0].id}`];
  const [name, capacity, flag] = files.catalog.entities[1].attributes
    .slice(1)
    .map(({ id }) => attributeTerm(id, toVan));
  const weight = summaryOf('loads', 'sum', attributeTerm('loads.Weight'));
  const things = {
    ...allOf('loads', { kind: 'is', term: flag, values: [1] }),
    by: [name, flag],
    having: [{ kind: 'compare', term: weight, comparison: '>', to: capacity }],
  };
  for (const { database } of [files, live])
    expect((await run({ things, show: [weight], order: [] }, schema, database)).rows).toEqual([['Ash', 1, 15]]);
});
