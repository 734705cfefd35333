import type { Discourse } from '../meaning/discourse.ts';
import type { Frame } from '../meaning/frames/constituents.ts';
import type { Understanding } from './ask/answers.ts';
import type { Speaker } from './ask/context/speakers.ts';
import type { Expectation } from './expectation.ts';
import type { Desk } from './show/desk.ts';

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

/** The chart that survives a turn. Plain JSON data, with no result rows beyond their keys. */
export interface Conversation extends Pick<Discourse, 'focus' | 'mentioned' | 'wasUnanswered' | 'turnedDown'> {
  readonly turns: number;
  /** Readings that came close to the one last answered. */
  readonly rivals?: readonly Option[];
  /** Newest first. */
  readonly expectations: readonly Expectation[];
  /** The marks of the readings that the user chose when asked. */
  readonly settled?: readonly number[];
  readonly speakers?: readonly Speaker[];
  /** The taught words that the last answer rested on. */
  readonly relied?: readonly string[];
  /** It is about the channel's files, and not the workspace's own tables. */
  readonly isOnFiles?: boolean;
  readonly desk?: Desk;
}

export const newConversation: Conversation = { turns: 0, focus: [], expectations: [] };

/** Escaped, beside the state before the turn and the ids of past messages, this keeps the stored item under 32 KB. */
const MOST_BYTES = 8_000;

export function hasRoomFor(kept: unknown): boolean {
  const text = JSON.stringify(kept);
  // No code unit takes more than three bytes.
  return 3 * text.length <= MOST_BYTES || new TextEncoder().encode(text).length <= MOST_BYTES;
}
