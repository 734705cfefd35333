import type { World } from '../../access/world.ts';
import type { Conversation } from '../conversation.ts';
import type { Message } from '../exchange.ts';
import type { Answer, ChartStyle, FileFormat } from '../reply.ts';
import type { Query } from '../save/query.ts';
import type { Trigger } from '../schedule/trigger.ts';
import type { Slots } from './forms.ts';
import type { WorkspaceTurn } from './instruction.ts';
import type { Workspace } from './journal.ts';

export interface Colleague {
  readonly kind: 'person' | 'channel';
  readonly id: string;
  /** With its `@` or `#`. */
  readonly name: string;
}

export type Destination = Colleague | { readonly kind: 'here' | 'me' };

/** What is to be done with a question, beyond answering it. */
export type Intent =
  | { readonly kind: 'chart'; readonly style: ChartStyle }
  | { readonly kind: 'export'; readonly format: FileFormat }
  | { readonly kind: 'save'; readonly name: string }
  | { readonly kind: 'send'; readonly to: Destination }
  | { readonly kind: 'schedule'; readonly to: Destination; readonly trigger: Trigger };

/** What only Slack can carry out. The turn's own reply is the one to give anywhere else. */
export type Errand =
  | (Extract<Intent, { kind: 'send' | 'schedule' }> & { readonly query: Query })
  | { readonly kind: 'share'; readonly query: Query | Pick<Query, 'question' | 'chart'> }
  | { readonly kind: 'list' }
  | { readonly kind: 'help' }
  | { readonly kind: 'restore'; readonly numbers: readonly number[] }
  | {
      readonly kind: 'stop';
      readonly only?: Trigger['kind'];
      readonly which: number | 'all' | 'last' | 'sole';
      readonly isConfirmed?: boolean;
    };

export const ACTIONS = ['more', 'csv', 'xlsx', 'sql', 'readings', 'share'] as const;

/** A button under an answer. */
export interface Press {
  readonly action: (typeof ACTIONS)[number];
  readonly answer: string;
  /** How many rows come before those that are wanted. */
  readonly from: number;
}

export interface TeamMessage extends Message {
  readonly press?: Press;
  /** It does not name the bot, and may be meant for someone else. */
  readonly overheard?: boolean;
  /** Those whom a name, `@name` or `#name` could mean. Absent outside Slack. */
  colleagues?(name: string): Promise<readonly Colleague[]>;
  /** How many of an answer's rows its reader is shown, if not all. */
  pageLength?(answer: Answer): number;
}

export interface TeamTurn extends WorkspaceTurn {
  readonly errand?: Errand;
  /** The message was not for the bot: nothing is to be said or kept. */
  readonly unaddressed?: boolean;
}

/** A message, with all that is needed to act on it. */
export interface Occasion {
  readonly conversation: Conversation;
  readonly message: TeamMessage;
  readonly world: World;
  readonly workspace: Workspace;
  /** Reads a part of the message as a message of its own. */
  take(text: string, occasion: Occasion): Promise<TeamTurn>;
}

/** Takes the turn, or gives nothing and leaves the message to be read another way. */
export type Handler = (slots: Slots, occasion: Occasion) => Promise<TeamTurn | undefined> | TeamTurn | undefined;

export type Forms = readonly (readonly [Handler, string])[];

export const told = (kind: 'decline' | 'info' | 'done', text: string, conversation: Conversation): TeamTurn => ({
  reply: { kind, text },
  conversation,
});

/** For what is plainly an instruction, but not one that can be carried out. */
export const advising =
  (advice: string): Handler =>
  (_, { conversation }) =>
    told('decline', advice, conversation);

export const SLACK_ONLY = 'Sending, schedules and alerts work only in Slack.';

export const onErrand = (errand: Errand, conversation: Conversation): TeamTurn => ({
  ...told('decline', SLACK_ONLY, conversation),
  errand,
});
