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
    trailing, run rate, percentile, percentiles, standard deviation, std dev, weighted, cohort, cohorts, retention rate, by hour, hour of day, hour of the day, time of day`,
  ],
  [
    ['change', 'arithmetic'],
    `% change, percent change, percentage change, growth, grow, grew, grown, growing, yoy, mom, qoq, year over year,
    year on year, month on month, month over month, week on week, week over week, quarter on quarter, quarter over quarter,
    variance, profit, margin, net of, ratio`,
  ],
  [['share', 'change', 'arithmetic'], 'what %, what percent, what percentage, what share, share of, as a %, as % of'],
  [['median'], 'median'],
  [['average', 'arithmetic'], 'average, avg'],
]);

function kindsIn(part: unknown, kinds: Set<unknown>): Set<unknown> {
  if (typeof part !== 'object' || part === null) return kinds;
  if ('kind' in part) kinds.add('summary' in part ? part.summary : part.kind);
  for (const each of Object.values(part)) kindsIn(each, kinds);
  return kinds;
}

export function leavesDemandUnmet(question: Question, sentence: Sentence): boolean {
  const demands = findDemands(sentence);
  if (demands.length === 0) return false;
  const [kinds, concepts] = [kindsIn(question, new Set()), conceptsIn(question)];
  // The data may hold such a figure, or have the word as a value.
  const held = [
    ...sentence.mentions.filter(({ name, literal }) => literal && concepts.has((name.attribute ?? name.entity).id)),
    ...sentence.values.filter(({ attribute }) => concepts.has(attribute)),
    ...sentence.defined,
  ];
  const hasPercent = [...concepts].some((id) => sentence.schema.findAttribute(id)?.unit === 'percent');
  return demands.some(
    ({ entry, start, end }) =>
      !entry.some((kind) => kinds.has(kind)) &&
      !(hasPercent && entry.includes('share')) &&
      !held.some((other) => other.start < end && start < other.end),
  );
}
