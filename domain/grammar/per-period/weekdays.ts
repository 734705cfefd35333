/** What a day comes to on average, where only some days count or each day of the week has its own. */

import type { Sentence } from '../../lexicon/sentence.ts';
import { restricted } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { roleOf, soleTerm, withThings } from '../../meaning/frames/frames.ts';
import type { Period, Term, TimeUnit } from '../../meaning/graph.ts';
import { arithmetic, summaryOf } from '../../meaning/terms.ts';
import { isAdditive } from '../../meaning/timing.ts';
import { group } from '../groups/group.ts';
import { summarise } from '../measures/summarise.ts';
import { chain, inClause, inSentence, just, marked, type Options, type Rule, rule, when } from '../rule.ts';
import { withoutKey } from '../trends/measures.ts';

const isPeriodOf =
  (unit: TimeUnit) =>
  (key: Term): key is Period =>
    key.kind === 'period' && key.unit === unit;

const perDay = (frame: Frame, sentence: Sentence): Options<Frame> =>
  summarise(frame, ['average'], sentence).filter(({ meaning }) =>
    meaning.show.some((term) => term.kind === 'aggregate' && term.per),
  );

function onAverageDay(frame: Frame, values: readonly string[], sentence: Sentence): Options<Frame> {
  return chain(group(frame, { kind: 'period', unit: 'day' }, sentence), (daily) => {
    const [day, total] = [daily.things.by?.find(isPeriodOf('day')), soleTerm(daily)];
    if (!day || !total || !isAdditive(total) || daily.things.rank) return [];
    const days = summaryOf(daily.things.entity, 'count', day, true);
    if (values.length === 0) return just({ ...withoutKey(daily, day), show: [arithmetic(total, '/', days)] });
    const things = restricted(daily.things, [{ kind: 'is', term: { ...day, unit: 'weekday' }, values }]);
    return things ? perDay({ ...daily, things }, sentence) : [];
  });
}

export const weekdayAverages: readonly Rule[] = [
  // orders on a typical Monday; sales per working day
  rule('average-day', ['phrase', 'average-day'], inClause, 'phrase', ([frame, days], sentence) =>
    onAverageDay(frame, days, sentence),
  ),
  // average Saturday takings
  rule('average-day-first', ['average-day', 'phrase'], inClause, 'phrase', ([days, frame], sentence) =>
    onAverageDay(frame, days, sentence),
  ),
  // average number of orders by day of the week
  when(
    ({ says }) => says('average', 'avg', 'typical', 'mean') && says('week', 'weekday', 'weekdays', 'weekend'),
    rule('average-by-weekday', ['summary', 'phrase'], inClause, 'phrase', ([summaries, frame], sentence) => {
      const { by = [] } = frame.things;
      const weekday = summaries.join() === 'average' && !by.some(isPeriodOf('day')) && by.find(isPeriodOf('weekday'));
      const daily = weekday && withThings(frame, { by: [...by, { kind: 'period', unit: 'day', term: weekday.term }] });
      return daily
        ? marked(perDay(daily, sentence), `average-by-weekday:${roleOf(frame.show[0], sentence.schema)}`)
        : [];
    }),
  ),
  // usage per day, weekdays vs weekends
  when(
    ({ says }) => says('per', 'daily') && says('week', 'weekday', 'weekdays', 'weekend'),
    rule('daily-by-weekday', ['phrase', 'grouping'], inSentence, 'phrase', ([frame, grouping], sentence) => {
      const day = frame.things.by?.find(isPeriodOf('day'));
      if (!day || grouping.kind !== 'period' || grouping.unit !== 'weekday') return [];
      const by = [...(frame.things.by ?? []), { ...day, unit: grouping.unit, scheme: grouping.scheme }];
      return perDay(withThings(frame, { by }), sentence);
    }),
  ),
];
