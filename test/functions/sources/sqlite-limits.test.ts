import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { LIMITS, MEGABYTE } from '../../../domain/tidy/grid.ts';
import { openData } from '../../../functions/sources/open.ts';
import { snapshotOf } from '../../../infra/data.ts';
import { folderWith, opened, sqliteFile } from '../../support/data.ts';

function lower(limits: Partial<typeof LIMITS>) {
  const usual = { ...LIMITS };
  Object.assign(LIMITS, limits);
  onTestFinished(() => void Object.assign(LIMITS, usual));
}

const pots = `CREATE TABLE pots (name); INSERT INTO pots VALUES ('Fern'), ('Ivy'), ('Yew');`;
const endless = (select: string) => `${pots} CREATE VIEW fine AS SELECT 1 AS one;
  CREATE VIEW ticks AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) ${select}`;
const times = (count: number, each: (at: number) => string) => Array.from({ length: count }, (_, at) => each(at));

test.for([
  ['view "ticks" has more than the limit of 1,000 rows', endless('SELECT i FROM n'), { rows: 1000 }],
  ['past their limit of 1 MB', endless('SELECT zeroblob(9000) AS b FROM n'), { fileBytes: MEGABYTE }],
  ['past their limit of 0.3 s', endless('SELECT count(*) FROM n'), { viewSeconds: 0.3 }],
  [
    'limit of 120 MB of memory',
    endless('SELECT i, hex(zeroblob(9000)) AS b FROM n ORDER BY -i'),
    { viewMemoryBytes: 120 * MEGABYTE },
  ],
  ['view "bad" cannot be run: malformed JSON', `${pots} CREATE VIEW bad AS SELECT json(name) FROM pots`, {}],
  ['table "pots" has more than the limit of 2 rows', pots, { rows: 2 }],
  ['table "wide" has more than the limit of 500 columns', `CREATE TABLE wide (${times(501, (at) => `c${at}`)})`, {}],
  ['view "wide" has more than the limit of 500 columns', `CREATE VIEW wide AS SELECT ${times(501, String)}`, {}],
  ['limit of 200 tables and views', times(201, (at) => `CREATE TABLE t${at} (a)`).join(';'), {}],
] as const)('a SQLite file is refused, and nothing is left behind: %s', async ([cause, sql, limits]) => {
  lower(limits);
  const cacheDir = folderWith();
  await expect(openData(sqliteFile(sql), { cacheDir })).rejects.toThrow(cause);
  expect(readdirSync(cacheDir)).toEqual([]);
});

test('a view at the limit is read whole', async () => {
  lower({ rows: 3 });
  const { catalog } = await opened(sqliteFile(`${pots} CREATE VIEW labels AS SELECT upper(name) AS name FROM pots`));
  expect(catalog.entities.map(({ table, rows }) => `${table} ${rows}`)).toEqual(['pots 3', 'labels 3']);
});

test('the limit on tables counts all the files of a folder', async () => {
  lower({ tables: 2 });
  const folder = folderWith({ 'beds.csv': 'Name\nNorth\n', 'paths.csv': 'Name\nLong\n' });
  sqliteFile(pots, join(folder, 'more.sqlite'));
  await expect(openData(folder)).rejects.toThrow('more.sqlite: there are more than the limit of 2 tables');
});

test('data that a worker could not hold stops the deployment', async () => {
  lower({ snapshotBytes: MEGABYTE });
  const file = sqliteFile(`CREATE TABLE scans (name, image); INSERT INTO scans VALUES ('Deed', zeroblob(1100000))`);
  await expect(snapshotOf(file)).rejects.toThrow('more than the 1 MB that a worker holds');
});
