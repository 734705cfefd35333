// Records what a release stores about cells that it does not convert: npx tsx test/functions/sources/converted/record.ts PARSLEY.js
// Never rewrite the recording of a release.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { record } from '../../../support/recording.ts';
import { FILES, NOW } from './support.ts';

const SAID = [
  ['set amount cents of Porch to 2000', 'yes', 'set discount of Porch to 0.4', 'yes'],
  ['set created of Porch to 1767693600', 'yes', 'set closed at of Porch to 2026-02-01 02:00', 'yes'],
  ['set balance of Porch to "30.00 Cr"', 'yes', 'add a job Patio with balance "8.00 Cr"', 'yes'],
  ['set duration of Noon to "03:00:00"', 'yes', 'delete the shift Dusk', 'yes'],
  ['jobs with amount cents over 1000', 'save this as alpha'],
  ['jobs with discount over 0.2', 'save this as bravo'],
  ['jobs with created over 1767434400', 'save this as charlie'],
  ['jobs with created between 1767261600 and 1767434400', 'save this as delta'],
  ['jobs with balance "100.00 Cr"', 'save this as echo'],
  ['shifts with duration "01:30:00"', 'save this as foxtrot'],
  ['jobs closed on 7 January 2026', 'save this as golf'],
  ['jobs whose balance contains "Cr"', 'save this as hotel'],
  ['swift means duration "00:45:00"', 'basic means amount cents 300', 'prepaid means balance "100.00 Cr"'],
  ['dear means jobs with amount cents over 5000'],
  ['delete the job Gate', 'yes'],
];

const { items } = await record(process.argv[2], FILES, SAID, NOW);
const journal = items.filter(({ pk }) => pk.S?.startsWith('journal'));
const recording = { script: 'test/functions/sources/converted/record.ts', items: journal };
writeFileSync(join(import.meta.dirname, '0.1.0.generated.json'), `${JSON.stringify(recording, null, 1)}\n`);
