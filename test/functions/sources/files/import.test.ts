import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { LIMITS } from '../../../../domain/tidy/grid.ts';
import { DataError } from '../../../../functions/sources/error.ts';
import { importFiles } from '../../../../functions/sources/files/import.ts';
import { openData } from '../../../../functions/sources/open.ts';
import { listTables, openSqlite } from '../../../../functions/sources/sqlite.ts';
import { inFolder, load, loadAll, workbook, workbookParts, zip } from './support.ts';

const SHEET = 'xl/worksheets/sheet0.xml';
const PARTS = workbookParts([{ rows: [['Name'], ['Fern']] }]);

/** A workbook whose directory gives a false size for one part. */
function claiming(part, size) {
  const bytes = zip(PARTS);
  bytes.writeUInt32LE(size, bytes.lastIndexOf(part) - 22);
  return bytes;
}

test.each([
  ['an unclosed quote', 'A,B\n"x\ny",1\n"z,2\nw,3\n', 'plants.csv, line 4: a quoted value'],
  ['a quote that would swallow rows', 'A,B\nx,1\n"5" pot,2\ny,3\n"z",4\n', 'line 3: a quoted value'],
  ['an unquoted delimiter', 'A,B\nx,1\ny,1,234\nz,3\n', 'line 3: the row has 3 values but the table has 2'],
  [
    'an unquoted delimiter in the first row',
    'Name,Bed\nFern,North,East\nIvy,South\nRue,West\n',
    'line 2: the row has 3',
  ],
  ['an empty file', ' \n\n', 'plants.csv: Left out, because it is empty'],
  ['no bytes', '', 'it is empty'],
  ['a login page', '<!DOCTYPE html>\n<html>', 'web page'],
  ['JSON', '[{"a": 1, "b": 2}]', 'JSON'],
  ['a picture', Buffer.from('89504e470d0a1a0a0000000d49484452000000010000000108060000', 'hex'), 'not a text file'],
  ['an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'Save it as .xlsx'],
  ['some other zip', zip({ 'a.txt': 'a' }), 'not an xlsx workbook'],
  ['half a workbook', zip(PARTS).subarray(0, 400), 'damaged'],
  ['half a sheet', zip({ ...PARTS, [SHEET]: PARTS[SHEET].slice(0, 90) }), 'damaged'],
  ['too many columns', `${'a,'.repeat(500)}a\n`, 'line 1: it has more than the limit of 500 columns'],
  ['a cell far to the right', zip({ ...PARTS, [SHEET]: PARTS[SHEET].replace('A2', 'XFD2') }), 'limit of 500 columns'],
  ['an endless row', `A\n${'x'.repeat(1_500_000)}`, 'line 2: the row is longer than the limit'],
  ['a workbook that unpacks to a huge size', claiming(SHEET, 4e9), 'unpacks to more than the limit of 1,000 MB'],
  ['a workbook with huge shared text', claiming('xl/sharedStrings.xml', 2e8), 'limit of 100 MB'],
  ['a workbook that understates its size', claiming(SHEET, 10), 'damaged'],
  ['too many sheets', workbook(Array(201).fill({ rows: [] })), 'limit of 200 sheets'],
])('refuses %s', async (_, content, message) => {
  const error = await load(content).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(DataError);
  expect(error.message).toContain(message);
});

test('refuses too many rows', async () => {
  const { rows } = LIMITS;
  onTestFinished(() => Object.assign(LIMITS, { rows }));
  LIMITS.rows = 2;
  expect((await load('A\n1\n2\n')).table).toHaveLength(3);
  await expect(load('A\n1\n2\n3\n')).rejects.toThrow('limit of 2 rows');
});

test('refuses a huge file without reading it', () =>
  inFolder({ 'big.csv': 'A\n' }, async (folder, [path]) => {
    truncateSync(path, 2 ** 40);
    await expect(openData(path, { cacheDir: folder })).rejects.toThrow('larger than the limit of 500 MB');
  }));

test('a bad file leaves no table of the others behind', () =>
  inFolder({ 'good.csv': 'A\n1\n', 'bad.csv': 'A\n"1\n' }, async (folder, paths) => {
    await expect(importFiles(paths, join(folder, 'out.db'))).rejects.toThrow('bad.csv, line 2');
    const database = openSqlite(join(folder, 'out.db'));
    expect(listTables(database)).toEqual([]);
    database.close();
  }));

test('reports progress', async () => {
  const notes = [];
  await loadAll({ 'a.csv': 'A\n1\n2\n' }, (note) => notes.push(note));
  expect(notes).toEqual(['Reading a.csv: 2 rows', 'Storing a.csv: 2 rows']);
});

test('units, caveats, codes and flags reach the catalog', () =>
  inFolder({ 'a.csv': 'Sown,Price,Lot,Hardy\n01/02/2026,$3,007,Y\n03/02/2026,$4,012,N\n' }, async (folder, [path]) => {
    const data = await openData(path, { cacheDir: folder });
    await data.close();
    expect(data.catalog.entities[0].attributes).toMatchObject([
      { type: 'date', caveat: expect.stringContaining('month first') },
      { type: 'number', unit: 'money', currency: 'USD' },
      { type: 'text' },
      { type: 'flag' },
    ]);
    expect(data.guesses.join()).toContain('month first');
  }));

test('the bundled example loads with its links and no caveat', () =>
  inFolder({}, async (cacheDir) => {
    const data = await openData(join(import.meta.dirname, '../../../../examples/company'), { cacheDir });
    await data.close();
    const { entities, links } = data.catalog;
    expect([entities.length, links.length]).toEqual([6, 8]);
    expect(entities.flatMap(({ attributes }) => attributes.filter(({ caveat }) => caveat))).toEqual([]);
  }));
