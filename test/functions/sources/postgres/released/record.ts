// Records what a release stores about PostgreSQL: npx tsx test/functions/sources/postgres/released/record.ts PARSLEY.js
// It needs PARSLEY_TEST_POSTGRES. Never rewrite the recording of a release.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startPostgres } from '../../../../support/postgres.ts';
import { record } from '../../../../support/recording.ts';
import { NOW, TABLES } from './tables.ts';

const SAID = [
  ['cards with term 1 mon', 'save this as alpha'],
  ['cards with term "1 year 2 mons"', 'save this as bravo'],
  ['cards with wait "00:10:00"', 'save this as charlie'],
  ['cards with wait not "1 day 02:20:00"', 'save this as delta'],
  ['cards with card id = 1,234,567,890,123,457', 'save this as echo'],
  ['cards with card id over 1,234,567,890,123,456', 'save this as foxtrot'],
  ['cards whose wait contains "day"', 'save this as golf'],
  ['brief means term 1 mon', 'vip means card id = 1,234,567,890,123,458'],
];

const server = await startPostgres();
await server.sql(TABLES);
const { items } = await record(process.argv[2], server.url, SAID, NOW).finally(server.stop);
const journal = items.filter(({ pk }) => pk.S?.startsWith('journal'));
const recording = { script: 'test/functions/sources/postgres/released/record.ts', items: journal };
writeFileSync(join(import.meta.dirname, '0.1.0.generated.json'), `${JSON.stringify(recording, null, 1)}\n`);
