/** What a message asks the bot to do. Names and phrases are as typed: only an executor knows the workspace. */
import type { Clause } from './commands/clause.ts';
import type { Remark } from './frames/dialogue-constituents.ts';
import type { Comparison } from './graph.ts';

/** `chart` leaves the kind of chart to the data. */
export type ChartStyle = 'pie' | 'line' | 'bar' | 'area' | 'scatter' | 'chart' | 'table';
export type FileFormat = 'csv' | 'xlsx';

/** Times on the wall clock. */
export interface Recurrence {
  /** Monday is 1. With neither this nor `date`, every day. */
  readonly weekdays?: readonly number[];
  /** The day of the month. A shorter month uses its last. */
  readonly date?: number;
  /** Past midnight. With none, every hour. */
  readonly minutes?: number;
}

export const LAST_DATE = 31;

export interface Threshold {
  readonly comparison: Comparison;
  readonly value: number;
}

/** What makes a question ask itself. */
export type Trigger =
  | { readonly kind: 'time'; readonly recurrence: Recurrence }
  | { readonly kind: 'alert'; readonly threshold: Threshold };

/** What is to be done with an answer, beyond giving it. */
export type Use<To = string> =
  | { readonly kind: 'chart'; readonly style: ChartStyle }
  | { readonly kind: 'export'; readonly format: FileFormat }
  | { readonly kind: 'save'; readonly name: string }
  | { readonly kind: 'send'; readonly to: To }
  | { readonly kind: 'schedule'; readonly to: To; readonly trigger: Trigger };

/** A question and its uses, in order. With neither `saved` nor `wording`, the question is the last one answered. */
export interface Subject {
  readonly kind: 'use';
  /** The key of a saved question, which `wording` then follows up. */
  readonly saved?: string;
  /** The saved question was called with "run". */
  readonly isRun?: boolean;
  readonly wording?: string;
  readonly isFollowUp?: boolean;
  readonly uses: readonly Use[];
  /** The words are a question too, unless they name a colleague or else a person. */
  readonly needs?: 'colleague' | 'person';
}

export interface Verdict {
  readonly isYes: boolean;
  /** "Ok" may be said of an answer, and so accepts no mere offer. */
  readonly isNod?: boolean;
}

export const ACTIONS = ['more', 'csv', 'xlsx', 'sql', 'readings', 'share'] as const;

/** A button under an answer. */
export interface Press {
  readonly action: (typeof ACTIONS)[number];
  readonly answer: string;
  /** How many rows come before those that are wanted. */
  readonly from: number;
}

/** A button on a question back. Options count from 1. */
export interface Choice {
  readonly question: string;
  readonly option: number;
}

/** With `isExplicit`, the words say what kind of thing it is: "the word whale". */
export interface Named {
  readonly name: string;
  readonly isExplicit?: boolean;
}

interface Details {
  /** The question itself is among the parse's readings. `sending` is how to say it if sending was meant. */
  ask: { sending?: string };
  remark: { remark: Remark };
  /** With none of these, words that reply to a question back and settle nothing. */
  reply: { verdict?: Verdict; wording?: string; choice?: Choice };
  introduce: Named;
  /** What cannot be carried out, with the reason. */
  refuse: { reply: { readonly kind: 'decline' | 'info'; readonly text: string } };
  use: Omit<Subject, 'kind'>;
  press: Pick<Press, 'action'> & Partial<Press>;
  /** `lost` has the words that might have narrowed the rows down. */
  change: { rivals: readonly (readonly Clause[])[]; lost: readonly string[] };
  /** An order that makes no change: it forbids one, its verb is unknown, or the rest could not be read. */
  misorder: { why: 'forbids' | 'undeclared' | 'unread' | 'passed-over'; verb: string };
  undo: object;
  /** With `isLoose`, the words are a question about the data unless the journal has something to say. */
  history: { what?: string; who?: string; isLoose: boolean };
  'list-conflicts': object;
  settle: { side: 'mine' | 'theirs'; what?: string; isBare?: boolean };
  /** `isGeneric` is set for a bare statement, and says whether it is shaped as "a whale is a client with...". */
  teach: { phrase: string; english: string; isGeneric?: boolean };
  'list-words': object;
  'list-unknown-words': object;
  'explain-word': Named;
  'forget-word': Named;
  'restore-word': Named;
  'list-saved': object;
  'explain-saved': Named;
  'delete-saved': Named;
  'restore-saved': Named;
  'list-schedules': object;
  'stop-schedule': { which: number | 'all' | 'last' | 'sole'; only?: Trigger['kind'] };
  'restore-schedule': { numbers: readonly number[] };
  /** "What tables are there" is about files only where there are some. */
  'list-files': { isExplicit: boolean };
  'forget-file': Partial<Named> & { isAll?: boolean };
  'restore-file': Partial<Named>;
}

export type ActKind = keyof Details;
export type Act<Kind extends ActKind = ActKind> = {
  [Each in ActKind]: { readonly kind: Each } & Readonly<Details[Each]>;
}[Kind];

export const refusal = (text: string, kind: 'decline' | 'info' = 'decline'): Act => ({
  kind: 'refuse',
  reply: { kind, text },
});

/** The categories of acts, and the meaning that an edge of each carries. */
export interface ActMeanings {
  /** The start of the message, with any courtesies after it. */
  opening: undefined;
  courtesy: undefined;
  /** Words as they were typed. */
  slot: string;
  /** Words that could say when a schedule is due. */
  timing: string;
  /** The key of a saved question. */
  saved: string;
  verdict: Verdict;
  subject: Subject;
  instruction: Act;
  /** An instruction or a remark that is the whole message. */
  act: Act;
}

/** The phrase of the lesson that gives the fiscal year's first month. */
export const FISCAL_START = 'fiscal year start';
