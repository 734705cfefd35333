// Words that fit several tables, columns, links or values.
import { expect, test } from 'vitest';
import { parseIn } from '../../../domain/acts/ask/reading.ts';
import { newConversation } from '../../../domain/acts/conversation.ts';
import { meaningKey, same } from '../../../domain/meaning/canonical.ts';
import { talkOver, worldWith } from '../dialogue/support.ts';

const SATELLITES = ['deposits', 'transfers', 'upgrades', 'complaints', 'surveys', 'vouchers', 'waivers'];
const BOOKINGS = {
  'bookings.csv': 'id,Status,Fee\n1,Held,10\n2,Confirmed,20\n3,Held,40\n4,Held,80\n5,Cancelled,160',
  ...Object.fromEntries(
    SATELLITES.map((name) => [`${name}.csv`, 'id,booking_id,Status,Fee\n1,2,Held,3\n2,5,Cleared,5\n3,5,Cleared,7']),
  ),
};

test.for([
  ['how many held bookings', 3],
  ['how many bookings with status held', 3],
  ['number of held or cancelled bookings', 4],
  ['total fee of held bookings', 130],
  ['how many held waivers', 1],
  ['how many bookings have held vouchers', 1],
])('the named table wins in "%s"', async ([text, value]) => {
  expect((await (await talkOver(BOOKINGS))(text)).rows).toEqual([[value]]);
});

test('no sense of a table that nothing speaks of is there to outweigh the named one', async () => {
  const { chart } = parseIn(newConversation, 'held bookings', await worldWith(BOOKINGS));
  const senses = chart.cells.edges('condition').filter(({ start, end }) => start === 1 && end === 2);
  expect(senses.map(({ meaning }) => meaning.things.entity)).toEqual(['bookings']);
});

const WEIGHTS = {
  'crates.csv': 'Crate,Weight\nPine,4\nOak,8',
  'pallets.csv': 'Pallet,Weight\nEuro,20\nHalf,30',
  'deliveries.csv': 'Delivery,Weight\nEarly,500\nRush,700',
  'porters.csv': 'Porter,Weight\nAsha Rao,60\nLiam Orr,80',
};

test('a column that many tables have is asked about, once', async () => {
  const say = await talkOver(WEIGHTS);
  expect((await say('average weight')).options).toHaveLength(4);
  expect((await say('pallets')).rows).toEqual([[25]]);
  expect((await say('total weight')).rows).toEqual([[50]]);
  expect((await say('average weight of crates')).rows).toEqual([[6]]);
});

const FERRIES = {
  'ports.csv': 'Code,Town\nOBN,Oban\nMLG,Mallaig\nULL,Ullapool',
  'sailings.csv': 'Sailing,Origin,Destination\nS1,OBN,MLG\nS2,ULL,OBN\nS3,MLG,OBN\nS4,MLG,ULL',
};

// By town, both links give the same towns and the same counts, paired differently.
test.for(['how many sailings for Oban', 'Oban sailings', 'sailings by town'])('"%s" fits two links', async (text) => {
  const { options } = await (await talkOver(FERRIES))(text);
  expect(options.map(({ label }) => /origin|destination/.exec(label)?.[0]).sort()).toEqual(['destination', 'origin']);
});

test.for([
  ['how many sailings from Oban', 1],
  ['how many sailings to Oban', 2],
])('"%s" says which link', async ([text, count]) => {
  expect((await (await talkOver(FERRIES))(text)).rows).toEqual([[count]]);
});

const ANNAS = ['Holt', 'Reyes', 'Dunn', 'Maria de la Torre', 'Kerr', 'Obi'].map((last) => `Anna ${last}`);
const MEMBERS = {
  'members.csv': [
    'Name,Dues',
    ...[...ANNAS, '"Voss, Anna"', 'Hanna Berg', 'Joel Annan'].map((name) => `${name},10`),
  ].join('\n'),
};

test.for([
  ['how many members named Anna', 7],
  ['how many members are called anna', 7],
  ['how many Annas', 7],
  ['total dues of members whose name is Anna', 70],
  ['how many members are not named Anna', 2],
])('"%s" takes in every namesake', async ([text, value]) => {
  expect((await (await talkOver(MEMBERS))(text)).rows).toEqual([[value]]);
});

test('two values with one hash stay two', async () => {
  const seen = new Map<number, string>();
  let pair: string[] = [];
  for (let number = 10_000; pair.length === 0; number++) {
    const id = `JOB-${number}`;
    const twin = seen.get(meaningKey(id));
    if (twin) pair = [twin, id];
    seen.set(meaningKey(id), id);
  }
  expect(same({ values: [pair[0]] }, { values: [pair[1]] })).toBe(false);
  const say = await talkOver({ 'jobs.csv': `Job ID,Hours\n${pair[0]},2\n${pair[1]},7\nJOB-1,30` });
  expect((await say(`total hours of jobs ${pair.join(' and ')}`)).rows).toEqual([[9]]);
  await say(`total hours of ${pair[0]}`);
  expect((await say(`what about ${pair[1]}`)).rows).toEqual([[7]]);
});
