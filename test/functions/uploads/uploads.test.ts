import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { targetOf } from '../../../functions/slack/download.ts';
import { openData } from '../../../functions/sources/open.ts';
import { memoryStore } from '../../../functions/store/memory.ts';
import { folderBucket } from '../../../functions/uploads/bucket.ts';
import { folderWith, sqliteFile } from '../../support/data.ts';
import { blockOf, firstColumn, startSlack } from '../../support/slack/mock.ts';
import { DATA, direct, mention, press } from '../../support/slack/requests.ts';
import { handlers, NOW } from '../../support/slack/worker.ts';

const PARCELS = 'Code,Depot,Weight\nP1,Quillon,4\nP2,Quillon,6\nP3,Harbrook,11\nP4,Harbrook,2\n';
const FEWER = 'Code,Depot,Weight\nP7,Quillon,5\nP8,Harbrook,7\n';
const COUNT = 'how many parcels are there';

let slack: Awaited<ReturnType<typeof startSlack>>;
let dataset: Awaited<ReturnType<typeof openData>>;
beforeAll(async () => {
  [slack, dataset] = await Promise.all([startSlack(), openData(DATA)]);
});
beforeEach(() => {
  Object.assign(slack, { calls: [], posts: [], fault: undefined });
});
afterAll(() => Promise.all([slack.close(), dataset.close()]));

/** Each message goes to a new worker, which has only the store and the bucket to go on. */
function bot(options = {}) {
  const folder = folderWith();
  const shared = { store: memoryStore(), bucket: folderBucket(folder), ...options };
  const worker = (more = {}) => {
    const made = handlers(slack, dataset, { ...shared, ...more });
    onTestFinished(() => made.library.close());
    return made;
  };
  const send = async (request, more = {}) => (await worker(more).send(request))[0];
  const say = async (text, fields = {}) => (await send(direct(text, fields))).text;
  const share = (name, body, text = '') => say(text, { subtype: 'file_share', files: [slack.share(name, body)] });
  const stored = () => readdirSync(folder, { recursive: true, withFileTypes: true }).filter((each) => each.isFile());
  return { ...shared, worker, send, say, share, stored };
}

describe('a shared file', () => {
  test('is described, with three questions that work on it', async () => {
    const { send } = bot();
    const { text: told } = await send(mention('here you go', { files: [slack.share('parcels.csv', PARCELS)] }));
    expect(told).toContain('parcels: 4 rows of Code, Depot, Weight.');
    const questions = told.split('\n• ').slice(1);
    expect(questions).toHaveLength(3);
    for (const question of questions) expect((await send(mention(question))).text).toContain('From parcels.csv');
  });

  test('answers the question that came with it, and the workspace’s tables are still there', async () => {
    const { send, share, say } = bot();
    expect(await share('parcels.csv', PARCELS, COUNT)).toMatch(/^4 parcels.*4 rows of Code/s);
    const tickets = await send(direct('closed tickets'));
    expect([firstColumn(tickets), tickets.text]).toEqual([
      ['T-4', 'T-5'],
      expect.stringContaining('not from a shared'),
    ]);
    expect(firstColumn(await send(direct('just the urgent ones')))).toEqual(['T-4']);
    expect(await say('how many parcels have depot Harbrook')).toMatch(/^2 parcels/);
  });

  test('is what its question is about, though an older file has the same columns', async () => {
    const { share } = bot();
    await share('parcels.csv', PARCELS);
    expect(await share('crates.csv', FEWER, 'how many have depot Quillon')).toMatch(/^1 crate/);
  });

  test('is called by its subject, without what the export added', async () => {
    expect(await bot().share('Copy of parcels_export_2026-03-01 (2).csv', PARCELS, COUNT)).toMatch(/^4 parcels\n/);
  });

  test('hides the workspace’s table of the same name', async () => {
    const { share, say } = bot();
    await share('tickets.csv', 'Seat,Price\nA1,30\nA2,45\n');
    expect(await say('how many tickets are there')).toMatch(/^2 tickets/);
    expect(await say('how many tickets are urgent')).not.toMatch(/Priority/i);
  });

  test('is linked with the channel’s other files', async () => {
    const { share, say } = bot();
    await share('depots.csv', 'Depot,Region\nQuillon,North\nHarbrook,South\n');
    await share('parcels.csv', PARCELS);
    expect(await say('total weight of parcels in region South')).toMatch(/\b13\b/);
  });

  test('and the words taught about it are seen nowhere else', async () => {
    const { send, share, say } = bot();
    await share('parcels.csv', PARCELS);
    expect(await say('bulky means parcels with weight over 5')).toMatch(/^From now on/);
    expect(await say('how many bulky parcels')).toMatch(/^2 parcels/);
    for (const text of ['parcel', 'quilon', 'bulki', 'what data do you have', 'list taught words', 'help']) {
      const posts = [await send(mention(text)), await send(direct(text, { channel: 'D2', user: 'U2' }))];
      expect(JSON.stringify(posts)).not.toMatch(/parcels|quillon|bulky|weight/i);
    }
  });

  test('asks about an ambiguous date when an answer rests on it, and not otherwise', async () => {
    const { share, say } = bot();
    const note = 'Sent is read month first';
    expect(await share('parcels.csv', 'Code,Sent\nP1,03/02/2026\nP2,01/02/2026\n')).toContain(note);
    expect(await say(COUNT)).toMatch(/^2 parcels(?!.*month first)/s);
    await say('start over');
    expect(await say('how many parcels were sent in March 2026')).toContain('Which comes first?');
    expect(await say('month first')).toMatch(/^1 parcel/);
  });

  test('states a doubt about its rows even in a bare count', async () => {
    const { share, say } = bot();
    await share('parcels.csv', `${PARCELS}Total,Quillon,99\n`);
    expect(await say(COUNT)).toMatch(/^5 parcels.*Kept as data/s);
  });

  test('may be a SQLite database, whose views are not run', async () => {
    const endless = 'WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT i FROM n';
    const file = sqliteFile(
      `CREATE TABLE parcels (code); INSERT INTO parcels VALUES ('P1'); CREATE VIEW v AS ${endless}`,
    );
    expect(await bot().share('post.db', readFileSync(file), COUNT)).toMatch(/^1 parcel/);
  });

  test('may come as no more than an id, or with a path for a name', async () => {
    const { say, share } = bot();
    const { id } = slack.share('parcels.csv', PARCELS);
    expect(await say(COUNT, { files: [{ id, file_access: 'check_file_info' }] })).toMatch(/^4 parcels/);
    expect(await share('../../crates.csv', FEWER)).toContain('I have read crates.csv');
  });

  test('of another kind is passed over, and the reply says so', async () => {
    const post = await bot().send(direct('closed tickets', { files: [slack.share('chart.png', 'x')] }));
    expect([firstColumn(post), post.text]).toEqual([['T-4', 'T-5'], expect.stringContaining('did not read chart.png')]);
    expect(slack.calls.filter(({ method }) => method.startsWith('files-pri'))).toEqual([]);
  });
});

describe('pasted cells', () => {
  const rich = (...elements) => ({ type: 'rich_text', elements: [{ type: 'rich_text_section', elements }] });
  const raw = (text) => ({ type: 'raw_text', text });
  const rows = [
    [rich({ type: 'text', text: 'De' }, { type: 'text', text: 'pot' }), raw('Weight')],
    [raw('Quillon & "Co"'), { type: 'raw_number', value: 1200, text: '1.2k' }],
    [rich({ type: 'link', url: 'http://harbrook.example', text: 'Harbrook' }), null],
  ];

  test.for([
    ['in an attachment', '', { attachments: [{ blocks: [{ type: 'table', rows }] }] }],
    ['in a block', '', { blocks: [{ type: 'table', rows }] }],
    ['as text', '\n```Depot\tWeight\nQuillon &amp; "Co"\t1200\n<http://h.example|Harbrook>\t```', {}],
  ])('%s are a table', async ([, cells, fields]) => {
    const { say, worker } = bot();
    expect(await say(`how many pasted rows are there${cells}`, fields)).toMatch(/^2 pasted rows/);
    const { library } = worker();
    const { database } = (await library.tablesOf('D1', await library.shelfOf('D1'))).dataset;
    expect((await database.run({ sql: 'SELECT Depot, Weight FROM "pasted rows"', params: [] }, 9)).rows).toEqual([
      ['Quillon & "Co"', 1200],
      ['Harbrook', null],
    ]);
  });

  test('past what a queue carries are refused', async () => {
    const many = Array.from({ length: 4000 }, () => [raw('x'.repeat(100))]);
    expect(await bot().say('', { blocks: [{ type: 'table', rows: many }] })).toContain('too many cells to paste');
  });
});

describe('a file of the same name', () => {
  test('replaces the table, and the last version can be restored', async () => {
    const { share, say, stored } = bot();
    await share('parcels.csv', 'Code\nP0\n');
    await share('parcels.csv', PARCELS);
    expect(await share('Parcels.CSV', FEWER)).toContain('It replaces parcels.csv');
    await share('parcels.csv', FEWER);
    expect(await say(COUNT)).toMatch(/^2 parcels/);
    expect(await say('restore the last version')).toMatch(/^I have gone back to parcels.csv/);
    expect(await say(COUNT)).toMatch(/^4 parcels/);
    await say('please restore parcels.csv');
    expect(await say(COUNT)).toMatch(/^2 parcels/);
    expect(stored()).toHaveLength(3);
  });

  test.for([
    ['parcels.csv', 'Code,Depot\nP1,"Quillon\nP2,Harbrook\n', /Cannot read parcels.csv, line 2/],
    ['parcels.csv', '', /parcels.csv/],
    ['parcels.csv', '\ufeff<!DOCTYPE html>\n<html><body>Sign in</body></html>', /login page/],
    ['parcels.db', 'not a database', /Cannot read parcels.db: it is not a SQLite/],
  ])('that cannot be read changes nothing: %s %j', async ([name, body, cause]) => {
    const { share, say, stored } = bot();
    await share('parcels.csv', PARCELS);
    const refusal = await share(name, body, COUNT);
    expect([refusal, refusal]).toEqual([expect.stringMatching(cause), expect.stringMatching(/Nothing was changed.$/)]);
    expect([await say(COUNT), stored().length]).toEqual([expect.stringMatching(/^4 parcels/), 2]);
  });

  test('is not seen until all of it is stored, and is restored once however often that is delivered', async () => {
    const { worker, share, say, store, bucket } = bot();
    await share('parcels.csv', PARCELS);
    const full = worker({ bucket: { ...bucket, put: () => Promise.reject(new Error('full')) } });
    const job = await full.accept(direct('', { files: [slack.share('parcels.csv', FEWER)] }));
    expect([await full.work(job), await say(COUNT)]).toEqual([false, expect.stringMatching(/^4 parcels/)]);
    expect([await worker().work(job), await say(COUNT)]).toEqual([true, expect.stringMatching(/^2 parcels/)]);

    const put = (key, ...rest) =>
      key.partition.startsWith('conv') ? Promise.reject(new Error()) : store.put(key, ...rest);
    const crashing = worker({ store: { ...store, put } });
    const restoring = await crashing.accept(direct('restore parcels'));
    expect([await crashing.work(restoring), await worker().work(restoring)]).toEqual([false, true]);
    expect(await say(COUNT)).toMatch(/^4 parcels/);
  });
});

test('two files shared at once in one channel are both kept', async () => {
  const { send, stored } = bot();
  await Promise.all(
    ['parcels.csv', 'crates.csv'].map((name) => send(mention('', { files: [slack.share(name, PARCELS)] }))),
  );
  const { text } = await send(mention('list files'));
  expect([/parcels: 4/.test(text), /crates: 4/.test(text), stored().length]).toEqual([true, true, 3]);
});

test('"what data do you have" lists the tables with their age', async () => {
  const { send, share } = bot();
  await share('parcels.csv', PARCELS);
  const later = { now: () => new Date(NOW.getTime() + 50 * 3600_000), data: async () => ({ ...dataset, asOf: NOW }) };
  expect((await send(direct('What data do you have?'), later)).text).toBe(
    [
      'Shared here, and seen only here:',
      '• parcels: 4 rows, from parcels.csv, shared by U1 2 days ago',
      "The workspace's tables, updated 2 days ago:",
      '• tickets: 6 rows',
    ].join('\n'),
  );
});

test('"forget that file" removes it once the one who asked has confirmed', async () => {
  const { send, stored } = bot();
  const inThread = (text, fields = {}) => send(mention(text, { thread_ts: '1.1', ...fields }));
  await inThread('', { files: [slack.share('parcels.csv', PARCELS)] });
  await inThread('forget that file');
  expect((await inThread('no')).text).toBe('I have kept it.');
  const [confirm] = blockOf(await inThread('forget parcels'), 'actions').elements;
  expect((await send(press(confirm, { user: { id: 'U2', team_id: 'T1' } }))).text).toContain(
    'Only the person who asked',
  );
  expect(stored()).toHaveLength(2);
  expect((await send(press(confirm))).text).toBe('I have forgotten parcels.csv.');
  expect([stored(), (await inThread(COUNT)).text]).toEqual([[], expect.not.stringMatching(/4 parcels/)]);
  expect((await inThread('delete parcels.csv')).text).toBe('No file has been shared here.');
});

test('uploading, restoring and forgetting need the right to upload', async () => {
  const { send, share } = bot();
  await share('parcels.csv', FEWER);
  await share('parcels.csv', PARCELS);
  const reader = { policy: async () => ({ rules: [{ tables: 'all', may: [] }] }) };
  const files = [slack.share('parcels.csv', FEWER)];
  for (const request of [direct('', { files }), direct('restore parcels'), direct('forget that file')])
    expect((await send(request, reader)).text).toMatch(/^You may not add or remove files/);
  expect((await send(direct(COUNT), reader)).text).toMatch(/^4 parcels/);
});

describe('the token', () => {
  const onFile = (fault) => {
    slack.fault = ({ method }) => (method.startsWith('files-pri') ? fault : undefined);
  };

  test('follows no link or redirect to another host', async () => {
    const other = await startSlack();
    onTestFinished(() => other.close());
    const { say, share } = bot();
    const elsewhere = `${other.origin}/files-pri/F1/parcels.csv`;
    const file = { ...slack.share('parcels.csv', PARCELS), url_private_download: elsewhere };
    expect(await say('', { files: [file] })).toContain('not stored in Slack');
    onFile({ status: 302, headers: { location: elsewhere } });
    expect(await share('parcels.csv', PARCELS)).toMatch(/sent me on to 127.*Nothing was changed/);
    expect(other.calls).toEqual([]);
  });

  test('follows Enterprise Grid to its other file host', async () => {
    const file = slack.share('parcels.csv', PARCELS);
    const location = `${file.url_private_download.replace('files.', 'files-origin.')}?origin`;
    slack.fault = ({ method }) =>
      /^files-pri.*csv$/.test(method) ? { status: 302, headers: { location } } : undefined;
    expect(await bot().say(COUNT, { files: [file] })).toMatch(/^4 parcels/);
    const lookalike = location.replace('.com', '.com.example');
    expect([location, lookalike].map((each) => targetOf(new URL(each), undefined))).toEqual([location, undefined]);
  });

  test('that Slack answers with a login page gives an error, not a table', async () => {
    onFile({ error: 'missing_scope' });
    const { share, stored } = bot();
    expect([await share('parcels.csv', PARCELS), stored()]).toEqual([expect.stringContaining('files:read'), []]);
  });

  test('fetches no more than the limit, whatever size was claimed', async () => {
    const file = { ...slack.share('parcels.csv', Buffer.alloc(26 * 1024 * 1024, 'a\n')), size: 10 };
    expect(await bot().say('', { files: [file] })).toContain('limit of 25 MB');
  });

  test('is tried again when Slack is down', async () => {
    onFile({ status: 503 });
    const { accept, work } = bot().worker();
    const job = await accept(direct(COUNT, { files: [slack.share('parcels.csv', PARCELS)] }));
    expect(await work(job)).toBe(false);
    onFile(undefined);
    expect([await work(job, 2), slack.posts[0].text]).toEqual([true, expect.stringMatching(/^4 parcels/)]);
  });
});
