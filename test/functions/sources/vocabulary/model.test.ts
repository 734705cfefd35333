import { join } from 'node:path';
import { expect, test } from 'vitest';
import { viewOf } from '../../../../domain/acts/permits/view.ts';
import { readPolicy } from '../../../../functions/sources/access/read.ts';
import { applyVocabulary } from '../../../../functions/sources/vocabulary/read.ts';
import { folderWith, opened } from '../../../support/data.ts';
import { NOON, worker } from '../../../support/workspace.ts';

const DEALS = `Deal,Owner,Stage,Amount,Rebate,Probability,Created Date,Close Date
Alpha,Ida Marsh,Closed Won,1000,100,100,2026-08-01,2026-10-05
Beta,Ida Marsh,Closed Lost,2000,0,0,2026-09-01,2026-11-05
Gamma,Raj Noor,Closed Won,4000,300,100,2026-10-01,2026-11-20
Delta,Raj Noor,Proposal,8000,0,50,2026-11-01,2027-01-15
Omega,Raj Noor,Verbal,16000,500,90,2026-11-11,2026-12-28`;
const LINES = `Order No,Order Date,Van,Van Size,Product Name,Line Amount,Shipping
SO-1,2026-10-05,V1,3,Mug,20,5
SO-1,2026-10-05,V1,3,Teapot,45,5
SO-2,2026-10-19,V2,7,Kettle,60,9
SO-3,2026-10-20,V1,3,Mug,20,4
SO-3,2026-10-20,V1,3,Kettle,60,4
SO-3,2026-10-20,V1,3,Tray,15,4`;

async function withWords(yaml, files = { 'deals.csv': DEALS }) {
  const dataset = await opened(folderWith(files));
  return { ...dataset, ...applyVocabulary(dataset, yaml, 'words.yaml') };
}
const ofDeals = (entry) => `tables:\n  deals:\n    ${entry}`;
const asked = async (dataset, text) => worker(dataset).say(text);

const NET = `metrics:
      net revenue: { is: "sum([Amount] - [Rebate])", where: won, date: Created Date, unit: money, synonyms: net take }`;

test.for([
  [NET, 'net revenue', [[4600]]],
  [NET, 'net take in october', [[3700]]],
  [
    NET,
    'net revenue by owner',
    [
      ['Ida Marsh', 900],
      ['Raj Noor', 3700],
    ],
  ],
  ['metrics: { revenue: sum(amount) }', 'revenue', [[31000]]],
  ['metrics: { amount: "sum([Amount], won)" }', 'amount', [[5000]]],
  ['metrics: { giveaway: "percent(sum(Rebate, won), revenue)" }', 'giveaway', [[8]]],
  ['metrics: { kept: "gross - sum([Rebate])", gross: sum(amount) }', 'kept', [[30100]]],
  ['metrics: { yield: "[Amount] - [Rebate]" }', 'average yield', [[6020]]],
  [`states: { won: "[Stage] = 'closed won' or Stage = 'Verbal'" }`, 'revenue', [[21000]]],
  [`states: { won: "[Stage] = 'Closed Won' or [Stage] = 'Verbal'" }`, 'win rate', [[75]]],
  ['states: { chunky: { is: amount >= 4000, synonyms: meaty } }', 'how many meaty deals', [[3]]],
  ['states: { imminent: "open and [Close Date] < today + 14" }', 'how many deals are imminent', [[1]]],
  [`states: { vintage: "[Created Date] <= '2026-09-01'" }`, 'how many vintage deals', [[2]]],
  ['roles: { amount: Rebate }', 'revenue', [[400]]],
  ['is: [deal, quote]', 'how many quotes', [[5]]],
])('%s: %s', async ([entry, question, rows]) => {
  expect((await asked(await withWords(ofDeals(entry)), question)).rows).toEqual(rows);
});

test('a declared metric has its line, and the currency that the file gives', async () => {
  const dataset = await withWords(`currency: gbp\nfiscal_year_starts: April\n${ofDeals(NET)}`);
  expect(dataset.catalog.vocabulary.fiscalStart).toBe(4);
  expect(await asked(dataset, 'net revenue')).toMatchObject({
    assumed: ['Net revenue is the total amount minus rebate of deals with stage Closed Won, by created date.'],
    formats: [{ type: 'money', currency: 'GBP' }],
  });
});

test('a declared metric has no line where its name is only part of another’s', async () => {
  const dataset = await withWords(ofDeals('metrics: { cycle: "max([Close Date] - [Created Date])" }'));
  expect((await asked(dataset, 'sales cycle')).assumed).toEqual([expect.stringMatching(/^Sales cycle is/)]);
});

test('a follow-up goes by the date of its metric', async () =>
  expect((await worker(await withWords(ofDeals(NET))).say('net revenue', 'just october')).rows).toEqual([[3700]]));

test('a column that is given a role of money has the currency too', async () => {
  const dataset = await withWords('currency: GBP\ntables: { jobs: { roles: { amount: Got } } }', {
    'jobs.csv': 'Job,Got\nA,5\nB,7',
  });
  expect((await asked(dataset, 'total got')).formats).toMatchObject([{ type: 'money', currency: 'GBP' }]);
});

test('the currency of a column goes before its table’s, and that before the file’s', async () => {
  const csv = 'Name,Price,Cost,Fee (EUR),Tax\nA,$5,€3,1,$1\nB,$6,€2,2,$2';
  const currencies = async (yaml) =>
    (await withWords(yaml, { 'items.csv': csv })).catalog.entities[0].attributes.map(({ currency }) => currency);
  expect(await currencies('currency: CAD')).toEqual([undefined, 'CAD', 'EUR', 'EUR', 'CAD']);
  const both = 'currency: CAD\ntables: { items: { currency: AUD, columns: { Tax: { currency: NZD } } } }';
  expect(await currencies(both)).toEqual([undefined, 'AUD', 'AUD', 'EUR', 'NZD']);
});

test.for(['is: none', 'metrics: { weighted pipeline: null }', 'roles: { probability: null }'])(
  '%s takes a built-in metric away',
  async (entry) => {
    const lines = async (yaml) => (await asked(await withWords(yaml), 'weighted pipeline')).assumed?.join() ?? '';
    expect(await lines('')).toMatch(/^Weighted pipeline is/);
    expect(await lines(ofDeals(entry))).not.toMatch(/Weighted pipeline/);
  },
);

test.for([
  ['{}', 'total shipping', 18],
  ['{ order: null }', 'total shipping', 31],
  ['{ order: { key: Order No, columns: [Order Date] } }', 'total shipping', 31],
  ['{ vans: { key: Van, columns: Van Size } }', 'how many vans', 2],
  ['{ van: { key: Van, columns: Van Size } }', 'average size of vans', 5],
  ['{ job: { key: Order No } }', 'how many jobs', 3],
])('things: %s, %s', async ([things, question, figure]) => {
  const dataset = await withWords(`tables: { sales: { things: ${things} } }`, { 'sales.csv': LINES });
  expect((await asked(dataset, question)).rows).toEqual([[figure]]);
});

test.for([
  ['is: deel', '"deel" is no kind of thing that I know. Did you mean "deal"?'],
  ['currency: pounds', '"pounds" is no currency.'],
  ['roles: { amont: Rebate }', 'deals has no role "amont". Did you mean "amount"?'],
  ['roles: { amount: Stage }', 'The role "amount" needs numbers, which Stage does not hold.'],
  ['things: { rep: { key: Ownr } }', 'deals has no column "Ownr". Did you mean "Owner"?'],
  ['things: { rep: { key: Deal } }', 'Deal is the key of a table'],
  ['metrics: { x: "sum([Amont])" }', 'deals has no column "Amont". Did you mean "Amount"?'],
  ['metrics: { x: "sum(amount, wonn)" }', 'deals has no role, state or column "wonn". Did you mean "won"?'],
  ['metrics: { x: "sum(amount" }', 'needs a closing bracket at its end'],
  ['metrics: { x: "average(amount)" }', 'no function "average". Did you mean "avg"?'],
  ['metrics: { x: "constructor(amount)" }', 'no function "constructor"'],
  ['metrics: { x: "percent(sum(amount))" }', '"percent" takes 2 parts, and has 1.'],
  ['metrics: { x: "sum([Stage])" }', 'Stage is no number.'],
  ['metrics: { x: "sum(sum(amount))" }', '"sum" cannot stand in a condition or inside another summary.'],
  ['metrics: { x: "sum(amount) - [Rebate]" }', 'Rebate is of one row, and stands beside a summary.'],
  ['metrics: { x: won }', 'A metric is a figure'],
  ['metrics: { x: y + 1, y: x + 1 }', 'no role, state or column "x"'],
  ['metrics: { x: { is: count(), date: Amount } }', 'Amount holds no dates.'],
  ['metrics: { x: { is: count(), where: amount + 1 } }', '"where" must be true or false of a row'],
  ['metrics: { x: { is: count(), unit: kg } }', '"unit"'],
  ['metrics: { winrate: null }', 'no built-in metric "winrate" to take away. Did you mean "win_rate"?'],
  [`states: { x: "[Stage] = 'Closed Wun'" }`, 'No row has Stage "Closed Wun". Did you mean "Closed Won"?'],
  [`states: { x: "[Close Date] < '2026-02-30'" }`, "Write a day as '2026-01-31'"],
  ['states: { x: "[Close Date] > [Amount]" }', 'Close date cannot be compared with amount.'],
  ['states: { x: not x }', 'A state must be true or false of a row'],
  ['states: { stage: won }', '"stage" is a role of deals.'],
])('a mistake has its place: %s', async ([entry, message]) => {
  const error = await withWords(ofDeals(entry)).catch((thrown) => thrown);
  expect(error.message).toMatch(/^words.yaml, line 3: /);
  expect(error.message).toContain(message);
});

test('a fiscal year starts in a month', async () => {
  await expect(withWords('fiscal_year_starts: 13')).rejects.toThrow('line 1: "13" is no month.');
});

test('a formula reaches the columns of a table that its own refers to, and of no other', async () => {
  const files = {
    'sales.csv': 'Sale ID,Part ID,Units\n1,P1,2\n2,P2,3\n3,P1,5',
    'parts.csv': 'Part ID,Name,Weight\nP1,Bolt,10\nP2,Nut,1',
    'rooms.csv': 'Room,Area\nHall,30\nDen,12',
  };
  const load = (column) => withWords(`tables: { sales: { metrics: { load: "sum(Units * [${column}])" } } }`, files);
  expect((await asked(await load('parts.Weight'), 'load')).rows).toEqual([[73]]);
  await expect(load('rooms.Area')).rejects.toThrow('no link joins');
});

const RESTING = `roles: { fee: Rebate }
    states: { sweetened: "[Rebate] > 250", raj: "[Owner] = 'Raj Noor'", won: "[Stage] = 'Closed Won' or sweetened" }
    metrics: { bait: { is: sum(amount), where: sweetened }, charges: sum(fee), his: "count(raj)", haul: sum(amount) / 2 }`;
const namesIn = ({ vocabulary: { states, metrics } }) => [...states, ...metrics].map(({ name }) => name);

test('what rests on a hidden column goes with it', async () => {
  const { catalog, guesses } = await withWords(ofDeals(`${RESTING}\n    columns: { Rebate: { hidden: true } }`));
  expect(namesIn(catalog)).toEqual(['raj', 'his', 'haul']);
  expect(JSON.stringify(catalog)).not.toMatch(/rebate|sweetened/i);
  expect(guesses).toContain('words.yaml, line 5: This rests on something hidden, and is left out.');
});

test('a view has no trace of a formula over a column or a value that it lacks', async () => {
  const dataset = await withWords(ofDeals(RESTING));
  const world = { ...dataset, now: NOON, timeZone: 'UTC' };
  const seen = async (rule) => {
    const [{ tables }] = readPolicy(`rules: [{ tables: { deals: ${rule} } }]`, 'access.yaml').rules;
    return (await viewOf(world, { tables, may: [], identity: [], me: [] })).catalog;
  };
  const narrow = await seen('{ hide: Rebate }');
  expect(namesIn(narrow)).toEqual(['raj', 'his', 'haul']);
  expect(JSON.stringify(narrow)).not.toMatch(/rebate|sweetened|bait|charges/i);
  const short = await seen('{ rows: { Owner: Ida Marsh } }');
  expect(namesIn(short)).toEqual(['sweetened', 'won', 'bait', 'charges', 'haul']);
  expect(JSON.stringify(short)).not.toMatch(/raj/i);
});

test('formulas, roles and things follow renamed columns and values', async () => {
  const words = ofDeals(`roles: { fee: Rebate }
    things: { seller: { key: Owner } }
    states: { promised: "[Stage] = 'Closed Won'" }
    metrics: { kept: { is: "sum([Amount] - Rebate)", where: promised, date: Created Date }, charges: sum(fee) }`);
  const folder = folderWith({ 'words.yaml': words });
  const options = { vocabulary: join(folder, 'words.yaml'), state: join(folder, 'state') };
  await opened(folderWith({ 'deals.csv': DEALS }), options);
  const renamed = DEALS.replace('Rebate', 'Kickback').replace('Owner', 'Rep').replace('Created Date', 'Opened');
  const dataset = await opened(folderWith({ 'deals.csv': renamed }), options);
  const answers = [];
  for (const text of ['kept in october', 'charges', 'how many sellers'])
    answers.push((await asked(dataset, text)).rows);
  expect(answers).toEqual([[[3700]], [[900]], [[2]]]);
  const reworded = await opened(folderWith({ 'deals.csv': renamed.replaceAll('Closed Won', 'Won') }), options);
  expect((await asked(reworded, 'kept')).rows).toEqual([[4600]]);
});
