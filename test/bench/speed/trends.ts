import { isDeepStrictEqual } from 'node:util';
import { open } from '../../../cli/library.ts';
import { openData } from '../../../functions/sources/open.ts';
import { openSqlite, selectRows } from '../../../functions/sources/sqlite.ts';
import { processorTime, type Row, race } from './measure.ts';
import { ordersFile } from './orders.ts';

const MONTHLY = 'SELECT substr("Order Date", 1, 7) AS month, sum(Amount) AS total FROM orders GROUP BY 1';

const QUESTIONS = [
  [
    'Growth month on month',
    'month on month growth in total amount',
    `SELECT month, total, total - lag(total) OVER w, 100 * (total - lag(total) OVER w) / abs(lag(total) OVER w)
     FROM (${MONTHLY}) WINDOW w AS (ORDER BY month)`,
  ],
  [
    'Growth between two years, by city',
    'growth in total amount from 2024 to 2025 by city',
    `SELECT City, a, b, b - a, 100 * (b - a) / abs(a) FROM (
       SELECT City, sum(Amount) FILTER (WHERE "Order Date" < '2025-01-01') AS a, sum(Amount) FILTER (WHERE "Order Date" >= '2025-01-01') AS b
       FROM orders WHERE "Order Date" >= '2024-01-01' AND "Order Date" < '2026-01-01' GROUP BY 1)`,
  ],
  ['Running total', 'running total of amount by month', `SELECT *, sum(total) OVER (ORDER BY month) FROM (${MONTHLY})`],
  [
    'Cohort table',
    'customer cohort retention of orders by month',
    `SELECT *, 100.0 * n / max(n) OVER (PARTITION BY cohort) FROM (
       SELECT substr(first, 1, 7) AS cohort, substr("Order Date", 1, 7), count(DISTINCT Customer) AS n
       FROM orders JOIN (SELECT Customer, min("Order Date") AS first FROM orders GROUP BY 1) USING (Customer) GROUP BY 1, 2)`,
  ],
];

const rounded = (rows = []) => rows.map((row) => row.map((cell) => cell?.toFixed?.(1) ?? cell).join()).sort();

/** The whole turn is timed, with its parse and the rival readings that it runs. */
export async function overTime(): Promise<Row[]> {
  let turns = 0;
  const small = await open(ordersFile(100));
  for (let round = 0; round < 10; round++)
    for (const [, question] of QUESTIONS) await small.say(question, { conversation: String(turns++) });
  await small.close();
  const [bot, dataset] = [await open(ordersFile()), await openData(ordersFile())];
  const connection = openSqlite(dataset.file, { readOnly: true });
  const rows: Row[] = [];
  for (const [work, question, sql] of QUESTIONS) {
    const results = {};
    const ask = async () =>
      Object.assign(results, { reply: await bot.say(question, { conversation: String(turns++) }) });
    const byHand = () => Object.assign(results, { expected: selectRows(connection, sql) });
    const [ours, baseline] = await race([ask, byHand], 3, 0, processorTime);
    const isRight = isDeepStrictEqual(rounded(results.reply.rows), rounded(results.expected));
    const fault = isRight ? undefined : `"${question}" was not answered right`;
    const against = 'The same SQL written by hand, in processor time';
    rows.push({ work: `${work}, over a million rows`, ours, baseline, against, most: 1.5, fault });
    if (process.env.PARSLEY_DEBUG) console.error(question, ours, baseline, results.reply.text, results.reply.sql);
  }
  connection.close();
  await Promise.all([bot.close(), dataset.close()]);
  return rows;
}
