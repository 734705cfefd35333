/** Days that are counted from today remember how, so that "last week" can be worked out again on any other day. */
import { add, startOf, UNITS, type Unit } from './calendar.ts';

/** Back to the start of a unit, or on by so many of it. */
export type Move = Unit | readonly [count: number, unit: Unit];

/**
 * For each day or year that is not fixed, the moves that lead to it from today. They are written briefly, as a conversation
 * has little room: `DM-1m` is today, the start of its month, and one month back.
 */
export type Whence = Readonly<Record<string, string>>;

const TODAY = 'D';

/** An ISO day or moment. A fixed one has no `moves`. */
export interface Day {
  readonly iso: string;
  readonly moves?: string;
}

/** `to` is the first day left out. */
export interface Days {
  readonly from?: string;
  readonly to?: string;
  readonly whence?: Whence;
}

type DayAt<Iso> = Iso extends string ? Day : undefined;
type IsoOf<At> = At extends Day ? string : undefined;

export const NEXT_DAY: Move = [1, 'day'];

const step = (day: string, move: Move): string =>
  typeof move === 'string' ? startOf(day, move) : add(day, move[0], move[1]);

const written = (move: Move): string =>
  typeof move === 'string' ? move.charAt(0).toUpperCase() : `${move[0]}${move[1].charAt(0)}`;

export const reckoned = (today: string, moves: string): string =>
  [...moves.matchAll(/(-?\d+)?([a-z])/gi)].reduce((day, [, count, letter = '']) => {
    const unit = UNITS.find((each) => each[0] === letter.toLowerCase()) as Unit;
    return step(day, count ? [Number(count), unit] : unit);
  }, today);

/** A time of day stays as it was. */
export function moved<At extends Day | undefined>(day: At, ...moves: readonly Move[]): At {
  if (!day) return day;
  const real = moves.filter((move) => move !== 'day' && move[0] !== 0);
  const [date = '', time] = day.iso.split('T');
  return {
    iso: real.reduce(step, date) + (time ? `T${time}` : ''),
    moves: day.moves && day.moves + real.map(written).join(''),
  } as At;
}

export const fromToday = (today: string, ...moves: readonly Move[]): Day =>
  moved({ iso: today, moves: TODAY }, ...moves);

export const start = <Of extends Days>({ from, whence }: Of) =>
  (from === undefined ? undefined : { iso: from, moves: whence?.[from] }) as DayAt<Of['from']>;

export const end = <Of extends Days>({ to, whence }: Of) => start({ from: to, whence }) as DayAt<Of['to']>;

/** How some days were reached, each under its name. */
export function whenceOf(
  days: readonly (Day | undefined)[],
  nameOf = (iso: string): string => iso,
): { whence?: Whence } {
  const moving = days.flatMap((day) => (day?.moves ? [[nameOf(day.iso), day.moves]] : []));
  return moving.length > 0 ? { whence: Object.fromEntries(moving) } : {};
}

export const days = <From extends Day | undefined, To extends Day | undefined = undefined>(from: From, to?: To) =>
  ({ from: from?.iso, to: to?.iso, ...whenceOf([from, to]) }) as { from: IsoOf<From>; to: IsoOf<To>; whence?: Whence };

export const until = (to: Day | undefined): Days => days(undefined, to);

/** From today on, or before today. */
export const sideOf = (today: string, side: 'from' | 'to'): Days => ({ [side]: today, whence: { [today]: TODAY } });

export const throughToday = (today: string): Days => until(fromToday(today, NEXT_DAY));

export const shifted = <Of extends Days>(period: Of, ...moves: readonly Move[]): Of => ({
  ...period,
  ...days(moved(start(period), ...moves), moved(end(period), ...moves)),
});
