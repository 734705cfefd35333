import { remembered } from '../remembered.ts';

export const MINUTE_MS = 60_000;
const DAY_MS = 24 * 60 * MINUTE_MS;
const offsetsIn = remembered((timeZone) => new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }));

function offsetAt(instant: number, timeZone: string): number {
  const [, sign, hours, minutes] = /GMT([+-])(\d\d):(\d\d)/.exec(offsetsIn(timeZone).format(instant)) ?? [];
  return sign ? (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * MINUTE_MS : 0;
}

/**
 * The instant, in epoch milliseconds, of a time on a zone's clocks, which is given as if it were UTC.
 * A time that the clocks show twice is its first showing. One that they skip moves on with them.
 */
export function instantOf(wall: number, timeZone: string): number {
  const [before, after] = [offsetAt(wall - DAY_MS, timeZone), offsetAt(wall + DAY_MS, timeZone)];
  return wall - ([before, after].find((offset) => offsetAt(wall - offset, timeZone) === offset) ?? before);
}

/** No zone has changed its clocks twice in one day, so the days of a column need only be looked up once each. */
const dailyOffsets = new Map<string, number>();

function offsetOnDay(day: number, timeZone: string): number {
  const key = `${timeZone} ${day}`;
  const offset = dailyOffsets.get(key) ?? offsetAt(day * DAY_MS, timeZone);
  dailyOffsets.set(key, offset);
  return offset;
}

/** The time on a zone's clocks at an instant, as if it were UTC. */
export function wallOf(instant: number, timeZone: string): number {
  if (timeZone === 'UTC') return instant;
  const day = Math.floor(instant / DAY_MS);
  const offset = offsetOnDay(day, timeZone);
  return instant + (offset === offsetOnDay(day + 1, timeZone) ? offset : offsetAt(instant, timeZone));
}
