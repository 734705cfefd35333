import type { Leaf } from '../../chart/edge.ts';
import type { Sentence } from '../sentence.ts';
import { analysisSenses } from './analysis/index.ts';
import { basisSenses } from './bases.ts';
import { businessSenses } from './business.ts';
import { calendarSenses } from './calendars.ts';
import { chartSenses } from './charts/index.ts';
import { withDefinitions } from './definitions.ts';
import { generalSenses } from './general.ts';
import { gradeSenses } from './grades.ts';
import { keywordSenses } from './keywords.ts';
import { moneySenses } from './money.ts';
import { nameSenses } from './names.ts';
import { awaitedSenses } from './negations/awaited.ts';
import { profitSenses } from './profits.ts';
import { pruned } from './pruning/index.ts';
import { tableSenses } from './tables/index.ts';
import { hourSenses } from './times/hours.ts';
import { trendSenses } from './trends.ts';
import { valueSenses } from './values.ts';
import { withWorthOfLines } from './worth-of-lines.ts';

/** Every sense of every run of words. Context chooses among them in the chart. */
export function sensesOf(sentence: Sentence): Leaf[] {
  const senses = [
    nameSenses,
    valueSenses,
    keywordSenses,
    gradeSenses,
    generalSenses,
    businessSenses,
    moneySenses,
    basisSenses,
    profitSenses,
    hourSenses,
    trendSenses,
    calendarSenses,
    awaitedSenses,
    analysisSenses,
    chartSenses,
    tableSenses,
  ].flatMap((senses) => senses(sentence));
  return withDefinitions(pruned(withWorthOfLines(senses, sentence), sentence), sentence);
}
