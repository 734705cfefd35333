import { createHash } from 'node:crypto';
import type { Message } from '../../domain/acts/scene.ts';

/** Where a message was written, which decides its conversation and the way back. */
export type Place =
  /** With no thread, a post starts one. */
  | { readonly kind: 'thread'; readonly channel: string; readonly thread?: string }
  | { readonly kind: 'direct'; readonly channel: string; readonly thread?: string }
  | { readonly kind: 'command'; readonly channel: string; readonly responseUrl: string; readonly isPublic?: boolean };

/** A file in Slack, or cells that were pasted. */
export interface Attachment {
  readonly name: string;
  readonly id?: string;
  readonly url?: string;
  readonly size?: number;
  /** Parted by tabs. */
  readonly cells?: string;
  /** There were too many cells to carry. */
  readonly isCut?: boolean;
}

/** A message on its way from the ingress to a worker. */
export interface Job {
  /** The same for every delivery of one message. */
  readonly id: string;
  readonly place: Place;
  readonly user: string;
  /** The sender's workspace, where the payload gives it. */
  readonly userTeam?: string;
  /** The channel is shared with another organisation. */
  readonly shared?: boolean;
  /** Still in Slack's encoding. */
  readonly text: string;
  readonly attachments?: readonly Attachment[];
  readonly choice?: Message['choice'];
  readonly press?: Message['press'];
  /** A reply in a thread that does not name the bot. */
  readonly overheard?: boolean;
  /** The id of the message that this is a new wording of, and when that was written, in epoch seconds. */
  readonly edit?: { readonly of: string; readonly at: number };
  /** No message: the user has opened the Home tab. */
  readonly home?: boolean;
  /** No message: one of the user's schedules has come due. */
  readonly due?: { readonly schedule: number; readonly at: number };
  /** Epoch milliseconds. */
  readonly receivedAt: number;
}

const FORMAT = 1;

/** Short, and within the alphabet that SQS allows for ids. */
export function digest(...parts: readonly string[]): string {
  return createHash('sha256').update(parts.join(' ')).digest('base64url').slice(0, 16);
}

export function conversationOf({ place, user, due }: Pick<Job, 'place' | 'user' | 'due'>): string {
  if (due) return `schedule/${due.schedule}`;
  switch (place.kind) {
    case 'thread':
      return `thread/${place.channel}/${place.thread}`;
    case 'direct':
      return `direct/${place.channel}`;
    case 'command':
      return `command/${place.channel}/${user}`;
  }
}

/** SQS refuses U+FFFE and U+FFFF, the only ones of its forbidden characters that JSON leaves bare. */
export function encodeJob(job: Job): string {
  return JSON.stringify({ format: FORMAT, ...job }).replace(
    /[\ufffe\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16)}`,
  );
}

/** Only the ingress writes to the queue, so the format is all that needs checking. */
export function decodeJob(body: string): Job {
  const { format, ...job } = JSON.parse(body);
  if (format !== FORMAT) throw new RangeError('The queued message has an unknown format.');
  return job;
}
