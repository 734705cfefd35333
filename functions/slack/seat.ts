import { DEFAULT_POLICY, type Permit, type Policy } from '../../domain/access/policy.ts';
import type { World } from '../../domain/access/world.ts';
import { conflictsIn } from '../../domain/acts/change/merge/conflicts/seeing.ts';
import type { Workspace } from '../../domain/acts/journal.ts';
import type { Job } from '../queue/job.ts';
import type { Dataset } from '../sources/dataset.ts';
import { replicaOf } from '../store/replica.ts';
import type { Sender, Source } from '../store/seating.ts';
import type { Store } from '../store/store.ts';
import type { Library } from '../uploads/library.ts';
import { filesSide, seenOn } from '../uploads/sides.ts';
import { admit } from './access.ts';
import type { Slack } from './api.ts';

/** What a worker works with. */
export interface Services {
  readonly store: Store;
  readonly library: Library;
  readonly slack: Slack;
  data(): Promise<Pick<Dataset, 'catalog' | 'database' | 'asOf'>>;
  now(): Date;
  /** For someone whose Slack profile has none. */
  readonly timeZone: string;
  /** Who sees what, and who may do what. Default: the default policy. */
  policy?(): Promise<Policy>;
}

/** The data as one person would find it by asking in one place. */
export interface Seat {
  readonly permit: Permit;
  readonly world: World;
  readonly workspace: Workspace;
}

type Asker = Pick<Job, 'user' | 'place' | 'shared'>;

/** The workspace's own tables in this person's time zone, before the journal and their rights are applied. */
export async function ownSide(
  { user, id, isLate }: { readonly user: string } & Pick<Sender, 'id' | 'isLate'>,
  permit: Permit,
  now: Date,
  { store, slack, data, timeZone }: Services,
): Promise<{ own: Source; asOf?: Date }> {
  const [{ catalog, database, asOf }, profile] = await Promise.all([data(), slack.profile(user)]);
  const world = { catalog, database, now, timeZone: knownZone(profile?.tz) ?? timeZone };
  return {
    own: { store, world, sender: { id, permit, isLate, isOwner: profile?.is_owner || profile?.is_admin } },
    asOf,
  };
}

/** For whatever shows data outside a turn: the workspace's tables, or the files that were shared in that place. */
export async function seatOf(
  asker: Asker,
  services: Services,
  isOnFiles = false,
): Promise<Seat | { readonly refused: string }> {
  const { slack, library } = services;
  const admission = await admit(asker, slack, (await services.policy?.()) ?? DEFAULT_POLICY);
  if ('refused' in admission) return admission;
  const { own } = await ownSide({ user: asker.user, id: '' }, admission.permit, services.now(), services);
  const shelf = isOnFiles ? await library.shelfOf(asker.place.channel) : undefined;
  const opened = shelf && (await library.tablesOf(asker.place.channel, shelf));
  if (shelf && !opened) return { refused: 'No file has been shared here.' };
  const side = shelf && opened ? filesSide(own, opened, shelf) : own;
  const world = await seenOn(side);
  const replica = replicaOf(side.store, side.world.database);
  const conflicts = await conflictsIn(
    replica.conflicts,
    [side.world, world],
    { user: asker.user, permit: side.sender.permit },
    replica.journal,
  );
  return { ...admission, world, workspace: { saved: replica.saved, words: [], journal: [], conflicts } };
}

const zones = new Set<string>();

/** Slack may know a zone that this Node does not. Asking Intl is slow, so good names are remembered. */
function knownZone(timeZone: string | undefined): string | undefined {
  if (!timeZone || zones.has(timeZone)) return timeZone || undefined;
  try {
    new Intl.DateTimeFormat('en', { timeZone });
    zones.add(timeZone);
    return timeZone;
  } catch {
    return undefined;
  }
}
