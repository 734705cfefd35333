import type { Cell, DateOrder, Row } from '../text/cells.ts';
import type { Splitting } from '../text/items.ts';
import type { Matching } from '../text/matching.ts';
import type { Encoding } from '../tidy/cells/encodings.ts';
import type { Ledger } from '../tidy/cells/entries.ts';
import type { SHAPES } from './values/formulas.ts';
import type { Vocabulary } from './vocabulary.ts';

export type ValueType = 'text' | 'number' | 'date' | 'flag';
/** `id` covers keys and references to keys; `text` is free prose or contact details. */
export type Role = 'id' | 'name' | 'category' | 'measure' | 'date' | 'year' | 'flag' | 'text';
export type Kind = 'person' | 'place' | 'organisation' | 'event' | 'thing';

/** Figures that are averaged, and those of which a period has its last. All others add up. */
export type Adding = 'never' | 'not-over-time';

/** A column that holds items of a list, or else says with one of its `ticks` that a row has the `option`. */
export interface ListPart {
  readonly attribute: string;
  readonly option?: string;
  readonly ticks?: readonly (string | number)[];
}

/** Values of which a row has several: in one cell, in repeated columns, or ticked in a column each. */
export interface List {
  /** The id of the attribute that it unfolds to. */
  readonly id: string;
  readonly heading: string;
  readonly parts: readonly ListPart[];
  /** Its `kept` items are data, so they are left empty until it is unfolded for someone. */
  readonly splitting: Splitting;
}

/** Where a column leads though it holds no key: to a column of domains, or to a party that no table lists. */
export interface Meeting {
  readonly by: Matching;
  /** The id of the attribute, or of the entity that the party unfolds to. */
  readonly at: string;
  /** What the party is called. */
  readonly nouns?: readonly (readonly string[])[];
}

export interface Attribute {
  /** Unique in the catalog, and stable across versions of the data. */
  readonly id: string;
  readonly entity: string;
  readonly column: string;
  /** The name split and expanded, in lower case: `stu_fname` is student, first, name. */
  readonly words: readonly string[];
  /** The heading to show, where its file has none. */
  readonly called?: string;
  /** What earlier exports had. `held` are other columns' names under which its cells used to be. */
  readonly formerly?: {
    readonly names: readonly string[];
    readonly held: readonly string[];
    readonly values: readonly (readonly [old: string, now: string])[];
  };
  /** The column in which its values were written, as headings over the rows. */
  readonly takenFrom?: string;
  readonly type: ValueType;
  readonly role: Role;
  /** The roles of its table's concepts that it may play, each with a confidence. */
  readonly plays?: Readonly<Record<string, number>>;
  readonly adds?: Adding;
  /** It names a person or a firm. */
  readonly isParty?: boolean;
  /** It is a date that is waited for. */
  readonly looksAhead?: boolean;
  /** What the values name, where they name something: a City column holds places. */
  readonly kind?: Kind;
  /** Numbers or dates that the database holds as text, and that must be converted before they are compared. */
  readonly storedAsText?: boolean;
  readonly encoding?: Encoding;
  /** PostgreSQL's name for its kind of number: `numeric(8,2)`, `real`, `money`, `interval`. */
  readonly sqlType?: string;
  /** Its file wrote `Cr` and `Dr`, which are stored as signs. */
  readonly ledger?: Ledger;
  readonly dateOrder?: DateOrder;
  /** Nothing shows whether its days or its months came first, so the order is a guess. */
  readonly openOrder?: boolean;
  /** Its source wrote the day before the month, as those who ask about it then will. */
  readonly dayFirst?: boolean;
  readonly hasTime?: boolean;
  /** `money`, `percent`, `fraction` (0.2 for 20%), or the unit that the name gives, such as `gram`. */
  readonly unit?: string;
  readonly currency?: string;
  /** Its amounts are in several currencies, and this attribute says which. */
  readonly currencyFrom?: string;
  /** The attribute that has the same amounts, converted to one currency. */
  readonly converted?: string;
  /** It is each row's exchange rate, which takes the table's amounts into one currency. */
  readonly converts?: { readonly operation: '*' | '/'; readonly into: string };
  /** Beside a quantity, its figures are seen to be for each unit, or for all of the row's together. */
  readonly priced?: 'each' | 'together';
  /** It says how many of something each row stands for. */
  readonly isTally?: boolean;
  /** In every row it is one attribute over another, times `scale`. */
  readonly ratio?: { readonly of: string; readonly per: string; readonly scale: number };
  /** One of its values, such as Total, marks rows that add up the others. */
  readonly hasTotals?: boolean;
  /** How a flag spells its two states. */
  readonly states?: { readonly yes: readonly Cell[]; readonly no: readonly Cell[] };
  /** Some values differ only in case, accents or padding. */
  readonly hasVariants?: boolean;
  readonly meets?: Meeting;
  /** No two rows share a value. */
  readonly unique: boolean;
  readonly distinct: number;
  readonly empty: number;
  /** For numbers, and as ISO text for dates. */
  readonly min?: number | string;
  readonly max?: number | string;
  /** The distinct values of a text attribute as stored, or of a number attribute that has few. */
  readonly values: readonly (string | number)[];
  /** A row has several of its values, and no one column holds them. Only unfolding makes such an attribute. */
  readonly list?: List;
  /** There are more values than those listed, so an unknown word must be looked up in the data. */
  readonly moreValues?: boolean;
  /** One of the values that are too long to list is a credential. */
  readonly hasLongSecret?: boolean;
  /** The vocabulary says that it, or its whole table, is not to be held back. */
  readonly opened?: 'column' | 'table';
  /** It is no stored column, but the product of these attributes, added up over a thing's lines. */
  readonly sums?: readonly string[];
  /** It is no stored column, but the date that these attributes make. */
  readonly parts?: { readonly year: string; readonly month: string; readonly day?: string };
  readonly stale?: Staleness;
  /** A guess that every answer resting on this attribute must state. */
  readonly caveat?: string;
}

/** A column has one of some values, whatever their case, or refers to a row that passes tests of its own. */
export type RowTest = { readonly column: string } & (
  | { readonly values: readonly (string | number)[] }
  | { readonly refers: Pick<Entity, 'table' | 'schema' | 'only'> & { readonly key: string } }
);

/** Something that a table's rows repeat: the order in an order's lines, the customer in a sale. */
export interface Thing {
  /** The id of the entity that it unfolds to. */
  readonly id: string;
  readonly words: readonly string[];
  readonly kind: Kind;
  /** How many there are, where no one column's distinct values tell. */
  readonly count?: number;
  /** The table's attributes that are its own, its key and label among them. */
  readonly attributes: readonly string[];
  readonly key: readonly string[];
  readonly label: readonly string[];
  readonly date?: string;
  /** The other thing that refers to it, where the row does so only through that: the order, for its customer. */
  readonly within?: string;
  /** Columns that only some of its rows have filled in, such as the first. */
  readonly sparse: readonly string[];
  /** Columns that a few of its rows spell differently. */
  readonly varied: readonly string[];
  /** The rows are its lines. */
  readonly isWhole?: boolean;
  /** Attributes of other tables that hold its key. */
  readonly referrers?: readonly string[];
}

/** How an entity with no table of its own is made from the stored rows of the entity `rows`. */
export type View = { readonly rows: string } & ({ readonly kind: 'repeated' } & Pick<Thing, 'sparse' | 'varied'>);

/** How a column is worked out from others. Of an `unknown` one, all that is known is what it rests on. */
export interface Formula {
  readonly column: string;
  readonly operation: keyof typeof SHAPES | 'running' | 'unknown';
  readonly parts: readonly string[];
  /** What the result is multiplied by, and the decimal places that it is then rounded to. */
  readonly scale?: number;
  readonly places?: number;
  /** It rests on those parts in other rows too. */
  readonly across?: boolean;
  /** The other tables that it rests on. */
  readonly tables?: readonly string[];
  /** Of a running balance: the signs of its first parts, and the parts that give its order and its accounts. */
  readonly run?: {
    readonly signs: readonly number[];
    readonly by?: string;
    readonly within?: string;
    readonly isReversed: boolean;
  };
}

/** The keys of the rows in which a worked-out figure has not followed a change, unless it may be any row. */
export type Staleness = readonly Row[] | 'all';

export interface Entity {
  /** Unique in the catalog, and stable across versions of the data. */
  readonly id: string;
  readonly table: string;
  readonly schema?: string;
  /** Its names in earlier exports. It has a list, if only an empty one, once anything in it has been renamed. */
  readonly formerly?: readonly string[];
  /** All its renames were seen in its rows, and none was guessed from names alone. */
  readonly isTraced?: boolean;
  /** What one row is called, in lower case. Nothing that is stored refers to it, so it may change. */
  readonly words: readonly string[];
  /** Other nouns for a row: a deal, where it is an opportunity. */
  readonly aliases?: readonly (readonly string[])[];
  /** What else the name of its file says of the data: payroll, Jira. */
  readonly topic?: readonly string[];
  /** The kinds of thing that its table is bound to, the likeliest first. */
  readonly concepts?: readonly string[];
  /** What the vocabulary says in place of the binding: its kinds of thing, and each role's attribute, or none. */
  readonly stated?: { readonly concepts?: readonly string[]; readonly roles?: Readonly<Record<string, string | null>> };
  /** Its table's rows are its lines. */
  readonly isWhole?: boolean;
  readonly kind: Kind;
  readonly rows: number;
  readonly attributes: readonly Attribute[];
  /** Attributes that are never empty and together tell the rows apart. There may be none. */
  readonly key: readonly string[];
  /** Attributes that people call a row by: a name, a title, or a first and last name. There may be none. */
  readonly label: readonly string[];
  /** The date or year attribute that a bare period refers to. */
  readonly date?: string;
  /**
   * Its rows were the cells of a grid. Nobody counts or compares those: people ask what they add up to. A summary has what
   * a report works out from its entries, such as a profit.
   */
  readonly grid?: 'entry' | 'summary';
  /** The same things have a row for each period, so a level such as a balance does not add up over them. */
  readonly isSeries?: boolean;
  /** The table is there mainly to join others. */
  readonly junction: boolean;
  /** A guess about which rows are data, which every answer about them must state. */
  readonly caveat?: string;
  /** It was a file, so its rows have an order of their own. */
  readonly isListed?: boolean;
  /** The database cannot tell its rows apart but by a key, as with a view. */
  readonly lacksRowIds?: boolean;
  /** In one person's view of the data: the table has only the rows that pass these. */
  readonly only?: readonly RowTest[];
  readonly lists?: readonly List[];
  /** In the order in which to work them out. */
  readonly formulas?: readonly Formula[];
  /** What its rows repeat. Unfolding makes each an entity, and sets the fields below. */
  readonly things?: readonly Thing[];
  readonly view?: View;
  /** It has no table: its rows are the different names that these references of other tables hold. */
  readonly gathers?: { readonly by: Matching; readonly from: readonly string[] };
  /** Columns that questions reach through something else: the near ends of links inside its table, and the parts of its lists. */
  readonly references?: readonly Attribute[];
  /** All the stored columns, where other entities have some of them. */
  readonly columns?: readonly string[];
}

/** Rows of one entity refer to rows of another, or of the same. `from` and `to` are attributes, pair by pair. */
export interface Link {
  readonly id: string;
  readonly from: readonly string[];
  readonly to: readonly string[];
  readonly declared: boolean;
  /** No two rows have the same `to`, though no one column of it is unique. */
  readonly toOne?: boolean;
  /** It leads to the same rows as another, as an account's name does beside its id, and so is on no path. */
  readonly spare?: boolean;
  /** Its ends are compared in this form. */
  readonly by?: Matching;
  /** Both ends lie in one stored row. */
  readonly inner?: boolean;
}

type StoredColumns = Pick<Entity, 'table' | 'schema'> & { readonly columns: readonly string[] };

/** A link that no question can follow, but that no change may break. */
export interface HiddenLink {
  readonly from: StoredColumns;
  readonly to: StoredColumns;
  /** It is between texts, whose case and padding do not matter. */
  readonly loose: boolean;
}

/** A tidy table, and the tables as their files have them that it is made from. */
export interface Made {
  readonly table: string;
  readonly from: readonly string[];
}

/** Plain data, so that it can be stored with a snapshot. */
export interface Catalog {
  readonly entities: readonly Entity[];
  readonly links: readonly Link[];
  /** A catalog with a vocabulary lacks this only if version 0.1.0 made it. */
  readonly hiddenLinks?: readonly HiddenLink[];
  readonly vocabulary?: Vocabulary;
  /** The tables that tidy ones have replaced, with their links. No question finds them by name. */
  readonly written?: Pick<Catalog, 'entities' | 'links'> & { readonly made: readonly Made[] };
}
