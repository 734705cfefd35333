// Attributes of which a row has many values.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { unfold } from '../../../domain/catalog/unfold.ts';
import { folderWith, opened } from '../../support/data.ts';
import { copyToPostgres, startPostgres, type TestPostgres } from '../../support/postgres.ts';
import { worker } from '../../support/workspace.ts';
import { talk, talkOver, worldOf } from '../dialogue/support.ts';

const TOPPINGS = ['Olive', 'Basil', 'Ham'];
const PIZZAS: [string, number, string[]][] = [
  ['Roma', 10, ['Olive', 'Basil']],
  ['Bari', 12, ['Olive']],
  ['Pisa', 14, ['Olive', 'Basil', 'Ham']],
  ['Como', 6, []],
  ['Lodi', 8, ['Basil']],
  ['Asti', 20, ['Olive']],
];

const quoted = (cell: unknown) => `"${String(cell).replaceAll('"', '""')}"`;
const csv = (rows: unknown[][]) => rows.map((row) => row.map(quoted).join()).join('\n');
const pizzas = (headings: string[], cells: (toppings: string[]) => unknown[]) => ({
  'pizzas.csv': csv([
    ['Name', 'Price', ...headings],
    ...PIZZAS.map(([name, price, toppings]) => [name, price, ...cells(toppings)]),
  ]),
});
const inCell = (write: (toppings: string[]) => string) => pizzas(['Toppings'], (toppings) => [write(toppings)]);
const repeated = (...headings: string[]) => pizzas(headings, (toppings) => headings.map((_, i) => toppings[i] ?? ''));
const ticked = (heading: (option: string) => string, yes?: string, no = '') =>
  pizzas(TOPPINGS.map(heading), (toppings) => TOPPINGS.map((each) => (toppings.includes(each) ? (yes ?? each) : no)));

const QUESTION = 'Which toppings do you want?';
const LAYOUTS = {
  commas: inCell((toppings) => toppings.join(', ')),
  semicolons: inCell((toppings) => toppings.join(';')),
  'an array': inCell((toppings) => JSON.stringify(toppings)),
  'one heading again and again': repeated('Toppings', 'Toppings', 'Toppings'),
  'numbered headings': repeated('Topping 1', 'Topping 2', 'Topping 3'),
  'the option as its tick': ticked((option) => `${QUESTION} - ${option}`),
  'the option as its tick, and a stray entry': {
    'pizzas.csv': ticked((option) => `${QUESTION} - ${option}`)['pizzas.csv'].replace('"6",""', '"6","ask again"'),
  },
  'yes and no': ticked((option) => `${QUESTION} [${option}]`, 'Yes', 'No'),
  'ones and zeros': ticked((option) => `Toppings/${option}`, '1', '0'),
  'checked and unchecked': ticked((option) => `Toppings (choice=${option})`, 'Checked', 'Unchecked'),
  'two rows of headings': {
    'pizzas.csv': csv([
      ['Pizza poll'],
      [''],
      ['Name', 'Price', QUESTION, '', ''],
      ['', '', ...TOPPINGS],
      ...PIZZAS.map(([name, price, had]) => [name, price, ...TOPPINGS.map((each) => (had.includes(each) ? each : ''))]),
    ]),
  },
};

const ANSWERS = {
  'how many pizzas with basil': '3',
  'how many pizzas without basil': '3',
  'how many pizzas have both olive and basil': '2',
  'how many pizzas have ham or basil': '3',
  'how many pizzas have no toppings': '1',
  'how many pizzas have more than one topping': '2',
  'number of pizzas by topping': 'Basil,3; Ham,1; Olive,4',
  'most common topping': 'Olive,4',
  'average price by topping': 'Basil,11; Ham,14; Olive,14',
  'percentage of pizzas by topping': 'Basil,50; Ham,17; Olive,67',
  'total price of pizzas with olive or basil': '64',
  'how many different toppings are there': '3',
  'toppings of Roma': 'Roma,Basil; Roma,Olive',
};

async function answersOver(dataset) {
  const answers = {};
  for (const text of Object.keys(ANSWERS)) {
    const { rows, text: said } = await talk(worldOf(dataset))(text);
    const lines = rows?.map((row) => row.map((cell) => (typeof cell === 'number' ? Math.round(cell) : cell)).join());
    answers[text] = lines?.sort().join('; ') ?? said;
  }
  return answers;
}

test.for(Object.keys(LAYOUTS))('%s', async (layout) => {
  expect(await answersOver(await opened(folderWith(LAYOUTS[layout])))).toEqual(ANSWERS);
});

describe('on PostgreSQL', () => {
  let server: TestPostgres;
  beforeAll(async () => {
    server = await startPostgres();
  });
  afterAll(() => server?.stop());

  test.for(['commas', 'an array', 'numbered headings', 'yes and no', 'ones and zeros'])('%s', async (layout) => {
    const live = await opened(await copyToPostgres(await opened(folderWith(LAYOUTS[layout])), server));
    expect(await answersOver(live)).toEqual(ANSWERS);
  });
});

async function listsIn(headings: string[], cells: string[]) {
  const rows = [...cells, ...cells].map((cell, i) => [i + 1, ...cell.split(' ¦ ')]);
  const { catalog } = await opened(folderWith({ 'things.csv': csv([['ID', ...headings], ...rows]) }));
  return unfold(catalog).entities.flatMap(({ attributes }) =>
    attributes.flatMap((each) => (each.list ? each.values : [])),
  );
}

test.for([
  ['Tags', ['login', 'login vip', 'refund vip', 'refund'], ['login', 'vip', 'refund']],
  ['Crew', ['Ada, Bo', 'Bo / Cy', 'Cy, Ada', 'Bo'], ['Ada', 'Bo', 'Cy']],
  ['Authors', ['Finch, A; Wren, B', 'Wren, B', 'Finch, A'], ['Finch, A', 'Wren, B']],
  ['Competitors', ['Orbit, Inc., Zenith', 'Zenith', 'Orbit, Inc.'], ['Orbit, Inc.', 'Zenith']],
  [
    'How did you hear of us? (Select all that apply)',
    ['Online (search, maps), Radio', 'Radio, Friends, family or work', 'Radio'],
    ['Online (search, maps)', 'Radio', 'Friends, family or work'],
  ],
])('the items of %s', async ([heading, cells, items]) => {
  expect((await listsIn([heading], cells)).sort()).toEqual(items.toSorted());
});

test.for([
  ['Owner', ['Finch, Ada', 'Wren, Bo', 'Lark, Ada', 'James, Cy', 'Swift, James']],
  ['Attendees', ['Finch, Ada', 'Wren, Bo', 'Lark, Ada', 'Swift, Cy']],
  ['Supplier', ['Orbit, Inc.', 'Zenith, LLC', 'Orbit', 'Nadir, Inc.', 'Apex, Inc.']],
  ['Office', ['Soho, London', 'London', 'Leith, Edinburgh', 'Edinburgh', 'Camden, London', 'Bow, London']],
  ['Delivery Address', ['1 Elm St, Leeds', '2 Ash Rd, York', 'Leeds, 1 Elm St', 'York, 2 Ash Rd']],
  [
    'Feedback',
    ['Came late, but it was fine', 'Good, thanks', 'Good', 'Slow, and cold when it came', 'Fine, I suppose'],
  ],
  ['Labels', ['tech debt', 'good first issue', 'bug', 'needs review']],
  ['Sizes', ['1,200 sq ft', '900 sq ft', '2,400 sq ft']],
  ['Team 1,Team 2', ['Owls ¦ Larks', 'Larks ¦ Wrens', 'Wrens ¦ Owls']],
  ['Category 1,Category 2', ['Food ¦ Bread', 'Food ¦ ', 'Drink ¦ Tea']],
  ['Week 1,Week 2', ['Present ¦ Absent', 'Absent ¦ ', 'Present ¦ Present']],
  ['How was it? [Food],How was it? [Room]', ['Good ¦ Poor', 'Poor ¦ Good', 'Good ¦ Good']],
])('%s is no list', async ([headings, cells]) => {
  expect(await listsIn(headings.split(','), cells)).toEqual([]);
});

test('"None of the above" is not the commonest problem, and is having none', async () => {
  const cells = ['None of the above', 'Late, Cold', 'None of the above', 'Late', 'None of the above'];
  const rows = [['ID', 'Which problems did you have? (Tick all that apply)'], ...cells.map((cell, i) => [i + 1, cell])];
  const say = await talkOver({ 'responses.csv': csv(rows) });
  expect((await say('most common problem')).rows).toEqual([['Late', 2]]);
  expect((await say('how many responses have no problems')).rows).toEqual([[3]]);
});

test('a change is made to the stored cell, counts at once, and can be undone', async () => {
  const { say, person, select } = worker(await opened(folderWith(LAYOUTS.commas)));
  const withTopping = async (topping: string) => (await say(`how many pizzas with topping ${topping}`)).rows;
  expect(await say('set toppings of Como to "Ham, Caper"', 'yes')).toMatchObject({ kind: 'done' });
  expect(await select(`SELECT Toppings FROM pizzas WHERE Name = 'Como'`)).toEqual([['Ham, Caper']]);
  expect([await withTopping('ham'), await withTopping('caper')]).toEqual([[[2]], [[1]]]);
  await say('undo');
  expect(await withTopping('ham')).toEqual([[1]]);
  expect(await person('Bo')('pizzas with basil', 'set their price to 9', 'yes')).toMatchObject({ kind: 'done' });
  expect(await select('SELECT Name FROM pizzas WHERE Price = 9 ORDER BY 1')).toEqual([['Lodi'], ['Pisa'], ['Roma']]);
});

test.for(['commas', 'numbered headings', 'yes and no'])('a command picks rows by their items: %s', async (layout) => {
  const { say, select } = worker(await opened(folderWith(LAYOUTS[layout])));
  await say('delete pizzas without olive', 'yes', 'set price of pizzas with basil to 9', 'yes');
  expect((await select('SELECT Name, Price FROM pizzas ORDER BY 1')).join(' ')).toBe('Asti,20 Bari,12 Pisa,9 Roma,9');
});
