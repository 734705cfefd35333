/**
 * The shape of Schank and Tesler's conceptual dictionary, for business. docs/concepts.md shows how to write an entry.
 * A list has its words between spaces, and an underscore joins the words of a phrase.
 */

/**
 * What a column must hold to play a role. Money and quantities add up, a level such as a rating or a price is averaged,
 * and neither a balance nor a stock of things adds up over time. A cost is money that some tools write with a minus sign, a deadline is a date
 * that looks ahead, and a party is a person or a firm.
 */
export type RoleType =
  'money' | 'cost' | 'quantity' | 'level' | 'balance' | 'stock' | 'date' | 'deadline' | 'party' | 'text' | 'flag';

/** A part that a column plays in a thing. */
export interface RoleConcept {
  readonly type: RoleType;
  /** The likeliest first. */
  readonly headings: string;
  /** A column with two of these values plays it, whatever its heading. */
  readonly values?: string;
  /** Nouns for it, and verbs that ask for it. */
  readonly said?: string;
  readonly verbs?: string;
  /** A formula for it, where no column has it. */
  readonly otherwise?: string;
}

export interface StateConcept {
  /** A formula that is true of the things in this state. */
  readonly is: string;
  /** What is said of them, in just these forms, and what they are called. */
  readonly said?: string;
  readonly nouns?: string;
}

/** What befalls a thing. With no `state`, it has befallen those that have the date. */
export interface EventConcept {
  readonly verbs?: string;
  /** What those that it has befallen are called: hires, cancellations. */
  readonly nouns?: string;
  readonly date?: string;
  readonly state?: string;
  /** It befalls only people and firms. */
  readonly isOfParties?: true;
}

export interface MetricConcept {
  readonly is: string;
  /** The rows that count, unless the question picks its own by the same column. */
  readonly where?: string;
  /** The date that a period goes by. */
  readonly date?: string;
  readonly unit?: 'money' | 'percent';
  /** It says how things stand, and is no total of what happened in a period. */
  readonly isBalance?: true;
  /** Other names than its own. */
  readonly said?: string;
}

/** A kind of thing that a table's rows may be. */
export interface Concept {
  /** What the rows are called, the usual name first. A report whose rows have no name of their own has none. */
  readonly nouns?: string;
  /** Words in the name of a file of them. */
  readonly files?: string;
  /** Headings that tell of them. `+` joins those that only tell together, and `?` stands for a question. */
  readonly signs?: string;
  /** Words for the whole table, which say nothing more: its vendor's name, "the bank". */
  readonly said?: string;
  /** The roles whose columns a list of them shows. */
  readonly shows?: string;
  readonly roles?: Readonly<Record<string, RoleConcept>>;
  /** Arithmetic that holds among its roles, such as `net = gross - fee`. */
  readonly identities?: readonly string[];
  readonly states?: Readonly<Record<string, StateConcept>>;
  readonly events?: Readonly<Record<string, EventConcept>>;
  readonly metrics?: Readonly<Record<string, MetricConcept>>;
}

/** The things of one field of business, by name. */
export type Field = Readonly<Record<string, Concept>>;
