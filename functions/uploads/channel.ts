/** A message in a channel, which has the workspace's tables and may have files of its own. */

import { denial } from '../../domain/access/policy.ts';
import { saying } from '../../domain/acts/action.ts';
import { describeConflicts } from '../../domain/acts/change/merge/conflicts/telling.ts';
import { type Conversation, newConversation } from '../../domain/acts/conversation.ts';
import type { Reply } from '../../domain/acts/reply.ts';
import type { Message } from '../../domain/acts/scene.ts';
import type { Shelf } from '../../domain/acts/upload/shelf.ts';
import { inventory } from '../../domain/acts/upload/telling.ts';
import type { Turn } from '../../domain/dialogue/turn.ts';
import { DataError } from '../../domain/tidy/error.ts';
import type { Attachment } from '../queue/job.ts';
import { isTableFile } from '../sources/snapshot/inputs.ts';
import { replicaOf } from '../store/replica.ts';
import { type Source, sharedWorld } from '../store/seating.ts';
import { TOO_LATE, takeSharedTurn } from '../store/workspace.ts';
import { type Filed, type Filing, filedAlready, forget, recover, restore, upload } from './filing.ts';
import type { Library } from './library.ts';
import { filesSide, seenOn, withFreshFirst, withOrigin } from './sides.ts';

/** Where a message was written, and what came with it. */
export interface Channel {
  readonly library: Library;
  readonly channel: string;
  /** The workspace's own tables. */
  readonly own: Source;
  /** When those were last replaced. */
  readonly asOf?: Date;
  readonly attachments?: readonly Attachment[];
  fetch(attachment: Attachment, mostBytes: number): Promise<Buffer>;
}

interface Visit extends Channel, Filing {
  readonly conversation: Conversation;
  readonly message: Message;
}

async function sideOf({ library, channel, own }: Visit, shelf: Shelf): Promise<Source | undefined> {
  const opened = await library.tablesOf(channel, shelf);
  return opened && filesSide(own, opened, shelf);
}

const withFirst = (reply: Reply, note: string): Reply =>
  reply.kind === 'answer' ? { ...reply, notes: [note, ...reply.notes] } : { ...reply, text: `${note}\n${reply.text}` };

/** A file that cannot be read leaves everything as it was. Otherwise the tables have changed under whatever was in focus. */
async function filed(visit: Visit, file: () => Promise<Filed>): Promise<Turn & { readonly side?: Source }> {
  const { conversation, message, own, shelf: before, id } = visit;
  const earlier = filedAlready(before, id);
  const denied = own.sender.isLate && !earlier ? TOO_LATE : denial(own.sender.permit, 'upload');
  if (denied) return { ...saying('decline', denied), conversation };
  let done: Filed;
  try {
    done = earlier ?? (await file());
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    return { ...saying('decline', `${error.message} Nothing was changed.`), conversation };
  }
  const side = await sideOf(visit, done.shelf);
  // The channel's changes are merged with its files as they now are.
  const world = side && (await sharedWorld(side.store, side.world));
  const conflicts = world
    ? describeConflicts(replicaOf(side.store, side.world.database).conflicts, world, message.user)
    : [];
  const fresh = { ...newConversation, turns: conversation.turns + 1, isOnFiles: done.shelf.files.length > 0 };
  return { ...saying('done', [done.text, ...conflicts].join('\n')), conversation: fresh, side };
}

/** Words that come with a file are often no question, so only one that is marked as such is declined aloud. */
async function withFiles(visit: Visit, tables: readonly Attachment[]): Promise<Turn> {
  const { message, fetch } = visit;
  const { side, ...told } = await filed(visit, () => upload(visit, tables, message, fetch));
  if (!side || !message.text) return told;
  const turn = withOrigin(
    await takeSharedTurn(told.conversation, message, ...withFreshFirst(tables, side)),
    told.conversation,
    side,
  );
  const { kind } = turn.reply;
  return kind === 'info' || (kind === 'decline' && !message.text.includes('?'))
    ? told
    : { ...turn, reply: withFirst(turn.reply, told.reply.text) };
}

const FILINGS = { 'forget-file': forget, 'restore-file': restore, 'recover-file': recover };

async function withoutFiles(visit: Visit): Promise<Turn> {
  const { shelf, conversation, message, asOf } = visit;
  const [own, side] = [{ ...visit.own, shelf, isCurrent: true }, await sideOf(visit, shelf)];
  const { errand, ...turn } = await takeSharedTurn(conversation, message, ...(side ? [side, own] : [own]));
  if (errand?.kind === 'list-files')
    return {
      ...saying('info', inventory(shelf, side && (await seenOn(side)).catalog, await seenOn(own), asOf)),
      conversation,
    };
  if (!errand || !('key' in errand)) return withOrigin({ ...turn, errand }, conversation, side ?? own);
  const { reply, conversation: after } = await filed({ ...visit, conversation: turn.conversation }, () =>
    FILINGS[errand.kind](visit, errand.key, message),
  );
  return { ...turn, reply, conversation: after };
}

export async function takeInChannel(conversation: Conversation, message: Message, where: Channel): Promise<Turn> {
  const { library, channel, own, attachments = [] } = where;
  // Neither waits for the other.
  const [shelf] = await Promise.all([library.shelfOf(channel), sharedWorld(own.store, own.world)]);
  const visit: Visit = {
    ...where,
    id: own.sender.id,
    world: own.world,
    shelf,
    conversation,
    message,
  };
  const tables = attachments.filter(({ name }) => isTableFile(name));
  const turn = await (tables.length > 0 ? withFiles(visit, tables) : withoutFiles(visit));
  const unread = attachments.filter((each) => !tables.includes(each)).map(({ name }) => name || 'the attached file');
  const note = `I did not read ${unread.join(', ')}: I read CSV, TSV, xlsx and SQLite files.`;
  return unread.length > 0 ? { ...turn, reply: withFirst(turn.reply, note) } : turn;
}
