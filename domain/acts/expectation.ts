import type { Use } from '../meaning/acts.ts';
import type { Clause } from '../meaning/commands/clause.ts';
import type { Suspension } from '../meaning/discourse.ts';
import type { Reading } from '../meaning/frames/constituents.ts';
import type { Destination } from './action.ts';
import type { Belonging } from './belongings.ts';
import type { Conversation, Option } from './conversation.ts';
import type { Taught } from './teach/words.ts';

type Clauses = readonly Clause[];

/** What the next message may take further. */
export type Pending =
  /** With `isAsked`, it was put as a question, and not offered under an answer. */
  | { readonly kind: 'choice'; readonly options: readonly Option[]; readonly isAsked?: boolean }
  | { readonly kind: 'completion'; readonly suspension: Suspension }
  /** The question waits to hear who "me" is. */
  | { readonly kind: 'identity'; readonly text: string }
  /** The question waits to hear when the fiscal year starts. */
  | { readonly kind: 'fiscal-start'; readonly text: string }
  /** An answer waits to hear whether an attribute's days or months come first. */
  | { readonly kind: 'date-order'; readonly attribute: string; readonly reading: Reading }
  | { readonly kind: 'lesson'; readonly word: Taught; readonly isOffer?: boolean }
  /** A command that lacks a case, or one that has been carried out. A fragment may join either. */
  | { readonly kind: 'incomplete' | 'applied'; readonly clauses: Clauses }
  | { readonly kind: 'rivals'; readonly options: readonly { label: string; clauses: Clauses }[] }
  /** `digest` stands for the rows and edits that were shown. */
  | { readonly kind: 'proposal'; readonly clauses: Clauses; readonly digest: string }
  | { readonly kind: 'removal'; readonly belonging: Belonging }
  /** Schedules that "undo" would start again. */
  | { readonly kind: 'stopped'; readonly numbers: readonly number[] }
  /** The last question, in case the next one rephrases it. */
  | { readonly kind: 'asked'; readonly text: string; readonly failed: boolean }
  /** They have been listed, so "mine" settles them. */
  | { readonly kind: 'conflicts' };

type Kind = Pending['kind'];

export type Expectation<Of extends Kind = Kind> = Pending & {
  readonly kind: Of;
  /** The question back that its buttons carry. */
  readonly id: string;
  /** Only they can take it further. With none, anyone in the conversation can. */
  readonly user?: string;
  readonly at?: string;
  /** How many other things have been said since. */
  readonly digressions?: number;
  /** What was to be done with the question that this holds up, and for whom. */
  readonly held?: { readonly user: string; readonly uses: readonly Use<Destination>[] };
};

/** Those that a user may take further, likeliest first: their own, then anyone's, then their own that have been left a while. */
export function openTo({ expectations }: Conversation, user: string | undefined): Expectation[] {
  const rank = (each: Expectation): number => (each.user === undefined ? 1 : each.digressions ? 2 : 0);
  return expectations.filter((each) => (each.user ?? user) === user).sort((a, b) => rank(a) - rank(b));
}

export const awaited = <Of extends Kind>(
  { conversation, message }: { readonly conversation: Conversation; readonly message: { readonly user?: string } },
  ...kinds: Of[]
): Expectation<Of> | undefined =>
  openTo(conversation, message.user).find((each): each is Expectation<Of> => kinds.includes(each.kind as Of));
