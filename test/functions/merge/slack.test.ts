import { expect, onTestFinished, test } from 'vitest';
import { keepMerged } from '../../../functions/slack/conflicts.ts';
import { memoryStore } from '../../../functions/store/memory.ts';
import { folderBucket } from '../../../functions/uploads/bucket.ts';
import { folderWith, opened } from '../../support/data.ts';
import { firstColumn } from '../../support/slack/mock.ts';
import { smallPrintOf, teamFixture } from '../../support/slack/team.ts';

const team = teamFixture();

function channel() {
  const { say, slack, library } = team({
    rules: '[{ tables: all, may: [change, upload] }]',
    bucket: folderBucket(folderWith()),
  });
  onTestFinished(() => library.close());
  const text = async (words: string, fields = {}) => (await say(words, fields)).text;
  const share = (name: string, rows: string) =>
    text('', {
      subtype: 'file_share',
      files: [slack.share(name, `Code,Depot,Weight\n${rows.replaceAll(' ', '\n')}\n`)],
    });
  return { text, share };
}

test('a dated export of the same rows replaces the last, and its reply has the conflicts', async () => {
  const { text, share } = channel();
  await share('parcels-2026-03-02.csv', 'P1,Quillon,4 P2,Quillon,6 P3,Harbrook,11');
  for (const words of ['set the weight of P1 to 100', 'yes', 'set the weight of P2 to 200', 'yes']) await text(words);
  const told = await share('parcels-2026-03-09.csv', 'P3,Harbrook,11 P2,Quillon,7 P1,Quillon,4');
  expect(told).toMatch(/It replaces parcels-2026-03-02.csv.*You set Weight of P2 to 200, but the new data has 7/s);
  expect(await text('total weight of parcels')).toContain('118');
  await text('restore the last version');
  expect(await text('total weight of parcels')).toContain('311');
});

test('a dated export of other rows is kept beside the last', async () => {
  const { text, share } = channel();
  await share('parcels-2026-03-02.csv', 'P1,Quillon,4 P2,Quillon,6');
  expect(await share('parcels-2026-03-09.csv', 'P3,Harbrook,11 P4,Quillon,7')).not.toContain('replaces');
  expect(await text('total weight of parcels')).toContain('28');
});

const TICKETS = `Ticket ID,Subject,Status,Priority
T-1,Late parcel,Open,Urgent
T-2,Wrong size,Open,Low
T-3,Cracked lid,Open,Urgent
T-4,Double charge,Closed,High
T-5,No invoice,Closed,Low
`;
const MONDAY = '2026-03-16T09:00Z';

/** A deployment, whose workers all take up each export that is published. */
async function deployment() {
  const store = memoryStore();
  const on = async (text: string) =>
    team({
      store,
      rules: '[{ tables: all, may: [change, schedule] }]',
      dataset: await opened(folderWith({ 'tickets.csv': text })),
    });
  return { store, on, first: await on(TICKETS) };
}

test.for([
  ['Urgent', TICKETS.replaceAll('Urgent', 'Critical'), /^T-1,T-3$/],
  ['Urgent', TICKETS.replace('Priority', 'Level'), /^T-1,T-3$/],
  [
    'High',
    TICKETS.replace('High', 'Soon'),
    /could not run schedule 1. It is stale. No row has Priority "High".*"Soon" is new/,
  ],
  ['High', TICKETS.replace(/,\w+$/gm, ''), /could not run schedule 1. It is stale: its question names something/],
])('a schedule of %s tickets follows a rename, or its owner is told (%#)', async ([value, next, expected]) => {
  const { on, first } = await deployment();
  await first.say(`every Monday at 9 post tickets with priority ${value} here`);
  const posts = await (await on(next)).at(MONDAY);
  expect(posts.map((post) => firstColumn(post)?.join() ?? post.text)).toEqual([expect.stringMatching(expected)]);
});

test('a conflict reaches its author unasked and once, and is in the posts that it touches', async () => {
  const { on, first } = await deployment();
  for (const words of ['every Monday at 9 post closed tickets here', 'close T-1', 'yes']) await first.say(words);
  const { services, slack, say, at } = await on(TICKETS.replace('parcel,Open', 'parcel,Waiting'));
  slack.posts = [];
  for (const _ of [1, 2]) await keepMerged(services, () => {});
  expect(slack.posts).toMatchObject([
    { channel: 'U1', text: expect.stringContaining('You set Status of T-1 to Closed') },
  ]);
  expect((await say('how many tickets')).text).not.toContain('Conflict');
  expect(smallPrintOf((await at(MONDAY))[0])).toContain('set Status of T-1 to Closed, but the new data has Waiting');
});

test('a worker whose data has been replaced does not merge back into it', async () => {
  const { store, on, first } = await deployment();
  for (const words of ['close T-2', 'yes']) await first.say(words);
  const next = await on(TICKETS.replace('parcel,Open', 'parcel,Closed'));
  for (const words of ['set the status of T-1 to Open', 'yes']) await next.say(words);
  const old = await opened(folderWith({ 'tickets.csv': TICKETS }));
  const late = team({ store, dataset: { ...old, database: { ...old.database, isReplaced: async () => true } } });
  expect(await late.say('open tickets')).toBeUndefined();
  expect(firstColumn(await next.say('open tickets'))).toEqual(['T-1', 'T-3']);
});
