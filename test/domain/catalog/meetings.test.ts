import { afterAll, describe, expect, test } from 'vitest';
import { newConversation } from '../../../domain/acts/conversation.ts';
import { viewOf } from '../../../domain/acts/permits/view.ts';
import { unfold } from '../../../domain/catalog/unfold.ts';
import { takeTurn } from '../../../domain/dialogue/turn.ts';
import { matchedBy } from '../../../domain/text/matching.ts';
import { folderWith, opened } from '../../support/data.ts';
import { copyToPostgres, startPostgres } from '../../support/postgres.ts';
import { NOON } from '../../support/workspace.ts';
import { askerOf } from '../recovery/support.ts';

const server = await startPostgres();
afterAll(() => server.stop());

const INVOICES = `Invoice No,Customer,Date,Amount
INV-1,Globex Ltd,2026-01-05,100
INV-2,Globex Ltd,2026-05-06,200
INV-3,"Initech, Inc.",2026-05-07,400
INV-4,"Initech, Inc.",2026-06-07,50
INV-5,Müller GmbH & Co. KG,2026-02-08,800
INV-6,Müller GmbH & Co. KG,2026-03-08,10
INV-7,Hooli,2026-03-09,1600
INV-8,Globex Ltd,2026-07-09,5
`;
const tickets = (heading: string, [globex, initech, muller, other]: string[]) => `Ticket ID,Subject,${heading},Created
501,Cannot log in,${globex},2026-05-02
502,Slow export,${globex},2026-06-02
503,Wrong total,${initech},2026-05-03
504,Lost password,${muller},2026-07-04
505,Broken link,${other},2026-07-05
506,No reply,,2026-07-06
`;
const BY_NAME = tickets('Organization', ['GLOBEX', 'Initech', 'Muller', 'Soylent']);
const BY_ADDRESS = tickets('Requester Email', ['ann@globex.com', 'Bo@INITECH.io', 'cy@mueller.de', 'di@gmail.com']);
const CUSTOMERS = `Name,Industry,Website
Globex Limited,Retail,https://www.globex.com/en
Initech,Tech,initech.io
Müller,Retail,www.mueller.de
Hooli LLC,Tech,http://hooli.com
Soylent Corp,Food,soylent.com
`;

const sorted = (rows: readonly unknown[]) => rows.map((row) => JSON.stringify(row)).sort();

async function engines(files: Record<string, string>) {
  const data = await opened(folderWith(files));
  return [data, await opened(await copyToPostgres(data, server))].map(askerOf);
}

async function expectRows(files: Record<string, string>, asks: Record<string, unknown[][]>) {
  for (const { ask } of await engines(files))
    for (const [text, rows] of Object.entries(asks)) {
      const reply = await ask(text);
      expect([text, reply.kind === 'answer' ? sorted(reply.rows) : reply]).toEqual([text, sorted(rows)]);
    }
}

test.each([
  ['name', 'Globex, Inc.', 'globex'],
  ['name', 'The Müller GmbH & Co. KG', 'muller'],
  ['name', 'Acme Pty Ltd', 'acme'],
  ['name', 'Costco', 'costco'],
  ['name', 'ann@globex.co', 'ann@globex.co'],
  ['domain', 'Ann <ann@Globex.com>', 'globex.com'],
  ['domain', 'https://www.globex.com/about', 'globex.com'],
] as const)('by %s, %s is %s', (by, text, form) => expect(matchedBy(by, text)).toBe(form));

describe('on SQLite and PostgreSQL', () => {
  test('two exports that only repeat a name meet at it, and lose no one', () =>
    expectRows(
      { 'invoices.csv': INVOICES, 'tickets.csv': BY_NAME },
      {
        'total amount and number of tickets by customer': [
          ['Globex Ltd', 305, 2],
          ['Initech, Inc.', 450, 1],
          ['Müller GmbH & Co. KG', 810, 1],
          ['Hooli', 1600, 0],
          ['Soylent', null, 1],
        ],
        'total amount and number of tickets by customer in May': [
          ['Globex Ltd', 200, 1],
          ['Initech, Inc.', 400, 1],
          ['Müller GmbH & Co. KG', null, 0],
          ['Hooli', null, 0],
          ['Soylent', null, 0],
        ],
        'customers with tickets but no invoices': [['Soylent']],
        // What one table can answer is not changed by the other.
        'total amount by customer': [
          ['Globex Ltd', 305],
          ['Initech, Inc.', 450],
          ['Müller GmbH & Co. KG', 810],
          ['Hooli', 1600],
        ],
      },
    ));

  test('a name leads to its row of a list, whatever its legal form', () =>
    expectRows(
      { 'invoices.csv': INVOICES, 'tickets.csv': BY_NAME, 'customers.csv': CUSTOMERS },
      {
        'total amount and number of tickets by industry': [
          ['Retail', 1115, 3],
          ['Tech', 2050, 1],
          ['Food', null, 1],
        ],
      },
    ));

  test('a plate leads to its vehicle, however it is spaced', () =>
    expectRows(
      {
        'vans.csv': 'Reg,Depot\nYD19 KXA,York\nYE20 LMB,Leeds\nYF21 NPC,York',
        'fills.csv': 'Receipt,VRN,Litres\nR1,YD19KXA,10\nR2,ye20lmb,20\nR3,YF21NPC,40\nR4,YD19KXA,80',
      },
      {
        'total litres by depot': [
          ['York', 130],
          ['Leeds', 20],
        ],
      },
    ));

  test('an address leads to the row with its domain', () =>
    expectRows(
      { 'tickets.csv': BY_ADDRESS, 'customers.csv': CUSTOMERS },
      { 'how many tickets are from Retail customers': [[3]] },
    ));
});

describe('no link is made', () => {
  const linksOf = async (files: Record<string, string>) =>
    unfold((await opened(folderWith(files))).catalog).links.filter(({ by }) => by === 'name' || by === 'domain');

  test.each([
    ['between customers and suppliers of the same names', BY_NAME.replace('Organization', 'Supplier')],
    ['where few names are shared', tickets('Organization', ['Globex', 'Tyrell', 'Wonka', 'Soylent'])],
    ['between a name and an address', BY_ADDRESS],
  ])('%s', async (_, other) => {
    expect(await linksOf({ 'invoices.csv': INVOICES, 'tickets.csv': other })).toEqual([]);
  });

  test('by the bare name, where two companies have it', async () => {
    const customers = `${CUSTOMERS}Globex Inc,Tech,globex.org\n`;
    expect(await linksOf({ 'invoices.csv': INVOICES, 'customers.csv': customers })).toEqual([]);
    const twins = `${INVOICES}INV-9,Globex Inc,2026-07-10,7\n`;
    expect(await linksOf({ 'invoices.csv': twins, 'tickets.csv': BY_NAME })).toEqual([]);
  });
});

test('a party has only the names in rows that the asker may see', async () => {
  const data = await opened(folderWith({ 'invoices.csv': INVOICES, 'tickets.csv': BY_NAME }));
  const tables = { invoices: {}, tickets: { rows: { Organization: ['GLOBEX'] } } };
  const world = await viewOf({ ...data, now: NOON, timeZone: 'UTC' }, { tables, identity: [], me: [] });
  const text = 'total amount and number of tickets by customer';
  const { reply } = await takeTurn(newConversation, { text, user: 'U1' }, world);
  expect(reply.kind === 'answer' && sorted(reply.rows)).toEqual(
    sorted([
      ['Globex Ltd', 305, 2],
      ['Initech, Inc.', 450, 0],
      ['Müller GmbH & Co. KG', 810, 0],
      ['Hooli', 1600, 0],
    ]),
  );
});

describe('a card', () => {
  const files = { 'invoices.csv': INVOICES, 'tickets.csv': BY_NAME };
  const INVOICED = '• 3 invoices, total amount 305, latest date 2026-07-09';
  const TICKETED = '• 2 tickets, latest created 2026-06-02';
  const linesOf = (reply: { text: string }) => reply.text.split('\n').slice(1).sort().reverse();

  test.each(['everything about Globex', 'tell me about globex ltd', 'what do we know about GLOBEX?'])(
    '%s',
    async (text) => {
      const { ask } = askerOf(await opened(folderWith(files)));
      expect(linesOf(await ask(text))).toEqual([INVOICED, TICKETED]);
    },
  );

  test('has the row of a list, on either engine', async () => {
    for (const { ask } of await engines({ ...files, 'customers.csv': CUSTOMERS })) {
      const reply = await ask('everything about Globex');
      expect(reply).toMatchObject({ rows: [['Globex Limited', 'Retail', 'https://www.globex.com/en']] });
      expect(linesOf(reply)).toEqual([INVOICED, TICKETED]);
    }
  });

  test('gives way to the rows of the only table that has the name', async () => {
    const { ask } = askerOf(await opened(folderWith(files)));
    expect(await ask('tell me about Soylent')).toMatchObject({ kind: 'answer', text: '1 ticket' });
  });

  test.each([
    ['a table', { customers: {}, tickets: {} }, [TICKETED]],
    ['a column', { customers: {}, invoices: { hide: ['Amount'] } }, ['• 3 invoices, latest date 2026-07-09']],
    [
      'rows',
      { customers: {}, invoices: { rows: { 'Invoice No': ['INV-1'] } } },
      ['• 1 invoice, total amount 100, latest date 2026-01-05'],
    ],
  ])('leaves out %s that the asker may not see', async (_, tables, lines) => {
    const data = await opened(folderWith({ ...files, 'customers.csv': CUSTOMERS }));
    const world = await viewOf({ ...data, now: NOON, timeZone: 'UTC' }, { tables, identity: [], me: [] });
    const { reply } = await takeTurn(newConversation, { text: 'everything about Globex', user: 'U1' }, world);
    expect(linesOf(reply)).toEqual(lines);
  });
});
