// Records what a release stores about files that it does not reshape: npx tsx test/functions/sources/reshaped/record.ts PARSLEY.js
// Never rewrite the recording of a release.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { record } from '../../../support/recording.ts';
import { FILES, NOW } from './support.ts';

const SAID = [
  ['set Feb 2026 of Rent to 1000', 'yes', 'set Feb 2026 of Water to 31', 'yes'],
  ['dear means budget with Mar 2026 over 100', 'bill payer means owner'],
  ['total Jan 2026', 'save this as opener'],
  ['set price of sales with product Lids to 250', 'yes'],
  ['set hours of timesheet - Ben with job J3 to 16', 'yes'],
];

const recording = {
  script: 'test/functions/sources/reshaped/record.ts',
  ...(await record(process.argv[2], FILES, SAID, NOW)),
};
writeFileSync(join(import.meta.dirname, '0.1.0.generated.json'), `${JSON.stringify(recording, null, 1)}\n`);
