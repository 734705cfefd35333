import type { Sentence } from '../../lexicon/sentence.ts';
import { comparing, isPicked } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { isGathered } from '../../meaning/frames/frames.ts';
import type { Direction } from '../../meaning/graph.ts';
import { percentile } from '../../meaning/spread.ts';
import { arithmetic, overall } from '../../meaning/terms.ts';
import { summarise } from '../measures/summarise.ts';
import { chain, inClause, just, type Options, type Rule, rule } from '../rule.ts';
import { gaugesOf } from '../top-n/gauges.ts';
import { yardsticks } from '../top-n/unmeasured.ts';

export const percentiles: readonly Rule[] = [
  // interquartile range of salary
  rule('interquartile', ['interquartile', 'term'], inClause, 'phrase', ([, frame], sentence) =>
    chain(summarise(frame, ['p25', 'p75'], sentence), (ends) => {
      const [low, high] = ends.show;
      return just(low && high && { ...ends, show: [low, high, arithmetic(high, '-', low)] });
    }),
  ),
  // the top 10% of invoices by amount
  rule(
    'top-percent',
    ['extreme', 'number', 'things'],
    inClause,
    'phrase',
    ([{ direction, inTime }, part, frame], sentence) => {
      if (part.kind !== 'number' || part.unit !== 'percent' || !direction || inTime) return [];
      if (part.value <= 0 || part.value >= 100 || isPicked(frame.things) || sentence.says('by')) return [];
      const measures = yardsticks(frame, sentence).filter(({ meaning }) => !isGathered(meaning));
      return chain(measures, (measure) => beyondBy(frame, measure, direction, part.value, sentence));
    },
  ),
  rule('top-percent-by', ['extreme', 'number', 'things', 'sort', 'measure'], inClause, 'phrase', (parts, sentence) => {
    const [{ direction }, part, frame, , measure] = parts;
    if (part.kind !== 'number' || part.unit !== 'percent' || !direction || part.value <= 0 || part.value >= 100)
      return [];
    return beyondBy(frame, measure, direction, part.value, sentence);
  }),
];

function beyondBy(
  frame: Frame,
  measure: Frame,
  direction: Direction,
  percent: number,
  sentence: Sentence,
): Options<Frame> {
  const isTop = direction === 'high';
  return chain(gaugesOf(frame, measure, sentence), ({ things, term }) => {
    const bound = overall(percentile(isTop ? 100 - percent : percent), things, term);
    const where = [...things.where, comparing(term, isTop ? '>=' : '<=', bound)];
    const isOfEach = !isPicked(things) && (term.kind !== 'attribute' || !sentence.schema.fansOut(term.path));
    return just(isOfEach && { ...frame, things: { ...things, where } });
  });
}
