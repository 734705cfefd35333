// Records what a release stores about files that it does not reshape: npx tsx test/functions/sources/reshaped/record.ts PARSLEY.js
// Never rewrite the recording of a release.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DynamoDBClient, ScanCommand } from '@aws-sdk/client-dynamodb';
import { standInAccount, startDynamo } from '../../../../functions/store/embedded.ts';
import { FILES, NOW } from './support.ts';

const SAID = [
  ['set Feb 2026 of Rent to 1000', 'yes', 'set Feb 2026 of Water to 31', 'yes'],
  ['dear means budget with Mar 2026 over 100', 'bill payer means owner'],
  ['total Jan 2026', 'save this as opener'],
  ['set price of sales with product Lids to 250', 'yes'],
  ['set hours of timesheet - Ben with job J3 to 16', 'yes'],
];

const [data, state] = ['data', 'state'].map((name) => mkdtempSync(join(tmpdir(), `parsley-${name}-`)));
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(data, name), text);
const run = (input: string, ...words: string[]): string =>
  execFileSync('node', [process.argv[2], ...words, '--data', data, '--now', NOW.toISOString()], {
    input,
    encoding: 'utf8',
  });

const lines = SAID.flatMap((texts, at) =>
  texts.map((text) => JSON.stringify({ conversation: `c${at}`, user: 'U1', text })),
);
for (const reply of run(lines.join('\n'), 'chat', '--json', '--state', state).trim().split('\n'))
  console.log(JSON.parse(reply).text);

const dynamo = await startDynamo(state);
const client = new DynamoDBClient({ ...standInAccount, endpoint: dynamo.endpoint });
const { Items: items } = await client.send(new ScanCommand({ TableName: dynamo.table }));
const recording = {
  script: 'test/functions/sources/reshaped/record.ts',
  items,
  vocabulary: run('', 'describe', '--yaml'),
};
writeFileSync(join(import.meta.dirname, '0.1.0.generated.json'), `${JSON.stringify(recording, null, 1)}\n`);
client.destroy();
await dynamo.close();
for (const folder of [data, state]) rmSync(folder, { recursive: true });
