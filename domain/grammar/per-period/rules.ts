/** What each period comes to: on average, how many have any, and those that have none. */

import type { Span } from '../../chart/edge.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { isPicked, restricted } from '../../meaning/conditions.ts';
import type { Frame, Test } from '../../meaning/frames/constituents.ts';
import { frameOf, soleTerm, termFrame, withThings } from '../../meaning/frames/frames.ts';
import type { Condition, Step, Summary, TimeUnit } from '../../meaning/graph.ts';
import { amountOf, HEADLINE } from '../../meaning/sizes.ts';
import { summaryOf } from '../../meaning/terms.ts';
import { isAdditive } from '../../meaning/timing.ts';
import { UNITS } from '../../text/time/calendar.ts';
import { restrict } from '../attachment/restrict.ts';
import { applyTest } from '../conditions/from-tests.ts';
import { datesOf } from '../groups/dates.ts';
import { group } from '../groups/group.ts';
import { summarise } from '../measures/summarise.ts';
import { chain, inClause, just, type Options, type Rule, rule, tight, when } from '../rule.ts';
import { weekdayAverages } from './weekdays.ts';

const averaged = (frame: Frame, unit: TimeUnit, sentence: Sentence): Options<Frame> =>
  chain(group(frame, { kind: 'period', unit }, sentence), (each) =>
    summarise(each, ['average'], sentence).filter(({ meaning }) =>
      meaning.show.some((term) => term.kind === 'aggregate' && term.per),
    ),
  );

const isAverage = (summaries: readonly Summary[]): boolean => summaries.join() === 'average';
const speaksOfAverage = ({ says }: Sentence): boolean => says('average', 'avg', 'typical', 'mean');
const speaksOfPeriods = ({ says }: Sentence): boolean => says(...UNITS.map((unit) => `${unit}s`));
const isAdverb = (span: Span, sentence: Sentence): boolean =>
  span.end === span.start + 1 && sentence.word(span.start).endsWith('ly');

/** The periods in which the rows' number is 0. They are periods of the rows' own date, whatever the first noun suggested. */
function empty({ show: [period], things: { where } }: Frame, rows: Frame, sentence: Sentence): Options<Frame> {
  const isOfDates = period?.kind === 'period' && where.every((test) => test.kind === 'during');
  if (!isOfDates || !UNITS.some((unit) => unit === period.unit) || isPicked(rows.things)) return [];
  return chain(datesOf(rows, sentence), (term) => {
    const key = { ...period, term };
    const things = restricted(
      rows.things,
      where.map((test) => ({ ...test, term })),
    );
    const having: Condition[] = [{ kind: 'is', term: summaryOf(rows.things.entity, 'count'), values: [0] }];
    return just(things && frameOf(things.entity, { things: { ...things, by: [key], having }, show: [key] }));
  });
}

/** Those whose rows fall in so many periods. The rows are the last thing that was said of them. */
function spreadOver(head: Frame, test: Test, unit: TimeUnit, sentence: Sentence): Options<Frame> {
  const { entity, where } = head.things;
  const link = where.at(-1);
  if (link?.kind !== 'related' || !link.step || isPicked(link.things) || isPicked(head.things)) return [];
  if (!sentence.schema.crossing(link.step).many) return [];
  const rows = frameOf(link.things.entity, { things: link.things });
  return chain(datesOf(rows, sentence), (term) => {
    const periods = summaryOf(rows.things.entity, 'count', { kind: 'period', unit, term }, true);
    const count = { ...periods, path: [link.step as Step], things: link.things };
    return chain(applyTest(test, count, entity, sentence), (each) =>
      just(withThings(head, { where: [...where.slice(0, -1), each] }), 'periods-counted'),
    );
  });
}

const averages: readonly Rule[] = [
  // visits on an average day
  rule(
    'average-period',
    ['phrase', 'summary', 'unit'],
    inClause,
    'phrase',
    ([frame, summaries, unit], sentence, _, [, span]) =>
      isAverage(summaries) && /^(an?|the)$/.test(sentence.word(span.start - 1)) ? averaged(frame, unit, sentence) : [],
  ),
  // daily average hours; average monthly sales
  rule(
    'adverb-average',
    ['grouping', 'summary', 'phrase'],
    inClause,
    'phrase',
    ([grouping, summaries, frame], sentence, _, [span]) =>
      grouping.kind === 'period' && isAverage(summaries) && isAdverb(span, sentence)
        ? averaged(frame, grouping.unit, sentence)
        : [],
  ),
  rule(
    'average-adverb',
    ['summary', 'grouping', 'phrase'],
    tight,
    'phrase',
    ([summaries, grouping, frame], sentence, _, [, span]) =>
      grouping.kind === 'period' && isAverage(summaries) && isAdverb(span, sentence) && frame.show.length > 0
        ? averaged(frame, grouping.unit, sentence)
        : [],
  ),
  // what did we average per month
  rule('average-unmeasured', ['summary', 'grouping'], tight, 'phrase', ([summaries, grouping], sentence) =>
    sentence.likely.flatMap((id) => {
      const entity = sentence.schema.entity(id);
      const size = entity.kind !== 'person' && amountOf(entity);
      const isAsked = grouping.kind === 'period' && isAverage(summaries) && size && size.merit >= HEADLINE;
      return isAsked ? averaged(termFrame(id, size.term), grouping.unit, sentence) : [];
    }),
  ),
];

export const perPeriodRules: readonly Rule[] = [
  ...averages.map((production) => when(speaksOfAverage, production)),
  ...weekdayAverages,
  // the most that we sold in a single day
  rule('single-period', ['phrase', 'single-period'], inClause, 'phrase', ([frame, unit], sentence) =>
    group(frame, { kind: 'period', unit }, sentence).filter(
      ({ meaning: { show, things } }) => !things.rank && show.length > 0 && show.every(isAdditive),
    ),
  ),
  // months with sales over 200k: what each month comes to, and not one of its rows
  when(
    speaksOfPeriods,
    rule('period-measure', ['term', 'filter'], inClause, 'phrase', ([period, filter], sentence) =>
      soleTerm(period)?.kind === 'period' && filter.kind === 'measure' && filter.frame.show.length > 0
        ? restrict(period, filter, sentence).filter(({ meaning }) => meaning.things.having)
        : [],
    ),
  ),
  // customers with orders in at least 3 different months
  when(
    speaksOfPeriods,
    rule(
      'periods-counted',
      ['things', 'amount', 'distinct', 'unit'],
      inClause,
      'phrase',
      ([head, test, , unit], sentence) => spreadOver(head, test, unit, sentence),
    ),
  ),
  // days with no sales
  when(
    (sentence) => sentence.says('no', 'without', 'zero') && speaksOfPeriods(sentence),
    rule('empty-periods', ['term', 'not', 'description'], inClause, 'phrase', ([period, , rows], sentence) =>
      rows.kind === 'frame' ? empty(period, rows, sentence) : [],
    ),
  ),
];
