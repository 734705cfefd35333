import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { type Dataset, openData } from '../../../../functions/sources/open.ts';
import { opened, sqliteFile } from '../../../support/data.ts';
import { startPostgres, type TestPostgres } from '../../../support/postgres.ts';
import { worker } from '../../../support/workspace.ts';

let server: TestPostgres;
let data: Dataset;
beforeAll(async () => {
  server = await startPostgres();
  await server.sql(`
    CREATE DOMAIN positive AS numeric(8, 2) CHECK (VALUE > 0); CREATE DOMAIN tariff AS positive;
    CREATE DOMAIN code AS varchar(9); CREATE DOMAIN zone_code AS code;
    CREATE TABLE moorings (
      id bigint PRIMARY KEY, name text, balance numeric, points bigint, depth real, fee money, wait interval,
      lease_months interval, price tariff, zone zone_code, score float8);
    INSERT INTO moorings VALUES
      (9007199254740992, 'Alder', 33.3333333333333333, 9007199254740993, 19.99, 0, '2 hours', '1 year', 10.5, 'north', 0.1),
      (9007199254740993, 'Birch', 'NaN', 5, 1234567, 1234.5, '10:30', '6 months', 20, 'south', 'Infinity'),
      (3, 'Cedar', 1.50, 7, 'NaN', -3, '1 year 2 days', '2 years', 3, 'north', 2);
    CREATE TABLE tolls (id int PRIMARY KEY, amount real);
    INSERT INTO tolls SELECT i, 19.99 FROM generate_series(1, 20000) AS i`);
  data = await openData(server.url, { writable: true });
});
afterAll(async () => {
  await data?.close();
  await server?.stop();
});

test.for([
  ['how many tolls have amount 19.99', [20000]],
  ['total amount of tolls', [399800]],
  ['total depth', [1234586.99]],
  ['highest score of moorings', ['Cedar', 2]],
  ['how many moorings have a balance over 2', [1]],
  ['sum of points of Birch', [5]],
  ['fee of Alder', ['Alder', 0]],
  ['total fee', [1231.5]],
  ['how many moorings have a fee over $100', [1]],
  ['names of moorings sorted by wait', ['Alder', 'Birch', 'Cedar']],
  ['how many moorings have a wait over 150 minutes', [2]],
  ['how many moorings have a wait over 1 year', [1]],
  ['total lease months', [42]],
  ['total price in zone north', [13.5]],
  ['name of mooring 9007199254740993', ['Birch']],
])('%s', async ([question, cells]) => {
  const { rows, text } = await worker(data).say(question);
  expect(
    rows?.flat().filter((cell) => cells.includes(cell)),
    text,
  ).toEqual(cells);
});

describe('a change, and its undoing', () => {
  const all = () => server.sql('SELECT m::text FROM moorings m ORDER BY id');
  test.for([
    ['add 1 to the points of Alder', 'points', '9007199254740994'],
    ['add 1 to the balance of Alder', 'balance', '34.3333333333333333'],
    ['raise the balance of Alder by 10%', 'balance', '36.6666666666666666'],
    ['set the balance of Alder to 0.12345678901234567891', 'balance', '0.12345678901234567891'],
    ['set the points of Birch to 9007199254740995', 'points', '9007199254740995'],
    ['set the balance of Birch to 5', 'balance', '5'],
    ['set the balance of Cedar to 2', 'balance', '2'],
    ['clear the score of Birch', 'score', null],
    ['add 0.2 to the score of Alder', 'score', '0.3'],
    ['raise the depth of Alder by 1', 'depth', '20.99'],
    ['raise the fee of Birch by 10%', 'fee::numeric', '1357.95'],
    ['raise the price of Alder by 3.333%', 'price', '10.85'],
    ['add 20 minutes to the wait of Cedar', 'wait', '1 year 2 days 00:20:00'],
    ['set the wait of Cedar to 1:20', 'wait', '01:20:00'],
    ['set the wait of Cedar to 3 months', 'wait', '3 mons'],
    ['delete Birch', 'name', undefined],
  ])('%s', async ([command, column, stored]) => {
    const { say } = worker(data);
    const before = await all();
    expect((await say(command, 'yes')).text).toMatch(/Say "undo"/);
    const [row] = await server.sql(`SELECT ${column}::text AS cell FROM moorings WHERE name = $1`, [
      /[A-Z]\w+/.exec(command)[0],
    ]);
    expect(row?.cell).toBe(stored);
    expect((await say('undo')).text).toMatch(/^Undone/);
    expect(await all()).toEqual(before);
  });

  test.for(['set the price of Alder to 12345678', 'set the points of Birch to 2.5'])(
    '%s is refused',
    async (command) => {
      expect((await worker(data).say(command)).text).toMatch(/cannot hold that. Nothing was changed/);
    },
  );

  test('gives a new row the next key, however long', async () => {
    const { say } = worker(data);
    await say('add a mooring called Damson', 'yes');
    expect(await server.sql(`SELECT id::text FROM moorings WHERE name = 'Damson'`)).toEqual([
      { id: '9007199254740994' },
    ]);
    await say('undo');
  });

  test('loses no digit in a file either', async () => {
    const file = sqliteFile(`CREATE TABLE moorings (id INTEGER PRIMARY KEY, name TEXT, points INTEGER, rate REAL);
      INSERT INTO moorings VALUES (1, 'Alder', 9007199254740990, 1.2345), (2, 'Birch', 1234567890123456, 0.1)`);
    const { say, select } = worker(await opened(file));
    await say('add 1 to the points of all moorings', 'yes', 'double the rate of Alder', 'yes');
    await say('add 0.2 to the rate of Birch', 'yes');
    expect(await select('SELECT points, rate FROM moorings')).toEqual([
      [9007199254740991, 2.469],
      [1234567890123457, 0.3],
    ]);
  });
});
