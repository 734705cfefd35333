import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { openData } from '../../../../functions/sources/open.ts';
import { taughtVocabulary } from '../../../../functions/sources/vocabulary/taught.ts';
import { replicaOf } from '../../../../functions/store/replica.ts';
import { folderWith, opened } from '../../../support/data.ts';
import { COMPANY, worker } from '../../../support/workspace.ts';

const [data, copy] = [await openData(COMPANY), await openData(COMPANY)];
afterAll(() => Promise.all([data.close(), copy.close()]));

/** A lesson, a question that uses it, and the same question without it. */
const LESSONS = [
  ['gig means project', 'how many gigs', 'how many projects'],
  ['when I say dosh I mean salary', 'average dosh', 'average salary'],
  ['hefty means amount over 40000', 'how many hefty invoices', 'how many invoices with amount over 40000'],
  ['PDX means city Portland', 'how many clients in PDX', 'how many clients with city Portland'],
  ['a whale is a client with more than 3 projects', 'how many whales', 'how many clients with more than 3 projects'],
  ['VIP clients are those with more than 3 projects', 'VIP clients', 'clients with more than 3 projects'],
  ['stint is end date minus start date', 'average stint', 'average end date minus start date'],
  ['wrangles means assigned to', 'tickets Tobias Wrenfield wrangles', 'tickets assigned to Tobias Wrenfield'],
];

test.for(LESSONS)('%s', async ([lesson, question, plain]) => {
  const { say, person, store } = worker(data);
  const { rows } = await person('Bo')(plain);
  expect(rows.length).toBeGreaterThan(0);
  expect((await say(lesson)).kind).toBe('done');
  const elsewhere = worker(copy, store).person('Cy');
  expect(await elsewhere(question)).toMatchObject({
    rows,
    notes: [expect.stringContaining('as Noor Haddadine taught me')],
  });
});

test('a taught command keeps "today" and "me" fresh', async () => {
  const { say, person, clock } = worker(data);
  await say('wrap up means close and set closed date to today and assign to me');
  clock.now = new Date('2027-01-04T12:00:00Z');
  expect((await person('Tobias Wrenfield')('wrap up T-2144')).understood).toBe(
    'Change T-2144: Status from Open to Closed; Assigned To from Maya Okonde to Tobias Wrenfield; Closed Date from (empty) to 2027-01-04',
  );
});

test('words are listed, explained, forgotten, and brought back by undo', async () => {
  const { say } = worker(data);
  expect((await say('gig means project', 'list taught words')).rows).toEqual([
    ['gig', 'project', 'Noor Haddadine', '2026-12-16'],
  ]);
  expect((await say('what does gig mean?')).text).toMatch(/^"gig" means project, as Noor/);
  expect((await say('forget gig', 'list taught words')).kind).toBe('info');
  expect((await say('undo', 'how many gigs')).rows).toEqual([[64]]);
});

test.for([
  [['hefty means hefty invoices'], /defines "hefty" by itself\./],
  [['hefty means amount over 9', 'vast means hefty invoices', 'hefty means vast invoices'], /by way of "vast"/],
  [['hefty means amount over 9', 'vast means hefty invoices', 'forget hefty'], /I need "hefty" for "vast"/],
  [['hefty means zorbly'], /I can't read "zorbly"/],
  [['not means open'], /questions are built with it/],
])('refuses %s', async ([turns, why]) => {
  expect(await worker(data).say(...turns)).toMatchObject({ kind: 'decline', text: expect.stringMatching(why) });
});

test('a word of the data gets another meaning only once that is confirmed', async () => {
  const { say } = worker(data);
  const count = async () => (await say('start over', 'how many urgent tickets')).rows;
  expect((await say('urgent means priority high')).text).toMatch(/^"urgent" is already a value of Priority/);
  await say('no');
  expect(await count()).toEqual([[28]]);
  await say('urgent means priority high', 'yes');
  expect(await count()).toEqual([[35]]);
});

test.for([
  ['urgent means priority Low', 'how many urgent tickets'],
  ['urgent tickets means tickets with priority Low', 'how many urgent tickets'],
  ['Tobias means Maya Okonde', 'how many tickets are assigned to Tobias'],
  ['tickets means projects', 'how many tickets'],
])('"%s" holds for its teacher alone, who can take it back', async ([lesson, question]) => {
  const { say, person, store } = worker(data);
  const asked = async (who) => (await who('start over', question)).rows;
  const before = await asked(say);
  expect((await say(lesson, 'yes')).text).toMatch(/for you alone\.$/);
  expect([await asked(person('Bo')), (await person('Bo')('list taught words')).kind]).toEqual([before, 'info']);
  expect(await asked(say)).not.toEqual(before);
  expect(taughtVocabulary(replicaOf(store, data.database).words, data.catalog)).toMatch(/^version: 1\n# For Noor/);
  await say('undo');
  expect(await asked(say)).toEqual(before);
});

test('a correction from one name to another is not offered as a word', async () => {
  const { say } = worker(data);
  expect((await say('tickets assigned to Tobias', 'no, I meant Sunita')).notes).toEqual([]);
  expect((await say('remember that')).kind).toBe('info');
});

test('a rephrased question offers its word, which only a plain yes accepts', async () => {
  const rephrased = ['how many gizmos', 'how many projects'];
  expect((await worker(data).say(...rephrased)).notes).toEqual([
    'Say "remember that" if "gizmos" should always mean projects.',
  ]);
  expect((await worker(data).say(...rephrased, 'remember that', 'start over', 'how many gizmos')).rows).toEqual([[64]]);
  expect((await worker(data).say(...rephrased, 'ok', 'list taught words')).kind).toBe('info');
});

test.for(['status is open', 'what is the mean salary', 'the budget is over 50000'])(
  '"%s" teaches nothing',
  async (text) => {
    expect((await worker(data).say(text, 'list taught words')).kind).toBe('info');
  },
);

test('exported words mean the same as a vocabulary file', async () => {
  const { say, store } = worker(data);
  await say(...LESSONS.map(([lesson]) => lesson), 'escalate means set priority to Urgent');
  const vocabulary = join(folderWith(), 'vocabulary.yaml');
  writeFileSync(vocabulary, taughtVocabulary(replicaOf(store, data.database).words, data.catalog));
  const fresh = worker(await opened(COMPANY, { vocabulary }));
  for (const [, question, plain] of LESSONS)
    expect((await fresh.person(question)(question)).rows, question).toEqual((await fresh.person(plain)(plain)).rows);
  expect((await fresh.say('escalate T-2210')).understood).toBe('Set Priority of T-2210 from Normal to Urgent');
});

test('a corrected attachment is offered, and then holds for other questions and people', async () => {
  const dataset = await opened(
    folderWith({
      'ports.csv': 'Port,Country\nOslo,Norway\nRiga,Latvia\nCork,Ireland\n',
      'voyages.csv':
        'Voyage ID,Origin Port,Destination Port\nV-1,Oslo,Riga\nV-2,Riga,Cork\nV-3,Cork,Oslo\nV-4,Oslo,Cork\n',
    }),
  );
  const ids = ({ rows }) => rows.map(([id]) => id);
  const ireland = { Origin: ['V-3'], Destination: ['V-2', 'V-4'] };
  for (const [wrong, right] of [Object.keys(ireland), Object.keys(ireland).reverse()]) {
    const { say, person, store } = worker(dataset);
    const spelt = (role, country) => `voyages whose ${role} port is in ${country}`.toLowerCase();
    expect((await say(spelt(wrong, 'Norway'), `no, I meant ${spelt(right, 'Norway')}`)).notes).toContain(
      `Say "remember that" if "ports and voyages" should always mean those linked by ${right} Port.`,
    );
    expect((await say('remember that')).kind).toBe('done');
    expect(ids(await person('Bo')('Ireland voyages'))).toEqual(ireland[right]);
    expect(ids(await person('Cy')(spelt(wrong, 'Ireland')))).toEqual(ireland[wrong]);
    expect(taughtVocabulary(replicaOf(store, dataset.database).words, dataset.catalog)).toContain('usual: true');
  }
});
