import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openData } from '../../../../functions/sources/open.ts';
import { applyVocabulary } from '../../../../functions/sources/vocabulary/read.ts';
import { jsonSchema } from '../../../../functions/sources/vocabulary/schema.ts';
import { startingVocabulary } from '../../../../functions/sources/vocabulary/starting.ts';
import { attributeOf, entityOf, folderWith, opened } from '../../../support/data.ts';

const FILES = {
  'orders.csv': `Order ID,Status,Total,Gift,Order Date,Ship Date,Staff ID,Packer
1,Open,50,Yes,2026-01-01,2026-01-02,1,2
2,On Hold,150,No,2026-01-03,2026-01-04,2,2
`,
  'staff.csv': 'Staff ID,Name,Handle,Salary\n1,Ada Voss,ada,41234\n2,Bo Lund,bo,52345\n',
};

const base = () => opened(folderWith(FILES));
const apply = async (yaml) => applyVocabulary(await base(), yaml, 'words.yaml');
const fromRoot = (path) => readFileSync(new URL(`../../../../${path}`, import.meta.url), 'utf8');

test('words resolve to catalog ids, whatever the case of the names', async () => {
  const { catalog } = await apply(`
tables:
  Orders:
    synonyms: [purchase]
    verbs: buy
    columns:
      status: { aliases: { unfinished: [open, On Hold] } }
      gift: { aliases: { present: true } }
      total: { synonyms: value, high: big, low: [small], verbs: spend }
definitions:
  late order: orders shipped after 2026-01-03`);
  expect(catalog.vocabulary).toEqual({
    synonyms: [
      { phrase: 'purchase', target: 'orders' },
      { phrase: 'value', target: 'orders.Total' },
    ],
    commands: [],
    usualLinks: [],
    verbs: [
      { phrase: 'buy', target: 'orders' },
      { phrase: 'spend', target: 'orders.Total' },
    ],
    aliases: [
      { phrase: 'unfinished', attribute: 'orders.Status', values: ['Open', 'On Hold'] },
      { phrase: 'present', attribute: 'orders.Gift', values: ['Yes'] },
    ],
    adjectives: [
      { word: 'big', attribute: 'orders.Total', direction: 'high' },
      { word: 'small', attribute: 'orders.Total', direction: 'low' },
    ],
    definitions: [
      {
        phrase: 'late order',
        english: 'orders shipped after 2026-01-03',
        entity: 'orders',
        concepts: ['orders', 'orders.Ship Date'],
      },
    ],
  });
});

test.each([
  ['where: { Status: open, Total: { over: 100 } }', 'orders with status Open and total over 100'],
  ['where: { Status: [Open, On Hold], Gift: false }', 'orders with status Open or "On Hold" and gift no'],
  [
    'where: { Ship Date: { empty: false, before: 2026-02-01 } }',
    'orders with ship date before 2026-02-01 and ship date not empty',
  ],
  ['sum: Total, where: { Status: { not: Open } }', 'total total of orders with status not Open'],
  ['count: true', 'number of orders'],
])('structure becomes English: %s', async (structure, english) => {
  const { catalog } = await apply(`definitions: { it: { table: orders, ${structure} } }`);
  expect(catalog.vocabulary.definitions).toMatchObject([{ phrase: 'it', english }]);
});

test('links, labels and dates change the catalog', async () => {
  const { catalog } = await apply(`
tables: { staff: { label: Handle }, orders: { date: Ship Date } }
links:
  - { from: orders.Packer, to: staff.Staff ID }
  - { from: orders.Staff ID, to: null }`);
  expect(catalog.links).toMatchObject([{ from: ['orders.Packer'], to: ['staff.Staff ID'], declared: true }]);
  expect(attributeOf(catalog, 'orders.Packer').role).toBe('id');
  expect(entityOf(catalog, 'staff').label).toEqual(['staff.Handle']);
  expect(attributeOf(catalog, 'staff.Handle').role).toBe('name');
  expect(entityOf(catalog, 'orders').date).toBe('orders.Ship Date');
});

test.each([
  ['staff: { columns: { Salary: { hidden: true, synonyms: wage, high: rich } } }', /salary|wage|rich|41234/i],
  ['staff: { columns: { Name: { hidden: true } } }', /staff\.Name|Voss/],
  ['orders: { columns: { Order Date: { hidden: true }, Staff ID: { hidden: true } } }', /orders\.(Order Date|Staff)/],
  ['staff: { hidden: true, synonyms: crew }', /"staff\.|crew|salary|Voss/i],
])('what is hidden leaves no trace: %s', async (entry, trace) => {
  const contents = { catalog: (await base()).catalog, guesses: ['staff.csv: Salary has a stray word.'] };
  expect(JSON.stringify(contents)).toMatch(trace);
  expect(JSON.stringify(applyVocabulary(contents, `tables: { ${entry} }`, 'words.yaml'))).not.toMatch(trace);
});

test.each([
  ['tables:\n  ordrs: {}', 'line 2: There is no table "ordrs". Did you mean "orders"?'],
  ['tables:\n  orders:\n    columns:\n      Totl: {}', 'line 4: orders has no column "Totl". Did you mean "Total"?'],
  ['tables:\n  orders:\n    synonym: a', 'line 3: "synonym" is not a setting. Did you mean "synonyms"?'],
  ['tables:\n  orders:\n    high: a', 'line 3: "high" does not belong here.'],
  ['tables:\n  orders:\n    hidden: 3', 'line 3: "hidden" needs true or false.'],
  ['tables:\n  orders:\n    date: Total', 'line 3: Total holds neither dates nor years.'],
  [
    'links:\n  - from: orders.Packer\n    to: staff.Staf ID',
    'line 3: There is no column "staff.Staf ID". Did you mean "staff.Staff ID"?',
  ],
  [
    'definitions:\n  a:\n    table: orders\n    where:\n      Status: Opne',
    'line 5: No row has Status "Opne". Did you mean "Open"?',
  ],
  [
    'definitions:\n  a:\n    table: orders\n    where:\n      Total:\n        ovr: 3',
    'line 6: "ovr" is not a setting. Did you mean "over"?',
  ],
  ['definitions:\n  a: { table: orders, sum: Status }', 'line 2: Status does not hold numbers, so it has no sum.'],
  ['definitions:\n  a: SUM(Total)', 'line 2: A definition is English or structure, not SQL.'],
  ['version: 2\nfuture: 1', 'line 1: This vocabulary is for a newer Parsley. Upgrade to use it.'],
  ['tables: {}\ntables: {}', 'line 2: Map keys must be unique.'],
  ['just words', 'line 1: The vocabulary needs entries of the form "name: value".'],
])('a mistake gets its line: %j', async (yaml, message) => {
  await expect(apply(yaml)).rejects.toMatchObject({ name: 'DataError', message: `words.yaml, ${message}` });
});

test('a value that no row has yet is noted, not refused', async () => {
  const { guesses } = await apply('definitions: { a: { table: orders, where: { Status: Refunded } } }');
  expect(guesses).toContain('words.yaml, line 1: No row has Status "Refunded".');
});

test('a missing file is named', async () => {
  await expect(openData(folderWith(FILES), { vocabulary: 'none.yaml' })).rejects.toThrow('none.yaml: no such file');
});

test('the starting file, like an empty one, changes nothing', async () => {
  const { catalog } = await base();
  const yaml = startingVocabulary(catalog);
  expect(yaml).toContain('      Total: { synonyms: [] }\n');
  for (const applied of [await apply(yaml), await apply('')]) {
    expect(applied.catalog.entities).toEqual(catalog.entities);
    expect(applied.catalog.links.map(({ id }) => id)).toEqual(['orders.Staff ID>staff.Staff ID']);
  }
});

test('vocabulary.schema.json is current; scripts/generate-vocabulary-schema.ts writes it', () => {
  expect(JSON.parse(fromRoot('vocabulary.schema.json'))).toEqual(jsonSchema());
});

test('the example in the docs fits the bundled data', async () => {
  const [, yaml] = /```yaml\n(.*?)```/s.exec(fromRoot('docs/vocabulary.md'));
  const company = await opened(new URL('../../../../examples/company', import.meta.url).pathname);
  const { catalog, guesses } = applyVocabulary(company, yaml, 'docs');
  expect(guesses.join()).not.toMatch(/No row has|Salary/);
  expect(Object.values(catalog.vocabulary).every((part) => part?.length !== 0)).toBe(true);
});

test('every later example in the docs fits it too', async () => {
  const company = await opened(new URL('../../../../examples/company', import.meta.url).pathname);
  const examples = [...fromRoot('docs/vocabulary.md').matchAll(/```yaml\n(.*?)```/gs)].slice(1);
  expect(examples.length).toBeGreaterThan(3);
  for (const [, yaml] of examples)
    expect(applyVocabulary(company, yaml, 'docs').guesses, yaml).toEqual(company.guesses);
});
