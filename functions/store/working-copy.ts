import { editsOf, type Patch } from '../../domain/acts/change/merge/rows/patches.ts';
import { traced } from '../../domain/acts/change/merge/rows/tracing.ts';
import { withStaleness } from '../../domain/acts/change/stale-figures.ts';
import { type Change, type Edit, type Entry, netOf } from '../../domain/acts/journal.ts';
import { withUnseenCells } from '../../domain/acts/permits/formulas.ts';
import type { Catalog } from '../../domain/catalog/catalog.ts';
import type { Database } from '../../domain/sql/database.ts';
import { grouped } from '../../domain/text/groups.ts';
import type { Apply, Copy, EditableDatabase } from '../sources/edits.ts';

/**
 * Only where a run of changes leaves each row matters, so each row is written once. A run that has no such net effect
 * is taken in halves.
 */
async function replay(run: readonly Change[], apply: Apply): Promise<void> {
  const edits = run.flatMap((change) => change.edits);
  const net = run.length > 1 ? netOf(edits) : edits;
  if (edits.length === 0 || (net && (await apply(net))) || run.length < 2) return;
  for (const half of [run.slice(0, run.length >> 1), run.slice(run.length >> 1)]) await replay(half, apply);
}

/** The data with a merge's patches and the changes since. It is copied only once there is something to write. */
export class WorkingCopy {
  /** All that has been done to it. */
  readonly edits: Edit[] = [];
  private copy: Copy | undefined;
  /** How much of the journal it has followed. */
  private length: number | undefined;

  constructor(private readonly source: EditableDatabase) {}

  get database(): Database {
    return this.copy?.database ?? this.source;
  }

  /** The catalog with the worked-out columns marked that all this has left behind. */
  marked(catalog: Catalog): Catalog {
    return this.edits.length > 0 ? withStaleness(catalog, this.edits, this.copy?.broken) : catalog;
  }

  /** `start` is the first entry after the merge that left the patches. */
  async follow(patches: readonly Patch[], journal: readonly Entry[], start: number): Promise<void> {
    const merged =
      this.length === undefined
        ? patches.flatMap((patch) => editsOf(patch).map((edit) => ({ ...edit, trace: { row: patch.row } })))
        : [];
    const changes = journal.slice(this.length ?? start).filter((entry) => entry.kind === 'change');
    const edits = [...merged, ...changes.flatMap((change) => change.edits)];
    if (edits.length > 0)
      await this.own()?.replay(async (apply) => {
        if (merged.length > 0 && !(await apply(merged))) for (const edit of merged) await apply([edit]);
        await replay(changes, apply);
      });
    for (const edit of edits) this.edits.push(edit);
    this.length = journal.length;
  }

  /** Tries edits that were planned on a view, and gives them as they are to be stored. */
  async rehearse(edits: readonly Edit[], view: Catalog): Promise<Edit[]> {
    const copy = edits.length > 0 ? this.own() : undefined;
    if (!copy) return [...edits];
    const made = await copy.rehearse(
      edits.map((edit) => {
        const table = copy.tables().get(edit.table);
        return table ? withUnseenCells(edit, view, table) : edit;
      }),
    );
    const done = new Map<Edit, Edit | undefined>();
    for (const [name, own] of grouped(made, ({ table }) => table)) {
      const [current, source] = [copy.tables().get(name), this.source.tables?.().get(name)];
      const stored = current && source ? traced(own, current, source) : own;
      for (const [at, edit] of own.entries()) done.set(edit, stored[at]);
    }
    return made.map((edit) => done.get(edit) ?? edit);
  }

  close(): void {
    this.copy?.close();
  }

  private own(): Copy | undefined {
    this.copy ??= this.source.copy?.();
    return this.copy;
  }
}
