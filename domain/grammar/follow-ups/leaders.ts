/** After a figure, the group that has most or least of it. The measure and the conditions are those of the last answer. */
import type { Span } from '../../chart/edge.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { isConstrained, isPicked } from '../../meaning/conditions.ts';
import type { Extreme, Frame, Grouping } from '../../meaning/frames/constituents.ts';
import { isGathered, isSettled, roleOf, soleTerm } from '../../meaning/frames/frames.ts';
import type { TimeUnit } from '../../meaning/graph.ts';
import { anywhere, chain, just, type Options, type Rule, rule } from '../rule.ts';
import { measureOf, ungrouped } from './edits/columns.ts';
import { limited, regrouped } from './edits/groups-and-order.ts';
import { judgedEnd, pointedEnd } from './ends.ts';
import { endsAt } from './joining.ts';

const KEY = ['phrase', 'unit'] as const;

function groupingBy(key: Frame | TimeUnit, { things }: Frame, { schema }: Sentence): Grouping | undefined {
  if (typeof key === 'string') return { kind: 'period', unit: key };
  const isKey =
    key.show.length === 0
      ? key.things.entity !== things.entity &&
        !schema
          .paths(things.entity, key.things.entity)
          .slice(0, 1)
          .some((path) => schema.fansOut(path))
      : ['category', 'reference', 'label', 'name', 'flag'].includes(roleOf(soleTerm(key), schema));
  return isKey && isSettled(key) && !isPicked(key.things) && (!isConstrained(key.things) || key.via)
    ? { kind: 'by', frame: key }
    : undefined;
}

function leading(
  frame: Frame,
  key: Frame | TimeUnit,
  { direction, count = 1, inTime }: Extreme,
  word: Span | undefined,
  sentence: Sentence,
): Options<Frame> {
  // Of a list of rows, only "most" and "fewest" say what to measure.
  const isCounted =
    frame.show.length === 0 &&
    !isPicked(frame.things) &&
    ['most', 'least', 'fewest'].includes(sentence.word(word?.start ?? 0));
  const grouping = !inTime && (isGathered(frame) || isCounted) && groupingBy(key, frame, sentence);
  return chain(grouping ? regrouped(frame.things.by ? ungrouped(frame) : frame, grouping, sentence) : [], (grouped) =>
    just(
      (!isCounted || roleOf(grouped.show.at(-1), sentence.schema) === 'count') &&
        limited(
          grouped,
          judgedEnd(grouped, sentence.word(word?.start ?? 0), sentence) ?? direction,
          count,
          sentence.schema,
        ),
      'fragment',
    ),
  );
}

export const leaders: readonly Rule[] = [
  // which region had the most; which month was best
  rule(
    'leader-after',
    ['context', KEY, 'extreme'],
    anywhere,
    'context',
    ([frame, key, extreme], sentence, _, [, , word]) =>
      endsAt(sentence, word?.end ?? 0) ? leading(frame, key, extreme, word, sentence) : [],
  ),
  // which supplier is cheapest, after an average or a rate: the least in all is not the cheapest
  rule(
    'leader-graded',
    ['context', KEY, 'pick'],
    anywhere,
    'context',
    ([frame, key, scales], sentence, _, [, , word]) => {
      const measure = measureOf(frame, sentence.schema);
      const isLevel =
        measure?.kind === 'aggregate' ? /^(average|median)$/.test(measure.summary) : measure?.kind === 'arithmetic';
      const direction = isLevel && endsAt(sentence, word?.end ?? 0) && pointedEnd(frame, scales, sentence);
      return direction ? leading(frame, key, { direction }, word, sentence) : [];
    },
  ),
  // top 3 countries; best month
  rule(
    'leader',
    ['context', 'extreme', KEY],
    anywhere,
    'context',
    ([frame, extreme, key], sentence, _, [, word, noun]) =>
      endsAt(sentence, noun?.end ?? 0) &&
      isGathered(frame) &&
      !['most', 'least', 'fewest'].includes(sentence.word(word?.start ?? 0))
        ? leading(frame, key, extreme, word, sentence)
        : [],
  ),
];
