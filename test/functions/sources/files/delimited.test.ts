import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { load, loadAll } from './support.ts';

const CLEAN = 'Name,Grower,Height\nFern,Zoë Müller,12\nIvy,José Peña,7.5\n';
const TABLE = [
  ['Name', 'Grower', 'Height'],
  ['Fern', 'Zoë Müller', 12],
  ['Ivy', 'José Peña', 7.5],
];

describe('the same table, saved another way', () => {
  test.each([
    ['UTF-8', CLEAN],
    ['UTF-8 with a mark', `\ufeff${CLEAN}`],
    ...['utf16le', 'utf16be', 'utf32le'].map((name) => [
      `${name} with a mark`,
      iconv.encode(CLEAN, name, { addBOM: true }),
    ]),
    ...['utf16le', 'utf16be', 'windows-1252'].map((name) => [name, iconv.encode(CLEAN, name)]),
    ...['\r\n', '\r', '\r\r\n', '\n\n'].map((end) => [
      `lines ending ${JSON.stringify(end)}`,
      CLEAN.replaceAll('\n', end),
    ]),
    ['mixed line endings', CLEAN.replace('\n', '\r\n')],
    ['no last line ending', CLEAN.trim()],
    ['a DOS end mark', `${CLEAN}\x1a`],
    ...[';', '\t', '|'].map((delimiter) => [`split by ${JSON.stringify(delimiter)}`, CLEAN.replaceAll(',', delimiter)]),
    ['semicolons and decimal commas', CLEAN.replaceAll(',', ';').replace('.', ',')],
    ['a sep= line', `sep=^\r\n${CLEAN.replaceAll(',', '^')}`],
    ['a sep= line after a mark', `\ufeffsep=,\n${CLEAN}`],
    ['every cell quoted', CLEAN.replace(/[^,\n]+/g, '"$&"')],
    ['padding', CLEAN.replace(/[^,\n]+/g, '  $&\u00a0')],
    ['padding around quotes', CLEAN.replace(/[^,\n]+/g, ' "$&" ')],
    ['a delimiter after each row', CLEAN.replaceAll('\n', ',\n')],
    ['bars around each row', CLEAN.replaceAll(',', ' | ').replace(/.+/g, '| $& |')],
    ['decomposed accents', CLEAN.normalize('NFD')],
  ])('%s', async (_, content) => {
    expect((await load(content)).table).toEqual(TABLE);
  });

  test('a clean file needs no guess', async () => {
    expect(await load(CLEAN)).toMatchObject({ guesses: '', hints: [] });
  });
});

test.each([
  ['Windows-1252', ['Tea at £4.50', 'Jam at £2']],
  ['Windows-1252', ['Søren Ågård', 'François', 'O’Neill', 'Straße']],
  ['Windows-1251', ['Иван Петров', 'Мария Соколова', 'Москва']],
  ['Windows-1251', ['Анна Белова']],
  ['SHIFT_JIS', ['山田さくら', '東京の会社です', 'タナカ']],
  ['GB18030', ['北京有限公司', '我们的产品', '上海市中心']],
])('names in %s are read, and the guess is listed', async (page, names) => {
  const { table, guesses } = await load(
    iconv.encode(`Name,Age\n${names.map((name) => `${name},30\n`).join('')}`, page),
  );
  expect(table.slice(1).map(([name]) => name)).toEqual(names);
  expect(guesses).toContain(`read as ${page}`);
});

test('a broken line in a file of UTF-8 is named', async () => {
  const { guesses } = await load(
    Buffer.concat([Buffer.from(`Name\n${'Zoë\n'.repeat(5000)}Ren`), Buffer.from([0xe9, 0x65])]),
  );
  expect(guesses).toContain('Line 5002 is the first with letters that are not utf-8');
});

test('a code page is noticed when its first accent comes late', async () => {
  const { table } = await load(iconv.encode(`Name,Age\n${'Ann,30\n'.repeat(20_000)}Renée,41`, 'windows-1252'));
  expect(table.at(-1)).toEqual(['Renée', 41]);
});

test.each([
  ['quoted line breaks', 'Name,Note\r\nFern,"likes\r\n\r\nshade"\r\n', [['Fern', 'likes\n\nshade']]],
  [
    'doubled and bare quotes',
    'Name,Note\nFern,"a, ""big"" one"\nIvy,6" pot\n',
    [
      ['Fern', 'a, "big" one'],
      ['Ivy', '6" pot'],
    ],
  ],
  [
    'semicolons in a comma file',
    'Name,Tags\nFern,a;b;c\nIvy,d;e;f\n',
    [
      ['Fern', 'a;b;c'],
      ['Ivy', 'd;e;f'],
    ],
  ],
  [
    'commas in a semicolon file',
    'Name;Town\nAsh, Jo;Bend, OR\nElm, Al;Troy, NY\n',
    [
      ['Ash, Jo', 'Bend, OR'],
      ['Elm, Al', 'Troy, NY'],
    ],
  ],
  [
    'semicolons beside numbers in a comma file',
    'Tags,A,B\na;b,1,2\nc;d,3,4\n',
    [
      ['a;b', 1, 2],
      ['c;d', 3, 4],
    ],
  ],
  ['a stray zero byte', 'A,B\nFe\0rn,1\n', [['Fern', 1]]],
  [
    'tabs inside quotes in a comma file',
    'A,B\n"x\t\n\ty",1\nx\ty,2\n',
    [
      ['x\t\n\ty', 1],
      ['x\ty', 2],
    ],
  ],
  ['one column', 'Name\nFern\nIvy\n', [['Fern'], ['Ivy']]],
  ['one column with commas', 'Name\nAsh, Jo\nElm, Al\n', [['Ash, Jo'], ['Elm, Al']]],
  ['one column of decimal commas', 'Height\n1,5\n2,25\n', [[1.5], [2.25]]],
  [
    'a code guarded as a formula',
    'Name,Code\nFern,="007"\nIvy,=1+1\n',
    [
      ['Fern', '007'],
      ['Ivy', '=1+1'],
    ],
  ],
])('%s', async (_, content, rows) => {
  expect((await load(content)).table.slice(1)).toEqual(rows);
});

test('rows, line endings and letters survive the joins between chunks', async () => {
  const rows = Array.from({ length: 9000 }, (_, id) => [id, `é${'ü'.repeat(id % 13)}\n"x", "y"`]);
  const lines = rows.map(([id, note]) => `${id}, "${note.replaceAll('"', '""').replace('\n', '\r\n')}"\r\n`);
  expect((await load(`Id,Note\r\n${lines.join('')}`)).table.slice(1)).toEqual(rows);
});

test('tables are named after their files, and never overwrite each other', async () => {
  const { tables, guesses } = await loadAll({
    'MY PLANTS.CSV': CLEAN,
    'my plants.tsv': CLEAN,
    'sqlite_x.csv': CLEAN,
    'a"b.csv': CLEAN,
  });
  expect(tables).toEqual({ 'MY PLANTS': TABLE, 'my plants 2': TABLE, 'sqlite x': TABLE, 'a"b': TABLE });
  expect(guesses).toContain('this table is "my plants 2"');
});
