/** Three small linked tables, with empty cells, ties, a quiet month, and rows that nothing refers to. */

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { attributeTerm } from '../../../domain/meaning/terms.ts';
import { lexiconOf } from '../../../domain/parser/lexicons.ts';
import { compile } from '../../../domain/sql/compile.ts';
import { openData } from '../../../functions/sources/open.ts';
import { sqliteFile } from '../../support/data.ts';
import { copyToPostgres, startPostgres } from '../../support/postgres.ts';

const rowsOf = (names, rows) =>
  rows.map((row) => Object.fromEntries(names.split(' ').map((name, at) => [name, row[at] ?? null])));

export const SHOP = {
  buyers: rowsOf('id name region credit', [
    [1, 'Alder', 'North', 100],
    [2, 'Birch', 'North', 100],
    [3, 'Cedar', 'South', 40],
    [4, 'Damson', null, null],
    [5, 'Elm', 'East', 70],
  ]),
  orders: rowsOf('id buyer_id channel placed fee packed', [
    [1, 1, 'web', '2025-12-30', 8, '2025-12-30T14:05:00'],
    [2, 1, 'web', '2026-01-10', 10, '2026-01-11T14:50:00'],
    [3, 2, 'shop', '2026-01-20', 10],
    [4, 3, 'web', '2026-03-05', 30],
    [5, 3, null, '2026-03-20', null],
    [6, 4, 'shop', '2026-04-01', -5],
    [7, null, 'web', '2026-04-15', 0],
    [8, 1, 'shop', '2026-05-02', 15],
    [9, 2, 'web', null, 7],
  ]),
  lines: rowsOf('id order_id product units', [
    [1, 1, 'rope', 2],
    [2, 2, 'rope', 1],
    [3, 2, 'rope', 1],
    [4, 2, 'tarp', 4],
    [5, 3, 'tarp', null],
    [6, 4, 'peg', 9],
    [7, 4, 'rope', 3],
    [8, 6, null, 2],
    [9, 7, 'peg', 2],
    [10, 9, 'peg', 5],
  ]),
};

const TABLES = `
  CREATE TABLE buyers (id INTEGER PRIMARY KEY, name TEXT, region TEXT, credit INTEGER);
  CREATE TABLE orders (id INTEGER PRIMARY KEY, buyer_id INTEGER REFERENCES buyers, channel TEXT, placed DATE, fee INTEGER, packed DATETIME);
  CREATE TABLE lines (id INTEGER PRIMARY KEY, order_id INTEGER REFERENCES orders, product TEXT, units INTEGER);`;

export const [BUYER, ORDER] = ['>orders.buyer_id>buyers.id', '>lines.order_id>orders.id'];
export const back = (step) => `<${step.slice(1)}`;
export const of = (id, ...path) => attributeTerm(id, path);

export const rounded = (rows) =>
  rows.map((row) => row.map((cell) => (typeof cell === 'number' ? Number(cell.toFixed(6)) + 0 : cell)));

/** Opens the shop, or some other tables, on each engine for a file's tests. */
export function engines(tables = TABLES, data = SHOP) {
  const folder = mkdtempSync(join(tmpdir(), 'parsley-test-'));
  const opened = {};
  let server = {};
  beforeAll(async () => {
    const inserts = Object.entries(data).flatMap(([table, rows]) =>
      rows.map(
        (row) =>
          `INSERT INTO ${table} VALUES (${JSON.stringify(Object.values(row)).slice(1, -1).replaceAll('"', "'")});`,
      ),
    );
    server = await startPostgres();
    opened.sqlite = await openData(sqliteFile(tables + inserts.join(''), join(folder, 'shop.sqlite')));
    opened.postgres = await openData(await copyToPostgres(opened.sqlite, server, 'public'));
  });
  afterAll(async () => {
    for (const each of Object.values(opened)) await each.close();
    await server.stop();
    rmSync(folder, { recursive: true });
  });
  return ['sqlite', 'postgres'].map((dialect) => {
    const schema = () => lexiconOf(opened[dialect].catalog).schema;
    const run = async (statement) => rounded((await opened[dialect].database.run(statement, 1000)).rows);
    return {
      dialect,
      schema,
      run,
      ask: (question, columns?) => run(compile({ order: [], ...question }, schema(), dialect, columns)),
    };
  });
}
