import type { Sentence } from '../../lexicon/sentence.ts';
import { isPicked } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { attributeFrame, conditionFrame, soleAttribute } from '../../meaning/frames/frames.ts';
import type { Direction } from '../../meaning/graph.ts';
import { isRunningBalance } from '../../meaning/sizes.ts';
import { shifted } from '../../text/time/moves.ts';
import { openingWith } from '../../text/word-lists.ts';
import { just, type Options, type Rule, rule, tight } from '../rule.ts';
import { rank } from '../top-n/rank.ts';
import { presences } from './presence.ts';
import { isOfNights, overlapping, stretchOf } from './spans.ts';

/** Lease Start is one date among others, where Start is the row's own. */
const OWN_STARTS = openingWith('start starts from begin check_in checkin arrival arrive first_day');

const isSpokenOf = (entity: string, sentence: Sentence): boolean =>
  sentence.schema.catalog.entities.length === 1 || !['near', 'absent'].includes(sentence.salience(entity));

function inRowAt(end: Direction, frame: Frame, sentence: Sentence): Options<Frame> {
  const { date } = sentence.schema.entity(frame.things.entity);
  if (!date || isPicked(frame.things)) return [];
  return rank(frame, { frame: attributeFrame(sentence.schema, date), direction: end, manner: 'time' }, sentence);
}

/** How things stand, or stood, at some time. */
export const moments: readonly Rule[] = [
  // today, of rows that last from one date to another
  rule('lasting', ['literal'], tight, 'condition', ([test], sentence) =>
    sentence.likely.flatMap((entity) => {
      const stretch = stretchOf(sentence.schema.entity(entity));
      if (test.kind !== 'time' || !stretch || !test.from || !test.to) return [];
      const isOwn =
        stretch.kind === 'rota' ? isSpokenOf(entity, sentence) : OWN_STARTS.test(stretch.start.words.join(' '));
      if (!isOwn) return [];
      const next = shifted(test, [1, 'year']);
      const isAhead = test.isNearerNext && String(stretch.start.max) >= (next.from ?? '');
      const where = overlapping(stretch, isAhead ? next : test, isOfNights(sentence));
      const isEvoked =
        sentence.evokes(stretch.start.id) || (stretch.kind === 'dates' && sentence.evokes(stretch.end.id));
      return just(
        conditionFrame(entity, where),
        isEvoked ? 'lasting:end-named' : `lasting:${test.unit}`,
        stretch.kind === 'rota' && !isEvoked && 'lasting:rota',
        sentence.salience(entity) === 'near' && !isEvoked && 'lasting:table-unspoken',
        `unnamed:table:${sentence.salience(entity)}`,
      );
    }),
  ),
  ...presences,
  // latest reading
  rule('latest-value', ['extreme', 'term'], tight, 'phrase', ([{ inTime, direction, count }, frame], sentence) => {
    const isReading = soleAttribute(frame, sentence.schema)?.role === 'measure';
    return isReading && inTime && direction && !count ? inRowAt(direction, frame, sentence) : [];
  }),
  // the balance
  rule('standing-balance', ['term'], tight, 'phrase', ([frame], sentence) => {
    const source = soleAttribute(frame, sentence.schema);
    const isBalance = source && isRunningBalance(source, sentence.schema.entity(source.entity));
    // The lowest balance is that of any day.
    const isPicked = sentence.words.some(({ grading }) => grading?.degree === 'superlative');
    return isBalance && !isPicked ? inRowAt('high', frame, sentence) : [];
  }),
];
