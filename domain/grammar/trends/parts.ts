/** How a trend takes in a neighbour: as more of its own words, as what it measures, or as what it picks among. */

import type { Span } from '../../chart/edge.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same, unique } from '../../meaning/canonical.ts';
import { isConstrained, isPicked } from '../../meaning/conditions.ts';
import type { Filter, Frame } from '../../meaning/frames/constituents.ts';
import { conditionFrame, isSettled, roleOf, shapeOf, soleTerm } from '../../meaning/frames/frames.ts';
import type { Trend } from '../../meaning/frames/trend.ts';
import type { Schema } from '../../meaning/schema.ts';
import { isMeasure, typeOf } from '../../meaning/terms.ts';
import { wordSet } from '../../text/word-lists.ts';
import { restrict } from '../attachment/restrict.ts';
import { sideBySide } from '../groups/versus.ts';
import { chain, just, type Options } from '../rule.ts';
import { isOfParties } from './measures.ts';

/** Two accounts of one trend, unless they disagree. */
export function merged(a: Trend, b: Trend): Trend | undefined {
  const kinds = unique([a.kind, b.kind].flatMap((kind) => kind ?? []));
  const [kind, other] =
    kinds.includes('growth') || kinds.includes('retention') ? kinds.filter((each) => each !== 'versus') : kinds;
  const clashes = (['unit', 'length', 'base', 'back', 'extreme', 'test', 'until', 'values'] as const).some(
    (key) => a[key] && b[key] && !same(a[key], b[key]),
  );
  if (other || clashes) return undefined;
  const periods = [...(a.periods ?? []), ...(b.periods ?? [])].toSorted((one, two) =>
    `${one.from}`.localeCompare(`${two.from}`),
  );
  // "Growth" is a rise in percent, unless some other word says "in dollars" or "fall".
  const percent = a.percent === false || b.percent === false ? false : (a.percent ?? b.percent);
  const direction = a.direction === 'low' || b.direction === 'low' ? 'low' : (a.direction ?? b.direction);
  const isMoney = a.isMoney ?? b.isMoney;
  return {
    ...a,
    ...b,
    kind,
    percent,
    direction,
    isMoney,
    isPlain: a.isPlain || b.isPlain,
    isNet: a.isNet || b.isNet,
    periods: periods.length > 0 ? periods : undefined,
  };
}

const PICKING = wordSet('top bottom most that which whose');
const ASKING = wordSet('which what whose who when many');
const ARTICLES = wordSet('of our the my');

const isKey = (frame: Frame, schema: Schema): boolean =>
  frame.show.every(
    (term) => !frame.verbal && !isMeasure(term) && term.kind !== 'arithmetic' && roleOf(term, schema) !== 'measure',
  ) &&
  isSettled(frame) &&
  !isPicked(frame.things);

/** "Which region", "whose", "the fastest growing product". */
export function withSubject(trend: Trend, subject: Frame, span: Span, sentence: Sentence): Options<Trend> {
  const isOfPeople = isOfParties(trend);
  const isGrouping = ['each', 'by', 'per'].includes(sentence.word(span.start - 1)) && !isOfPeople;
  if (
    trend.kind === 'standing' ||
    trend.kind === 'events' ||
    trend.kind === 'passing' ||
    trend.subject ||
    isGrouping ||
    (subject.verbal && !isOfPeople) ||
    !isKey(subject, sentence.schema)
  )
    return [];
  const lead = sentence.words.findLast(
    ({ token }, at) => at < span.start && !ARTICLES.has(token.word) && token.kind !== 'number',
  );
  const isAsked = ASKING.has(lead?.token.word ?? '') || ASKING.has(sentence.word(span.start));
  const isRanked = sentence.says(PICKING) || sentence.words.some(({ grading }) => grading?.degree === 'superlative');
  return just(
    (isAsked || isRanked || isOfPeople) && { ...trend, subject },
    `trend:subject:${isAsked ? 'asked' : 'unasked'}`,
    `trend:subject:of-${trend.kind}`,
    `trend:subject:${shapeOf(subject)}`,
  );
}

/** What is measured, or more about it. */
export function withFrame(trend: Trend, part: Filter, sentence: Sentence): Options<Trend> {
  const { frame } = trend;
  if (!frame) return just(part.kind === 'frame' && { ...trend, frame: part });
  const isHead = part.kind === 'frame' && part.show.length > 0 && frame.show.length === 0;
  const joined = isHead ? restrict(part, frame, sentence) : restrict(frame, part, sentence);
  return chain(joined, (each) => just({ ...trend, frame: each }, 'trend:joined'));
}

const DATE_NOUNS = wordSet('date dates time at on day');

export function withDate(trend: Trend, frame: Frame, span: Span, sentence: Sentence): Options<Trend> {
  const date = soleTerm(frame);
  const isDate =
    date?.kind === 'attribute' &&
    (typeOf(date, sentence.schema) === 'date' || roleOf(date, sentence.schema) === 'year');
  const isNamed =
    ['by', 'with', 'on'].includes(sentence.word(span.start - 1)) ||
    (span.end > span.start + 1 && DATE_NOUNS.has(sentence.word(span.end - 1)));
  return just(
    isDate && isNamed && !trend.date && !isConstrained(frame.things) && trend.kind !== 'standing' && { ...trend, date },
  );
}

/** "From Baseline to Final": values of a column that stand for times. */
export function fromValueToValue(first: Frame, second: Frame): Frame | undefined {
  const sides = [...first.things.where, ...second.things.where];
  return sideBySide(first, second) && conditionFrame(first.things.entity, sides);
}
