import { absorb } from '../../domain/catalog/absorb.ts';
import { asWritten } from '../../domain/catalog/as-written.ts';
import type { Catalog } from '../../domain/catalog/catalog.ts';
import type { Database } from '../../domain/sql/database.ts';
import { forget, learn, type Taught, withWords, writtenFor } from '../../domain/teaching/words.ts';
import type { Saved } from '../../domain/team/saving.ts';
import { type CarriedOver, type Change, type Edit, type Entry, netOf, rowId } from '../../domain/workspace/journal.ts';
import type { Copy, EditableDatabase } from '../sources/edits.ts';
import { appendEntry, PACK_SIZE, pack, readJournal } from './journal.ts';
import type { Store } from './store.ts';

type Apply = (edits: readonly Edit[]) => Promise<Edit[] | undefined>;
type Made = Map<Change, readonly Edit[] | undefined>;

/** One worker's view of the workspace: the journal so far, and the data and words as it leaves them. */
export class Replica {
  readonly journal: Entry[] = [];
  words: readonly Taught[] = [];
  saved: readonly Saved[] = [];
  private readonly byMessage = new Map<string, Entry>();
  private readonly setAside = new Set<number>();
  /** Rows that were added to older data, under keys that this data has given to other rows. */
  private readonly displaced = new Set<string>();
  private kept = 0;
  private isNews = false;
  private copy: Copy | undefined;
  private readonly edits: Edit[] = [];
  private changed: { base: Catalog; catalog: Catalog; edits: number } | undefined;
  private worded: { base: Catalog; catalog: Catalog; words: readonly Taught[] } | undefined;
  private isCold = true;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly store: Store,
    private readonly source: EditableDatabase,
  ) {}

  get database(): Database {
    return this.copy?.database ?? this.source;
  }

  get carriedOver(): CarriedOver {
    return { kept: this.kept, setAside: this.setAside, isNews: this.isNews };
  }

  entryFor(message: string): Entry | undefined {
    return this.byMessage.get(message);
  }

  /** The same object until something has changed, since a new catalog needs a new lexicon. */
  catalogOver(base: Catalog, text = ''): Catalog {
    // A catalog read from live data has the earlier changes in it.
    if (this.changed?.base !== base)
      this.changed = { base, catalog: base, edits: this.source.copy ? 0 : this.edits.length };
    const catalog = absorb(this.changed.catalog, this.edits.slice(this.changed.edits));
    this.changed = { base, catalog, edits: this.edits.length };
    const needed = writtenFor(text, this.words, catalog);
    if (needed.length > 0) return withWords(asWritten(catalog, needed), this.words);
    if (this.worded?.base !== catalog || this.worded.words !== this.words)
      this.worded = { base: catalog, catalog: withWords(catalog, this.words), words: this.words };
    return this.worded.catalog;
  }

  async catchUp(): Promise<void> {
    const from = this.journal.length;
    const entries = await readJournal(this.store, from, this.isCold);
    this.isCold = false;
    if (entries.length > 0) await this.follow(from, entries);
  }

  /** Tries edits on the copy. Throws a `Misfit` if they cannot be made. */
  rehearse(edits: readonly Edit[]): Promise<Edit[]> {
    return this.inTurn(async () => (await this.ownCopy()?.rehearse(edits)) ?? [...edits]);
  }

  /** Says whether the place was still free. */
  async append(place: number, entry: Entry): Promise<boolean> {
    if (!(await appendEntry(this.store, place, entry))) return false;
    await this.follow(place, [entry]);
    const first = place + 1 - PACK_SIZE;
    if (first % PACK_SIZE === 0) await pack(this.store, first, this.journal.slice(first, place + 1)).catch(() => {});
    return true;
  }

  /** Turns may overlap in one process, and the copy has one transaction at a time. */
  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => {});
    return result;
  }

  private ownCopy(): Copy | undefined {
    this.copy ??= this.source.copy?.();
    return this.copy;
  }

  private follow(from: number, entries: readonly Entry[]): Promise<void> {
    return this.inTurn(async () => {
      const unseen = entries.slice(this.journal.length - from);
      const changes = unseen.filter((entry) => entry.kind === 'change');
      const made: Made = new Map();
      const copy = changes.length > 0 ? this.ownCopy() : undefined;
      await copy?.replay((apply) => this.replay(changes, apply, made));
      for (const entry of unseen) {
        if (entry.kind === 'teach') this.words = learn(this.words, entry.word);
        else if (entry.kind === 'forget') this.words = forget(this.words, entry.phrase);
        else if (entry.kind === 'save')
          this.saved = this.saved.filter(({ key }) => key !== entry.key).concat(entry.saved ?? []);
        else this.record(entry, copy ? made.get(entry) : entry.edits);
        this.byMessage.set(entry.id, entry);
        this.journal.push(entry);
      }
    });
  }

  /**
   * Changes that were made to this very data cannot misfit, so only where they leave each row matters, and each row is
   * written once. A run that has no such net effect is taken in halves.
   */
  private async replay(run: readonly Change[], apply: Apply, made: Made): Promise<void> {
    if (run.length < 2) {
      for (const change of run) made.set(change, await this.replayed(change, apply));
      return;
    }
    const isOwn = run.every(({ data }) => data === this.source.version);
    const net = isOwn ? netOf(run.flatMap(({ edits }) => edits)) : undefined;
    if (net && (await apply(net))) for (const change of run) made.set(change, change.edits);
    else
      for (const half of [run.slice(0, run.length >> 1), run.slice(run.length >> 1)])
        await this.replay(half, apply, made);
  }

  private async replayed(change: Change, apply: Apply): Promise<Edit[] | undefined> {
    const rows = change.data === this.source.version ? [] : change.edits.map((edit) => change.data + rowId(edit));
    const made = rows.some((row) => this.displaced.has(row)) ? undefined : await apply(change.edits);
    if (!made) for (const [i, row] of rows.entries()) if (!change.edits[i]?.before) this.displaced.add(row);
    return made;
  }

  private record(change: Change, made: readonly Edit[] | undefined): void {
    this.isNews = change.data !== this.source.version;
    if (!made) this.setAside.add(this.journal.length);
    else if (this.isNews) this.kept++;
    this.edits.push(...(made ?? []));
  }
}

const replicas = new WeakMap<Store, WeakMap<Database, Replica>>();

/** A replica is only a cache of the journal, and lasts as long as its data stays open. */
export function replicaOf(store: Store, database: EditableDatabase): Replica {
  const ofStore = replicas.get(store) ?? new WeakMap<Database, Replica>();
  const replica = ofStore.get(database) ?? new Replica(store, database);
  replicas.set(store, ofStore.set(database, replica));
  return replica;
}
