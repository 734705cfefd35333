import { EVERYTHING } from '../../domain/access/policy.ts';
import type { World } from '../../domain/access/world.ts';
import { type Conversation, newConversation } from '../../domain/acts/conversation.ts';
import type { Turn } from '../../domain/acts/exchange.ts';
import { viewOf } from '../../domain/acts/permits/view.ts';
import type { Reply } from '../../domain/acts/reply.ts';
import { favoured } from '../../domain/acts/upload/choosing.ts';
import { type Shelf, stemOf } from '../../domain/acts/upload/shelf.ts';
import { originsOf, sources } from '../../domain/acts/upload/telling.ts';
import { consentIn } from '../../domain/acts/workspace/consent.ts';
import type { TeamMessage, TeamTurn } from '../../domain/acts/workspace/intents.ts';
import { conceptsIn } from '../../domain/meaning/concepts.ts';
import { lexiconOf } from '../../domain/parser/lexicons.ts';
import { today } from '../../domain/text/time/index.ts';
import { tokenise } from '../../domain/text/tokens.ts';
import { forSampling } from '../sources/deadline.ts';
import type { Store } from '../store/store.ts';
import { type Sender, sharedWorld, takeSharedTurn } from '../store/workspace.ts';
import type { Opened } from './library.ts';

/** The workspace's own tables or a channel's files, each with its journal. */
export interface Side {
  readonly store: Store;
  readonly world: World;
  readonly sender: Sender;
  /** Only the files have one. */
  readonly shelf?: Shelf;
}

export function withNote(reply: Reply, note: string): Reply {
  return reply.kind === 'answer'
    ? { ...reply, notes: [note, ...reply.notes] }
    : { ...reply, text: `${note}\n${reply.text}` };
}

/** Whoever may ask in a channel sees all that was shared in it. */
export function filesSide({ world, sender }: Side, { dataset, store }: Opened, shelf: Shelf): Side {
  const { catalog, database } = dataset;
  const permit = { ...EVERYTHING, may: sender.permit.may };
  return { store, shelf, world: { ...world, catalog, database }, sender: { ...sender, permit } };
}

export async function seenOn({ store, world, sender }: Side): Promise<World> {
  const shared = await sharedWorld(store, world);
  return viewOf(shared, sender.permit, forSampling(shared.database));
}

function sourceNote({ conversation }: Turn, { world, shelf }: Side): string | undefined {
  const used = conceptsIn(conversation.focus[0]?.frame);
  const files = lexiconOf(world.catalog).schema.catalog.entities.flatMap((entity) =>
    shelf && used.has(entity.id) ? originsOf(entity, world.catalog, shelf) : [],
  );
  return files.length > 0 ? `From ${sources([...new Set(files)], world.now)}.` : undefined;
}

/** What was said of one side means nothing on the other, even where their tables have the same names. */
export async function askSide(side: Side, conversation: Conversation, message: TeamMessage): Promise<TeamTurn> {
  const isOn = side.shelf !== undefined;
  const hasMoved = isOn !== (conversation.files?.isOn ?? false);
  const start = hasMoved ? { ...newConversation, turns: conversation.turns } : conversation;
  const turn = await takeSharedTurn(side.store, start, message, side.world, side.sender);
  const { reply } = turn;
  if (hasMoved && (isOnly(turn, 'decline') || reply.kind === 'info')) return { ...turn, conversation };
  const moved = hasMoved ? "From the workspace's tables, not from a shared file." : undefined;
  const note = reply.kind === 'answer' && reply.sql ? (isOn ? sourceNote(turn, side) : moved) : undefined;
  return {
    ...turn,
    reply: note && reply.kind === 'answer' ? { ...reply, notes: [...reply.notes, note] } : reply,
    conversation: { ...turn.conversation, files: isOn ? { isOn } : undefined },
  };
}

/** A question that comes with files is put to them alone first, since older ones may well have the same columns. */
export async function askAbout(
  files: readonly { readonly name: string }[],
  side: Side,
  conversation: Conversation,
  message: TeamMessage,
): Promise<TeamTurn> {
  const origins = Object.entries(side.shelf?.origins ?? {});
  const fresh = origins.filter(([, origin]) => files.some(({ name }) => stemOf(name) === stemOf(origin)));
  if (fresh.length > 0 && fresh.length < origins.length) {
    const permit = { ...side.sender.permit, tables: Object.fromEntries(fresh.map(([table]) => [table, {}])), may: [] };
    const turn = await askSide({ ...side, sender: { ...side.sender, permit } }, conversation, message);
    if (turn.reply.kind === 'clarify' || (turn.reply.kind === 'answer' && turn.reply.ignored.length === 0)) return turn;
  }
  return askSide(side, conversation, message);
}

const isOnly = ({ reply, errand }: TeamTurn, ...kinds: Reply['kind'][]): boolean =>
  !errand && kinds.includes(reply.kind);

/** The words choose the side. If they favour neither, the conversation stays where it is, and a new one starts on the files. */
export async function askEither(
  own: Side,
  files: Side,
  conversation: Conversation,
  message: TeamMessage,
): Promise<TeamTurn> {
  const isNew = conversation.turns === 0;
  const [here, there] = isNew || conversation.files?.isOn ? [files, own] : [own, files];
  if (message.choice || message.press || consentIn(message, tokenise(message.text)))
    return askSide(here, conversation, message);
  const [theirs, ours] = await Promise.all([seenOn(files), seenOn(own)]);
  const side = favoured(message.text, theirs.catalog, ours.catalog, today(ours.now, ours.timeZone));
  if (side) return askSide(side === 'files' ? files : own, conversation, message);
  const first = await askSide(here, conversation, message);
  // With nothing pending yet, "undo" is meant for the side that has something to undo.
  const idle: Reply['kind'][] = isNew ? ['decline', 'info'] : ['decline'];
  const second = isOnly(first, ...idle) ? await askSide(there, conversation, message) : undefined;
  return second && !isOnly(second, ...idle) ? second : first;
}
