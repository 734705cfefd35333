/** "Ex VAT" says which amount is meant, and not that the rows have no VAT. */

import { encloses, type Leaf } from '../../chart/edge.ts';
import type { Basis } from '../../meaning/frames/constituents.ts';
import { modelsOf } from '../../meaning/model/model.ts';
import { isColumnName } from '../mentions.ts';
import type { Sentence } from '../sentence.ts';
import { phraseFinder } from './keywords.ts';
import { sense } from './sense.ts';

const TAXES = ['tax', 'taxes', 'sales tax', 'vat', 'gst', 'hst'];
const FEES = ['fees', 'processing fees', 'card fees'];

const each = (leads: string, parts: readonly string[]): string =>
  leads
    .split(', ')
    .flatMap((lead) => parts.map((part) => `${lead} ${part}`))
    .join(', ');

const findBases = phraseFinder<Basis>([
  [
    'before-tax',
    `pretax, ${each('ex, ex -, ex ., exc, excl, excl ., excluding, exclusive of, before, pre, pre -, net of, not including', TAXES)}`,
  ],
  ['with-tax', each('inc, inc ., incl, incl ., including, inclusive of', TAXES)],
  ['after-fees', each('after, net of', FEES)],
  ['before-fees', each('before, gross of', FEES)],
]);

/** A heading or a metric may have the words itself: Amount ex VAT. */
export function basisSenses(sentence: Sentence): Leaf[] {
  const names = [...sentence.mentions.filter(isColumnName), ...sentence.business];
  const has = (role: string): boolean => modelsOf(sentence.schema).some((model) => model.role(role));
  const found = findBases(sentence).filter(({ entry }) =>
    entry.endsWith('tax') ? has('tax') || has('subtotal') : has('fee'),
  );
  return found.map(({ entry, ...span }) =>
    sense(
      span,
      'basis',
      entry,
      ['word:idiom'],
      // "Net of" may also take one named figure from another.
      sentence.word(span.start) === 'net' || names.some((name) => encloses(name, span))
        ? undefined
        : { kind: 'set-phrase' },
    ),
  );
}
