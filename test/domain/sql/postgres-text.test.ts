import { afterAll, beforeAll, expect, test } from 'vitest';
import { foldText, textToDate, textToNumber } from '../../../domain/sql/dialects/postgres-text.ts';
import { readDate, readNumber } from '../../../domain/text/cells.ts';
import { fold } from '../../../domain/text/fold.ts';
import { startPostgres, type TestPostgres } from '../../support/postgres.ts';

let server: TestPostgres;
beforeAll(async () => {
  server = await startPostgres();
});
afterAll(() => server?.stop());

async function expectSame(expression, read, texts) {
  const rows = await server.sql(`SELECT t, ${expression} AS value FROM unnest($1::text[]) AS t`, [texts]);
  expect(rows).toEqual(texts.map((t) => ({ t, value: read(t) })));
}

test('text folds as in SQLite', () =>
  expectSame(foldText('t'), fold, [' Renée  SØRLUND ', 'Straße', 'O’Neil', 'Łódź\tÆrø', 'ﬁne\u200b', '']));

test('numbers read as in SQLite', () =>
  expectSame(`(${textToNumber('t')})::float8`, readNumber, [
    ...['12', ' -3.5 ', '.5', '1e3', '$1,234.50', '-$5', '(12.00)', '15%', '1 234', '1.234,50 €', '3,5', 'USD 7'],
    ...['1,23,456', '−4', '1\u00a0234', '', 'N/A', '-', '.', '$', '12 apples', '1.2.3', '2026-01-01'],
  ]));

const DATES = [
  ...['2026-03-01', '2026/3/1', '03/02/2026', '25.01.2026', '1/2/99', '5 Jan 2026', '5-Jan-26', 'March 3rd, 2026'],
  ...[
    'Tue, 3 Mar 2026',
    '2026-Mar-04',
    '2024-02-29',
    '2026-02-30',
    '0000-00-00',
    '13/13/2026',
    '5 Foo 2026',
    'soon',
    '',
  ],
];

test.each(['dmy', 'mdy'])('dates read as in SQLite, %s', (order) =>
  expectSame(`${textToDate('t', order, false)}::text`, (text) => readDate(text, order), DATES),
);

test('times read as in SQLite', () =>
  expectSame(`replace(${textToDate('t', 'mdy', true)}::text, ' ', 'T')`, (text) => readDate(text, 'mdy'), [
    ...['2026-03-01T14:30:05Z', '2026-03-01 09:05', '3/1/2026 12:15 AM', 'March 3, 2026 at 2:30 pm', 'never'],
  ]));
