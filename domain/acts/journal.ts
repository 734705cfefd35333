import { type Cell, keyWith, type Row } from '../text/cells.ts';
import { trimmed } from '../text/decimals.ts';
import type { Conflict } from './change/merge/conflicts/conflict.ts';
import type { Renames } from './change/merge/names/renames.ts';
import type { Move } from './change/merge/rows/additions.ts';
import type { Census } from './change/merge/rows/likeness.ts';
import type { Saved } from './save/saved-questions.ts';
import type { Taught } from './teach/words.ts';
import type { Shelf } from './upload/shelf.ts';

/** What happens to one row. With no `before` it is added, and with no `after` it is deleted. */
export interface Edit {
  readonly entity: string;
  readonly table: string;
  readonly schema?: string;
  /** Null in a new row whose key the database will choose. */
  readonly key: Row;
  /** What people call the row. */
  readonly name: string;
  readonly before?: Row;
  readonly after?: Row;
  /** The columns that were worked out from it beyond what its author could see. */
  readonly unseen?: readonly string[];
  /** What a fresh export's row is known by: the source's whole row, and how many others were like it. */
  readonly trace?: { readonly row?: Row; readonly others?: Census };
}

/** An edit, by the number of its entry and its place in that. */
export type Ref = readonly [entry: number, edit: number];

/** What a turn wants done for the whole workspace. */
export type Effect = { readonly undoes?: number } & Deed;

type Deed =
  | {
      readonly kind: 'change';
      readonly edits: readonly Edit[];
      /** The question that was answered with a yes. */
      readonly confirms?: string;
      /** The conflicts that it ends. */
      readonly settles?: readonly string[];
    }
  | { readonly kind: 'teach'; readonly word: Taught }
  /** With `of`, only the meanings that this user taught. */
  | { readonly kind: 'forget'; readonly phrase: string; readonly own?: string; readonly of?: string }
  /** With no question, the name is freed. */
  | { readonly kind: 'save'; readonly key: string; readonly saved?: Saved };

/** The changes so far were carried over to a version of the data. `parts` counts the items that hold the outcome. */
interface Merging {
  readonly kind: 'merge';
  readonly renames: Renames;
  readonly moves: readonly Move[];
  readonly parts: number;
  readonly undoes?: never;
}

/** An effect that was carried out, or a merge. Its place in the journal is its number, from 0. */
export type Entry = (Effect | Merging) & {
  /** The message that caused it. */
  readonly id: string;
  readonly user: string;
  readonly name?: string;
  readonly at: string;
  /** What the user was told. */
  readonly text: string;
  /** Names the version of the data. */
  readonly data?: string;
  /** Marks the limited view on which it was done. */
  readonly limits?: number;
};

export type Change = Extract<Entry, { kind: 'change' }>;
export type Merge = Extract<Entry, { kind: 'merge' }>;

/** What all conversations share, as it stands when a turn begins. */
export interface Workspace {
  readonly words: readonly Taught[];
  readonly saved?: readonly Saved[];
  readonly journal: readonly Entry[];
  readonly conflicts?: readonly Conflict[];
  /** Why this user may not change the data. */
  readonly readOnly?: string;
  readonly cannotTeach?: boolean;
  /** A rule keeps some of the data from this user. */
  readonly isLimited?: boolean;
  /** The files of the channel, where the message was written in one. */
  readonly shelf?: Shelf;
  readonly cannotUpload?: string;
  /** How often each word has led to a decline. Some were typed in private, so only an owner is given this. */
  unknownWords?(): Promise<ReadonlyMap<string, number>>;
}

export const reversed = ({ before, after, ...edit }: Edit): Edit => ({
  ...edit,
  key: keyWith(edit.key, after),
  before: after,
  after: before,
});

const INSTANT = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(\.\d+)?([+-]\d\d:\d\d)$/;

const comparable = (cell: Cell | undefined): string =>
  typeof cell === 'string'
    ? cell.replace(INSTANT, (_, time, fraction = '', offset) => `@${Date.parse(time + offset)}${fraction}`)
    : String(cell);

/** Engines differ in whether they give a number back as text, and an instant comes in the zone of whoever asked. */
export const sameCell = (a: Cell | undefined, b: Cell | undefined): boolean =>
  a === b ||
  (a !== null &&
    b !== null &&
    (typeof a === typeof b ? comparable(a) === comparable(b) : trimmed(String(a)) === trimmed(String(b))));

export const rowId = ({ entity, key }: Pick<Edit, 'entity' | 'key'>): string =>
  JSON.stringify([entity, ...Object.values(key).map(String)]);

/** What a run of edits comes to, with one edit for each row. Nothing if a row changes its key or comes back. */
export function netOf(edits: readonly Edit[]): Edit[] | undefined {
  const net = new Map<string, Edit>();
  for (const edit of edits) {
    const { key, before, after } = edit;
    if (before && after && Object.keys(key).some((column) => column in after)) return undefined;
    const id = rowId(edit);
    const first = net.get(id);
    if (first && !first.after) return undefined;
    if (!first) net.set(id, edit);
    else if (!first.before && !after) net.delete(id);
    else {
      const original = first.before && { ...before, ...first.before };
      net.set(id, { ...first, before: original, after: after && { ...first.after, ...after } });
    }
  }
  return [...net.values()];
}
