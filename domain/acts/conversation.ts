import * as z from 'zod';
import type { Discourse, Suspension } from '../meaning/discourse.ts';
import type { Frame } from '../meaning/frames/constituents.ts';
import type { Understanding } from './ask/answers.ts';
import type { Speaker } from './ask/context/speakers.ts';
import type { FileTalk } from './upload/shelf.ts';
import type { Desk } from './workspace/desk.ts';
import type { Business } from './workspace/request.ts';

/** A rival reading that waits for the user to choose it. */
export interface Option extends Understanding {
  readonly label: string;
  readonly frame: Frame;
  /** The marks of the senses that choosing it takes, and of those that it turns down. */
  readonly takes?: readonly number[];
  readonly refuses?: readonly number[];
  /** The mark of this reading, and then those of its rivals. */
  readonly marks?: readonly number[];
}

interface Waiting {
  readonly id: string;
  /** How many other questions have been answered since. */
  readonly digressions?: number;
}

export interface Choice extends Waiting {
  readonly kind: 'choice';
  readonly options: readonly Option[];
  /** It was put as a question, and not offered under an answer. */
  readonly isAsked?: boolean;
}

/** What the last question back is waiting for. */
export type Expectation =
  | Choice
  | (Waiting & { readonly kind: 'completion'; readonly suspension: Suspension })
  | (Waiting & { readonly kind: 'identity'; readonly user: string; readonly text: string });

/** The chart that survives a turn. Plain JSON data, with no result rows beyond their keys. */
export interface Conversation extends Pick<Discourse, 'focus' | 'mentioned' | 'wasUnanswered' | 'turnedDown'> {
  readonly turns: number;
  /** Readings that came close to the one last answered. */
  readonly rivals?: readonly Option[];
  readonly expectation?: Expectation;
  /** The marks of the readings that the user chose when asked. */
  readonly settled?: readonly number[];
  readonly speakers?: readonly Speaker[];
  readonly business?: Business;
  readonly files?: FileTalk;
  readonly desk?: Desk;
}

export const newConversation: Conversation = { turns: 0, focus: [] };

const nodes = z.array(z.looseObject({}));
const frame = z.looseObject({
  things: z.looseObject({ entity: z.string(), where: nodes }),
  show: nodes,
  order: nodes,
});

const options = z.array(z.looseObject({ label: z.string(), frame, question: frame }));
const marks = z.array(z.number()).optional();

/** The outline of what is stored. The meanings inside it are checked against the data when a turn begins. */
const stored = z.looseObject({
  turns: z.int().nonnegative(),
  focus: z.array(z.looseObject({ frame })),
  rivals: options.optional(),
  mentioned: frame.optional(),
  expectation: z
    .discriminatedUnion('kind', [
      z.looseObject({ kind: z.literal('choice'), options }),
      z.looseObject({
        kind: z.literal('completion'),
        suspension: z.object({ frames: z.array(frame), unread: z.string() }),
      }),
      z.looseObject({ kind: z.literal('identity'), user: z.string(), text: z.string() }),
    ])
    .optional(),
  turnedDown: marks,
  settled: marks,
  speakers: z.array(z.looseObject({ user: z.string(), frames: z.array(frame) })).optional(),
});

export function encodeConversation(conversation: Conversation): string {
  return JSON.stringify(conversation);
}

/** Throws if the text is not a stored conversation. */
export function decodeConversation(text: string): Conversation {
  const conversation: unknown = JSON.parse(text);
  if (!stored.safeParse(conversation).success) throw new Error('Not a stored conversation');
  return conversation as Conversation;
}
