// What a follow-up keeps of the last question, and what it changes.
import { expect, test } from 'vitest';
import { parseIn } from '../../../domain/acts/ask/reading.ts';
import { newConversation } from '../../../domain/acts/conversation.ts';
import { takeTurn } from '../../../domain/dialogue/turn.ts';
import { paraphrase } from '../../../domain/meaning/paraphrase/index.ts';
import { agreeing, talkOver, worldWith } from './support.ts';

const FILES = {
  'deals.csv': `Deal ID,Created,Owner,Status,Amount,Seats,Source,Source Type,Region,Lost Reason,Lost Date,Tags
1,2026-01-05,Ada Quill,Lost,100,1,Webinar,Event,North,Price,2026-07-10,"rush, partner"
2,2026-02-06,Ada Quill,Lost,200,2,Expo,Event,North,Price,2026-08-11,rush
3,2026-07-07,Ben Roe,Lost,300,3,Podcast,Advert,South,Timing,2026-10-12,partner
4,2026-08-02,Ben Roe,Won,400,4,Billboard,Advert,South,,,"rush, pilot"
5,2026-08-03,Ben Roe,Won,500,5,Podcast,Advert,North,,,partner
6,2025-08-03,Ada Quill,Won,1000,5,Expo,Event,South,,,"pilot, partner"
7,2025-11-20,Ben Roe,Won,1500,10,Podcast,Advert,North,,,pilot
8,2026-09-09,Ada Quill,Won,1000,10,Webinar,Event,South,,,pilot`,
};

const PARCELS = {
  'parcels.csv': `Parcel ID,Sent,Courier,Outcome,Cost,Route Name,Route Surface Type,Receipt
1,2026-10-05,Swift,Damaged,10,Coast,Paved,no
2,2026-10-06,Swift,Damaged,10,Coast,Paved,no
3,2026-10-07,Swift,Delivered,10,Hills,Paved,yes
4,2026-11-02,Heron,Damaged,25,Hills,Paved,yes
5,2026-11-03,Heron,Delivered,25,Moor,Gravel,no
6,2026-11-03,Heron,Delivered,25,Moor,Gravel,yes`,
};

const BANK = {
  'transactions.csv': `Date,Description,Amount,Balance
2026-10-05,Rent,-700,300
2026-11-02,Salary,2000,2300
2026-11-03,Grocer,-50,2250
2026-11-05,Rent,-700,1550`,
};

async function after(files: Record<string, string>, messages: string, hearing = (say) => say) {
  const say = hearing(await talkOver(files));
  let reply: Awaited<ReturnType<typeof say>> | undefined;
  for (const message of messages.split(' / ')) reply = await say(message);
  return reply;
}

test.for([
  ['how many deals are tagged rush / how many of those are partner', [[1]], FILES],
  ['total amount of Event deals / and Podcast?', [[2300]], FILES],
  ['what share of deals are Event / and Podcast?', [[37.5]], FILES],
  ['what share of the amount is in the South / and of seats', [[55]], FILES],
  ['what share of deals are won / and for the South', [[75]], FILES],
  ['total amount for Ada / how much of that is won', [[2000]], FILES],
  ['total amount for Ada / what percent of that is in the South', [[expect.closeTo(86.96, 1)]], FILES],
  ['how many different owners / how many of them are in the North', [[2]], FILES],
  ['number of lost deals by lost reason / just Q3', [['Price', 2]], FILES],
  ['total amount of deals created in Q3 2026 / same quarter in 2025', [[1000]], FILES],
  ['how many parcels were damaged / which courier was worst', [['Swift', 2]], PARCELS],
  ['how many parcels were damaged / by courier / which is best', [['Heron', 1]], PARCELS],
  ['how many parcels have no receipt / which courier is worst', [['Swift', 2]], PARCELS],
  ['how many parcels were delivered / which courier was worst', [['Swift', 1]], PARCELS],
  ['average cost / which courier is cheapest', [['Swift', 10]], PARCELS],
  [
    'total cost in October / per route',
    [
      ['Coast', 20],
      ['Hills', 10],
    ],
    PARCELS,
  ],
  ['how much came in last month / and how much went out', [[750]], BANK],
] as const)('%s', async ([messages, rows, files]) => {
  const reply = await after(files, messages, agreeing);
  expect(reply.rows, reply.understood ?? reply.text).toEqual(rows);
});

test('after a share, a value of another column may be the part or the whole', async () => {
  const world = await worldWith(FILES);
  const { conversation } = await takeTurn(newConversation, { text: 'what share of deals are won', user: 'U1' }, world);
  const { readings, sentence } = parseIn(conversation, 'and from the South', world);
  expect(readings.map(({ question }) => paraphrase(question, sentence.schema))).toEqual(
    expect.arrayContaining([
      'Percentage of deals with region South, among deals',
      'Percentage of deals with status Won, among deals with region South',
    ]),
  );
});

test.for(['which courier is worst', 'who has the most', 'what was the outcome'])(
  '"%s" is not answered of all the rows after a question that got no answer',
  async (message) => {
    const reply = await after(PARCELS, `what is the carbon footprint of our airfreight / ${message}`);
    expect(reply.kind, reply.understood).not.toBe('answer');
  },
);

test('"who got it" is a question, and "got it" a nod', async () => {
  expect((await after(FILES, 'biggest deal / who got it')).kind).not.toBe('info');
  expect((await after(FILES, 'biggest deal / got it')).text).toBe('OK.');
});
