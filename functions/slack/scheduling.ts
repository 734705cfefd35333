/** Setting up and listing schedules and alerts. */
import { denial, type Permit } from '../../domain/access/policy.ts';
import type { World } from '../../domain/access/world.ts';
import type { Errand } from '../../domain/acts/action.ts';
import { withKnown } from '../../domain/acts/change/merge/names/staleness.ts';
import type { Reply } from '../../domain/acts/reply.ts';
import { afresh, answerTo, isOpenIn, isSeenIn, restated, restatedToKeep } from '../../domain/acts/save/query.ts';
import { describeThreshold, describeValue, gaugeOf, isMet } from '../../domain/acts/schedule/threshold.ts';
import { describeDue, describeTrigger, dueAfter } from '../../domain/acts/schedule/trigger.ts';
import type { Job } from '../queue/job.ts';
import { liveSchedules, nextNumber, type Schedule, saveSchedule } from '../store/schedules.ts';
import { addressOf, declined, type Origin, reach, uninvited } from './delivery.ts';
import { type Services, seatOf } from './seat.ts';

/** Every minute reads them all. */
const MOST = { each: 25, all: 500 };

export const titleOf = ({ trigger, number }: Schedule): string =>
  `${trigger.kind === 'alert' ? 'alert' : 'schedule'} ${number}`;

/** Why there is no room for one more of this person's, or nothing if there is. */
export const crowding = (live: readonly Schedule[], user: string): string | undefined =>
  live.length >= MOST.all || live.filter(({ owner }) => owner === user).length >= MOST.each
    ? `I keep up to ${MOST.each} schedules and alerts for a person, and ${MOST.all} in all. Stop one first.`
    : undefined;

export async function addSchedule(
  { to, trigger, query }: Errand & { kind: 'schedule' },
  job: Origin,
  permit: Permit,
  services: Services,
): Promise<Reply> {
  const { store } = services;
  const address = addressOf(to, job);
  const denied = denial(permit, 'schedule');
  if (denied) return declined(denied);
  if (typeof address === 'string') return declined(`${address} Nothing was scheduled.`);
  if (address.user !== job.user)
    return declined('A schedule or an alert can go to you, or to a channel that you are in.');
  const there = await reach(address, query, services);
  if (typeof there === 'string') return declined(`${there} Nothing was scheduled.`);
  const refusal = there.isOutside ? uninvited(there.name) : denial(there.permit, 'schedule');
  if (refusal) return declined(refusal);

  const origin = job.edit?.of ?? job.id;
  const live = await liveSchedules(store);
  const made = live.find((each) => each.origin === origin);
  const full = !made && crowding(live, job.user);
  if (full) return declined(full);

  const { world } = there;
  const { now, timeZone } = world;
  const { reply, outcome } = await answerTo(query, world);
  const gauge = gaugeOf(query.question, reply, outcome);
  if (trigger.kind === 'alert' && !gauge)
    return declined(`An alert watches one number or the length of a list, and this is neither: ${reply.understood}.`);
  const met = trigger.kind === 'alert' && gauge && isMet(trigger.threshold, gauge);
  const due = dueAfter(trigger, timeZone, now.getTime());
  const details = {
    origin,
    owner: job.user,
    place: address.place,
    placeName: there.name,
    query: withKnown(query, world.catalog),
    trigger,
    timeZone,
    due,
  };
  const schedule = made ?? { ...details, isOnFiles: job.isOnFiles, number: await nextNumber(store), isMet: met };
  if (!made) await saveSchedule(store, schedule, now);

  const understood = restatedToKeep(query, world);
  const where = address.place.kind === 'direct' ? 'to you' : `in ${there.name}`;
  const plan =
    trigger.kind === 'alert' && gauge
      ? `I will post ${where} when ${query.question.show.length > 0 ? 'this' : 'the number of these'} is ${describeThreshold(trigger.threshold, gauge)}: ${understood}. ` +
        `It is ${describeValue(gauge.value, gauge)} now${met ? ', so I will wait until it has gone back and crosses again' : ''}.`
      : `I will post this ${where} ${describeTrigger(trigger, timeZone)}: ${understood}. ` +
        `The first is on ${describeDue(due, timeZone)}.`;
  return { kind: 'done', text: `${plan} To end it, say "stop ${titleOf(schedule)}".` };
}

/** Those that post in this channel, and where nobody else is reading, all of one's own. */
export function concerns({ owner, place }: Schedule, job: Pick<Job, 'user' | 'place'>): boolean {
  return place.channel === job.place.channel || (owner === job.user && job.place.kind !== 'thread');
}

/** Another's question, and an alert's limit, may tell of rows that only its owner sees. */
function describe(schedule: Schedule, world: World, isOwn: boolean): string {
  const { query, trigger, timeZone, placeName, isStuck, isOnFiles } = schedule;
  const current = isOnFiles ? undefined : afresh(query, world);
  const unseen = isOnFiles ? 'a question about a shared file' : 'a question that I cannot show here';
  const isShown = current && (isOwn ? isSeenIn(current, world) : isOpenIn({ query: current }, world));
  const what = isShown ? restated(current, world) : unseen;
  const isSecret = trigger.kind === 'alert' && !isOwn && !isOnFiles && (!isShown || world.sight);
  const when = isSecret ? '' : ` ${describeTrigger(trigger, timeZone)}`;
  return `${titleOf(schedule)}, to ${placeName}${when}${isStuck ? ' (not running)' : ''}: ${what}`;
}

export async function scheduleLines(
  job: Pick<Job, 'user' | 'place' | 'shared'>,
  services: Services,
): Promise<string[]> {
  const live = await liveSchedules(services.store);
  const own = live.filter((schedule) => concerns(schedule, job));
  const elsewhere = live.filter((schedule) => schedule.owner === job.user && !own.includes(schedule));
  const seat = own.length > 0 ? await seatOf(job, services) : undefined;
  return [
    ...(seat && 'world' in seat
      ? own.map((schedule) => describe(schedule, seat.world, schedule.owner === job.user))
      : []),
    ...elsewhere.map((schedule) => `${titleOf(schedule)}, which posts elsewhere: ask me in a direct message`),
  ];
}

export async function listSchedules(job: Job, services: Services): Promise<Reply> {
  const lines = (await scheduleLines(job, services)).map((line) => `• ${line}`);
  const none = 'Nothing is scheduled. Try "every Monday at 9 post that here", or "tell me when that goes over 5".';
  return { kind: 'info', text: lines.join('\n') || none };
}
