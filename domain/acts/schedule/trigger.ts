import { LAST_DATE, type Recurrence, type Trigger } from '../../meaning/acts.ts';
import { WEEKDAYS } from '../../meaning/graph.ts';
import { listed } from '../../meaning/paraphrase/names.ts';
import { addDays, partsOf, today, weekdayOf } from '../../text/time/calendar.ts';
import { instantOf, MINUTE_MS } from '../../text/time/zones.ts';
import { describeThreshold } from './threshold.ts';

/** Counted from each alert's own last check, so that they do not all call Slack in the same minute. */
const CHECK_EVERY_MINUTES = 5;

const HOURS = Array.from({ length: 24 }, (_, hour) => hour * 60);

function fallsOn(day: string, { weekdays, date }: Recurrence): boolean {
  if (date === undefined) return weekdays?.includes(weekdayOf(day)) ?? true;
  const own = partsOf(day).day;
  return own === date || (own < date && partsOf(addDays(day, 1)).day === 1);
}

/** The first due time that is later than `after`. Both are epoch milliseconds. */
export function nextDue(recurrence: Recurrence, timeZone: string, after: number): number {
  const times = recurrence.minutes === undefined ? HOURS : [recurrence.minutes];
  for (let day = addDays(today(new Date(after), timeZone), -1); ; day = addDays(day, 1)) {
    const instants = fallsOn(day, recurrence)
      ? times.map((minutes) => instantOf(Date.parse(day) + minutes * MINUTE_MS, timeZone))
      : [];
    const due = instants.find((instant) => instant > after);
    if (due !== undefined) return due;
  }
}

export function describeRecurrence({ weekdays, date, minutes }: Recurrence): string {
  if (minutes === undefined) return 'every hour';
  const time = [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0')).join(':');
  if (date) return `on ${date === LAST_DATE ? 'the last day' : `day ${date}`} of every month at ${time}`;
  const names = weekdays?.map((weekday) => WEEKDAYS[weekday - 1] as string) ?? ['day'];
  return `every ${weekdays?.join('') === '12345' ? 'weekday' : listed(names, 'and')} at ${time}`;
}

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
