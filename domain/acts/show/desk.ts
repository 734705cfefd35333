import type { Catalog } from '../../catalog/catalog.ts';
import type { ChartStyle } from '../../meaning/acts.ts';
import type { Reading } from '../../meaning/frames/constituents.ts';
import type { Question } from '../../meaning/graph.ts';
import { lexiconOf } from '../../parser/lexicons.ts';
import type { Conversation } from '../conversation.ts';
import type { Answer } from '../reply.ts';
import { type Dating, withWhence } from '../save/earlier-dates.ts';
import { QUERY_FORMAT, type Query } from '../save/query.ts';

/** An answer that its buttons can still act on. */
export interface Shown {
  readonly id: string;
  readonly question: Question;
  readonly chart?: ChartStyle;
}

/** The part of a conversation that lets answers be shown another way, kept and passed on. */
export interface Desk {
  /** Newest first. */
  readonly shown: readonly Shown[];
  /** What "that" is: the first of `shown`, with the row at which its last page began. */
  readonly latest?: Pick<Reading, 'frame'> & { readonly from?: number };
  /** Only a conversation of an earlier format has them. */
  readonly datings?: readonly Dating[];
  /** Who was last replied to, and whether they were asked for a yes or a no. */
  readonly speaker?: { readonly user: string; readonly mustConfirm: boolean };
}

const MOST_SHOWN = 8;
/** Characters of JSON for the earlier answers. Each kilobyte is paid for on every write. */
const ROOM = 2500;

export const deskOf = ({ desk }: Conversation): Desk => desk ?? { shown: [] };

export const withDesk = (conversation: Conversation, change: Partial<Desk>): Conversation => ({
  ...conversation,
  desk: { ...deskOf(conversation), ...change },
});

/** A stored conversation, with its meanings in today's format. */
export function upToDate(conversation: Conversation, catalog: Catalog): Conversation {
  const { datings, ...desk } = deskOf(conversation);
  return datings ? withWhence({ ...conversation, desk }, datings, lexiconOf(catalog)) : conversation;
}

/** The answers that there is room for behind a new one. */
function earlierIn(conversation: Conversation): Shown[] {
  let room = ROOM;
  const recent = deskOf(conversation).shown.slice(0, MOST_SHOWN - 1);
  return recent.filter((item) => {
    room -= JSON.stringify(item).length;
    return room >= 0;
  });
}

/** Makes an answer the one that "that" refers to. */
export function shelved(
  conversation: Conversation,
  reply: Answer,
  reading: Reading,
  id: string,
): { conversation: Conversation; reply: Answer } {
  const shown = [{ id, question: reading.question, chart: reply.chart }, ...earlierIn(conversation)];
  return {
    reply: { ...reply, id, otherReadings: conversation.rivals?.length },
    conversation: withDesk(conversation, { shown, latest: { frame: reading.frame } }),
  };
}

export function latestQuery(conversation: Conversation): Query | undefined {
  const { shown, latest } = deskOf(conversation);
  const [first] = shown;
  return latest && first && { question: first.question, frame: latest.frame, chart: first.chart, format: QUERY_FORMAT };
}

/** A conversation that has been sent an answer from elsewhere. A question that it has open stays open. */
export function received(conversation: Conversation, sent: Conversation): Conversation {
  const turns = conversation.turns + 1;
  // Shared files and the workspace's tables may use the same names for different things.
  if (Boolean(conversation.isOnFiles) !== Boolean(sent.isOnFiles)) return { ...sent, turns };
  const { shown, latest } = deskOf(sent);
  const focus = [...sent.focus, ...conversation.focus.slice(0, 1)];
  const moved = { ...conversation, turns, focus, rivals: undefined, mentioned: undefined };
  return withDesk(moved, { shown: [...shown, ...earlierIn(conversation)], latest });
}
