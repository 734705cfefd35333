/** The CPU time of turns in a workspace whose journal has many changes: npx tsx test/bench/journal.ts [ENTRIES] */
import type { Entry } from '../../domain/acts/journal.ts';
import { openData } from '../../functions/sources/open.ts';
import { appendEntry, PACK_SIZE, pack, readJournal } from '../../functions/store/journal.ts';
import { memoryStore } from '../../functions/store/memory.ts';
import { mergeEntry } from '../../functions/store/merging.ts';
import { COMPANY, NOON, worker } from '../support/workspace.ts';

const ENTRIES = Number(process.argv[2] ?? 100_000);
const REPEATS = 21;

const data = await openData(COMPANY);
const store = memoryStore();
const { rows } = await data.database.run({ sql: 'SELECT "Ticket ID", Hours FROM tickets', params: [] }, 1000);
const entries = Array.from({ length: ENTRIES }, (_, number): Entry => {
  const row = rows[number % rows.length] ?? [];
  const [name, before] = [String(row[0]), row[1] ?? null];
  if (number > 0) row[1] = number;
  const edit = { entity: 'tickets', table: 'tickets', key: { 'Ticket ID': name }, name };
  const at = new Date(NOON.getTime() - (ENTRIES - number) * 300_000).toISOString();
  const edits = [{ ...edit, before: { Hours: before }, after: { Hours: number } }];
  return { kind: 'change', edits, id: `m${number}`, user: 'U1', at, text: '', data: data.database.version };
});
entries[0] = await mergeEntry(store, data.database, { journal: [], patches: [] }, NOON);
for (const [number, entry] of entries.entries()) await appendEntry(store, number, entry);
for (let first = 0; first < ENTRIES; first += PACK_SIZE)
  await pack(store, first, entries.slice(first, first + PACK_SIZE));

async function time(label: string, repeats: number, work: () => Promise<unknown>): Promise<void> {
  const times: number[] = [];
  for (let run = 0; run < repeats; run++) {
    const start = process.cpuUsage();
    await work();
    const { user, system } = process.cpuUsage(start);
    times.push((user + system) / 1000);
  }
  console.log(`${label}: ${times.sort((a, b) => a - b)[repeats >> 1]?.toFixed(0)} ms`);
}

async function expecting(kind: string, { say }: ReturnType<typeof worker>, ...turns: string[]): Promise<void> {
  const reply = await say(...turns);
  if (reply.kind !== kind) throw new Error(`${turns[0]}: ${reply.text}`);
}

const bot = worker(data, store);
await time('first turn of a new worker', 1, () => expecting('answer', bot, 'how many tickets'));
await time('reading the entries alone', 1, () => readJournal(store, 0, true));
await time('a question', REPEATS, () => expecting('answer', bot, 'how many tickets'));
await time('a command, its yes and its undo', REPEATS, () =>
  expecting('done', bot, 'add 1 hour to T-2210', 'yes', 'undo'),
);
await time('who changed T-2210', REPEATS, () => expecting('answer', bot, 'who changed T-2210'));
await time('what changed today', REPEATS, () => expecting('answer', bot, 'what changed today'));
await data.close();
