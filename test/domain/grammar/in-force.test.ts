/** Levels and churn, which go by the dates between which each row is in force, against SQL written by hand. */
import { describe, expect, test } from 'vitest';
import { same } from '../../../domain/meaning/canonical.ts';
import { asOf } from '../../../domain/meaning/periods.ts';
import { lexiconOf } from '../../../domain/parser/lexicons.ts';
import { parse } from '../../../domain/parser/parse.ts';
import { engines } from '../sql/shop.ts';

const TABLES = `
  CREATE TABLE subscriptions (id INTEGER PRIMARY KEY, plan TEXT, status TEXT, mrr INTEGER, started_on DATE, cancelled_on DATE);
  CREATE TABLE employees (id INTEGER PRIMARY KEY, name TEXT, department TEXT, job_title TEXT, hire_date DATE, termination_date DATE, termination_type TEXT);`;

/** Nothing starts or ends in February, and one of each table comes and goes within March. */
const DATA = {
  subscriptions: [
    [1, 'Basic', 'active', 10, '2026-01-05', null],
    [2, 'Basic', 'cancelled', 10, '2026-01-20', '2026-03-01'],
    [3, 'Plus', 'cancelled', 30, '2026-01-31', '2026-04-30'],
    [4, 'Plus', 'cancelled', 30, '2026-03-01', '2026-03-31'],
    [5, 'Plus', 'active', null, '2026-03-15', null],
    [6, null, 'active', 50, '2026-04-01', null],
  ],
  employees: [
    [1, 'Ada Quill', 'Sales', 'Rep', '2025-02-01', null, null],
    [2, 'Bo Tarn', 'Sales', 'Rep', '2025-03-01', '2026-03-10', 'Voluntary'],
    [3, 'Cy Weir', 'Design', 'Artist', '2025-06-01', '2026-01-15', 'Involuntary'],
    [4, 'Di Holm', 'Design', 'Artist', '2026-03-02', '2026-03-20', 'Voluntary'],
    [5, 'Ed Marsh', 'Design', 'Lead', '2025-12-31', null, null],
  ],
};

const today = '2026-05-10';
const ENGINES = engines(TABLES, DATA);

const MONTHS = `WITH months(m) AS (VALUES ('2026-01'), ('2026-02'), ('2026-03'), ('2026-04'), ('2026-05'))`;
const live = (day, start = 'started_on', end = 'cancelled_on') =>
  `${start} <= ${day} AND coalesce(${end}, '9') > ${day}`;
const employed = (day) => live(day, 'hire_date', 'termination_date');
const churn = (month) =>
  `100.0 * TOTAL(${live(`${month} || '-00'`)} AND cancelled_on LIKE ${month} || '%') / TOTAL(${live(`${month} || '-00'`)})`;
const [MARCH, APRIL] = [churn("'2026-03'"), churn("'2026-04'")];
const level = (figure, day, test = live, table = 'subscriptions') =>
  `(SELECT ${figure} FROM ${table} WHERE ${test(day)})`;
const leavers = (test) =>
  `SELECT 100.0 * TOTAL(termination_date LIKE '2026-0%' AND ${test}) / TOTAL(${employed("'2025-12-31'")}) FROM employees`;

const CASES = [
  ['MRR in March', `SELECT ${level('sum(mrr)', "'2026-03-31'")}`],
  ['MRR by month', `${MONTHS} SELECT m, ${level('TOTAL(mrr)', "m || '-31'")} FROM months`],
  [
    'active subscriptions at the start of each month',
    `${MONTHS} SELECT m, ${level('count(*)', "m || '-01'")} FROM months`,
  ],
  ['how many active subscriptions did we have 2 months ago', `SELECT ${level('count(*)', "'2026-03-10'")}`],
  [
    'average headcount in Q1',
    `${MONTHS} SELECT avg(${level('count(*)', "m || '-31'", employed, 'employees')}) FROM months WHERE m < '2026-04'`,
  ],
  ['headcount growth this year', 'VALUES (4, 2, -2, -50)'],
  ['MRR growth from the end of January to the end of April', 'VALUES (50, 60, 10, 20)'],
  ['MRR growth since the end of March', 'VALUES (40, 60, 20, 50)'],
  ['how many subscriptions did we have at the start of April', 'VALUES (4)'],
  ['net new MRR in March', 'VALUES (30, 40, -10)'],
  ['joiners and leavers in Q1', 'VALUES (1, 3)'],
  ['churn rate in March', `SELECT ${MARCH} FROM subscriptions`],
  ['churn rate in January', 'VALUES (NULL)'],
  ['retention rate in April', `SELECT 100 - ${APRIL} FROM subscriptions`],
  ['churn rate by plan in April', `SELECT plan, ${APRIL} FROM subscriptions GROUP BY 1`],
  [
    'churn rate by month in 2026',
    `${MONTHS} SELECT m, (SELECT ${churn('m')} FROM subscriptions) FROM months WHERE m < '2026-05'`,
  ],
  [
    'churn rate April vs March',
    `SELECT ${MARCH}, ${APRIL}, ${APRIL} - ${MARCH}, 100 * (${APRIL} - ${MARCH}) / (${MARCH}) FROM subscriptions`,
  ],
  ['staff turnover in Q1', leavers('1')],
  ['voluntary attrition in Q1', leavers("termination_type = 'Voluntary'")],
];

const sorted = (rows) => rows.toSorted((a, b) => JSON.stringify(a).localeCompare(JSON.stringify(b)));

describe.each(ENGINES)('on $dialect', ({ ask, schema }) => {
  const readings = (text, day = today) =>
    parse(text, { lexicon: lexiconOf(schema().catalog), today: day }).readings.flatMap(({ question, ignored }) =>
      ignored.length === 0 ? question : [],
    );

  test.for(CASES)('%s', async ([text, sql]) => {
    const results = [];
    for (const question of readings(text).slice(0, 3)) results.push(sorted(await ask(question)));
    expect(results).toContainEqual(sorted(await ENGINES[0].run({ sql, params: [] })));
  });

  test.for(['churn rate last month', 'MRR last month'])('"%s" is asked of another day with no second parse', (text) => {
    expect(same(asOf(readings(text)[0], '2026-04-20'), readings(text, '2026-04-20')[0])).toBe(true);
  });
});
