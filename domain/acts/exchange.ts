import type { World } from '../access/world.ts';
import type { Schema } from '../meaning/schema.ts';
import type { Conversation } from './conversation.ts';
import type { Reply } from './reply.ts';

export interface Message {
  readonly text: string;
  readonly user: string;
  /** What is known of the writer, by which "me" is found in the data. */
  readonly name?: string;
  readonly email?: string;
  /** Whether they own or administer the workspace. Absent outside Slack. */
  readonly isAdmin?: boolean;
  /** The name that they gave when asked in another conversation. */
  readonly alias?: string;
  /** A button pressed on a question back. Options count from 1. */
  readonly choice?: { readonly question: string; readonly option: number };
}

export interface Turn {
  readonly reply: Reply;
  readonly conversation: Conversation;
}

/** All that a turn is taken from. */
export interface Exchange {
  readonly conversation: Conversation;
  readonly message: Message;
  readonly world: World;
  readonly schema: Schema;
}

export const LONGEST_MESSAGE = 1000;

/** The turn with something more to tell the user. */
export function noting(turn: Turn, note: string): Turn {
  const { reply } = turn;
  return {
    ...turn,
    reply:
      reply.kind === 'answer'
        ? { ...reply, notes: [...reply.notes, note] }
        : { ...reply, text: `${note} ${reply.text}` },
  };
}
