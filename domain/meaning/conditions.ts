import { same, unique } from './canonical.ts';
import type { Comparison, Condition, Path, Step, Term, Things } from './graph.ts';
import { isList } from './lists.ts';
import { reverseStep, type Schema } from './schema.ts';
import { constant, isMeasure, sourceOf } from './terms.ts';

export const allOf = (entity: string, ...where: Condition[]): Things => ({ entity, where });

/** Grouped or ranked, so that a further condition would change which of them are picked. */
export const isPicked = (things: Things): boolean => things.rank !== undefined || things.by !== undefined;

export const isConstrained = (things: Things): boolean =>
  things.where.length > 0 || isPicked(things) || things.from !== undefined;

/** A condition gives the values of a column in which none repeats. */
export const isByKey = (things: Things, schema: Schema): boolean =>
  givenTerms(things).some((term) => sourceOf(term, schema)?.unique);

/** The same rows, with their picking closed to further conditions. */
export const sealed = (things: Things): Things =>
  isPicked(things) ? allOf(things.entity, { kind: 'related', things }) : things;

/** Things that were closed to further conditions, and got none, are just those things. */
export function unsealed(things: Things, show: readonly Term[]): Things {
  const [only, second] = things.where;
  const isShell = only?.kind === 'related' && !only.step && !second && !things.by && !things.rank;
  return isShell && !only.things.by && !show.some(isMeasure) ? only.things : things;
}

export const not = (condition: Condition): Condition =>
  condition.kind === 'not' ? condition.condition : { kind: 'not', condition };

export const all = (conditions: readonly Condition[]): Condition =>
  conditions.length === 1 ? (conditions[0] as Condition) : { kind: 'all', conditions };

export const comparing = (term: Term, comparison: Comparison, to: Term | number): Condition => ({
  kind: 'compare',
  term,
  comparison,
  to: typeof to === 'number' ? constant(to) : to,
});

const isGiven = (condition: Condition): condition is Extract<Condition, { kind: 'is' }> => condition.kind === 'is';

/** The terms that the conditions give values for, and those that they leave just one value. */
export const givenTerms = ({ where }: Things): Term[] => where.filter(isGiven).map(({ term }) => term);
export const pinnedTerms = ({ where }: Things): Term[] =>
  where
    .filter(isGiven)
    .filter(({ values }) => values.length === 1)
    .map(({ term }) => term);

export const both = (a: Condition, b: Condition): Condition => all([a, b]);

export function either(a: Condition, b: Condition): Condition {
  if (a.kind === 'is' && b.kind === 'is' && same(a.term, b.term)) {
    const whence = b.whence && { whence: { ...a.whence, ...b.whence } };
    return { ...a, values: unique([...a.values, ...b.values]), ...whence };
  }
  if (a.kind === 'related' && b.kind === 'related' && a.step === b.step) {
    const open = [a, b].every(({ things }) => !isPicked(things) && things.where.length > 0);
    if (open) return { ...a, things: allOf(a.things.entity, either(all(a.things.where), all(b.things.where))) };
  }
  return { kind: 'any', conditions: [a, b].flatMap((each) => (each.kind === 'any' ? each.conditions : [each])) };
}

/** The conditions under which one of `things` lies at the end of `path`. */
export function relate(path: Path, things: Things, schema: Schema): readonly Condition[] {
  if (path.length === 0) return sealed(things).where;
  let far = things;
  for (const step of path.toReversed()) far = allOf(schema.crossing(step).from, { kind: 'related', step, things: far });
  return far.where;
}

/** Parts what is said of the things at the end of a path from what is said along the way. */
export function partedAlong(things: Things, [step, ...rest]: Path, entity: string): { near: Things; far: Things } {
  if (step === undefined) return { near: allOf(things.entity), far: things };
  const along = things.where.find((each) => each.kind === 'related' && each.step === step);
  if (along?.kind !== 'related' || (rest.length > 0 && (along.things.rank || along.things.by)))
    return { near: things, far: allOf(entity) };
  const { near, far } = partedAlong(along.things, rest, entity);
  const where = things.where.flatMap((each) =>
    each !== along ? [each] : isConstrained(near) ? [{ ...along, things: near }] : [],
  );
  return { near: { ...things, where }, far };
}

/** The term has no value unless its part has. */
const needs = (term: Term, part: Term): boolean =>
  term.kind === 'arithmetic' ? needs(term.left, part) || needs(term.right, part) : same(term, part);

type Compared = Extract<Condition, { kind: 'compare' }>;

/** All that passes the one lies above all that passes the other. */
function isAbove({ comparison, to: low }: Compared, { comparison: other, to: high }: Compared): boolean {
  if (comparison[0] !== '>' || other[0] !== '<' || low.kind !== 'constant' || high.kind !== 'constant') return false;
  return comparison === '>=' && other === '<=' ? low.value > high.value : low.value >= high.value;
}

function contradict(a: Condition, b: Condition): boolean {
  if (a.kind === 'is' && b.kind === 'is')
    return same(a.term, b.term) && !isList(a.term) && !a.values.some((value) => b.values.includes(value));
  if (a.kind === 'empty' && b.kind !== 'empty' && 'term' in b) return needs(b.term, a.term);
  if (b.kind === 'empty' && a.kind !== 'empty' && 'term' in a) return needs(a.term, b.term);
  if (a.kind === 'compare' && b.kind === 'compare') return same(a.term, b.term) && (isAbove(a, b) || isAbove(b, a));
  if (a.kind === 'during' && b.kind === 'during') {
    const before = (to?: string, from?: string): boolean => to !== undefined && from !== undefined && to <= from;
    // "On the 2nd" and "through the 29th" are two ends of one range, not two tests.
    const adds = (open: typeof a, closed: typeof a): boolean =>
      !closed.from || !closed.to || (open.from ? !!open.to || open.from > closed.from : (open.to ?? '') < closed.to);
    return same(a.term, b.term) && (before(a.to, b.from) || before(b.to, a.from) || !adds(a, b) || !adds(b, a));
  }
  if (a.kind === 'related' && b.kind === 'related') {
    const [ours, theirs] = [a.things.where, b.things.where];
    const clashes = (one: Condition): boolean =>
      one.kind !== 'not' && theirs.some((other) => other.kind !== 'not' && contradict(one, other));
    return a.step === b.step && a.step?.[0] === '>' && ours.some(clashes);
  }
  const denied =
    a.kind === 'not' && a.condition.kind === 'is' && a.condition.values.length > 1 ? a.condition : undefined;
  if (denied && b.kind === 'is')
    return same(denied.term, b.term) && b.values.every((value) => denied.values.includes(value));
  // "In 2025 and not in 2026" of one row says nothing new, so it must have been said of several.
  if (a.kind === 'not' && b.kind !== 'not') return same(a.condition, b) || contradict(a.condition, b);
  return b.kind === 'not' && a.kind !== 'not' && contradict(b, a);
}

/** Both lists at once, or nothing if no row could meet them. Conditions along one link speak of the same row. */
export function conjoin(where: readonly Condition[], more: readonly Condition[]): readonly Condition[] | undefined {
  if (where.length === 0 || more.length === 0) return where.length === 0 ? more : where;
  const result = [...where];
  for (const condition of more) {
    const step = condition.kind === 'related' ? condition.step : undefined;
    const place = step ? result.findIndex((known) => known.kind === 'related' && known.step === step) : -1;
    const known = result[place];
    if (known?.kind === 'related' && condition.kind === 'related') {
      const things = merge(known.things, condition.things);
      if (!things) return undefined;
      result[place] = { ...known, things };
    } else if (result.some((other) => contradict(other, condition))) return undefined;
    else if (!result.some((other) => other.kind === condition.kind && same(other, condition))) result.push(condition);
  }
  return result;
}

export function restricted(things: Things, conditions: readonly Condition[]): Things | undefined {
  const where = conjoin(things.where, conditions);
  return where && (isPicked(things) || things.from ? { ...things, where } : { entity: things.entity, where });
}

/** Some things, narrowed by whatever is said of those at the end of a path. */
export const narrowedBy = (things: Things, path: Path, far: Things, schema: Schema): Things | undefined =>
  restricted(things, isConstrained(far) ? relate(path, far, schema) : []);

/** Two descriptions of the same things as one. */
export function merge(a: Things, b: Things): Things | undefined {
  if (isPicked(b) && !isPicked(a)) {
    const where = conjoin(a.where, b.where);
    return where && { ...b, where };
  }
  return restricted(a, sealed(b).where);
}

/** The row agrees on some terms with one of these things. */
export const groupedWith = (things: Things, by: readonly Term[]): Condition => ({
  kind: 'related',
  things: { ...allOf(things.entity), by, having: [{ kind: 'related', things }] },
});

/** The same description, turned to be of the things one step away. */
export function seenAcross(things: Things, step: Step, schema: Schema): Things | undefined {
  const link = things.where.find((each) => each.kind === 'related' && each.step === step);
  const near = allOf(things.entity, ...things.where.filter((each) => each !== link));
  const far = link?.kind === 'related' ? sealed(link.things) : allOf(schema.crossing(step).to);
  return isPicked(things) ? undefined : restricted(far, relate([reverseStep(step)], near, schema));
}
