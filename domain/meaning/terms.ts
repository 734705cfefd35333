import type { Attribute, ValueType } from '../catalog/catalog.ts';
import type { Aggregate, Arithmetic, AttributeTerm, Path, Summary, Term, Things } from './graph.ts';
import { reverseStep, type Schema } from './schema.ts';

export const HERE: Path = [];

export const attributeTerm = (attribute: string, path: Path = HERE): AttributeTerm => ({
  kind: 'attribute',
  path,
  attribute,
});

export const thingTerm = (entity: string, path: Path = HERE): Term => ({ kind: 'thing', path, entity });

export const constant = (value: number): Term => ({ kind: 'constant', value });

export const arithmetic = (left: Term, operation: Arithmetic, right: Term): Term => ({
  kind: 'arithmetic',
  operation,
  left,
  right,
});

/** A summary of the current group's own rows. */
export const summaryOf = (entity: string, summary: Summary, term?: Term, distinct?: boolean): Aggregate => ({
  kind: 'aggregate',
  summary,
  path: HERE,
  things: { entity, where: [] },
  term,
  distinct,
});

/** A summary of any such things, whichever row or group it is seen from. */
export const overall = (summary: Summary, things: Things, term: Term, same?: Term): Aggregate => ({
  kind: 'aggregate',
  summary,
  path: null,
  things,
  term,
  same,
});

/** One path after another. Going back along the link just taken returns to the same row. */
export function joinPaths(first: Path, second: Path): Path {
  if (first.length === 0 || second.length === 0) return first.length === 0 ? second : first;
  if (first.at(-1) === reverseStep(second[0] as string)) return joinPaths(first.slice(0, -1), second.slice(1));
  return [...first, ...second];
}

const wraps = (
  term: Term,
): term is Extract<Term, { kind: 'period' | 'change' | 'timed' | 'band' | 'place' | 'length' }> =>
  term.kind === 'period' ||
  term.kind === 'change' ||
  term.kind === 'timed' ||
  term.kind === 'band' ||
  term.kind === 'length' ||
  term.kind === 'place';

/** Rewrites the attributes, things and aggregates that a term is made of. */
export function mapLeaves(term: Term, rewrite: (leaf: Term) => Term): Term {
  if (wraps(term)) return { ...term, term: mapLeaves(term.term, rewrite) };
  if (term.kind === 'share') return { ...term, term: rewrite(term.term) as Aggregate };
  if (term.kind !== 'arithmetic') return rewrite(term);
  return { ...term, left: mapLeaves(term.left, rewrite), right: mapLeaves(term.right, rewrite) };
}

/** The same term, as seen from the start of `path`. */
export function seenFrom(path: Path, term: Term): Term {
  if (path.length === 0) return term;
  return mapLeaves(term, (leaf) =>
    'path' in leaf && leaf.path ? { ...leaf, path: joinPaths(path, leaf.path) } : leaf,
  );
}

export function someLeaf(term: Term, test: (leaf: Term) => boolean): boolean {
  if (term.kind === 'arithmetic') return someLeaf(term.left, test) || someLeaf(term.right, test);
  return wraps(term) ? someLeaf(term.term, test) : test(term);
}

export function leavesOf(term: Term): Term[] {
  if (term.kind === 'arithmetic') return [...leavesOf(term.left), ...leavesOf(term.right)];
  return wraps(term) ? leavesOf(term.term) : [term];
}

export const isMeasure = (term: Term): boolean =>
  someLeaf(term, (leaf) => leaf.kind === 'aggregate' || leaf.kind === 'share');

/** It sums up a group's own rows, so asking for it gathers rows into groups. */
export const gathers = (term: Term): boolean =>
  someLeaf(term, (leaf) =>
    leaf.kind === 'share'
      ? leaf.where.length === 0 || gathers(leaf.term)
      : leaf.kind === 'aggregate' && leaf.path?.length === 0,
  );

export function typeOf(term: Term, schema: Schema): ValueType {
  switch (term.kind) {
    case 'attribute':
      return schema.attribute(term.attribute).type;
    case 'aggregate':
      return term.term && (term.summary === 'min' || term.summary === 'max') ? typeOf(term.term, schema) : 'number';
    case 'result':
      return typeOf(term.term, schema);
    case 'thing':
    case 'band':
    case 'side':
      return 'text';
    case 'today':
      return 'date';
    case 'period':
      return term.unit === 'hour' ? 'number' : 'text';
    case 'arithmetic':
      return term.operation === '+' && typeOf(term.left, schema) === 'date' ? 'date' : 'number';
    default:
      return 'number';
  }
}

/** The attribute whose unit and format a term's values keep. */
export function sourceOf(term: Term, schema: Schema): Attribute | undefined {
  if (term.kind === 'attribute') return schema.attribute(term.attribute);
  if (term.kind === 'change' || term.kind === 'timed' || term.kind === 'result') return sourceOf(term.term, schema);
  return term.kind === 'aggregate' && term.term && term.summary !== 'count' ? sourceOf(term.term, schema) : undefined;
}
