import { expect, test } from 'vitest';
import { decline } from '../../../domain/acts/ask/help/declining.ts';
import { parseIn } from '../../../domain/acts/ask/reading.ts';
import { newConversation } from '../../../domain/acts/conversation.ts';
import { folderWith, opened } from '../../support/data.ts';
import { lastReply, talk, world, worldOf } from './support.ts';

test.for([
  ['hello there!', /^Hello/],
  ['ok thanks, bye', /^Goodbye/],
  ['hi, what can I ask?', /For example/],
  ['👍', /^OK/],
  ['hlep', /For example/],
  ['what tables do you have', /clients \(36\), departments \(7\)/],
  ['what fields are in the invoices table', /^Invoices have 7 columns/],
  ['describe departments', /Budget: number/],
  ['is there a budget column', /departments table and .* projects table/],
  ['which table has freight', /^No table has "freight"/],
])('"%s" gets information', async ([text, expected]) => {
  expect(await lastReply(text)).toMatchObject({ kind: 'info', text: expect.stringMatching(expected) });
});

test('every question that help offers is answered', async () => {
  const offered = (await lastReply('help')).text.match(/(?<=^• ).*/gm);
  expect(offered).toHaveLength(4);
  for (const text of offered) expect((await lastReply(text)).kind, text).toBe('answer');
});

test("the data's own words come before those of conversation", async () => {
  const { total } = await talk(worldOf(await opened(folderWith({ 'tables.csv': 'Name,Seats\nWindow,2\nCorner,6\n' }))))(
    'list the tables',
  );
  expect(total).toBe(2);
});

test('a decline says what the table lacks and has, and offers near questions that are answered', async () => {
  const { kind, text } = decline(parseIn(newConversation, 'number of clients by continent', world), newConversation);
  expect([kind, text]).toEqual(['decline', expect.stringMatching(/can't find "continent".*Clients have .*industry/)]);
  const [, offered] = /You could ask "(number of clients by .+?)"/.exec(text);
  expect((await lastReply(offered)).kind).toBe('answer');
});

test.for([
  ['why are there so many urgent tickets', /not why/],
  ['forecast invoices for next year', /no predictions/],
  ['top 3', /no earlier answer/],
])('"%s" is declined with its reason', async ([text, reason]) => {
  expect(await lastReply(text)).toMatchObject({ kind: 'decline', text: expect.stringMatching(reason) });
});

test('someone named in a message that got no answer can be "he" in the next', async () => {
  const reply = await lastReply("when is tobias wrenfield's birthday", 'ok whats his salary');
  expect(reply.understood).toMatch(/^Salary .* Tobias Wrenfield$/);
});
