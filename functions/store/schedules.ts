import { randomUUID } from 'node:crypto';
import type { Query } from '../../domain/acts/save/query.ts';
import type { Trigger } from '../../domain/meaning/acts.ts';
import type { Place } from '../queue/job.ts';
import { epochSeconds, type Item, type Key, NEVER, type Store, StoreError } from './store.ts';

/** A question that asks itself: at set times, or to watch a number. */
export interface Schedule {
  readonly number: number;
  /** The message that set it up. */
  readonly origin: string;
  readonly owner: string;
  readonly place: Exclude<Place, { kind: 'command' }>;
  /** The place, as its owner would say it. */
  readonly placeName: string;
  readonly query: Query;
  /** The question is about the files that were shared in that place. */
  readonly isOnFiles?: boolean;
  readonly trigger: Trigger;
  readonly timeZone: string;
  /** Epoch milliseconds. */
  readonly due: number;
  /** An alert's number was past its threshold when last seen. */
  readonly isMet?: boolean;
  /** It could not run last time, and its owner has been told. */
  readonly isStuck?: boolean;
  /** The message that stopped it. */
  readonly stoppedBy?: string;
  /** Who last stopped it. */
  readonly stopper?: string;
  readonly revision?: string;
}

/** Format 1 has only questions that keep their messages, to tell relative days by. */
const FORMAT = 2;
const PARTITION = 'schedules';
/** How long one can be restored, which outlasts a holiday. */
export const STOPPED_DAYS = 30;

const keyOf = (number: number): Key => ({ partition: PARTITION, sort: String(number).padStart(9, '0') });

function read(item: Item | undefined): Schedule | undefined {
  if (!item || item.format > FORMAT) return undefined;
  try {
    return { ...JSON.parse(item.body), revision: item.revision };
  } catch {
    // One damaged item must not hold up everyone else's.
    return undefined;
  }
}

/** With those that were stopped lately. */
export const allSchedules = async (store: Store): Promise<Schedule[]> =>
  (await store.list(PARTITION, '0', '999999999')).flatMap(({ item }) => read(item) ?? []);

export const liveSchedules = async (store: Store): Promise<Schedule[]> =>
  (await allSchedules(store)).filter(({ stoppedBy }) => !stoppedBy);

export const loadSchedule = async (store: Store, number: number): Promise<Schedule | undefined> =>
  read(await store.get(keyOf(number)));

export const nextNumber = (store: Store): Promise<number> =>
  store.increment({ partition: 'schedule-numbers', sort: 'last' }, NEVER);

/** Says whether the schedule was still as it was read. */
export function saveSchedule(store: Store, { revision, ...schedule }: Schedule, now: Date): Promise<boolean> {
  const expiresAt = schedule.stoppedBy ? epochSeconds(now) + STOPPED_DAYS * 24 * 60 * 60 : NEVER;
  const item = { format: FORMAT, revision: randomUUID(), expiresAt, body: JSON.stringify(schedule) };
  return store.put(keyOf(schedule.number), item, revision);
}

/** A schedule that is firing moves its own due time, so a stop may need a second try. */
export async function stopSchedule(
  store: Store,
  schedule: Schedule,
  stop: Pick<Schedule, 'stoppedBy' | 'stopper'>,
  now: Date,
): Promise<void> {
  if (await saveSchedule(store, { ...schedule, ...stop }, now)) return;
  const current = await loadSchedule(store, schedule.number);
  if (current && !current.stoppedBy && !(await saveSchedule(store, { ...current, ...stop }, now)))
    throw new StoreError('That schedule is changing too fast to stop. Send that again.');
}
