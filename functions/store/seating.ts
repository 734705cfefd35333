/** From some tables and their journal to what one person sees of them. */

import { denial, type Permit } from '../../domain/access/policy.ts';
import { fitted } from '../../domain/access/reshaped.ts';
import type { World } from '../../domain/access/world.ts';
import { conflictsIn } from '../../domain/acts/change/merge/conflicts/seeing.ts';
import type { Workspace } from '../../domain/acts/journal.ts';
import { viewOf } from '../../domain/acts/permits/view.ts';
import { workspaceIn } from '../../domain/acts/permits/workspace.ts';
import type { Message } from '../../domain/acts/scene.ts';
import { type Taught, wordsOf } from '../../domain/acts/teach/words.ts';
import type { Shelf } from '../../domain/acts/upload/shelf.ts';
import type { Side } from '../../domain/dialogue/sides.ts';
import { forOneTurn, forSampling } from '../sources/deadline.ts';
import type { EditableDatabase } from '../sources/edits.ts';
import { type Replica, replicaOf } from './replica.ts';
import type { Store } from './store.ts';
import { unknownWords } from './unknown-words.ts';

export interface Sender {
  /** The same whenever this message is delivered again or edited. */
  readonly id: string;
  readonly permit: Permit;
  /** Owns or administers the workspace, and so may see which words others have used in vain. */
  readonly isOwner?: boolean;
  /** The message has waited so long that it may no longer mean what it did. */
  readonly isLate?: boolean;
}

/** The workspace's own tables or a channel's files, each with its journal. */
export interface Source extends Pick<Side, 'isFiles' | 'isPart'> {
  readonly store: Store;
  readonly world: World;
  readonly sender: Sender;
  /** Only in a channel. */
  readonly shelf?: Shelf;
  /** Its journal has just been read for this message. */
  readonly isCurrent?: boolean;
}

/** A source as its journal stood when a turn began. */
export interface Seated extends Source {
  readonly replica: Replica;
  /** The next free place in the journal. */
  readonly place: number;
  /** All of the data, and the sender's view of it. Those are one object where nothing is kept from them. */
  readonly whole: World;
  readonly view: World;
  readonly words: readonly Taught[];
  readonly side: Side & { readonly workspace: Workspace };
}

export const zoned = (database: EditableDatabase, { timeZone }: World): EditableDatabase =>
  database.inZone?.(timeZone) ?? database;

/** The world as the journal has left it. */
export async function sharedWorld(store: Store, given: World): Promise<World> {
  const replica = replicaOf(store, given.database);
  await replica.catchUp(given.now);
  return worldOf(replica, given);
}

function worldOf(replica: Replica, given: World, text?: string, user?: string): World {
  return {
    ...given,
    catalog: replica.catalogOver(given.catalog, text, user),
    database: zoned(replica.database, given),
  };
}

function readOnly({ copy, writer }: EditableDatabase, { permit }: Sender): string | undefined {
  if (!copy && !writer) return 'This database is read-only to me: writing has not been switched on.';
  return denial(permit, 'change');
}

export async function seated(source: Source, { text, user }: Message, isFirst: boolean): Promise<Seated> {
  const { store, world, sender, shelf, isFiles, isPart } = source;
  const { permit } = sender;
  const replica = replicaOf(store, world.database);
  if (!(isFirst && source.isCurrent)) await replica.catchUp(world.now);
  const whole = worldOf(replica, world, text, user);
  const { saved, journal } = replica;
  const [place, words] = [journal.length, wordsOf(replica.words, user)];
  const shared: Workspace = {
    words,
    saved,
    journal,
    shelf,
    readOnly: readOnly(zoned(world.database, world), sender),
    cannotTeach: !!denial(permit, 'teach'),
    cannotUpload: denial(permit, 'upload'),
    unknownWords: sender.isOwner ? () => unknownWords(store, world.now) : undefined,
  };
  const view = await viewOf(whole, permit, forSampling(whole.database));
  const conflicts = await conflictsIn(replica.conflicts, [whole, view], { user, permit }, journal);
  const workspace =
    view === whole ? shared : workspaceIn(shared, fitted(whole.catalog, permit)[0], view.catalog, permit);
  const side = {
    ...view,
    database: forOneTurn(view.database),
    workspace: { ...workspace, conflicts },
    isFiles,
    isPart,
  };
  return { ...source, replica, place, whole, view, words, side };
}
