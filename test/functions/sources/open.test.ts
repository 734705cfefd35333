import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { DataError } from '../../../functions/sources/error.ts';
import { openData, openSnapshot, writeSnapshot } from '../../../functions/sources/open.ts';
import { openSqlite } from '../../../functions/sources/sqlite.ts';
import { attributeOf, folderWith, opened, sqliteFile } from '../../support/data.ts';
import { worker } from '../../support/workspace.ts';

const KILNS = 'Kiln ID,Name,Cost\n1,Old Red,$5\n2,Dragon,$7\n';
const POTS = `CREATE TABLE pots (id INTEGER PRIMARY KEY, kiln_id INT, photo BLOB); INSERT INTO pots VALUES (1, 2, x'00')`;
const rowsOf = async ({ database }, sql) => (await database.run({ sql, params: [] }, 100)).rows;

describe('sources', () => {
  test('a folder may mix sheets and databases, and is left as it was', async () => {
    const folder = folderWith({ 'kilns.csv': KILNS, 'notes.txt': 'hello', '~$lock.xlsx': '' });
    sqliteFile(POTS, join(folder, 'a.sqlite'));
    sqliteFile(`CREATE TABLE pots (size); INSERT INTO pots VALUES (9)`, join(folder, 'b.db'));
    const listing = () => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]);
    const before = listing();
    const data = await opened(folder);
    expect(data.catalog.entities.map(({ table }) => table)).toEqual(['kilns', 'pots', 'b pots']);
    expect(data.catalog.links.map(({ id }) => id)).toEqual(['pots.kiln_id>kilns.Kiln ID']);
    expect(data.guesses).toContainEqual(expect.stringContaining('"b pots"'));
    expect(attributeOf(data.catalog, 'kilns.Cost').unit).toBe('money');
    expect(attributeOf(data.catalog, 'pots.photo')).toBeUndefined();
    expect(await rowsOf(data, `SELECT name FROM pragma_index_list('pots', 'main')`)).toEqual([['link pots.kiln_id']]);
    expect(listing()).toEqual(before);
  });

  test('changes still in the write-ahead log are seen', async () => {
    const file = sqliteFile(`PRAGMA journal_mode = WAL; ${POTS}`);
    const writer = openSqlite(file);
    await opened(file);
    writer.exec('INSERT INTO pots VALUES (2, 2, NULL)');
    expect(await rowsOf(await opened(file), 'SELECT count(*) FROM pots')).toEqual([[2]]);
    writer.close();
  });

  test('views are tables, unless they are broken', async () => {
    const file = sqliteFile(
      `${POTS}; CREATE VIEW fired AS SELECT id FROM pots; CREATE VIEW lost AS SELECT * FROM gone`,
    );
    const data = await opened(file);
    expect(data.catalog.entities.map(({ table }) => table)).toEqual(['pots', 'fired']);
    expect(await rowsOf(data, 'SELECT rowid, id FROM fired')).toEqual([[1, 1]]);
  });

  test('past 50,000 values the rest are left to be looked up, and keys and links are still found', async () => {
    const { catalog } = await opened(
      sqliteFile(`CREATE TABLE tiles AS WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 51000)
        SELECT i AS id, 'tile ' || i AS name FROM n; CREATE TABLE chips AS SELECT 50900 AS tile_id`),
    );
    const name = attributeOf(catalog, 'tiles.name');
    expect([name.values.length, name.moreValues, name.distinct, name.unique]).toEqual([50_000, true, 51_000, true]);
    expect(catalog.links.map(({ id }) => id)).toEqual(['chips.tile_id>tiles.id']);
  });

  test.each([
    ['missing.csv', /missing\.csv: no such file/],
    ['notes.txt', /not a CSV, TSV, xlsx or SQLite file/],
    ['fake.sqlite', /not a SQLite database/],
    ['cut.sqlite', /cut\.sqlite: .*(malformed|not a database)/],
  ])('%s is refused with its cause', async (name, cause) => {
    const folder = folderWith({ 'notes.txt': 'a', 'fake.sqlite': 'a', 'cut.sqlite': 'SQLite format 3\0 and no more' });
    const cacheDir = folderWith();
    const error = await openData(join(folder, name), { cacheDir }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(DataError);
    expect(error.message).toMatch(cause);
    expect(readdirSync(cacheDir)).toEqual([]);
  });

  test('so are an empty folder, a database with no tables and a URL of another kind', async () => {
    await expect(openData(folderWith())).rejects.toThrow(/has no CSV/);
    await expect(openData(sqliteFile('CREATE TABLE a (b); DROP TABLE a'))).rejects.toThrow(/has no tables/);
    await expect(openData('mysql://me:secret@127.0.0.1/db')).rejects.toThrow(/^The only URLs .* postgres:\/\/\.$/);
  });
});

describe('the cache', () => {
  test('infers once for each version of the content, and rebuilds a damaged entry', async () => {
    const [folder, cacheDir] = [folderWith({ 'kilns.csv': KILNS }), folderWith()];
    const open = async () => {
      let built = false;
      const { catalog, file } = await opened(folder, { cacheDir, onProgress: () => (built = true) });
      return { built, rows: catalog.entities[0].rows, file };
    };
    expect(await open()).toMatchObject({ built: true, rows: 2 });
    expect(await open()).toMatchObject({ built: false, rows: 2 });
    writeFileSync(join(folder, 'kilns.csv'), `${KILNS}3,Tiny,$1\n`);
    const changed = await open();
    expect(changed).toMatchObject({ built: true, rows: 3 });
    writeFileSync(changed.file, 'damaged');
    expect(await open()).toMatchObject({ built: true, rows: 3 });
  });

  test('builds at the same time leave one whole entry', async () => {
    const [folder, cacheDir] = [folderWith({ 'kilns.csv': KILNS }), folderWith()];
    const all = await Promise.all([1, 2, 3].map(() => opened(folder, { cacheDir })));
    for (const data of all) expect(await rowsOf(data, 'SELECT count(*) FROM kilns')).toEqual([[2]]);
    expect(readdirSync(cacheDir)).toHaveLength(1);
  });

  test('falls back to a temporary folder, which closing removes', async () => {
    const folder = folderWith({ 'kilns.csv': KILNS });
    const data = await openData(folder, { cacheDir: join(folder, 'kilns.csv', 'cache') });
    expect(await rowsOf(data, 'SELECT count(*) FROM kilns')).toEqual([[2]]);
    await data.close();
    expect(() => readdirSync(dirname(data.file))).toThrow(/ENOENT/);
  });
});

describe('snapshots', () => {
  test('hold the tables, catalog and vocabulary, under a hash of their content', async () => {
    const folder = folderWith({ 'kilns.csv': KILNS, 'words.yaml': 'tables: { kilns: { synonyms: oven } }' });
    const [out, vocabulary] = [folderWith(), join(folder, 'words.yaml')];
    const write = (name, options) => writeSnapshot(folder, { cacheDir: folderWith(), ...options }, join(out, name));
    const first = await write('a', { vocabulary });
    expect(await write('b', { vocabulary })).toEqual(first);
    expect(await write('c')).not.toEqual(first);
    const snapshot = await openSnapshot(join(out, 'a'));
    expect(snapshot.catalog).toEqual((await opened(folder, { vocabulary })).catalog);
    expect(snapshot.catalog.vocabulary.synonyms).toEqual([{ phrase: 'oven', target: 'kilns' }]);
    expect(await rowsOf(snapshot, 'SELECT sum(Cost) FROM kilns')).toEqual([[12]]);
    await snapshot.close();
  });

  const FORMAT_1 = join(import.meta.dirname, 'format-1.snapshot');

  test('format 1 still opens', async () => {
    const snapshot = await openSnapshot(FORMAT_1);
    expect(snapshot.catalog.entities).toMatchObject([{ id: 'kilns', key: ['kilns.Kiln ID'], label: ['kilns.Name'] }]);
    expect(await rowsOf(snapshot, 'SELECT Name FROM kilns')).toEqual([['Old Red'], ['Dragon']]);
    await snapshot.close();
  });

  // Written by version 0.1.0, whose vocabulary hid the table of shards and the column Made By of pots.
  test('a link that 0.1.0 hid stops a delete', async () => {
    const snapshot = await openSnapshot(join(import.meta.dirname, 'hidden-links.snapshot'));
    onTestFinished(snapshot.close);
    const replies = [];
    for (const name of ['Amphora', 'Beaker', 'Ada Finch', 'Cy Lark'])
      replies.push((await worker(snapshot).say(`delete ${name}`)).text);
    expect(replies).toEqual(
      [/^Data that is hidden/, /^Delete/, /^Data that is hidden/, /^Delete/].map((text) => expect.stringMatching(text)),
    );
  });

  test('a newer format is refused, and so is a plain database', async () => {
    const file = join(folderWith(), 'newer');
    copyFileSync(FORMAT_1, file);
    await expect(openSnapshot(sqliteFile('UPDATE _parsley SET format = 99', file))).rejects.toThrow(/newer Parsley/);
    await expect(openSnapshot(sqliteFile(POTS))).rejects.toThrow(/not a Parsley snapshot/);
  });
});
