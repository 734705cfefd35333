import { EVERYTHING } from '../../domain/access/policy.ts';
import type { World } from '../../domain/access/world.ts';
import { noting } from '../../domain/acts/action.ts';
import type { Conversation } from '../../domain/acts/conversation.ts';
import { viewOf } from '../../domain/acts/permits/view.ts';
import { type Shelf, stemOf } from '../../domain/acts/upload/shelf.ts';
import { originsOf, sources } from '../../domain/acts/upload/telling.ts';
import type { Turn } from '../../domain/dialogue/turn.ts';
import { conceptsIn } from '../../domain/meaning/concepts.ts';
import { lexiconOf } from '../../domain/parser/lexicons.ts';
import { forSampling } from '../sources/deadline.ts';
import { type Source, sharedWorld } from '../store/seating.ts';
import type { Opened } from './library.ts';

/** Whoever may ask in a channel sees all that was shared in it. */
export function filesSide({ world, sender }: Source, { dataset, store }: Opened, shelf: Shelf): Source {
  const { catalog, database } = dataset;
  const permit = { ...EVERYTHING, may: sender.permit.may };
  return { store, shelf, isFiles: true, world: { ...world, catalog, database }, sender: { ...sender, permit } };
}

export async function seenOn({ store, world, sender }: Source): Promise<World> {
  const shared = await sharedWorld(store, world);
  return viewOf(shared, sender.permit, forSampling(shared.database));
}

/** A question that comes with files is put to them alone first, since older ones may well have the same columns. */
export function withFreshFirst(files: readonly { readonly name: string }[], side: Source): Source[] {
  const origins = Object.entries(side.shelf?.origins ?? {});
  const fresh = origins.filter(([, origin]) => files.some(({ name }) => stemOf(name) === stemOf(origin)));
  const permit = { ...side.sender.permit, tables: Object.fromEntries(fresh.map(([table]) => [table, {}])), may: [] };
  const part = { ...side, isPart: true, sender: { ...side.sender, permit } };
  return fresh.length > 0 && fresh.length < origins.length ? [part, side] : [side];
}

/** An answer says which files it is from, or that it no longer is. */
export function withOrigin(turn: Turn, before: Conversation, { world, shelf }: Source): Turn {
  const { reply, conversation } = turn;
  if (reply.kind !== 'answer' || !reply.sql) return turn;
  if (!conversation.isOnFiles)
    return before.isOnFiles ? noting(turn, "From the workspace's tables, not from a shared file.") : turn;
  const used = conceptsIn(conversation.focus[0]?.frame);
  const files = lexiconOf(world.catalog).schema.catalog.entities.flatMap((entity) =>
    shelf && used.has(entity.id) && !entity.gathers ? originsOf(entity, world.catalog, shelf) : [],
  );
  return files.length > 0 ? noting(turn, `From ${sources([...new Set(files)], world.now)}.`) : turn;
}
