/** Words that ask for a certain kind of figure. A reading that lacks it has answered some other question. */

import type { Role } from '../catalog/catalog.ts';
import { holds, overlap, type Span } from '../chart/edge.ts';
import type { Feature } from '../chart/feature.ts';
import { phraseFinder } from '../lexicon/senses/keywords.ts';
import { moneyIn } from '../lexicon/senses/money.ts';
import { asksHowThingsStood, plainCues } from '../lexicon/senses/trends.ts';
import type { Sentence } from '../lexicon/sentence.ts';
import { same } from '../meaning/canonical.ts';
import { conceptsIn } from '../meaning/concepts.ts';
import type { Aggregate, Condition, Question } from '../meaning/graph.ts';
import { nodesIn } from '../meaning/substitution.ts';
import { sourceOf } from '../meaning/terms.ts';
import { bearingsOf } from '../recovery/bearing.ts';
import { memoised } from '../text/remembered.ts';
import { wordSet } from '../text/word-lists.ts';

/** The kinds of term and summary that meet each demand. With none, nothing that can be built meets it. */
const findDemands = phraseFinder<readonly string[]>([
  [[], 'run rate'],
  [['retained'], 'cohort, cohorts'],
  [['retained', 'share', 'arithmetic'], 'retention rate'],
  [['running'], 'cumulative, cumulatively, running total, running totals, running sum, running balance, running count'],
  [['running', 'moving'], 'rolling, moving average, trailing'],
  [
    ['change', 'growth', 'arithmetic'],
    `% change, percent change, percentage change, growth, grow, grew, grown, growing, yoy, mom, qoq, year over year,
    year on year, month on month, month over month, week on week, week over week, quarter on quarter, quarter over quarter,
    went up, gone up, go up, went down, gone down, go down, rose, risen, increase, increased, decrease, decreased, improve, improved, variance, profit, margin, net of, ratio`,
  ],
  [['share', 'change', 'arithmetic'], "'s share, proportion"],
  [
    ['share', 'change', 'growth', 'arithmetic'],
    '%, what percent, what percentage, what share, share of, as a percent, as a percentage, minus',
  ],
  [['share', 'arithmetic', 'average', 'change', 'growth'], 'rate'],
  [['period'], 'by hour, hour of day, hour of the day, time of day'],
  [['text'], 'starts with, starting with, begins with, beginning with, ends with, ending with'],
  [['not', 'empty', 'compare'], 'leaving out, leave out'],
  [['median'], 'median'],
  [['percentile', 'median'], 'percentile, percentiles, quartile, quartiles, p50, p75, p90, p95, p99'],
  [['deviation'], 'standard deviation, std dev, stdev, stddev, outlier, outliers, unusually'],
  [
    ['arithmetic'],
    'weighted, attainment, overspend, shortfall, how far over, how far under, how far behind, how far short',
  ],
  [['band'], 'bucket, buckets, ageing, aging'],
  [['same'], 'first time, first - time, repeat rate, repeat purchase'],
  [['average', 'arithmetic', 'moving'], 'average, avg'],
]);

function kindsIn(question: Question): Set<unknown> {
  const kindOf = (part: object): unknown =>
    'summary' in part ? part.summary : 'limit' in part ? 'rank' : 'kind' in part && part.kind;
  const traitsOf = (part: Partial<Aggregate>): unknown[] => [
    part.same && 'same',
    part.summary?.[0] === 'p' && 'percentile',
  ];
  return new Set(nodesIn(question).flatMap((part) => [kindOf(part), ...traitsOf(part)]));
}

const AS_OF = wordSet('as_of as_at end_of');
const STATES = wordSet('open active live outstanding employed force');
const STOOD = wordSet('was were had have headcount backlog');

/** "How many were open on 1 July" is about how things stood then, not about the rows of that day. */
function asksAsOf({ things, show }: Question, sentence: Sentence): boolean {
  const { tokens, periods, schema, mentioned } = sentence;
  const isNamed = (part: unknown, role: Role): boolean =>
    [...conceptsIn(part)].some((id) => mentioned.has(id) && schema.attribute(id).role === role);
  const dated = things.where.filter((each) => each.kind === 'during' && each.from && each.to);
  // A table that records a level again and again has said how it stood.
  if (dated.length === 0 || (schema.entity(things.entity).isSeries && isNamed(show, 'measure'))) return false;
  const hasState = things.where.some(
    (each) =>
      each.kind === 'empty' ||
      each.kind === 'not' ||
      (each.kind === 'is' && /^(status|state)$/.test(sourceOf(each.term, schema)?.words.at(-1) ?? '')),
  );
  return periods.some(({ start, end }) => {
    const [twoBefore, before] = [sentence.word(start - 2), sentence.word(start - 1)];
    if (AS_OF.has(`${twoBefore} ${before}`)) return !isNamed(show, 'measure') || hasState;
    const isPast = tokens.slice(0, start).some(({ word }) => STOOD.has(word));
    const isDay = before === 'on' && tokens.slice(start, end).some(({ word }) => /\d/.test(word));
    const isHeld = /^(have|headcount)$/.test(twoBefore) && schema.entity(things.entity).kind !== 'event';
    return isPast && isDay && (STATES.has(twoBefore) || (!isNamed(dated, 'date') && (hasState || isHeld)));
  });
}

/** The words that name something which the meaning has. */
const heldIn = (concepts: ReadonlySet<string>, { mentions, values }: Sentence): Span[] => [
  ...mentions.filter(({ name, literal }) => literal && concepts.has((name.attribute ?? name.entity).id)),
  ...values.filter(({ attribute }) => concepts.has(attribute)),
];

function leavesFigureUnmet(question: Question, sentence: Sentence, ignored: readonly string[]): boolean {
  const demands = findDemands(sentence);
  if (demands.length === 0) return false;
  const [kinds, concepts] = [kindsIn(question), conceptsIn(question)];
  // The data may hold such a figure, or have the word as a value.
  const held = [
    ...heldIn(concepts, sentence),
    ...sentence.defined,
    ...sentence.business.filter(({ metric }) => metric && [...conceptsIn(metric.term)].every((id) => concepts.has(id))),
    ...sentence.periods,
    ...sentence.numbers.filter(({ unit }) => unit),
  ];
  const hasPercent = sentence.schema
    .attributesAmong(concepts)
    .some(({ unit }) => unit === 'percent' || unit === 'fraction');
  return demands.some(
    ({ entry, ...span }) =>
      (!entry.some((kind) => kinds.has(kind)) || ignored.includes(sentence.tokens[span.start]?.text ?? '')) &&
      !(hasPercent && entry.includes('share')) &&
      !held.some((other) => overlap(other, span)),
  );
}

/** A word for money, with no measure in the meaning and nothing else of that name. */
function unmetMoney(question: Question, sentence: Sentence): Feature {
  if (moneyIn(sentence).length === 0) return false;
  const concepts = conceptsIn(question);
  if (sentence.schema.attributesAmong(concepts).some(({ role }) => role === 'measure')) return false;
  const held = heldIn(concepts, sentence);
  const word = moneyIn(sentence).find((each) => each.phrase !== 'total' && !held.some((other) => overlap(other, each)));
  return word && `unmet:money:${word.entry.isVerb ? 'verb' : 'noun'}`;
}

/** "Share by client within each year" has a whole for each year. */
function sharesWithin({ show, things }: Question, { tokens }: Sentence): boolean {
  const isWithin = tokens.some(
    ({ word }, at) => word === 'within' && ['each', 'every', 'its', 'their'].includes(tokens[at + 1]?.word ?? ''),
  );
  return (
    isWithin && !!things.by && show.some((term) => term.kind === 'share' && term.where.length === 0 && !term.within)
  );
}

const PICKING = ['rank', 'min', 'max'];
const DENYING = ['not', 'empty', 'compare'];

/** Whether words that are no part of a name, a value or a number ask to pick something, or to deny it. */
const wishesOf = memoised((sentence: Sentence): { picks: boolean; denies: boolean } => {
  const taken = [...sentence.mentions.filter(({ literal }) => literal), ...sentence.values];
  const isFree = (at: number): boolean => !sentence.counts(at) && !taken.some((span) => holds(span, at));
  const picks = sentence.words.some(
    ({ grading, token }, at) =>
      (grading?.degree === 'superlative' || ['next', 'first', 'last'].includes(token.word)) && isFree(at),
  );
  return { picks, denies: bearingsOf(sentence).some((bearing, at) => bearing === 'negation' && isFree(at)) };
});

const keepsToPeriod = ({ things }: Question): boolean =>
  nodesIn(things.where).some((part) => (part as Condition).kind === 'during' && 'from' in part && 'to' in part);

/** "This year vs last year" has lost a side, if only rows of this year's Q3 are kept. */
function losesSide({ things: { where } }: Question): boolean {
  const sides = where.flatMap((each) => (each.kind === 'any' ? each.conditions : []));
  const areApart = (a: Condition, b: Condition): boolean =>
    a.kind === 'during' && b.kind === 'during' && same(a.term, b.term) && !!a.to && !!b.from && a.to <= b.from;
  return sides.some((side) => where.some((kept) => areApart(side, kept) || areApart(kept, side)));
}

export function unmetDemands(question: Question, sentence: Sentence, ignored: readonly string[]): Feature[] {
  const lacks = (wanted: readonly string[]): boolean =>
    ![...kindsIn(question)].some((kind) => wanted.includes(kind as string));
  const { picks, denies } = wishesOf(sentence);
  const lacksCue = plainCues(sentence).some(({ entry, start }) => {
    // A level at each month's end may be its last row, and a month that passed a figure is picked by it.
    const isPicked = entry.kind === 'standing' || entry.length === 1;
    const kinds = ['timed', 'change', ...(isPicked ? ['rank', 'compare'] : [])];
    return !entry.until && (lacks(kinds) || ignored.includes(sentence.tokens[start]?.text ?? ''));
  });
  const lacksTrend =
    lacksCue || asksAsOf(question, sentence) || (asksHowThingsStood(sentence) && keepsToPeriod(question));
  const isUnmet =
    losesSide(question) || sharesWithin(question, sentence) || leavesFigureUnmet(question, sentence, ignored);
  return [
    (isUnmet || lacksTrend) && 'question:unmet',
    lacksTrend && 'unmet:trend',
    picks && lacks(PICKING) && question.order.length === 0 && 'unmet:superlative',
    unmetMoney(question, sentence),
    denies && lacks(DENYING) && 'unmet:negation',
  ];
}
