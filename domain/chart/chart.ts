/**
 * A bottom-up chart parser that knows no English.
 *
 * Cells are keyed by span and category, and keep the best derivation of each meaning within a beam. The agenda runs
 * the least deviant task first, then the narrowest, then the best scored. A task is a matched pattern waiting to be
 * built, or a built edge waiting to enter its cell, and each is one step. When all that is cheaper than a repair has
 * been tried, the repair is run on the chart as it stands. The search ends a margin past the first full reading
 * of each goal.
 */
import { Agenda } from './agenda.ts';
import { type Beam, type Cell, Cells, type Same } from './cells.ts';
import { type Edge, GAP, type Leaf } from './edge.ts';
import { lag, Matcher } from './matcher.ts';
import type { Grammar, Production } from './production.ts';
import { Ready, type ReadySlot } from './ready.ts';

export interface Repair {
  readonly name: string;
  /** No leaf that it gives costs less. */
  readonly cost: number;
  attempt(built: Cells): readonly Leaf[];
}

export interface Search<Context> {
  readonly grammar: Grammar<Context>;
  readonly context: Context;
  readonly goals: readonly string[];
  readonly repairs: readonly Repair[];
  readonly weigh: (feature: string) => number;
  readonly same: Same;
  readonly beamOf: (category: string) => Beam;
  readonly limits: {
    readonly steps: number;
    /** How many parts may be tried against patterns, in all. */
    readonly matches: number;
    readonly margin: number;
    readonly ceiling: number;
    /** How far the parts of a pattern may lag, in all, behind the best of their cells. */
    readonly spread: number;
    /** The steps after which that allowance is halved. */
    readonly patience: number;
  };
}

export type Tried = Pick<Repair, 'name' | 'cost'>;

export interface Chart {
  readonly cells: Cells;
  readonly steps: number;
  /** The search was cut short by its budget. */
  readonly isSpent: boolean;
  readonly tried: readonly Tried[];
}

interface Task<Context> {
  readonly priority: number;
  readonly cost: number;
  readonly score: number;
  readonly cell: Cell;
  readonly edge: Edge | undefined;
  readonly production: Production<Context> | undefined;
  readonly children: readonly Edge[];
}

const priorityOf = (cost: number, width: number, score: number): number => cost * 1e7 + width * 1e3 - score;

export function fillChart<Context>(leaves: readonly Leaf[], search: Search<Context>): Chart {
  const { grammar, context, limits, weigh } = search;
  const cells = new Cells(search.beamOf);
  const agenda = new Agenda<Task<Context>>();
  const ready = new Ready(grammar, cells, context, weigh);
  const matcher = new Matcher(cells, context, limits.matches, propose);
  const repairs = search.repairs.toSorted((a, b) => a.cost - b.cost);
  const tried: Tried[] = [];
  const ceilings = new Map(search.goals.map((goal) => [goal, limits.ceiling]));
  let ceiling = limits.ceiling;
  let steps = 0;

  const spread = (): number => limits.spread * matcher.tolerance;

  const cellOf = ({ category, start, end }: Leaf): Cell => cells.of(category).at(start, end);

  function offer(leaf: Leaf, cell: Cell, rule: string, cost: number, below: number, children: readonly Edge[]): void {
    const { category, start, end, meaning, features, deviation } = leaf;
    let score = below;
    for (const feature of features) score += weigh(feature);
    if (cost > ceiling || score <= cell.floor) return;
    const edge = { category, start, end, meaning, features, deviation, rule, cost, score, children };
    const priority = priorityOf(cost, end - start, score);
    agenda.push({ priority, cost, score, cell, edge, production: undefined, children });
  }

  function propose(
    { production, target, weight }: ReadySlot<Context>,
    parts: Edge[],
    gaps: (Edge | undefined)[],
  ): void {
    const { length } = production.pattern;
    let cost = production.cost ?? 0;
    let score = weight;
    for (let index = 0; index < length; index++) {
      const part = parts[index] as Edge;
      const gap = index > 0 ? gaps[index] : undefined;
      cost += part.cost + (gap ? gap.cost : 0);
      score += part.score + (gap ? gap.score : 0);
    }
    const { start } = parts[0] as Edge;
    const { end } = parts[length - 1] as Edge;
    const cell = target.at(start, end);
    const hope = score + (production.leeway ?? 0);
    if (cost > (ceilings.get(production.makes) ?? ceiling) || hope <= cell.floor) return;
    const children: Edge[] = [];
    for (let index = 0; index < length; index++) {
      const gap = index > 0 ? gaps[index] : undefined;
      if (gap) children.push(gap);
      children.push(parts[index] as Edge);
    }
    const priority = priorityOf(cost, end - start, score);
    agenda.push({ priority, cost, score, cell, edge: undefined, production, children });
  }

  function build(
    { cost, score, cell, children }: Task<Context>,
    { name, pattern, makes, build }: Production<Context>,
  ): void {
    const parts = children.length === pattern.length ? children : children.filter(({ category }) => category !== GAP);
    const { start } = parts[0] as Edge;
    const { end } = parts[parts.length - 1] as Edge;
    const meanings = parts.map((part) => part.meaning);
    const firstGap = children[1]?.category === GAP ? children[1] : undefined;
    for (const { meaning, features } of build(meanings, context, parts, firstGap)) {
      offer({ category: makes, start, end, meaning, features }, cell, name, cost, score, children);
    }
  }

  function enter(edge: Edge, cell: Cell): void {
    const isFirst = cell.edges.length === 0;
    if (!cell.admit(edge, search.same)) return;
    if (isFirst) cells.of(edge.category).open(cell, edge);
    if (isFirst) ready.admit(edge.category);
    if (edge.cost + limits.margin < (ceilings.get(edge.category) ?? 0))
      ceiling = Math.max(...ceilings.set(edge.category, edge.cost + limits.margin).values());
    if (edge.category === GAP) bridge(edge);
    else matcher.around(edge, ready.slotsFor(edge.category), spread() - lag(edge, cell));
  }

  /** Runs of gaps grow to the right one leaf at a time, which keeps their number quadratic. */
  function bridge(gap: Edge): void {
    const join = (left: Edge, right: Edge): void => {
      if (right.children.length > 0) return;
      const meaning =
        left.meaning && right.meaning ? [left.meaning, right.meaning].flat() : (left.meaning ?? right.meaning);
      const run = { category: GAP, start: left.start, end: right.end, meaning, features: [] };
      offer(run, cellOf(run), GAP, left.cost + right.cost, left.score + right.score, [left, right]);
    };
    for (const cell of cells.gaps.from(gap.end)) for (const right of cell.edges) join(gap, right);
    for (const cell of cells.gaps.to(gap.start)) for (const left of cell.edges) join(left, gap);
    for (const cell of cells.constituentsTo(gap.start)) {
      for (const edge of cell.edges)
        matcher.resume(edge, ready.slotsFor(edge.category), gap, spread() - lag(edge, cell));
    }
  }

  for (const leaf of leaves) offer(leaf, cellOf(leaf), 'word', leaf.cost ?? 0, 0, []);
  const isSpent = (): boolean => steps >= limits.steps || matcher.allowance <= 0;
  while (!isSpent()) {
    const task = agenda.peek();
    const repair = repairs[0];
    if (repair && repair.cost <= ceiling && (!task || task.cost >= repair.cost)) {
      tried.push({ name: repair.name, cost: repair.cost });
      repairs.shift();
      for (const leaf of repair.attempt(cells)) offer(leaf, cellOf(leaf), repair.name, leaf.cost ?? repair.cost, 0, []);
      continue;
    }
    if (!task || task.cost > ceiling) break;
    agenda.drop();
    if (task.score + (task.production?.leeway ?? 0) <= task.cell.floor) continue;
    steps++;
    // A search that is proving long grows choosier, so that it still reaches the end.
    matcher.tolerance = 1 / (1 + (steps / limits.patience) ** 2);
    if (task.edge) enter(task.edge, task.cell);
    else if (task.production) build(task, task.production);
  }
  return { cells, steps, tried, isSpent: isSpent() };
}
