import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { folderWith, opened } from '../../../support/data.ts';
import { copyToPostgres, startPostgres, type TestPostgres } from '../../../support/postgres.ts';
import { worker } from '../../../support/workspace.ts';
import { csv, FIRST_LINES, ORDER_LINES, team } from './support.ts';

/** A product has two spellings, and a sale has a country but no customer. */
const DIRTY = csv('Invoice No,Stock Code,Description,Customer ID,Country,Amount', [
  ['N1', 'A1', 'Blue Mug', 501, 'France', 10],
  ['N1', 'B2', 'Teapot', 501, 'France', 40],
  ['N2', 'A1', 'Blue Mug', 502, 'Spain', 20],
  ['N2', 'C3', 'Spoon', 502, 'Spain', 2],
  ['N3', 'A1', 'Mug in blue', '', 'France', 30],
  ['N3', 'B2', 'Teapot', '', 'France', 5],
  ['N4', 'C3', 'Spoon', 501, 'France', 4],
  ['N4', 'D4', 'Tray', 501, 'France', 7],
  ['N5', 'D4', 'Tray', 503, 'Spain', 8],
]);

type Cases = readonly (readonly [turns: string, rows: unknown[][]])[];

const SETS: readonly (readonly [file: string, text: string, Cases])[] = [
  [
    'export.csv',
    ORDER_LINES,
    [
      ['how many orders', [[4]]],
      ['how many order lines', [[7]]],
      ['how many customers', [[3]]],
      ['total shipping', [[26]]],
      [
        'total shipping by city',
        [
          ['Leeds', 10],
          ['York', 16],
        ],
      ],
      ['biggest order', [['SO-11', 65]]],
      ['average order value', [[54.5]]],
      [
        'number of orders by month',
        [
          ['2026-10', 2],
          ['2026-11', 2],
        ],
      ],
      [
        'number of customers by month',
        [
          ['2026-10', 2],
          ['2026-11', 2],
        ],
      ],
      [
        'top 2 customers by revenue',
        [
          ['Ida Marsh', 128],
          ['Raj Noor', 60],
        ],
      ],
      ['which customer spent the most in November', [['Ida Marsh', 63]]],
      ['average revenue per customer', [[218 / 3]]],
      ['what was in order SO-11', [['Mug'], ['Teapot']]],
      ['what did Raj Noor buy', [['Kettle']]],
      [
        'how many orders in November | which city had the most',
        [
          ['Leeds', 1],
          ['York', 1],
        ],
      ],
      ['top product by quantity in October | what about customers', [['Ida Marsh', 3]]],
    ],
  ],
  [
    'orders.csv',
    FIRST_LINES,
    [
      ['how many orders', [[3]]],
      ['how many customers', [[2]]],
      ['average total', [[188 / 3]]],
      ['total quantity in pending orders', [[7]]],
    ],
  ],
  [
    'sales.csv',
    DIRTY,
    [
      ['how many products', [[4]]],
      [
        'total amount by product',
        [
          ['Blue Mug', 60],
          ['Teapot', 45],
          ['Spoon', 6],
          ['Tray', 15],
        ],
      ],
      ['total amount for Mug in blue', [[60]]],
      [
        'total amount by customer',
        [
          [null, 35],
          [501, 61],
          [502, 22],
          [503, 8],
        ],
      ],
      ['total amount in France', [[96]]],
      ['how many customers', [[3]]],
    ],
  ],
];

let server: TestPostgres;
beforeAll(async () => {
  server = await startPostgres();
});
afterAll(() => server?.stop());

describe.for(['SQLite', 'PostgreSQL'])('on %s', (engine) => {
  test.for(SETS)('%s', async ([file, text, cases]) => {
    const files = await opened(folderWith({ [file]: text }));
    const data = engine === 'SQLite' ? files : await opened(await copyToPostgres(files, server, 'public'));
    for (const [turns, rows] of cases) {
      const reply = await worker(data).say(...turns.split(' | '));
      const wanted = rows.map((row) =>
        expect.arrayContaining(row.map((cell) => (typeof cell === 'number' ? expect.closeTo(cell) : cell))),
      );
      const said = `${turns}: ${JSON.stringify(reply.options ?? reply.understood ?? reply.text)}`;
      expect.soft(reply.rows, said).toEqual(expect.arrayContaining(wanted));
      expect.soft(reply.total, said).toBe(rows.length);
    }
  });
});

test('another file refers to the orders inside this one', async () => {
  const { say } = await team({
    'export.csv': ORDER_LINES,
    'refunds.csv': 'Refund ID,Order No,Refunded\nR1,SO-11,20\nR2,SO-12,3\n',
  });
  expect((await say('total refunded for customer Ida Marsh')).rows).toEqual([[20]]);
});

test('and a file of orders to the items of a stock list, though it names their vendors too', async () => {
  const item = (i: number): string => `P${i % 6},Part ${'UVWXYZ'[i % 6]}`;
  const { say } = await team({
    'stock.csv': csv(
      'Item No,Description,Item Group,Depot',
      Array.from({ length: 12 }, (_, i) => [item(i), i % 2 ? 'Seals' : 'Bolts', i < 6 ? 'North' : 'South']),
    ),
    'buying.csv': csv(
      'Item No,Description,Vendor,Cost',
      Array.from({ length: 60 }, (_, i) => [item(i), ['Ash', 'Elm', 'Oak'][i % 3], i]),
    ),
  });
  expect((await say('total cost for Seals')).rows).toEqual([[900]]);
});

test('an order is worth its lines where they are in cents', async () => {
  const { say } = await team({ 'export.csv': 'order_id,item,amount_cents\n1,Mug,1050\n1,Pot,2000\n2,Mug,950\n' });
  expect((await say('average order value')).rows).toEqual([[20]]);
});
