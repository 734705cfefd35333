import type { Lexicon } from '../../lexicon/lexicon.ts';
import { sensesOf } from '../../lexicon/senses/index.ts';
import { meaningKey } from '../../meaning/canonical.ts';
import type { Condition, Term } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { sourceOf } from '../../meaning/terms.ts';
import { parse } from '../../parser/parse.ts';

/** A message that gave a meaning some of its dates, and the day on which it was read. */
export interface Dating {
  readonly text: string;
  readonly day: string;
}

interface Days {
  readonly from?: string;
  readonly to?: string;
}

/** What some words meant then, and what they mean now. */
type Move = readonly [then: Days, now: Days];

const newYear = (year: number): string => `${year}-01-01`;

function nodesOf(meaning: unknown): object[] {
  return typeof meaning === 'object' && meaning !== null ? [meaning, ...Object.values(meaning).flatMap(nodesOf)] : [];
}

/** The days that a condition allows, whether it is on a date or on a year. */
function daysOf(node: unknown, schema: Schema): Days | undefined {
  const condition = node as Condition | null;
  const isYear = (term: Term): boolean => sourceOf(term, schema)?.role === 'year';
  if (condition?.kind === 'during') return condition;
  if (condition?.kind === 'is' && condition.values.length === 1 && isYear(condition.term))
    return { from: newYear(Number(condition.values[0])), to: newYear(Number(condition.values[0]) + 1) };
  if (condition?.kind === 'between' && isYear(condition.term))
    return { from: newYear(condition.low), to: newYear(condition.high + 1) };
  if (condition?.kind !== 'compare' || condition.to.kind !== 'constant' || !isYear(condition.term)) return undefined;
  const [start, end] = [newYear(condition.to.value), newYear(condition.to.value + 1)];
  const bounds = { '<': { to: start }, '<=': { to: end }, '>=': { from: start }, '>': { from: end } };
  return condition.comparison === '=' ? { from: start, to: end } : bounds[condition.comparison];
}

export const datesIn = (meaning: unknown, schema: Schema): Days[] =>
  nodesOf(meaning).flatMap((node) => daysOf(node, schema) ?? []);

/** Reads the message on both days, and pairs the dates of its senses, widest span first. */
function movesOf({ text, day }: Dating, lexicon: Lexicon, today: string): Move[] {
  const spansOn = (today: string): Map<string, Days[]> => {
    const spans = new Map<string, Days[]>();
    const leaves = sensesOf(parse(text, { lexicon, today }).sentence);
    for (const { start, end, meaning } of leaves.toSorted((a, b) => b.end - b.start - (a.end - a.start))) {
      const days = nodesOf(meaning).filter((node) => [(node as Days).from, (node as Days).to].some(isDay));
      const place = `${start} ${end} ${meaningKey(JSON.stringify(meaning ?? null, undated))}`;
      spans.set(place, [...(spans.get(place) ?? []), ...days]);
    }
    return spans;
  };
  const now = spansOn(today);
  return [...spansOn(day)].flatMap(([place, days]) =>
    days.map((then, index): Move => [then, now.get(place)?.[index] ?? then]),
  );
}

const isDay = (value: unknown): boolean => typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value);
const undated = (_: string, value: unknown): unknown => (isDay(value) ? '' : value);

/** "Since", "after" and "between" use one end of a period, so an end moves alone where no period fits whole. */
function moved({ from, to }: Days, moves: readonly Move[]): Days {
  const whole = moves.find(([then]) => then.from === from && then.to === to);
  const end = (day: string | undefined): string | undefined => {
    const [then, now] = moves.find(([then]) => day && (then.from === day || then.to === day)) ?? [];
    return now ? (then?.from === day ? now.from : now.to) : day;
  };
  return whole ? { from: whole[1].from, to: whole[1].to } : { from: end(from), to: end(to) };
}

/** The meaning as it would be if its messages, newest first, had been written today. Fixed dates stay. */
export function redated<Meaning>(
  meaning: Meaning,
  datings: readonly Dating[],
  lexicon: Lexicon,
  today: string,
): Meaning {
  if (datings.every(({ day }) => day === today)) return meaning;
  const moves = datings.flatMap((dating) => movesOf(dating, lexicon, today));
  return JSON.parse(JSON.stringify(meaning), (_, node) => {
    const then = daysOf(node, lexicon.schema);
    if (!then) return node;
    const now = moved(then, moves);
    if (node.kind === 'during') return { ...node, ...now };
    const yearOf = ({ from, to }: Days): number => Number((from ?? to)?.slice(0, 4));
    const shift = yearOf(now) - yearOf(then);
    if (node.kind === 'is') return { ...node, values: [Number(node.values[0]) + shift] };
    return node.kind === 'between'
      ? { ...node, low: node.low + shift, high: yearOf({ to: now.to }) - 1 }
      : { ...node, to: { ...node.to, value: node.to.value + shift } };
  });
}
