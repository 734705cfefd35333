/** Text that was typed by hand: its spellings count as one value, in tests and along links. */
import type { Attribute } from '../catalog/catalog.ts';
import type { Path, Step } from '../meaning/graph.ts';
import type { Crossing } from '../meaning/schema.ts';
import { fold, runTogether } from '../text/fold.ts';
import type { Scope } from './scope.ts';

/** Each costs two parameters, wherever the link is crossed. */
const MOST_STRAYS = 300;

/** Those values, and the attribute's other spellings of them. */
export function withSpellings(
  values: readonly (string | number)[],
  source: Attribute | undefined,
): (string | number)[] {
  if (!source?.hasVariants || source.values.length > MOST_STRAYS) return [...values];
  const meant = new Set(values.map((value) => runTogether(String(value))));
  return [...new Set([...values, ...source.values.filter((value) => meant.has(runTogether(String(value))))])];
}

type Stray = readonly [written: string | number, meant: string | number];
const known = new WeakMap<Crossing, readonly Stray[]>();

/** The references that miss their row only by case, accents or spacing. */
function straysOf(crossing: Crossing): readonly Stray[] {
  const { link, step, near, far } = crossing;
  const [[from], [to]] = step[0] === '>' ? [near, far] : [far, near];
  if (link.declared || near.length > 1 || from?.type !== 'text' || to?.type !== 'text') return [];
  if (to.moreValues || to.hasVariants) return [];
  const keys = new Set(to.values);
  const missing = from.values.filter((value) => !keys.has(value));
  if (missing.length === 0) return [];
  const byFold = new Map(to.values.map((value) => [fold(String(value)), value]));
  const strays = missing.flatMap((value): Stray[] => {
    const meant = byFold.get(fold(String(value)));
    return meant === undefined ? [] : [[value, meant]];
  });
  return strays.slice(0, MOST_STRAYS);
}

/** One end of a link, fit to compare with the other. The end that is referred to stays bare, so that it can be indexed. */
export function endSql({ writer }: Scope, step: Step, end: 'near' | 'far', columns: readonly string[]): string[] {
  if ((step[0] === '>') !== (end === 'near')) return [...columns];
  const crossing = writer.schema.crossing(step);
  const strays = known.get(crossing) ?? straysOf(crossing);
  known.set(crossing, strays);
  if (strays.length === 0) return [...columns];
  const cases = strays.map(([written, meant]) => `WHEN ${writer.parameter(written)} THEN ${writer.parameter(meant)}`);
  return columns.map((sql) => `CASE ${sql} ${cases.join(' ')} ELSE ${sql} END`);
}

/** The columns at one end of a link, read at the end of a path. */
export const endAt = (scope: Scope, at: Path, step: Step, end: 'near' | 'far'): string[] =>
  endSql(
    scope,
    step,
    end,
    scope.writer.schema.crossing(step)[end].map((attribute) => scope.column(at, attribute)),
  );
