import { comparing, isPicked } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { withThings } from '../../meaning/frames/frames.ts';
import type { Direction, Term } from '../../meaning/graph.ts';
import { sizesOf } from '../../meaning/sizes.ts';
import { percentile } from '../../meaning/spread.ts';
import { arithmetic, overall } from '../../meaning/terms.ts';
import { summarise } from '../measures/summarise.ts';
import { chain, inClause, just, type Options, type Rule, rule } from '../rule.ts';
import { gaugesOf } from '../top-n/gauges.ts';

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
      const sizes = sizesOf(sentence.schema.entity(frame.things.entity));
      if (part.value <= 0 || part.value >= 100 || isPicked(frame.things) || sentence.says('by')) return [];
      return sizes[0] ? beyondPercentile(frame, sizes[0].term, direction, part.value) : [];
    },
  ),
  rule('top-percent-by', ['extreme', 'number', 'things', 'sort', 'measure'], inClause, 'phrase', (parts, sentence) => {
    const [{ direction }, part, frame, , measure] = parts;
    if (part.kind !== 'number' || part.unit !== 'percent' || !direction || part.value <= 0 || part.value >= 100)
      return [];
    return chain(gaugesOf(frame, measure, sentence), ({ things, term }) =>
      isPicked(things) ? [] : beyondPercentile({ ...frame, things }, term, direction, part.value),
    );
  }),
];

function beyondPercentile(frame: Frame, term: Term, direction: Direction, percent: number): Options<Frame> {
  const isTop = direction === 'high';
  const bound = overall(percentile(isTop ? 100 - percent : percent), frame.things, term);
  return just(withThings(frame, { where: [...frame.things.where, comparing(term, isTop ? '>=' : '<=', bound)] }));
}
