/** Carries out a turn's effect on the workspace, once. */

import { fitted } from '../../domain/access/reshaped.ts';
import type { World } from '../../domain/access/world.ts';
import { saying } from '../../domain/acts/action.ts';
import { newsFor, withConflicts, withNews } from '../../domain/acts/change/merge/conflicts/telling.ts';
import { breachBy } from '../../domain/acts/change/planning/constraints.ts';
import type { Conversation } from '../../domain/acts/conversation.ts';
import type { Change, Effect, Entry } from '../../domain/acts/journal.ts';
import { objection } from '../../domain/acts/permits/effects.ts';
import { markOf } from '../../domain/acts/permits/workspace.ts';
import type { Message } from '../../domain/acts/scene.ts';
import { deskOf } from '../../domain/acts/show/desk.ts';
import { sparing } from '../../domain/acts/teach/taken.ts';
import { sceneOn } from '../../domain/dialogue/sides.ts';
import { afterEntry, type Turn, takeTurn } from '../../domain/dialogue/turn.ts';
import { storedLexiconOf } from '../../domain/parser/lexicons.ts';
import { isSnapshot, Misfit } from '../sources/edits.ts';
import { aliasOf, keepAlias } from './introductions.ts';
import { begunBefore, storable, writeLive } from './live-writes.ts';
import { untold } from './news.ts';
import { untilWritten } from './retrying.ts';
import { type Seated, type Source, seated, zoned } from './seating.ts';
import { countUnknownWords } from './unknown-words.ts';

export const TOO_LATE =
  'That message reached me too late to act on, so nothing was changed. Send it again if it still holds.';

/** The turn checked the change against what its sender sees. What it breaks beyond that must not be named. */
async function checkBeyondView({ edits }: Change, { catalog, database }: World): Promise<void> {
  const lexicon = storedLexiconOf(catalog);
  if (await breachBy(edits, { schema: lexicon.schema, database }, lexicon))
    throw new Misfit('That conflicts with rows that you may not see.');
}

/** The turn with what its sender has yet to hear of their own changes, and the conflicts that its answer touches. */
async function informed(turn: Turn, user: string, { store, view, sender, replica, side }: Seated): Promise<Turn> {
  const [{ reply }, { conflicts = [] }] = [turn, side.workspace];
  const news =
    reply.kind === 'decline'
      ? []
      : await untold(store, user, newsFor(user, conflicts, replica.journal, view), sender.id);
  const rest = conflicts.filter((each) => news.every(({ conflict }) => conflict !== each));
  const shown = reply.kind === 'answer' && deskOf(turn.conversation).shown.find((each) => each.id === reply.id);
  return { ...turn, reply: withNews(shown ? withConflicts(reply, shown.question, rest, view, user) : reply, news) };
}

async function entryOf(
  effect: Effect,
  text: string,
  { user, name }: Message,
  { sender, words, whole, view, world }: Seated,
): Promise<Entry> {
  const { id, permit } = sender;
  const deed = permit.tables === 'all' ? effect : await sparing(effect, words, whole, user);
  const { version: data } = zoned(world.database, world);
  return {
    ...deed,
    id,
    user,
    name,
    at: world.now.toISOString(),
    text,
    data,
    limits: view === whole ? undefined : markOf(permit),
  };
}

/** The effect takes the next place in the journal. Gives nothing if another worker got there first. */
async function committed(
  turn: Turn,
  message: Message,
  seat: Seated,
  after: (entry: Entry) => Turn,
  isFirst: boolean,
): Promise<Turn | undefined> {
  const { store, world, sender, replica, whole, view } = seat;
  const { effect, errand, reply } = turn;
  const source = zoned(world.database, world);
  let { place } = seat;
  // What is stored now must be able to follow the data to its next export.
  if (place === 0 && (effect || errand?.kind === 'schedule')) {
    if (replica.journal.length > 0 || !(await replica.anchor(world.now))) return undefined;
    place = isSnapshot(source) ? 1 : 0;
  }
  if (turn.unaddressed || errand) return turn;
  await countUnknownWords(store, reply, world.now);
  const { made, revision } = source.writer && reply.kind !== 'answer' ? await begunBefore(seat, source.writer) : {};
  if (made) return after(made);
  if (!effect) return informed(turn, message.user, seat);
  const [catalog] = fitted(whole.catalog, sender.permit);
  const denied = sender.isLate ? TOO_LATE : objection(effect, sender.permit, catalog, view.catalog);
  if (denied) return { ...turn, ...saying('decline', denied) };
  const entry = await entryOf(effect, reply.text, message, seat);
  try {
    if (entry.kind !== 'change') return (await replica.append(place, storable(entry))) ? turn : undefined;
    if (view !== whole) await checkBeyondView(entry, { ...whole, catalog });
    if (source.writer) return await writeLive(seat, source.writer, entry, revision).then(() => turn);
    const edits = await replica.rehearse(entry.edits, view.catalog);
    return (await replica.append(place, storable({ ...entry, edits }))) ? turn : undefined;
  } catch (error) {
    if (!(error instanceof Misfit)) throw error;
    // The rows may have moved under this turn, and a second look will say how.
    if (replica.journal.length > place || (source.writer && isFirst)) return undefined;
    return { ...turn, ...saying('decline', `${error.message} Nothing was changed.`) };
  }
}

/** Takes a turn on the sources as their journals now have them. If one moves meanwhile, it is taken again on what is left. */
export const takeSharedTurn = (
  conversation: Conversation,
  sent: Message,
  ...sources: readonly Source[]
): Promise<Turn> =>
  untilWritten(async (tries) => {
    const seats = await Promise.all(sources.map((source) => seated(source, sent, tries === 0)));
    const { store, world } = sources.at(-1) as Source;
    const message = { ...sent, alias: () => aliasOf(store, sent.user, world.now) };
    const after =
      ({ side }: Seated) =>
      (entry: Entry): Turn =>
        afterEntry(entry, sceneOn(side, conversation, message));
    for (const seat of seats) {
      const earlier = seat.replica.entryFor(seat.sender.id);
      if (earlier) return after(seat)(earlier);
    }
    const { side, ...turn } = await takeTurn(conversation, message, ...seats.map(({ side }) => side));
    await keepAlias(store, sent.user, [conversation, turn.conversation], world.now);
    return committed(turn, message, seats[side] as Seated, after(seats[side] as Seated), tries === 0);
  });
