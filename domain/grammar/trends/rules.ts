/**
 * Questions about time. Their words may stand anywhere in a message, so a trend starts at one of them and takes in its
 * neighbours on both sides, until it has them all.
 */

import { overlap, type Span } from '../../chart/edge.ts';
import { anaphorsIn } from '../../lexicon/senses/dialogue/pronouns.ts';
import { followsState, speaksOfStanding } from '../../lexicon/senses/standing-days.ts';
import { wordsOfTrend } from '../../lexicon/senses/trends.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { isConstrained, isPicked } from '../../meaning/conditions.ts';
import { isGathered, soleTerm } from '../../meaning/frames/frames.ts';
import type { Trend } from '../../meaning/frames/trend.ts';
import { typeOf } from '../../meaning/terms.ts';
import { UNITS } from '../../text/time/calendar.ts';
import { isCount } from '../follow-ups/joining.ts';
import { presumed } from '../questions/presumptions.ts';
import { readingsOf } from '../questions/rules.ts';
import {
  anywhere,
  chain,
  type Element,
  just,
  type Options,
  type Parts,
  type Rule,
  rule,
  saying,
  tight,
  when,
} from '../rule.ts';
import { eventPairs } from './events.ts';
import { trendFollowUps } from './follow-ups.ts';
import { fromValueToValue, merged, withDate, withFrame, withSubject } from './parts.ts';
import { closingTrend, isWhole, trended } from './trended.ts';

/** The words are free to name a figure, a condition or a grouping. "That" is the last answer, which a follow-up has whole. */
const isFree = ({ kind }: Trend, span: Span, sentence: Sentence): boolean =>
  ![...wordsOfTrend(kind, sentence), ...anaphorsIn(sentence).filter(({ agrees }) => agrees === 'one')].some((each) =>
    overlap(each, span),
  );

/** A production on each side of the trend. */
function beside<const Part extends Element>(
  name: string,
  part: Part,
  build: (trend: Trend, part: Parts<[Part]>[0], sentence: Sentence, span: Span) => Options<Trend>,
): Rule[] {
  const taken: typeof build = (trend, other, sentence, span) =>
    part === 'trend-word' || isFree(trend, span, sentence) ? build(trend, other, sentence, span) : [];
  return [
    rule(`trend-${name}`, ['trend', part], anywhere, 'trend', ([trend, other], sentence, _, [, span]) =>
      taken(trend, other, sentence, span),
    ),
    rule(`${name}-trend`, [part, 'trend'], anywhere, 'trend', ([other, trend], sentence, _, [span]) =>
      taken(trend, other, sentence, span),
    ),
  ];
}

export const trends: readonly Rule[] = [
  // grew; cumulative; month on month; on 30 June
  rule('trend-cue', ['trend-word'], tight, 'trend', ([word]) =>
    just((word.kind || word.isInForce || word.isBalance) && { ...word, kind: word.kind ?? 'standing' }),
  ),
  // by month, of a headcount or a backlog
  when(
    (sentence) => speaksOfStanding(sentence) || followsState(sentence),
    rule('trend-of-level', ['grouping'], tight, 'trend', ([grouping], sentence) => {
      const unit =
        grouping.kind === 'period' &&
        !grouping.attribute &&
        !grouping.scheme &&
        UNITS.find((each) => each === grouping.unit);
      return just<Trend>(unit && { kind: 'standing', unit }, !speaksOfStanding(sentence) && 'trend-of-level:state');
    }),
  ),
  ...eventPairs,
  // from Q2 to Q3; in percent; 7-day
  ...beside('word', 'trend-word', (trend, word) => just(merged(trend, word))),
  // from Oct to Nov, where those are values
  when(
    ({ says }) => says('from', 'between'),
    rule(
      'trend-values',
      ['trend', 'value', 'to', 'value'],
      anywhere,
      'trend',
      ([trend, first, , second], sentence, _, [, span]) => {
        const values =
          trend.kind === 'growth' &&
          !trend.values &&
          /^(from|between)$/.test(sentence.word(span.start - 1)) &&
          fromValueToValue(first, second);
        return just(values && { ...trend, values });
      },
    ),
  ),
  // from opened date until closed date
  when(
    ({ says }) => says('until'),
    rule('trend-lifespan', ['trend', 'term', 'to', 'term'], anywhere, 'trend', ([trend, first, , last], { schema }) => {
      const [start, end] = [first, last].map((each) => (isConstrained(each.things) ? undefined : soleTerm(each)));
      const isSpan = start && end && [start, end].every((term) => typeOf(term, schema) === 'date') && trend.isInForce;
      return just(isSpan && { ...trend, lifespan: { start, ends: [end] } });
    }),
  ),
  // sales; for Leeds
  ...beside('frame', ['phrase', 'condition', 'filter'], withFrame),
  // which region
  ...beside('subject', 'phrase', (trend, subject, sentence, span) => withSubject(trend, subject, span, sentence)),
  // going by invoice date
  ...beside('date', 'term', (trend, date, sentence, span) => withDate(trend, date, span, sentence)),
  // by month; for each clinic
  ...beside('grouping', 'grouping', (trend, grouping) => {
    const isOfPeriods = grouping.kind === 'versus' && grouping.term.kind === 'period';
    return just(!isOfPeriods && { ...trend, groupings: [...(trend.groupings ?? []), grouping] });
  }),
  // the most; top 3
  ...beside('extreme', 'extreme', (trend, { direction, count, inTime }) => {
    const extreme = { direction: trend.extreme?.direction ?? direction, count };
    return just(
      !['lapsed', 'regular', 'passing'].includes(trend.kind ?? '') &&
        !inTime &&
        !trend.extreme?.count && { ...trend, extreme },
      'trend:extreme',
    );
  }),
  // which 3
  ...beside('count', 'number', (trend, number, sentence, { start }) => {
    const isOpen = trend.extreme && !trend.extreme.count && /^(which|the|)$/.test(sentence.word(start - 1));
    return just(isOpen && isCount(number) && { ...trend, extreme: { ...trend.extreme, count: number.value } });
  }),
  // by more than 10%
  ...beside('test', 'test', (trend, test) =>
    just(
      ['growth', 'passing', 'lapsed'].includes(trend.kind ?? '') && test.kind === 'number' && merged(trend, { test }),
    ),
  ),
  // highest first
  rule('trend-sorting', ['trend', 'sorting'], anywhere, 'trend', ([trend, sorting]) =>
    just(!sorting.frame && !trend.sorting && { ...trend, sorting }),
  ),
  closingTrend(
    rule('trend-question', ['begin', 'trend', 'end'], anywhere, 'question', ([, trend], sentence, _, [, span]) =>
      chain(isWhole(trend, span, sentence) ? trended(trend, sentence) : [], (frame) =>
        readingsOf(frame, sentence, (each) => presumed(each, sentence)),
      ),
    ),
  ),
  // leavers as a % of the headcount on 1 January
  when(
    saying('%', 'percent', 'percentage', 'share', 'ratio', 'per', 'divided'),
    rule('stood', ['trend'], tight, 'phrase', ([trend], sentence, _, [span]) =>
      trend.kind === 'standing' &&
      trend.until &&
      !trend.isAssumed &&
      trend.frame &&
      (trend.frame.named || isGathered(trend.frame)) &&
      !trend.groupings &&
      isWhole(trend, span, sentence)
        ? trended(trend, sentence).filter(({ meaning }) => !isPicked(meaning.things))
        : [],
    ),
  ),
  ...trendFollowUps,
];
