import { denial } from '../../domain/access/policy.ts';
import { bringUp } from '../../domain/acts/ask/context/focusing.ts';
import { inNewNames, staleness, withKnown } from '../../domain/acts/change/merge/names/staleness.ts';
import { afresh } from '../../domain/acts/save/query.ts';
import { describeThreshold, describeValue, gaugeOf, isMet } from '../../domain/acts/schedule/threshold.ts';
import { describeTrigger, dueAfter } from '../../domain/acts/schedule/trigger.ts';
import { capitalised } from '../../domain/meaning/paraphrase/names.ts';
import type { Log } from '../log.ts';
import type { Job } from '../queue/job.ts';
import { QueryTimeout } from '../sources/error.ts';
import { loadSchedule, type Schedule, saveSchedule } from '../store/schedules.ts';
import { amid, deliver, reach, startAt } from './delivery.ts';
import { nameOf } from './directory.ts';
import { isRefusal } from './error.ts';
import { postReply } from './posting.ts';
import { titleOf } from './scheduling.ts';
import type { Services } from './seat.ts';

/** What to remember of a run, or why there was none. */
type Run = Pick<Schedule, 'isMet' | 'query'> | string;

const UNFIT = 'It is stale: its question names something that the data no longer has, or that I may not show there.';

/** Asks the question with today's dates and its owner's present rights, and posts the answer if it is wanted. */
async function run(schedule: Schedule, id: string, services: Services, log: Log): Promise<Run> {
  const { place, owner, placeName, trigger, timeZone, isOnFiles } = schedule;
  const there = await reach({ place, user: owner, name: placeName, isOnFiles }, schedule.query, services, UNFIT);
  if (typeof there === 'string') return there;
  const world = { ...there.world, timeZone };
  const [denied, query] = [denial(there.permit, 'schedule'), afresh(schedule.query, world)];
  if (denied || !query) return denied ?? UNFIT;
  const stale = staleness(query, world.catalog);
  if (stale) return `It is stale. ${stale}`;
  const kept = withKnown(inNewNames(schedule.query, world.catalog), world.catalog);

  const answered = amid(await bringUp(query, startAt(schedule), world, id), query, there);
  const title = `${capitalised(titleOf(schedule))}, set by ${nameOf(await services.slack.profile(owner), owner)}`;
  if (trigger.kind === 'time') {
    await deliver(answered, place, { text: `${title}: ${describeTrigger(trigger, timeZone)}` }, services, log);
    return { query: kept };
  }
  const gauge = gaugeOf(query.question, answered.reply, answered.outcome);
  if (!gauge) return 'Its question no longer gives one number.';
  const met = isMet(trigger.threshold, gauge);
  const text = `${title}: ${describeValue(gauge.value, gauge)} is ${describeThreshold(trigger.threshold, gauge)}`;
  if (met && !schedule.isMet) await deliver(answered, place, { text }, services, log);
  return { isMet: met, query: kept };
}

/**
 * Runs a schedule for one due time, then moves that time on. Times missed meanwhile are dropped, as they would all get
 * this same answer. One that cannot run is kept, and its owner is told the first time.
 */
export async function fire({ id, due }: Job, services: Services, log: Log, failure?: string): Promise<void> {
  const { store, slack } = services;
  const schedule = due && (await loadSchedule(store, due.schedule));
  if (!schedule || schedule.stoppedBy || schedule.due !== due.at) return log('already-replied');
  const result =
    failure ??
    (await run(schedule, id, services, log).catch((error) => {
      if (isRefusal(error)) return `Slack said ${error.code}.`;
      if (error instanceof QueryTimeout) return error.message;
      throw error;
    }));
  const isStuck = typeof result === 'string';
  if (isStuck && !schedule.isStuck) {
    const title = titleOf(schedule);
    const text = `I could not run ${title}. ${result} I will keep trying; to end it, say "stop ${title}".`;
    await postReply(slack, { kind: 'direct', channel: schedule.owner }, { kind: 'info', text }, log).catch((error) => {
      if (!isRefusal(error)) throw error;
    });
  }
  const now = services.now();
  const next = dueAfter(schedule.trigger, schedule.timeZone, Math.max(due.at, now.getTime()));
  await saveSchedule(store, { ...schedule, ...(!isStuck && result), isStuck, due: next }, now);
  log('fired', { schedule: schedule.number, stuck: isStuck });
}
