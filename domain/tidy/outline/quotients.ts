/** What a report's ratio is the ratio of, so that it can follow a change to either. */
import { isData, type Line, type Lines } from './lines.ts';
import type { Total } from './sums.ts';

/** The line of each row in a figure, and whether that is added or taken away. */
export type Parts = readonly (readonly [line: number, sign: number])[];

export interface Quotient<Side> {
  readonly of: Side;
  readonly per: Side;
  /** 100 for a percentage. */
  readonly scale: number;
  /** The decimal places that it is written to. */
  readonly places: number;
}

/** A total or a row of data. */
export interface Operand {
  readonly line: number;
  readonly parts: Parts;
}

/** Every pair is tried, and more would start to agree by chance. */
const MOST_OPERANDS = 200;
const MOST_PLACES = 8;

export const linesOf = (parts: Total['parts']): Parts => parts.map(([{ row }, sign]) => [row.line, sign]);

export function divided({ of, per, scale, places }: Quotient<number>): number | null {
  return per === 0 ? null : Number(((scale * of) / per).toFixed(places));
}

/** The first pair that gives the ratio in every column. Totals go first, since a new row may join one. */
export function quotientOf(ratio: Line, lines: Lines, totals: readonly Total[]): Quotient<Operand> | undefined {
  const rows = lines.all.filter((line) => isData(line) && line.hasAmounts);
  const operands = [
    ...totals.map(({ at, parts }) => ({ line: lines.all[at] as Line, parts })),
    ...rows.map((line) => ({ line, parts: [[line, 1]] as const })),
  ]
    .slice(0, MOST_OPERANDS)
    .map(({ line, parts }) => ({ operand: { line: line.row.line, parts: linesOf(parts) }, amounts: line.amounts }));
  const stated = [...ratio.amounts.entries()].filter(([, amount]) => amount !== 0);
  const decimals = lines.amounts.map(
    (column) => /\d+/.exec(ratio.cells[column]?.split(lines.mark)[1] ?? '')?.[0].length ?? 0,
  );
  const places = Math.min(MOST_PLACES, Math.max(...decimals));
  for (const scale of stated.length > 0 ? [100, 1] : [])
    for (const of of operands)
      for (const per of operands) {
        const gives = ([at, amount]: [number, number]): boolean =>
          divided({ of: of.amounts[at] ?? 0, per: per.amounts[at] ?? 0, scale, places }) ===
          Number(amount.toFixed(places));
        if (of !== per && stated.every(gives)) return { of: of.operand, per: per.operand, scale, places };
      }
  return undefined;
}
