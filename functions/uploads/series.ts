import { rowsShared } from '../../domain/acts/change/merge/names/matching.ts';
import { tableShape } from '../../domain/acts/change/merge/names/shape.ts';
import { seriesOf } from '../../domain/acts/change/merge/names/wording.ts';
import { fileNamed, type SharedFile } from '../../domain/acts/upload/shelf.ts';
import type { Filing } from './filing.ts';
import type { Arrival } from './reading.ts';

const ENOUGH_SHARED = 0.5;

const seriesOfFile = (name: string): string => seriesOf(name.replace(/\.\w+$/, ''));

/**
 * For each new file that is a fresh export of one on the shelf, that one's name. `jobs-2026-03-09.csv` is one of
 * `jobs-2026-03-02.csv` if it has the same rows. With other rows, it is the next week's, and they make one table.
 */
export async function earlierExports(
  arrivals: readonly Arrival[],
  shelved: readonly SharedFile[],
  { library, channel }: Filing,
): Promise<Map<string, string>> {
  const found = new Map<string, string>();
  for (const { version } of arrivals.filter(({ version }) => !fileNamed(shelved, version.name))) {
    const isFree = (name: string): boolean =>
      ![...found.values()].includes(name) &&
      !fileNamed(
        arrivals.map((each) => ({ current: each.version })),
        name,
      );
    const old = shelved.findLast(
      ({ current: { name } }) => seriesOfFile(name) === seriesOfFile(version.name) && isFree(name),
    );
    if (!old) continue;
    const isFresh = await library.preview(
      channel,
      { files: [old, { current: version }], arrivals },
      (origins, dataset) => {
        const { made = [] } = dataset.catalog.written ?? {};
        const tables = [...(dataset.database.tables?.().values() ?? [])];
        const [before = [], now = []] = [old.current, version].map(({ name }) =>
          tables.filter((table) => origins[table.name] === name && made.every((each) => each.table !== table.name)),
        );
        const isJoined = made.some(({ from }) =>
          [before, now].every((own) => own.some(({ name }) => from.includes(name))),
        );
        return (
          !isJoined &&
          before.map(tableShape).some((shape) => now.some((table) => rowsShared(shape, table) >= ENOUGH_SHARED))
        );
      },
    );
    if (isFresh) found.set(version.name, old.current.name);
  }
  return found;
}
