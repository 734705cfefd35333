import type { Cell } from '../../text/cells.ts';
import type { Attribute, Entity, Formula } from '../catalog.ts';

/** A text attribute lists at most this many values; past it, unknown words are looked up in the data. */
export const MAX_VALUES = 50_000;

/** What passes to the column's attribute, unless its values say otherwise. */
type Stated = 'called' | 'takenFrom' | 'sqlType' | 'unit' | 'currency' | 'ledger' | 'dayFirst' | 'openOrder' | 'caveat';

/** What a source knows of a column. Inference sees the data only through profiles. */
export interface ColumnProfile extends Pick<Attribute, Stated | 'distinct' | 'unique'> {
  readonly name: string;
  /** The type in the table's definition. */
  readonly declared?: 'text' | 'number' | 'date' | 'timestamp' | 'boolean';
  /** Where the database refuses to compare unlike types: columns can be joined only if this is the same. */
  readonly family?: string;
  /** Distinct values as stored, without NULL. */
  readonly values: readonly (string | number)[];
  /** `values` is a sample. */
  readonly sampled: boolean;
  /** Rows that are NULL or blank. */
  readonly empty: number;
  /** Rows such as `N/A`, which are empty among numbers and dates but a value among text. */
  readonly placeholders: number;
  readonly utc?: boolean;
  /** What its source says that it is worked out from. */
  readonly restsOn?: Pick<Formula, 'parts' | 'across' | 'tables'>;
  /** The database works it out, whenever its row changes. */
  readonly isGenerated?: boolean;
}

export interface ForeignKey {
  readonly columns: readonly string[];
  readonly schema?: string;
  readonly table: string;
  /** With none, the other table's primary key is meant. */
  readonly references: readonly string[];
}

export interface TableProfile extends Pick<Entity, 'schema' | 'rows' | 'grid' | 'lacksRowIds' | 'caveat'> {
  readonly name: string;
  /** What people call it, where its name has more in it. */
  readonly subject?: string;
  /** It was a file or a sheet, whose name need not say what its rows are. */
  readonly fromFile?: boolean;
  /** The database holds every value to its column's declared type, which SQLite does not. */
  readonly strict: boolean;
  /** It is a tidy table, or one that a tidy table has replaced. */
  readonly isMirrored?: boolean;
  readonly columns: readonly ColumnProfile[];
  readonly primaryKey: readonly string[];
  readonly foreignKeys: readonly ForeignKey[];
  /** Reads a bounded number of rows, neighbours together and in their order, with a cell for each of `columns`. */
  sample?(): readonly (readonly Cell[])[];
}

/** A cell, whatever its case and padding. */
export const spelling = (value: string | number): string => String(value).trim().toLowerCase();

/** Gives an attribute's cells in the first rows of a table's sample. */
export type Cells = (attribute: Attribute) => readonly (Cell | undefined)[];

export function sampledCells({ columns, sample }: TableProfile, most?: number): Cells {
  const rows = (sample?.() ?? []).slice(0, most);
  return ({ column }) => {
    const at = columns.findIndex(({ name }) => name === column);
    return rows.map((row) => row[at]);
  };
}

/** In lower case. */
export const PLACEHOLDERS: readonly string[] = ['n/a', '#n/a', 'na', '-', '--', 'null', 'none', 'nan'];
