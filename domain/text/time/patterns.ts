import type { Token } from '../tokens.ts';
import type { Day } from './moves.ts';

export interface Input {
  readonly tokens: readonly Token[];
  readonly today: Day;
  /** January is 1. */
  readonly fiscalStart: number;
  /** The data has a figure for each month, and none for a part of one. */
  readonly isMonthly?: boolean;
}

interface Match<T> {
  readonly end: number;
  readonly value: T;
}

/** Every way in which something can be read from a token onwards, likeliest first. */
export type Pattern<T> = (input: Input, at: number) => readonly Match<T>[];

type Values<P> = { [K in keyof P]: P[K] extends Pattern<infer T> ? T : never };

const NONE: readonly never[] = [];

/** One token, if `read` makes something of its word. */
export function token<T>(read: (word: string) => T | undefined): Pattern<T> {
  return ({ tokens }, at) => {
    const word = tokens[at]?.word;
    const value = word === undefined ? undefined : read(word);
    return value === undefined ? NONE : [{ end: at + 1, value }];
  };
}

/** One of some words, given with spaces between them. */
export function word(choices: string): Pattern<string> {
  const words = new Set(choices.split(' '));
  return token((each) => (words.has(each) ? each : undefined));
}

/** Nothing, just after one of some words. */
export function after(choices: string): Pattern<string> {
  const previous = word(choices);
  return (input, at) => previous(input, at - 1);
}

export function lookup<T>(table: Readonly<Record<string, T>>): Pattern<T> {
  const meanings = new Map(Object.entries(table));
  return token((each) => meanings.get(each));
}

/** One token of a written shape, as the groups of the expression. */
export function shaped(shape: RegExp): Pattern<string[]> {
  return token((each) => shape.exec(each)?.slice(1));
}

/** The hyphen between two plain words, which leaves a gap but no token. */
export const joint: Pattern<string> = ({ tokens }, at) => {
  const [before, after] = [tokens[at - 1], tokens[at]];
  return before && after && !after.spaced && after.start > before.end ? [{ end: at, value: '-' }] : NONE;
};

export function optional<T>(pattern: Pattern<T>): Pattern<T | undefined> {
  return (input, at) => [...pattern(input, at), { end: at, value: undefined }];
}

export function either<T>(...patterns: readonly Pattern<T>[]): Pattern<T> {
  return (input, at) => {
    let all: readonly Match<T>[] = NONE;
    for (const pattern of patterns) {
      const matches = pattern(input, at);
      if (matches.length > 0) all = [...all, ...matches];
    }
    return all;
  };
}

/** A sequence and its meaning. The builder declines by returning nothing. */
export function rule<const P extends readonly Pattern<unknown>[], T>(
  sequence: P,
  build: (values: Values<P>, today: Day) => T | undefined,
): Pattern<T> {
  const extend = (input: Input, at: number, values: readonly unknown[]): readonly Match<T>[] => {
    const next = sequence[values.length];
    if (!next) {
      const value = build(values as Values<P>, input.today);
      return value === undefined ? NONE : [{ end: at, value }];
    }
    const matches = next(input, at);
    return matches.length === 0 ? NONE : matches.flatMap(({ end, value }) => extend(input, end, [...values, value]));
  };
  return (input, at) => extend(input, at, NONE);
}

/** The same pattern, read only once at each token however many rules use it. */
export function shared<T>(pattern: Pattern<T>): Pattern<T> {
  const known = new WeakMap<Input, (readonly Match<T>[])[]>();
  return (input, at) => {
    let matches = known.get(input);
    if (!matches) {
      matches = [];
      known.set(input, matches);
    }
    matches[at] ??= pattern(input, at);
    return matches[at];
  };
}
