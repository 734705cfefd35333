import type { Scale } from '../../english/scales.ts';
import type { Things } from '../graph.ts';
import type { Frame } from './constituents.ts';

/** Something said about the conversation or the data's shape, which runs no query of its own. */
export type Remark =
  | { readonly kind: 'greeting' | 'thanks' | 'goodbye' | 'nod' | 'verdict' | 'help' | 'tables' }
  | { readonly kind: 'start-over' }
  | { readonly kind: 'go-back' }
  /** With no entity: of the table in focus. */
  | { readonly kind: 'columns'; readonly entity?: string }
  | { readonly kind: 'whereabouts'; readonly attributes: readonly string[] }
  /** What some words mean, with the sense that they have if they have one. */
  | { readonly kind: 'meaning'; readonly text: string; readonly frame?: Frame }
  /** All that is known of one thing, with the rows that have its name. */
  | { readonly kind: 'card'; readonly subjects: readonly Things[] }
  | { readonly kind: 'nowhere'; readonly text: string };

/** A whole part of the last question that can be undone without naming it. */
export type Part = 'conditions' | 'periods' | 'groups' | 'order' | 'limit';

/** The categories of conversation, and the meaning that an edge of each carries. */
export interface DialogueMeanings {
  /** A frame kept from an earlier turn, with whatever has joined it. */
  context: Frame;
  /** "That" or "the second", before a noun: the things pointed at. */
  pointer: Frame;
  /** Words that only say that the last question goes on: "instead", "same but", "I meant". */
  cue: undefined;
  /** "New question". */
  afresh: undefined;
  /** "Drop", "any". */
  drop: undefined;
  'instead-of': undefined;
  undo: Part;
  reverse: undefined;
  other: undefined;
  /** "What is in". */
  contents: undefined;
  /** "Both" and "the difference", with what the question before the last said in its place. */
  together: Frame;
  compared: Frame;
  /** "Next", and the one "runner-up". */
  next: number | undefined;
  /** "Which ones". */
  relist: undefined;
  /** "Past", before a bare number. */
  window: undefined;
  /** "Slowest", of whatever was last measured. */
  pick: readonly Scale[];
  'table-word': undefined;
  'column-word': undefined;
  /** "Describe", "what can I ask about". */
  describe: undefined;
  /** Whole follow-ups that name no column: "by whom", "break that down". */
  whom: undefined;
  'how-many-people': undefined;
  'break-down': undefined;
  /** "Everything about". */
  'all-about': undefined;
  /** "What does" and "mean", around some words. */
  'what-does': undefined;
  mean: undefined;
  /** "What is meant by". */
  define: undefined;
  remark: Remark;
}
