// Records a release's changes to rows with no key and to cells that it misread: npx tsx test/functions/merge/released/record.ts PARSLEY.js
// Never rewrite the recording of a release.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { record } from '../../../support/recording.ts';
import { FILES, NOW } from './files.ts';

const SAID = [
  'set qty of North Pen to 50',
  'set qty of North Pen to 60',
  'delete North Ink',
  'add stock with region "South", product "Glue" and qty 3',
  'delete West Pen',
  'set price of Q-1 to 2000',
  'raise the price of Q-3 by 10%',
  'set stage of Q-5 to Lost',
  'delete Q-4',
  'set court of fees with hours 5 to Elm',
  'set expiry date of L-1 to 2046-01-31',
  'push the expiry date of L-3 by 1 year',
  'delete L-4',
  'set sent date of P-2 to 2026-01-05',
  'delete P-3',
].map((text) => [text, 'yes']);

const { items } = await record(process.argv[2], FILES, SAID, NOW);
const journal = items.filter(({ pk }) => pk.S?.startsWith('journal'));
const recording = { script: 'test/functions/merge/released/record.ts', items: journal };
writeFileSync(join(import.meta.dirname, '0.1.0.generated.json'), `${JSON.stringify(recording, null, 1)}\n`);
