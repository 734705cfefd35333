import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { CreateBucketCommand, S3Client } from '@aws-sdk/client-s3';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { settingsFrom } from '../../../cli/arguments.ts';
import { backup, restoreBackup } from '../../../cli/keeping/backup.ts';
import { exportWorkspace } from '../../../cli/keeping/export.ts';
import { openSession } from '../../../cli/session.ts';
import { EMPTY_SHELF } from '../../../domain/acts/upload/shelf.ts';
import { folderAsItStands, folderHoldings } from '../../../functions/backup/folder.ts';
import { withHoldings } from '../../../functions/backup/holdings.ts';
import { backUp, restore } from '../../../functions/backup/transfer.ts';
import { NAMES } from '../../../functions/sources/dataset.ts';
import { writeSnapshot } from '../../../functions/sources/open.ts';
import { converse } from '../../../functions/store/converse.ts';
import { removeExpired } from '../../../functions/store/expiry.ts';
import { openFolder } from '../../../functions/store/folder.ts';
import { standInAccount } from '../../../functions/store/stand-in.ts';
import { NEVER } from '../../../functions/store/store.ts';
import { folderBucket } from '../../../functions/uploads/bucket.ts';
import { upload } from '../../../functions/uploads/filing.ts';
import { Library } from '../../../functions/uploads/library.ts';
import { PUBLISHED } from '../../../functions/uploads/published.ts';
import { folderWith, opened } from '../../support/data.ts';
import { startDynamo } from '../../support/dynamo.ts';
import { startQueue } from '../../support/sqs.ts';

let here: (name: string) => string;
beforeEach(() => {
  const folder = folderWith({
    'trees.csv': 'Tree,Height,Code\nOak,30,x1\nAsh,20,x2\nYew,40,x3\n',
    'words.yaml': 'version: 1\ntables: {trees: {columns: {Code: {hidden: true}}}}',
  });
  here = (name) => join(folder, name);
  vi.spyOn(console, 'log').mockImplementation(() => {});
  return () => void vi.restoreAllMocks().unstubAllEnvs();
});

const item = (sk: string, body = '', expiresAt = NEVER) => ({
  pk: { S: 'kind of a later release' },
  sk: { S: sk },
  expiresAt: { N: String(expiresAt) },
  novel: { L: [{ S: body }] },
});

async function stateWith(name: string, ...items) {
  await withHoldings(folderHoldings(here(name)), (holdings) => Promise.all(items.map(holdings.add)));
  return here(name);
}

const contentsOf = (state: string) =>
  withHoldings(folderAsItStands(state), async (holdings) => {
    const items = [];
    for await (const each of holdings.items()) items.push(each);
    const files = (await holdings.keys()).sort().map((key) => [key, readFileSync(join(state, key), 'base64')]);
    return { items, files };
  });

async function deployment() {
  const [dynamo, queue] = await Promise.all([startDynamo(), startQueue()]);
  onTestFinished(async () => void (await Promise.all([dynamo.close(), queue.close()])));
  const s3 = new S3Client({ ...standInAccount, endpoint: queue.endpoint, forcePathStyle: true });
  await s3.send(new CreateBucketCommand({ Bucket: 'files' }));
  const account = { AWS_ACCESS_KEY_ID: 'local', AWS_SECRET_ACCESS_KEY: 'local', AWS_REGION: 'us-east-1' };
  const endpoints = { AWS_ENDPOINT_URL_DYNAMODB: dynamo.endpoint, AWS_ENDPOINT_URL_S3: queue.endpoint };
  for (const [name, value] of Object.entries({ ...account, ...endpoints })) vi.stubEnv(name, value);
  return { table: dynamo.table, bucket: 'files' };
}

const run = (command, file: string, options) => command(here(file), settingsFrom(options), options);

test('a state folder in use becomes a deployment, and that a folder again, with nothing lost', async () => {
  const pages = ['a', 'b', 'c', 'd', 'e'].map((sort) => item(sort, sort.repeat(300_000)));
  const state = await stateWith('first', ...pages);
  await writeSnapshot(here('trees.csv'), { vocabulary: here('words.yaml') }, join(state, PUBLISHED.snapshot));
  writeFileSync(here('long'), Buffer.alloc(1_200_001, 'éab'));
  writeFileSync(here('empty'), '');
  writeFileSync(join(state, NAMES), '{}');
  await withHoldings(folderHoldings(state), async ({ bucket }) => {
    for (const name of ['long', 'empty']) await bucket.put(`uploads/C1/${name}`, here(name));
  });
  const session = await openSession(settingsFrom({ state, data: here('trees.csv') }));
  for (const text of ['delete Yew', 'yes', 'lofty means height over 25']) await session.say('c', { text, user: 'U1' });

  const stack = await deployment();
  await run(backup, 'one', { state }).finally(session.close);
  await run(restoreBackup, 'one', stack);
  await run(backup, 'two', stack);
  await run(restoreBackup, 'two', { state: here('second') });

  expect(await contentsOf(here('second'))).toEqual(await contentsOf(state));
  expect(readFileSync(join(here('second'), NAMES), 'utf8')).toBe('{}');
  expect(statSync(here('two')).mode & 0o777).toBe(0o600);
  const again = await openSession(settingsFrom({ state: here('second') }));
  onTestFinished(again.close);
  expect(await again.say('new', { text: 'how many lofty trees', user: 'U1' })).toMatchObject({ rows: [[1]] });
  expect(again.world().catalog.entities[0].attributes.map(({ column }) => column)).toEqual(['Tree', 'Height']);
  await expect(run(backup, 'two', stack)).rejects.toThrow('I overwrite nothing');
  await expect(run(backup, 'three', { ...stack, bucket: 'flies' })).rejects.toThrow('Cannot reach the bucket flies');
});

test("a deployment's changes are exported, those to a channel's files too", async () => {
  const [state, data] = [here('state'), here('trees.csv')];
  const folder = await openFolder(state);
  const [library, dataset] = [new Library(folder.store, folderBucket(state)), await opened(data)];
  const world = { ...dataset, now: new Date(), timeZone: 'UTC' };
  const filing = { library, channel: 'C1', id: 'm1', shelf: EMPTY_SHELF, world };
  const crates = async () => Buffer.from('Code,Value\nK1,$4.00\nK2,$6.00\n');
  const shared = await library.tablesOf('C1', (await upload(filing, [{ name: 'crates.csv' }], 'U1', crates)).shelf);
  for (const text of ['delete Ash', 'yes']) await converse(folder.store, 'c', { text, user: 'U1' }, world);
  for (const text of ['set the value of K2 to 7', 'yes'])
    await converse(shared.store, 'c', { text, user: 'U1' }, { ...world, ...shared.dataset });
  await Promise.all([library.close(), folder.close()]);

  const stack = await deployment();
  await run(backup, 'backup', { state });
  await run(restoreBackup, 'backup', stack);
  await expect(run(exportWorkspace, 'out', stack)).rejects.toThrow('Give --data too');
  await run(exportWorkspace, 'out', { ...stack, data });
  expect(readFileSync(here('out/trees.csv'), 'utf8')).toBe('Tree,Height,Code\nOak,30,x1\nYew,40,x3\n');
  expect(readFileSync(here('out/uploads/C1/crates.csv'), 'utf8')).toBe('Code,Value\nK1,$4.00\nK2,$7.00\n');
});

test('a restore finishes one that stopped, and never mixes two teams', async () => {
  const state = await stateWith('state', item('1'), item('2'));
  await backUp(() => folderAsItStands(state), here('backup'));
  const [begun, other] = [await stateWith('begun', item('2')), await stateWith('other', item('1', 'theirs'))];
  await restore(here('backup'), () => folderHoldings(begun));
  expect(await contentsOf(begun)).toEqual(await contentsOf(state));
  await expect(restore(here('backup'), () => folderHoldings(other))).rejects.toThrow('I overwrite nothing');
  expect((await contentsOf(other)).items).toEqual([item('1', 'theirs')]);
});

test('what changes during a backup is in it', async () => {
  const state = await stateWith('state', item('1'));
  let openings = 0;
  const open = async () => folderAsItStands(++openings === 2 ? await stateWith('state', item('2')) : state);
  expect(await backUp(open, here('backup'))).toEqual({ items: 2, files: [] });
});

const reworded = (change: (text: string) => string) => (bytes: Buffer) => gzipSync(change(String(gunzipSync(bytes))));

test.for([
  ['damaged', (bytes) => bytes.subarray(0, -6)],
  ['cut short', reworded((text) => text.replace(/.*"end".*\n/, ''))],
  ['cut short', reworded((text) => text.replace(/.*"item".*\n/, ''))],
  ['damaged', reworded((text) => text.replace(/.*"item".*/, '{"file":"uploads/../../out","base64":""}'))],
  ['from a newer Parsley', reworded((text) => text.replace('"parsleyBackup":1', '"parsleyBackup":2'))],
  ['not a Parsley backup', () => 'Tree,Height\n'],
] as const)('nothing is restored from a file that is %s', async ([cause, spoil]) => {
  await backUp(async () => folderAsItStands(await stateWith('state', item('1'))), here('backup'));
  writeFileSync(here('backup'), spoil(readFileSync(here('backup'))));
  await expect(restore(here('backup'), () => folderHoldings(here('new')))).rejects.toThrow(cause);
  expect(existsSync(here('new'))).toBe(false);
});

test('a mistyped folder gives no empty backup', async () => {
  await expect(run(backup, 'backup', { state: here('sttae') })).rejects.toThrow('no such file or folder');
  expect(readdirSync(here('.')).sort()).toEqual(['trees.csv', 'words.yaml']);
});

test('a state folder lets go of what has expired, and of nothing else', async () => {
  const state = await stateWith('state', item('gone', '', 999), item('soon', '', 1001), item('lasting'));
  const folder = await openFolder(state);
  await removeExpired(folder, new Date(1_000_000)).finally(folder.close);
  expect((await contentsOf(state)).items.map(({ sk }) => sk.S)).toEqual(['lasting', 'soon']);
});
