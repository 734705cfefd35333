/** The unit that a term's values are in, and the same term in another. */
import { conversion, unitOf } from '../lexicon/english/index.ts';
import { UNIT_SIZES } from '../lexicon/english/lists/units.ts';
import { same } from './canonical.ts';
import type { Condition, Term } from './graph.ts';
import type { Schema } from './schema.ts';
import { substituted } from './substitution.ts';
import { sourceOf, typeOf } from './terms.ts';

const HUNDRED: Term = { kind: 'constant', value: 100 };

/** The unit that a term was converted to, if that is what its arithmetic does. */
export function convertedUnit(term: Term, schema: Schema): string | undefined {
  if (term.kind !== 'arithmetic' || term.right.kind !== 'constant' || !'*/'.includes(term.operation)) return undefined;
  const [own, { value }] = [unitOfTerm(term.left, schema), term.right];
  // Twelve times a monthly price is no change of unit, and neither is a hundred times an amount.
  if (own === 'money' || value === 1) return undefined;
  const factor = (unit: string) => (term.operation === '*' ? conversion(own, unit) : conversion(unit, own));
  return UNIT_SIZES.flatMap(Object.keys).find((unit) => factor(unit) === value);
}

export function unitOfTerm(term: Term, schema: Schema): string | undefined {
  switch (term.kind) {
    case 'attribute': {
      const { unit, role, words } = schema.attribute(term.attribute);
      return unit ?? (role === 'measure' ? unitOf(words.at(-1) ?? '') : undefined);
    }
    case 'aggregate':
      return term.term && term.summary !== 'count' ? unitOfTerm(term.term, schema) : undefined;
    case 'change':
      return unitOfTerm(term.term, schema);
    case 'arithmetic':
      return typeOf(term.left, schema) === 'date' ? 'day' : convertedUnit(term, schema);
    default:
      return undefined;
  }
}

/** Nothing where the term measures something else. A summary is converted inside, so that there is one way to say it. */
export function inUnit(term: Term, unit: string, schema: Schema): Term | undefined {
  const own = unitOfTerm(term, schema);
  if (own === unit) return term;
  if (own && term.kind === 'aggregate' && term.term) {
    const inner = inUnit(term.term, unit, schema);
    return inner && { ...term, term: inner };
  }
  if (term.kind === 'arithmetic' && convertedUnit(term, schema)) return inUnit(term.left, unit, schema);
  const [up, down] = [conversion(own, unit), conversion(unit, own)];
  if (!up || !down) return undefined;
  const right = { kind: 'constant', value: Math.max(up, down) } as const;
  return { kind: 'arithmetic', operation: up > 1 ? '*' : '/', left: term, right };
}

/** A meaning whose figures for columns of cents are as those columns store them, with them in whole units. */
export function inWholeUnits<Meaning>(meaning: Meaning, schema: Schema): Meaning {
  const isCents = (term: Term): boolean => sourceOf(term, schema)?.encoding?.kind === 'cents';
  return substituted(meaning, (part) => {
    const each = part as Condition | Term;
    // Whoever wanted dollars divided by 100.
    if (each.kind === 'arithmetic')
      return each.operation === '/' && isCents(each.left) && same(each.right, HUNDRED) ? each.left : undefined;
    if (each.kind === 'between' && isCents(each.term)) return { ...each, low: each.low / 100, high: each.high / 100 };
    if (each.kind === 'is' && isCents(each.term)) return { ...each, values: each.values.map((value) => +value / 100) };
    if (each.kind !== 'compare' || each.to.kind !== 'constant' || !isCents(each.term)) return undefined;
    return { ...each, to: { ...each.to, value: each.to.value / 100 } };
  });
}
