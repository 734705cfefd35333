import { denial } from '../../domain/access/policy.ts';
import { describeConflicts } from '../../domain/acts/change/merge/conflicts/telling.ts';
import { type Conversation, newConversation } from '../../domain/acts/conversation.ts';
import { LONGEST_MESSAGE, type Turn } from '../../domain/acts/exchange.ts';
import { notYours, ownedFile, verdictOnFile } from '../../domain/acts/owning/endings.ts';
import type { Reply } from '../../domain/acts/reply.ts';
import { type FileRequest, fileRequest } from '../../domain/acts/upload/requests.ts';
import { isSharedBy, REMOVED_DAYS, type SharedFile, type Shelf } from '../../domain/acts/upload/shelf.ts';
import { inventory, provenance } from '../../domain/acts/upload/telling.ts';
import type { TeamMessage, TeamTurn } from '../../domain/acts/workspace/intents.ts';
import type { Attachment } from '../queue/job.ts';
import { DataError } from '../sources/error.ts';
import { isTableFile } from '../sources/snapshot/inputs.ts';
import { replicaOf } from '../store/replica.ts';
import { sharedWorld, TOO_LATE } from '../store/workspace.ts';
import { askAbout, askEither, askSide, filesSide, type Side, seenOn, withNote } from './asking.ts';
import { type Filed, type Filing, filedAlready, forget, recover, restore, upload } from './filing.ts';
import type { Library } from './library.ts';

/** Where a message was written, and what came with it. */
export interface Setting {
  readonly library: Library;
  readonly channel: string;
  /** The workspace's own tables. */
  readonly own: Side;
  /** When those were last replaced. */
  readonly asOf?: Date;
  readonly attachments?: readonly Attachment[];
  fetch(attachment: Attachment, mostBytes: number): Promise<Buffer>;
}

interface Scene extends Setting, Filing {
  readonly conversation: Conversation;
  readonly message: TeamMessage;
}

const HELP = 'Share a CSV or Excel file, or paste cells, to ask about that. "What data do you have" lists it all.';

const saying = ({ conversation }: Scene, kind: 'decline' | 'info', text: string): Turn => ({
  reply: { kind, text },
  conversation,
});

/** The tables have changed under whatever was in focus. */
const done = ({ conversation }: Scene, { shelf, text }: Filed): Turn => ({
  reply: { kind: 'done', text },
  conversation: { ...newConversation, turns: conversation.turns + 1, files: { isOn: shelf.files.length > 0 } },
});

async function sideOf({ library, channel, own }: Scene, shelf: Shelf): Promise<Side | undefined> {
  const opened = await library.tablesOf(channel, shelf);
  return opened && filesSide(own, opened, shelf);
}

/** A file that cannot be read leaves everything as it was, and its question is not answered from older data. */
async function attempt(
  scene: Scene,
  act: () => Promise<Filed>,
  then: (scene: Scene, filed: Filed) => Turn | Promise<Turn> = done,
): Promise<Turn> {
  const { isLate, permit } = scene.own.sender;
  const denied = isLate && !filedAlready(scene.shelf, scene.id) ? TOO_LATE : denial(permit, 'upload');
  if (denied) return saying(scene, 'decline', denied);
  let filed: Filed;
  try {
    filed = filedAlready(scene.shelf, scene.id) ?? (await act());
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    return saying(scene, 'decline', `${error.message} Nothing was changed.`);
  }
  return then(scene, await withMerge(scene, filed));
}

/** Merges the channel's changes with its files as they now are, and says what conflicts that leaves. */
async function withMerge(scene: Scene, filed: Filed): Promise<Filed> {
  const side = await sideOf(scene, filed.shelf);
  if (!side) return filed;
  const world = await sharedWorld(side.store, side.world);
  const { conflicts } = replicaOf(side.store, side.world.database);
  return { ...filed, text: [filed.text, ...describeConflicts(conflicts, world, scene.message.user)].join('\n') };
}

/** Words that come with a file are often no question, so only one that is marked as such is declined aloud. */
async function afterUpload(scene: Scene, filed: Filed): Promise<Turn> {
  const { message, attachments = [] } = scene;
  const told = done(scene, filed);
  const side = message.text ? await sideOf(scene, filed.shelf) : undefined;
  const turn = side && (await askAbout(attachments, side, told.conversation, message));
  if (!turn || turn.reply.kind === 'info' || (turn.reply.kind === 'decline' && !message.text.includes('?')))
    return told;
  return { ...turn, reply: withNote(turn.reply, filed.text) };
}

async function meet(scene: Scene, { act, file }: FileRequest): Promise<Turn> {
  const { shelf, message, own } = scene;
  if (act === 'list') {
    const side = await sideOf(scene, shelf);
    return saying(scene, 'info', inventory(shelf, side && (await seenOn(side)).catalog, await seenOn(own), scene.asOf));
  }
  if (!file) {
    const names = shelf.files.map(({ current }) => current.name).join(', ');
    const lack = act === 'restore' ? 'I have no earlier version of such a file here.' : 'Name one file to forget.';
    return saying(scene, 'decline', names ? `${lack} I have ${names}.` : 'No file has been shared here.');
  }
  const { key } = file.current;
  if (act === 'restore') return attempt(scene, () => restore(scene, key));
  return act === 'recover' ? attempt(scene, () => recover(scene, key, message)) : proposeForgetting(scene, file);
}

function proposeForgetting(scene: Scene, { current, previous }: SharedFile): Turn {
  const { conversation, message, world, own } = scene;
  const { key, name, by, user: owner } = current;
  const isOwn = isSharedBy(current, message);
  const denied =
    denial(own.sender.permit, 'upload') ?? (!isOwn && !message.isAdmin && notYours(ownedFile(name, by), by));
  if (denied) return saying(scene, 'decline', denied);
  const turns = conversation.turns + 1;
  const question = `forget@${turns}@${world.now.getTime().toString(36)}`;
  const earlier = previous && (!isOwn || isSharedBy(previous, message)) ? ', and the version before it' : '';
  const outcome = isOwn
    ? 'That cannot be undone.'
    : `It belongs to ${by}, who ${owner ? 'will be told and ' : ''}can restore it here for ${REMOVED_DAYS} days.`;
  const text = `Forget ${provenance(current, world.now)}${earlier}? ${outcome}`;
  const reply: Reply = { kind: 'confirm', text, understood: `Forget ${name}`, question };
  const forgetting = { question, user: message.user, key, ...(!isOwn && owner && { owed: { owner, name } }) };
  return {
    reply,
    conversation: { ...conversation, turns, files: { isOn: conversation.files?.isOn ?? false, forgetting } },
  };
}

function settle(scene: Scene): Turn | Promise<Turn> | undefined {
  const { conversation, message } = scene;
  const verdict = verdictOnFile(conversation, message);
  if (verdict?.isYes) return attempt(scene, () => forget(scene, verdict.key, message));
  const files = { isOn: conversation.files?.isOn ?? false };
  if (verdict) return saying({ ...scene, conversation: { ...conversation, files } }, 'info', 'I have kept it.');
  if (!message.choice?.question.startsWith('forget@')) return undefined;
  return saying(scene, 'info', 'That question is closed, or was put to someone else. Nothing was changed.');
}

async function converse(scene: Scene): Promise<TeamTurn> {
  const { shelf, own, message } = scene;
  const settled = !message.overheard && settle(scene);
  if (settled) return settled;
  const { files } = scene.conversation;
  const conversation = { ...scene.conversation, files: files && { isOn: files.isOn } };
  const isReadable = message.text.length <= LONGEST_MESSAGE;
  const request = isReadable && !message.overheard ? fileRequest(message.text, shelf, own.world.catalog) : undefined;
  if (request) return meet({ ...scene, conversation }, request);
  const side = await sideOf(scene, shelf);
  const turn = await (side && isReadable
    ? askEither(own, side, conversation, message)
    : askSide(own, conversation, message));
  const isHelp =
    turn.reply.kind === 'info' && message.text.toLowerCase() === 'help' && !denial(own.sender.permit, 'upload');
  return isHelp ? { ...turn, reply: { ...turn.reply, text: `${turn.reply.text}\n${HELP}` } } : turn;
}

/** A turn in a channel, which has the workspace's tables and may have files of its own. */
export async function takeChannelTurn(
  conversation: Conversation,
  message: TeamMessage,
  setting: Setting,
): Promise<TeamTurn> {
  const { library, channel, own, attachments = [], fetch } = setting;
  const shelf = await library.shelfOf(channel);
  const scene: Scene = { ...setting, id: own.sender.id, world: own.world, shelf, conversation, message };
  const tables = attachments.filter(({ name }) => isTableFile(name));
  const store = () => upload(scene, tables, message, fetch);
  const turn = await (tables.length > 0 ? attempt(scene, store, afterUpload) : converse(scene));
  const unread = attachments.filter((each) => !tables.includes(each)).map(({ name }) => name || 'the attached file');
  const note = `I did not read ${unread.join(', ')}: I read CSV, TSV, xlsx and SQLite files.`;
  return unread.length > 0 ? { ...turn, reply: withNote(turn.reply, note) } : turn;
}
