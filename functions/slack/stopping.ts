/** Stopping schedules and alerts, and starting them again. */
import { type Action, type Errand, saying } from '../../domain/acts/action.ts';
import { type Belonging, overruling } from '../../domain/acts/belongings.ts';
import { dueAfter } from '../../domain/acts/schedule/trigger.ts';
import { digest, type Job } from '../queue/job.ts';
import { allSchedules, type Schedule, STOPPED_DAYS, saveSchedule, stopSchedule } from '../store/schedules.ts';
import { StoreError } from '../store/store.ts';
import { isAdmin } from './access.ts';
import { nameOf } from './directory.ts';
import { concerns, crowding, titleOf } from './scheduling.ts';
import type { Services } from './seat.ts';

export async function stopSchedules(
  { which, only, isConfirmed }: Errand & { kind: 'stop-schedule' },
  job: Job,
  { store, slack, now }: Services,
): Promise<Action> {
  const { id, user } = job;
  const live = (await allSchedules(store)).filter(({ stoppedBy }) => !stoppedBy || stoppedBy === id);
  const own = live.filter(({ owner, trigger }) => owner === user && (only ?? trigger.kind) === trigger.kind);
  if (which === 'sole' && own.length > 1)
    return saying('decline', `Which one? Say "stop ${own.map(titleOf).join('" or "stop ')}".`);
  const mayOverrule = isAdmin(await slack.profile(user));
  const chosen =
    typeof which === 'number'
      ? live.filter((each) => each.number === which && (each.owner === user || mayOverrule || concerns(each, job)))
      : own.slice(which === 'all' ? 0 : -1);
  const [first] = chosen;
  if (!first)
    return saying(
      'decline',
      `You have no such schedule or alert${typeof which === 'number' ? ', and none posts here' : ''}. Say "schedules" to list them.`,
    );
  if (first.owner !== user && !(mayOverrule && isConfirmed)) {
    const { owner, number } = first;
    const belonging: Belonging = { owner, title: titleOf(first), item: { kind: 'schedule', number } };
    const name = nameOf(await slack.profile(owner), owner);
    return overruling(belonging, name, `stop@${digest(id)}`, mayOverrule);
  }
  for (const schedule of chosen) await stopSchedule(store, schedule, { stoppedBy: id, stopper: user }, now());
  const expects = [{ kind: 'stopped', numbers: chosen.map(({ number }) => number) } as const];
  return { ...saying('done', `I have stopped ${chosen.map(titleOf).join(', ')}.`), expects };
}

/** For its owner, or whoever stopped it. The times that it missed are not made up for. */
export async function restoreSchedules(
  { numbers }: Errand & { kind: 'restore-schedule' },
  { user }: Job,
  { store, now }: Services,
): Promise<Action> {
  const all = await allSchedules(store);
  const chosen = all.filter(
    ({ number, owner, stopper }) => numbers.includes(number) && [owner, stopper].includes(user),
  );
  const isStopped = ({ stoppedBy }: Schedule): boolean => stoppedBy !== undefined;
  const [live, stopped] = [all.filter((each) => !isStopped(each)), chosen.filter(isStopped)];
  const refusal =
    chosen.length === 0
      ? `You have no such schedule or alert. I keep one that was stopped for ${STOPPED_DAYS} days.`
      : stopped[0] && crowding([...live, ...stopped.slice(1)], stopped[0].owner);
  if (refusal) return saying('decline', refusal);
  for (const { stoppedBy, ...schedule } of stopped) {
    const due = dueAfter(schedule.trigger, schedule.timeZone, now().getTime());
    if (!(await saveSchedule(store, { ...schedule, due }, now())))
      throw new StoreError('That schedule changed while I was restoring it. Send that again.');
  }
  return saying('done', `Running again: ${chosen.map(titleOf).join(', ')}.`);
}
