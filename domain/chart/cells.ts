import { type Edge, GAP, type Span } from './edge.ts';

export interface Beam {
  /** How many meanings a cell keeps. */
  readonly width: number;
  /** How far below the cell's best an edge may score. */
  readonly spread: number;
}

export type Same = (a: unknown, b: unknown) => boolean;

/** The edges of one span and category: the best derivation of each meaning, within a beam. */
export class Cell {
  readonly edges: Edge[] = [];
  private readonly scores: number[] = [];
  private readonly beam: Beam;
  /** The score that a newcomer must beat. */
  floor = Number.NEGATIVE_INFINITY;
  best = Number.NEGATIVE_INFINITY;

  constructor(beam: Beam) {
    this.beam = beam;
  }

  /** A cell has few edges, and most differ early, so comparing them costs less than hashing one. */
  admit(edge: Edge, same: Same): boolean {
    const place = this.edges.findIndex(({ meaning }) => same(meaning, edge.meaning));
    const twin = place < 0 ? undefined : this.edges[place];
    if (twin && twin.score >= edge.score - 1e-9) return false;
    if (twin) this.scores.splice(this.scores.indexOf(twin.score), 1);
    this.edges[twin ? place : this.edges.length] = edge;

    const { scores, beam } = this;
    let rank = scores.length;
    for (; rank > 0 && (scores[rank - 1] as number) < edge.score; rank--) scores[rank] = scores[rank - 1] as number;
    scores[rank] = edge.score;
    this.best = scores[0] as number;
    this.floor = Math.max(this.best - beam.spread, scores[beam.width - 1] ?? Number.NEGATIVE_INFINITY);
    return true;
  }
}

const NONE: readonly Cell[] = [];

/** A position as one bit of a mask. Those 32 apart share a bit, so a mask can only rule a position out. */
export const bitOf = (position: number): number => 1 << position;

/** The cells of one category, found by span or by either end. */
export class Row {
  /** Where its edges start and end, as masks. */
  starts = 0;
  ends = 0;
  /** By start, then by width. */
  private readonly bySpan: Cell[][] = [];
  private readonly byStart: Cell[][] = [];
  private readonly byEnd: Cell[][] = [];
  private readonly beam: Beam;

  constructor(beam: Beam) {
    this.beam = beam;
  }

  at(start: number, end: number): Cell {
    this.bySpan[start] ??= [];
    const cells = this.bySpan[start];
    cells[end - start] ??= new Cell(this.beam);
    return cells[end - start] as Cell;
  }

  /** Makes a cell findable by its ends, once it has an edge. */
  open(cell: Cell, { start, end }: Span): void {
    while (this.byEnd.length <= end) {
      this.byStart.push([]);
      this.byEnd.push([]);
    }
    this.starts |= bitOf(start);
    this.ends |= bitOf(end);
    this.byStart[start]?.push(cell);
    this.byEnd[end]?.push(cell);
  }

  from(position: number): readonly Cell[] {
    return position < this.byStart.length ? (this.byStart[position] as Cell[]) : NONE;
  }

  to(position: number): readonly Cell[] {
    return position < this.byEnd.length ? (this.byEnd[position] as Cell[]) : NONE;
  }

  edges(): Edge[] {
    const edges: Edge[] = [];
    for (const cells of this.byStart) for (const cell of cells) edges.push(...cell.edges);
    return edges;
  }
}

export class Cells {
  readonly gaps: Row;
  private readonly rows = new Map<string, Row>();
  private readonly beamOf: (category: string) => Beam;

  constructor(beamOf: (category: string) => Beam) {
    this.beamOf = beamOf;
    this.gaps = this.of(GAP);
  }

  of(category: string): Row {
    let row = this.rows.get(category);
    if (!row) {
      row = new Row(this.beamOf(category));
      this.rows.set(category, row);
    }
    return row;
  }

  /** Every cell but the gaps that ends at a position. */
  constituentsTo(position: number): Cell[] {
    const cells: Cell[] = [];
    for (const row of this.rows.values())
      if (row !== this.gaps && row.ends & bitOf(position)) cells.push(...row.to(position));
    return cells;
  }

  /** Where a neighbour of the span could end, as a mask. */
  before({ start }: Span): number {
    let mask = bitOf(start);
    for (const { edges } of this.gaps.to(start)) mask |= bitOf((edges[0] as Edge).start);
    return mask;
  }

  /** Where a neighbour of the span could start, as a mask. */
  after({ end }: Span): number {
    let mask = bitOf(end);
    for (const { edges } of this.gaps.from(end)) mask |= bitOf((edges[0] as Edge).end);
    return mask;
  }

  edges(category?: string): Edge[] {
    return category === undefined ? [...this.rows.values()].flatMap((row) => row.edges()) : this.of(category).edges();
  }
}
