import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openSnapshot } from '../../../functions/sources/open.ts';
import { folderWith, opened } from '../data.ts';
import { DATA } from './requests.ts';

export const FIRST_WEIGHT = 100;
const NEWER_WEIGHT = 900;

/** Far from the numbers that pick an option, which could otherwise name another conversation's crate. */
export const crateOf = (index) => `C-${5000 + index}`;

/**
 * The source of the fault run's data. Each export has its rows in another order and one row of its own. The crate of a
 * conversation that has ended is by turns taken in, given a newer weight, or left to its changes.
 */
export async function exporter(count) {
  const tickets = readFileSync(join(DATA, 'tickets.csv'), 'utf8');
  const weights = Array(count).fill(FIRST_WEIGHT);
  const [ended, overridden] = [new Map(), new Set()];
  let [number, queue] = [0, Promise.resolve()];

  async function exported() {
    for (const [index, weight] of ended) {
      if (index % 3 === 0) weights[index] = weight;
      if (index % 3 === 1) weights[index] = NEWER_WEIGHT;
      if (index % 3 === 1) overridden.add(index);
    }
    const rows = [...weights.map((weight, index) => `${crateOf(index)},${weight}`), `C-${90_000 + number},1000`];
    const turn = (7 * number++) % rows.length;
    const crates = ['Crate ID,Weight', ...rows.slice(turn), ...rows.slice(0, turn).reverse()].join('\n');
    const { file, close } = await opened(folderWith({ 'tickets.csv': tickets, 'crates.csv': crates }));
    await close();
    return file;
  }
  const first = await exported();
  let published = first;

  /** As a deployed worker has it: the latest only once it looks, or has been made to ask. */
  function held(looks) {
    let [own, isDoubted] = [undefined, false];
    async function data() {
      if (own && (own.file === published || !(isDoubted || looks()))) return own;
      await own?.close();
      const dataset = await openSnapshot(published);
      async function isReplaced() {
        isDoubted = dataset.file !== published;
        return isDoubted;
      }
      [own, isDoubted] = [{ ...dataset, database: { ...dataset.database, isReplaced } }, false];
      return own;
    }
    return { data, close: async () => own?.close() };
  }

  function replace() {
    queue = queue.then(async () => {
      published = await exported();
    });
    return queue;
  }
  const expected = (index) => (overridden.has(index) ? NEWER_WEIGHT : ended.get(index));
  return { first, held, replace, ended, overridden, expected };
}
