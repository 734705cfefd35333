import { describe, expect, test } from 'vitest';
import { load, loadColumn } from './support.ts';

describe('numbers', () => {
  test.each([
    [
      ['1.234,50', '7', '1.000'],
      [1234.5, 7, 1000],
    ],
    [
      ['1,234.50', '1,000'],
      [1234.5, 1000],
    ],
    [
      ['1 234', '12\u202f345,5', "1'000"],
      [1234, 12345.5, 1000],
    ],
    [
      ['(12.00)', '3-', '−4', '+5'],
      [-12, -3, -4, 5],
    ],
    [
      ['1.234', '2.500'],
      [1.234, 2.5],
    ],
    [
      ['1,5', '2.5'],
      [1.5, 2.5],
    ],
    [['１２．５'], [12.5]],
    [
      ['1.5E3', '0', '0.5'],
      [1500, 0, 0.5],
    ],
    [
      ['1', 'N/A', '-', 'null', '', 'NaN', '#N/A', '2'],
      [1, null, null, null, null, null, null, 2],
    ],
  ])('%j', async (cells, values) => {
    const column = await loadColumn(cells);
    expect([column.values, column.hint]).toEqual([values, undefined]);
  });

  test.each([
    [['$1,234.50', '($5.00)', '$ -'], [1234.5, -5, null], { unit: 'money', currency: 'USD' }],
    [['1.234,50 €', 'EUR 3'], [1234.5, 3], { unit: 'money', currency: 'EUR' }],
    [['15%', '2.5 %'], [15, 2.5], { unit: 'percent' }],
    [['$5', '£6'], [5, 6], { unit: 'money' }],
    [['15%', '0.2'], [15, 0.2], { unit: 'percent', caveat: expect.stringContaining('Only some') }],
  ])('%j keeps its unit', async (cells, values, hint) => {
    const column = await loadColumn(cells);
    expect([column.values, column.hint]).toEqual([values, { table: 'plants', column: 'Value', ...hint }]);
  });

  test('the rest of the file settles 1.234', async () => {
    const { table, hints } = await load('Name\tStock\tPrice\nFern\t1.234\t2,5\n');
    expect([table[1], hints]).toEqual([['Fern', 1234, 2.5], []]);
  });

  test('where nothing settles 1.234, the caveat gives a heading that does', async () => {
    const guessed = await loadColumn(['1.234'], { delimiter: ';' });
    expect(guessed.values).toEqual([1234]);
    const heading = /rename the column to "(.*)"/.exec(guessed.hint.caveat)[1];
    expect(await loadColumn(['1.234'], { delimiter: ';', heading })).toMatchObject({
      name: 'Value',
      values: [1.234],
      hint: undefined,
    });
  });

  test('a stray word is empty and reported, unless the heading asks for text', async () => {
    const cells = ['1', '2', 'tbc', '4'];
    const { values, hint, guesses } = await loadColumn(cells);
    expect(values).toEqual([1, 2, null, 4]);
    for (const text of [hint.caveat, guesses]) expect(text).toContain('"tbc" on line 4');
    expect((await loadColumn(cells, { heading: 'Value (as text)' })).values).toEqual(cells);
  });

  test('a heading can ask for numbers', async () => {
    expect((await loadColumn(['007', 'x', 'y'], { heading: 'Value (as numbers)' })).values).toEqual([7, null, null]);
  });

  test('a type is decided by the whole column, not its top', async () => {
    const { table } = await load(`Code,Day\n${'12,01/02/2026\n'.repeat(20_000)}012,13/02/2026\n`);
    expect(table[1]).toEqual(['12', '2026-02-01']);
  });
});

test.each([
  [['007', '120']],
  [['12345678901234567890', '1']],
  [['+15035550100', '+15035550101']],
  [['0161 496 000', '0161 496 001']],
  [['101', '102', '103', '12A']],
  [['12E3', '45E1', '7E10']],
  [['1.2.10', '1.3.11']],
  [['Yes', 'no', 'Y', 'TRUE']],
  [['NA', 'EU', 'None']],
  [['1', 'two', 'three']],
])('%j stays text', async (cells) => {
  expect((await loadColumn(cells)).values).toEqual(cells);
});

test('placeholders among text are empty, and listed', async () => {
  const { values, guesses } = await loadColumn(['red', 'N/A', '-', 'NULL']);
  expect(values).toEqual(['red', null, null, null]);
  expect(guesses).toContain('"N/A" on line 3');
});

describe('dates', () => {
  test.each([
    [
      ['01/02/2026', '25/02/2026'],
      ['2026-02-01', '2026-02-25'],
    ],
    [
      ['1/2/26', '2/25/98'],
      ['2026-01-02', '1998-02-25'],
    ],
    [
      ['3 March 2026', 'Mar 4, 2026', '05-Mar-26', 'N/A'],
      ['2026-03-03', '2026-03-04', '2026-03-05', null],
    ],
    [
      ['2/25/2026 2:30 PM', '2/1/2026 9:05 AM'],
      ['2026-02-25T14:30:00', '2026-02-01T09:05:00'],
    ],
    [
      ['2026-03-01 00:00:00', '2026-03-02T00:00:00.000Z'],
      ['2026-03-01', '2026-03-02'],
    ],
    [
      ['2026-01-01T23:30:00-05:00', '2026-07-01T23:30:00-04:00'],
      ['2026-01-01T23:30:00', '2026-07-01T23:30:00'],
    ],
    [
      ['01/01/2026', '02/02/2026'],
      ['2026-01-01', '2026-02-02'],
    ],
  ])('%j', async (cells, values) => {
    const column = await loadColumn(cells);
    expect([column.values, column.hint?.caveat]).toEqual([values, undefined]);
  });

  test.each([
    [
      ['2026-01-01T23:30:00-05:00', '2026-01-01T08:00:00+09:00'],
      ['2026-01-02T04:30:00', '2025-12-31T23:00:00'],
      'count in yours',
    ],
    [['25/02/2026', '26/02/2026', '02/27/2026'], ['2026-02-25', '2026-02-26', '2026-02-27'], 'cannot be day first'],
    [['2026-02-27', '2026-02-28', '2026-02-30'], ['2026-02-27', '2026-02-28', null], '"2026-02-30" on line 4'],
    [['46082', '46083.5'], ['2026-03-01', '2026-03-02T12:00:00'], '"46082" is 2026-03-01'],
  ])('%j has a caveat', async (cells, values, caveat) => {
    const column = await loadColumn(cells, { heading: 'Sown date' });
    expect(column.values).toEqual(values);
    expect(column.hint.caveat).toContain(caveat);
  });

  test('bare numbers are dates only under a heading that says so', async () => {
    expect((await loadColumn(['20260301'], { heading: 'SownDate' })).values).toEqual(['2026-03-01']);
    for (const heading of ['Hired', 'created_at', 'Sown (as dates)']) {
      expect((await loadColumn(['46082'], { heading })).values).toEqual(['2026-03-01']);
    }
    for (const heading of ['Salary', 'Date (as numbers)', 'Sales to date', 'year_to_date', 'Date ID']) {
      expect((await loadColumn(['46082'], { heading })).values).toEqual([46082]);
    }
  });

  test('the rest of the file settles the order', async () => {
    const { table, hints, guesses } = await load('Sown,Cut\n01/02/2026,25/06/2026\n');
    expect(table[1]).toEqual(['2026-02-01', '2026-06-25']);
    expect(hints).toEqual(['Sown', 'Cut'].map((column) => ({ table: 'plants', column, dayFirst: true })));
    expect(guesses).toContain('Sown is read day first, as other columns show');
  });

  test('where nothing settles the order, the caveat gives a heading that does, for the whole file', async () => {
    const row = '01/02/2026,03/04/2026';
    const guessed = await load(`Sown,Cut\n${row}`);
    expect(guessed.table[1]).toEqual(['2026-01-02', '2026-03-04']);
    expect(guessed.hints[1].caveat).toContain('Cut is read month first, so "03/04/2026" is 2026-03-04');
    const heading = /rename the column to "(.*)"/.exec(guessed.hints[0].caveat)[1];
    expect(await load(`${heading},Cut\n${row}`)).toMatchObject({
      table: [
        ['Sown', 'Cut'],
        ['2026-02-01', '2026-04-03'],
      ],
      hints: [{ dayFirst: true }, { dayFirst: true }],
    });
  });

  test.each(['Sown;Price\n01/02/2026;3', 'Sown,Price\n01/02/2026,£3', 'Sown,Price\n01.02.2026,3'])(
    '%j suggests day first, and says so',
    async (content) => {
      const { table, hints } = await load(content);
      expect(table[1]).toEqual(['2026-02-01', 3]);
      expect(hints[0].caveat).toContain('read day first');
    },
  );
});
