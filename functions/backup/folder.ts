import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { scratchFolder } from '../scratch.ts';
import { NAMES } from '../sources/dataset.ts';
import { causeOf } from '../sources/error.ts';
import type { Attributes } from '../store/attributes.ts';
import { FILE_FOLDERS, ITEMS, openFolder } from '../store/folder.ts';
import { StoreError } from '../store/store.ts';
import { folderBucket, UNFINISHED } from '../uploads/bucket.ts';
import { type Holdings, itemsIn, withHoldings } from './holdings.ts';
import { keepItems } from './transfer.ts';

const ATTEMPTS = 20;

const keysIn = (folder: string): string[] =>
  FILE_FOLDERS.filter((part) => existsSync(join(folder, part)))
    .flatMap((part) => readdirSync(join(folder, part), { recursive: true }).map((name) => join(part, String(name))))
    .concat(NAMES)
    .filter((path) => !path.endsWith(UNFINISHED) && statSync(join(folder, path), { throwIfNoEntry: false })?.isFile())
    .map((path) => path.replaceAll(sep, '/'));

async function holdingsOf(folder: string, items: string): Promise<Holdings> {
  const { client, table, close } = await openFolder(items);
  return {
    name: folder,
    ...itemsIn(client, table),
    bucket: folderBucket(folder),
    keys: async () => keysIn(folder),
    close,
  };
}

export const folderHoldings = (folder: string): Promise<Holdings> => holdingsOf(folder, folder);

export const keepInFolder = (items: readonly Attributes[], folder: string): Promise<void> =>
  withHoldings(folderHoldings(folder), (target) => keepItems(items, target));

/** LevelDB only appends to its log, and notes all else in its manifest. So a copy is sound if that has not moved meanwhile. */
async function copyItems(from: string, to: string): Promise<void> {
  const names = () => readdirSync(from).filter((name) => !/^(LOCK|LOG)/.test(name));
  const layout = () => names().map((name) => (name.endsWith('.log') ? name : name + statSync(join(from, name)).size));
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    rmSync(to, { recursive: true, force: true });
    mkdirSync(to);
    try {
      const before = layout().join();
      for (const name of names()) copyFileSync(join(from, name), join(to, name));
      if (layout().join() === before) return;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    }
    await sleep(100);
  }
  throw new Error('it keeps changing');
}

/** For reading. It works on a copy of the items, so the folder may be in use, full or read-only. */
export async function folderAsItStands(folder: string): Promise<Holdings> {
  const scratch = scratchFolder('items');
  const clear = () => rmSync(scratch, { recursive: true, force: true });
  try {
    if (!readdirSync(folder).includes(ITEMS)) throw new Error('Parsley has kept nothing there');
    await copyItems(join(folder, ITEMS), join(scratch, ITEMS));
    const holdings = await holdingsOf(folder, scratch);
    return { ...holdings, close: () => holdings.close().finally(clear) };
  } catch (error) {
    clear();
    throw new StoreError(`Cannot read the state in ${folder}: ${causeOf(error).replace(/\.?$/, '.')}`);
  }
}
