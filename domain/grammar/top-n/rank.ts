import type { Sentence } from '../../lexicon/sentence.ts';
import { unique } from '../../meaning/canonical.ts';
import type { Frame, Ranking } from '../../meaning/frames/constituents.ts';
import { isGathered, roleOf } from '../../meaning/frames/frames.ts';
import { scaleOf } from '../../meaning/scales.ts';
import { typeOf } from '../../meaning/terms.ts';
import { chain, just, type Options } from '../rule.ts';
import { gaugesOf } from './gauges.ts';
import { narrowedGroups } from './standings.ts';

/** The head's best or worst by some measure. */
export function rank(
  head: Frame,
  { frame, direction, count, nth, manner }: Ranking,
  sentence: Sentence,
): Options<Frame> {
  if (head.things.rank || (isGathered(head) && !head.things.by) || (count && head.limit?.count)) return [];
  return chain(gaugesOf(head, frame, sentence), (gauge) => {
    const { things, term } = narrowedGroups(head, gauge, direction);
    const limit = count ?? head.limit?.count ?? 1;
    const by = things.by && head.per ? unique([...things.by, ...head.per]) : things.by;
    const ranked = { ...things, by, rank: { term, direction, limit, nth, per: head.per } };
    return just(
      { ...head, things: ranked, limit: undefined, per: undefined },
      `rank:${roleOf(term, sentence.schema)}`,
      `rank:type:${scaleOf(term, sentence.schema) ? 'scale' : typeOf(term, sentence.schema)}`,
      `rank:${manner ?? 'size'}:${term.kind === 'attribute' ? `${sentence.schema.attribute(term.attribute).role}:${sentence.schema.fansOut(term.path) ? 'many' : 'one'}` : roleOf(term, sentence.schema)}`,
      ...(things.where.some(
        (each) => each.kind === 'is' && each.values.length === 1 && roleOf(each.term, sentence.schema) === 'label',
      )
        ? ['rank:of-one']
        : []),
    );
  });
}
