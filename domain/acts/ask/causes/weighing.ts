/**
 * Which values of an attribute explain a change, after Adtributor (Bhagwan et al., 2014): a value counts by its part of
 * the change, and stands out only if it did more than move with the rest.
 */

/** What some rows come to in one period. For a total, `whole` is absent. `squares` adds up how far each row lies from 0, or from the old rate, squared. */
export interface Figures {
  readonly part: number;
  readonly whole?: number;
  readonly squares: number;
}

export interface Slice<Value> {
  readonly value: Value;
  readonly before: Figures;
  readonly after: Figures;
}

export interface Cause<Value> {
  readonly value: Value;
  readonly before: number | null;
  readonly after: number | null;
  /** Its part of the change. Those of all of an attribute's values add up to it. */
  readonly change: number;
  /** How far that lies from what it would be had the value moved with the rest, and how far it would by chance. */
  readonly excess: number;
  readonly chance: number;
}

const LIMITS = {
  /** A value with less of the change is not worth naming. */
  least: 0.1,
  /** No more values are named once these have so much of it. */
  enough: 0.67,
  most: 3,
  /** Together they must have this much of the change, and this much beyond their size. */
  power: 0.5,
  excess: 0.25,
  /** Standard deviations. Many values are tried, so some reach 2 by luck. */
  sure: 2.5,
  /** A lone value with nearly all of a change is believed sooner. */
  alone: 1.5,
} as const;

const sum = <Item>(items: readonly Item[], figure: (item: Item) => number): number =>
  items.reduce((total, item) => total + figure(item), 0);

function ofTotal<Value>(slices: readonly Slice<Value>[]): Cause<Value>[] {
  const [size, change] = [
    sum(slices, ({ before }) => Math.abs(before.part)),
    sum(slices, ({ before, after }) => after.part - before.part),
  ];
  return slices.map(({ value, before, after }) => ({
    value,
    before: before.part,
    after: after.part,
    change: after.part - before.part,
    excess: after.part - before.part - (size === 0 ? 0 : (change * Math.abs(before.part)) / size),
    chance: Math.sqrt(before.squares + after.squares),
  }));
}

/** A value pulls a rate by how far its own lies from the old one, times its weight. */
function ofRate<Value>(slices: readonly Slice<Value>[]): Cause<Value>[] {
  const totalOf = (side: 'before' | 'after', figure: 'part' | 'whole'): number =>
    sum(slices, (slice) => slice[side][figure] ?? 0);
  const [earlier, later] = [totalOf('before', 'whole'), totalOf('after', 'whole')];
  const [old, now] = [totalOf('before', 'part') / earlier, totalOf('after', 'part') / later];
  const rate = ({ part, whole }: Figures): number | null => (whole ? part / whole : null);
  const pull = ({ part, whole = 0 }: Figures): number => part - old * whole;
  return slices.map(({ value, before, after }) => {
    const change = pull(after) / later - pull(before) / earlier;
    const excess = change - ((now - old) * (after.whole ?? 0)) / later;
    return {
      value,
      before: rate(before),
      after: rate(after),
      change,
      excess,
      chance: Math.sqrt(after.squares / later ** 2 + before.squares / earlier ** 2),
    };
  });
}

export const causesOf = <Value>(slices: readonly Slice<Value>[]): Cause<Value>[] =>
  slices.some(({ before }) => before.whole !== undefined) ? ofRate(slices) : ofTotal(slices);

export interface Account<Value> {
  /** The largest first. */
  readonly causes: readonly Cause<Value>[];
  /** Their part of the change, from 0, and how much of that is beyond their size. */
  readonly power: number;
  readonly excess: number;
  readonly standsOut: boolean;
}

/** The few values that have most of the change. */
export function accountOf<Value>(all: readonly Cause<Value>[]): Account<Value> {
  const total = sum(all, ({ change }) => change);
  const causes: Cause<Value>[] = [];
  const share = (figure: 'change' | 'excess'): number => sum(causes, (cause) => cause[figure]) / total;
  for (const cause of all.toSorted((a, b) => (b.change - a.change) / total)) {
    if (causes.length === LIMITS.most || share('change') >= LIMITS.enough || !(cause.change / total >= LIMITS.least))
      break;
    causes.push(cause);
  }
  const [power, excess] = [share('change'), share('excess')];
  const deviations = Math.abs(excess * total) / Math.hypot(...causes.map(({ chance }) => chance));
  const isAlone = causes.length === 1 && Math.abs(power - 1) <= 0.2;
  const standsOut =
    power >= LIMITS.power && excess >= LIMITS.excess && deviations >= (isAlone ? LIMITS.alone : LIMITS.sure);
  return { causes, power, excess, standsOut };
}
