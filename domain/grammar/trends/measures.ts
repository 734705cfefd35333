/** What a question about time measures, and the date that it goes by. */

import type { Feature } from '../../chart/feature.ts';
import { isColumnName, isTableName } from '../../lexicon/mentions.ts';
import { moneyIn } from '../../lexicon/senses/money.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { occursIn, same } from '../../meaning/canonical.ts';
import { restricted } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { attributeFrame, frameOf, isGathered, isSettled, roleOf, withThings } from '../../meaning/frames/frames.ts';
import type { Trend } from '../../meaning/frames/trend.ts';
import type { Condition, Period, Term } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { amountOf, HEADLINE } from '../../meaning/sizes.ts';
import { gathers, leavesOf, sourceOf, thingTerm, typeOf } from '../../meaning/terms.ts';
import { isSerial } from '../../meaning/timing.ts';
import { UNITS, type Unit } from '../../text/time/calendar.ts';
import type { Days } from '../../text/time/moves.ts';
import { wordSet } from '../../text/word-lists.ts';
import { restrict } from '../attachment/restrict.ts';
import { applyTest } from '../conditions/from-tests.ts';
import { group } from '../groups/group.ts';
import { chain, just, marked, type Options } from '../rule.ts';
import { yardsticks } from '../top-n/unmeasured.ts';
import { datedBy } from './periods.ts';

/** A frame that is grouped by time, in its parts. */
export interface Timeline {
  readonly frame: Frame;
  readonly key: Term;
  readonly measures: readonly Term[];
}

export const isTimeKey = (key: Term, schema: Schema): boolean =>
  key.kind === 'period' ? UNITS.some((unit) => unit === key.unit) : roleOf(key, schema) === 'year';

export const dateOf = (key: Term): Term => (key.kind === 'period' ? key.term : key);

/** What some things' rows come to, or else how many they are. */
function sized(things: readonly Frame[], { isMoney }: Trend, sentence: Sentence): Options<Frame> {
  return chain(
    things.flatMap((each) => yardsticks(each, sentence)),
    (size) => {
      const merit = isGathered(size) ? 0 : (amountOf(sentence.schema.entity(size.things.entity))?.merit ?? 0);
      const kind = isGathered(size) ? 'count' : merit >= HEADLINE ? 'headline' : 'minor';
      return just(!(isMoney && isGathered(size)) && size, `trend:unmeasured:${kind}`);
    },
  );
}

/** It asks who had rows, whatever those came to. */
export const isOfParties = ({ kind }: Trend): boolean =>
  kind === 'lapsed' || kind === 'regular' || kind === 'retention';

const namesFigure = (sentence: Sentence): boolean =>
  moneyIn(sentence).some(({ phrase }) => phrase !== 'total') ||
  sentence.business.some(({ metric }) => metric) ||
  sentence.mentions.some((each) => isColumnName(each) && each.name.attribute?.role === 'measure');

/** What is measured, where that is left unsaid. Furniture, which is said of products, grows by their sales. */
function figures(trend: Trend, sentence: Sentence): Options<Frame> {
  const { frame, subject } = trend;
  if (!frame) {
    const rows = subject ? [subject] : sentence.likely.map((id) => frameOf(id, { show: [thingTerm(id)] }));
    return marked(
      sized(rows, trend, sentence),
      `trend:unmeasured:${subject ? 'subject' : sentence.mentions.some(isTableName) ? 'despite-noun' : 'nothing'}`,
      !subject && sentence.recent.size > 0 && 'trend:unmeasured:despite-talk',
      !isOfParties(trend) && namesFigure(sentence) && 'trend:unmeasured:despite-figure',
    );
  }
  const { entity } = frame.things;
  const isOfValue = frame.show.length === 0 && !sentence.names(entity) && isSettled(frame) && trend.kind !== 'standing';
  const others = isOfValue && !sentence.schema.entity(entity).date ? sized([frame], trend, sentence) : [];
  const ofRows = chain(others, (size) => (size.things.entity === entity ? [] : restrict(size, frame, sentence)));
  return [...just(frame), ...marked(ofRows, 'trend:unmeasured:value')];
}

/** "By date" and "by Month", of a column of dates, are periods too. */
function asPeriods(frame: Frame, schema: Schema): Frame {
  const dates = (frame.things.by ?? []).filter((key) => typeOf(key, schema) === 'date');
  if (dates.length === 0) return frame;
  const periodOf = (term: Term): Term => {
    if (!occursIn(term, dates)) return term;
    const unit = UNITS.find((each) => sourceOf(term, schema)?.words.includes(each)) ?? 'day';
    return { kind: 'period', unit, term };
  };
  return { ...withThings(frame, { by: frame.things.by?.map(periodOf) }), show: frame.show.map(periodOf) };
}

/** The frame for each period of a date, which is this one if it is given. A column of years stands for a date. */
function byTime(frame: Frame, unit: Unit, date: Term | undefined, sentence: Sentence): Options<Frame> {
  const { schema } = sentence;
  if (frame.things.by?.some((key) => isTimeKey(key, schema))) return just(frame, 'trend:period-said');
  // "By day" follows the days, though a column called Day have their names.
  for (const key of frame.things.by ?? []) {
    const named = UNITS.find((each) => sourceOf(key, schema)?.words[0] === each);
    if (named) return byTime(withoutKey(frame, key), named, date, sentence);
  }
  const source = date && sourceOf(date, schema);
  const years = source ? [source] : schema.entity(frame.things.entity).attributes;
  const byYear = years.flatMap(({ id, role }) =>
    role === 'year'
      ? marked(group(frame, { kind: 'by', frame: attributeFrame(schema, id) }, sentence), 'trend:by-year-column')
      : [],
  );
  return [
    ...byYear,
    ...(source?.role === 'year' ? [] : group(frame, { kind: 'period', unit, attribute: source?.id }, sentence)),
  ];
}

/** "Tasks completed" grow by the date of their completion. */
function dating({ frame, key }: Timeline): Feature {
  const filled = frame.things.where.flatMap((each) =>
    each.kind === 'not' && each.condition.kind === 'empty' ? each.condition.term : [],
  );
  return occursIn(dateOf(key), filled) && 'trend:by-its-event';
}

const OF_MONEY = wordSet(
  'payment payout purchase gift donation expense sale fee refund billing charge bill cost receipt giving lending invoicing',
);

/** Payments and airfare grow by what they come to, and rides or signups by their number, unless a word says which. */
function sizing({ frame, measures: [measure] }: Timeline, trend: Trend, sentence: Sentence): Feature {
  if (!trend.frame && !isOfParties(trend))
    return roleOf(measure, sentence.schema) === 'average' && 'trend:unmeasured:average';
  const said = isOfParties(trend) ? undefined : trend.frame;
  const { entity } = frame.things;
  const size = amountOf(sentence.schema.entity(entity));
  // The bare noun for orders also stands for what their lines come to.
  const isBare = moneyIn(sentence).length === 0 && !sentence.says('value', 'worth', 'amount');
  const isSaid = said?.show.some(
    (term) => typeOf(term, sentence.schema) === 'number' && !(isBare && sourceOf(term, sentence.schema)?.sums),
  );
  if (said && !isSaid && sentence.says('backlog', 'headcount'))
    return roleOf(measure, sentence.schema) === 'sum' && 'trend:sum:of-things';
  if (!said || isSaid || !size || size.merit < HEADLINE) return false;
  const noun = sentence.words.some(({ lemma, token }) => OF_MONEY.has(lemma) || OF_MONEY.has(token.word))
    ? 'money'
    : sentence.names(entity)
      ? 'things'
      : 'value';
  return `trend:${roleOf(measure, sentence.schema)}:of-${noun}`;
}

/** What is measured, for each of the groups that were asked for. */
export function measuredFrames(trend: Trend, sentence: Sentence): Options<Frame> {
  return (trend.groupings ?? []).reduce(
    (frames, grouping) =>
      chain(frames, (frame) => group(frame, grouping, sentence).filter(({ meaning }) => !meaning.per)),
    figures(trend, sentence),
  );
}

/** The periods that are followed and the range that they lie in most often go by one date. */
function redatings(line: Timeline): Options<Timeline> {
  const { frame, key } = line;
  const isOther = (test: Condition): boolean => test.kind === 'during' && !!test.from && !same(test.term, dateOf(key));
  if (key.kind !== 'period' || !frame.things.where.some(isOther)) return just(line);
  const where = frame.things.where.map((test) => (isOther(test) ? { ...test, term: key.term } : test));
  return [...just(line, 'trend:two-dates'), ...just({ ...line, frame: withThings(frame, { where }) }, 'trend:redated')];
}

/** The ways in which what was said is a measure for each period, and for whatever else it is grouped by. */
export function timelines(trend: Trend, unit: Unit, sentence: Sentence): Options<Timeline> {
  const { schema } = sentence;
  const dated = chain(measuredFrames(trend, sentence), (frame) =>
    frame.things.rank || frame.things.having || !isSettled(frame)
      ? []
      : byTime(asPeriods(frame, schema), unit, trend.date ?? datedBy(frame.things, schema).date, sentence),
  );
  return chain(dated, (frame) => {
    const key = frame.things.by?.find((each) => isTimeKey(each, schema));
    const measures = frame.show.filter((term) => gathers(term) && !isSerial(term));
    if (!key || measures.length === 0 || frame.per || measures.some((term) => typeOf(term, schema) !== 'number'))
      return [];
    const line = { frame: { ...frame, show: frame.show.filter((term) => !isSerial(term)) }, key, measures };
    const isCounted = trend.isMoney && measures.every((term) => roleOf(term, schema) === 'count');
    return isCounted ? [] : marked(redatings(line), dating(line), sizing(line, trend, sentence));
  });
}

/** The frame, kept to a period of its timeline's date. */
export function keptTo(frame: Frame, period: Days, key: Term, sentence: Sentence): Options<Frame> {
  return chain(applyTest({ kind: 'time', ...period }, dateOf(key), frame.things.entity, sentence), (test) => {
    const things = restricted(frame.things, [test]);
    return just(things && { ...frame, things });
  });
}

/** Only such a measure can tell its rows by a period that stands beside them. */
export const isOfOwnRows = (measure: Term): boolean =>
  leavesOf(measure).every(
    (leaf) => leaf.kind === 'constant' || (leaf.kind === 'share' ? leaf.where.length > 0 : gathers(leaf)),
  );

/** Every period of a range, or else of some dates, in the unit of a key. */
export function calendarFor({ unit, term, scheme }: Period, range?: Days, dates?: readonly Term[]): Period {
  const where: Condition[] = range ? [{ kind: 'during', term, ...range }] : [];
  return { kind: 'period', unit, term, scheme, calendar: { where, dates } };
}

export function withoutKey(frame: Frame, key: Term): Frame {
  const by = frame.things.by?.filter((each) => each !== key);
  return {
    ...withThings(frame, { by: by?.length ? by : undefined }),
    show: frame.show.filter((term) => !same(term, key)),
  };
}

/** The frame with neither its periods nor its grouping by them. */
export const timeless = ({ frame, key }: Timeline, schema: Schema): Frame =>
  withoutKey({ ...frame, things: datedBy(frame.things, schema).rest }, key);
