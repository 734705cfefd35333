import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** One line of the table. Times are milliseconds. */
export interface Row {
  readonly work: string;
  readonly ours: number;
  readonly baseline: number;
  readonly against: string;
  /** The highest ratio that is allowed. */
  readonly most: number;
  readonly memory?: { readonly peak: number; readonly most: number };
  /** Why the time does not count, such as a wrong answer. */
  readonly fault?: string;
}

/** Holds what the benchmarks write, until the process ends. */
export const scratch = mkdtempSync(join(tmpdir(), 'parsley-bench-'));
process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const sum = (values: number[]) => values.reduce((total, each) => total + each, 0);

/** The milliseconds of processor time that all this process's threads have used, which other load hardly moves. */
export function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** The median time of each action. They take turns, so that other load on the machine falls on all alike. */
export async function race(
  actions: (() => unknown)[],
  rounds: number,
  warmUps = 1,
  clock = () => performance.now(),
): Promise<number[]> {
  const times = actions.map((): number[] => []);
  for (let round = -warmUps; round < rounds; round++) {
    const order = [...actions.keys()];
    for (const index of round % 2 ? order.reverse() : order) {
      const began = clock();
      await actions[index]();
      if (round >= 0) times[index].push(clock() - began);
    }
  }
  return times.map(median);
}

export const worstOf = (rows: Row[]): Row =>
  rows.find(({ fault }) => fault) ?? rows.toSorted((a, b) => b.ours / b.baseline - a.ours / a.baseline)[0];
