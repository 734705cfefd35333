import { randomUUID } from 'node:crypto';
import { denial, type Permit } from '../../domain/access/policy.ts';
import { fitted } from '../../domain/access/reshaped.ts';
import type { World } from '../../domain/access/world.ts';
import type { Conflict } from '../../domain/acts/change/merge/conflicts/conflict.ts';
import { conflictsIn } from '../../domain/acts/change/merge/conflicts/seeing.ts';
import { newsFor, withConflicts, withNews } from '../../domain/acts/change/merge/conflicts/telling.ts';
import { checkEdits } from '../../domain/acts/change/planning/constraints.ts';
import { Broken } from '../../domain/acts/change/planning/plan.ts';
import type { Conversation } from '../../domain/acts/conversation.ts';
import { objection } from '../../domain/acts/permits/effects.ts';
import { viewOf } from '../../domain/acts/permits/view.ts';
import { conversationIn, markOf, workspaceIn } from '../../domain/acts/permits/workspace.ts';
import { sparing } from '../../domain/acts/teach/taken.ts';
import { asksForUnknownWords } from '../../domain/acts/teach/unknown-words.ts';
import { wordsOf } from '../../domain/acts/teach/words.ts';
import { deskOf } from '../../domain/acts/workspace/desk.ts';
import { afterEntry, requestOf } from '../../domain/acts/workspace/instruction.ts';
import type { TeamMessage, TeamTurn } from '../../domain/acts/workspace/intents.ts';
import type { Change, Entry } from '../../domain/acts/workspace/journal.ts';
import { takeTeamTurn } from '../../domain/dialogue/turn.ts';
import { storedLexiconOf } from '../../domain/parser/lexicons.ts';
import { forOneTurn, forSampling } from '../sources/deadline.ts';
import { type EditableDatabase, isSnapshot, type LiveWriter, Misfit } from '../sources/edits.ts';
import { withIntroductions } from './introductions.ts';
import { bodyOf, LARGEST_BODY } from './journal.ts';
import { untold } from './news.ts';
import { type Replica, replicaOf } from './replica.ts';
import { epochSeconds, type Key, type Store, StoreError } from './store.ts';
import { countUnknownWords, unknownWords } from './unknown-words.ts';

export interface Sender {
  /** The same whenever this message is delivered again or edited. */
  readonly id: string;
  readonly permit: Permit;
  /** Owns or administers the workspace, and so may see which words others have used in vain. */
  readonly isOwner?: boolean;
  /** The message has waited so long that it may no longer mean what it did. */
  readonly isLate?: boolean;
}

const ATTEMPTS = 12;
/** As long as a dead letter is kept. */
const INTENT_SECONDS = 14 * 24 * 60 * 60;

const INTENT_FORMAT = 1;
export const TOO_LATE =
  'That message reached me too late to act on, so nothing was changed. Send it again if it still holds.';

const intentKey = (message: string): Key => ({ partition: `intent#${message}`, sort: 'write' });

function readOnly({ copy, writer }: EditableDatabase, { permit }: Sender): string | undefined {
  if (!copy && !writer) return 'This database is read-only to me: writing has not been switched on.';
  return denial(permit, 'change');
}

function storable<Stored extends Entry>(entry: Stored): Stored {
  if (Buffer.byteLength(entry.data === undefined ? JSON.stringify(entry) : bodyOf(entry)) <= LARGEST_BODY) return entry;
  throw new Misfit('That is too much to record as one change. Do it in parts.');
}

/** The turn checked the change against what its sender sees. What it breaks beyond that must not be named. */
async function checkBeyondView({ edits }: Change, { catalog, database }: World): Promise<void> {
  const lexicon = storedLexiconOf(catalog);
  await checkEdits(edits, { schema: lexicon.schema, database }, lexicon).catch((error) => {
    throw error instanceof Broken ? new Misfit('That conflicts with rows that you may not see.') : error;
  });
}

const zoned = (database: EditableDatabase, { timeZone }: World): EditableDatabase =>
  database.inZone?.(timeZone) ?? database;

/** The world as the journal has left it, for a message if there is one. */
export async function sharedWorld(store: Store, given: World, text?: string, user?: string): Promise<World> {
  const replica = replicaOf(store, given.database);
  await replica.catchUp(given.now);
  return {
    ...given,
    catalog: replica.catalogOver(given.catalog, text, user),
    database: zoned(replica.database, given),
  };
}

/** The database has put this change in order already, so any free place in the journal will do. */
async function recordLive(replica: Replica, change: Entry): Promise<void> {
  while (!replica.entryFor(change.id) && !(await replica.append(replica.journal.length, change)))
    await replica.catchUp(new Date(change.at));
}

/**
 *     edits --1-- store the intent, with the transaction's id --2-- commit --3-- journal
 *
 * After a crash at 2 or 3, the redelivery finds the intent, and asks the server what became of that transaction.
 */
async function writeLive(store: Store, writer: LiveWriter, change: Change, replacing?: string): Promise<Change> {
  const edits = await writer.write(change.edits, async (made, transaction) => {
    const body = JSON.stringify({ transaction, change: storable({ ...change, edits: made }) });
    const expiresAt = epochSeconds(new Date()) + INTENT_SECONDS;
    if (
      !(await store.put(
        intentKey(change.id),
        { format: INTENT_FORMAT, revision: randomUUID(), expiresAt, body },
        replacing,
      ))
    )
      throw new StoreError('Another worker is making this change.');
  });
  return { ...change, edits };
}

/** The turn with what its sender has yet to hear of their own changes, and the conflicts that its answer touches. */
async function informed(
  turn: TeamTurn,
  conflicts: readonly Conflict[],
  { store, view, user, id }: { store: Store; view: World; user: string; id: string },
  journal: readonly Entry[],
): Promise<TeamTurn> {
  const { reply } = turn;
  // A decline may yet give way to the reply from a channel's files.
  const news = reply.kind === 'decline' ? [] : await untold(store, user, newsFor(user, conflicts, journal, view), id);
  const rest = conflicts.filter((each) => news.every(({ conflict }) => conflict !== each));
  const shown = reply.kind === 'answer' && deskOf(turn.conversation).shown.find((each) => each.id === reply.id);
  return { ...turn, reply: withNews(shown ? withConflicts(reply, shown.question, rest, view, user) : reply, news) };
}

/**
 * Takes a turn on the workspace as the journal now has it, and carries out the turn's effect once. The effect takes
 * the next place in the journal; if another worker got there first, the turn is taken again on what that one left.
 */
export async function takeSharedTurn(
  store: Store,
  conversation: Conversation,
  message: TeamMessage,
  given: World,
  sender: Sender,
): Promise<TeamTurn> {
  const source = zoned(given.database, given);
  const replica = replicaOf(store, given.database);
  const { id, permit } = sender;
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const world = await sharedWorld(store, given, message.text, message.user);
    const { saved, journal } = replica;
    const words = wordsOf(replica.words, message.user);
    let place = journal.length;
    const whole = {
      words,
      saved,
      journal,
      readOnly: readOnly(source, sender),
      cannotTeach: !!denial(permit, 'teach'),
    };
    const after = (entry: Entry): TeamTurn =>
      afterEntry(conversation, entry, requestOf(conversation, message, world, whole));
    const earlier = replica.entryFor(id);
    if (earlier) return after(earlier);
    if (!message.overheard && asksForUnknownWords(message.text))
      return { conversation, reply: await unknownWords(store, words, given.now, sender.isOwner) };
    const [catalog] = fitted(world.catalog, permit);
    const view = await viewOf(world, permit, forSampling(world.database));
    const conflicts = await conflictsIn(replica.conflicts, [world, view], { user: message.user, permit }, journal);
    const workspace = { ...(view === world ? whole : workspaceIn(whole, catalog, view.catalog, permit)), conflicts };
    const seen = view === world ? conversation : conversationIn(conversation, view);
    const timed = { ...view, database: forOneTurn(view.database) };
    const { effect, ...turn } = await withIntroductions(store, conversation, message, given.now, (sent) =>
      takeTeamTurn(seen, sent, timed, workspace),
    );
    // What is stored now must be able to follow the data to its next export.
    if (place === 0 && (effect || turn.errand?.kind === 'schedule')) {
      if (journal.length > 0 || !(await replica.anchor(given.now))) continue;
      place = isSnapshot(source) ? 1 : 0;
    }
    if (turn.unaddressed || turn.errand) return turn;
    await countUnknownWords(store, turn.reply, given.now);

    const intent = source.writer && turn.reply.kind !== 'answer' ? await store.get(intentKey(id)) : undefined;
    if (intent && intent.format > INTENT_FORMAT)
      throw new StoreError('A newer version of Parsley began this change. Upgrade to go on.');
    const begun: { transaction: string; change: Change } | undefined = intent && JSON.parse(intent.body);
    if (begun && (await source.writer?.isCommitted(begun.transaction))) {
      await recordLive(replica, begun.change);
      return after(begun.change);
    }
    if (!effect) return informed(turn, conflicts, { store, view, user: message.user, id }, journal);
    const denied = sender.isLate ? TOO_LATE : objection(effect, permit, catalog, view.catalog);
    if (denied) return { ...turn, reply: { kind: 'decline', text: denied } };

    const { user, name } = message;
    const entry = {
      ...(permit.tables === 'all' ? effect : await sparing(effect, words, world, user)),
      id,
      user,
      name,
      at: given.now.toISOString(),
      text: turn.reply.text,
      data: source.version,
      limits: view === world ? undefined : markOf(permit),
    };
    try {
      if (entry.kind === 'change' && view !== world) await checkBeyondView(entry, { ...world, catalog });
      if (entry.kind === 'change' && source.writer) {
        await recordLive(replica, await writeLive(store, source.writer, entry, intent?.revision));
        return turn;
      }
      const tried =
        entry.kind === 'change' ? { ...entry, edits: await replica.rehearse(entry.edits, view.catalog) } : entry;
      if (await replica.append(place, storable(tried))) return turn;
    } catch (error) {
      if (!(error instanceof Misfit)) throw error;
      // The rows may have moved under this turn, and a second look will say how.
      if (journal.length > place || (source.writer && attempt === 0)) continue;
      return { ...turn, reply: { kind: 'decline', text: `${error.message} Nothing was changed.` } };
    }
  }
  throw new StoreError('Too much is changing at once, so I did nothing. Send that again.');
}
