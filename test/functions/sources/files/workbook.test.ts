import { expect, test } from 'vitest';
import { load, workbook, workbookParts, zip } from './support.ts';

const STOCK = [
  ['Name', 'Stock'],
  ['Fern', 10],
  ['Ivy & <Moss>', 20],
];
const loadBook = (sheets, options) => load(workbook(sheets, options), 'garden.xlsx');

test('each visible sheet with cells is a table', async () => {
  const tools = [['Tool'], ['Hoe']];
  const { tables, guesses } = await loadBook([
    { rows: STOCK },
    { name: 'Tools', rows: tools },
    { name: 'Read me', rows: [['Garden stock'], ['Counted in May']] },
    { name: 'Spare', rows: [] },
    { name: 'Workings', rows: STOCK, state: 'hidden' },
  ]);
  expect(tables).toEqual({ garden: STOCK, Tools: tools });
  expect(guesses).toContain('sheet "Read me": One column of notes is left out');
  expect(guesses).toContain('sheet "Spare": Left out, because it is empty');
  expect(guesses).toContain('sheet "Workings": Left out, because it is hidden');
});

test.each([
  ['a date', { value: 46082, format: 14 }, '2026-03-01'],
  ['a date and time', { value: 46082.604166666664, format: 'dd/mm/yyyy\\ hh:mm' }, '2026-03-01T14:30:00'],
  ['a date before the leap day that never was', { value: 59, format: 14 }, '1900-02-28'],
  ['a time', { value: 0.375, format: 20 }, '09:00:00'],
  ['a moment that shows only its time', { value: 46082.5, format: 'h:mm' }, '2026-03-01T12:00:00'],
  ['a number with noise past 15 digits', { xml: '<c><f>0.1*3</f><v>0.30000000000000004</v></c>' }, 0.3],
  ['day 0', { value: 0, format: 14 }, null],
  ['a duration', { value: 1.5, format: '[h]:mm' }, '36h 0m'],
  ['a percentage', { value: 0.07, format: 9 }, 7, { unit: 'percent' }],
  ['money', { value: -1.234, format: '"$"#,##0.00;[Red]("$"#,##0.00)' }, -1.234, { unit: 'money', currency: 'USD' }],
  ['money with a locale', { value: 5, format: '#,##0.00\\ [$€-407]' }, 5, { unit: 'money', currency: 'EUR' }],
  ['a number with a word in its format', { value: 3, format: '0 "days"' }, 3],
  ['a tiny number', 1e-7, 1e-7],
  ['a code padded by its format', { value: 501, format: '00000' }, '00501'],
  ['a truth value', true, 'TRUE'],
  ['a formula', { xml: '<c><f>2*3</f><v>6</v></c>' }, 6],
  [
    'a formula that gives text',
    { xml: '<c t="str"><f>A2</f><v>Fern</v></c>' },
    'Fern',
    { restsOn: { parts: ['Name'], across: false } },
  ],
  [
    'inline text in runs',
    { xml: '<c t="inlineStr"><is><r><t>a_x000D_\n</t></r><r><t>b</t></r><rPh><t>x</t></rPh></is></c>' },
    'a\nb',
  ],
])('%s', async (_, cell, value, hint) => {
  const { table, hints } = await loadBook([
    {
      rows: [
        ['Name', 'Value'],
        ['Fern', cell],
      ],
    },
  ]);
  expect(table[1]).toEqual(['Fern', value]);
  expect(hints).toEqual(hint ? [{ table: 'garden', column: 'Value', ...hint }] : []);
});

test('dates counted from 1904', async () => {
  const { table } = await loadBook([{ rows: [['Sown'], [{ value: 44620, format: 14 }]] }], { from1904: true });
  expect(table[1]).toEqual(['2026-03-01']);
});

test('a stored number is not reread by the decimal commas of text cells', async () => {
  expect(
    (
      await loadBook([
        {
          rows: [
            ['Width', 'Depth'],
            [1.234, '2,5'],
          ],
        },
      ])
    ).table[1],
  ).toEqual([1.234, 2.5]);
});

test.each([
  ['<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', '#DIV/0!'],
  ['<c><f>1+1</f></c>', '#UNCALCULATED'],
])('a formula with no value is empty and reported: %s', async (xml, shown) => {
  const { table, hints } = await loadBook([{ rows: [...STOCK, ['Rue', { xml }]] }]);
  expect(table.at(-1)).toEqual(['Rue', null]);
  expect(hints[0].caveat).toContain(`"${shown}" on line 4`);
});

test('a column of formulas that were never calculated is empty, and says how to fill it', async () => {
  const formula = { xml: '<c><f>B2*2</f><v/></c>' };
  const { table, hints } = await loadBook([
    {
      rows: [
        ['Name', 'Stock', 'Double'],
        ['Fern', 1, formula],
        ['Ivy', 2, formula],
      ],
    },
  ]);
  expect(table.slice(1)).toEqual([
    ['Fern', 1, null],
    ['Ivy', 2, null],
  ]);
  expect(hints[0].caveat).toContain('save it again');
});

test('merged headings are joined, under a merged title and over a totals formula', async () => {
  const rows = [
    ['Sowing report'],
    ['Bed', 'Spring', null, 'Autumn'],
    [null, 'Sown', 'Lost', 'Sown', 'Lost'],
    ['North', 1, 2, 3, 4],
    ['South', 5, 6, 7, 8],
    ['Total', { xml: '<c><f>SUM(B4:B5)</f><v>6</v></c>' }],
  ];
  const { table } = await loadBook([{ rows, merges: ['A1:E1', 'A2:A3', 'B2:C2', 'D2:E2'] }]);
  expect(table).toEqual([['Bed', 'Spring Sown', 'Spring Lost', 'Autumn Sown', 'Autumn Lost'], rows[3], rows[4]]);
});

test('one merged heading over two columns of text takes no row of data', async () => {
  const rows = [
    ['Grower', null, 'Age'],
    ['Jo', 'Ash', 30],
    ['Al', 'Elm', 40],
  ];
  expect((await loadBook([{ rows, merges: ['A1:B1'] }])).table).toEqual([
    ['Grower', 'Grower 2', 'Age'],
    rows[1],
    rows[2],
  ]);
});

test('text merged downwards labels each row, and a number counts once', async () => {
  const rows = [
    ['Bed', 'Name', 'Cost'],
    ['North', 'Fern', 9],
    [null, 'Ivy'],
    ['South', 'Rue', 4],
  ];
  const { table, guesses } = await loadBook([{ rows, merges: ['A2:A3', 'C2:C3'] }]);
  expect(table[2]).toEqual(['North', 'Ivy', null]);
  expect(guesses).toContain('merged');
});

test('prefixed tags and cells with no address', async () => {
  const parts = workbookParts([{ rows: STOCK }]);
  const sheet = parts['xl/worksheets/sheet0.xml'].replace(/ r="\w+"/g, '').replace(/<\/?/g, '$&x:');
  expect((await load(zip({ ...parts, 'xl/worksheets/sheet0.xml': sheet }), 'a.xlsx')).table).toEqual(STOCK);
});

test('content counts for more than the extension', async () => {
  expect((await load(workbook([{ rows: STOCK }]), 'a.csv')).table).toEqual(STOCK);
  expect((await load(STOCK.join('\n'), 'a.xlsx')).table).toEqual(STOCK);
});

test.each([
  [
    [0, 0],
    [null, null],
  ],
  [
    [0, 0.5],
    [0, 0.5],
  ],
])('formulas stored as %j, in a workbook that asks to be calculated, are %j', async (results, values) => {
  const rows = results.map((result, at) => [`Bed ${at}`, at + 1, { xml: `<c><f>B2*2</f><v>${result}</v></c>` }]);
  const parts = workbookParts([{ rows: [['Name', 'Rows', 'Cost'], ...rows] }]);
  parts['xl/workbook.xml'] = parts['xl/workbook.xml'].replace('</workbook>', '<calcPr fullCalcOnLoad="1"/>$&');
  const { table } = await load(zip(parts), 'beds.xlsx');
  expect(table.slice(1).map((row) => row[2])).toEqual(values);
});
