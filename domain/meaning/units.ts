/** The unit that a term's values are in, and the same term in another. */

import { conversion, unitOf } from '../english/index.ts';
import { UNIT_SIZES } from '../english/lists/units.ts';
import type { Term } from './graph.ts';
import type { Schema } from './schema.ts';
import { arithmetic, constant, typeOf } from './terms.ts';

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
    case 'timed':
    case 'result':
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
  return arithmetic(term, up > 1 ? '*' : '/', constant(Math.max(up, down)));
}
