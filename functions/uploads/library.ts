import { randomUUID } from 'node:crypto';
import { copyFile, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { EMPTY_SHELF, keysOf, type SharedFile, type Shelf } from '../../domain/acts/upload/shelf.ts';
import { inFolder, scratchFolder } from '../scratch.ts';
import { type Dataset, openSnapshot } from '../sources/open.ts';
import { type Key, NEVER, type Store, StoreError } from '../store/store.ts';
import type { Bucket } from './bucket.ts';
import type { Arrival } from './reading.ts';

/** Raise this whenever an older release could misread a shelf. */
const FORMAT = 1;
/** An old message that is edited must not share its file again. Only a redelivery needs its words. */
const REMEMBERED = { messages: 30, texts: 2 };
const OPEN_CHANNELS = 4;

export interface StoredShelf extends Shelf {
  readonly revision?: string;
}

/** A channel's tables, and the store in which their journal is the only one. */
export interface Opened {
  readonly dataset: Dataset;
  readonly store: Store;
}

/** What one message does to a shelf. */
export interface Revision {
  readonly id: string;
  readonly files: readonly SharedFile[];
  readonly removed?: Shelf['removed'];
  readonly arrivals?: readonly Arrival[];
  /** What to tell the user, given the tables as they will be. */
  tell(origins: Shelf['origins'], dataset: Dataset | undefined): Promise<string>;
}

const keyOf = (channel: string): Key => ({ partition: `files#${channel}`, sort: 'shelf' });

/** The channel whose shelf a partition holds, if it holds one. */
export const channelOf = (partition: string): string | undefined => /^files#([^#]+)$/.exec(partition)?.[1];

export const prefixOf = (channel: string): string => `uploads/${channel.replace(/\W/g, '_')}`;

function scoped(store: Store, scope: string): Store {
  const within = (key: Key): Key => ({ ...key, partition: `${scope}#${key.partition}` });
  return {
    get: (key) => store.get(within(key)),
    put: (key, item, replacing) => store.put(within(key), item, replacing),
    list: (partition, from, to) => store.list(`${scope}#${partition}`, from, to),
    increment: (key, expiresAt) => store.increment(within(key), expiresAt),
  };
}

/** The files that have been shared with the bot: their bytes in the bucket, and a list for each channel in the store. */
export class Library {
  private readonly open = new Map<string, { key: string; opened: Promise<Opened & { close(): Promise<void> }> }>();

  constructor(
    private readonly store: Store,
    private readonly bucket: Bucket,
  ) {}

  async shelfOf(channel: string): Promise<StoredShelf> {
    const item = await this.store.get(keyOf(channel));
    if (!item) return EMPTY_SHELF;
    if (item.format > FORMAT)
      throw new StoreError('A newer version of Parsley listed the files here. Upgrade to go on.');
    return { ...JSON.parse(item.body), revision: item.revision };
  }

  /** Where the journal of a shelf's files is the only one. */
  storeOf(channel: string, { journal }: Shelf): Store {
    return scoped(this.store, `files#${channel}#${journal}`);
  }

  /** The channels last used stay open. */
  async tablesOf(channel: string, shelf: Shelf): Promise<Opened | undefined> {
    const key = shelf.snapshot;
    const known = this.open.get(channel);
    if (known?.key !== key) void this.release(channel);
    if (!key) return undefined;
    const entry = known?.key === key ? known : { key, opened: this.fetch(channel, key, this.storeOf(channel, shelf)) };
    this.open.delete(channel);
    this.open.set(channel, entry);
    const [oldest = ''] = this.open.keys();
    if (this.open.size > OPEN_CHANNELS) void this.release(oldest);
    return entry.opened.catch((error) => {
      if (this.open.get(channel) === entry) this.open.delete(channel);
      throw error;
    });
  }

  /**
   *     read the files --1-- store them and their snapshot --2-- one conditional write --3-- remove what is left over
   *
   * Until 3 every reader sees the old tables, and from then on the new. Gives nothing if the shelf has moved meanwhile.
   */
  revise(channel: string, old: StoredShelf, revision: Revision): Promise<Shelf | undefined> {
    const { id, files, removed = [], arrivals = [], tell } = revision;
    return inFolder(async (folder) => {
      const built = files.length > 0 ? await this.build(folder, channel, files, arrivals) : undefined;
      const origins = built?.origins ?? {};
      const dataset = built && (await openSnapshot(built.path));
      const text = await tell(origins, dataset).finally(() => dataset?.close());

      const added = [...arrivals.map(({ version, path }) => ({ key: version.key, path })), ...(built ? [built] : [])];
      await Promise.all(added.map(({ key, path }) => this.bucket.put(key, path)));
      // What was said of a file is forgotten with it.
      const worded = files.length < old.files.length ? [] : old.done.slice(-REMEMBERED.texts);
      const earlier = old.done.map((each) =>
        worded.includes(each) ? each : { ...each, text: 'That was done earlier.' },
      );
      const done = [...earlier, { id, text }].slice(-REMEMBERED.messages);
      const journal = built || removed.length > 0 ? (old.journal ?? randomUUID()) : undefined;
      const shelf = { files, ...(removed.length > 0 && { removed }), snapshot: built?.key, origins, journal, done };
      const item = { format: FORMAT, revision: randomUUID(), expiresAt: NEVER, body: JSON.stringify(shelf) };
      const isSaved = await this.store.put(keyOf(channel), item, old.revision);
      // A write whose reply was lost, and that another has since overtaken, also reads as not saved.
      const kept = keysOf(isSaved ? shelf : await this.shelfOf(channel));
      const spare = [...keysOf(isSaved ? old : EMPTY_SHELF), ...added.map(({ key }) => key)];
      await Promise.allSettled(spare.filter((key) => !kept.includes(key)).map((key) => this.bucket.remove(key)));
      return isSaved ? shelf : undefined;
    });
  }

  /** Looks at the tables that some files would give, and stores nothing. */
  preview<T>(
    channel: string,
    { files, arrivals = [] }: Pick<Revision, 'files' | 'arrivals'>,
    look: (origins: Shelf['origins'], dataset: Dataset) => T,
  ): Promise<T> {
    return inFolder(async (folder) => {
      const { origins, path } = await this.build(folder, channel, files, arrivals);
      const dataset = await openSnapshot(path);
      try {
        return look(origins, dataset);
      } finally {
        await dataset.close();
      }
    });
  }

  async close(): Promise<void> {
    await Promise.all([...this.open.keys()].map((channel) => this.release(channel)));
  }

  private async build(folder: string, channel: string, files: readonly SharedFile[], arrivals: readonly Arrival[]) {
    const fetch: Bucket['get'] = (key, file) => {
      const fresh = arrivals.find(({ version }) => version.key === key);
      return fresh ? copyFile(fresh.path, file) : this.bucket.get(key, file);
    };
    return (await import('./reading.ts')).build(folder, prefixOf(channel), files, fetch);
  }

  private async fetch(channel: string, key: string, store: Store): Promise<Opened & { close(): Promise<void> }> {
    const folder = scratchFolder('files');
    const clear = () => rm(folder, { recursive: true, force: true });
    try {
      const file = join(folder, basename(key));
      await this.bucket.get(key, file);
      const opened = await openSnapshot(file);
      const isReplaced = async () => (await this.shelfOf(channel)).snapshot !== key;
      const dataset = { ...opened, database: { ...opened.database, isReplaced } };
      return { dataset, store, close: () => dataset.close().then(clear) };
    } catch (error) {
      await clear();
      throw error;
    }
  }

  private async release(channel: string): Promise<void> {
    const known = this.open.get(channel);
    this.open.delete(channel);
    await known?.opened.then(({ close }) => close()).catch(() => {});
  }
}
