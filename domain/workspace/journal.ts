import type { Cell } from '../sql/database.ts';
import type { Taught } from '../teaching/words.ts';
import type { Saved } from '../team/saving.ts';
import { trimmed } from '../text/decimals.ts';

/** Cells by the names of their columns. */
export type Row = Readonly<Record<string, Cell>>;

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
}

/** What a turn wants done for the whole workspace. */
export type Effect = { readonly undoes?: number } & Deed;

type Deed =
  /** `confirms` is the question that was answered with a yes. */
  | { readonly kind: 'change'; readonly edits: readonly Edit[]; readonly confirms?: string }
  | { readonly kind: 'teach'; readonly word: Taught }
  | { readonly kind: 'forget'; readonly phrase: string }
  /** With no question, the name is freed. */
  | { readonly kind: 'save'; readonly key: string; readonly saved?: Saved };

/** An effect that was carried out. Its place in the journal is its number, from 0. */
export type Entry = Effect & {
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

/** What became of the changes made before the data was replaced. */
export interface CarriedOver {
  readonly kept: number;
  /** The numbers of those that no longer fit. */
  readonly setAside: ReadonlySet<number>;
  /** No change has been made to the new data, so nobody may have heard of this. */
  readonly isNews: boolean;
}

/** What all conversations share, as it stands when a turn begins. */
export interface Workspace {
  readonly words: readonly Taught[];
  readonly saved?: readonly Saved[];
  readonly journal: readonly Entry[];
  readonly carriedOver: CarriedOver;
  /** Why this user may not change the data. */
  readonly readOnly?: string;
  readonly cannotTeach?: boolean;
}

export const reversed = ({ before, after, ...edit }: Edit): Edit => ({
  ...edit,
  key: Object.fromEntries(Object.entries(edit.key).map(([column, cell]) => [column, after?.[column] ?? cell])),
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

export function describeCarriedOver({ kept, setAside: { size }, isNews }: CarriedOver): string | undefined {
  if (!isNews) return undefined;
  const lost = size > 0 ? ` Set aside, as the rows now differ: ${size}. "What changed" lists them.` : '';
  return `The data has been replaced. Earlier changes that still hold: ${kept}.${lost}`;
}

/** What a run of edits comes to, with one edit for each row. Nothing if a row changes its key or comes back. */
export function netOf(edits: readonly Edit[]): Edit[] | undefined {
  const net = new Map<string, Edit>();
  for (const edit of edits) {
    const { key, before, after } = edit;
    if (before && after && Object.keys(key).some((column) => column in after)) return undefined;
    const id = rowId(edit);
    const first = net.get(id);
    if (first && !first.after) return undefined;
    if (first && !first.before && !after) net.delete(id);
    else if (!first) net.set(id, edit);
    else
      net.set(id, {
        ...first,
        before: first.before && { ...before, ...first.before },
        after: after && { ...first.after, ...after },
      });
  }
  return [...net.values()];
}
