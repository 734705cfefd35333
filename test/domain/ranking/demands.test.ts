// Questions for a kind of figure that no reading has.
import { expect, test } from 'vitest';
import { folderWith, opened } from '../../support/data.ts';
import { askerOf } from '../recovery/support.ts';

const FILES = {
  'members.csv': `Member,Status,Join Date,Cancel Date,Rating
Ines Varga,Active,2026-01-10,,4
Tomas Brel,Active,2026-03-01,,5
Oona Pike,Cancelled,2026-02-02,2026-06-30,2`,
  'bills.csv': `Bill No,Invoice Date,Date Paid,Amount
B-1,2026-05-04,2026-07-09,120
B-2,2026-06-30,,80
B-3,2026-06-12,2026-06-20,45`,
};

const ask = async (text) => askerOf(await opened(folderWith(FILES))).ask(text);

test.for([
  'run rate of bills',
  'Q2 amount of bills this year vs last year',
  'growth in rating and running total of amount',
])('"%s" is not answered with a plain figure', async (text) => {
  const reply = await ask(text);
  expect(['clarify', 'decline'], reply.text).toContain(reply.kind);
});

test.for([
  ['how many members did we have on 1 March', 3],
  ['how many members were active on 1 July', 2],
  ['how many bills were unpaid on June 30', 2],
  ['total amount of unpaid bills as of June 29', 120],
])('"%s" is about how things stood, and not about the rows of that day', async ([text, figure]) => {
  const reply = await ask(text);
  expect(reply.rows, reply.text).toEqual([[figure]]);
});

test.for([
  ['how many members joined on 1 March', 1],
  ['how many bills were paid on June 20', 1],
])('"%s" is about that day', async ([text, count]) => {
  const reply = await ask(text);
  expect(reply.rows, reply.text).toEqual([[count]]);
});
