/** Runs the examples of the docs as they are printed there. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { App, CfnOutput, Stack } from 'aws-cdk-lib';
import { Template } from 'aws-cdk-lib/assertions';
import { Vpc } from 'aws-cdk-lib/aws-ec2';
import { Key } from 'aws-cdk-lib/aws-kms';
import { Credentials, DatabaseInstance, DatabaseInstanceEngine } from 'aws-cdk-lib/aws-rds';
import { transformSync } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { open } from '../../cli/library.ts';
import { Parsley, snapshotOf } from '../../infra/parsley.ts';
import { folderWith, opened } from '../support/data.ts';
import { startPostgres } from '../support/postgres.ts';

const AsyncFunction = (async () => {}).constructor;

const examples = (page, language) =>
  [...readFileSync(`docs/${page}`, 'utf8').matchAll(/^```(\w+)\n(.*?)^```/gms)].flatMap(([, kind, code]) =>
    kind === language ? code : [],
  );

/** `given` stands for the example's imports and for what it takes to exist. Its files are those of a small team. */
function run(code, given) {
  const folder = folderWith({
    'tickets.csv': 'Ticket ID,Status,Priority\nT-1,Open,Urgent\nT-2,Open,Low\nT-3,Closed,Low\n',
    'words.yaml': 'tables: {tickets: {synonyms: case}}',
  });
  const placed = code
    .replace(/^import .*/gm, '')
    .replace(/'(tables|exports)'/, JSON.stringify(folder))
    .replace(`'words.yaml'`, JSON.stringify(join(folder, 'words.yaml')));
  return AsyncFunction(...Object.keys(given), transformSync(placed, { loader: 'ts' }).code)(...Object.values(given));
}

const [withFiles, withDatabase] = examples('deploy.md', 'ts');

test('the construct, with files', async () => {
  const stack = new Stack(new App(), 'Bot');
  await run(withFiles, { Parsley, snapshotOf, CfnOutput, stack });
  expect(Object.keys(Template.fromStack(stack).findOutputs('*'))).toEqual(['RequestUrl']);
});

test.for([
  ['CDK makes', false],
  ['RDS manages', true],
])('the construct, with a database in another stack whose secret %s under a key of its own', async ([, isManaged]) => {
  const app = new App();
  const [other, stack] = [new Stack(app, 'Data'), new Stack(app, 'Bot')];
  const vpc = new Vpc(other, 'Network');
  const database = new DatabaseInstance(other, 'Database', {
    engine: DatabaseInstanceEngine.POSTGRES,
    vpc,
    storageEncrypted: true,
    manageMasterUserPassword: isManaged,
    credentials: Credentials.fromUsername('owner', { encryptionKey: new Key(other, 'Key') }),
  });
  await run(withDatabase, { Parsley, stack, database, vpc });
  const template = Template.fromStack(stack);
  template.resourceCountIs('AWS::EC2::SecurityGroupIngress', 1);
  expect(JSON.stringify(template.findResources('AWS::IAM::Policy'))).toContain('kms:Decrypt');
  expect(other.dependencies).toEqual([]);
});

test('the library', async () => {
  const logged = [];
  await run(examples('library.md', 'ts')[0], { open, console: { log: (_, rows) => logged.push(...rows) } });
  expect(logged.map(([id]) => id)).toEqual(['T-1', 'T-2']);
});

test('the role and the comments for PostgreSQL', async () => {
  const server = await startPostgres();
  const role = `example_${process.pid}`;
  onTestFinished(() => server.sql(`DROP OWNED BY ${role}; DROP ROLE ${role}`).finally(server.stop));
  await server.sql('CREATE TABLE orders (amt int); CREATE TABLE customers (name text); CREATE TABLE acct (name text)');
  for (const sql of examples('postgresql.md', 'sql')) await server.sql(sql.replaceAll('parsley', role));
  const readable = `SELECT relname FROM pg_class WHERE relnamespace = 'public'::regnamespace
    AND has_table_privilege($1, oid, 'SELECT') ORDER BY 1`;
  expect(await server.sql(readable, [role])).toEqual([{ relname: 'customers' }, { relname: 'orders' }]);
  expect((await opened(server.url)).catalog.vocabulary.synonyms).toEqual([
    { phrase: 'order value', target: 'orders.amt' },
    { phrase: 'clients', target: 'acct' },
    { phrase: 'customers', target: 'acct' },
  ]);
});
