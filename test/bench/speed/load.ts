import { execFileSync } from 'node:child_process';
import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { median, type Row, scratch } from './measure.ts';
import { orderLinesFile } from './order-lines.ts';
import { ORDERS, ordersFile } from './orders.ts';

const ROUNDS = 5;
const TENTH = ORDERS / 10;

type Load = readonly [way: 'parsley' | 'bare', file: string, rows: number];

// It is bundled as the product is, since compiling TypeScript would take more time and memory than a small load.
const SCRIPT = join(scratch, 'load-once.mjs');
symlinkSync(join(import.meta.dirname, '../../../node_modules'), join(scratch, 'node_modules'), 'junction');
buildSync({
  entryPoints: [join(import.meta.dirname, 'load-once.ts')],
  outfile: SCRIPT,
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
});

function once([way, file]: Load): { rows: number; ms: number; peak: number } {
  const folder = join(scratch, 'load');
  rmSync(folder, { recursive: true, force: true });
  return JSON.parse(execFileSync(process.execPath, [SCRIPT, way, file, folder], { encoding: 'utf8' }));
}

/** Two loads, taking turns. */
function beside(...loads: [ours: Load, baseline: Load]): Omit<Row, 'work' | 'against' | 'most'> {
  const rounds = Array.from({ length: ROUNDS }, () => loads.map(once));
  const [ours, baseline] = [0, 1].map((side) => median(rounds.map((round) => round[side].ms)));
  const isWhole = rounds.every((round) => round.every(({ rows }, side) => rows === loads[side][2]));
  const memory = { peak: Math.max(...rounds.map(([{ peak }]) => peak)), most: 500 };
  return { ours, baseline, memory, fault: isWhole ? undefined : 'rows were lost' };
}

export const load = (): Row[] =>
  Object.entries({ 'plain CSV': ordersFile(), 'an export of order lines': orderLinesFile(ORDERS) }).map(
    ([name, file]) => ({
      work: `Loading a million rows of ${name}, with all inference`,
      against: 'papaparse into SQLite, as text',
      most: 2,
      ...beside(['parsley', file, ORDERS], ['bare', file, ORDERS]),
    }),
  );

export function growth(): Row[] {
  const small: Load = ['parsley', orderLinesFile(TENTH), TENTH];
  const against = '100,000 rows of 8 columns';
  return [
    {
      work: 'Loading ten times the rows',
      against,
      most: 12,
      ...beside(['parsley', orderLinesFile(ORDERS), ORDERS], small),
    },
    {
      work: 'Loading ten times the columns',
      against,
      most: 12,
      ...beside(['parsley', orderLinesFile(TENTH, 80), TENTH], small),
    },
  ];
}
