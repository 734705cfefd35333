import { createHash } from 'node:crypto';
import { appendFile, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { inFolder } from '../scratch.ts';
import { readBytes } from '../sources/bytes.ts';
import type { Attributes } from '../store/attributes.ts';
import { StoreError } from '../store/store.ts';
import { isOwnKey, type Part, readBackup, writeBackup } from './format.ts';
import { type Holdings, isLasting, withHoldings } from './holdings.ts';

/** What was copied. */
export interface Tally {
  items: number;
  readonly files: string[];
}

const ATTEMPTS = 5;
const AT_ONCE = 16;

/** The same for equal items, in whatever order their attributes come. */
const digest = (item: Attributes): string =>
  createHash('sha256')
    .update(JSON.stringify(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1))))
    .digest('base64');

async function lastingIn(holdings: Holdings): Promise<Set<string>> {
  const found = new Set<string>();
  for await (const item of holdings.items()) if (isLasting(item)) found.add(digest(item));
  return found;
}

const isWithin = (some: ReadonlySet<string>, all: ReadonlySet<string>): boolean =>
  [...some].every((each) => all.has(each));

async function* partsOf(holdings: Holdings, scratch: string, tally: Tally, lasting: Set<string>): AsyncIterable<Part> {
  for await (const item of holdings.items()) {
    tally.items++;
    if (isLasting(item)) lasting.add(digest(item));
    yield { item };
  }
  const copy = join(scratch, 'file');
  for (const file of (await holdings.keys()).filter(isOwnKey)) {
    tally.files.push(file);
    await holdings.bucket.get(file, copy);
    yield { file, base64: '' };
    for await (const bytes of readBytes(copy)) yield { file, base64: bytes.toString('base64') };
  }
}

/**
 * A scan is no snapshot, and the bot may be at work. So what lasts is read again at the end, and if any of it has moved
 * the backup is made afresh. The file appears only once it is whole.
 */
export async function backUp(open: () => Promise<Holdings>, file: string): Promise<Tally> {
  const draft = `${file}.${process.pid}.part`;
  try {
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const [tally, before]: [Tally, Set<string>] = [{ items: 0, files: [] }, new Set()];
      const fault = await withHoldings(open(), (holdings) =>
        inFolder((scratch) => writeBackup(draft, partsOf(holdings, scratch, tally, before), new Date())).catch(
          (error: Error) => error,
        ),
      );
      // A file may have been replaced since the item that names it was read.
      if (fault && tally.files.length === 0) throw fault;
      const after = await withHoldings(open(), lastingIn);
      if (after.size !== before.size || !isWithin(after, before)) continue;
      if (fault) throw fault;
      await rename(draft, file);
      return tally;
    }
    throw new StoreError('The bot is changing too fast to back up. Try again at a quieter time.');
  } finally {
    await rm(draft, { force: true }).catch(() => {});
  }
}

/** Adds items whose keys are free. */
async function addAll(target: Holdings, items: AsyncIterable<Attributes> | Iterable<Attributes>): Promise<void> {
  const batch: Attributes[] = [];
  const flush = () => Promise.all(batch.splice(0).map(target.add));
  for await (const item of items) if (batch.push(item) === AT_ONCE) await flush();
  await flush();
}

async function* itemsOf(file: string): AsyncIterable<Attributes> {
  for await (const part of readBackup(file)) {
    if (!('item' in part)) return;
    yield part.item;
  }
}

/** Two journals cannot be joined, so a target may hold nothing lasting but what is to be added to it. */
async function checkRoom(target: Holdings, lasting: ReadonlySet<string>): Promise<void> {
  if (isWithin(await lastingIn(target), lasting)) return;
  throw new StoreError(
    `There are other changes, words, schedules or files in ${target.name}, and I overwrite nothing. Choose a new place.`,
  );
}

export async function keepItems(items: readonly Attributes[], target: Holdings): Promise<void> {
  await checkRoom(target, new Set(items.map(digest)));
  await addAll(target, items);
}

/** Nothing is written until the whole backup has been read, and nothing is overwritten. One that stopped can be run again. */
export function restore(file: string, open: () => Promise<Holdings>): Promise<Tally> {
  return inFolder(async (scratch) => {
    const [unpacked, lasting] = [new Map<string, string>(), new Set<string>()];
    let items = 0;
    for await (const part of readBackup(file)) {
      if ('item' in part) {
        items++;
        if (isLasting(part.item)) lasting.add(digest(part.item));
      } else {
        const path = unpacked.get(part.file) ?? join(scratch, String(unpacked.size));
        unpacked.set(part.file, path);
        await appendFile(path, part.base64, 'base64');
      }
    }
    return withHoldings(open(), async (target) => {
      await checkRoom(target, lasting);
      const present = new Set(await target.keys());
      const files = [...unpacked].filter(([key]) => !present.has(key));
      // Files go first, so that no item names one that is not there yet.
      for (const [key, path] of files) await target.bucket.put(key, path);
      await addAll(target, itemsOf(file));
      if (!isWithin(lasting, await lastingIn(target)))
        throw new StoreError(
          `The bot changed ${target.name} during the restore. Restore to a stack that is not in use.`,
        );
      return { items, files: files.map(([key]) => key) };
    });
  });
}
