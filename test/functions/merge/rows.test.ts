import { describe, expect, test } from 'vitest';
import { opened, sqliteFile } from '../../support/data.ts';
import { worker } from '../../support/workspace.ts';
import { FILES as RESHAPED } from '../sources/reshaped/support.ts';
import { csv, said, team } from './support.ts';

const stock = (rows: string) => csv('stock', `Region,Product,Qty; ${rows}`);
const STOCK = stock('East,Ink,10; North,Pen,10; North,Ink,4; East,Pen,7');
const tickets = (rows: string) => csv('tickets', `Ticket ID,Subject,Status,Hours; ${rows}`);
const [T1, T2, T3] = ['T-1,Late parcel,Open,2', 'T-2,Wrong size,Open,3', 'T-3,Cracked lid,Closed,1'];
const TICKETS = tickets(`${T1}; ${T2}; ${T3}`);
const CLOSED = 'T-1,Late parcel,Closed,2';

describe('a row with no key', () => {
  test.for([
    ['a row is inserted above', 'West,Pen,1; East,Ink,10; North,Pen,10; North,Ink,4', 'North,Pen,50'],
    ['the rows are sorted', 'North,Pen,10; East,Ink,10; North,Ink,4; East,Pen,7', 'North,Pen,50'],
    ['the source takes the change in', 'North,Pen,50; East,Ink,10; North,Ink,4; East,Pen,7', 'North,Pen,50'],
    ['it has gone', 'North,Ink,10; East,Ink,10; East,Pen,7', undefined],
  ])('is the only one changed when %s', async ([, rows, changed]) => {
    const { ann, lines, load } = await team(STOCK);
    await ann('set qty of North Pen to 50', 'yes');
    await load(stock(rows));
    expect(await lines('stock')).toEqual(rows.split('; ').map((row) => (row.startsWith('North,Pen') ? changed : row)));
    expect((await ann('conflicts')).total).toBe(changed ? undefined : 1);
  });

  test('keeps its history and its undo', async () => {
    const { ann, lines, load } = await team(STOCK);
    await ann('set qty of North Pen to 50', 'yes');
    await load(stock('North,Pen,10; East,Ink,10; North,Ink,4; East,Pen,7'));
    expect((await ann('who changed North Pen')).total).toBe(1);
    expect((await ann('who changed East Ink')).total).toBe(0);
    await ann('undo');
    expect((await lines('stock')).slice(0, 2)).toEqual(['North,Pen,10', 'East,Ink,10']);
  });

  test('is not known by a column that only numbers the rows', async () => {
    const numbered = (rows: string) => csv('stock', `#,Region,Product,Qty; ${rows}`);
    const { ann, lines, load } = await team(numbered('1,East,Ink,10; 2,North,Pen,10; 3,North,Ink,4; 4,East,Pen,7'));
    await ann('set qty of North Pen to 50', 'yes');
    await load(numbered('1,North,Pen,10; 2,East,Ink,10; 3,North,Ink,4; 4,East,Pen,7'));
    expect((await lines('stock')).slice(0, 2)).toEqual(['1,North,Pen,50', '2,East,Ink,10']);
  });

  test('is known whatever the day of its export, or of its last edit', async () => {
    const stamped = (day: number, rows: string) =>
      csv('stock', `Region,Product,Qty,Last Updated,As Of; ${rows.replaceAll(/(?=;|$)/g, `,2026-03-${day}`)}`);
    const { ann, lines, load } = await team(
      stamped(10, 'East,Ink,10,2026-01-05; North,Pen,10,2026-01-06; North,Ink,4,2026-01-07; North,Ink,4,2026-01-08'),
    );
    await ann('set qty of North Pen to 50', 'yes');
    expect((await ann('stock last updated on 8 January 2026', 'delete those', 'yes')).kind).toBe('done');
    await load(
      stamped(17, 'North,Ink,4,2026-01-08; North,Ink,4,2026-01-07; North,Pen,10,2026-03-15; East,Ink,10,2026-01-05'),
    );
    expect((await lines('stock')).map((row) => row.slice(0, -11))).toEqual([
      'North,Ink,4,2026-01-07',
      'North,Pen,50,2026-03-15',
      'East,Ink,10,2026-01-05',
    ]);
  });

  test('is found although it holds binary data', async () => {
    const file = (rows: string) =>
      sqliteFile(
        `CREATE TABLE stock (region TEXT, product TEXT, qty INT, photo BLOB); INSERT INTO stock VALUES ${rows}`,
      );
    const rows = ["('East','Ink',10,x'01')", "('North','Pen',10,x'02')", "('North','Ink',4,x'03')"];
    const { say, store } = worker(await opened(file(rows.join())));
    await say('set qty of North Pen to 50', 'yes');
    const { select } = worker(await opened(file([rows[1], rows[0], rows[2]].join())), store);
    expect((await select('SELECT qty FROM stock')).flat()).toEqual([50, 10, 4]);
  });

  test('is added beside its twin until the source has two', async () => {
    const { ann, lines, load } = await team(STOCK);
    await ann('add stock with region North, product Pen and qty 10', 'yes');
    const pens = async () => (await lines('stock')).filter((row) => row === 'North,Pen,10').length;
    await load(stock('North,Pen,10; East,Ink,11; North,Ink,4; East,Pen,7'));
    expect(await pens()).toBe(2);
    await load(stock('North,Pen,10; North,Pen,10; East,Ink,11; North,Ink,4; East,Pen,7'));
    expect(await pens()).toBe(2);
  });
});

test.for([
  ['names', 'Task,Qty', 'Paint,1; Sweep,1; Mop,1', 'set qty of Sweep to 9'],
  ['no names', 'Region,Product,Qty', 'North,Ink,1; North,Pen,1; East,Pen,1; East,Ink,2', 'set qty of North Pen to 9'],
])(
  'a change to rows with %s reaches no other row when an export numbers them afresh',
  async ([, headings, rows, command]) => {
    const numbered = (all: string[]) =>
      csv('stock', `ID,${headings}; ${all.map((row, at) => `${at + 1},${row}`).join(';')}`);
    const [first, second, ...rest] = rows.split('; ');
    const { ann, lines, load } = await team(numbered([first, second, ...rest]));
    expect((await ann(command, 'yes')).kind).toBe('done');
    await load(numbered([second, first, ...rest]));
    expect((await lines('stock'))[1]).toBe(`2,${first}`);
    expect(said(await ann('hello'))).toContain('I cannot tell which row');
    await load(numbered([first, second, ...rest]));
    expect((await lines('stock'))[1]).toBe(`2,${second.replace(/1$/, '9')}`);
  },
);

describe('a deleted row whose key has vanished', () => {
  const tasks = (rows: string) => csv('tasks', `ID,Task,Status,Hours; ${rows}`);
  const TASKS = tasks('1,Paint,Open,2; 2,Sweep,Done,3; 3,Dust,Open,5; 4,Mop,Open,4');

  test.for([
    ['renumbered', '1,Mop,Open,4; 2,Paint,Open,2; 3,Sweep,Done,3', 1],
    ['renumbered and edited', '11,Paint,Open,2; 12,Sweep,Done,3; 13,Mop,Done,9', 1],
    ['taken out', '1,Paint,Open,2; 2,Sweep,Done,3; 5,Wax,Open,4', undefined],
  ] as const)('is a conflict or is retired when it was %s', async ([, rows, conflicts]) => {
    const { ann, load } = await team(TASKS);
    await ann('delete Mop', 'yes');
    await load(tasks(rows));
    expect(said(await ann('total hours')).includes('You deleted Mop, but I cannot tell')).toBe(conflicts === 1);
    expect((await ann('conflicts')).total).toBe(conflicts);
  });

  const sales = (rows: string) => csv('sales', `Sale ID,Region,Product,Qty; ${rows}`);
  const [INK, PEN] = ['North,Ink,1', 'East,Pen,2'];
  test.for([
    ['its twin alone is left', ['S-4'], `S-1,${INK}; S-2,${PEN}; S-3,North,Pen,7`, undefined],
    ['both twins are there', ['S-4'], `S-1,${INK}; S-2,${PEN}; S-3,${PEN}`, 1],
    ['one of two deleted twins is there', ['S-2', 'S-4'], `S-7,${INK}; S-8,${PEN}; S-9,North,Pen,7`, 2],
  ] as const)('is counted among rows like it when %s', async ([, keys, rows, conflicts]) => {
    const first = sales(`S-1,${INK}; S-2,${PEN}; S-3,North,Pen,7; S-4,${PEN}`);
    for (const exports of [[], [{ ...first, ...STOCK }]]) {
      const { ann, load } = await team(first);
      for (const key of keys) expect((await ann(`delete ${key}`, 'yes')).kind).toBe('done');
      for (const files of [...exports, sales(rows)]) await load(files);
      expect((await ann('conflicts')).total).toBe(conflicts);
    }
  });
});

test('a key that a rule hides still finds the row, and stays hidden', async () => {
  const clients = (rows: string) => csv('clients', `Client ID,Name,City; ${rows}`);
  const { under, lines, load } = await team(clients('K7,Acme,Leeds; K8,Birch,Leeds; K9,Corvid,York'));
  const ann = under('Ann', { clients: { hide: ['Client ID'] } });
  await ann('set the city of Acme to Bath', 'yes');
  await load(clients('K8,Birch,Leeds; K7,Acme Ltd,Leeds; K9,Corvid,York'));
  expect(await lines('clients')).toEqual(['K8,Birch,Leeds', 'K7,Acme Ltd,Bath', 'K9,Corvid,York']);
  expect((await ann('who changed Acme Ltd')).total).toBe(1);
  expect((await ann('who changed K7')).rows).toBeUndefined();
  expect((await ann('undo')).kind).toBe('done');
  expect(await lines('clients')).toContain('K7,Acme Ltd,Leeds');
});

test('an undone change is no change', async () => {
  const { ann, lines, load } = await team(TICKETS);
  await ann('close T-1', 'yes', 'undo');
  await load(tickets(`${CLOSED}; ${T2}`));
  expect([await lines('tickets'), (await ann('conflicts')).kind]).toEqual([[CLOSED, T2], 'info']);
});

test('a change that the source took in is retired', async () => {
  const { ann, lines, load } = await team(TICKETS);
  await ann('close T-1', 'yes');
  await load(tickets(`${CLOSED}; ${T2}; ${T3}`));
  await load(TICKETS);
  expect(await lines('tickets')).toEqual([T1, T2, T3]);
});

test('a change and the source each keep their own cells of a row', async () => {
  const { ann, lines, load } = await team(TICKETS);
  await ann('close T-1', 'yes');
  await load(tickets(`T-1,Late parcel,Open,9; ${T3}`));
  expect(await lines('tickets')).toEqual(['T-1,Late parcel,Closed,9', T3]);
});

describe('an added row', () => {
  const add = ['add a ticket with subject "Torn box" and status Open', 'yes'];

  test('moves to a free key, with what refers to it, and its author is told', async () => {
    const notes = csv('notes', 'Note ID,Ticket ID,Text; N-1,T-1,Rang them; N-2,T-2,Sent a label; N-3,T-2,Label lost');
    const { ann, lines, load } = await team({ ...TICKETS, ...notes });
    await ann(...add, 'set the ticket of N-1 to T-4', 'yes', 'set hours of T-4 to 6', 'yes');
    await load({ ...tickets(`${T1}; ${T2}; ${T3}; T-4,No invoice,Open,1`), ...notes });
    expect((await lines('tickets')).slice(3)).toEqual(['T-4,No invoice,Open,1', 'T-5,Torn box,Open,6']);
    expect((await lines('notes'))[0]).toBe('N-1,T-5,Rang them');
    expect(said(await ann('how many tickets'))).toContain(
      'has its own Ticket ID T-4, so the one that you added is now T-5',
    );
    expect((await ann('who changed T-4')).total).toBe(0);
    await ann('undo');
    expect((await lines('tickets')).slice(3)).toEqual(['T-4,No invoice,Open,1', 'T-5,Torn box,Open,']);
  });

  test.for([
    ['its own key', 'T-4,Torn box,Open,5'],
    ['another key', 'T-4,No invoice,Open,1; T-9,Torn box,Open,5'],
  ])('is not doubled when the source takes it in under %s', async ([, rows]) => {
    const { ann, lines, load } = await team(TICKETS);
    await ann(...add);
    await load(tickets(`${T1}; ${rows}`));
    expect(await lines('tickets')).toEqual([T1, ...rows.split('; ')]);
  });
});

describe('a conflict', () => {
  const WAITING = 'T-1,Late parcel,Waiting,2';
  const TOLD = 'set Status of T-1 to Closed, but the new data has Waiting.';
  async function clashing() {
    const made = await team(TICKETS);
    await made.ann('close T-1', 'yes');
    await made.load(tickets(`${WAITING}; ${T2}; ${T3}`));
    return made;
  }

  test('is told to its author once, and marked in the history', async () => {
    const { ann, bo, lines } = await clashing();
    expect((await lines('tickets'))[0]).toBe(WAITING);
    expect(said(await bo('total hours'))).not.toContain('Conflict');
    expect(said(await ann('total hours'))).toContain(`You ${TOLD} Say "keep mine" or "keep theirs".`);
    expect(said(await ann('total hours'))).not.toContain('Conflict');
    expect((await bo('what changed')).rows[0][3]).toBe('Changed (conflict): Status from Open to Closed');
  });

  test.for([
    ['how many closed tickets', true],
    ['tickets by status', true],
    ['T-1', true],
    ['status of T-2', false],
    ['open tickets', false],
    ['hours of T-1', false],
  ])('is mentioned in the answer to "%s": %s', async ([question, isTouched]) => {
    const reply = await (await clashing()).bo(question);
    expect([reply.kind, said(reply).includes(`Ann ${TOLD}`)]).toEqual(['answer', isTouched]);
  });

  test.for([
    [['keep mine'], CLOSED],
    [['conflicts', 'mine'], CLOSED],
    [['open tickets', 'keep theirs'], WAITING],
    [['undo'], WAITING],
    [['close T-1', 'yes'], CLOSED],
  ])('is settled by %j, for good', async ([turns, row]) => {
    const { ann, lines, load } = await clashing();
    expect((await ann(...turns)).kind).toBe('done');
    await load(tickets(`${T2}; ${WAITING}`));
    expect([await lines('tickets'), (await ann('conflicts')).kind]).toEqual([[T2, row], 'info']);
  });

  test('is settled by another only by name, and opens again if that is undone', async () => {
    const { bo, lines } = await clashing();
    expect((await bo('keep mine')).kind).toBe('decline');
    await bo('keep mine for T-1');
    expect((await lines('tickets'))[0]).toBe(CLOSED);
    await bo('undo');
    expect([(await lines('tickets'))[0], (await bo('conflicts')).total]).toEqual([WAITING, 1]);
  });

  test('ends when a wrong file is replaced by the right one', async () => {
    const { ann, lines, load } = await team(TICKETS);
    await ann('close T-1', 'yes', 'delete T-2', 'yes');
    await load(STOCK);
    expect(said(await ann('total qty'))).toContain('You deleted T-2, but the new data has no such table.');
    await load(TICKETS);
    expect(await lines('tickets')).toEqual([CLOSED, T3]);
  });

  test('comes of deleting a row that the source has since edited', async () => {
    const { ann, lines, load } = await team(TICKETS);
    await ann('delete T-2', 'yes');
    await load(tickets(`${T1}; T-2,Wrong size,Open,8`));
    const reply = await ann('total hours');
    expect([reply.rows, said(reply)]).toEqual([
      [[10]],
      expect.stringContaining('You deleted T-2, but the new data changes Hours from 3 to 8.'),
    ]);
    await ann('keep mine');
    expect(await lines('tickets')).toEqual([T1]);
  });

  test('comes of changing a row that has since gone, and "keep mine" brings it back', async () => {
    const { ann, lines, load } = await team(TICKETS);
    await ann('close T-1', 'yes');
    await load(tickets(`${T2}; ${T3}`));
    await ann('keep mine');
    expect(await lines('tickets')).toEqual([T2, T3, CLOSED]);
  });

  test('comes of a link that would lead nowhere', async () => {
    const shelves = (rows: string) => csv('shelves', `Shelf,Room; North,Hall; South,Hall; ${rows}`);
    const crates = (shelf: string) => csv('crates', `Crate ID,Shelf; C-1,North; C-2,${shelf}; C-3,South`);
    const { ann, lines, load } = await team({ ...shelves('Attic,Loft; Cellar,Basement'), ...crates('North') });
    await ann('delete the Attic shelf', 'yes', 'move C-1 to Cellar', 'yes');
    await load({ ...shelves('Attic,Loft'), ...crates('Attic') });
    expect([(await lines('shelves')).length, (await lines('crates'))[0]]).toEqual([3, 'C-1,North']);
    expect((await ann('conflicts')).rows.map((row) => row[2])).toEqual([
      'You deleted Attic, but rows of the new data refer to it.',
      'You set Shelf of C-1 to Cellar, but the new data has no such row to refer to.',
    ]);
  });

  test.for([
    ['its column', { hide: ['Status'] }],
    ['its row', { rows: { Status: ['Open'] } }],
  ])('is kept from someone who may not see %s', async ([, rule]) => {
    const bo = (await clashing()).under('Bo', { tickets: rule });
    for (const text of ['conflicts', 'tickets', 'keep mine for T-1'])
      expect(JSON.stringify(await bo(text))).not.toMatch(/Waiting|Closed/);
  });

  test('is not told to its author where they see less than they did', async () => {
    const { ann, under, load } = await team(TICKETS);
    await ann('set hours of T-3 to 55', 'yes');
    await load(tickets(`${T1}; T-3,Cracked lid,Closed,77`));
    expect(said(await under('Ann', { tickets: { rows: { Status: ['Open'] } } })('tickets'))).not.toMatch(/T-3|55|77/);
    expect(said(await ann('total hours'))).toContain('You set Hours of T-3 to 55');
  });

  test('does not tell its author of a row that is no longer theirs to see', async () => {
    const { under, load } = await team(TICKETS);
    const ann = under('Ann', { tickets: { rows: { Status: ['Open'] } } });
    await ann('set hours of T-1 to 5', 'yes');
    await load(tickets(`T-1,Late parcel,Closed,77; ${T2}`));
    expect(said(await ann('tickets'))).toContain('You set Hours of T-1 to 5, but I cannot tell which row');
    expect((await ann('keep mine')).kind).toBe('decline');
  });
});

test('a change to a tidy table follows its cell when the sheet gains a row and a month', async () => {
  const { ann, lines, load } = await team({ 'budget.csv': RESHAPED['budget.csv'] });
  await ann(
    'set the amount for Power in March 2026 to 65',
    'yes',
    'set the amount for Rent in January 2026 to 905',
    'yes',
  );
  const rows = ['Gas,Wen,60,60,60,60', 'Rent,Imre,999,910,920,930', 'Power,Wen,80,70,60,50', 'Water,Wen,30,,32,33'];
  await load(csv('budget', `Item,Owner,Jan 2026,Feb 2026,Mar 2026,Apr 2026; ${rows.join(';')}`));
  expect(await lines('budget')).toEqual(rows.with(2, 'Power,Wen,80,70,65,50'));
  expect(said(await ann('total amount in January 2026'))).toContain('to 905, but the new data has 999');
});
