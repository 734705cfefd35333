/** Whether the values, text and figures in a meaning could tell of rows that a view lacks. */
import type { Attribute } from '../catalog/catalog.ts';
import type { Provenance } from '../catalog/vocabulary.ts';
import { conceptsIn } from '../meaning/concepts.ts';
import type { Condition } from '../meaning/graph.ts';
import type { Schema } from '../meaning/schema.ts';
import { fold } from '../text/fold.ts';

/** After this long, every date that is counted from today has moved. */
export const OVER_A_YEAR_MS = 400 * 24 * 60 * 60 * 1000;

/** Which rows a limited view has, and who reads it. */
export interface Sight {
  readonly mark: number;
  readonly soleReader?: string;
}

/** It was written with the same rows in sight, or by the only one who would read it now. */
export const isNoNews = ({ limits, user }: Provenance, sight: Sight | undefined): boolean =>
  !sight || limits === sight.mark || (user !== undefined && user === sight.soleReader);

/** Something written into a question, with the attributes that it is said of. */
export interface Literal {
  readonly kind: 'value' | 'text' | 'figure' | 'day';
  readonly value: string | number;
  readonly attributes: readonly string[];
}

function ownLiterals(
  node: Condition | { readonly kind: 'constant'; readonly value: number },
): Omit<Literal, 'attributes'>[] {
  switch (node.kind) {
    case 'is':
      return node.term.kind === 'period' ? [] : node.values.map((value) => ({ kind: 'value', value }));
    case 'text':
      return [{ kind: 'text', value: node.text }];
    case 'between':
      return [node.low, node.high].map((value) => ({ kind: 'figure', value }));
    case 'constant':
      return [{ kind: 'figure', value: node.value }];
    case 'during':
      // A month or a year is no row's date.
      return [node.from, node.to].flatMap((value) => (value && !value.endsWith('-01') ? { kind: 'day', value } : []));
    default:
      return [];
  }
}

export function literalsIn(meaning: unknown, around: readonly string[] = []): Literal[] {
  if (typeof meaning !== 'object' || meaning === null) return [];
  const { kind, term } = meaning as { kind?: string; term?: { summary?: string } };
  const subject = kind === 'arithmetic' ? meaning : term;
  // A number of rows is no cell of any.
  const attributes = term?.summary === 'count' ? [] : subject ? [...conceptsIn(subject)] : around;
  return [
    ...ownLiterals(meaning as Condition).map((literal) => ({ ...literal, attributes })),
    ...Object.values(meaning).flatMap((part) => literalsIn(part, attributes)),
  ];
}

function occursIn({ values, min, max }: Attribute, { kind, value }: Literal): boolean {
  if (kind === 'text') return values.some((each) => fold(String(each)).includes(fold(String(value))));
  return values.includes(value) || value === min || value === max || value === 0;
}

/** It is said of a table that the view has whole, or else a row of the view has it. */
export function isEvident(literal: Literal, view: Schema): boolean {
  return literal.attributes
    .flatMap((id) => view.findAttribute(id) ?? [])
    .every(
      (each) =>
        !view.entity(each.entity).only || each.role === 'flag' || each.role === 'year' || occursIn(each, literal),
    );
}

/** Whether the names and other text values in a meaning all occur in rows of the view, which has its attributes. */
export const isVisible = (meaning: unknown, view: Schema): boolean =>
  literalsIn(meaning)
    .filter(
      ({ kind, attributes }) => kind === 'value' && attributes.some((id) => view.findAttribute(id)?.type === 'text'),
    )
    .every((literal) => isEvident(literal, view));

/**
 * Whether what someone with other rights wrote may be repeated: its text, figures and days may come from rows that they
 * saw. `later` is its meaning on another day, in which a day that is counted from today has moved.
 */
export function isRepeatable(meaning: unknown, view: Schema, later: () => unknown): boolean {
  const doubtful = literalsIn(meaning).filter((literal) => !isEvident(literal, view));
  if (doubtful.length === 0) return true;
  const moved = doubtful.every(({ kind }) => kind === 'day') && later();
  return !!moved && literalsIn(moved).every(({ value }) => doubtful.every((each) => each.value !== value));
}
