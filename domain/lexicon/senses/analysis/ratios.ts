/** "Per mile", "per head", "twice": what a figure is divided or multiplied by. */

import type { Entity } from '../../../catalog/catalog.ts';
import type { Leaf } from '../../../chart/edge.ts';
import { unitOf } from '../../../english/index.ts';
import { termFrame } from '../../../meaning/frames/frames.ts';
import type { Term } from '../../../meaning/graph.ts';
import type { Schema } from '../../../meaning/schema.ts';
import { amountOf, isPlanned, isQuantity, isStock, sizesOf } from '../../../meaning/sizes.ts';
import { arithmetic, attributeTerm, summaryOf } from '../../../meaning/terms.ts';
import { inUnit } from '../../../meaning/units.ts';
import { wordSet } from '../../../text/word-lists.ts';
import type { Sentence } from '../../sentence.ts';
import { phraseFinder } from '../keywords.ts';
import { sense } from '../sense.ts';
import { isOwnName, linkingWords, tablesFor } from './linking.ts';

const PIECES = wordSet('unit item piece');

const NO_DIVISORS = wordSet('day week month year money percent');

const HEADS = wordSet('head employee fte person capita');
const HEADCOUNTS = wordSet('headcount heads fte ftes employees staff population');

function measuresIn(phrase: string, entity: Entity, schema: Schema): Term[] {
  const unit = unitOf(phrase);
  const outlay = unit === 'money' && sizesOf(entity).find(({ isMoney, flow }) => isMoney && flow === 'out');
  if (outlay) return [summaryOf(entity.id, 'sum', outlay.term)];
  // A figure per day or month is of the calendar's periods.
  if (NO_DIVISORS.has(unit ?? '')) return [];
  const figures = entity.attributes.filter((each) => each.role === 'measure' && !each.ratio && !isPlanned(each));
  return figures
    .toSorted((a, b) => a.empty - b.empty || Number(b.max) - Number(a.max))
    .flatMap((each) => {
      const total = summaryOf(entity.id, 'sum', attributeTerm(each.id));
      if (HEADS.has(phrase)) return each.words.some((word) => HEADCOUNTS.has(word)) ? total : [];
      if (PIECES.has(phrase)) return isQuantity(each) && !isStock(each) ? total : [];
      return (unit && inUnit(total, unit, schema)) || [];
    });
}

const divisors = (sentence: Sentence): Leaf[] =>
  sentence.tokens.flatMap(({ word }, start) =>
    (word === 'per' ? [start + 2, start + 3] : []).flatMap((end) =>
      tablesFor(sentence).flatMap(([entity, table]) =>
        measuresIn(sentence.phrase(start + 1, end), entity, sentence.schema)
          .slice(0, 2)
          .map((term, place) =>
            sense({ start, end }, 'divisor', termFrame(entity.id, term), [table, place > 0 && 'divisor:later']),
          ),
      ),
    ),
  );

const findMultiples = phraseFinder([
  [2, 'twice, double'],
  [3, 'triple, treble'],
  [0.5, 'half, half of'],
]);

function multiples(sentence: Sentence): Leaf[] {
  const counted = sentence.numbers.flatMap(({ start, end, value, unit }) =>
    !unit && /^(times|x)$/.test(sentence.word(end)) ? { start, end: end + 1, entry: value } : [],
  );
  const joined = sentence.tokens.flatMap(({ word }, start) =>
    /^\d+(\.\d+)?x$/.test(word) ? { start, end: start + 1, entry: Number.parseFloat(word) } : [],
  );
  return [...findMultiples(sentence), ...counted, ...joined].map((each) => sense(each, 'multiple', each.entry, []));
}

const findEffective = phraseFinder([
  [
    true,
    'effective hourly rate, effective rate, realised rate, realized rate, realised hourly rate, realized hourly rate',
  ],
]);

/** What an hour brought in, whatever was listed for it. */
const effectiveRates = (sentence: Sentence): Leaf[] =>
  findEffective(sentence).flatMap((span) =>
    tablesFor(sentence).flatMap(([entity, table]) => {
      const [size, [hours]] = [amountOf(entity), measuresIn('hour', entity, sentence.schema)];
      if (!size?.isMoney || !hours || isOwnName(span, sentence)) return [];
      const term = arithmetic(summaryOf(entity.id, 'sum', size.term), '/', hours);
      return sense(span, 'phrase', termFrame(entity.id, term), ['rate', table]);
    }),
  );

const pairings = linkingWords('combination, combinations, combo, pairing');

export const ratioSenses = (sentence: Sentence): Leaf[] =>
  [divisors, multiples, effectiveRates, pairings].flatMap((senses) => senses(sentence));
