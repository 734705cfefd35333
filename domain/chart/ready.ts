import type { Cells, Row } from './cells.ts';
import type { Grammar, Production } from './production.ts';

/** A place in a production, with the rows of the chart that can fill each of its elements. */
export interface ReadySlot<Context> {
  readonly production: Production<Context>;
  readonly position: number;
  readonly rows: readonly (readonly Row[])[];
  /** The row that its edges go to. */
  readonly target: Row;
  /** That of its name, as a feature. */
  readonly weight: number;
}

/** The productions worth matching: those with an edge somewhere for every element. Most of a grammar never is. */
export class Ready<Context> {
  private readonly slots = new Map<string, ReadySlot<Context>[]>();
  /** For each production by its number, the elements that have an edge, as bits. */
  private readonly found: number[] = [];
  private readonly seen = new Set<string>();
  private readonly grammar: Grammar<Context>;
  private readonly cells: Cells;
  private readonly context: Context;
  private readonly weigh: (feature: string) => number;

  constructor(grammar: Grammar<Context>, cells: Cells, context: Context, weigh: (feature: string) => number) {
    this.weigh = weigh;
    this.context = context;
    this.grammar = grammar;
    this.cells = cells;
  }

  /** Notes that a category has an edge. */
  admit(category: string): void {
    if (this.seen.has(category)) return;
    this.seen.add(category);
    for (const { production, position, serial, all } of this.grammar.get(category) ?? []) {
      const before = this.found[serial] ?? 0;
      const after = before | (1 << position);
      this.found[serial] = after;
      if (after !== before && after === all) this.wake(production);
    }
  }

  slotsFor(category: string): ReadySlot<Context>[] {
    let slots = this.slots.get(category);
    if (!slots) {
      slots = [];
      this.slots.set(category, slots);
    }
    return slots;
  }

  private wake(production: Production<Context>): void {
    if (production.applies?.(this.context) === false) return;
    const target = this.cells.of(production.makes);
    const weight = this.weigh(production.name);
    const rows = production.pattern.map((categories) => categories.map((category) => this.cells.of(category)));
    production.pattern.forEach((categories, position) => {
      for (const category of categories) this.slotsFor(category).push({ production, position, rows, target, weight });
    });
  }
}
