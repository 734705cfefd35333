import type { World } from '../../domain/access/world.ts';
import type { Message } from '../../domain/acts/scene.ts';
import {
  fileNamed,
  isSharedBy,
  REMOVED_DAYS,
  type Removed,
  restorable,
  type SharedFile,
  type Shelf,
  stemOf,
  versionsOf,
  withVersion,
} from '../../domain/acts/upload/shelf.ts';
import { findings, originsOf, provenance } from '../../domain/acts/upload/telling.ts';
import type { Attachment } from '../queue/job.ts';
import { inFolder } from '../scratch.ts';
import { DataError } from '../sources/error.ts';
import { untilWritten } from '../store/retrying.ts';
import { type Library, prefixOf, type Revision, type StoredShelf } from './library.ts';
import type { Arrival } from './reading.ts';
import { earlierExports } from './series.ts';

const MEGABYTE = 1024 * 1024;
export const LIMITS = { fileBytes: 25 * MEGABYTE, channelBytes: 50 * MEGABYTE, files: 20 };

/** One message's dealings with the shelf of its channel. */
export interface Filing {
  readonly library: Library;
  readonly channel: string;
  readonly id: string;
  readonly shelf: StoredShelf;
  readonly world: World;
}

export interface Filed {
  readonly shelf: Shelf;
  readonly text: string;
}

type Plan = Omit<Revision, 'id'>;

export const filedAlready = (shelf: Shelf, id: string): Filed | undefined => {
  const done = shelf.done.find((each) => each.id === id);
  return done && { shelf, text: done.text };
};

/** If another worker changes the shelf first, the plan is made again on what that one left. */
function carryOut(
  filing: Filing,
  plan: (files: readonly SharedFile[], removed: readonly Removed[]) => Plan | Promise<Plan>,
): Promise<Filed> {
  const { library, channel, id } = filing;
  let { shelf } = filing;
  return untilWritten(async () => {
    const removed = restorable(shelf, filing.world.now);
    if (!filedAlready(shelf, id))
      shelf =
        (await library.revise(channel, shelf, { id, removed, ...(await plan(shelf.files, removed)) })) ??
        (await library.shelfOf(channel));
    return filedAlready(shelf, id);
  });
}

function checkRoom(files: readonly SharedFile[]): void {
  if (files.length > LIMITS.files) throw new DataError(`I keep up to ${LIMITS.files} files here. Forget one first.`);
  if (files.reduce((sum, { current }) => sum + current.bytes, 0) > LIMITS.channelBytes)
    throw new DataError(`I keep up to ${LIMITS.channelBytes / MEGABYTE} MB of files here. Forget one first.`);
}

async function uploading(arrivals: readonly Arrival[], old: readonly SharedFile[], filing: Filing): Promise<Plan> {
  const { world } = filing;
  const versions = arrivals.map(({ version }) => version);
  const earlier = await earlierExports(arrivals, old, filing);
  const files = versions.reduce((all, version) => withVersion(all, version, earlier.get(version.name)), old);
  checkRoom(files);
  const headings = versions.map(({ name, hash }) => {
    const before = fileNamed(old, earlier.get(name) ?? name)?.current;
    if (!before || before.hash === hash) return `I have read ${name}, for use only here.`;
    return `I have read ${name}. It replaces ${provenance(before, world.now)}; "restore ${name}" brings that back.`;
  });
  const tell: Revision['tell'] = async (origins, dataset) => {
    const catalog = dataset?.catalog ?? { entities: [], links: [] };
    const held = versions.flatMap((version) => {
      const own = catalog.entities.filter((entity) =>
        originsOf(entity, catalog, { files, origins }).some(({ current }) => current === version),
      );
      if (own.length === 0) throw new DataError(`Cannot read ${version.name}: it has no table in it.`);
      return own;
    });
    const tables = [...new Set(held)];
    const guesses = (dataset?.guesses ?? []).filter((guess) => versions.some(({ name }) => guess.startsWith(name)));
    // A guess that answers rest on comes before one that is merely worth knowing.
    const caveats = tables.flatMap((table) => [table, ...table.attributes].map(({ caveat }) => caveat)).join();
    const isGrave = (guess: string): number => Number(caveats.includes(guess.slice(guess.indexOf(': ') + 2)));
    const sorted = guesses.toSorted((a, b) => isGrave(b) - isGrave(a));
    return [...headings, ...(await findings(tables, sorted, { ...world, ...dataset }))].join('\n');
  };
  return { files, arrivals, tell };
}

/** Stores all of the files, or none and throws a `DataError`. */
export function upload(
  filing: Filing,
  attachments: readonly Attachment[],
  { user, name: by = user }: Message,
  fetch: (attachment: Attachment, mostBytes: number) => Promise<Buffer>,
): Promise<Filed> {
  const twin = attachments.find(({ name }, i) => attachments.findIndex((a) => stemOf(a.name) === stemOf(name)) < i);
  if (twin) throw new DataError(`Two of those files would be the same table as ${twin.name}. Rename one.`);
  return inFolder(async (folder) => {
    const { arrival } = await import('./reading.ts');
    const arrivals: Arrival[] = [];
    for (const attachment of attachments) {
      const body = await fetch(attachment, LIMITS.fileBytes);
      const origin = { name: attachment.name, by, user, at: filing.world.now.toISOString() };
      arrivals.push(await arrival(folder, prefixOf(filing.channel), body, origin));
      checkRoom(arrivals.map(({ version }) => ({ current: version })));
    }
    return carryOut(filing, (files) => uploading(arrivals, files, filing));
  });
}

function holding(files: readonly SharedFile[], key: string): SharedFile {
  const file = files.find(({ current }) => current.key === key);
  if (!file) throw new DataError('That file has been replaced or forgotten since.');
  return file;
}

/** The two versions change places, so that restoring can be undone by restoring again. */
export function restore(filing: Filing, key: string): Promise<Filed> {
  return carryOut(filing, (old) => {
    const file = holding(old, key);
    const { current, previous } = file;
    if (!previous) throw new DataError(`I have no earlier version of ${current.name}.`);
    const files = old.map((each) => (each === file ? { current: previous, previous: current } : each));
    const text = `I have gone back to ${provenance(previous, filing.world.now)}. Restore it again to undo that.`;
    return { files, tell: async () => text };
  });
}

/** One's own versions are gone for good. Another's earlier one takes their place, and an admin only puts a file aside. */
export function forget(filing: Filing, key: string, sender: Message): Promise<Filed> {
  return carryOut(filing, (old, removed) => {
    const file = holding(old, key);
    const [left] = versionsOf(file).filter((version) => !isSharedBy(version, sender));
    const text = `I have forgotten ${file.current.name}.`;
    if (left && left === file.previous) {
      const files = old.map((each) => (each === file ? { current: left } : each));
      return { files, tell: async () => `${text} In its place is ${provenance(left, filing.world.now)}.` };
    }
    const aside = left ? [{ ...file, remover: sender.user, at: filing.world.now.toISOString() }] : [];
    const files = old.filter((each) => each !== file);
    return { files, removed: [...removed, ...aside].slice(-LIMITS.files), tell: async () => text };
  });
}

export function recover(filing: Filing, key: string, sender: Message): Promise<Filed> {
  return carryOut(filing, (old, removed) => {
    const file = removed.find(({ current }) => current.key === key);
    if (!file) throw new DataError(`I keep a file that an admin forgot for ${REMOVED_DAYS} days.`);
    const { remover, at, ...versions } = file;
    const { name, by } = file.current;
    if (remover !== sender.user && !versionsOf(file).some((version) => isSharedBy(version, sender)))
      throw new DataError(`Only ${by}, or the admin who had it forgotten, can restore ${name}.`);
    if (fileNamed(old, name)) throw new DataError(`Another ${name} has been shared here since.`);
    const files = [...old, versions];
    checkRoom(files);
    const text = `I have restored ${provenance(file.current, filing.world.now)}.`;
    return { files, removed: removed.filter((each) => each !== file), tell: async () => text };
  });
}
