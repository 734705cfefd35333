/** After a figure, the group that has most or least of it. The measure and the conditions are those of the last answer. */

import type { Span } from '../../chart/edge.ts';
import { QUANTIFYING } from '../../lexicon/senses/keyword-list.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { isConstrained, isPicked } from '../../meaning/conditions.ts';
import type { Extreme, Frame, Grouping } from '../../meaning/frames/constituents.ts';
import { isGathered, isSettled, roleOf, soleTerm } from '../../meaning/frames/frames.ts';
import type { TimeUnit } from '../../meaning/graph.ts';
import { isCompound } from '../../meaning/ratios.ts';
import { chain, just, type Options, type Rule } from '../rule.ts';
import { measureOf, ungrouped } from './edits/columns.ts';
import { limited, regrouped } from './edits/groups-and-order.ts';
import { judgedEnd, pointedEnd } from './ends.ts';
import { continuing, endsAt } from './joining.ts';

const KEY = ['phrase', 'unit'] as const;

function groupingBy(key: Frame | TimeUnit, { things }: Frame, { schema }: Sentence): Grouping | undefined {
  if (typeof key === 'string') return { kind: 'period', unit: key };
  const [path] = schema.paths(things.entity, key.things.entity);
  const isKey =
    key.show.length === 0
      ? key.things.entity !== things.entity && !(path && schema.fansOut(path))
      : ['category', 'reference', 'label', 'name', 'flag'].includes(roleOf(soleTerm(key), schema));
  const isWhole = isSettled(key) && !isPicked(key.things) && (!isConstrained(key.things) || key.via);
  return isKey && isWhole ? { kind: 'by', frame: key } : undefined;
}

function leading(frame: Frame, key: Frame | TimeUnit, end: Extreme, span: Span, sentence: Sentence): Options<Frame> {
  const { direction, count = 1, inTime } = end;
  const word = sentence.word(span.start);
  // Of a list of rows, only "most" and "fewest" say what to measure.
  const isCounted = frame.show.length === 0 && !isPicked(frame.things) && QUANTIFYING.has(word);
  const grouping = !inTime && (isGathered(frame) || isCounted) && groupingBy(key, frame, sentence);
  return chain(grouping ? regrouped(frame.things.by ? ungrouped(frame) : frame, grouping, sentence) : [], (grouped) => {
    if (isCounted && roleOf(grouped.show.at(-1), sentence.schema) !== 'count') return [];
    return just(limited(grouped, judgedEnd(grouped, word, sentence) ?? direction, count, sentence.schema));
  });
}

export const leaders: readonly Rule[] = [
  // which region had the most; which month was best
  continuing('leader-after', [KEY, 'extreme'], (frame, [key, extreme], sentence, [, word]) =>
    endsAt(sentence, word.end) ? leading(frame, key, extreme, word, sentence) : [],
  ),
  // which supplier is cheapest, after an average or a rate: the least in all is not the cheapest
  continuing('leader-graded', [KEY, 'pick'], (frame, [key, scales], sentence, [, word]) => {
    const measure = measureOf(frame, sentence.schema);
    const isLevel =
      measure?.kind === 'aggregate' ? /^(average|median)$/.test(measure.summary) : !!measure && isCompound(measure);
    const direction = isLevel && endsAt(sentence, word.end) && pointedEnd(frame, scales, sentence);
    return direction ? leading(frame, key, { direction }, word, sentence) : [];
  }),
  // top 3 countries; best month
  continuing('leader', ['extreme', KEY], (frame, [extreme, key], sentence, [word, noun]) => {
    const isWhole = endsAt(sentence, noun.end) && isGathered(frame) && !QUANTIFYING.has(sentence.word(word.start));
    return isWhole ? leading(frame, key, extreme, word, sentence) : [];
  }),
];
