import { bitOf, type Cell, type Cells, type Row } from './cells.ts';
import type { Edge } from './edge.ts';
import type { ReadySlot as Slot } from './ready.ts';

type Found<Context> = (slot: Slot<Context>, parts: Edge[], gaps: (Edge | undefined)[]) => void;

/**
 * Completes patterns outwards from one known element, to the right and then to the left. Each part uses up some of
 * the beam's spread, by how far it lags behind the best of its cell, so that poor parts are not tried together.
 */
export class Matcher<Context> {
  /** How many more parts may be tried. One edge can complete very many patterns, so steps alone do not bound the work. */
  allowance: number;
  /** The share of their usual spread that parts are now allowed. */
  tolerance = 1;
  private readonly parts: Edge[] = [];
  /** The gap before each part, where there is one. */
  private readonly gaps: (Edge | undefined)[] = [];
  private readonly cells: Cells;
  private readonly context: Context;
  private readonly found: Found<Context>;

  constructor(cells: Cells, context: Context, allowance: number, found: Found<Context>) {
    this.allowance = allowance;
    this.cells = cells;
    this.context = context;
    this.found = found;
  }

  around(edge: Edge, slots: readonly Slot<Context>[], spread: number): void {
    const before = this.cells.before(edge);
    const after = this.cells.after(edge);
    for (const slot of slots) {
      if (!fits(edge, slot, before, after)) continue;
      this.parts[slot.position] = edge;
      this.rightwards(slot, slot.position + 1, spread + this.leeway(slot));
    }
  }

  /** Resumes the patterns that were suspended after `edge`, on the far side of a gap. */
  resume(edge: Edge, slots: readonly Slot<Context>[], gap: Edge, spread: number): void {
    const before = this.cells.before(edge);
    for (const slot of slots) {
      if (slot.position + 1 === slot.rows.length || !fits(edge, slot, before, bitOf(gap.end))) continue;
      this.parts[slot.position] = edge;
      this.fillRight(slot, slot.position + 1, edge.end, gap, spread + this.leeway(slot));
    }
  }

  private leeway({ production }: Slot<Context>): number {
    return production.leeway === undefined ? 0 : production.leeway * this.tolerance;
  }

  private rightwards(slot: Slot<Context>, index: number, spread: number): void {
    if (index === slot.production.pattern.length) {
      this.leftwards(slot, slot.position - 1, spread);
      return;
    }
    const { end } = this.parts[index - 1] as Edge;
    this.fillRight(slot, index, end, undefined, spread);
    for (const cell of this.cells.gaps.from(end))
      for (const gap of cell.edges) this.fillRight(slot, index, end, gap, spread);
  }

  private fillRight(slot: Slot<Context>, index: number, end: number, gap: Edge | undefined, spread: number): void {
    const { joins, accepts } = slot.production;
    const start = gap ? gap.end : end;
    for (const row of slot.rows[index] as readonly Row[]) {
      const cells = row.from(start);
      if (cells.length === 0) continue;
      if (joins && !joins(this.context, gap)) return;
      for (const cell of cells) {
        for (const edge of cell.edges) {
          if (--this.allowance < 0) return;
          const left = spread - lag(edge, cell);
          if (left < 0 || accepts?.[index]?.(edge.meaning) === false) continue;
          this.parts[index] = edge;
          this.gaps[index] = gap;
          this.rightwards(slot, index + 1, left);
        }
      }
    }
  }

  private leftwards(slot: Slot<Context>, index: number, spread: number): void {
    if (index < 0) {
      this.found(slot, this.parts, this.gaps);
      return;
    }
    const { start } = this.parts[index + 1] as Edge;
    this.fillLeft(slot, index, start, undefined, spread);
    for (const cell of this.cells.gaps.to(start))
      for (const gap of cell.edges) this.fillLeft(slot, index, start, gap, spread);
  }

  private fillLeft(slot: Slot<Context>, index: number, start: number, gap: Edge | undefined, spread: number): void {
    const { joins, accepts } = slot.production;
    const end = gap ? gap.start : start;
    for (const row of slot.rows[index] as readonly Row[]) {
      const cells = row.to(end);
      if (cells.length === 0) continue;
      if (joins && !joins(this.context, gap)) return;
      for (const cell of cells) {
        for (const edge of cell.edges) {
          if (--this.allowance < 0) return;
          const left = spread - lag(edge, cell);
          if (left < 0 || accepts?.[index]?.(edge.meaning) === false) continue;
          this.parts[index] = edge;
          this.gaps[index + 1] = gap;
          this.leftwards(slot, index - 1, left);
        }
      }
    }
  }
}

export const lag = (edge: Edge, cell: Cell): number => cell.best - edge.score;

/** The edge can stand in the slot, and the elements on either side of it may be there. Mostly they are not. */
function fits<Context>(
  edge: Edge,
  { production, position, rows }: Slot<Context>,
  before: number,
  after: number,
): boolean {
  if (position > 0) {
    let ends = 0;
    for (const row of rows[position - 1] as readonly Row[]) ends |= row.ends;
    if (!(ends & before)) return false;
  }
  if (position + 1 < rows.length) {
    let starts = 0;
    for (const row of rows[position + 1] as readonly Row[]) starts |= row.starts;
    if (!(starts & after)) return false;
  }
  return production.accepts?.[position]?.(edge.meaning) !== false;
}
