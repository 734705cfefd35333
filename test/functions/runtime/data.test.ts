import { join } from 'node:path';
import { CreateBucketCommand, S3Client } from '@aws-sdk/client-s3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { postgresUrl } from '../../../functions/runtime/postgres-url.ts';
import { writeSnapshot } from '../../../functions/sources/open.ts';
import { parseAddress } from '../../../functions/sources/postgres/address.ts';
import { standInAccount } from '../../../functions/store/stand-in.ts';
import { PUBLISHED, PUBLISHED_LIFETIME_MS } from '../../../functions/uploads/published.ts';
import { s3Bucket } from '../../../functions/uploads/s3.ts';
import { folderWith } from '../../support/data.ts';
import { startQueue } from '../../support/sqs.ts';

test('a PostgreSQL secret is a URL, or the JSON that RDS writes', () => {
  expect(postgresUrl('postgresql://reader:pw@db/sales')).toBe('postgresql://reader:pw@db/sales');
  expect(postgresUrl('{"username":"reader","password":"p@/#","host":"db","port":5433,"dbname":"sales"}')).toBe(
    'postgres://reader:p%40%2F%23@db:5433/sales?sslmode=verify-full',
  );
});

test('a secret that RDS manages is given its host, and any secret an authority', () => {
  const managed = '{"username":"reader","password":"p$&@"}';
  expect(() => postgresUrl(managed)).toThrow(/has no host/);
  const pem = '-----BEGIN CERTIFICATE-----\na+b/c=\n';
  expect(
    parseAddress(postgresUrl(managed, 'postgres://db:5433/sales?schemas=a&sslrootcert=ca.pem', pem)),
  ).toMatchObject({
    schemas: 'a',
    config: { host: 'db', port: 5433, database: 'sales', user: 'reader', password: 'p$&@', ssl: { ca: pem } },
  });
});

test.each(['hunter2', '{"password":"hunter2"}', 'null'])('the secret %s is refused without being quoted', (stored) => {
  expect(() => postgresUrl(stored)).toThrow(/^The PostgreSQL secret is neither(?!.*hunter2)/);
});

test('a running worker reads its access rules, and follows what is published, under the deployed vocabulary, and withdrawn', async () => {
  const { endpoint, close } = await startQueue();
  onTestFinished(close);
  const client = new S3Client({ ...standInAccount, endpoint, forcePathStyle: true });
  await client.send(new CreateBucketCommand({ Bucket: 'all' }));
  const bucket = s3Bucket(client, 'all');
  const folder = folderWith({
    'old.csv': 'Name\nAsh\n',
    'new.csv': 'Name,Verdict\nElm,Fell\n',
    words: 'tables: { new: { columns: { Verdict: { hidden: true } } } }',
    rules: '{"rules":[]}',
  });
  for (const name of ['old', 'new']) await writeSnapshot(join(folder, `${name}.csv`), {}, join(folder, name));
  for (const name of ['old', 'rules', 'words']) await bucket.put(name, join(folder, name));

  const account = { AWS_ACCESS_KEY_ID: 'local', AWS_SECRET_ACCESS_KEY: 'local', AWS_REGION: 'us-east-1' };
  const settings = {
    DATA_BUCKET: 'all',
    FILES_BUCKET: 'all',
    SNAPSHOT_KEY: 'old',
    ACCESS_KEY: 'rules',
    VOCABULARY_KEY: 'words',
  };
  for (const [name, value] of Object.entries({ ...account, ...settings, AWS_ENDPOINT_URL: endpoint, TMPDIR: folder }))
    vi.stubEnv(name, value);
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers().unstubAllEnvs());
  // The client of the copy that is loaded already was made before these settings.
  vi.resetModules();
  const { deployedData, deployedPolicy } = await import('../../../functions/runtime/data.ts');
  const tableAfter = async (ms) => {
    vi.advanceTimersByTime(ms);
    return (await deployedData()).catalog.entities[0].table;
  };

  expect([await deployedPolicy(), await tableAfter(0)]).toEqual([{ rules: [] }, 'old']);
  await bucket.put(PUBLISHED.snapshot, join(folder, 'new'));
  expect([await tableAfter(0), await tableAfter(PUBLISHED_LIFETIME_MS)]).toEqual(['old', 'new']);
  expect((await deployedData()).catalog.entities[0].attributes.map(({ column }) => column)).toEqual(['Name']);
  await bucket.remove(PUBLISHED.snapshot);
  expect(await tableAfter(PUBLISHED_LIFETIME_MS)).toBe('old');
});
