import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { median, type Row, scratch } from './measure.ts';
import { orderLinesFile } from './order-lines.ts';
import { ORDERS, ordersFile } from './orders.ts';

const ROUNDS = 3;
const TENTH = ORDERS / 10;

type Load = readonly [way: 'parsley' | 'bare', file: string, rows: number];

function once([way, file]: Load): { rows: number; ms: number; peak: number } {
  const folder = join(scratch, 'load');
  rmSync(folder, { recursive: true, force: true });
  const script = [join(import.meta.dirname, 'load-once.ts'), way, file, folder];
  return JSON.parse(execFileSync(process.execPath, [...process.execArgv, ...script], { encoding: 'utf8' }));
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
