/** The CPU time of a change to a big table with no key, and of its merge: npx tsx test/bench/merge.ts [ROWS] */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inFolder } from '../../functions/scratch.ts';
import { openData } from '../../functions/sources/open.ts';
import { memoryStore } from '../../functions/store/memory.ts';
import { worker } from '../support/workspace.ts';

const ROWS = Number(process.argv[2] ?? 1_000_000);
const CHANGED = 400;
const REGIONS = ['North', 'South', 'East', 'West'];

const lineOf = (at: number): string =>
  [REGIONS[at % 4], `Part ${at >> 2}`, at % (ROWS / CHANGED) === 0 ? 'Faulty' : 'Sound', at % 97].join();

async function timed<T>(label: string, work: () => Promise<T>): Promise<T> {
  const start = process.cpuUsage();
  const result = await work();
  const { user, system } = process.cpuUsage(start);
  console.log(`${label}: ${((user + system) / 1000).toFixed(0)} ms`);
  return result;
}

await inFolder(async (folder) => {
  const [store, lines] = [memoryStore(), Array.from({ length: ROWS }, (_, at) => lineOf(at))];
  async function exported(name: string, heading: string, rows: readonly string[]) {
    writeFileSync(join(folder, name), `Region,Product,Grade,${heading}\n${rows.join('\n')}\n`);
    return openData(join(folder, name), { cacheDir: join(folder, 'cache') });
  }
  const first = await exported('stock-2026-03-02.csv', 'Qty', lines);
  const { say } = worker(first, store);
  await say('set the qty of faulty stock to 500');
  const { kind, text } = await timed(`The first change, of ${CHANGED} rows`, () => say('yes'));
  if (kind !== 'done') throw new Error(text);
  await first.close();

  const second = await exported('stock-2026-03-09.csv', 'Quantity', lines.toReversed());
  const { select } = worker(second, store);
  await timed('The merge', () => select('SELECT 1'));
  const [[kept]] = await select(`SELECT count(*) FROM "stock-2026-03-09" WHERE Quantity = 500 AND Grade = 'Faulty'`);
  await second.close();
  if (kept !== CHANGED) throw new Error(`${kept} rows are changed`);
});
