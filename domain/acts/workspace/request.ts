import type { World } from '../../access/world.ts';
import type { Lexicon } from '../../lexicon/lexicon.ts';
import type { Clause } from '../../meaning/commands/clause.ts';
import type { Focus } from '../../meaning/discourse.ts';
import type { Reading } from '../../meaning/frames/constituents.ts';
import type { Token } from '../../text/tokens.ts';
import type { CommandParse } from '../change/parsing/reading.ts';
import type { Conversation } from '../conversation.ts';
import type { Message } from '../exchange.ts';
import type { Reply } from '../reply.ts';
import type { Taught } from '../teach/words.ts';
import type { Effect, Workspace } from './journal.ts';

/** What one person has been asked, or has just done. Only they can take it further. */
export type Pending =
  | { readonly kind: 'lesson'; readonly word: Taught; readonly isOffer?: boolean }
  /** A command that lacks a case, or one that has been carried out. A fragment may join either. */
  | { readonly kind: 'incomplete' | 'applied'; readonly clauses: readonly Clause[] }
  | { readonly kind: 'rivals'; readonly options: readonly { label: string; clauses: readonly Clause[] }[] }
  /** `digest` stands for the rows and edits that were shown. */
  | { readonly kind: 'proposal'; readonly clauses: readonly Clause[]; readonly digest: string }
  /** An answer waits to hear whether an attribute's days or months come first. */
  | { readonly kind: 'date-order'; readonly attribute: string; readonly reading: Reading }
  /** The last question, in case the next one rephrases it. */
  | { readonly kind: 'asked'; readonly text: string; readonly failed: boolean };

export interface Waiting {
  readonly user: string;
  /** The question back that its buttons carry. */
  readonly id: string;
  readonly at: string;
  /** Something else has been said since. */
  readonly interrupted?: boolean;
  readonly pending: Pending;
}

/** The part of a conversation that concerns the workspace. */
export interface Business {
  readonly waiting: readonly Waiting[];
  /** The taught words that the last answer rested on. */
  readonly relied: readonly string[];
}

/** A message, with all that is needed to act on it. */
export interface Request {
  readonly conversation: Conversation;
  readonly message: Message;
  readonly tokens: readonly Token[];
  readonly world: World;
  readonly workspace: Workspace;
  readonly lexicon: Lexicon;
  readonly today: string;
  /** The id that a question back must carry. */
  readonly question: string;
  readonly waiting?: Waiting;
}

export interface Action {
  readonly reply: Reply;
  readonly effect?: Effect;
  /** Replaces what the user had pending. `null` clears it. */
  readonly pending?: Pending | null;
  /** What "it" means from now on. */
  readonly focus?: Focus;
  /** The parse behind it, if the message was read as a command. */
  readonly read?: CommandParse;
}

export const saying = (kind: 'decline' | 'info', text: string): Action => ({ reply: { kind, text } });

export const doing = (effect: Effect, text: string, pending: Pending | null = null): Action => ({
  reply: { kind: 'done', text },
  effect,
  pending,
});

/** A table that comes from the journal, and not from the data. */
export function listing(text: string, understood: string, columns: string[], rows: string[][], total: number): Reply {
  const formats = columns.map(() => ({ type: 'text' }) as const);
  return {
    kind: 'answer',
    text,
    understood,
    columns,
    formats,
    rows,
    total,
    sql: '',
    repairs: [],
    ignored: [],
    notes: [],
  };
}
