/** From the tables as they are written to those that their owners have in mind. */
import { uniteFamilies } from './families.ts';
import { kindAxis } from './kinds.ts';
import { periodAxis } from './periods.ts';
import { type Plan, plainPlan, type Shaped, type Written } from './plan.ts';
import { spreadScenarios } from './scenarios.ts';
import { totalsPlan } from './totals.ts';
import { unpivot } from './unpivot.ts';

export interface Reshaped {
  readonly plans: readonly Plan[];
  /** The written tables that the plans take the place of. */
  readonly replaced: ReadonlySet<string>;
}

function shape(from: Written, isSide: boolean): Shaped {
  const axis = from.outline.rows.length > 0 ? (periodAxis(from) ?? kindAxis(from)) : undefined;
  if (axis) return unpivot(from, axis);
  const main = isSide
    ? { ...plainPlan(from), name: `${from.table} ${from.subject}`, steps: ['Tables side by side are read apart.'] }
    : plainPlan(from);
  return { main, totals: totalsPlan(from, main) };
}

/** `unheld` has the headings of the tables that cannot be reshaped. */
export function reshape(tables: readonly Written[], unheld: readonly (readonly string[])[]): Reshaped {
  const isSide = (from: Written): boolean => tables.some((other) => other !== from && other.table === from.table);
  const alone = tables.map((from) => shape(from, isSide(from)));
  const shaped = uniteFamilies(alone, unheld);
  const changed = shaped.filter(({ main }) => main.steps.length > 0);
  return {
    plans: shaped
      .flatMap(({ main, rest, totals }) => [main, rest, totals])
      .flatMap((plan) => (plan?.steps.length ? spreadScenarios(plan) : [])),
    replaced: new Set(changed.flatMap(({ main }) => main.slices.map(({ from }) => from.table))),
  };
}
