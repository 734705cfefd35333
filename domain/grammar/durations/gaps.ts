/** "Days between orders". */

import { patrons } from '../../lexicon/senses/analysis/firsts.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { isPicked, merge } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { frameOf } from '../../meaning/frames/frames.ts';
import { meanGap, meanGapOfEach } from '../../meaning/gaps.ts';
import { amountOf } from '../../meaning/sizes.ts';
import { attributeTerm } from '../../meaning/terms.ts';
import { just, type Options } from '../rule.ts';

/** The next order is that of the same customer, where the next outage is any. */
export function gapsOf({ things }: Frame, unit: string, sentence: Sentence): Options<Frame> {
  const { schema } = sentence;
  const entity = schema.entity(things.entity);
  const date = schema.findAttribute(entity.date ?? '');
  // "Between the two finals" is one gap, and no mean.
  const areNamed = things.where.some((each) => each.kind === 'is' && each.values.length > 1) && sentence.says('and');
  if (date?.type !== 'date' || isPicked(things) || areNamed) return [];
  const visits = amountOf(entity)?.isMoney && patrons(sentence).find(({ rows }) => rows.entity === entity.id);
  const rows = visits && merge(visits.rows, things);
  const term = rows
    ? meanGapOfEach({ ...visits, rows }, unit, schema)
    : meanGap(entity.id, attributeTerm(date.id), unit, schema);
  return just(frameOf(entity.id, { things: rows || things, show: [term] }));
}
