import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { messageOf, UsageError } from '../cli/errors.ts';
import { diff } from './record/diff.ts';
import { type RecordedTurn, take } from './record/take.ts';

const USAGE = `Usage: npm run record -- take NAME FILE... [--only TEXT] [--every N]
       npm run record -- diff NAME NAME`;

const pathOf = (name: string): string => resolve(import.meta.dirname, '../.records', `${name}.jsonl`);

function write(name: string, record: readonly RecordedTurn[]): void {
  mkdirSync(dirname(pathOf(name)), { recursive: true });
  writeFileSync(pathOf(name), record.map((turn) => JSON.stringify(turn)).join('\n'));
}

function read(name: string): RecordedTurn[] {
  const lines = readFileSync(pathOf(name), 'utf8').trim().split('\n');
  return lines.map((line) => JSON.parse(line));
}

async function run(): Promise<number> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { only: { type: 'string' }, every: { type: 'string', default: '1' } },
  });
  const [command, name, first, ...others] = positionals;
  if (name === undefined || first === undefined) throw new UsageError(USAGE);
  if (command === 'take') {
    const record = await take([first, ...others], { only: values.only, every: Number(values.every) });
    if (record.length === 0) throw new UsageError('No case is selected, so nothing was recorded.');
    write(name, record);
    console.log(`Recorded ${record.length} turns in ${pathOf(name)}.`);
    return 0;
  }
  if (command !== 'diff' || others.length > 0) throw new UsageError(USAGE);
  const { changed, lines } = diff(read(name), read(first));
  console.log(lines.join('\n'));
  return changed > 0 ? 1 : 0;
}

process.exitCode = await run().catch((error) => {
  console.error(messageOf(error));
  return 2;
});
