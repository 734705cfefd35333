import type { Leaf } from '../../../chart/edge.ts';
import type { Sentence } from '../../sentence.ts';
import { withoutChartWords } from './chart-words.ts';
import { withoutCrowds } from './crowds.ts';
import { withoutLongerNames } from './longer-names.ts';
import { withoutLooseWords } from './loose-words.ts';
import { withoutMiscounts, withoutSwappedMeasures } from './measures.ts';
import { withoutUnitsOfPeriods } from './periods.ts';
import { withoutInfinitives, withoutPartsOfPhrases, withoutUndoneStates } from './set-phrases.ts';
import { withoutMistakenSorting, withoutStoredUnits } from './sorting-words.ts';

/** Takes out the senses that the rest of the message rules out, so that no weight can bring them back. */
export const pruned = (senses: Leaf[], sentence: Sentence): Leaf[] =>
  [
    withoutPartsOfPhrases,
    withoutChartWords,
    withoutMiscounts,
    withoutUnitsOfPeriods,
    withoutInfinitives,
    withoutUndoneStates,
    withoutMistakenSorting,
    withoutStoredUnits,
    withoutSwappedMeasures,
    withoutLooseWords,
    withoutLongerNames,
    withoutCrowds,
  ].reduce((left, prune) => prune(left, sentence), senses);
