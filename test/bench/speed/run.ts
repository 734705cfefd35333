// Prints the table of docs/performance.md: npm run bench [-- NAME...]
import { cpus, loadavg } from 'node:os';
import { type Row, scratch } from './measure.ts';

const BENCHMARKS: Record<string, () => Promise<Row[]>> = {
  warm: async () => (await import('./platform.ts')).warmTurn(),
  release: async () => (await import('./release.ts')).besideRelease(),
  cold: async () => (await import('./platform.ts')).coldStarts(),
  query: async () => (await import('./query.ts')).groupBy(),
  trends: async () => (await import('./trends.ts')).overTime(),
  tables: async () => (await import('./parsing.ts')).moreTables(),
  values: async () => (await import('./parsing.ts')).moreValues(),
  length: async () => (await import('./length.ts')).longerMessages(),
  growth: async () => (await import('./load.ts')).growth(),
  load: async () => (await import('./load.ts')).load(),
};

const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". They are ${Object.keys(BENCHMARKS).join(', ')}.`);
  process.exit(2);
}
process.env.PARSLEY_CACHE = `${scratch}/cache`;

const time = (ms: number) => (ms >= 1000 ? `${(ms / 1000).toFixed(1)} s` : `${ms.toFixed(ms < 100 ? 1 : 0)} ms`);

function line({ work, ours, baseline, against, most, memory, fault }: Row): string {
  const holds = !fault && ours <= baseline * most && (!memory || memory.peak <= memory.most);
  if (!holds) process.exitCode = 1;
  const within = (key: 'peak' | 'most') => (memory ? `, in ${Math.round(memory[key])} MB` : '');
  const verdict = holds ? 'yes' : `**no**${fault ? `: ${fault}` : ''}`;
  const ratio = `${(ours / baseline).toFixed(2)}×${within('peak')}`;
  return `| ${[work, time(ours), `${against}: ${time(baseline)}`, ratio, `${most}×${within('most')}`, verdict].join(' | ')} |`;
}

const machine = `${cpus().length} cores of an ${cpus()[0]?.model.trim()}`;
console.log(
  `Node ${process.versions.node} on ${machine}, with a load average of ${loadavg()[0].toFixed(1)} at the start.\n`,
);
console.log('| Work | Parsley | Baseline | Ratio | Target | Met |\n|---|---|---|---|---|---|');
for (const name of chosen.length > 0 ? chosen : Object.keys(BENCHMARKS))
  for (const row of await BENCHMARKS[name]()) console.log(line(row));
