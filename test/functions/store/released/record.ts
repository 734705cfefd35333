// Records conversations that wait for a reply: npx tsx test/functions/store/released/record.ts RELEASE/dist/parsley.js NAME
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { record } from '../../../support/recording.ts';
import { NOON } from '../../../support/workspace.ts';
import { FILES, WAITING } from './waiting.ts';

const [program, name] = process.argv.slice(2);
const { items } = await record(
  program,
  FILES,
  WAITING.map(([said]) => said),
  NOON,
);
writeFileSync(
  join(import.meta.dirname, `${name}.generated.json`),
  `${JSON.stringify({ script: 'test/functions/store/released/record.ts', items }, null, 1)}\n`,
);
