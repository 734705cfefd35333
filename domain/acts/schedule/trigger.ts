import type { Trigger } from '../../meaning/acts.ts';
import { MINUTE_MS } from '../../text/time/zones.ts';
import { describeRecurrence, nextDue } from './recurrence.ts';
import { describeThreshold } from './threshold.ts';

/** Counted from each alert's own last check, so that they do not all call Slack in the same minute. */
const CHECK_EVERY_MINUTES = 5;

/** Both are epoch milliseconds. */
export function dueAfter(trigger: Trigger, timeZone: string, after: number): number {
  return trigger.kind === 'time'
    ? nextDue(trigger.recurrence, timeZone, after)
    : (Math.floor(after / MINUTE_MS) + CHECK_EVERY_MINUTES) * MINUTE_MS;
}

export function describeTrigger(trigger: Trigger, timeZone: string): string {
  return trigger.kind === 'time'
    ? `${describeRecurrence(trigger.recurrence)} (${timeZone})`
    : `when ${describeThreshold(trigger.threshold)}`;
}

export function describeDue(instant: number, timeZone: string): string {
  const day = new Intl.DateTimeFormat('en-GB', { timeZone, weekday: 'short', day: 'numeric', month: 'short' });
  const time = new Intl.DateTimeFormat('en-GB', { timeZone, timeStyle: 'short' });
  return `${day.format(instant).replace(',', '')} at ${time.format(instant)}`;
}
