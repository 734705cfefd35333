import { absorb } from '../../domain/acts/change/absorb.ts';
import { followRenames, followRows, type Outcome } from '../../domain/acts/change/merge/carrying.ts';
import { type Conflict, conflictsOf } from '../../domain/acts/change/merge/conflicts/conflict.ts';
import { withFormerNames, withFormerWords } from '../../domain/acts/change/merge/names/former.ts';
import { type Renames, renamedMeaning } from '../../domain/acts/change/merge/names/renames.ts';
import { folded } from '../../domain/acts/change/merge/rows/patches.ts';
import type { Edit, Entry } from '../../domain/acts/journal.ts';
import type { Saved } from '../../domain/acts/save/saved-questions.ts';
import { type Taught, withWords, wordsAfter, wordsOf, writtenFor } from '../../domain/acts/teach/words.ts';
import { asWritten } from '../../domain/catalog/as-written.ts';
import type { Catalog } from '../../domain/catalog/catalog.ts';
import type { Database } from '../../domain/sql/database.ts';
import { type EditableDatabase, isSnapshot } from '../sources/edits.ts';
import { appendEntry, PACK_SIZE, pack, readJournal, readOutcome } from './journal.ts';
import { mergeEntry } from './merging.ts';
import type { Store } from './store.ts';
import { WorkingCopy } from './working-copy.ts';

/** The journal's last merge. */
interface Merged {
  readonly place: number;
  readonly outcome: Outcome;
  readonly hasConflicts: boolean;
  /** It, and every change since, is of this worker's data. */
  isOwn: boolean;
}

/** One worker's view of the workspace: the journal so far, and the data and words as it leaves them. */
export class Replica {
  /** In the names that the data has now. */
  readonly journal: Entry[] = [];
  words: readonly Taught[] = [];
  saved: readonly Saved[] = [];
  private readonly asStored: Entry[] = [];
  private readonly byMessage = new Map<string, Entry>();
  private readonly renames: Renames[] = [];
  private merged: Merged | undefined;
  private copy: WorkingCopy;
  private open: { length: number; conflicts: readonly Conflict[] } | undefined;
  private changed: { base: Catalog; catalog: Catalog; edits: number } | undefined;
  private worded: { base: Catalog; words: readonly Taught[]; catalogs: Map<string | undefined, Catalog> } | undefined;
  private isCold = true;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly store: Store,
    private readonly source: EditableDatabase,
  ) {
    this.copy = new WorkingCopy(source);
  }

  get database(): Database {
    return this.copy.database;
  }

  get conflicts(): readonly Conflict[] {
    const { journal, merged } = this;
    // Only a merge makes one, though an undo can bring back one that was settled.
    if (!merged?.hasConflicts) return [];
    if (this.open?.length !== journal.length) {
      const patches = folded(merged.outcome.patches, journal, merged.place + 1);
      this.open = { length: journal.length, conflicts: conflictsOf(patches, journal) };
    }
    return this.open.conflicts;
  }

  /** The catalog with the worked-out columns marked that the changes have left behind. */
  marked(catalog: Catalog): Catalog {
    return this.copy.marked(catalog);
  }

  entryFor(message: string): Entry | undefined {
    return this.byMessage.get(message);
  }

  /** The same object until something has changed, since a new catalog needs a new lexicon. */
  catalogOver(base: Catalog, text = '', user?: string): Catalog {
    const { edits } = this.copy;
    if (this.changed?.base !== base)
      this.changed = {
        base,
        catalog: this.copy.marked(withFormerWords(withFormerNames(base, this.renames))),
        edits: this.editsInSource(),
      };
    const fresh = edits.slice(this.changed.edits);
    const catalog = fresh.length > 0 ? this.copy.marked(absorb(this.changed.catalog, fresh)) : this.changed.catalog;
    this.changed = { base, catalog, edits: edits.length };
    const words = wordsOf(this.words, user);
    const needed = writtenFor(text, words, catalog);
    if (needed.length > 0) return withWords(asWritten(catalog, needed), words);
    if (this.worded?.base !== catalog || this.worded.words !== this.words)
      this.worded = { base: catalog, words: this.words, catalogs: new Map() };
    const reader = words.find(({ own }) => own)?.own;
    const worded = this.worded.catalogs.get(reader) ?? withWords(catalog, words);
    this.worded.catalogs.set(reader, worded);
    return worded;
  }

  /** A catalog that was read from live data has the changes in it that had been made by then. */
  private editsInSource(): number {
    const at = this.source.catalogAt?.();
    if (at === undefined) return 0;
    const since = this.journal.flatMap((entry) =>
      entry.kind === 'change' && Date.parse(entry.at) >= at ? entry.edits : [],
    );
    return Math.max(0, this.copy.edits.length - since.length);
  }

  /** Reads what others have written. If that was about other data than this worker's, it merges the two. */
  async catchUp(now: Date): Promise<void> {
    do {
      const from = this.journal.length;
      const entries = await readJournal(this.store, from, this.isCold);
      this.isCold = false;
      await this.follow(from, entries);
    } while (this.journal.length > 0 && !(await this.anchor(now)));
  }

  /**
   * Makes sure that the journal's last merge is of this data, so that what is stored next can follow it to the next
   * export. Says whether it is: another worker may have written first.
   */
  async anchor(now: Date): Promise<boolean> {
    const { source, store } = this;
    if (!isSnapshot(source) || this.merged?.isOwn) return true;
    const [place, journal] = [this.journal.length, [...this.journal]];
    const { outcome, place: last = -1 } = this.merged ?? {};
    const patches = folded(outcome?.patches ?? [], journal, last + 1);
    return this.append(place, await mergeEntry(store, source, { journal, shape: outcome?.shape, patches }, now));
  }

  /** Tries edits on the copy. Throws a `Misfit` if they cannot be made. */
  rehearse(edits: readonly Edit[], view: Catalog): Promise<Edit[]> {
    return this.inTurn(() => this.copy.rehearse(edits, view));
  }

  /** Says whether the place was still free. */
  async append(place: number, entry: Entry): Promise<boolean> {
    if (!(await appendEntry(this.store, place, entry))) return false;
    await this.follow(place, [entry]);
    const first = place + 1 - PACK_SIZE;
    if (first % PACK_SIZE === 0) await pack(this.store, first, this.asStored.slice(first, place + 1)).catch(() => {});
    return true;
  }

  /** Turns may overlap in one process, and the copy has one transaction at a time. */
  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => {});
    return result;
  }

  private follow(from: number, entries: readonly Entry[]): Promise<void> {
    return this.inTurn(async () => {
      const unseen = entries.slice(this.journal.length - from);
      const last = isSnapshot(this.source) ? unseen.findLast((entry) => entry.kind === 'merge') : undefined;
      const outcome = last && (await readOutcome(this.store, last));
      for (const entry of unseen) this.record(entry, entry === last ? outcome : undefined);
      const { merged, journal } = this;
      if (!isSnapshot(this.source)) await this.copy.follow([], journal, 0);
      else if (merged?.isOwn) await this.copy.follow(merged.outcome.patches, journal, merged.place + 1);
    });
  }

  private record(entry: Entry, outcome: Outcome | undefined): void {
    const place = this.journal.length;
    if (entry.kind === 'teach' || entry.kind === 'forget') this.words = wordsAfter(this.words, entry);
    else if (entry.kind === 'save')
      this.saved = this.saved.filter(({ key }) => key !== entry.key).concat(entry.saved ?? []);
    else if (entry.kind === 'merge') {
      this.words = renamedMeaning(this.words, entry.renames);
      this.saved = renamedMeaning(this.saved, entry.renames);
      this.renames.push(entry.renames);
      this.changed = undefined;
      followRenames(this.journal, entry);
    } else if (this.merged && entry.data !== this.source.version) this.merged.isOwn = false;
    if (outcome) {
      followRows(this.journal, place, outcome.patches);
      const hasConflicts = conflictsOf(outcome.patches, this.journal).length > 0;
      this.merged = { place, outcome, hasConflicts, isOwn: entry.data === this.source.version };
      this.copy.close();
      this.copy = new WorkingCopy(this.source);
    }
    this.byMessage.set(entry.id, entry);
    this.asStored.push(entry);
    this.journal.push(entry);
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
