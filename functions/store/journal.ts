import { randomUUID } from 'node:crypto';
import { gunzipSync, gzipSync } from 'node:zlib';
import type { Outcome } from '../../domain/acts/change/merge/carrying.ts';
import type { Entry, Merge } from '../../domain/acts/journal.ts';
import { type Item, type Key, NEVER, type Store, StoreError } from './store.ts';

/** Raise this whenever an older release could misread an entry. Format 1 has no merges, and no traces on its edits. */
const FORMAT = 2;
/** DynamoDB takes items of up to 400 KB. */
export const LARGEST_BODY = 350_000;
export const PACK_SIZE = 500;

const sortOf = (number: number): string => String(number).padStart(12, '0');

const lasting = (body: string, revision: string): Item & { revision: string } => ({
  format: FORMAT,
  revision,
  expiresAt: NEVER,
  body,
});

const zipped = (text: string): string => gzipSync(text).toString('base64');
const unzipped = (body: string): string =>
  body.startsWith('{') ? body : gunzipSync(Buffer.from(body, 'base64')).toString();

export function bodyOf(entry: Entry): string {
  const text = JSON.stringify(entry);
  return Buffer.byteLength(text) <= LARGEST_BODY ? text : zipped(text);
}

/** Skipping an entry would leave this worker with other data than the rest, so one that cannot be read stops it. */
function decoded<Body>(item: Item, sort: string): Body {
  if (item.format > FORMAT) throw new StoreError('A newer version of Parsley wrote to the journal. Upgrade to go on.');
  try {
    return JSON.parse(unzipped(item.body));
  } catch {
    throw new StoreError(`Entry ${Number(sort)} of the journal is damaged. Restore the table from its backup.`);
  }
}

async function readEntries(store: Store, from: number, to = 10 ** 12 - 1): Promise<Entry[]> {
  const items = await store.list('journal', sortOf(from), sortOf(to));
  return items.map(({ sort, item }, index) => {
    if (Number(sort) !== from + index) throw new StoreError(`Entry ${from + index} of the journal is missing.`);
    return decoded<Entry>(item, sort);
  });
}

/** The entries from a number on. A worker that has seen nothing yet takes most of them from packs. */
export async function readJournal(store: Store, from: number, isCold: boolean): Promise<Entry[]> {
  const runs: Entry[][] = [];
  let next = from;
  const add = (entries: Entry[]): void => {
    runs.push(entries);
    next += entries.length;
  };
  for (const { sort, item } of isCold ? await store.list('journal-packs', sortOf(from), sortOf(10 ** 12 - 1)) : []) {
    if (Number(sort) > next) add(await readEntries(store, next, Number(sort) - 1));
    add(decoded<Entry[]>(item, sort));
  }
  add(await readEntries(store, next));
  return runs.flat();
}

/** One conditional write decides who has a place in the journal. */
export function appendEntry(store: Store, number: number, entry: Entry): Promise<boolean> {
  return store.put({ partition: 'journal', sort: sortOf(number) }, lasting(bodyOf(entry), randomUUID()), undefined);
}

/** Copies a run of entries into few items. A pack only saves time, so a missing one does no harm. */
export async function pack(store: Store, first: number, entries: readonly Entry[]): Promise<void> {
  const body = zipped(JSON.stringify(entries));
  if (body.length <= LARGEST_BODY) {
    await store.put({ partition: 'journal-packs', sort: sortOf(first) }, lasting(body, 'pack'), undefined);
  } else if (entries.length > 1) {
    const half = Math.ceil(entries.length / 2);
    await pack(store, first, entries.slice(0, half));
    await pack(store, first + half, entries.slice(half));
  }
}

const partKey = (merge: string, part: number): Key => ({ partition: 'journal-merges', sort: `${merge}#${part}` });

/** An outcome may be of any size, and so lies beside the journal. Gives the number of its parts. */
export async function writeOutcome(store: Store, merge: string, outcome: Outcome): Promise<number> {
  const body = zipped(JSON.stringify(outcome));
  const parts = Math.ceil(body.length / LARGEST_BODY);
  for (let part = 0; part < parts; part++) {
    const text = body.slice(part * LARGEST_BODY, (part + 1) * LARGEST_BODY);
    await store.put(partKey(merge, part), lasting(text, 'part'), undefined);
  }
  return parts;
}

export async function readOutcome(store: Store, { id, parts }: Merge): Promise<Outcome> {
  const items = await Promise.all(Array.from({ length: parts }, (_, part) => store.get(partKey(id, part))));
  try {
    return JSON.parse(unzipped(items.map((item) => item?.body).join('')));
  } catch {
    throw new StoreError("The journal's last merge is damaged. Restore the table from its backup.");
  }
}

/** Whether anything is stored about files, which a fresh export could replace. */
export const isOfFiles = async (store: Store): Promise<boolean> =>
  (await readEntries(store, 0, 0))[0]?.data !== undefined;
