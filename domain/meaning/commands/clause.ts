import type { Cell } from '../../text/cells.ts';
import type { Unit } from '../../text/time/calendar.ts';
import type { Frame } from '../frames/constituents.ts';
import type { Things } from '../graph.ts';
import type { CommandName } from './declarations.ts';

/** Words as they were typed, whose meaning waits for the attribute that they fill. */
export interface Wording {
  readonly kind: 'wording';
  readonly text: string;
  readonly quoted?: boolean;
}

export type Filler = Wording | Frame;

/** The codes that the sign or the name of a currency, if one was said, may stand for. */
interface Money {
  readonly currencies?: readonly string[];
}

export type Value =
  | ({ readonly kind: 'cell'; readonly cell: Cell; readonly isNew?: boolean } & Money)
  /** The one row that a link is to refer to. */
  | { readonly kind: 'row'; readonly things: Things }
  /** `by` is text where a number would lose some of its digits, or an interval its unit. */
  | ({ readonly kind: 'shift'; readonly by: number | string; readonly unit?: 'percent' | Unit } & Money)
  | { readonly kind: 'speaker' }
  /** A reading that breaks a constraint is still a reading, so that the constraint can be explained. */
  | { readonly kind: 'broken'; readonly reason: string };

/** An attribute and its new value. Either may be said first. */
export interface Setting {
  readonly attribute?: string;
  readonly value?: Value;
  /** What was said for the value, while the table is not yet known. */
  readonly said?: { readonly filler: Filler; readonly as: 'value' | 'amount' | 'name' };
  /** The value comes from the verb or from an earlier message, so another may take its place. */
  readonly isDefault?: boolean;
}

/** One command's case frame, as far as it has been filled. Plain data, so that it can wait for the next message. */
export interface Clause {
  readonly command: CommandName;
  readonly entity?: string;
  /** The table of a new row was not named, so its details must bear it out. */
  readonly isTableImplied?: boolean;
  readonly things?: Things;
  /** It comes from an earlier message. */
  readonly isKept?: boolean;
  /** The things come from an earlier message, so others may take their place. */
  readonly isRevision?: boolean;
  /** A "where" has followed the new values, so what comes next says more of which rows are meant. */
  readonly isInProviso?: boolean;
  readonly settings: readonly Setting[];
  /** The value that is being replaced. */
  readonly source?: Wording;
}

/** A verb of change. */
export interface Head {
  readonly clause: Clause;
  /** How many words it has in one place. */
  readonly length: number;
  /** It has more words than one, in one place or two. */
  readonly isPhrase: boolean;
  /** It cannot begin a question. */
  readonly isSure: boolean;
  /** It names a state that the data has. */
  readonly isState?: boolean;
  /** The word further on that names the command, if the verb is a light one, or that is its particle. */
  readonly noun?: string;
}

/** The categories of commands, and the meaning that an edge of each carries. */
export interface CommandMeanings {
  verb: Head;
  /** Rows that only a command would name so: a bare key, or "the first two". */
  rows: Frame;
  /** The name of a column, or of a table. */
  field: string;
  noun: string;
  wording: Wording;
  /** The clauses of a message so far. The last is still open. */
  command: readonly Clause[];
  order: readonly Clause[];
}
