// Writes each set's files and its reference database: npx tsx test/bench/exports/generate.ts [NAME...]
import { join } from 'node:path';
import { exportSets, writeSet } from './sets.ts';

const named = process.argv.slice(2);
for (const name of named.length > 0 ? named : exportSets()) await writeSet(name, join(import.meta.dirname, name));
