/** General words that rank by a figure which they do not name. */

import { termFrame } from '../../meaning/frames/frames.ts';
import type { Direction } from '../../meaning/graph.ts';
import { sizesOf } from '../../meaning/sizes.ts';
import { attributeTerm, sourceOf, summaryOf } from '../../meaning/terms.ts';
import { wordSet, wordsOf } from '../../text/word-lists.ts';
import { asRanking, type Senses } from './of-table.ts';

/** Columns that count comings and goings, the most telling first. */
const TALLIES = wordsOf(`sessions visits visitors footfall covers orders transactions calls tickets bookings
  appointments trips rides riders passengers boardings admissions attendance attendees customers guests users requests
  pageviews views`);

/** Where each row is a tally for a day or a place, the busiest has the highest tally, and all have as many rows. */
export const busiest =
  (direction: Direction): Senses =>
  ({ id, key, attributes }) => {
    const measures = key.length === 0 ? attributes.filter(({ role, unit }) => role === 'measure' && !unit) : [];
    const [tally] = TALLIES.flatMap((name) =>
      measures.filter(({ words }) => words.filter((word) => !['total', 'number', 'of'].includes(word)).join() === name),
    );
    return tally ? [asRanking(termFrame(id, summaryOf(id, 'sum', attributeTerm(tally.id))), direction)] : [];
  };

const PAY = wordSet('pay salary wage wages income earnings compensation');

/** People are well paid by their whole pay, though some part of it may be the column that has the word "paid". */
export const bestPaid =
  (direction: Direction): Senses =>
  (entity, { schema }) =>
    sizesOf(entity)
      .filter(({ term, merit }) => merit > 0 && sourceOf(term, schema)?.words.some((word) => PAY.has(word)))
      .slice(0, 1)
      .map(({ term }) => asRanking(termFrame(entity.id, term), direction));
