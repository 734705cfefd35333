import type { Attribute, ValueType } from '../catalog/catalog.ts';
import type { Aggregate, AttributeTerm, Path, Summary, Term } from './graph.ts';
import { reverseStep, type Schema } from './schema.ts';

export const HERE: Path = [];

export const attributeTerm = (attribute: string, path: Path = HERE): AttributeTerm => ({
  kind: 'attribute',
  path,
  attribute,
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

/** One path after another. Going back along the link just taken returns to the same row. */
export function joinPaths(first: Path, second: Path): Path {
  if (first.length === 0 || second.length === 0) return first.length === 0 ? second : first;
  if (first.at(-1) === reverseStep(second[0] as string)) return joinPaths(first.slice(0, -1), second.slice(1));
  return [...first, ...second];
}

/** Rewrites the attributes, things and aggregates that a term is made of. */
export function mapLeaves(term: Term, rewrite: (leaf: Term) => Term): Term {
  switch (term.kind) {
    case 'period':
    case 'change':
      return { ...term, term: mapLeaves(term.term, rewrite) };
    case 'arithmetic':
      return { ...term, left: mapLeaves(term.left, rewrite), right: mapLeaves(term.right, rewrite) };
    default:
      return rewrite(term);
  }
}

/** The same term, as seen from the start of `path`. */
export function seenFrom(path: Path, term: Term): Term {
  if (path.length === 0) return term;
  return mapLeaves(term, (leaf) =>
    'path' in leaf && leaf.path ? { ...leaf, path: joinPaths(path, leaf.path) } : leaf,
  );
}

export function someLeaf(term: Term, test: (leaf: Term) => boolean): boolean {
  switch (term.kind) {
    case 'period':
    case 'change':
      return someLeaf(term.term, test);
    case 'arithmetic':
      return someLeaf(term.left, test) || someLeaf(term.right, test);
    default:
      return test(term);
  }
}

export function leavesOf(term: Term): Term[] {
  if (term.kind === 'arithmetic') return [...leavesOf(term.left), ...leavesOf(term.right)];
  return term.kind === 'period' || term.kind === 'change' ? leavesOf(term.term) : [term];
}

export const isMeasure = (term: Term): boolean =>
  someLeaf(term, (leaf) => leaf.kind === 'aggregate' || leaf.kind === 'share');

/** It sums up a group's own rows, so asking for it gathers rows into groups. */
export const gathers = (term: Term): boolean =>
  someLeaf(term, (leaf) => leaf.kind === 'share' || (leaf.kind === 'aggregate' && leaf.path?.length === 0));

export function typeOf(term: Term, schema: Schema): ValueType {
  switch (term.kind) {
    case 'attribute':
      return schema.attribute(term.attribute).type;
    case 'aggregate':
      return term.term && (term.summary === 'min' || term.summary === 'max') ? typeOf(term.term, schema) : 'number';
    case 'result':
      return typeOf(term.term, schema);
    case 'thing':
      return 'text';
    case 'period':
      return term.unit === 'hour' ? 'number' : 'text';
    default:
      return 'number';
  }
}

/** The attribute whose unit and format a term's values keep. */
export function sourceOf(term: Term, schema: Schema): Attribute | undefined {
  switch (term.kind) {
    case 'attribute':
      return schema.attribute(term.attribute);
    case 'aggregate':
      return term.term && term.summary !== 'count' ? sourceOf(term.term, schema) : undefined;
    case 'change':
    case 'result':
      return sourceOf(term.term, schema);
    default:
      return undefined;
  }
}
