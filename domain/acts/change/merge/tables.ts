import { sensitiveIn } from '../../../access/sensitive/find.ts';
import { allTables } from '../../../catalog/as-written.ts';
import type { Attribute, Catalog, Entity } from '../../../catalog/catalog.ts';
import { entityId, soundsLikeKey, wordsOfName } from '../../../catalog/inference/names.ts';
import { asAsked, asStored } from '../../../catalog/values/earlier.ts';
import { type Cell, pick, type Row } from '../../../text/cells.ts';
import { grouped } from '../../../text/groups.ts';
import { mentioning } from '../../../text/word-lists.ts';

/** A stored row with its number, if its table numbers them. */
export interface Held {
  readonly id: number | null;
  readonly cells: Row;
}

export type Filter = readonly (readonly [column: string, cells: readonly Cell[]])[];

/** A snapshot's tables as they are stored, with all that a vocabulary or an access rule hides. */
export interface Stored {
  readonly columns: ReadonlyMap<string, readonly string[]>;
  /** The rows in which each column has one of its cells. `rowid` is a row's number. */
  rows(table: string, filter: Filter, most?: number): Iterable<Held>;
  /** Spread over the table. */
  sample(table: string, most: number): Held[];
  lastId(table: string): number;
  isUnique(table: string, column: string): boolean;
}

/** A heading over numbers that only count the rows, and so differ when those are sorted. */
const POSITION = /^(#|(row|line|s|sl|sr|serial)?[ ._]*(no\.?|num|number|#)|row|line|index|unnamed: 0|column 1)$/i;

const TOUCHED = mentioning('updated modified edited synced refreshed');
const EXPORTED = /\b(export|exported|generated|as (of|at)|snapshot|run|report|extract|extracted)\b/;
/** How a cell of binary data is read. */
const BINARY = /^\(\d+ bytes\)$/;

export const ROWID = 'rowid';

/** One stored table, with what its catalog knows of it. */
export class Table {
  readonly id: string;
  readonly columns: readonly string[];
  readonly entity: Entity | undefined;
  /** The columns that people call a row by. */
  readonly label: readonly string[];
  private readonly attributes: ReadonlyMap<string, Attribute>;
  private known: readonly string[] | undefined;

  constructor(
    readonly name: string,
    readonly stored: Stored,
    private readonly catalog: Catalog,
  ) {
    this.id = entityId({ name });
    this.columns = stored.columns.get(name) ?? [];
    this.entity = allTables(catalog).find(({ table }) => table === name);
    this.attributes = new Map(this.entity?.attributes.map((each) => [each.column, each]));
    this.label =
      this.entity?.attributes.flatMap(({ id, column }) => (this.entity?.label.includes(id) ? column : [])) ?? [];
  }

  /** The columns by which an edit picks out a row. A key that the vocabulary hides is still one. */
  get key(): readonly string[] {
    this.known ??= this.findKey();
    return this.known;
  }

  attribute(column: string): Attribute | undefined {
    return this.attributes.get(column);
  }

  /** It is neither hidden nor of a kind that is held back, so its cells may be noted. */
  isOpen(column: string): boolean {
    const attribute = this.attribute(column);
    return attribute !== undefined && !sensitiveIn(this.catalog).has(attribute.id);
  }

  keyOf({ id, cells }: Held): Row {
    const isKeyed = this.key.length > 0 && this.key.every((column) => (cells[column] ?? null) !== null);
    return isKeyed ? pick(cells, this.key) : { [ROWID]: id };
  }

  /** Whether a column counts the rows, and says nothing of them. */
  counts(column: string, cell: Cell | undefined): boolean {
    return typeof cell === 'number' && column === this.columns[0] && POSITION.test(column);
  }

  /** Whether a column says when a row was last touched or was exported, which the next export may have anew. */
  isStamp(column: string): boolean {
    const { type, distinct } = this.attribute(column) ?? {};
    const heading = type === 'date' ? wordsOfName(column).join(' ') : '';
    return TOUCHED.test(heading) || (distinct === 1 && EXPORTED.test(heading));
  }

  /** Whether a cell says which row this is, as a name or a date does, and an amount does not. */
  describes(column: string, cell: Cell | undefined): boolean {
    const attribute = this.attribute(column);
    if (!attribute) return typeof cell !== 'number';
    return attribute.type !== 'number' || attribute.role === 'id' || attribute.role === 'year';
  }

  /** The same for cells of one value, such as `01:30:00` and `1h 30m`. */
  print(column: string, cell: Cell | undefined = null): string {
    const attribute = this.attribute(column);
    return String((attribute ? asAsked(cell, attribute) : cell) ?? '');
  }

  same(column: string, a: Cell | undefined, b: Cell | undefined): boolean {
    return a === b || this.print(column, a) === this.print(column, b);
  }

  /** The rows in which each column has the cell that one of these rows has. */
  having(columns: readonly string[], rows: readonly Row[], most?: number): Iterable<Held> {
    const plain = columns.filter((column) => rows.every((row) => !BINARY.test(String(row[column]))));
    const filter = plain.map((column) => {
      const attribute = this.attribute(column);
      const cells = rows.map((row) => row[column] ?? null);
      return [column, [...new Set(cells.map((cell) => (attribute && asStored(cell, attribute)) ?? cell))]] as const;
    });
    return rows.length > 0 ? this.stored.rows(this.name, filter, most) : [];
  }

  /** Reads in one pass the rows that have any of these keys, which share their columns. Gives those of each. */
  byKey(keys: readonly Row[]): (key: Row) => Held[] {
    const columns = Object.keys(keys[0] ?? {});
    const printOf = (row: Row): string => JSON.stringify(columns.map((column) => this.print(column, row[column])));
    const found = grouped(this.having(columns, keys), ({ id, cells }) => printOf({ [ROWID]: id, ...cells }));
    return (key) => found.get(printOf(key)) ?? [];
  }

  private findKey(): readonly string[] {
    const { key = [], attributes = [] } = this.entity ?? {};
    if (key.length > 0) return key.flatMap((id) => attributes.find((each) => each.id === id)?.column ?? []);
    const isLikely = (column: string, index: number): boolean =>
      !this.attribute(column) && (index === 0 || soundsLikeKey(wordsOfName(column)));
    const hidden = this.columns.filter(isLikely).find((column) => this.stored.isUnique(this.name, column));
    return hidden ? [hidden] : [];
  }
}

export const tablesIn = (stored: Stored, catalog: Catalog): Map<string, Table> =>
  new Map([...stored.columns.keys()].map((name) => [name, new Table(name, stored, catalog)]));

/** The tables with no rows to look at. */
export function catalogTables(catalog: Catalog): Map<string, Table> {
  const columns = new Map(allTables(catalog).map((each) => [each.table, each.attributes.map(({ column }) => column)]));
  return tablesIn({ columns, rows: () => [], sample: () => [], lastId: () => 0, isUnique: () => false }, catalog);
}
