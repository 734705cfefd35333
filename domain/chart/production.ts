import { cached } from '../text/remembered.ts';
import type { Edge, Span } from './edge.ts';

export interface Built<Meaning> {
  readonly meaning: Meaning;
  readonly features: readonly string[];
}

/** A linear pattern of categories, and a pure builder that gives each meaning it can make of them, or none. */
export interface Production<Context> {
  readonly name: string;
  /** Each element lists the categories that may stand there. */
  readonly pattern: readonly (readonly string[])[];
  /** For each element, a quick test of its meaning, where it has one. */
  readonly accepts?: readonly (((meaning: unknown) => boolean) | undefined)[];
  readonly makes: string;
  readonly cost?: number;
  /** The most that building it may add to its parts' score. They may lag that much further, too. */
  readonly leeway?: number;
  /** May rule the production out for a whole input, which spares matching it. */
  readonly applies?: (context: Context) => boolean;
  /** May refuse the words that lie between two neighbouring elements. */
  readonly joins?: (context: Context, gap: Edge | undefined) => boolean;
  readonly build: (
    meanings: unknown[],
    context: Context,
    spans: readonly Span[],
    firstGap: Edge | undefined,
  ) => readonly Built<unknown>[];
}

export interface Slot<Context> {
  readonly production: Production<Context>;
  readonly position: number;
  /** The production's number in its grammar. */
  readonly serial: number;
  /** A bit for each of its elements. */
  readonly all: number;
}

/** Patterns are indexed by every element, so that whichever is found last completes them. */
export type Grammar<Context> = ReadonlyMap<string, readonly Slot<Context>[]>;

export function indexGrammar<Context>(productions: readonly Production<Context>[]): Grammar<Context> {
  const slots = new Map<string, Slot<Context>[]>();
  productions.forEach((production, serial) => {
    const all = (1 << production.pattern.length) - 1;
    production.pattern.forEach((categories, position) => {
      for (const category of categories) cached(slots, category, () => []).push({ production, position, serial, all });
    });
  });
  return slots;
}
