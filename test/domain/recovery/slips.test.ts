import { describe, expect, test } from 'vitest';
import { newConversation } from '../../../domain/acts/conversation.ts';
import { takeTurn } from '../../../domain/dialogue/turn.ts';
import { folderWith, opened } from '../../support/data.ts';
import { askerOf, company } from './support.ts';

const { ask, parse, understood, world } = await company();

const SLIPS = {
  'how many open tickets are there': [
    'hw mny opn tickets r there',
    'howmany opentickets are there',
    'how manyyy open ticketsss are there',
    'ho many open tickets are there',
    "how many open tickets are there? I can't find the sheet anywhere",
    'h0w many open tickets are there',
    'how many op en tick ets are there',
    'how many open tix are there',
    'HOW MANY OPEN TICKETS ARE THERE???',
    'how many open\ntickets are there',
    'how many *open* tickets are there :pray:',
    'how many open tickets is there',
    'how many open open tickets tickets are there',
    'how many freaking open tickets are there at the moment',
    'how many, um, closed, no wait, open tickets are there',
    'list the- how many open tickets are there',
    'hey parsley, sorry to bug you again but how many open tickets are there? thanks a million!',
    'good morning! hope you had a nice weekend. how many open tickets are there',
    'Tom from finance wants to know how many open tickets are there',
    'how many open tickets are there, off the top of your head',
    'how many open tickets are there lol my manager keeps nagging me',
    'count tickets where status = open',
    "select count(*) from tickets where status = 'Open'",
  ],
  'average salary of employees in Design': [
    'what is teh avrage slary of teh employess in desgin',
    'averagesalary of emp loyees in Design',
    'averagesalray of empl oyeees in Design',
    'avg sal of emps in Design',
    'average salary employees Design',
    'salary average of employees in Design',
    'average sal- salary of employees in Design',
    'total, sorry, average salary of employees in Design',
    'average salary of employees in Sales I mean Design',
    'average salary of employees in Sales *Design',
    'average salary of employees in Sales or actually make that Design',
    "average salary of employees in, what's it called, Design",
    'average salary of employees (not that it matters) in Design',
    'hey team, average salary of employees in Design',
  ],
  'invoices over 20000 from March': [
    'invocies ovr 20000 frm Marhc',
    'invoices over20000 fromMarch',
    'invoices over 20000 form March',
    'invoices more then 20000 from March',
    'invoices greater 20000 from March',
    'invoices over, 20000 from March',
    'invoices under, I mean over 20000 from March',
    'invoices over 2000, no, 20000 from April, no, March',
  ],
  'clients in Seattle': [
    'wich clinets are inSeatlle',
    'lint the clients in Seattle',
    'witch clients are in Seattle',
    'delete the show me clients in Seattle',
    'how man what are the clients in Seattle',
    'clients in Portland scratch that clients in Seattle',
    'show me the clients as I forgot what they were in Seattle',
    'show me the clients while I remember in Seattle when you have a sec',
    "show me the clients in Seattle because I'm flying there on Monday",
    "I'm going to be travelling soon so show me the clients in Seattle",
  ],
  'total budget of active projects': [
    'total uh uh budget of active projects',
    'um total (if you can) budget of active projects',
  ],
  'invoices last month': ['invoices last moth', 'invoices las tmonth', 'invoices this, I mean last month'],
  'clients in Boise or Bend': ['clients in boise or um bend'],
  'clients not in Oregon': [
    'clients that arent in Oregon',
    'clients that are nto in Oregon',
    'clients not um in Oregon',
    'clients nt in Oregon',
    'clients not I think in Oregon',
    'clients that are not, I think, in Oregon',
    "clients not in Oregon if you don't mind",
  ],
  'clients with at least 3 projects': ['clients wtih at I think least 3 projects'],
  'tickets assigned to Maya Okonde': [
    'tikets asigned too maya okodne',
    'tickets assigned 2 MayaOkonde',
    'tickets assigned to Maya um Okonde',
    'tickets assigned to Maya Okonde, sorry to bother you',
    'tickets assigned to Maya Lindmark, sorry, Okonde',
  ],
  'top 5 projects by budget': ['tpo 5 porjects by bugdet', 'top5 projects buy budget', 'top 3 no 5 projects by budget'],
};

describe.for(Object.entries(SLIPS))('%s', ([clean, slips]) => {
  test.for(slips)('%s', (slip) => {
    expect(understood(slip)).toBe(understood(clean) ?? 'some reading');
  });
});

test('the reply owns up to each repair and each aside', async () => {
  expect(await ask('how many tikets are urgnet (my boss is asking)')).toMatchObject({
    kind: 'answer',
    repairs: [
      { kind: 'spelling', from: 'tikets', to: 'tickets' },
      { kind: 'spelling', from: 'urgnet', to: 'urgent' },
    ],
    ignored: ['my boss is asking'],
  });
});

test('an aside is owned up to though it has a slip in it, or lies inside a mended name', () => {
  expect(parse('how many tickets (my boss is askign)').readings[0]).toMatchObject({ ignored: ['my boss is askign'] });
  expect(parse('tickets assigned to Maya (my boss is asking) Okodne').readings[0]).toMatchObject({
    repairs: [{ from: 'Okodne', to: 'Okonde' }],
    ignored: ['my boss is asking'],
  });
});

test.for([
  'tall employees',
  "how many clients? I don't want charities",
  'expensive projects',
  'tickets with hours ver 5',
  'how many vegan clients',
  'how many women',
  'how many employees quit',
  'how many clients complained',
  'how many clients complaned',
  'invoices refunded last month',
  'which tickets are embarrassing',
  'clients in Seattle, the big ones',
  'tickets for zed',
  'tickets for Zed Quill',
  'tickets, I think from Acme',
  'average salary, I mean for women',
  'how many invoices will we get',
  'how many invoices will we get next month',
  'how many invoices are we going to get this month',
  'how many vans',
])('"%s" is not answered as if part of it had not been said', async (text) => {
  expect(['clarify', 'decline']).toContain((await ask(text)).kind);
});

test('a vague adjective is not taken as a request for the column that it grades', async () => {
  const people = askerOf(await opened(folderWith({ 'people.csv': 'Name,Height\nAda,188\nBo,165\nCy,172\n' })));
  expect(await people.ask('tall people')).toMatchObject({
    kind: 'decline',
    text: expect.stringContaining('"tall means height'),
  });
  expect(await people.ask('how tall is Ada')).toMatchObject({ kind: 'answer' });
});

test.for(['which invoices will be due next week', 'will you show me the clients in Seattle'])(
  '"%s" asks for no prediction',
  async (text) => {
    expect((await ask(text)).kind).toBe('answer');
  },
);

test.for([
  ['ticket T-9110', 'T-2110'],
  ['client 1011', '101'],
])('"%s" is never corrected, but the nearest is offered', async ([text, nearest]) => {
  expect(await ask(text)).toMatchObject({ kind: 'decline', text: expect.stringMatching(`nearest.*${nearest}`) });
});

test.for([
  ['employees October 28 2016', 'before', /before 28 October 2016/],
  ['show open tickets how many clients are in Seattle', 'yes', /^Number of clients/],
])('"%s" keeps the other reading on offer', async ([text, next, meant]) => {
  const first = await takeTurn(newConversation, { text, user: 'U1' }, world);
  expect(first.reply).toMatchObject({ kind: 'answer', notes: [expect.stringContaining(`"${next}"`)] });
  const { reply } = await takeTurn(first.conversation, { text: next, user: 'U1' }, world);
  expect(reply.understood).toMatch(meant);
});
