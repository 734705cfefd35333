import { join } from 'node:path';
import { CreateBucketCommand, S3Client } from '@aws-sdk/client-s3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { publish } from '../../cli/publish.ts';
import { readContents } from '../../functions/sources/snapshot/format.ts';
import { inheritVocabulary } from '../../functions/sources/vocabulary/inherited.ts';
import { standInAccount } from '../../functions/store/stand-in.ts';
import { KEPT_VOCABULARY, PUBLISHED } from '../../functions/uploads/published.ts';
import { s3Bucket } from '../../functions/uploads/s3.ts';
import { folderWith, opened } from '../support/data.ts';
import { startQueue } from '../support/sqs.ts';

const STAFF = 'Name,Verdict,Salary\nAda Finch,Stays,91000\nBo Wren,Goes,72000\n';
const WORDS = 'tables: { staff: { columns: { Verdict: { hidden: true }, Name: { synonyms: moniker } } } }';
const columnsOf = ({ catalog }) => catalog.entities[0].attributes.map(({ column }) => column);

test('publishing keeps the last vocabulary until it is dropped, and lists what is held back', async () => {
  const { endpoint, close } = await startQueue();
  const client = new S3Client({ ...standInAccount, endpoint, forcePathStyle: true });
  await client.send(new CreateBucketCommand({ Bucket: 'files' }));
  const bucket = s3Bucket(client, 'files');
  const account = { AWS_ACCESS_KEY_ID: 'local', AWS_SECRET_ACCESS_KEY: 'local', AWS_REGION: 'us-east-1' };
  for (const [name, value] of Object.entries({
    ...account,
    AWS_ENDPOINT_URL: endpoint,
    AWS_EC2_METADATA_DISABLED: 'true',
  }))
    vi.stubEnv(name, value);
  const printed = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => void vi.unstubAllEnvs().restoreAllMocks());
  onTestFinished(close);

  const folder = folderWith({ 'staff.csv': STAFF, 'words.yaml': WORDS });
  async function published(options = {}) {
    await publish({ bucket: 'files', data: join(folder, 'staff.csv'), ...options });
    const file = join(folderWith(), 'snapshot');
    await bucket.get(PUBLISHED.snapshot, file);
    return columnsOf(readContents(file));
  }
  const vocabulary = join(folder, 'words.yaml');
  const [all, some] = [
    ['Name', 'Verdict', 'Salary'],
    ['Name', 'Salary'],
  ];
  expect([await published(), await published({ vocabulary }), await published()]).toEqual([all, some, some]);
  expect(printed.mock.lastCall[0]).toMatch(/last published.*\nHeld back in Slack:\n {2}staff.Salary \(pay\)/);

  const renamed = join(folderWith({ 'staff.csv': STAFF.replace('Verdict', 'Outcome') }), 'staff.csv');
  expect(await published({ data: renamed })).toEqual(some);
  const other = join(folderWith({ 'kilns.csv': 'Kiln,Heat\nK1,900\n' }), 'kilns.csv');
  await expect(published({ data: other })).rejects.toThrow(/staff/);
  const lacking = join(folderWith({ 'staff.csv': 'Name,Salary,Call\nCy Lark,5,Goes\n' }), 'staff.csv');
  await expect(published({ data: lacking })).rejects.toThrow(
    /^the vocabulary that was last published, line 1: .*\nNothing was/,
  );
  // As version 0.1.0 left the bucket.
  await bucket.remove(KEPT_VOCABULARY);
  await expect(published()).rejects.toThrow(/--no-vocabulary/);
  expect([await published({ 'no-vocabulary': true }), await published()]).toEqual([all, all]);
});

test('the deployed vocabulary hides its columns though its words no longer fit, or else the data is refused', async () => {
  const inherited = async (csv) =>
    columnsOf(await inheritVocabulary(await opened(folderWith({ 'staff.csv': csv })), WORDS, 'words'));
  expect(await inherited(STAFF.replace('Name', 'Person'))).toEqual(['Person', 'Salary']);
  await expect(inherited(STAFF.replace('Verdict', 'Outcome'))).rejects.toThrow(/Verdict/);
});
