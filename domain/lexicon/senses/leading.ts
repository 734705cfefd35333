/** General words that rank by a figure which they do not name. */

import { frameOf } from '../../meaning/frames/frames.ts';
import type { Direction } from '../../meaning/graph.ts';
import { sizesOf } from '../../meaning/sizes.ts';
import { attributeTerm, sourceOf, summaryOf } from '../../meaning/terms.ts';
import { wordSet } from '../../text/word-lists.ts';
import type { Senses } from './of-table.ts';
import { sense } from './sense.ts';

/** Columns that count comings and goings, the most telling first. */
const TALLIES =
  `sessions visits visitors footfall covers orders transactions calls tickets bookings appointments trips rides
  riders passengers boardings admissions attendance attendees customers guests users requests pageviews views`.split(
    /\s+/,
  );

/** Where each row is a tally for a day or a place, the busiest has the highest tally, and all have as many rows. */
export const busiest =
  (direction: Direction): Senses =>
  (span, { id, key, attributes }, features) => {
    const measures = key.length === 0 ? attributes.filter(({ role, unit }) => role === 'measure' && !unit) : [];
    const [tally] = TALLIES.flatMap((name) =>
      measures.filter(({ words }) => words.filter((word) => !['total', 'number', 'of'].includes(word)).join() === name),
    );
    if (!tally) return [];
    const frame = frameOf(id, { show: [summaryOf(id, 'sum', attributeTerm(tally.id))] });
    return [sense(span, 'ranking', { frame, direction }, features)];
  };

const PAY = wordSet('pay salary wage wages income earnings compensation');

/** People are well paid by their whole pay, though some part of it may be the column that has the word "paid". */
export const bestPaid =
  (direction: Direction): Senses =>
  (span, entity, features, { schema }) =>
    sizesOf(entity)
      .filter(({ term, merit }) => merit > 0 && sourceOf(term, schema)?.words.some((word) => PAY.has(word)))
      .slice(0, 1)
      .map(({ term }) => sense(span, 'ranking', { frame: frameOf(entity.id, { show: [term] }), direction }, features));
