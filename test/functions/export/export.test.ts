import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { settingsFrom } from '../../../cli/arguments.ts';
import { exportWorkspace } from '../../../cli/keeping/export.ts';
import { openSession } from '../../../cli/session.ts';
import { book } from '../../domain/tidy/support.ts';
import { folderWith, opened, sqliteFile } from '../../support/data.ts';
import { startPostgres } from '../../support/postgres.ts';
import { workbook } from '../sources/files/support.ts';
import { FILES, STATEMENT, WITH_RATIOS } from '../sources/reshaped/support.ts';

/** Makes and confirms some changes, exports, and gives what was written and said. */
async function exported(files, commands: string[] = [], more = {}, later?: string) {
  const [data, work] = [typeof files === 'string' ? files : folderWith(files), folderWith()];
  const options = { data, state: join(work, 'state'), now: '2026-04-10T12:00', 'time-zone': 'UTC', ...more };
  const session = await openSession(settingsFrom(options));
  onTestFinished(session.close);
  const say = (text: string) => session.say('c', { text, user: 'U1' });
  for (const command of commands) {
    const reply = await say(command);
    expect(reply.kind === 'confirm' ? await say('yes') : reply, command).toMatchObject({ kind: 'done' });
  }
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const out = join(work, 'out');
  await exportWorkspace(out, settingsFrom({ ...options, data: later ?? data }), options);
  const bytes = (name: string) => readFileSync(join(out, name));
  return { out, bytes, read: (name: string) => String(bytes(name)), told: String(log.mock.lastCall) };
}

const JOBS = [
  '\ufeffJobs for the spring',
  '',
  'Job,Client,Fee,Margin,Hours,Due,Opened,Note,Secret',
  'J-1,Alder,"$1,200.50",15%,4,25/03/2026,2026-03-01T09:30:00+02:00," two\nlines, ""quoted"" ",s1',
  'J-2, Birch ,$80.00,7.5%,TBD,02/04/2026,2026-03-02T10:00:00+02:00,=SUM(A1),s2',
  '"J-3","Cedar","($45.00)","0%","2.50","09/04/2026","2026-03-03T11:00:00+02:00","N/A","s3"',
  'J-4,Damson,$9.00,1%,TBD,16/04/2026,2026-03-04T11:00:00+02:00,,s4',
  ...['Elm', 'Fir', 'Gum', 'Hazel', 'Ivy', 'Juniper', 'Kauri', 'Larch'].map(
    (name, at) => `J-${at + 5},${name},$1${at}.00,2%,${at},2${at}/04/2026,2026-03-1${at}T08:00:00+02:00,,s${at + 5}`,
  ),
  'J-13,Maple,$5.00,1%,-,30/04/2026,2026-03-20T11:00:00+02:00,,s13',
].join('\r\n');

test('a file comes back byte for byte but for its changed cells, which are written as their columns are', async () => {
  const words = folderWith({ 'words.yaml': 'version: 1\ntables: {jobs: {columns: {Secret: {hidden: true}}}}' });
  const commands = [
    'set the fee of J-1 to 2500',
    'set the margin of J-2 to 12',
    'set the due of J-3 to 5 May 2026',
    'set the fee of J-5 to -7',
    'set the note of J-5 to "=1+1"',
    'delete J-4',
    'undo',
    'delete J-6',
    'delete J-13',
    'add a job called J-20 with client Nutmeg and fee 3000',
  ];
  const { read, told, out } = await exported({ 'jobs.csv': JOBS }, commands, { vocabulary: join(words, 'words.yaml') });
  expect(read('jobs.csv').split('\r\n')).toEqual(
    JOBS.replace('$1,200.50', '$2,500.00')
      .replace('7.5%', '12.0%')
      .replace('09/04/2026', '05/05/2026')
      .replace(/\$10\.00(.*),,s5/, "($$7.00)$1,'=1+1,s5")
      .replace(/J-6.*\r\n/, '')
      .replace(/J-13.*/, 'J-20,Nutmeg,"$3,000.00",,,,,,')
      .split('\r\n'),
  );
  expect(told).toContain('jobs.csv: 4 rows changed, 1 row added, 2 rows deleted');
  expect(statSync(out).mode & 0o777).toBe(0o700);
});

test.for([
  ['windows-1252', 'Zoë', 'windows-1252'],
  ['windows-1252', 'Łucja', 'utf-8'],
  ['utf-16le', 'Łucja', 'utf-16le'],
])('a file in %s that gets %s is in %s', async ([from, name, to]) => {
  const text = 'Artikel;Preis;Halter\nKäse;1.234,50 €;Jörg\nMöhre;2,25 €;Jürgen\nSüßholz;3,00 €;Käthe\n';
  const commands = ['set the preis of Möhre to 1999.5', `set the halter of Käse to "${name}"`];
  const { bytes } = await exported({ 'waren.csv': iconv.encode(text, from, { addBOM: true }) }, commands);
  expect(bytes('waren.csv')).toEqual(
    iconv.encode(text.replace('2,25', '1.999,50').replace('Jörg', name), to, { addBOM: true }),
  );
});

test('a change to a tidy table lands in its sheet, and moves the totals down and across', async () => {
  const { read } = await exported(FILES, ['set the amount of Power in February to 75']);
  expect(read('budget.csv')).toBe(
    FILES['budget.csv'].replace('70,60,210', '75,60,215').replace('980,1012,3002', '985,1012,3007'),
  );
  expect(read('timesheet - Ana.csv')).toBe(FILES['timesheet - Ana.csv']);
  expect(read('tidy/timesheet.csv').split('\r\n')).toHaveLength(6);
});

test("a statement's profits follow, and a figure that cannot be worked out is named", async () => {
  const { read, told } = await exported(STATEMENT, ['set the amount of Beans in January to 1600']);
  expect(read('accounts.csv')).toBe(
    STATEMENT['accounts.csv']
      .replaceAll(',1620', ',1600')
      .replace('Profit,2040', 'Profit,2060')
      .replace('Income,120', 'Income,140'),
  );
  expect(told).toMatch(/as they were: 15\./);
});

test("a statement's ratios follow too", async () => {
  const commands = ['set the amount for Wholesale in February to 5000', 'set the amount for Wages in March to 401'];
  const { read, told } = await exported(WITH_RATIOS, commands);
  expect(read('accounts.csv')).toContain('Gross Margin %,55.7%,60.5%,61.8%\nWages % of income,41.0%,30.0%,10.0%');
  // In February the gross profit happened to equal the cost of sales.
  expect(read('accounts.csv')).toContain('Gross Profit,2040,3025,2480');
  expect(told).not.toContain('as they were');
});

test('a new row goes under its heading, and one that changes group ends the headings', async () => {
  const files = { 'sales.csv': FILES['sales.csv'] };
  const added = await exported(files, ['add a sale with product Mugs, price 20 and category Alder Cafe']);
  expect(added.read('sales.csv')).toBe(
    files['sales.csv'].replace('Total Alder Cafe,,155', ',Mugs,20\nTotal Alder Cafe,,175'),
  );
  const moved = await exported(files, ['set the category of Cups to Rowan Deli']);
  expect(moved.read('sales.csv').trim().split('\n')).toEqual([
    'Date,Product,Price,Category',
    '2026-01-15,Beans,100,Alder Cafe',
    '2026-01-19,Cups,55,Rowan Deli',
    '2026-01-19,Lids,200,Rowan Deli',
    '2026-01-20,Beans,100,Rowan Deli',
  ]);
});

test('totals over rows from all over a table are left out once those change', async () => {
  const rows = ['Male,Young,18', 'Male,Old,37', 'Female,Young,13', 'Female,Old,32'];
  const files = { 'visits.csv': ['Sex,Age,Guests', 'All,Young,31', 'All,Old,69', ...rows].join('\n') };
  const { read, told } = await exported(files, ['set the guests of Young Female visits to 20']);
  expect(read('visits.csv')).toBe(['Sex,Age,Guests', ...rows].join('\n').replace('13', '20'));
  expect(told).toContain('totals would no longer hold');
});

const REPORTS = {
  subtotals:
    'Region,Item,Amount;North,Apple,110;North,Pear,257;North,Subtotal,367;South,Leek,44;South,Kale,75;South,Subtotal,119',
  'totals with no label': 'Region,Item,Amount;North,Apple,110;North,Pear,257;,,367;South,Leek,44;South,Kale,75;,,119',
  'totals above their rows': 'Item,Amount;Fruit,367;Apple,110;Pear,257;Greens,4119;Leek,4044;Kale,75',
};

test.for(
  Object.keys(REPORTS).flatMap((name) => [
    [name, 'set the amount of Apple to 43', [43, 257]],
    [name, 'delete Apple', [257]],
  ]),
)('a report with %s, after "%s", loads again with no total among its rows', async ([name, command, fruit]) => {
  const { out } = await exported({ 'sales.csv': REPORTS[name].replaceAll(';', '\n') }, [command]);
  const { rows } = await (await opened(out)).database.run({ sql: 'SELECT Amount FROM sales', params: [] }, 100);
  expect(rows.flat()).toEqual([...fruit, name.includes('above') ? 4044 : 44, 75]);
});

test("a workbook's tidy table takes the place of the sheets that it is made from", async () => {
  const sheets = { Dec: 'Stall,Taken\nNorth,$5\nSouth,$6', Jan: 'Stall,Taken\nNorth,$7\nSouth,$8' };
  const { out, read } = await exported({ 'takings 2025-26.xlsx': book(sheets) });
  expect(readdirSync(out).sort()).toEqual(['as written', 'takings 2025-26.csv']);
  expect(read('as written/Jan.csv')).toBe('Stall,Taken\r\nNorth,$7\r\nSouth,$8\r\n');
});

test("PostgreSQL's cells are in the server's own words, in columns that cannot be asked about too", async () => {
  const server = await startPostgres();
  onTestFinished(server.stop);
  await server.sql(`CREATE TABLE deeds (name text, share numeric, scan bytea, tags jsonb, at timestamptz);
    INSERT INTO deeds VALUES ('', 33.3333333333333333, '\\x00ff', '{"a": 1}', '2026-03-01 09:30+02');
    INSERT INTO deeds (name) SELECT i FROM generate_series(1, 2500) AS i`);
  const lines = (await exported(server.url)).read('deeds.csv').split('\r\n');
  expect([lines[1], lines[2501]]).toEqual([
    '"",33.3333333333333333,\\x00ff,"{""a"": 1}",2026-03-01 07:30:00+00',
    '2500,,,,',
  ]);
});

test('a workbook gives a file for each sheet, hidden ones too', async () => {
  const money = (value: number) => ({ value, format: '"$"#,##0.00' });
  const rows = [
    ['Tool', 'Cost', 'Share'],
    [' Awl ', money(4.5), { value: 0.15, format: 9 }],
    ['Saw', money(20)],
    ['Vice', 'TBD'],
  ];
  const sheets = [
    { name: 'Tools', rows },
    { name: 'Old', state: 'hidden', rows: [['Kept'], ['yes']] },
  ];
  const { read } = await exported({ 'shed.xlsx': workbook(sheets) }, ['set the cost of Saw to 25']);
  expect(read('Tools.csv')).toBe('Tool,Cost,Share\r\n" Awl ",$4.5,15%\r\nSaw,$25,\r\nVice,TBD,\r\n');
  expect(read('left out/Old.csv')).toBe('Kept\r\nyes\r\n');
});

test("SQLite's bytes, long numbers, empty text and formulas are all there", async () => {
  const file = sqliteFile(`CREATE TABLE deeds (name TEXT PRIMARY KEY, scan BLOB, serial INTEGER, note TEXT);
    INSERT INTO deeds VALUES ('Mill', x'00ff10', 9007199254740993, ''), ('Barn', NULL, 2, '=A1'), ('Yard', NULL, 3, 'old')`);
  const { read } = await exported(file, ['set the note of Yard to "=B2"']);
  expect(read('deeds.csv')).toBe(
    `name,scan,serial,note\r\nMill,\\x00ff10,9007199254740993,""\r\nBarn,,2,=A1\r\nYard,,3,'=B2\r\n`,
  );
});

test('changes are merged into a fresh export, and one in conflict is named', async () => {
  const old = folderWith({ 'pens.csv': 'Region,Item,Price\nNorth,Pen,$1.00\nEast,Ink,$2.00\nWest,Nib,$3.00\n' });
  const fresh = 'Region,Item,Price\nSouth,Pad,$9.00\nWest,Nib,$3.50\nEast,Ink,$2.00\nNorth,Pen,$1.00\n';
  const commands = ['set the price of Pen to 5', 'set the price of Nib to 6'];
  const { read, told } = await exported(old, commands, {}, folderWith({ 'pens.csv': fresh }));
  expect(read('pens.csv')).toBe(fresh.replace('$1.00', '$5.00'));
  expect(told).toMatch(/In conflict, and not written: .*6/);
});

test('an export that fails leaves nothing, and a mistyped state folder fails it', async () => {
  const folder = folderWith({ 'a.csv': 'Name\nAsh\n' });
  const options = { data: join(folder, 'a.csv'), state: join(folder, 'sttae') };
  await expect(exportWorkspace(join(folder, 'out'), settingsFrom(options), options)).rejects.toThrow('sttae: no such');
  expect(readdirSync(folder)).toEqual(['a.csv']);
});

test('a running balance is written as it now runs, and a figure that has not followed is named', async () => {
  const files = {
    'statement.csv': 'Payee,Amount,Balance\nAlder,100,$100.00\nBirch,-30,$70.00\nCedar,50,$120.00\n',
    'jobs.csv': 'Job,Hours,Miles,Total\nJ-1,1,2,31\nJ-2,5,10,47\nJ-3,8,55,25\n',
  };
  const { read, told } = await exported(files, ['set the amount for Birch to -80', 'set hours of J-1 to 3']);
  expect(read('statement.csv')).toBe('Payee,Amount,Balance\nAlder,100,$100.00\nBirch,-80,$20.00\nCedar,50,$70.00\n');
  expect(told).toContain('In jobs, Total may be out of date');
});

test('a running balance that the vocabulary hides is named as out of date', async () => {
  const vocabulary = join(
    folderWith({ 'v.yaml': 'tables: {statement: {columns: {Balance: {hidden: true}}}}' }),
    'v.yaml',
  );
  const files = { 'statement.csv': 'Payee,Amount,Balance\nAlder,100,100\nBirch,-30,70\nCedar,50,120\n' };
  const { told } = await exported(files, ['set the amount for Birch to -80'], { vocabulary });
  expect(told).toContain('In statement, Balance may be out of date');
});
