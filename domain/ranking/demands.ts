/** Words that ask for a certain kind of figure. A reading that lacks it has answered some other question. */

import { phraseFinder } from '../lexicon/senses/keywords.ts';
import type { Sentence } from '../lexicon/sentence.ts';
import { conceptsIn } from '../meaning/concepts.ts';
import type { Question } from '../meaning/graph.ts';

/** The kinds of term and summary that meet each demand. With none, nothing that can be built meets it. */
const findDemands = phraseFinder<readonly string[]>([
  [
    [],
    `cumulative, cumulatively, running total, running totals, running sum, running balance, running count, rolling, moving average,
    trailing, run rate, percentile, percentiles, standard deviation, std dev, weighted, cohort, cohorts, retention rate, by hour, hour of day, hour of the day, time of day,
    last month to date, last year to date, last quarter to date, last week to date`,
  ],
  [
    ['change', 'arithmetic'],
    `% change, percent change, percentage change, growth, grow, grew, grown, growing, yoy, mom, qoq, year over year,
    year on year, month on month, month over month, week on week, week over week, quarter on quarter, quarter over quarter,
    went up, gone up, go up, went down, gone down, go down, rose, risen, increase, increased, decrease, decreased, improve, improved, variance, profit, margin, net of, ratio`,
  ],
  [['share', 'change', 'arithmetic'], 'what %, what percent, what percentage, what share, share of, as a %, as % of'],
  [['share', 'change', 'arithmetic'], '%'],
  [['median'], 'median'],
  [['average', 'arithmetic'], 'average, avg'],
]);

function kindsIn(part: unknown, kinds: Set<unknown>): Set<unknown> {
  if (typeof part !== 'object' || part === null) return kinds;
  if ('kind' in part) kinds.add('summary' in part ? part.summary : part.kind);
  for (const each of Object.values(part)) kindsIn(each, kinds);
  return kinds;
}

const AS_OF =
  /\b(was|were|did|had)\b.*\b(open|unsolved|unresolved|outstanding|active|running|employed|headcount|backlog|have|in the bank) (on|at the end of|as of|as at) /;

/** "How many were open on 1 July" is about how things stood then, not about the rows of that day. */
function asksAsOf(question: Question, { tokens, periods, schema, mentioned }: Sentence): boolean {
  const isDated = periods.some(({ start }) => {
    const before = `${tokens
      .slice(0, start)
      .map(({ word }) => word)
      .join(' ')} `;
    const [match] = AS_OF.exec(before) ?? [];
    return match !== undefined && before.endsWith(match) && !/have on $/.test(match);
  });
  // A table that records a level again and again has said how it stood.
  return (
    isDated &&
    ![...conceptsIn(question.show)].some((id) => mentioned.has(id) && schema.attribute(id).role === 'measure')
  );
}

export function leavesDemandUnmet(question: Question, sentence: Sentence): boolean {
  if (asksAsOf(question, sentence)) return true;
  const demands = findDemands(sentence);
  if (demands.length === 0) return false;
  const [kinds, concepts] = [kindsIn(question, new Set()), conceptsIn(question)];
  // The data may hold such a figure, or have the word as a value.
  const held = [
    ...sentence.mentions.filter(({ name, literal }) => literal && concepts.has((name.attribute ?? name.entity).id)),
    ...sentence.values.filter(({ attribute }) => concepts.has(attribute)),
    ...sentence.defined,
    ...sentence.numbers.filter(({ unit }) => unit),
  ];
  const hasPercent = [...concepts].some(
    (id) =>
      sentence.schema.findAttribute(id)?.unit === 'percent' || sentence.schema.findAttribute(id)?.unit === 'fraction',
  );
  return demands.some(
    ({ entry, start, end }) =>
      !entry.some((kind) => kinds.has(kind)) &&
      !(hasPercent && entry.includes('share')) &&
      !held.some((other) => other.start < end && start < other.end),
  );
}
