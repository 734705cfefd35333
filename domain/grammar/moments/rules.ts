import type { Attribute, Entity } from '../../catalog/catalog.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { isPicked, not } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { attributeFrame, conditionFrame, soleAttribute } from '../../meaning/frames/frames.ts';
import type { Direction } from '../../meaning/graph.ts';
import { isRunningBalance } from '../../meaning/sizes.ts';
import { attributeTerm } from '../../meaning/terms.ts';
import { openingWith } from '../../text/word-lists.ts';
import { just, type Options, type Rule, rule, tight } from '../rule.ts';
import { rank } from '../top-n/rank.ts';

const STARTS = openingWith('start starts from begin check_in arrival first_day');
const ENDS = openingWith('end ends to until check_out departure last_day');

/** The dates between which a row lasts, as a stay or a leave does. */
function spanOf({ attributes }: Entity): readonly [Attribute, Attribute] | undefined {
  const [start, end] = [STARTS, ENDS].map((name) =>
    attributes.find(({ type, words }) => type === 'date' && name.test(words.join(' '))),
  );
  return start && end && [start, end];
}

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
      const [start, end] = spanOf(sentence.schema.entity(entity)) ?? [];
      if (test.kind !== 'time' || !start || !end || !test.from || !test.to) return [];
      const where = [
        { kind: 'during', term: attributeTerm(start.id), to: test.to, whence: test.whence } as const,
        not({ kind: 'during', term: attributeTerm(end.id), to: test.from, whence: test.whence }),
      ];
      const isEvoked = sentence.evokes(start.id) || sentence.evokes(end.id);
      return just(
        conditionFrame(entity, where),
        isEvoked ? 'lasting:end-named' : `lasting:${test.unit}`,
        sentence.salience(entity) === 'near' && !isEvoked && 'lasting:table-unspoken',
        `unnamed:table:${sentence.salience(entity)}`,
      );
    }),
  ),
  // latest reading
  rule('latest-value', ['extreme', 'term'], tight, 'phrase', ([{ inTime, direction, count }, frame], sentence) => {
    const isReading = soleAttribute(frame, sentence.schema)?.role === 'measure';
    return isReading && inTime && direction && !count ? inRowAt(direction, frame, sentence) : [];
  }),
  // the balance
  rule('standing-balance', ['term'], tight, 'phrase', ([frame], sentence) => {
    const source = soleAttribute(frame, sentence.schema);
    const isBalance = source && isRunningBalance(source, sentence.schema.entity(source.entity));
    return isBalance ? inRowAt('high', frame, sentence) : [];
  }),
];
